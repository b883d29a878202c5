package org.vivkit.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;

/** The one place where a file's bytes become text. */
public final class TextFile {
    private static final int MEGABYTE = 1 << 20;

    private TextFile() {}

    /**
     * Returns the text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark and with every line
     * ending in a line feed alone.
     *
     * @throws InputException if the file cannot be read, is not text or is larger than the limit
     */
    public static String read(Path file, int maxMegabytes) {
        return read(file, maxMegabytes, warning -> {});
    }

    /**
     * Does the same, and warns if the code page was a guess, for a file whose words matter and not only its
     * numbers.
     */
    public static String read(Path file, int maxMegabytes, Consumer<Warning> warn) {
        return text(file, bytes(file, maxMegabytes), warn);
    }

    /** Returns the text of the bytes of a file. */
    public static String text(Path file, byte[] bytes, Consumer<Warning> warn) {
        return tidy(file, decode(file, bytes, markedCharset(bytes), warn), true);
    }

    /** Returns the text of some whole lines of a file, which are the first of an array's bytes. */
    static String part(Path file, byte[] bytes, int length, @Nullable Charset marked, boolean last) {
        String text = new String(bytes, 0, length, marked == null ? StandardCharsets.UTF_8 : marked);
        try {
            return tidy(
                    file,
                    text.indexOf('\uFFFD') < 0
                            ? text
                            : decode(file, Arrays.copyOf(bytes, length), marked, warning -> {}),
                    last);
        } catch (InputException e) {
            throw error(file, "this is not a text file throughout, or not in one encoding; save it again");
        }
    }

    private static String tidy(Path file, String decoded, boolean last) {
        // A logger's card fills the rest of a file with zeros, and DOS ended one with Ctrl-Z.
        int end = decoded.length();
        while (last && end > 0 && (decoded.charAt(end - 1) == 0 || decoded.charAt(end - 1) == '\u001A')) {
            end--;
        }
        boolean whole = end > 0 && (decoded.charAt(end - 1) == '\n' || decoded.charAt(end - 1) == '\r');
        String text = decoded.substring(0, end);
        if ((whole ? text : decoded).indexOf(0) >= 0) {
            throw error(file, "this is not a text file");
        }
        if (text.startsWith("\uFEFF")) {
            text = text.substring(1);
        }
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Returns users' text fit for a message: in quotes, on one line and short. */
    public static String quote(String text) {
        return '"' + oneLine(text.length() > 60 ? text.substring(0, 57) + "..." : text) + '"';
    }

    /** Returns text without the control characters that would break a line or steer a terminal. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Returns the bytes of a file that is within a limit. */
    public static byte[] bytes(Path file, int maxMegabytes) {
        if (Files.isDirectory(file)) {
            throw error(file, "this is a folder, not a file");
        }
        int limit = maxMegabytes * MEGABYTE;
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so what is read is counted too.
            if (Files.size(file) <= limit) {
                Memory.require(file, 3 * Files.size(file));
                byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
            throw error(file, "the file is larger than the limit of " + maxMegabytes + " MB");
        } catch (NoSuchFileException e) {
            throw error(file, "there is no such file");
        } catch (AccessDeniedException e) {
            throw error(file, "permission to read the file is denied");
        } catch (IOException e) {
            throw error(file, "the file cannot be read: " + e.getMessage());
        }
    }

    private static String decode(Path file, byte[] bytes, @Nullable Charset marked, Consumer<Warning> warn) {
        Charset charset = marked == null ? StandardCharsets.UTF_8 : marked;
        String text = new String(bytes, charset);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        CharBuffer valid = CharBuffer.allocate(bytes.length);
        if (!charset.newDecoder().decode(ByteBuffer.wrap(bytes), valid, true).isError()) {
            return text;
        }
        long line = 1 + valid.flip().chars().filter(c -> c == '\n').count();
        if (marked == null) {
            warn.accept(new Warning(
                    "encoding-guessed",
                    "Line " + line + " of " + file.getFileName()
                            + " is not UTF-8, so the file was read as Windows-1252. If a name "
                            + "looks wrong, save the file as UTF-8."));
            return new String(bytes, Charset.forName("windows-1252"));
        }
        throw new InputException("file", file + ":" + line + ": the text is not valid " + charset + "; save it again");
    }

    /** Reads a byte-order mark, or the zero bytes that give UTF-16 away without one. */
    static @Nullable Charset markedCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        int start = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (start == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (start == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return start == 0xEFBB ? StandardCharsets.UTF_8 : null;
    }

    private static InputException error(Path file, String cause) {
        return new InputException("file", file + ": " + cause);
    }
}
