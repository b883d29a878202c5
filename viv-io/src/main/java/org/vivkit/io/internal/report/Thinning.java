package org.vivkit.io.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Fewer points that draw the same line. */
final class Thinning {
    private Thinning() {}

    /** Returns the indices to keep: the ends, and of each run of points the lowest, the highest and the first gap. */
    static int[] keep(double[] values, int runs) {
        if (values.length <= 2 * runs) {
            return IntStream.range(0, values.length).toArray();
        }
        IntStream.Builder kept = IntStream.builder().add(0).add(values.length - 1);
        for (long run = 0; run < runs; run++) {
            int from = (int) (run * values.length / runs);
            int to = (int) ((run + 1) * values.length / runs);
            int low = from;
            int high = from;
            int gap = from;
            for (int i = to - 1; i >= from; i--) {
                if (Double.isFinite(values[i])) {
                    low = Double.isFinite(values[low]) && values[low] <= values[i] ? low : i;
                    high = Double.isFinite(values[high]) && values[high] >= values[i] ? high : i;
                } else {
                    gap = i;
                }
            }
            kept.add(low).add(high).add(Double.isFinite(values[gap]) ? low : gap);
        }
        return kept.build().sorted().distinct().toArray();
    }

    /** Returns the values at some indices, to the seven digits that are enough for a chart. */
    static double[] pick(double[] values, int[] indices) {
        var digits = new MathContext(7);
        return Arrays.stream(indices)
                .mapToDouble(i -> Double.isFinite(values[i])
                        ? BigDecimal.valueOf(values[i]).round(digits).doubleValue()
                        : Double.NaN)
                .toArray();
    }

    static double[] all(double[] values) {
        return pick(values, IntStream.range(0, values.length).toArray());
    }
}
