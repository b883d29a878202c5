package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;

/** Chooses the modes of one plane from the measured spectra, passing over any that the sensors cannot tell apart. */
final class ModeChoice {
    /** The most that a chosen mode may amplify noise. */
    private static final double ACCEPTABLE = 4;

    /** A mode's claim on the power at its neighbour's natural frequency, which the model may have misplaced. */
    private static final double NEIGHBOUR = 0.05;

    /** Among high modes, a neighbour is any within this share of the mode number. */
    private static final double DOUBT = 0.2;

    /** Peaks nearer in frequency than this ratio are one peak: harmonics are at least 2 apart. */
    private static final double APART = 1.5;

    /** A second peak under this share of the first is only a ripple in the noise. */
    private static final double FAINTEST_PEAK = 1e-3;

    /**
     * Power under this many times the noise floor may be chance, and at a low frequency would pass for a large
     * motion.
     */
    private static final double ABOVE_NOISE = 3;

    private final List<Row> rows;
    private final int axis;
    private final Grid grid;
    private final Shapes shapes;

    ModeChoice(List<Row> rows, int axis, Grid grid, Shapes shapes) {
        this.rows = rows;
        this.axis = axis;
        this.grid = grid;
        this.shapes = shapes;
    }

    List<LeastSquares.Column> columns(Collection<Integer> modes) {
        return modes.stream()
                .flatMap(number -> shapes.family(number).stream())
                .map(shape -> new LeastSquares.Column(axis, shape))
                .toList();
    }

    List<Integer> choose(Settings settings) {
        int highest = (int) Math.min(shapes.highest(), shapes.numberAt(1.2 * grid.frequency(grid.to)) + 1);
        List<Integer> ranked = settings.method.isWwa() ? byEnergy(highest) : byDisplacement(highest);
        int count = settings.modeCount > 0 ? settings.modeCount : usualCount(settings.method);
        var chosen = new TreeSet<Integer>();
        for (int number : ranked) {
            Check.notInterrupted();
            if (chosen.size() < count && chosen.add(number) && !separable(chosen)) {
                chosen.remove(number);
            }
        }
        if (chosen.isEmpty()) {
            throw new InputException(
                    "sensors",
                    "the working sensors can see none of modes 1 to " + highest + ": they are at nodes, or too few");
        }
        return List.copyOf(chosen);
    }

    /**
     * Kaasen et al. fit five modes to six units and four to four with rate sensors; Shi et al. four to eight
     * gauges.
     */
    private int usualCount(Method method) {
        var seen = new HashMap<Double, Double>();
        rows.forEach(row -> seen.merge(row.sensor.z(), row.along[axis] * row.along[axis], Double::sum));
        int places = (int)
                (seen.values().stream().mapToDouble(share -> Math.min(1, share)).sum() + 1e-6);
        boolean spare = places <= 4 && rows.stream().map(Row::kind).distinct().count() > 1;
        return Math.max(
                1,
                switch (method) {
                    case WWA -> places / 2;
                    case MODIFIED_WWA -> places / 4;
                    default -> spare ? places : places - 1;
                });
    }

    private boolean separable(NavigableSet<Integer> modes) {
        List<LeastSquares.Column> columns = columns(modes);
        if (columns.size() > rows.size()) {
            return false;
        }
        var problem = new LeastSquares(rows, columns, grid);
        double low = grid.bin(shapes.frequency(modes.first()));
        double high = grid.bin(shapes.frequency(modes.last()));
        return DoubleStream.of(low, (low + high) / 2, high)
                .flatMap(bin -> Arrays.stream(problem.factor(grid.omega(bin))))
                .allMatch(amplification -> amplification <= ACCEPTABLE);
    }

    /** Ranks the modes by the displacement that the power above the noise, near each natural frequency, stands for. */
    private List<Integer> byDisplacement(int highest) {
        double[] power = new double[highest + 1];
        for (int n = 0; n <= highest; n++) {
            int end = shapes.firstBin(n + 1, grid);
            for (Row row : rows) {
                for (int k = shapes.firstBin(n, grid); k < end; k++) {
                    double reach = Row.reach(row.kind(), shapes.get(n), grid.omega(k));
                    double excess = Grid.power(row.spectrum, k) - ABOVE_NOISE * row.floor;
                    power[n] += reach == 0 ? 0 : row.along[axis] * row.along[axis] * excess / (reach * reach);
                }
            }
        }
        double[] claim = new double[power.length];
        for (int n = 0; n <= highest; n++) {
            for (int m = 0; m <= highest; m++) {
                // The vessel's motion, however large, says nothing of the other modes.
                claim[n] += m == 0 && n > 0
                        ? 0
                        : Math.max(0, power[m]) * Math.pow(NEIGHBOUR, Math.abs(n - m) / Math.max(1, DOUBT * m));
            }
        }
        return ranked(0, claim);
    }

    /** Shi et al. (2010): the modes at the summed spectrum's two highest peaks, then the strongest of the rest. */
    private List<Integer> byEnergy(int highest) {
        var problem = new LeastSquares(rows, columns(List.of(1)), grid);
        double[] summed = new double[grid.to + 1];
        for (int k = grid.from; k < grid.to; k++) {
            double power = problem.power(k);
            summed[k - 1] += power / 2;
            summed[k] += power;
            summed[k + 1] += power / 2;
        }
        var order = new LinkedHashSet<Integer>();
        int first = peak(summed, 0);
        for (int bin : new int[] {first, peak(summed, first)}) {
            if (bin > 0 && summed[bin] >= FAINTEST_PEAK * summed[first]) {
                order.add((int) Math.max(1, Math.min(highest, Math.round(shapes.numberAt(grid.frequency(bin))))));
            }
        }
        double[] strongest = new double[highest + 1];
        Arrays.setAll(
                strongest,
                n -> Arrays.stream(
                                summed,
                                shapes.firstBin(n, grid),
                                Math.max(shapes.firstBin(n, grid), shapes.firstBin(n + 1, grid)))
                        .max()
                        .orElse(0));
        order.addAll(ranked(1, strongest));
        return List.copyOf(order);
    }

    /** Returns the highest local maximum that is well apart from another bin, or 0 if there is none. */
    private int peak(double[] summed, int other) {
        int best = 0;
        for (int k = grid.from; k < grid.to; k++) {
            boolean apart = k > APART * other || APART * k < other;
            if (apart
                    && summed[k] >= Math.max(summed[k - 1], summed[k + 1])
                    && (best == 0 || summed[k] > summed[best])) {
                best = k;
            }
        }
        return best;
    }

    private static List<Integer> ranked(int lowest, double[] scores) {
        return IntStream.range(lowest, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -scores[n]))
                .toList();
    }
}
