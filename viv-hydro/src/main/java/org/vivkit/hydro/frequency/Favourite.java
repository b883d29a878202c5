package org.vivkit.hydro.frequency;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;

/** The frequency that a current would rank first if the riser had a mode at every frequency. */
final class Favourite {
    /** The ratio of one trial frequency to the next. The trials reach down to a sixty-fourth of the highest. */
    private static final double STEP = Math.pow(2, 1 / 8.0);

    private static final int TRIALS = 48;

    private Favourite() {}

    /** Returns the frequency with the largest excitation parameter, Hz; 0 if none has any. */
    static double frequency(Riser riser, Current current, Settings settings, Band band) {
        Flow flow = Problem.probe(riser, current.along(riser), settings);
        DoubleUnaryOperator priority =
                frequency -> new Forces(flow, flow.zone(frequency, band), frequency, settings).excitationParameter();
        double trial = band.highestFrequency(flow.fastestShedding());
        double best = 0;
        double largest = 0;
        for (int i = 0; i < TRIALS && trial > 0; i++) {
            trial /= STEP;
            double value = priority.applyAsDouble(trial);
            if (value > largest) {
                best = trial;
                largest = value;
            }
        }
        if (best == 0) {
            return 0;
        }
        return new BrentOptimizer(1e-6, Double.MIN_NORMAL)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(priority::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(best / STEP, best * STEP, best))
                .getPoint();
    }
}
