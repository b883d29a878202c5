package org.vivkit.hydro.internal;

import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.time.TopMotion;

/** Finds what cannot be true of the loads that a solver is given, which is mostly a slip of units. */
public final class LoadSlips {
    /** The largest amplitude of the top, over the length. */
    private static final double WIDEST = 0.2;

    /** The highest speed of the top, m/s. */
    private static final double FASTEST = 5;

    private LoadSlips() {}

    /** Returns the warnings on the motion of a riser's top. */
    public static List<Warning> onTopMotion(Riser riser, TopMotion motion) {
        var slips = new Slips();
        if (motion.peakSpeed() > 0 && motion.frequency() > 0) {
            double amplitude = motion.peakSpeed() / (2 * Math.PI * motion.frequency());
            double period = 1 / motion.frequency();
            if (slips.check(Usual.TOP_PERIOD, "top motion", period)
                    && (amplitude > WIDEST * riser.length() || motion.peakSpeed() > FASTEST)) {
                slips.add(
                        "implausible-top-motion",
                        "top motion",
                        "an amplitude of " + Text.of(amplitude) + " m in " + Text.of(period) + " s is "
                                + Text.of(100 * amplitude / riser.length()) + " % of the riser's length, at up to "
                                + Text.of(motion.peakSpeed()) + " m/s. Was it given in cm, mm or feet, or the period "
                                + "as a frequency?");
            }
        }
        return slips.warnings();
    }

    /** Returns the warnings on a solver's own Strouhal number and excitation. */
    public static List<Warning> onCoefficients(double strouhal, Excitation excitation) {
        var slips = new Slips();
        slips.check(Usual.STROUHAL, "analysis", strouhal);
        slips.check(excitation, "analysis");
        return slips.warnings();
    }
}
