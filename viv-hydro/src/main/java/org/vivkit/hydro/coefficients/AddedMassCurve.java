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
