package org.vivkit.io.internal.text;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;

/**
 * The text that {@link TextFile} would give, in blocks of whole lines, for a file too long to hold. It can be gone
 * through many times, and keeps no file open. The last block is a full one at least.
 */
public final class TextBlocks implements Iterable<String> {
    private static final int LONGEST_LINE = 4 << 20;
    private static final int SNIFFED = 512;

    /** How far back a block's end is moved to keep a quoted cell of several lines whole. */
    private static final int LONGEST_CELL = 4000;

    private final Path file;
    private final long size;
    private final int block;
    private final @Nullable Charset marked;

    /** The bytes in a line feed. */
    private final int unit;

    private TextBlocks(Path file, long size, int block, @Nullable Charset marked) {
        this.file = file;
        this.size = size;
        this.block = block;
        this.marked = marked;
        unit = marked == null || marked.equals(StandardCharsets.UTF_8) ? 1 : 2;
    }

    /** Returns the blocks, of about an even number of bytes, of a regular file that starts as a text does. */
    public static Optional<TextBlocks> of(Path file, int block) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return Optional.empty();
        }
        long size = file.toFile().length();
        byte[] start = read(file, 0, (int) Math.min(size, SNIFFED));
        Charset marked = TextFile.markedCharset(start);
        boolean text = new String(start, marked == null ? StandardCharsets.UTF_8 : marked).indexOf(0) < 0;
        return text ? Optional.of(new TextBlocks(file, size, block, marked)) : Optional.empty();
    }

    /** Returns the number of bytes that the file had when it was opened. No later ones are read. */
    public long size() {
        return size;
    }

    /** Returns the first megabytes. */
    public String head() {
        return new TextBlocks(file, size, LONGEST_LINE / 2, marked).iterator().next();
    }

    @Override
    public Iterator<String> iterator() {
        return new Iterator<>() {
            private long at;

            @Override
            public boolean hasNext() {
                return at < size;
            }

            @Override
            public String next() {
                for (int length = block; length <= LONGEST_LINE; length *= 2) {
                    boolean last = size - at <= 2L * length;
                    byte[] bytes = read(file, at, last ? (int) (size - at) : length);
                    int end = last ? bytes.length : end(bytes);
                    if (end > 0) {
                        at += end;
                        return TextFile.part(file, bytes, end, marked, last);
                    }
                }
                throw new InputException(
                        "file", file + ": a line passes the limit of " + (LONGEST_LINE >> 20) + " MB, at byte " + at);
            }
        };
    }

    /** Returns where the last whole line ends, or 0. */
    private int end(byte[] bytes) {
        int end = lineEnd(bytes, bytes.length - 2 * unit);
        // A line with an odd number of quotes opens or closes a cell of several lines.
        int clear = end;
        for (int to = end; to > 0 && clear - to < LONGEST_CELL; ) {
            int from = lineEnd(bytes, to - unit);
            int quotes = 0;
            for (int i = from; i < to; i += unit) {
                quotes += character(bytes, i) == '"' ? 1 : 0;
            }
            clear = quotes % 2 == 1 ? from : clear;
            to = from;
        }
        return clear > 0 || bytes.length < LONGEST_LINE ? clear : end;
    }

    /** Returns the last place, up to a limit, at which a line starts. */
    private int lineEnd(byte[] bytes, int limit) {
        for (int at = limit; at > 0; at -= unit) {
            int before = character(bytes, at - unit);
            int after = character(bytes, at);
            if (before == '\n' || (before == '\r' && after != '\n' && after != '\r')) {
                return at;
            }
        }
        return 0;
    }

    private int character(byte[] bytes, int at) {
        if (unit == 1) {
            return bytes[at];
        }
        int low = StandardCharsets.UTF_16LE.equals(marked) ? 0 : 1;
        return bytes[at + 1 - low] == 0 ? bytes[at + low] : -1;
    }

    private static byte[] read(Path file, long from, int length) {
        try (var in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[length];
            in.seek(from);
            in.readFully(bytes);
            return bytes;
        } catch (IOException e) {
            throw new InputException("file", file + ": the file cannot be read, or was cut short meanwhile: " + e);
        }
    }
}
