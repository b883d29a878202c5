package org.vivkit.io.internal.analysis.campaign;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times in names and labels, as seconds from 1970. A time without a zone is UTC. */
final class Dates {
    private static final Pattern STAMP =
            Pattern.compile("(?<!\\d)((?:19|2\\d)\\d\\d)[-_./]?(\\d\\d)[-_./]?(\\d\\d)[-T_ ]?(\\d\\d)[-_:.h]?(\\d\\d)"
                    + "(?:[-_:.]?(\\d\\d)(?!:)(?:\\.\\d++)?)?(?!\\d)(?: ?(\\+\\d\\d:?\\d\\d|-\\d\\d:\\d\\d|"
                    + "(?<=:\\d\\d)-\\d{4}))?");

    private Dates() {}

    /** Finds year, month, day, hour, minute and perhaps second, in that order and with or without separators. */
    static OptionalLong find(String text) {
        Matcher stamp = STAMP.matcher(text);
        if (!stamp.find()) {
            return OptionalLong.empty();
        }
        int[] parts = new int[6];
        Arrays.setAll(parts, i -> Integer.parseInt(Objects.requireNonNullElse(stamp.group(i + 1), "0")));
        try {
            return OptionalLong.of(LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5])
                    .toEpochSecond(ZoneOffset.of(Objects.requireNonNullElse(stamp.group(7), "Z"))));
        } catch (DateTimeException e) {
            return OptionalLong.empty();
        }
    }

    static Instant instant(double seconds) {
        double whole = Math.floor(seconds);
        return Instant.ofEpochSecond((long) whole, Math.round(1e9 * (seconds - whole)));
    }

    static double seconds(Instant time) {
        return time.getEpochSecond() + time.getNano() / 1e9;
    }

    /** Returns a time in ISO 8601, to the second. */
    static String text(double seconds) {
        return Instant.ofEpochSecond(Math.round(seconds)).toString();
    }
}
