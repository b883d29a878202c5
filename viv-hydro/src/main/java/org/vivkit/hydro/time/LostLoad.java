package org.vivkit.hydro.time;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.vivkit.core.Warning;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;

/** The start-up uses the beginning of a record of currents or top motion. This warns if that held its worst. */
final class LostLoad {
    /** The start-up may be this many times as fast as the rest, as a random motion is by chance. */
    private static final double MARGIN = 1.1;

    private LostLoad() {}

    static List<Warning> warnings(Plan plan) {
        TopMotion top = plan.settings.topMotion;
        double[] speeds = plan.inflow.profiles.stream()
                .mapToDouble(CurrentProfile::maxSpeed)
                .toArray();
        boolean current = plan.inflow.varies() && isLost(plan, time -> Linear.at(plan.inflow.times, speeds, time));
        if (!current && !(Double.isFinite(top.duration()) && isLost(plan, time -> travel(top, time, plan.step)))) {
            return List.of();
        }
        return List.of(new Warning(
                "peak-in-start-up",
                "The " + (current ? "current" : "top motion") + " is fastest in the first "
                        + Text.of(plan.startUpSteps * plan.step)
                        + " s, which are start-up and count for no statistics and no damage. Begin the record"
                        + " earlier, or put that much lead-in before it."));
    }

    private static boolean isLost(Plan plan, DoubleUnaryOperator speed) {
        return peak(plan, speed, 0, plan.startUpSteps) > MARGIN * peak(plan, speed, plan.startUpSteps, plan.steps);
    }

    private static double peak(Plan plan, DoubleUnaryOperator speed, long from, long to) {
        return LongStream.range(from, to)
                .mapToDouble(n -> speed.applyAsDouble(n * plan.step))
                .max()
                .orElse(0);
    }

    /** Returns how far the top moves in a step, m. */
    private static double travel(TopMotion top, double time, double step) {
        double then = Math.min(time + step, top.duration());
        return Math.hypot(
                Math.hypot(top.x(then) - top.x(time), top.y(then) - top.y(time)), top.up(then) - top.up(time));
    }
}
