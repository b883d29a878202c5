package org.vivkit.core.response;

import org.vivkit.core.riser.Statics;

/**
 * All that one frequency does to the wall of a curved riser. At an angle θ anticlockwise from the pipe's in-plane axis
 * the stress is Kt T − Kc (κ₁ cos θ + κ₂ sin θ), with the section's stress per tension Kt and per curvature Kc.
 *
 * @param inPlane the change κ₁ of the curvature towards {@link Statics#inPlaneAt}, 1/m; where the bending stiffness
 *     jumps, that of the softer side
 * @param outOfPlane the same, κ₂, towards {@link Statics#outOfPlaneAt}
 * @param tension the change T of the effective tension, N
 * @since 0.2.0
 */
public record Flexure(Phasor inPlane, Phasor outOfPlane, Phasor tension) {}
