package org.vivkit.io.internal.table;

import java.util.Arrays;
import java.util.Set;

/** Finds a number such as -999 that stands for a missing sample. */
final class Markers {
    private static final Set<Double> USUAL = Set.of(
            -999.0, -999.9, -999.25, -999.99, -9999.0, -9999.9, -99999.0, -999999.0, -32768.0, -32767.0, 999.0, 999.9,
            9999.0, 9999.9, 99999.0, 999999.0);
    private static final double HUGE = 1e30;
    private static final int FEWEST_OTHERS = 3;

    private Markers() {}

    /**
     * Returns a usual marker that lies further from all other values than they do from each other and from zero, or
     * else NaN.
     */
    static double find(double[] values) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (value < low) {
                low = value;
            }
            if (value > high) {
                high = value;
            }
        }
        return standsApart(low, values) ? low : standsApart(high, values) ? high : Double.NaN;
    }

    private static boolean standsApart(double mark, double[] values) {
        if (!USUAL.contains(mark) && !(Math.abs(mark) >= HUGE && Double.isFinite(mark))) {
            return false;
        }
        var others = Arrays.stream(values)
                .filter(value -> value != mark && !Double.isNaN(value))
                .summaryStatistics();
        double distance = mark < 0 ? others.getMin() - mark : mark - others.getMax();
        double spread = Math.max(0, others.getMax()) - Math.min(0, others.getMin());
        return others.getCount() == 0
                ? mark < 0
                : others.getCount() >= (mark < 0 ? 1 : FEWEST_OTHERS) && distance > spread;
    }
}
