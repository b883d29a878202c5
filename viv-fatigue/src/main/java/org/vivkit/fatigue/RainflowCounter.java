package org.vivkit.fatigue;

import org.vivkit.core.InputException;
import org.vivkit.signal.internal.cycles.CycleCounter;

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
    private final CycleCounter kernel;

    RainflowCounter(CycleCounter kernel) {
        this.kernel = kernel;
    }

    /**
     * Takes the next samples and returns the cycles that they settle. Indices count from the record's first sample.
     *
     * @throws InputException if a sample is not finite; none of the piece is then taken, and the counter can go on
     */
    public Cycles add(double... samples) {
        kernel.check(samples, 0, samples.length);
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

    @Override
    public String toString() {
        return "RainflowCounter[" + kernel.samples() + " samples, " + kernel.held() + " reversals held]";
    }
}
