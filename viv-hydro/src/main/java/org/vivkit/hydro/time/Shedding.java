package org.vivkit.hydro.time;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.hydro.internal.SharedWarnings;

/** What the two models of vortex shedding share. */
final class Shedding {
    /** The Strouhal number for which non-dimensional frequencies are given, and that of a section without its own. */
    static final double STROUHAL = 0.2;

    /** The reduced velocity of mode 1 from which it locks in across the flow. */
    private static final double CROSS_FLOW_ONSET = 4;

    private Shedding() {}

    /** Returns a section's Strouhal number at a speed in m/s, over 0.2: the factor on every frequency. */
    static double strouhalFactor(Section section, Water water, double speed) {
        double number = section.hydrodynamics()
                .strouhal()
                .map(own -> own.at(water.reynolds(speed, section.diameter())))
                .orElse(STROUHAL);
        return Check.between("Strouhal number", number, 0.01, 1, "") / STROUHAL;
    }

    static Stream<Section> sections(Strips strips) {
        return IntStream.range(0, strips.count()).mapToObj(strips::section);
    }

    static List<Warning> warnings(Strips strips) {
        Survey survey = strips.survey();
        var warnings = new ArrayList<>(SharedWarnings.onReynolds(survey.reynolds()));
        warnings.addAll(SharedWarnings.onStrakes(sections(strips)));
        double reducedVelocity = survey.passingRate() / strips.modes().mode(1).frequency();
        if (reducedVelocity > SharedWarnings.IN_LINE_ONSET && reducedVelocity < CROSS_FLOW_ONSET) {
            warnings.add(new Warning(
                    "in-line-viv",
                    "The reduced velocity of mode 1 reaches only " + Text.of(reducedVelocity)
                            + ". Pure in-line VIV can occur there, and the force model was not made for it, so do"
                            + " not rely on a long life."));
            if (!strips.topMoves()) {
                warnings.add(new Warning(
                        "cannot-tell",
                        "The current is too slow for cross-flow lock-in, and the force model cannot tell how much the"
                                + " riser vibrates in line."));
            }
        }
        return warnings;
    }
}
