package org.vivkit.core.riser;

/**
 * The coefficient of the lift in phase with the riser's velocity, against amplitude. The force per metre has
 * amplitude ½ ρ D U² C. A positive coefficient feeds the vibration and a negative one damps it. Ready curves and
 * tables are in viv-hydro.
 */
public interface LiftCurve extends Excitation {
    /** Returns the coefficient at an amplitude over diameter, A/D ≥ 0. */
    double coefficient(double amplitudeRatio);

    /** Returns the A/D above which the coefficient is no longer positive. */
    double amplitudeAtZero();

    /** Returns this curve: taken as an {@link Excitation}, it is the same at every frequency. */
    @Override
    default LiftCurve curveAt(double frequency) {
        return this;
    }
}
