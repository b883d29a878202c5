package org.vivkit.core.internal.rod;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Zeros of functions of one number. */
final class Roots {
    private Roots() {}

    /** Returns a zero between two points at which the function has different signs. */
    static double between(DoubleUnaryOperator function, double from, double to) {
        return to <= from
                ? from
                : new BrentSolver(1e-13, 1e-12 * (to - from), 0).solve(1000, function::applyAsDouble, from, to);
    }

    /** Returns the zero of a function that rises without limit, searching from a guess in growing steps. */
    static double ofRising(DoubleUnaryOperator function, double guess, double step) {
        boolean over = function.applyAsDouble(guess) > 0;
        double near = guess;
        double far = guess + (over ? -step : step);
        while (function.applyAsDouble(far) > 0 == over && Double.isFinite(far)) {
            near = far;
            far = guess + 4 * (far - guess);
        }
        return between(function, Math.min(near, far), Math.max(near, far));
    }
}
