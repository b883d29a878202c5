package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Section;
import org.vivkit.hydro.internal.SharedWarnings;

/** The warnings for a response that is nothing, or next to nothing, in a current where a real riser may vibrate. */
final class Silence {
    /** An A/D under which in-line VIV, or lock-in that the method missed, may decide the life. */
    private static final double WEAK = 0.15;

    private Silence() {}

    /** Returns the warnings, given the largest displacement along the riser in m. */
    static List<Warning> warnings(Problem problem, Profile envelope) {
        if (!staysUnder(problem, envelope, section -> WEAK)) {
            return List.of();
        }
        var warnings = new ArrayList<Warning>();
        boolean reachesMode = problem.highest >= problem.modes.get(0).frequency();
        if (reachesMode) {
            warnings.add(new Warning(
                    "weak-response",
                    "The cross-flow A/D stays under " + Text.of(WEAK)
                            + " although the current is fast enough to excite mode 1. "
                            + "Unless strakes explain that, it may lie between two modes' "
                            + "bands, where a real riser can still lock in. Try speeds 20 % "
                            + "either side, or the time domain."));
        }
        double reducedVelocity = reducedVelocity(problem, section -> true);
        if (reducedVelocity > SharedWarnings.IN_LINE_ONSET) {
            warnings.add(new Warning(
                    "in-line-viv",
                    "Little or no cross-flow vibration is predicted, but the reduced velocity of mode 1 reaches "
                            + Text.of(reducedVelocity)
                            + ". In-line VIV can occur there and this method leaves it out, so "
                            + "do not rely on a long life."));
        }
        // A response that is small only because strakes hold it down is an answer.
        if (staysUnder(problem, envelope, section -> WEAK * left(section))
                && reducedVelocity(problem, section -> left(section) > 0) > SharedWarnings.IN_LINE_ONSET) {
            warnings.add(new Warning(
                    "cannot-tell",
                    "This method finds little or no vibration, but cannot tell that there is none: "
                            + reason(problem, reachesMode) + ". The life may be far shorter than it gives."));
        }
        return warnings;
    }

    private static String reason(Problem problem, boolean reachesMode) {
        if (!reachesMode) {
            return "the current is fast enough for in-line VIV, which it leaves out";
        }
        if (problem.given != null && problem.modes.get(problem.modes.size() - 1).frequency() < problem.highest) {
            return "the current can excite higher modes than those given";
        }
        return "a real riser can lock in between the bands of two modes, or vibrate in line";
    }

    /** Returns the part of the amplitude that a section's strakes leave. */
    private static double left(Section section) {
        return 1 - section.hydrodynamics().suppression();
    }

    /** Tells whether A/D is everywhere within a section's limit. */
    private static boolean staysUnder(Problem problem, Profile envelope, ToDoubleFunction<Section> limit) {
        return Arrays.stream(envelope.z()).allMatch(z -> {
            Section section = problem.riser.sectionAt(z);
            return envelope.at(z) <= limit.applyAsDouble(section) * section.diameter();
        });
    }

    /** Returns the largest U / (f D) of mode 1 on some of the sections. */
    private static double reducedVelocity(Problem problem, Predicate<Section> counted) {
        return problem.flow.cells().stream()
                        .filter(cell -> counted.test(cell.section()))
                        .mapToDouble(cell -> Math.max(cell.speedBelow(), cell.speedAbove())
                                / cell.section().diameter())
                        .max()
                        .orElse(0)
                / problem.modes.get(0).frequency();
    }
}
