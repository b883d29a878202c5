package org.vivkit.core.riser;

import org.vivkit.core.internal.Check;

/**
 * A body on the riser, such as a buffer or a valve, without rotary inertia, drag or lift.
 *
 * @param z position, m
 * @param mass kg, with its added mass if it is under water
 * @param submergedWeight N; above the surface its dry weight, mass times g, is used instead
 */
public record PointMass(double z, double mass, double submergedWeight) {
    /** Checks the values. */
    public PointMass {
        Check.finite("point mass z", z, "m");
        Check.plausible("point mass", Check.nonNegative("point mass", mass, "kg"), 1e12, "kg");
        Check.plausible("submerged weight", submergedWeight, 1e13, "N");
    }
}
