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
}
