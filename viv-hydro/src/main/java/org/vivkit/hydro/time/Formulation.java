package org.vivkit.hydro.time;

/**
 * How a run in the time domain took the riser.
 *
 * @since 0.2.0
 */
public enum Formulation {
    /** A straight, linear beam under steady tension. */
    BEAM,
    /** A rod in large motions, whose tension varies and whose touchdown point moves. */
    NONLINEAR_ROD,
    /** That rod linearised about its static shape. */
    LINEARISED_ROD
}
