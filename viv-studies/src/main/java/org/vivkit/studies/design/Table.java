package org.vivkit.studies.design;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * One positive quantity in every case that a study tells apart, and its best estimate and bounds. Means are of
 * a root of the quantity, and not of its logarithm, so that a case may be zero.
 */
final class Table {
    /** The cases of one solver: each corner at each point of the Strouhal range, and then one case with two seeds. */
    static final int CASES = Ladder.POINTS * Ladder.CORNERS + 2;

    /** The shift at which the nine points of a log-normal quantity give its 95 % point. */
    private static final double SHIFT = 2;

    private static final int SEEDS = CASES - 2;

    private final Settings settings;
    private final double[] shares;
    private final double[][] values;
    private final double power;

    /** Takes the power of a stress that the quantity is most like: 2 for a mean square, 3 for a damage. */
    Table(Study study, double power) {
        settings = study.settings;
        shares = study.families.stream().mapToDouble(Family::weight).toArray();
        values = new double[shares.length][CASES];
        this.power = power;
    }

    /** Tells of each case in which a member counts, with its weight there. */
    static void share(Trial trial, boolean random, BiConsumer<Integer, Double> cases) {
        for (int point = 0; point < Ladder.POINTS && !trial.repeat(); point++) {
            double weight = trial.ladder().weight(trial.rung(), point);
            if (weight > 0) {
                cases.accept(point * Ladder.CORNERS + trial.corner(), weight);
            }
        }
        if (random && trial.seedWeight() > 0) {
            cases.accept(trial.repeat() ? SEEDS + 1 : SEEDS, trial.seedWeight());
        }
    }

    void add(int solver, int index, double value) {
        values[solver][index] += value;
    }

    /** Raises each case to its value in another table, where that is larger. */
    void raiseTo(Table other) {
        for (int solver = 0; solver < values.length; solver++) {
            for (int index = 0; index < CASES; index++) {
                values[solver][index] = Math.max(values[solver][index], other.values[solver][index]);
            }
        }
    }

    /** Returns the mean over tension and lift. */
    double at(int solver, int point) {
        return at(solver, point, corner -> 1);
    }

    private double at(int solver, int point, IntUnaryOperator weight) {
        double sum = 0;
        for (int corner = 0; corner < Ladder.CORNERS; corner++) {
            sum += weight.applyAsInt(corner) * values[solver][point * Ladder.CORNERS + corner];
        }
        return sum / Ladder.CORNERS;
    }

    /** Returns the quantity at the mean root over the solvers and the Strouhal range. It rises with every case. */
    double best() {
        return Math.pow(Spread.mean(roots(), weights()), power);
    }

    /** Returns it with its bounds, given the standard deviation that the scatter brings to its logarithm. */
    Bounds bounds(double scatter) {
        return widenedBy(Math.sqrt(minorVariance() + scatter * scatter));
    }

    /** Returns it with its bounds, given the standard deviation of its logarithm from all but solver and Strouhal. */
    Bounds widenedBy(double sigma) {
        double best = best();
        if (best == 0) {
            return new Bounds(0, 0, 0);
        }
        double rest = Spread.Z95 * sigma;
        return new Bounds(
                best * Math.exp(-Math.hypot(Math.log(tail(-SHIFT) / best), rest)),
                best,
                best * Math.exp(Math.hypot(Math.log(tail(SHIFT) / best), rest)));
    }

