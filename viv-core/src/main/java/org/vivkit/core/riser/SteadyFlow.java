package org.vivkit.core.riser;

import org.vivkit.core.Vector3;

/**
 * The water whose drag a curved riser's statics bear. {@code Current.deflect} makes one from a current.
 *
 * @since 0.2.0
 */
@FunctionalInterface
public interface SteadyFlow {
    /** Returns the water's velocity, m/s, for the point at z on the riser when it lies at a height, both in m. */
    Vector3 velocity(double z, double height);

    /** Returns the factor by which vibration raises the normal drag coefficient at z in m; by default 1. */
    default double dragFactor(double z) {
        return 1;
    }
}
