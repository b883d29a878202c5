package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;

/**
 * The answer jumps where modes swap a zone, or where one enters or leaves its band. Whatever the cause, it shows in the
 * answers to a slightly slower and a slightly faster current, so this solves those too.
 */
final class JumpCheck {
    /** The ratio of the speeds that are compared. */
    private static final double STEP = 1.02;

    /** The ratio of damages that is a jump. Without one, a step raises the damage about 1.25 times. */
    private static final double JUMP = 2.5;

    /** A ratio past this is not given in figures. */
    private static final double VAST = 1e6;

    private JumpCheck() {}

    /** Returns an outcome's response, with the warning {@code close-rival} if it lies beside a jump. */
    static FrequencyDomainResponse finish(Method method, Outcome outcome, List<Warning> more, Progress progress) {
        Problem problem = outcome.problem();
        var jumps = new ArrayList<String>();
        if (problem.settings.jumpCheck()) {
            var here = new Severity(problem.riser, outcome.bending());
            for (int side = 0; side < 2; side++) {
                int before = side;
                Outcome nearby = method.settle()
                        .apply(
                                problem.faster(side == 0 ? 1 / STEP : STEP),
                                done -> progress.report((before + done) / 2));
                describe(side == 0 ? "less" : "more", new Severity(problem.riser, nearby.bending()).over(here))
                        .ifPresent(jumps::add);
            }
        }
        List<Warning> warnings =
                Stream.concat(warnings(jumps).stream(), more.stream()).toList();
        FrequencyDomainResponse response =
                outcome.response(method.name(), warnings, method.assumptions().apply(problem));
        progress.report(1);
        return response;
    }

    private static Optional<String> describe(String side, double ratio) {
        double size = Math.max(ratio, 1 / ratio);
        if (size < JUMP) {
            return Optional.empty();
        }
        String much = size > VAST ? "over a million" : "about " + Text.of(twoDigits(size));
        return Optional.of("with " + Text.of(Math.rint(100 * (STEP - 1))) + " % " + side + " speed it is " + much
                + " times " + (ratio > 1 ? "shorter" : "longer"));
    }

    private static double twoDigits(double value) {
        double unit = Math.pow(10, Math.floor(Math.log10(value)) - 1);
        return unit * Math.rint(value / unit);
    }

    private static List<Warning> warnings(List<String> jumps) {
        if (jumps.isEmpty()) {
            return List.of();
        }
        return List.of(new Warning(
                "close-rival",
                "The life jumps near this current: " + String.join(", and ", jumps)
                        + " (for an S-N slope of 5 where a section has no curve of its own). No current is known"
                        + " that closely, so do not rely on this one result: use the design life, or a range of"
                        + " speeds."));
    }
}
