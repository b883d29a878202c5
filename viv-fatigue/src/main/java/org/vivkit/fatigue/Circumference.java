package org.vivkit.fatigue;

/**
 * How the damages of currents from different directions are added round the pipe.
 *
 * @since 0.2.0
 */
public enum Circumference {
    /**
     * Each point of the circumference, fixed in the earth's frame or on a curved riser in the pipe's, and each side of
     * a change of section has a sum of its own, and the worst of those sums is given.
     */
    EACH_POINT,

    /**
     * Each current's worst point and worse side are added, as if they were the same for all. It is an upper bound, for
     * a site whose directions are not known.
     */
    WORST_POINT
}
