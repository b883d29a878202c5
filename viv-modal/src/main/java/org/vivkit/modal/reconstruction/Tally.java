package org.vivkit.modal.reconstruction;

import org.vivkit.signal.internal.cycles.CycleCounter;
import org.vivkit.signal.internal.cycles.CycleSink;

/** Counts the rainflow cycles of smooth histories, with each peak placed between its samples. For one thread. */
final class Tally {
    private double[] reversals = {};
    private int[] turns = {};

    /** Reports the cycles of one history, with the residue as half cycles. */
    void count(double[] history, CycleSink sink) {
        if (turns.length < history.length) {
            turns = new int[history.length];
            reversals = new double[history.length];
        }
        // Without a branch, because the turns of a vibration are too many to predict.
        int found = 1;
        turns[0] = 0;
        long before = Double.doubleToRawLongBits(history[1] - history[0]);
        for (int i = 1; i < history.length - 1; i++) {
            long after = Double.doubleToRawLongBits(history[i + 1] - history[i]);
            turns[found] = i;
            found += (int) ((before ^ after) >>> 63);
            before = after;
        }
        turns[found++] = history.length - 1;
        for (int i = 0; i < found; i++) {
            reversals[i] = Extent.peak(history, turns[i]);
        }
        var counter = new CycleCounter(false);
        counter.add(reversals, 0, found, sink);
        counter.remaining(sink);
    }
}
