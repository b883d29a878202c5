package org.vivkit.modal;

import org.vivkit.core.Vector3;

/**
 * A natural mode of a curved riser, which moves in three dimensions. The scalar {@link #displacement}, {@link #slope}
 * and {@link #curvature} are those normal to the axis, in the riser's plane or out of it, whichever is the larger over
 * the whole mode. The curvature is the change from the static one.
 *
 * @since 0.2.0
 */
public interface SpatialMode extends Mode {
    /** Returns where the mode moves. */
    ModePlane plane();

    /** Returns the shape at z in m, with its part along the axis. */
    Vector3 displacementVector(double z);

    /** Returns the change of the unit tangent, 1/m, at z in m; at a flex joint, just above it. */
    Vector3 slopeVector(double z);

    /**
     * Returns the change of the curvature that the rolling wall feels, 1/m², at z in m; where the stiffness jumps, that
     * of the softer side.
     */
    Vector3 curvatureVector(double z);

    /** Returns the roll about the tangent, rad/m, at z in m. The pipe is taken as held against it at both ends. */
    double roll(double z);

    /** Returns the change of the effective tension, N/m, at z in m. */
    double tension(double z);
}
