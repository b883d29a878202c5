package org.vivkit.io.internal.shear7;

import org.vivkit.core.riser.Water;
import org.vivkit.io.internal.modes.ModesFormat;

/**
 * What a file's units are in SI. The others follow from these.
 *
 * @param length m, also for speeds, viscosities and second moments of area
 * @param diameter m
 * @param mass kg, also for the fluid's weight per volume
 * @param force N
 * @param stress Pa
 */
record Units(double length, double diameter, double mass, double force, double stress) {
    private static final double INCH = 0.0254;
    private static final double POUND = 0.45359237;

    static final Units SI = new Units(1, 1, 1, 1, 1);
    static final Units US = new Units(
            ModesFormat.FOOT, INCH, POUND, POUND * Water.GRAVITY, 1000 * POUND * Water.GRAVITY / (INCH * INCH));
}
