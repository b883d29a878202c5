package org.vivkit.signal.filter;

import java.util.Arrays;
import java.util.List;
import org.vivkit.core.internal.Check;

/** Filters forwards and then backwards, with the ends treated as in SciPy's {@code sosfiltfilt}. */
final class ZeroPhase {
    private static final int CHUNK = 2048;

    private ZeroPhase() {}

    /**
     * Returns the filtered samples. Each end is extended by {@code pad} samples, turned half a turn about the end. Each
     * pass starts in the steady state of its first value, which is done by filtering the difference from that value.
     */
    static double[] filter(List<Biquad> sections, boolean passesMean, double[] x, int pad) {
        int n = x.length;
        double level = 2 * x[0] - x[pad];
        double[] head = new double[pad];
        double[] tail = new double[pad];
        Arrays.setAll(head, i -> 2 * x[0] - x[pad - i] - level);
        Arrays.setAll(tail, i -> 2 * x[n - 1] - x[n - 2 - i] - level);
        double[] chunk = new double[CHUNK];
        double[] y = x.clone();

        var forwards = new Cascade(sections);
        forwards.run(head, pad);
        for (int from = 0; from < n; from += CHUNK) {
            int count = Math.min(CHUNK, n - from);
            for (int i = 0; i < count; i++) {
                chunk[i] = y[from + i] - level;
            }
            forwards.run(chunk, count);
            System.arraycopy(chunk, 0, y, from, count);
        }
        forwards.run(tail, pad);
        Check.notInterrupted();

        double end = tail[pad - 1];
        double restored = passesMean ? level + end : 0;
        var backwards = new Cascade(sections);
        Arrays.setAll(head, i -> tail[pad - 1 - i] - end);
        backwards.run(head, pad);
        for (int last = n - 1; last >= 0; last -= CHUNK) {
            int count = Math.min(CHUNK, last + 1);
            for (int i = 0; i < count; i++) {
                chunk[i] = y[last - i] - end;
            }
            backwards.run(chunk, count);
            for (int i = 0; i < count; i++) {
                y[last - i] = chunk[i] + restored;
            }
        }
        return y;
    }
}
