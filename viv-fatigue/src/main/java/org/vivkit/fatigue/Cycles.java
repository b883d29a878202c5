package org.vivkit.fatigue;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.SnCurve;
import org.vivkit.signal.internal.cycles.CycleSink;

/** Rainflow cycles in the order in which they were counted. Immutable. */
public final class Cycles implements Iterable<Cycle> {
    private final double[] ranges;
    private final double[] means;
    private final double[] counts;
    private final long[] starts;
    private final long[] ends;

    private Cycles(double[] ranges, double[] means, double[] counts, long[] starts, long[] ends) {
        this.ranges = ranges;
        this.means = means;
        this.counts = counts;
        this.starts = starts;
        this.ends = ends;
    }

    /** Returns each cycle and half cycle. */
    public List<Cycle> toList() {
        return new AbstractList<>() {
            @Override
            public Cycle get(int i) {
                return new Cycle(ranges[i], means[i], counts[i], starts[i], ends[i]);
            }

            @Override
            public int size() {
                return ranges.length;
            }
        };
    }

    @Override
    public Iterator<Cycle> iterator() {
        return toList().iterator();
    }

    /** Returns the number of cycles, with each half cycle as 0.5. */
    public double count() {
        return Arrays.stream(counts).sum();
    }

    /** Returns the largest range; 0 without cycles. */
    public double maxRange() {
        return Arrays.stream(ranges).max().orElse(0);
    }

    /** Returns the cycles of the samples times a factor above zero, such as 10⁶ from MPa to Pa, or an SCF. */
    public Cycles scaled(double factor) {
        Check.positive("factor", factor, "");
        return new Cycles(
                times("scaled range", ranges, factor), times("scaled mean", means, factor), counts, starts, ends);
    }

    /** Returns Miner's sum Σ n / N, for samples that were stresses in Pa. The means have no effect. */
    public double damage(SnCurve curve) {
        var miner = new Miner(curve);
        double damage = 0;
        for (int i = 0; i < ranges.length; i++) {
            damage += counts[i] * miner.cycle(ranges[i]);
        }
        return Miner.finite(damage);
    }

    /** Returns (Σ n rᵐ / Σ n)^(1/m), the constant range that does this damage in as many cycles; 0 without cycles. */
    public double equivalentRange(double m) {
        return equivalentRange(m, ranges.length == 0 ? 1 : count());
    }

    /**
     * Returns (Σ n rᵐ / cycles)^(1/m), the constant range that does this damage in a given number of cycles. With the
     * record's duration in s as that number it is the 1 Hz damage-equivalent load.
     *
     * @param m the slope of the S-N curve, at least 1
     */
    public double equivalentRange(double m, double cycles) {
        Check.require(m >= 1 && Double.isFinite(m), "S-N slope m", m, "", "finite and at least 1");
        Check.positive("number of cycles", cycles, "");
        double largest = maxRange();
        double sum = 0;
        for (int i = 0; i < ranges.length; i++) {
            sum += counts[i] * Math.pow(ranges[i] / largest, m);
        }
        return Check.finite("equivalent range", largest * Math.pow(sum / cycles, 1 / m), "");
    }

    /** Returns the counts in exactly that many equal bins of range, from zero to the largest. */
    public Histogram histogram(int bins) {
        return histogram(bins, 1);
    }

    /** Returns the counts by range and by mean, the rainflow matrix. The means' bins span the means that occur. */
    public Histogram histogram(int rangeBins, int meanBins) {
        return new Histogram(this, Histogram.edges("range", 0, maxRange(), rangeBins), meanEdges(meanBins));
    }

    /**
     * Returns the counts between rising edges of range, so that several records can have the same bins.
     *
     * @throws InputException if a range lies outside the edges
     */
    public Histogram histogram(double[] rangeEdges) {
        Check.require(rangeEdges.length >= 2, "number of bin edges", rangeEdges.length, "", "at least 2");
        return new Histogram(this, Check.risingCopy("bin edge", rangeEdges, ""), meanEdges(1));
    }

    private double[] meanEdges(int bins) {
        return Histogram.edges(
                "mean",
                Arrays.stream(means).min().orElse(0),
                Arrays.stream(means).max().orElse(0),
                bins);
    }

    private static double[] times(String quantity, double[] values, double factor) {
        return Check.allFinite(
                quantity, Arrays.stream(values).map(value -> value * factor).toArray());
    }

    @Override
    public String toString() {
        return "Cycles[" + Text.exact(count()) + ", largest range " + Text.of(maxRange()) + "]";
    }

    /** Keeps the kernel's cycles in flat arrays. */
    static final class Collector implements CycleSink {
        private Cycles store = new Cycles(new double[0], new double[0], new double[0], new long[0], new long[0]);
        private int size;

        @Override
        public void cycle(double range, double mean, double count, long start, long end) {
            if (size == store.ranges.length) {
                store = resized(size + size / 2 + 8);
            }
            store.ranges[size] = range;
            store.means[size] = mean;
            store.counts[size] = count;
            store.starts[size] = start;
            store.ends[size++] = end;
        }

        Cycles toCycles() {
            return resized(size);
        }

        private Cycles resized(int length) {
            return new Cycles(
                    Arrays.copyOf(store.ranges, length),
                    Arrays.copyOf(store.means, length),
                    Arrays.copyOf(store.counts, length),
                    Arrays.copyOf(store.starts, length),
                    Arrays.copyOf(store.ends, length));
        }
    }
}
