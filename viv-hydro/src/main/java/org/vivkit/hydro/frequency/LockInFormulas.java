package org.vivkit.hydro.frequency;

import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.coefficients.VenugopalDamping;

/**
 * Vandiver's (2000) closed forms for lock-in and for which of two regions dominates. They take sine modes and a lift
 * coefficient that does not depend on amplitude; the ratios neglect structural and still-water damping and use
 * {@link VenugopalDamping#STANDARD}.
 */
public final class LockInFormulas {
    private static final double FAST_OVER_SLOW =
            VenugopalDamping.STANDARD.fastCurrent() / VenugopalDamping.STANDARD.slowCurrent();

    private LockInFormulas() {}

    /**
     * Returns the reduced damping S_g = r ω / (ρ U²), equation 3.
     *
     * @param damping r, the structural damping force per metre and per velocity, N·s/m²
     * @param frequency ω / 2π, Hz
     * @param speed U, m/s
     */
    public static double reducedDamping(double damping, double frequency, Water water, double speed) {
        Check.positive("speed", speed, "m/s");
        return Check.nonNegative("damping", damping, "N·s/m²")
                * 2
                * Math.PI
                * Check.positive("frequency", frequency, "Hz")
                / (water.density() * speed * speed);
    }

    /** Returns the modal amplitude over diameter of full-length lock-in, q / D = 2 C_L / (π S_g), equation 30. */
    public static double amplitudeRatio(double liftCoefficient, double reducedDamping) {
        return 2
                * Check.nonNegative("lift coefficient", liftCoefficient, "")
                / (Math.PI * Check.positive("reduced damping", reducedDamping, ""));
    }

    /**
     * Returns q_hi / q_low for a flow of two speeds, (U_hi / U_low)³ (L_hi / L_low)² (C_rh / C_rl) (C_L,hi / C_L,low) /
     * (2π St), equation 37. Above 1 the faster region dominates.
     *
     * @param speedRatio U_hi / U_low, at least 1
     * @param lengthRatio L_hi / L_low
     * @param liftRatio C_L,hi / C_L,low
     */
    public static double twoSpeedDominance(double speedRatio, double lengthRatio, double liftRatio, double strouhal) {
        return Math.pow(atLeastOne("speed ratio", speedRatio), 3)
                * Math.pow(Check.positive("length ratio", lengthRatio, ""), 2)
                * FAST_OVER_SLOW
                * Check.positive("lift ratio", liftRatio, "")
                / (2 * Math.PI * Check.positive("Strouhal number", strouhal, ""));
    }

    /**
     * Returns q_large / q_small for two diameters in one current, 2π St (C_rl / C_rh) (D_large / D_small)² (L_large /
     * L_small)², equation 38. Above 1 the larger diameter dominates.
     *
     * @param diameterRatio D_large / D_small, at least 1
     * @param lengthRatio L_large / L_small
     */
    public static double twoDiameterDominance(double diameterRatio, double lengthRatio, double strouhal) {
        return 2
                * Math.PI
                * Check.positive("Strouhal number", strouhal, "")
                / FAST_OVER_SLOW
                * Math.pow(
                        atLeastOne("diameter ratio", diameterRatio) * Check.positive("length ratio", lengthRatio, ""),
                        2);
    }

    private static double atLeastOne(String quantity, double ratio) {
        return Check.require(ratio >= 1 && Double.isFinite(ratio), quantity, ratio, "", "finite and at least 1");
    }
}
