package org.vivkit.studies.design;

import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * A best estimate with its 90 % bounds: the truth lies under the low one, and over the high one, one time in twenty.
 *
 * @param low the 5 % point
 * @param best the best estimate
 * @param high the 95 % point
 * @since 0.2.0
 */
public record Bounds(double low, double best, double high) {
    /** Checks the order. A life may be infinite. */
    public Bounds {
        Check.require(low <= best, "low bound", low, "", "at most the best estimate, " + Text.exact(best));
        Check.require(high >= best, "high bound", high, "", "at least the best estimate, " + Text.exact(best));
    }

    /** Returns the three numbers to two digits, which is all that they deserve: {@code 12 (0.4 to 350)}. */
    @Override
    public String toString() {
        return Text.rough(best) + " (" + Text.rough(low) + " to " + Text.rough(high) + ")";
    }
}
