package org.vivkit.core.riser;

/** Lift curves by frequency: the excitation coefficient Ce(A/D, f̂). A single {@link LiftCurve} is one too. */
@FunctionalInterface
public interface Excitation {
    /**
     * Returns the lift curve at a frequency.
     *
     * @param frequency the non-dimensional frequency f̂ = (f D / U) (0.2 / St)
     */
    LiftCurve curveAt(double frequency);

    /**
     * Returns the f̂ of these curves that the {@code modal} method puts in the middle of its band, where the riser
     * vibrates at the shedding frequency. By default it is 0.2, which leaves the curves where they are.
     *
     * @since 0.2.0
     */
    default double centre() {
        return 0.2;
    }
}
