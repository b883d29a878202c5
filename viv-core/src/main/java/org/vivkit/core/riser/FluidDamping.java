package org.vivkit.core.riser;

/**
 * The three coefficients of Venugopal's (1996) damping outside an excitation zone, for a section to carry. {@code
 * VenugopalDamping} in viv-hydro holds them, with the formulas.
 *
 * @since 0.2.0
 */
public interface FluidDamping {
    /** Returns C_sw, the coefficient on the square of A/D in still water. */
    double stillWater();

    /** Returns C_rl, the coefficient where the current is too slow to excite the frequency. */
    double slowCurrent();

    /** Returns C_rh, the coefficient where it is too fast. */
    double fastCurrent();
}
