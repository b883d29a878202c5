package org.vivkit.hydro.coefficients;

/** How added mass changes with frequency in a current, as a factor on each bare section's still-water coefficient. */
@FunctionalInterface
public interface AddedMassCurve {
    /**
     * Returns the factor, which may be negative.
     *
     * @param frequency f̂ = (f D / U) (0.2 / St); infinite in slack water
     */
    double factor(double frequency);

    /**
     * Returns the default of the {@code zones} method: 1 from f̂ = 0.15 up, falling linearly to −0.54 at 0.125 and
     * below. A mode's frequency then rises with the current, the more the lighter the riser. With the lock-in
     * ending at f̂ = 0.108, a lone mode of mass ratio m locks in up to U / (f D) = 9.25 √((m + 1) / (m − 0.54)), for
     * its still-water frequency f. That formula is model-recalled from tests of cylinders on springs.
     *
     * <p>A section too light for this curve keeps a tenth of its mass in still water.
     *
     * @since 0.2.0
     */
    static AddedMassCurve lockIn() {
        return AddedMassTable.LOCK_IN;
    }

    /**
     * Returns the curve that is 1 everywhere, so that every mode responds at its still-water frequency.
     *
     * @since 0.2.0
     */
    static AddedMassCurve stillWater() {
        return AddedMassTable.STILL_WATER;
    }

    /** Returns a table that is linear between rising f̂. Beyond it its end values hold, so end it on 1. */
    static AddedMassCurve table(double[] frequencies, double[] factors) {
        return new AddedMassTable(frequencies, factors);
    }

    /**
     * Returns a curve for a bare cylinder near A/D = 0.5: −0.6 at low frequency, a peak of 2.2 at f̂ = 0.2, and 1 from
     * 0.33. Its shape is that of forced-oscillation tests, but its numbers are model-recalled and not fitted.
     */
    static AddedMassCurve bareCylinder() {
        return table(
                new double[] {0.15, 0.16, 0.17, 0.18, 0.2, 0.27, 0.33}, new double[] {-0.6, -0.3, 1.7, 2, 2.2, 1.2, 1});
    }
}
