package org.vivkit.signal.quality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.vivkit.core.internal.Spans;
import org.vivkit.core.series.Span;

/** Finds up to three samples in a row that stand far from their neighbours, measured in the signal's usual steps. */
final class Spikes {
    private static final int WINDOW = 7;
    private static final int BLOCK = 128;
    private static final double STEPS = 8;

    private Spikes() {}

    static List<Span> find(double[] values) {
        var found = new BitSet();
        double[] steps = new double[(values.length + BLOCK - 1) / BLOCK];
        Arrays.fill(steps, Double.NaN);
        for (int from = 0; from < values.length; from += BLOCK) {
            if (!isSmooth(values, from)) {
                double limit = STEPS * liveliestStep(values, from / BLOCK, steps);
                for (int i = from; i < Math.min(values.length, from + BLOCK); i++) {
                    found.set(i, standsOut(values, i, limit) && !isInBurst(values, i));
                }
            }
        }
        return Spans.where(found.length(), found::get);
    }

    /**
     * Clears most blocks without a sort. Away from gaps, a spike is beyond the limit from a sample at most two away, or
     * three at either end. So a block has none if its usual step is at least an eighth of the largest such difference.
     */
    private static boolean isSmooth(double[] values, int from) {
        int last = values.length - 1;
        int to = Math.min(last, from + BLOCK);
        if (to - from < WINDOW) {
            return false;
        }
        // Positive doubles are in the order of their bits, with NaN last.
        long largest = Math.max(
                from == 0 ? bits(values[3] - values[0]) : 0,
                to + 1 >= last
                        ? Math.max(bits(values[last] - values[last - 3]), bits(values[last] - values[last - 1]))
                        : 0);
        for (int i = Math.max(0, from - 3), end = Math.min(to, last - 2); i <= end; i++) {
            largest = Math.max(largest, Math.max(bits(values[i + 1] - values[i]), bits(values[i + 2] - values[i])));
        }
        long needed = bits(Double.longBitsToDouble(largest) / STEPS);
        long moving = 0;
        long small = 0;
        for (int i = from; i < to; i++) {
            long step = bits(values[i + 1] - values[i]);
            moving += -step >>> 63;
            small += (-step & (step - needed)) >>> 63;
        }
        return Double.isFinite(Double.longBitsToDouble(largest)) && moving > 0 && small <= moving / 2;
    }

    private static long bits(double difference) {
        return Double.doubleToRawLongBits(difference) & Long.MAX_VALUE;
    }

    /** The liveliest of three blocks sets the limit, so that the onset of a burst is no spike. */
    private static double liveliestStep(double[] values, int block, double[] known) {
        double liveliest = 0;
        for (int b = Math.max(0, block - 1); b <= Math.min(known.length - 1, block + 1); b++) {
            if (Double.isNaN(known[b])) {
                // Steps of zero are left out, or each step of a coarsely rounded signal would be a spike.
                known[b] = usualStep(values, b * BLOCK, (b + 1) * BLOCK, Double.MIN_VALUE);
            }
            liveliest = Math.max(liveliest, known[b]);
        }
        return liveliest;
    }

    /** Returns whether the steps close to a sample are large enough to explain it. */
    private static boolean isInBurst(double[] values, int index) {
        double step = usualStep(values, index - WINDOW - 1, index + WINDOW + 1, 0);
        return step > 0 && !standsOut(values, index, STEPS * step);
    }

    /** Returns the median size of the steps between two indices that are no smaller than a least, or 0. */
    private static double usualStep(double[] values, int from, int to, double least) {
        double[] steps = new double[to - from];
        int count = 0;
        for (int i = Math.max(0, from) + 1; i <= Math.min(values.length - 1, to); i++) {
            steps[count] = Math.abs(values[i] - values[i - 1]);
            count += steps[count] >= least ? 1 : 0;
        }
        Arrays.sort(steps, 0, count);
        return count == 0 ? 0 : steps[count / 2];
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
