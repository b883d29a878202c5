package org.vivkit.core.riser;

import org.vivkit.core.internal.Check;

/**
 * A hinge inside the string, with a spring against turning.
 *
 * @param z position, m
 * @param rotationalStiffness N·m/rad; zero for a ball joint
 */
public record FlexJoint(double z, double rotationalStiffness) {
    /** Checks the values. */
    public FlexJoint {
        Check.finite("flex joint z", z, "m");
        Check.nonNegative("rotational stiffness", rotationalStiffness, "N·m/rad");
    }
}
