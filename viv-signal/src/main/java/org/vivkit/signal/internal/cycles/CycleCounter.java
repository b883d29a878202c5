package org.vivkit.signal.internal.cycles;

import java.util.Arrays;

/**
 * Streaming rainflow counting by ASTM E1049, which keeps only the reversals that have not closed. Samples must be
 * finite; the caller checks them.
 *
 * <p>The stack holds peaks as they are and troughs negated. A range is then the sum of two neighbours, and one range
 * reaches another if a value is at least the one two before it, so no comparison depends on rounding.
 */
public final class CycleCounter {
    private final boolean repeated;
    private final int[] turns;
    private double[] stack = new double[16];
    private long[] indices = new long[16];
    private int size;
    private long samples;
    private double last;

    /** 1 while the signal falls and 0 while it rises. */
    private int falling;

    /**
     * Creates a counter.
     *
     * @param repeated whether the record is one block of a repeating history, rather than leaving half cycles
     * @param workspace of any length from 1, which is how many samples are scanned at a time; counters on one thread
     *     may share it
     */
    public CycleCounter(boolean repeated, int[] workspace) {
        this.repeated = repeated;
        this.turns = workspace;
    }

    /** Returns the number of samples so far. */
    public long samples() {
        return samples;
    }

    /** Returns the number of reversals held. */
    public int held() {
        return size;
    }

    /** Takes the next samples, from an index up to but without another, and reports the cycles that they close. */
    public void add(double[] signal, int from, int to, CycleSink sink) {
        int next = size == 0 ? start(signal, from, to, sink) : from;
        while (next < to) {
            int end = next + Math.min(turns.length, to - next);
            double sign = falling == 0 ? 1 : -1;
            long offset = samples - next - 1;
            int found = findTurns(signal, next, end);
            for (int k = 0; k < found; k++) {
                int after = turns[k];
                push(sign * (after == next ? last : signal[after - 1]), sign, offset + after, sink);
                sign = -sign;
            }
            last = signal[end - 1];
            samples += end - next;
            next = end;
        }
    }

    /** Reports the cycles that remain if the record ends here. The counter is not changed, and can go on. */
    public void remaining(CycleSink sink) {
        if (size == 0) {
            return;
        }
        var copy = new CycleCounter(repeated, turns);
        copy.stack = stack.clone();
        copy.indices = indices.clone();
        copy.size = size;
        double sign = falling == 0 ? 1 : -1;
        copy.push(sign * last, sign, samples - 1, sink);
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
    private int start(double[] signal, int from, int to, CycleSink sink) {
        if (samples == 0 && from < to) {
            last = signal[from];
        }
        int next = from;
        while (next < to && signal[next] == last) {
            next++;
        }
        samples += next - from;
        if (next < to) {
            falling = signal[next] < last ? 1 : 0;
            double sign = falling == 1 ? 1 : -1;
            push(sign * last, sign, 0, sink);
        }
        return next;
    }

    /** Lists the samples that follow a reversal, without a branch on the direction, which cannot be predicted. */
    private int findTurns(double[] signal, int from, int to) {
        int[] list = turns;
        int found = 0;
        int direction = falling;
        double previous = last;
        for (int i = from; i < to; i++) {
            double step = signal[i] - previous;
            previous = signal[i];
            if (step != 0) {
                int now = (int) (Double.doubleToRawLongBits(step) >>> 63);
                list[found] = i;
                found += now ^ direction;
                direction = now;
            }
        }
        falling = direction;
        return found;
    }

    private void push(double value, double sign, long index, CycleSink sink) {
        double[] s = stack;
        int n = size;
        while (n >= 2 && value >= s[n - 2]) {
            if (repeated && (n == 2 || s[n - 1] > s[n - 3])) {
                break;
            }
            double mean = sign * (s[n - 2] - s[n - 1]) / 2;
            sink.cycle(s[n - 2] + s[n - 1], mean + 0.0, n == 2 ? 0.5 : 1, indices[n - 2], indices[n - 1]);
            if (n == 2) {
                s[0] = s[1];
                indices[0] = indices[1];
                n = 1;
            } else {
                n -= 2;
            }
        }
        if (n == s.length) {
            stack = Arrays.copyOf(s, 2 * n);
            indices = Arrays.copyOf(indices, 2 * n);
        }
        stack[n] = value;
        indices[n] = index;
        size = n + 1;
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
        loop[0] = Double.NEGATIVE_INFINITY;
        loop[n + 2] = Double.NEGATIVE_INFINITY;
        CycleSink placed = (range, mean, count, start, end) ->
                sink.cycle(range, mean, count, places[(int) start], places[(int) end]);
        new CycleCounter(true, turns).add(loop, 0, loop.length, placed);
    }
}
