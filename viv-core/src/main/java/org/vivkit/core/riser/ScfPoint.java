package org.vivkit.core.riser;

import org.vivkit.core.internal.Check;

/**
 * A stress concentration at one point of a riser, such as a weld or a connector. There it replaces the factor of the
 * section and that of the assessment. Every solver puts a node on it.
 *
 * @param z its position, m
 * @param scf the stress concentration factor
 * @since 0.2.0
 */
public record ScfPoint(double z, double scf) {
    /** Checks the values. */
    public ScfPoint {
        Check.finite("z of the stress concentration", z, "m");
        Check.positive("stress concentration factor", scf, "");
    }
}
