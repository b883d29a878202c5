package org.vivkit.hydro.vessel;

/** How a riser's oscillation through still water is turned into a steady current: Joseph (2017), section 3.2.1. */
public enum EquivalentCurrent {
    /** The highest speed at each point: equation 3.2. For harmonic motion; in a long record it is a rare extreme. */
    MAXIMUM,

    /** √2 times the standard deviation of the velocity at each point: equation 3.3. It suits any motion. */
    STANDARD_DEVIATION,

    /**
     * The speeds at 16 instants, each solved as a current, and the mean of the responses: equation 3.4. For high KC,
     * where the frequency changes within a stroke.
     */
    SNAPSHOTS
}
