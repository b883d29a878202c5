package org.vivkit.hydro.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.vivkit.core.Progress;

/**
 * Seeks the least mean misfit in the unit cube. The misfit has steps and several valleys, so a Sobol sequence scans the
 * whole cube first, and Nelder and Mead's simplex, which needs no slope, then descends from the best points that
 * lie apart.
 */
final class Search {
    private static final int DESCENTS = 3;
    private static final double APART = 0.12;
    private static final double TOLERANCE = 2e-3;
    private static final int TRIALS_PER_DIMENSION = 100;

    private final int dimensions;
    private final Function<List<Double>, double[]> misfits;
    private final Progress progress;
    private final Map<List<Double>, Trial> trials = new LinkedHashMap<>();
    private boolean converged;

    /** A point and each event's misfit there; none if the model cannot be solved. */
    private static final class Trial {
        private final List<Double> point;
        private final double[] misfits;
        private final double mean;

        Trial(List<Double> point, double[] misfits) {
            this.point = point;
            this.misfits = misfits;
            mean = Arrays.stream(misfits).average().orElse(Double.POSITIVE_INFINITY);
        }
    }

    Search(int dimensions, Function<List<Double>, double[]> misfits, Progress progress) {
        this.dimensions = dimensions;
        this.misfits = misfits;
        this.progress = progress;
    }

    /** Returns the best point, if any could be solved. Of points that tie, it is the first that was tried. */
    Optional<List<Double>> run(double[] start) {
        trial(start);
        var sequence = new SobolSequenceGenerator(dimensions);
        int scanned = Math.min(256, 16 << dimensions);
        for (int i = 0; i < scanned; i++) {
            trial(sequence.nextVector());
            progress.report(0.3 * (i + 1) / scanned);
        }
        var seeds = new ArrayList<Trial>();
        for (Trial trial : ranked()) {
            if (seeds.size() < DESCENTS && seeds.stream().allMatch(seed -> distance(seed, trial) > APART)) {
                seeds.add(trial);
            }
        }
        if (seeds.isEmpty()) {
            return Optional.empty();
        }
        for (Trial seed : seeds) {
            descend(seed, 0.08, 5 * TOLERANCE);
            progress.report(0.3 + 0.5 * (seeds.indexOf(seed) + 1) / seeds.size());
        }
        // A simplex can collapse against a step; a fresh one gets past it.
        converged = descend(best(), 0.03, TOLERANCE);
        probe(best());
        return Optional.of(best().point);
    }

    boolean converged() {
        return converged;
    }

    int trials() {
        return trials.size();
    }

    long unsolved() {
        return trials.size() - (long) ranked().size();
    }

    /**
     * Returns the extent along an axis of the trials that are within two standard errors of the best, event by
     * event.
     */
    DoubleSummaryStatistics plausible(int axis) {
        Trial best = best();
        return ranked().stream()
                .filter(trial -> {
                    double[] excess = IntStream.range(0, best.misfits.length)
                            .mapToDouble(i -> trial.misfits[i] - best.misfits[i])
                            .toArray();
                    return StatUtils.mean(excess) <= 2 * Math.sqrt(StatUtils.variance(excess) / excess.length) + 1e-9;
                })
                .mapToDouble(trial -> trial.point.get(axis))
                .summaryStatistics();
    }

    private boolean descend(Trial from, double size, double tolerance) {
        double[] point = coordinates(from);
        double[] steps = Arrays.stream(point).map(x -> x > 0.5 ? -size : size).toArray();
        try {
            new SimplexOptimizer(new SimplePointChecker<>(0, tolerance))
                    .optimize(
                            new MaxEval(TRIALS_PER_DIMENSION * dimensions),
                            new ObjectiveFunction(x -> trial(x).mean
                                    + Arrays.stream(x)
                                            .map(at -> Math.abs(at - inside(at)))
                                            .sum()),
                            GoalType.MINIMIZE,
                            new InitialGuess(point),
                            new NelderMeadSimplex(steps));
            return true;
        } catch (TooManyEvaluationsException e) {
            return false;
        }
    }

    /** Tries points at doubling distances along each axis, for {@link #plausible}. */
    private void probe(Trial centre) {
        for (int axis = 0; axis < dimensions; axis++) {
            for (double step :
                    new double[] {0.01, -0.01, 0.02, -0.02, 0.04, -0.04, 0.08, -0.08, 0.16, -0.16, 0.32, -0.32}) {
                double[] point = coordinates(centre);
                point[axis] += step;
                trial(point);
            }
        }
    }

    private Trial trial(double[] point) {
        return trials.computeIfAbsent(
                Arrays.stream(point).map(Search::inside).boxed().toList(), key -> new Trial(key, misfits.apply(key)));
    }

    private Trial best() {
        return ranked().get(0);
    }

    private List<Trial> ranked() {
        return trials.values().stream()
                .filter(trial -> trial.misfits.length > 0)
                .sorted(Comparator.comparingDouble(trial -> trial.mean))
                .toList();
    }

    private double distance(Trial one, Trial other) {
        return IntStream.range(0, dimensions)
                .mapToDouble(i -> Math.abs(one.point.get(i) - other.point.get(i)))
                .max()
                .orElseThrow();
    }

    private static double[] coordinates(Trial trial) {
        return trial.point.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double inside(double coordinate) {
        return Math.max(0, Math.min(1, coordinate));
    }
}
