package org.vivkit.modal;

import java.util.List;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;

/** A table of modes states neither its unit nor its length, but its curvatures, held against its shapes, show both. */
final class ModeScale {
    private static final double SQUARE_FOOT = 0.3048 * 0.3048;

    /** Outside these ratios of the given curvature or slope to the shape's own, a table is refused. */
    private static final double LEAST = 0.6;

    private static final double MOST = 1.6;

    /** The difference in length that gets a warning. */
    private static final double DOUBTFUL = 0.02;

    private ModeScale() {}

    /** Refuses tables that are not of a riser of their length in m, and warns of a small difference. */
    static List<Warning> check(List<ModeTable> tables, double length) {
        double ratio = ModeTable.median(tables.stream()
                .mapToDouble(table -> table.curvatureRatio(table.stride()))
                .toArray());
        if (Double.isNaN(ratio) || ratio == 0) {
            throw new InputException(
                    "curvature",
                    (ratio == 0 ? "the curvatures are zero" : "the shapes are straight")
                            + "; modes must bend, and fatigue needs their curvature");
        }
        String fact = "curvatures are " + Text.of(ratio) + " times what the shapes give on a riser of "
                + Text.exact(length) + " m";
        String implied = Text.of(length / Math.sqrt(ratio)) + " m";
        if (!agrees(ratio)) {
            boolean unit = agrees(ratio / SQUARE_FOOT) || agrees(ratio * SQUARE_FOOT);
            throw new InputException(
                    unit ? "unit of the modes" : "curvature", "the " + fact + "; " + cause(ratio, length, implied));
        }
        double slopes = ModeTable.median(tables.stream()
                .filter(ModeTable::hasSlopes)
                .mapToDouble(ModeTable::slopeRatio)
                .toArray());
        if (!Double.isNaN(slopes) && !agrees(slopes)) {
            throw new InputException(
                    "slope",
                    "the slopes are " + Text.of(slopes) + " times what the shapes give; they must be in radians for a"
                            + " unit displacement, in the curvatures' unit of length, or all zero");
        }
        return Math.abs(Math.sqrt(ratio) - 1) <= DOUBTFUL
                ? List.of()
                : List.of(new Warning(
                        "modes-length",
                        "The given modes' " + fact + ", as if they were those of one of " + implied
                                + ". They are used as they are. Check that they are this riser's, at enough nodes."));
    }

    private static boolean agrees(double ratio) {
        return ratio > LEAST && ratio < MOST;
    }

    private static String cause(double ratio, double length, String implied) {
        if (agrees(ratio / SQUARE_FOOT)) {
            return "they seem to be in feet, per ft², unless the modes are those of a riser of " + implied;
        }
        if (agrees(ratio * SQUARE_FOOT)) {
            return "they seem to be in metres but taken for feet, unless the modes are those of a riser of " + implied;
        }
        return agrees(ratio / (length * length))
                ? "they seem to be by x/L, and must be by true length"
                : "they fit a riser of " + implied + ". They must be this riser's, at enough nodes";
    }
}
