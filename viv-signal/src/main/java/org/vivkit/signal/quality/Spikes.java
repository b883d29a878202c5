package org.vivkit.signal.quality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Spans;
import org.vivkit.core.series.Span;

/** Finds up to three samples in a row that stand far from their neighbours, measured in the signal's usual steps. */
final class Spikes {
    private static final int WINDOW = 7;
    private static final int BLOCK = 128;
    private static final double STEPS = 8;

    private Spikes() {}

    static List<Span> find(double[] values) {
        double[] steps = new double[(values.length + BLOCK - 1) / BLOCK];
        // Steps of zero are left out, or each step of a coarsely rounded signal would be a spike.
        Arrays.setAll(steps, block -> usualStep(values, block * BLOCK, (block + 1) * BLOCK, Double.MIN_VALUE));
        // The liveliest of three blocks sets the limit, so that the onset of a burst is no spike.
        double[] limits = new double[steps.length];
        Arrays.setAll(
                limits,
                b -> STEPS
                        * Math.max(
                                steps[b],
                                Math.max(steps[Math.max(0, b - 1)], steps[Math.min(steps.length - 1, b + 1)])));
        return Spans.where(values.length, i -> standsOut(values, i, limits[i / BLOCK]) && !isInBurst(values, i));
    }

    /** Returns whether the steps close to a sample are large enough to explain it. */
    private static boolean isInBurst(double[] values, int index) {
        double step = usualStep(values, index - WINDOW - 1, index + WINDOW + 1, 0);
        return step > 0 && !standsOut(values, index, STEPS * step);
    }

    /** Returns the median size of the steps between two indices that are no smaller than a least, or 0. */
    private static double usualStep(double[] values, int from, int to, double least) {
        double[] steps = IntStream.rangeClosed(Math.max(0, from) + 1, Math.min(values.length - 1, to))
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .filter(step -> step >= least)
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[steps.length / 2];
    }

    /** Returns whether a sample is beyond the limit from the median about it. Missing samples have no say. */
    private static boolean standsOut(double[] values, int index, double limit) {
        int from = Math.max(0, Math.min(index - WINDOW / 2, values.length - WINDOW));
        int present = 0;
        int above = 0;
        int below = 0;
        for (int i = from; i < Math.min(values.length, from + WINDOW); i++) {
            present += Double.isNaN(values[i]) ? 0 : 1;
            above += values[i] - values[index] > limit ? 1 : 0;
            below += values[index] - values[i] > limit ? 1 : 0;
        }
        return limit > 0 && 2 * Math.max(above, below) > present;
    }
}
