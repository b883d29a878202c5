package org.vivkit.core.riser;

import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Usual;

/**
 * The water round the riser.
 *
 * @param density kg/m³
 * @param viscosity kinematic viscosity, m²/s
 */
public record Water(double density, double viscosity) {
    /** Standard gravity, m/s². */
    public static final double GRAVITY = 9.80665;

    /** Sea water at 15 °C: 1025 kg/m³ and 1.19e-6 m²/s. */
    public static final Water SEA = new Water(1025, 1.19e-6);

    /** Fresh water at 15 °C: 1000 kg/m³ and 1.14e-6 m²/s. */
    public static final Water FRESH = new Water(1000, 1.14e-6);

    /** Checks the values. */
    public Water {
        Check.positive("water density", density, "kg/m³");
        Check.positive("water viscosity", viscosity, "m²/s");
        Check.plausible("water density", density, 1e5, "kg/m³");
        checkViscosity(viscosity);
    }

    /** Returns the Reynolds number U D / ν of a cylinder, for a speed in m/s and a diameter in m. */
    public double reynolds(double speed, double diameter) {
        return Check.nonNegative("speed", speed, "m/s") * Check.positive("diameter", diameter, "m") / viscosity;
    }

    private static void checkViscosity(double viscosity) {
        Usual.WATER_VISCOSITY.guard(viscosity, () -> Check.plausible("water viscosity", viscosity, 1, "m²/s"));
    }
}