    /**
     * Returns a mean over the solvers and the Strouhal range that leans to the large cases, or the small: the chance of
     * exceeding each is moved from p to Φ(Φ⁻¹(p) + shift), which is Wang's transform. Unlike a percentile it does not
     * jump from case to case, and unlike a mean plus deviations it never falls when a case rises.
     */
    private double tail(double shift) {
        double[] roots = roots();
        double[] weights = weights();
        double exceeding = 0;
        double before = 0;
        double sum = 0;
        List<Integer> falling = IntStream.range(0, roots.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -roots[i]))
                .toList();
        for (int i : falling) {
            exceeding += weights[i];
            double moved =
                    exceeding > 1 - 1e-9 ? 1 : Erf.erfc(-Erf.erfInv(2 * exceeding - 1) - shift / Math.sqrt(2)) / 2;
            sum += (moved - before) * roots[i];
            before = moved;
        }
        return Math.pow(sum, power);
    }

    /** Returns the variance of the logarithm that tension, lift and seed bring together. */
    double minorVariance() {
        return variances(0).entrySet().stream()
                .filter(entry -> entry.getKey() != Uncertainty.SOLVER && entry.getKey() != Uncertainty.STROUHAL)
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** Returns the variance of the logarithm that each uncertainty brings, given the standard deviation of the last. */
    Map<Uncertainty, Double> variances(double scatter) {
        double[] means = IntStream.range(0, values.length)
                .mapToDouble(solver -> overPoints(solver, corner -> 1))
                .toArray();
        double mean = Spread.mean(means, shares);
        double solver = Spread.logVariance(means, shares);
        var variances = new EnumMap<Uncertainty, Double>(Uncertainty.class);
        variances.put(Uncertainty.SOLVER, solver);
        variances.put(Uncertainty.STROUHAL, Math.max(0, Spread.logVariance(roots(), weights()) - solver));
        variances.put(Uncertainty.TENSION, logVariance(each -> contrast(each, Ladder::tension), mean));
        variances.put(Uncertainty.LIFT, logVariance(each -> contrast(each, Ladder::lift), mean));
        variances.put(Uncertainty.SEED, logVariance(each -> means[each] * seedContrast(each), mean));
        // Members take turns, so a fixed quantity still shows a contrast: the roughness of the ladder.
        variances.replaceAll((uncertainty, variance) -> settings.fixes(uncertainty) ? 0 : power * power * variance);
        variances.put(Uncertainty.SCATTER, mean > 0 ? scatter * scatter : 0);
        return variances;
    }

    /** Returns half the change from the corners of sign −1 to those of sign 1. */
    private double contrast(int solver, IntUnaryOperator sign) {
        return (overPoints(solver, corner -> 1 + sign.applyAsInt(corner))
                        - overPoints(solver, corner -> 1 - sign.applyAsInt(corner)))
                / 2;
    }

    /** Returns the standard deviation over the mean that two draws suggest. */
    private double seedContrast(int solver) {
        double first = root(values[solver][SEEDS]);
        double second = root(values[solver][SEEDS + 1]);
        return first == second ? 0 : Math.sqrt(2) * (first - second) / (first + second);
    }

    private double logVariance(IntToDoubleFunction deviation, double mean) {
        return mean == 0
                ? 0
                : Math.log1p(IntStream.range(0, values.length)
                        .mapToDouble(solver -> shares[solver] * Math.pow(deviation.applyAsDouble(solver) / mean, 2))
                        .sum());
    }

    /** Returns the mean root over the Strouhal range, of a mean over the corners with weights whose mean is one. */
    private double overPoints(int solver, IntUnaryOperator weight) {
        double sum = 0;
        for (int point = 0; point < Ladder.POINTS; point++) {
            sum += Ladder.probability(point) * root(at(solver, point, weight));
        }
        return sum;
    }

    private double[] roots() {
        return IntStream.range(0, values.length * Ladder.POINTS)
                .mapToDouble(i -> root(at(i / Ladder.POINTS, i % Ladder.POINTS)))
                .toArray();
    }

    private double[] weights() {
        return IntStream.range(0, values.length * Ladder.POINTS)
                .mapToDouble(i -> Ladder.probability(i % Ladder.POINTS) * shares[i / Ladder.POINTS])
                .toArray();
    }

    private double root(double value) {
        return StrictMath.pow(value, 1 / power);
    }
}
