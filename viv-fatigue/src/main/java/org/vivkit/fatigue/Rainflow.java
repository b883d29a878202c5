package org.vivkit.fatigue;

import org.vivkit.core.internal.Samples;
import org.vivkit.core.riser.SnCurve;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.cycles.CycleCounter;
import org.vivkit.signal.internal.cycles.CycleSink;

/**
 * Exact rainflow counting by ASTM E1049, without binning or a threshold. The constants are the two rules for the
 * residue, the reversals that are still open when the record ends.
 *
 * <pre>{@code
 * Cycles cycles = Rainflow.HALF_CYCLES.count(-2, 1, -3, 5, -1, 3, -4, 4, -2);
 * double damage = Rainflow.HALF_CYCLES.damage(stress, DnvC203Edition2014.D.inAir());
 * }</pre>
 *
 * <p>The first and last samples are reversals. A sample that is NaN or larger than 10³⁰⁰ in size is refused with its
 * index. An empty or flat record has no cycles.
 */
public enum Rainflow {
    /** Each range that does not close is half a cycle (section 5.4.4). The usual rule for a single record. */
    HALF_CYCLES,

    /** The record is one block of a history that repeats, so every cycle closes (section 5.4.5). */
    REPEATED;

    /** Returns the cycles of samples in any unit. */
    public Cycles count(double... samples) {
        var cycles = new Cycles.Collector();
        scan(samples, cycles);
        return cycles.toCycles();
    }

    /** Returns the cycles of a series in any unit. */
    public Cycles count(TimeSeries series) {
        return count(Samples.view(series));
    }

    /** Returns Miner's sum for stresses in Pa. It keeps no cycles, so it is faster than counting them first. */
    public double damage(double[] stress, SnCurve curve) {
        var sum = new DamageSum(new Miner(curve));
        scan(stress, sum);
        return Miner.finite(sum.damage);
    }

    /** Returns Miner's sum for a series of stress in Pa. */
    public double damage(TimeSeries stress, SnCurve curve) {
        return damage(Samples.view(stress), curve);
    }

    /** Returns Miner's sum for a year of 365.25 days like this series of stress in Pa. */
    public double damagePerYear(TimeSeries stress, SnCurve curve) {
        return Miner.perYear(damage(stress, curve) / stress.duration());
    }

    /**
     * Returns the most damaged point of a pipe bent in two planes. At an angle θ from x towards y the stress is
     * x cos θ + y sin θ. The opposite point has the same damage, so θ is under π.
     *
     * @param x the bending stress at θ = 0, Pa
     * @param y the bending stress at θ = π/2, at the same times, Pa
     */
    public WorstPoint worstPoint(TimeSeries x, TimeSeries y, SnCurve curve) {
        return WorstPoint.find(this, x, y, x.map(stress -> 0), curve, Math.PI);
    }

    /** Returns the most damaged point when an axial stress in Pa adds to the bending, at an angle under 2π. */
    public WorstPoint worstPoint(TimeSeries x, TimeSeries y, TimeSeries axial, SnCurve curve) {
        return WorstPoint.find(this, x, y, axial, curve, 2 * Math.PI);
    }

    /** Returns a new counter for a record that arrives in pieces. */
    public RainflowCounter counter() {
        return new RainflowCounter(new CycleCounter(this == REPEATED));
    }

    private void scan(double[] samples, CycleSink sink) {
        var kernel = new CycleCounter(this == REPEATED);
        kernel.add(samples, 0, samples.length, sink);
        kernel.remaining(sink);
    }

    private static final class DamageSum implements CycleSink {
        private final Miner miner;
        private double damage;

        DamageSum(Miner miner) {
            this.miner = miner;
        }

        @Override
        public void cycle(double range, double mean, double count, long start, long end) {
            damage += count * miner.cycle(range);
        }
    }
}
