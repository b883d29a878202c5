package org.vivkit.hydro.coefficients;

import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.LiftCurve;

/**
 * A lift curve of two parabolas that meet with zero slope at the peak. Past its zero the second one goes on down to
 * −1 and stays there.
 *
 * @param atRest the coefficient at A/D = 0
 * @param peak the largest coefficient
 * @param amplitudeAtPeak A/D at the peak
 * @param amplitudeAtZero A/D where the coefficient falls through zero
 */
public record ParabolicLift(double atRest, double peak, double amplitudeAtPeak, double amplitudeAtZero)
        implements LiftCurve {
    /** A usual conservative curve: 0.3 at rest, a peak of 0.7 at A/D 0.3, and zero at 1.1. */
    public static final ParabolicLift CONSERVATIVE = new ParabolicLift(0.3, 0.7, 0.3, 1.1);

    /** Checks the values. */
    public ParabolicLift {
        Check.positive("peak lift coefficient", peak, "");
        Check.between("lift coefficient at rest", atRest, 0, peak, "");
        Check.positive("A/D at peak lift", amplitudeAtPeak, "");
        Check.finite("A/D at zero lift", amplitudeAtZero, "");
        Check.require(
                amplitudeAtZero > amplitudeAtPeak,
                "A/D at zero lift",
                amplitudeAtZero,
                "",
                "above the A/D at peak lift");
    }

    @Override
    public double coefficient(double amplitudeRatio) {
        double past = amplitudeRatio - amplitudeAtPeak;
        if (past < 0) {
            return peak - (peak - atRest) * past * past / (amplitudeAtPeak * amplitudeAtPeak);
        }
        double width = amplitudeAtZero - amplitudeAtPeak;
        double coefficient = peak - peak * past * past / (width * width);
        return coefficient < -1 ? -1 : coefficient;
    }

    @Override
    public String toString() {
        return "a lift coefficient of " + Text.of(atRest) + " at rest, " + Text.of(peak) + " at A/D "
                + Text.of(amplitudeAtPeak) + " and zero at A/D " + Text.of(amplitudeAtZero);
    }
}
