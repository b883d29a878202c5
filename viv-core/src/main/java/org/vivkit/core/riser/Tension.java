package org.vivkit.core.riser;

/** Effective tension along a riser, N. */
interface Tension {
    double at(double z);

    double zOfLeast();

    default double least() {
        return at(zOfLeast());
    }
}
