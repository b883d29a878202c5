package org.vivkit.core.response;

import java.util.Arrays;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * The 90 % bounds on a quantity along the riser: at each position the truth lies under the lower one, and over the
 * upper one, one time in twenty.
 *
 * @param lower the 5 % point
 * @param upper the 95 % point
 */
public record Interval(Profile lower, Profile upper) {
    /** Checks that the bounds have the same positions and are in order. */
    public Interval {
        if (!Arrays.equals(lower.z(), upper.z())) {
            throw new InputException("z", "the bounds of an interval must have the same positions");
        }
        double[] low = lower.values();
        double[] high = upper.values();
        for (int i = 0; i < low.length; i++) {
            if (low[i] > high[i]) {
                throw Check.invalid("lower bound", low[i], "", "at most the upper bound, " + Text.exact(high[i]));
            }
        }
    }
}
