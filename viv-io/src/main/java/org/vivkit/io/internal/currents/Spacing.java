package org.vivkit.io.internal.currents;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Times;

/** Tells whether a meter's profiles are evenly spaced in time, as their equal weights take them to be. */
final class Spacing {
    private static final double TOLERANCE = 0.25;

    private Spacing() {}

    /** A table without times says nothing of the spacing. */
    static Optional<Warning> warning(Path file, DataTable table) {
        double[] times;
        try {
            times = table.time().isEmpty()
                    ? new double[0]
                    : Arrays.stream(Times.of(table, OptionalDouble.empty()).absolute())
                            .sorted()
                            .distinct()
                            .toArray();
        } catch (InputException e) {
            return Optional.of(
                    new Warning("time-unchecked", "The profiles were not checked for gaps in time: " + e.getMessage()));
        }
        if (times.length < 3) {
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
}
