package org.vivkit.hydro.internal;

import java.util.List;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Section;

/** The warnings and wording that do not depend on the solver. */
public final class SharedWarnings {
    /** In-line VIV sets in near a reduced velocity of 1, at about a fifth of the shedding frequency's resonance. */
    public static final double IN_LINE_ONSET = 1;

    /** The Reynolds number past which the wake differs from that of the model tests behind the defaults. */
    private static final double SUBCRITICAL = 1e5;

    /** The slope, rad, past which a linear beam is some per cent out. */
    private static final double STEEP = 0.25;

    private SharedWarnings() {}

    /** Returns a warning if the steepest mean slope, rad, is too much for a linear beam. */
    public static List<Warning> onSlope(double slope) {
        if (slope <= STEEP) {
            return List.of();
        }
        return List.of(new Warning(
                "large-deflection",
                "Drag tilts the riser by up to " + Text.of(slope)
                        + " rad. The straight, linear beam is only a rough model of that."));
    }

    /** Returns a warning if any of the sections has strakes. */
    public static List<Warning> onStrakes(Stream<Section> sections) {
        if (sections.allMatch(section -> section.hydrodynamics().suppression() == 0)) {
            return List.of();
        }
        return List.of(new Warning(
                "strakes",
                "Strakes are modelled from their stated suppression alone, a model that "
                        + "has not been checked against measurements."));
    }

    /** Returns a warning if the highest Reynolds number is past those of the model tests. */
    public static List<Warning> onReynolds(double reynolds) {
        if (reynolds <= SUBCRITICAL) {
            return List.of();
        }
        return List.of(new Warning(
                "reynolds-number",
                "The Reynolds number reaches " + Text.of(Math.rint(reynolds))
                        + ". vivkit's default coefficients were checked on model tests under 60000 "
                        + "only; full-scale risers have shown"
                        + " Strouhal numbers up to 0.33 (Vandiver 2000), so use the design life."));
    }

    /** Returns a curve's own description, unless it is a lambda or has only the default one. */
    public static String named(Object curve) {
        String text = curve.toString();
        return text.startsWith(curve.getClass().getName() + "@") ? "a function of your own" : text;
    }
}
