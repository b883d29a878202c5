package org.vivkit.modal;

/** A natural mode of a riser. Its shape has no unit, and its largest displacement is about 1. */
public interface Mode {
    /** Returns the mode's number, from 1 in order of frequency. */
    int number();

    /** Returns the natural frequency, Hz. */
    double frequency();

    /** Returns the shape φ at z in m. */
    double displacement(double z);

    /** Returns dφ/dz, 1/m, at z in m; at a flex joint, just above it. */
    double slope(double z);

    /** Returns d²φ/dz², 1/m², at z in m; where the bending stiffness jumps, that of the softer side. */
    double curvature(double z);
}
