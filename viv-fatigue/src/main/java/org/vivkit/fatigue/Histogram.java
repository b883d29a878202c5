package org.vivkit.fatigue;

import java.util.Arrays;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;

/**
 * Cycles in bins of range and of mean, for tables and plots; take damage from the {@link Cycles}, which are exact. A
 * bin holds its lower edge, and the last holds its upper edge too. Immutable.
 */
public final class Histogram {
    /** The most bins that a histogram may have, those of range times those of mean. */
    public static final int MAX_BINS = 1_000_000;

    private final double[] rangeEdges;
    private final double[] meanEdges;
    private final double[][] counts;

    Histogram(Cycles cycles, double[] rangeEdges, double[] meanEdges) {
        Check.between("number of bins", (rangeEdges.length - 1.0) * (meanEdges.length - 1), 1, MAX_BINS, "");
        this.rangeEdges = rangeEdges;
        this.meanEdges = meanEdges;
        counts = new double[rangeEdges.length - 1][meanEdges.length - 1];
        for (Cycle cycle : cycles) {
            Check.between("range", cycle.range(), rangeEdges[0], rangeEdges[rangeEdges.length - 1], "");
            counts[Linear.interval(rangeEdges, cycle.range())][Linear.interval(meanEdges, cycle.mean())] +=
                    cycle.count();
        }
    }

    /** Returns equal bins whose last edge is exactly the highest value, whatever the rounding. */
    static double[] edges(String quantity, double lowest, double highest, int bins) {
        double[] edges = new double[Check.count("number of " + quantity + " bins", bins, 1, MAX_BINS) + 1];
        Arrays.setAll(edges, i -> i == bins ? highest : lowest + (highest - lowest) * i / bins);
        return edges;
    }

    /** Returns the edges of the bins of range, one more than there are bins. */
    public double[] rangeEdges() {
        return rangeEdges.clone();
    }

    /** Returns the edges of the bins of mean, one more than there are bins. */
    public double[] meanEdges() {
        return meanEdges.clone();
    }

    /** Returns the cycles in each bin of range, whatever their means. */
    public double[] counts() {
        return Arrays.stream(counts)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
    }

    /** Returns the cycles by the bin of range and then the bin of mean. */
    public double[][] matrix() {
        return Arrays.stream(counts).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public String toString() {
        return "Histogram[" + counts.length + " by " + counts[0].length + " bins, ranges up to "
                + Text.of(rangeEdges[counts.length]) + "]";
    }
}
