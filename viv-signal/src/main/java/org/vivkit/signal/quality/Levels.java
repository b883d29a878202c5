package org.vivkit.signal.quality;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How coarsely a channel is rounded.
 *
 * @param areFew whether it has at most 16 different values
 * @param step between neighbouring levels; next to nothing if the channel is not rounded
 */
record Levels(boolean areFew, double step) {
    private static final int FEW = 16;

    /** A level is common if it holds this share of the samples. */
    private static final double COMMON = 0.005;

    /** The common levels speak for the channel if they hold this share of the samples between its extremes. */
    private static final double MOST = 0.75;

    /** Gaps between levels that differ by less than this share of a step are the same. */
    private static final double SAME = 0.03;

    /** Takes a channel with at least two different values. */
    static Levels of(double[] values) {
        double[] sorted = Arrays.stream(values).filter(x -> !Double.isNaN(x)).toArray();
        Arrays.sort(sorted);
        DoubleStream.Builder all = DoubleStream.builder();
        DoubleStream.Builder common = DoubleStream.builder();
        int inner = 0;
        int held = 0;
        int to = 0;
        for (int from = 0; from < sorted.length; from = to) {
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            all.add(sorted[from]);
            boolean isCommon = to - from >= Math.max(4, COMMON * sorted.length);
            if (isCommon) {
                common.add(sorted[from]);
            }
            if (from > 0 && to < sorted.length) {
                inner += to - from;
                held += isCommon ? to - from : 0;
            }
        }
        double[] levels = all.build().toArray();
        double[] usual = common.build().toArray();
        // A few samples may lie between the levels, as where a gap was bridged.
        boolean few = levels.length <= FEW;
        return new Levels(few, step(usual.length >= 2 && (few || held >= MOST * inner) ? usual : levels, few));
    }

    /**
     * A wave that repeats its samples exactly has few levels too, but their gaps are no multiples of one step. A step
     * that was printed with too few digits varies, but is always a small whole number of the last digit.
     */
    private static double step(double[] levels, boolean few) {
        double[] gaps = IntStream.range(1, levels.length)
                .mapToDouble(i -> levels[i] - levels[i - 1])
                .toArray();
        double least = Arrays.stream(gaps).min().orElseThrow();
        boolean rounded = !few
                || Arrays.stream(gaps).allMatch(gap -> isWhole(gap / least, SAME * gap / least))
                || IntStream.rangeClosed(2, (int) (1 / SAME))
                        .anyMatch(digits -> Arrays.stream(gaps).allMatch(gap -> isWhole(digits * gap / least, 0.01)));
        return rounded ? least : 0;
    }

    private static boolean isWhole(double number, double tolerance) {
        return Math.abs(number - Math.rint(number)) <= tolerance;
    }
}
