package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * One event of a campaign.
 *
 * @param path a table, or a folder with a table for each logger
 * @param start s from 1970, or from the first event if the campaign has no dates
 */
record Event(Path path, double start) {
    /** Returns the entries of a folder by name, but for the hidden ones. */
    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !name(entry).startsWith("."))
                    .sorted(Comparator.comparing(Event::name))
                    .toList();
        }
    }

    static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    /** Returns a file's name without its extension. */
    static String stem(Path path) {
        return name(path).replaceFirst("\\.[A-Za-z][A-Za-z0-9]{0,3}$", "");
    }

    String name() {
        return name(path);
    }

    Instant instant() {
        return Dates.instant(start);
    }

    /** Returns its tables. A pipe or a device is none, for reading it might never end. */
    List<Path> files() throws IOException {
        return (Files.isDirectory(path) ? list(path) : List.of(path))
                .stream().filter(Files::isRegularFile).toList();
    }

    /** Returns text that changes with any byte of some files: each one's name, length and two different checksums. */
    static String contents(List<Path> files) throws IOException {
        var text = new StringBuilder();
        byte[] buffer = new byte[1 << 16];
        for (Path file : files) {
            var one = new CRC32();
            var other = new CRC32C();
            text.append(name(file)).append(' ').append(Files.size(file));
            if (Files.isReadable(file)) {
                try (InputStream in = Files.newInputStream(file)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        one.update(buffer, 0, read);
                        other.update(buffer, 0, read);
                    }
                }
            }
            text.append(' ')
                    .append(one.getValue())
                    .append(' ')
                    .append(other.getValue())
                    .append('\n');
        }
        return text.toString();
    }

    static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns a message without the folder of the events, so that results do not depend on where that is. */
    String local(String message) {
        String whole = path.toString();
        return message.replace(whole, name());
    }
}
