package org.vivkit.modal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.internal.Check;

/** The columns of one mode as another program gives them, scaled to a largest displacement of 1. A workspace. */
final class ModeTable {
    /** Where the shape turns by less than this part of its mean turn, rounding hides the curvature. */
    private static final double STRAIGHT = 0.3;

    /** Turns are measured between nodes about this many to a half wave, since finer differences drown in rounding. */
    private static final int STEPS = 8;

    final double[] z;
    final double[] shape;
    final double[] slopes;
    final double[] curvatures;

    ModeTable(double[] z, double[] shape, double[] slopes, double[] curvatures) {
        this.z = z;
        Stream.of(shape, slopes, curvatures).forEach(values -> Check.length("the mode", values.length, z.length));
        double largest = Arrays.stream(Check.finiteCopy("shape", shape))
                .map(Math::abs)
                .max()
                .orElseThrow();
        Check.positive("largest displacement", largest, "");
        this.shape = scaled("shape", shape, largest);
        this.slopes = scaled("slope", slopes, largest);
        this.curvatures = scaled("curvature", curvatures, largest);
    }

    private static double[] scaled(String quantity, double[] values, double largest) {
        return Check.allFinite(
                quantity, Arrays.stream(values).map(value -> value / largest).toArray());
    }

    boolean hasSlopes() {
        return Arrays.stream(slopes).anyMatch(value -> value != 0);
    }

    void changeSign(int node) {
        shape[node] = -shape[node];
        slopes[node] = -slopes[node];
        curvatures[node] = -curvatures[node];
    }

    /** Returns the number of nodes over which a turn is measured: enough to stand out from rounding. */
    int stride() {
        long crossings = IntStream.range(1, z.length)
                .filter(i -> shape[i - 1] * shape[i] < 0)
                .count();
        return (int) Math.max(1, z.length / (STEPS * (crossings + 1)));
    }

    /**
     * Returns the median, along the mode, of the turn that the curvatures give over the turn between the shape's
     * chords; NaN if the shape is straight. It is 1 where the two agree, and goes as the square of the length.
     */
    double curvatureRatio(int stride) {
        int count = (z.length - 1) / stride - 1;
        double[] turns = new double[count];
        Arrays.setAll(turns, k -> chord((k + 1) * stride, (k + 2) * stride) - chord(k * stride, (k + 1) * stride));
        double least = STRAIGHT
                * median(Arrays.stream(turns)
                        .map(Math::abs)
                        .filter(turn -> turn > 0)
                        .toArray());
        return median(IntStream.range(0, count)
                .filter(k -> Math.abs(turns[k]) > least)
                .mapToDouble(k -> Math.abs(turnByCurvature((k + 1) * stride, stride) / turns[k]))
                .toArray());
    }

    /** Returns ∫ curvature times the hat over three nodes, by Numerov's weights. */
    private double turnByCurvature(int middle, int stride) {
        double sum = 0;
        for (int i = middle - stride + 1; i < middle + stride; i++) {
            double foot = z[i < middle ? middle - stride : middle + stride];
            sum += (z[i] - foot)
                    / (z[middle] - foot)
                    * ((z[i] - z[i - 1]) * (5 * curvatures[i] + curvatures[i - 1])
                            + (z[i + 1] - z[i]) * (5 * curvatures[i] + curvatures[i + 1]))
                    / 12;
        }
        return sum;
    }

    /** Returns ∫ |slope| dz over the shape's own rise and fall. */
    double slopeRatio() {
        double travel = IntStream.range(1, z.length)
                .mapToDouble(i -> Math.abs(shape[i] - shape[i - 1]))
                .sum();
        return size(slopes) / travel;
    }

    /** Returns ∫ |values| dz. */
    double size(double[] values) {
        return IntStream.range(1, z.length)
                .mapToDouble(i -> (Math.abs(values[i - 1]) + Math.abs(values[i])) / 2 * (z[i] - z[i - 1]))
                .sum();
    }

    double chord(int from, int to) {
        return (shape[to] - shape[from]) / (z[to] - z[from]);
    }

    /** Returns the median of those values that are numbers; NaN if there is none. */
    static double median(double[] values) {
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
