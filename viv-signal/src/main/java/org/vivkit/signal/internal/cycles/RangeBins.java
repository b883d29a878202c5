package org.vivkit.signal.internal.cycles;

import java.util.Arrays;
import org.vivkit.core.response.CountedCycles;

/**
 * Cycles by range in fixed memory: 16 bins to the octave over the 8 octaves under the largest range, and the lowest
 * bin for all that is smaller. A bin keeps its count and its sum of fourth powers, and stands for the range that has
 * the same sum, which is exact for the slope 4 and second-order in the bin's width for others.
 */
public final class RangeBins implements CycleSink {
    private static final int BINS = 128;

    /** Shifted by this, a double's bits are its exponent and the first four bits of its mantissa. */
    private static final int KEY_SHIFT = 48;

    /** The count and the power sum of each bin, from the largest ranges down. */
    private final double[] sums = new double[2 * BINS];

    private int topKey;

    @Override
    public void cycle(double range, double mean, double count, long start, long end) {
        int key = (int) (Double.doubleToRawLongBits(range) >>> KEY_SHIFT);
        if (key > topKey) {
            raise(Math.min(key - topKey, BINS - 1));
            topKey = key;
        }
        int at = 2 * Math.min(topKey - key, BINS - 1);
        double square = range * range;
        sums[at] += count;
        sums[at + 1] += count * square * square;
    }

    private void raise(int bins) {
        int lowest = 2 * (BINS - 1);
        int kept = lowest - 2 * bins;
        for (int at = kept; at < lowest; at += 2) {
            sums[lowest] += sums[at];
            sums[lowest + 1] += sums[at + 1];
        }
        System.arraycopy(sums, 0, sums, 2 * bins, kept);
        Arrays.fill(sums, 0, 2 * bins, 0);
    }

    /** Gives a builder these cycles together with those that a counter still holds. Neither is changed. */
    public void report(CycleCounter counter, CountedCycles.Builder builder, int position, int direction) {
        var all = new RangeBins();
        System.arraycopy(sums, 0, all.sums, 0, sums.length);
        all.topKey = topKey;
        counter.remaining(all);
        double[] ranges = new double[BINS];
        double[] counts = new double[BINS];
        int used = 0;
        for (int at = 2 * (BINS - 1); at >= 0; at -= 2) {
            if (all.sums[at + 1] > 0) {
                counts[used] = all.sums[at];
                ranges[used++] = Math.sqrt(Math.sqrt(all.sums[at + 1] / all.sums[at]));
            }
        }
        builder.cycles(position, direction, Arrays.copyOf(ranges, used), Arrays.copyOf(counts, used));
    }
}
