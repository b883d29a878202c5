package org.vivkit.hydro.coefficients;

import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Excitation;

/**
 * Lift curves of one shape whose size is a bell in frequency, exp(−ln²(f̂ / centre) / (2 width²)). Each is a
 * {@link ParabolicLift} that starts at half its peak and peaks halfway to its zero. A flexible riser's added mass
 * adapts to its motion, so it locks in over a wider and smoother band than a rigid cylinder's table shows.
 *
 * @param centre the f̂ of the strongest excitation
 * @param width the bell's standard deviation in ln f̂
 * @param peak the largest coefficient at the centre
 * @param amplitudeAtZero A/D where the coefficient falls through zero at the centre
 */
public record BellExcitation(double centre, double width, double peak, double amplitudeAtZero) implements Excitation {
    /** The default of the {@code zones} method, for St = 0.2. docs/validation.md says what it was fitted to. */
    public static final BellExcitation FLEXIBLE_RISER = new BellExcitation(0.172, 0.4, 0.8, 0.64);

    /** Checks the values. */
    public BellExcitation {
        Check.between("centre of the excitation", centre, 0.01, 1, "");
        Check.positive("width of the excitation", width, "");
        Check.positive("peak lift coefficient", peak, "");
        Check.positive("A/D at zero lift", amplitudeAtZero, "");
    }

    @Override
    public ParabolicLift curveAt(double frequency) {
        double distance = Math.log(Check.nonNegative("non-dimensional frequency", frequency, "") / centre) / width;
        // Far out in the tails the curve only damps; it must still have a size.
        double size = Math.max(1e-12, Math.exp(-distance * distance / 2));
        return new ParabolicLift(size * peak / 2, size * peak, size * amplitudeAtZero / 2, size * amplitudeAtZero);
    }

    @Override
    public String toString() {
        return "a bell of width " + Text.of(width) + " in log frequency, centred on a non-dimensional frequency of "
                + Text.of(centre) + ", where the lift coefficient peaks at " + Text.of(peak)
                + " and falls to zero at A/D " + Text.of(amplitudeAtZero);
    }
}
