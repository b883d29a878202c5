package org.vivkit.modal;

/**
 * Where a mode of a curved riser moves.
 *
 * @since 0.2.0
 */
public enum ModePlane {
    /** In the vertical plane of the riser, across its axis and along it. */
    IN_PLANE,
    /** Normal to that plane. */
    OUT_OF_PLANE,
    /** Both, each with at least a twentieth of the motion, as when a current has pushed the riser out of its plane. */
    MIXED
}
