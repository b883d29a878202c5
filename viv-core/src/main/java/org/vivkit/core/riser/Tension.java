package org.vivkit.core.riser;

/** Effective tension along a riser, N. */
interface Tension {
    double at(double z);

    /** Returns the pull on the top of a riser of a length in m. */
    default double atTop(double length) {
        return at(length);
    }

    double zOfLeast();

    default double least() {
        return at(zOfLeast());
    }
}
