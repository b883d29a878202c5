package org.vivkit.hydro.frequency;

import org.vivkit.core.riser.LiftCurve;
import org.vivkit.hydro.coefficients.ParabolicLift;

/** Finds the largest coefficient of a lift curve. */
final class PeakLift {
    private static final int STEPS = 8;
    private static final int PASSES = 4;

    private PeakLift() {}

    /** Returns the peak, or 0 if the curve only damps. Each pass scans the two steps round the best of the last. */
    static double of(LiftCurve curve) {
        if (curve instanceof ParabolicLift parabola) {
            return parabola.peak();
        }
        double from = 0;
        double step = curve.amplitudeAtZero() / STEPS;
        double peak = 0;
        double best = 0;
        for (int pass = 0; pass < PASSES; pass++) {
            for (int k = 0; k <= STEPS; k++) {
                double coefficient = curve.coefficient(from + k * step);
                if (coefficient > peak) {
                    peak = coefficient;
                    best = from + k * step;
                }
            }
            from = Math.max(0, best - step);
            step *= 2.0 / STEPS;
        }
        return peak;
    }
}
