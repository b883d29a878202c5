package org.vivkit.signal.internal.cycles;

import java.util.Arrays;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Text;

/**
 * Streaming rainflow counting by ASTM E1049, which keeps only the reversals that have not closed.
 *
 * <p>The stack holds peaks as they are and troughs negated. A range is then the sum of two neighbours, and one range
 * reaches another if a value is at least the one two before it, so no comparison depends on rounding.
 */
public final class CycleCounter {
    /** The largest sample, so that no range or mean overflows. */
    private static final double LARGEST = 1e300;

    /** Reversals that fit at first: what a long record of vibration holds open, and those of the next 64 samples. */
    private static final int ROOM = 80;

    private final boolean repeated;
    private double[] stack = new double[ROOM];
    private long[] indices = new long[ROOM];
    private int size;
    private long samples;
    private double last;

    /** 1 while the signal falls and 0 while it rises. */
    private int falling;

    /**
     * Creates a counter.
     *
     * @param repeated whether the record is one block of a repeating history, rather than leaving half cycles
     */
    public CycleCounter(boolean repeated) {
        this.repeated = repeated;
    }

    /** Returns the number of samples so far. */
    public long samples() {
        return samples;
    }

    /** Returns the number of reversals held. */
    public int held() {
        return size;
    }

    /** Refuses the next samples if one is NaN or too large, and takes none of them. */
    public void check(double[] signal, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(Math.abs(signal[i]) <= LARGEST)) {
                String requirement = "a finite number, at most " + Text.of(LARGEST) + " in size";
                throw new InputException(
                        "sample",
                        "sample at index " + (samples + i - from) + " is " + Text.exact(signal[i]) + "; it must be "
                                + requirement);
            }
        }
    }

    /**
     * Takes the next samples, from an index up to but without another, and reports the cycles that they close.
     *
     * @throws InputException as {@link #check} does, but after taking some of the samples
     */
    public void add(double[] signal, int from, int to, CycleSink sink) {
        int next = size == 0 ? start(signal, from, to) : from;
        while (next < to) {
            int length = Math.min(Long.SIZE, to - next);
            double sign = falling == 0 ? 1 : -1;
            push(signal, next, findTurns(signal, next, length), sign, sink);
            next += length;
            samples += length;
            last = signal[next - 1];
        }
    }

    /** Reports the cycles that remain if the record ends here. The counter is not changed, and can go on. */
    public void remaining(CycleSink sink) {
        if (size == 0) {
            return;
        }
        var copy = new CycleCounter(repeated);
        copy.stack = stack.clone();
        copy.indices = indices.clone();
        copy.size = size;
        copy.samples = samples;
        copy.last = last;
        double sign = falling == 0 ? 1 : -1;
        copy.push(new double[0], 0, 1, sign, sink);
        double[] residue = Arrays.copyOf(copy.stack, copy.size);
        for (int i = residue.length - 1; i >= 0; i--) {
            residue[i] *= sign;
            sign = -sign;
        }
        long[] at = copy.indices;
        if (repeated) {
            closeLoop(residue, at, sink);
            return;
        }
        for (int i = 1; i < residue.length; i++) {
            sink.cycle(Math.abs(residue[i] - residue[i - 1]), (residue[i] + residue[i - 1]) / 2, 0.5, at[i - 1], at[i]);
        }
    }

    /** Passes over equal first samples until the direction is known, and makes sample 0 the first reversal. */
    private int start(double[] signal, int from, int to) {
        if (samples == 0 && from < to) {
            check(signal, from, from + 1);
            last = signal[from];
        }
        int next = from;
        while (next < to && signal[next] == last) {
            next++;
        }
        samples += next - from;
        if (next < to) {
            falling = signal[next] < last ? 1 : 0;
            stack[size++] = falling == 1 ? last : -last;
        }
        return next;
    }

    /**
     * Returns a bit for each of up to 64 samples, set if the one before it is a reversal. Gathering the steps' sign
     * bits needs no branch on the direction, which cannot be predicted, and summing their sizes finds bad samples
     * without a second pass.
     */
    private long findTurns(double[] signal, int from, int length) {
        long falls = falling;
        double previous = last;
        double total = 0;
        for (int i = from; i < from + length; i++) {
            long step = Double.doubleToRawLongBits(signal[i] - previous);
            previous = signal[i];
            total += Math.abs(previous);
            falls = 2 * falls + (step << 1 == 0 ? falls & 1 : step >>> 63);
        }
        if (!(total <= LARGEST)) {
            check(signal, from, from + length);
        }
        long inOrder = Long.reverse(falls) >>> (Long.SIZE - length);
        long turns = (inOrder ^ (inOrder << 1 | falling)) & (-1L >>> (Long.SIZE - length));
        falling = (int) (falls & 1);
        return turns;
    }

    /** Stacks the reversals that the bits mark, the first with the given sign, and reports the ranges they close. */
    private void push(double[] signal, int from, long turns, double firstSign, CycleSink sink) {
        if (size + Long.bitCount(turns) > stack.length) {
            stack = Arrays.copyOf(stack, 2 * (size + Long.bitCount(turns)));
            indices = Arrays.copyOf(indices, stack.length);
        }
        double[] s = stack;
        long[] at = indices;
        int n = size;
        double sign = firstSign;
        for (long left = turns; left != 0; left &= left - 1) {
            int k = Long.numberOfTrailingZeros(left);
            double value = sign * (k == 0 ? last : signal[from + k - 1]);
            while (n >= 2 && value >= s[n - 2] && !(repeated && (n == 2 || s[n - 1] > s[n - 3]))) {
                // Adding zero turns a mean of −0 into 0.
                double mean = sign * (s[n - 2] - s[n - 1]) * 0.5 + 0.0;
                sink.cycle(s[n - 2] + s[n - 1], mean, n == 2 ? 0.5 : 1, at[n - 2], at[n - 1]);
                if (n == 2) {
                    s[0] = s[1];
                    at[0] = at[1];
                    n = 1;
                } else {
                    n -= 2;
                }
            }
            s[n] = value;
            at[n++] = samples + k - 1;
            sign = -sign;
        }
        size = n;
    }

    /** Counts the residue from its highest peak round to that peak again, inside a range that nothing closes. */
    private void closeLoop(double[] residue, long[] at, CycleSink sink) {
        int n = residue.length;
        int highest = 0;
        for (int i = 1; i < n; i++) {
            highest = residue[i] > residue[highest] ? i : highest;
        }
        double[] loop = new double[n + 3];
        long[] places = new long[n + 3];
        for (int i = 0; i <= n; i++) {
            loop[i + 1] = residue[(highest + i) % n];
            places[i + 1] = at[(highest + i) % n];
        }
        loop[0] = -LARGEST;
        loop[n + 2] = -LARGEST;
        CycleSink placed = (range, mean, count, start, end) ->
                sink.cycle(range, mean, count, places[(int) start], places[(int) end]);
        new CycleCounter(true).add(loop, 0, loop.length, placed);
    }
}
