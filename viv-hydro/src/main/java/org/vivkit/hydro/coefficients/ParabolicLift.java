package org.vivkit.hydro.coefficients;

import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.LiftCurve;

/**
 * A lift curve of two parabolas that meet with zero slope at the peak. Past its zero the second one goes on down to
 * the floor and stays there.
 *
 * @param atRest the coefficient at A/D = 0
 * @param peak the largest coefficient
 * @param amplitudeAtPeak A/D at the peak
 * @param amplitudeAtZero A/D where the coefficient falls through zero
 * @param floor the least coefficient, which is negative
 */
public record ParabolicLift(double atRest, double peak, double amplitudeAtPeak, double amplitudeAtZero, double floor)
        implements LiftCurve {
    /** A usual conservative curve: 0.3 at rest, a peak of 0.7 at A/D 0.3, and zero at 1.1. SHEAR7's table 1. */
    public static final ParabolicLift CONSERVATIVE = new ParabolicLift(0.3, 0.7, 0.3, 1.1);

    /**
     * Checks the values.
     *
     * @since 0.2.0
     */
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
        Check.require(floor < 0 && Double.isFinite(floor), "lift floor", floor, "", "finite and negative");
    }

    /** Creates a curve with a floor of −1. */
    public ParabolicLift(double atRest, double peak, double amplitudeAtPeak, double amplitudeAtZero) {
        this(atRest, peak, amplitudeAtPeak, amplitudeAtZero, -1);
    }

    /**
     * Returns the least coefficient, which is negative.
     *
     * @since 0.2.0
     */
    @Override
    public double floor() {
        return floor;
    }

    @Override
    public double coefficient(double amplitudeRatio) {
        double past = amplitudeRatio - amplitudeAtPeak;
        if (past < 0) {
            return peak - (peak - atRest) * past * past / (amplitudeAtPeak * amplitudeAtPeak);
        }
        double width = amplitudeAtZero - amplitudeAtPeak;
        double coefficient = peak - peak * past * past / (width * width);
        return coefficient < floor ? floor : coefficient;
    }

    @Override
    public String toString() {
        return "a lift coefficient of " + Text.of(atRest) + " at rest, " + Text.of(peak) + " at A/D "
                + Text.of(amplitudeAtPeak) + " and zero at A/D " + Text.of(amplitudeAtZero)
                + (floor == -1 ? "" : ", never under " + Text.of(floor));
    }
}
