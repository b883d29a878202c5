package org.vivkit.hydro.coefficients;

import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.FluidDamping;
import org.vivkit.core.riser.Water;

/**
 * Cross-flow hydrodynamic damping outside an excitation zone, by Venugopal (1996) as Vandiver (2000, equations 19 to
 * 22) and Wang, Tang and Xue (equations 5 to 7) give it. Each result is a force per metre and per velocity, N·s/m².
 *
 * @param stillWater C_sw, on the square of A/D
 * @param slowCurrent C_rl, where the current is too slow to excite the frequency
 * @param fastCurrent C_rh, where it is too fast
 */
public record VenugopalDamping(double stillWater, double slowCurrent, double fastCurrent) implements FluidDamping {
    /** The published coefficients: 0.2, 0.18 and 0.2. */
    public static final VenugopalDamping STANDARD = new VenugopalDamping(0.2, 0.18, 0.2);

    /** Checks the values. */
    public VenugopalDamping {
        Check.nonNegative("still-water damping coefficient", stillWater, "");
        Check.nonNegative("slow-current damping coefficient", slowCurrent, "");
        Check.nonNegative("fast-current damping coefficient", fastCurrent, "");
    }

    /** Returns r_sw = (ω π ρ D² / 2) (2 √(2ν / (ω D²)) + C_sw (A/D)²), for D and A in m and f = ω / 2π in Hz. */
    public double inStillWater(Water water, double diameter, double frequency, double amplitude) {
        double omega = 2 * Math.PI * Check.positive("frequency", frequency, "Hz");
        Check.positive("diameter", diameter, "m");
        Check.nonNegative("amplitude", amplitude, "m");
        return omega
                * Math.PI
                * water.density()
                / 2
                * (2 * diameter * Math.sqrt(2 * water.viscosity() / omega) + stillWater * amplitude * amplitude);
    }

    /** Returns r = r_sw + C_rl ρ D U, for D and A in m, f in Hz and U in m/s. */
    public double inSlowCurrent(Water water, double diameter, double frequency, double amplitude, double speed) {
        return inStillWater(water, diameter, frequency, amplitude)
                + slowCurrent * water.density() * diameter * Check.nonNegative("speed", speed, "m/s");
    }

    /** Returns r = C_rh ρ U² / ω, for f = ω / 2π in Hz and U in m/s. */
    public double inFastCurrent(Water water, double frequency, double speed) {
        Check.nonNegative("speed", speed, "m/s");
        return fastCurrent
                * water.density()
                * speed
                * speed
                / (2 * Math.PI * Check.positive("frequency", frequency, "Hz"));
    }
}
