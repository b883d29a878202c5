package org.vivkit.hydro.coefficients;

import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.LiftCurve;

/** A lift curve that is linear between your own points. Past the last point its coefficient holds. */
public final class TabulatedLift implements LiftCurve {
    private final double[] amplitudeRatios;
    private final double[] coefficients;
    private final double amplitudeAtZero;

    private TabulatedLift(double[] amplitudeRatios, double[] coefficients) {
        this.amplitudeRatios = amplitudeRatios;
        this.coefficients = coefficients;
        int i = coefficients.length - 2;
        while (i >= 0 && coefficients[i] <= 0) {
            i--;
        }
        amplitudeAtZero = i < 0
                ? 0
                : amplitudeRatios[i]
                        + (amplitudeRatios[i + 1] - amplitudeRatios[i])
                                * coefficients[i]
                                / (coefficients[i] - coefficients[i + 1]);
    }

    /**
     * Returns the curve through these points.
     *
     * @param amplitudeRatios A/D, rising from 0
     * @param coefficients the lift coefficient at each; the last must be negative, or nothing would limit the amplitude
     */
    public static TabulatedLift of(double[] amplitudeRatios, double[] coefficients) {
        double[] x = Check.risingCopy("A/D of the lift curve", amplitudeRatios, "");
        double[] y = Check.finiteCopy("lift coefficient", coefficients);
        Check.require(x.length >= 2, "number of lift curve points", x.length, "", "at least 2");
        Check.length("lift coefficient", y.length, x.length);
        Check.require(x[0] == 0, "first A/D of the lift curve", x[0], "", "0");
        double last = y[y.length - 1];
        Check.require(
                last < 0,
                "last lift coefficient",
                last,
                "",
                "negative, so that the curve says where lift turns into damping");
        return new TabulatedLift(x, y);
    }

    @Override
    public double coefficient(double amplitudeRatio) {
        return Linear.at(amplitudeRatios, coefficients, amplitudeRatio);
    }

    @Override
    public double amplitudeAtZero() {
        return amplitudeAtZero;
    }

    @Override
    public String toString() {
        return "a lift curve of " + coefficients.length + " points with zero at A/D " + Text.of(amplitudeAtZero);
    }
}
