package org.vivkit.io.internal.arrays;

import java.util.Arrays;
import java.util.List;
import org.vivkit.core.internal.Text;

/** Keeps the data of different places apart. */
final class Places {
    /** In degrees; a buoy swings less than this about its anchor. */
    private static final double NEAR = 0.1;

    private Places() {}

    /** Returns whether an axis runs across a map, and not from one station or sensor to the next. */
    static boolean isOfGrid(Selection selection, Axis axis) {
        return axis.isNamed()
                && selection.contents.variables.stream()
                        .anyMatch(variable -> Coordinates.isPlace(variable)
                                && variable.axes.contains(axis)
                                && (variable.isCoordinate() || variable.axes.size() > 1));
    }

    /** Returns whether the place changes along an axis. */
    static boolean changeAlong(Selection selection, Axis axis) {
        return selection.contents.variables.stream()
                .filter(variable -> Coordinates.isPlace(variable)
                        && selection.free(variable).equals(List.of(axis)))
                .anyMatch(variable ->
                        selection.labels(variable).stream().distinct().count() > 1);
    }

    /** Refuses the rows of several stations, and warns of those of a moving instrument. */
    static void check(Samples samples, Axis rows) {
        Selection selection = samples.selection;
        for (Variable variable : selection.contents.variables) {
            List<Axis> free = selection.free(variable);
            if (!free.equals(List.of(rows))) {
                continue;
            }
            if (Coordinates.isStation(variable)) {
                if (selection.labels(variable).stream().distinct().count() > 1) {
                    throw selection.several("it holds several stations", free);
                }
                samples.use(variable);
            }
            if (!variable.isText() && (Coordinates.isLatitude(variable) || Coordinates.isLongitude(variable))) {
                var span = Arrays.stream(new Unpacking(variable, true).apply(selection.stored(variable)))
                        .filter(degrees -> Math.abs(degrees) <= 360)
                        .summaryStatistics();
                if (span.getMax() - span.getMin() > NEAR) {
                    samples.warn(
                            "several-places",
                            variable + " runs from " + Text.of(span.getMin()) + " to " + Text.of(span.getMax())
                                    + "°, so the values are not all from one place.");
                }
            }
        }
    }
}
