package org.vivkit.fatigue;

import org.vivkit.core.InputException;
import org.vivkit.core.internal.Text;
import org.vivkit.signal.internal.cycles.CycleCounter;
import org.vivkit.signal.internal.cycles.CycleSink;

/**
 * Counts a record that arrives in pieces, and keeps only its residue. However the record is cut, the cycles from each
 * {@link #add} followed by the {@link #remaining} ones are exactly those of {@link Rainflow#count}, in the same order.
 * A counter changes as it is fed, and is for one thread.
 *
 * <pre>{@code
 * RainflowCounter counter = Rainflow.HALF_CYCLES.counter();
 * double damage = 0;
 * for (double[] piece : pieces) {
 *     damage += counter.add(piece).damage(curve);
 * }
 * damage += counter.remaining().damage(curve);
 * }</pre>
 */
public final class RainflowCounter {
    /** The samples that are checked and then counted while they are in the processor's cache. */
    private static final int BLOCK = 1024;

    /** The largest sample, so that no range or mean overflows. */
    private static final double LARGEST = 1e300;

    private final CycleCounter kernel;

    RainflowCounter(Rainflow rule) {
        kernel = new CycleCounter(rule == Rainflow.REPEATED, new int[BLOCK]);
    }

    /**
     * Takes the next samples and returns the cycles that they settle. Indices count from the record's first sample.
     *
     * @throws InputException if a sample is not finite; none of the piece is then taken, and the counter can go on
     */
    public Cycles add(double... samples) {
        check(samples, 0, samples.length);
        var cycles = new Cycles.Collector();
        kernel.add(samples, 0, samples.length, cycles);
        return cycles.toCycles();
    }

    /** Returns the cycles that the residue gives if the record ends here. Counting can go on afterwards. */
    public Cycles remaining() {
        var cycles = new Cycles.Collector();
        kernel.remaining(cycles);
        return cycles.toCycles();
    }

    /** Returns the number of samples taken so far. */
    public long samples() {
        return kernel.samples();
    }

    /** Counts the rest of a record, and its residue, with one trip to main memory. */
    void drain(double[] samples, CycleSink sink) {
        for (int from = 0; from < samples.length; ) {
            int to = from + Math.min(BLOCK, samples.length - from);
            check(samples, from, to);
            kernel.add(samples, from, to, sink);
            from = to;
        }
        kernel.remaining(sink);
    }

    private void check(double[] samples, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(Math.abs(samples[i]) <= LARGEST)) {
                long index = kernel.samples() + i - from;
                throw new InputException(
                        "sample",
                        "sample at index " + index + " is " + Text.exact(samples[i])
                                + "; it must be a finite number, at most " + Text.of(LARGEST) + " in size");
            }
        }
    }

    @Override
    public String toString() {
        return "RainflowCounter[" + kernel.samples() + " samples, " + kernel.held() + " reversals held]";
    }
}
