package org.vivkit.io.internal.currents;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;

/** Tells whether a meter's profiles are evenly spaced in time, as their equal weights take them to be. */
final class Spacing {
    private static final double TOLERANCE = 0.25;

    private Spacing() {}

    /** Takes times as numbers or in ISO 8601. Other names say nothing of the spacing. */
    static Optional<Warning> warning(Path file, List<String> names) {
        double[] times = names.stream()
                .mapToDouble(Spacing::time)
                .takeWhile(Double::isFinite)
                .sorted()
                .toArray();
        if (times.length < Math.max(3, names.size())) {
            return Optional.empty();
        }
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
        double usual = steps[(steps.length - 1) / 2];
        long longer = Arrays.stream(steps)
                .filter(step -> step > (1 + TOLERANCE) * usual)
                .count();
        long shorter = Arrays.stream(steps)
                .filter(step -> step < (1 - TOLERANCE) * usual)
                .count();
        if (longer + shorter == 0) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "uneven-times",
                "Of the " + steps.length + " steps in time in " + file.getFileName() + ", " + longer
                        + " are longer than usual and " + shorter
                        + " shorter. Every profile has the same weight all the same; if the"
                        + " meter sampled some weather more often, give the file a column of probabilities."));
    }

    private static double time(String name) {
        try {
            if (!name.contains(":")) {
                return Double.parseDouble(name);
            }
            var time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    name.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
            return Instant.from(time instanceof LocalDateTime local ? local.atOffset(ZoneOffset.UTC) : time)
                    .getEpochSecond();
        } catch (NumberFormatException | DateTimeParseException e) {
            return Double.NaN;
        }
    }
}
