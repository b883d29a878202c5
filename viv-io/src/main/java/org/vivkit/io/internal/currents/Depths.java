package org.vivkit.io.internal.currents;

import java.util.Arrays;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Text;

/** Depths of either sign. */
public final class Depths {
    private Depths() {}

    /** Returns whether positions are given downwards from a surface at 0 as negative numbers. */
    public static boolean areNegative(double[] positions) {
        return Arrays.stream(positions).allMatch(position -> position <= 0)
                && Arrays.stream(positions).anyMatch(position -> position < 0);
    }

    /** Returns depths as distances below the surface. They must not have both signs. */
    public static double[] down(double[] depths) {
        var range = Arrays.stream(depths).summaryStatistics();
        if (range.getMin() < 0 && range.getMax() > 0) {
            throw new InputException(
                    "current depth",
                    "the depths run from " + Text.exact(range.getMin()) + " to " + Text.exact(range.getMax())
                            + " m, so it is not clear which way is down; give them all one sign");
        }
        return Arrays.stream(depths).map(Math::abs).toArray();
    }
}
