package org.vivkit.hydro.frequency;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Text;

/** Finds the size at which a given shape takes as much power from the water as it loses. */
final class PowerBalance {
    /** An A/D under this is no vibration. */
    static final double AT_REST = 1e-6;

    /** An A/D that no lift curve should feed. */
    private static final double RUNAWAY = 100;

    private PowerBalance() {}

    /**
     * Returns the largest stable factor on a shape, searching from a guess; or the floor, if even that dies out.
     *
     * @param surplus power in less power out, over the square of the factor
     * @param floor the factor at which the A/D is {@link #AT_REST}
     * @param step the first relative step of the search
     */
    static double factor(DoubleUnaryOperator surplus, double guess, double floor, double step, double tolerance) {
        double near = guess;
        double atNear = finite(surplus.applyAsDouble(near));
        double far = near;
        double atFar = atNear;
        for (double ratio = 1 + step; atFar > 0 == atNear > 0; ratio = Math.min(ratio * ratio * ratio, 1.5)) {
            near = far;
            atNear = atFar;
            if (atNear <= 0 && near <= floor) {
                return floor;
            }
            if (atNear > 0 && near > floor * RUNAWAY / AT_REST) {
                throw new InputException(
                        "lift curve",
                        "the lift curve still feeds the vibration at A/D " + Text.of(RUNAWAY)
                                + "; it must fall through zero, or damping must limit the amplitude");
            }
            far = atNear > 0 ? near * ratio : Math.max(floor, near / ratio);
            atFar = finite(surplus.applyAsDouble(far));
        }
        if (Math.abs(far / near - 1) < Math.sqrt(tolerance)) {
            return near + (far - near) * atNear / (atNear - atFar);
        }
        return new BrentSolver(tolerance, 0, 0)
                .solve(1000, surplus::applyAsDouble, Math.min(near, far), Math.max(near, far));
    }

    private static double finite(double power) {
        if (!Double.isFinite(power)) {
            throw new InputException(
                    "lift curve", "the power of the lift is " + power + "; the lift curve must give finite numbers");
        }
        return power;
    }
}
