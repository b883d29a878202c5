package org.vivkit.hydro.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.coefficients.DragAmplification;

/**
 * Drag shapes a curved riser, the shape sets its vibration, and the vibration raises the drag. Rough solves bring the
 * three into step, and the full one is repeated if its own drag would change the tension.
 */
final class DraggedShape {
    /** The change of tension at which the shape has settled: it moves a frequency by half as much. */
    private static final double SETTLED = 0.01;

    /** The change that is worth a warning. */
    private static final double UNSETTLED = 0.04;

    /** A tension under this part of the largest counts as that much. */
    private static final double SLIGHT = 0.1;

    private static final int ROUGH_SOLVES = 4;
    private static final int FULL_SOLVES = 3;

    /** The part of the work that is reported as done once the shape is found. */
    private static final double SHARE = 0.4;

    private DraggedShape() {}

    /** Returns a method's response. A straight riser, and a curved one whose shape is given, is solved as it stands. */
    static FrequencyDomainResponse solve(
            Method method, Riser riser, Current current, Settings settings, Progress progress) {
        double share = settings.jumpCheck() ? SHARE : 1;
        Progress rest = done -> progress.report(share + (1 - share) * done);
        if (!riser.isCurved() || settings.fixedShape()) {
            Outcome outcome = method.settle()
                    .apply(method.pose().apply(current.move(riser), settings), done -> progress.report(share * done));
            return JumpCheck.finish(method, outcome, List.of(), rest);
        }
        BiFunction<Riser, Settings, Outcome> solve =
                (shape, how) -> method.settle().apply(method.pose().apply(shape, how), Progress.NONE);
        Riser shape = current.deflect(riser);
        double change = settings.drag() == DragAmplification.NONE ? 0 : 1;
        for (int pass = 0; pass < ROUGH_SOLVES && change > SETTLED * 3; pass++) {
            Riser next = dragged(solve.apply(shape, settings.roughly()), current);
            change = change(shape, next);
            shape = next;
        }
        for (int pass = 1; ; pass++) {
            progress.report(share * pass / (FULL_SOLVES + 1));
            Outcome outcome = solve.apply(shape, settings);
            Riser next = dragged(outcome, current);
            change = change(shape, next);
            if (change <= SETTLED || pass == FULL_SOLVES) {
                return JumpCheck.finish(method, outcome, warnings(change), rest);
            }
            shape = next;
        }
    }

    private static Riser dragged(Outcome outcome, Current current) {
        Profile amplification = outcome.amplification();
        return current.deflect(outcome.problem().riser, amplification::at);
    }

    private static double change(Riser before, Riser after) {
        double[] z = after.statics().orElseThrow().z();
        double least = SLIGHT * Arrays.stream(z).map(after::tensionAt).max().orElseThrow();
        return Arrays.stream(z)
                .map(at -> Math.abs(after.tensionAt(at) - before.tensionAt(at)) / Math.max(least, after.tensionAt(at)))
                .max()
                .orElseThrow();
    }

    private static List<Warning> warnings(double change) {
        return change <= UNSETTLED
                ? List.of()
                : List.of(new Warning(
                        "drag-not-settled",
                        "The riser's shape and its vibration do not settle on each other: the drag of"
                                + " this response would"
                                + " change the tension by up to " + Text.rough(100 * change)
                                + " %, and another mode may then take over. Use the design life, or a"
                                + " range of speeds."));
    }
}
