package org.vivkit.io.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds the numbers, such as -999, that stand for missing samples. It keeps only a column's few outermost values. */
final class Markers {
    /** The most markers at either end of the values. */
    private static final int MOST = 3;

    private static final int FEWEST_OTHERS = 3;
    private static final double HUGE = 1e19;

    /** The ends of the ranges of whole numbers of 16, 24 and 32 bits. */
    private static final String FULL_SCALE = "3276[678]|6553[456]|838860[78]|1677721[56]|214748364[678]|429496729[456]";

    /** Sizes that little but a marker has. */
    private static final Pattern USUAL =
            Pattern.compile("9{3,}(?:\\.9+|\\.25)?|[678]9{3,}|9{3,}[78]|8{4,}|7{4,}|" + FULL_SCALE);

    /** Digits that a marker has wherever its point stands, but that a sample may have too. */
    private static final Pattern LIKELY =
            Pattern.compile("99+|[1-8]999+|999+\\d|(\\d)\\1{3,}|888|777|12[78]|255|204[78]|409[56]|" + FULL_SCALE);

    private final End lows = new End();

    /** Holds the values with their signs changed. */
    private final End highs = new End();

    private int count;

    /** The lowest different values in rising order, and how often each was seen. */
    private static final class End {
        private static final int KEPT = MOST + 2;

        final double[] values = new double[KEPT];
        final int[] counts = new int[KEPT];
        double limit = Double.POSITIVE_INFINITY;

        End() {
            Arrays.fill(values, limit);
        }

        void add(double value) {
            if (value > limit) {
                return;
            }
            int at = 0;
            while (values[at] < value) {
                at++;
            }
            if (values[at] != value) {
                for (int i = KEPT - 1; i > at; i--) {
                    values[i] = values[i - 1];
                    counts[i] = counts[i - 1];
                }
                values[at] = value;
                counts[at] = 0;
                limit = values[KEPT - 1];
            }
            counts[at]++;
        }
    }

    /**
     * What was found.
     *
     * @param low the least value that is a sample
     * @param high the largest
     * @param marks those beyond them
     * @param doubt a value that is kept, though it lies far out
     */
    record Found(double low, double high, List<Double> marks, OptionalDouble doubt) {
        static final Found NONE =
                new Found(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of(), OptionalDouble.empty());
    }

    static Markers of(double[] values) {
        var markers = new Markers();
        Arrays.stream(values).forEach(markers::add);
        return markers;
    }

    /** Takes a finite number, or NaN for none. */
    void add(double value) {
        if (value > lows.limit && -value > highs.limit) {
            count++;
        } else if (!Double.isNaN(value)) {
            count++;
            lows.add(value);
            highs.add(-value);
        }
    }

    /** Returns how many numbers there were. */
    int count() {
        return count;
    }

    /** Takes as many values off the two ends as look like markers and stand apart from those that are left. */
    Found find() {
        var seen = new TreeMap<Double, Integer>();
        for (int i = 0; i < End.KEPT && lows.counts[i] > 0; i++) {
            seen.put(lows.values[i] + 0.0, lows.counts[i]);
            seen.put(0.0 - highs.values[i], highs.counts[i]);
        }
        double[] values = seen.keySet().stream().mapToDouble(value -> value).toArray();
        if (values.length == 1 && isUsual(values[0]) && (values[0] < 0 || values[0] >= HUGE)) {
            return new Found(
                    Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, List.of(values[0]), OptionalDouble.empty());
        }
        for (int taken = Math.min(2 * MOST, values.length - 1); taken > 0; taken--) {
            for (int below = Math.max(0, taken - MOST); below <= Math.min(taken, MOST); below++) {
                Rest rest = rest(values, below, values.length - 1 - (taken - below), seen);
                List<Double> marks = seen.keySet().stream().filter(rest::lacks).toList();
                if (marks.stream().allMatch(rest::isMarker)) {
                    return new Found(rest.low(), rest.high(), marks, OptionalDouble.empty());
                }
            }
        }
        return new Found(Found.NONE.low(), Found.NONE.high(), Found.NONE.marks(), doubt(values, seen));
    }

    private OptionalDouble doubt(double[] values, Map<Double, Integer> seen) {
        int last = values.length - 1;
        for (int ends = 1; ends <= 3 && last > FEWEST_OTHERS; ends++) {
            Rest rest = rest(values, ends % 2, last - ends / 2, seen);
            OptionalDouble far = Arrays.stream(values)
                    .filter(value -> rest.lacks(value) && rest.isFar(value))
                    .findFirst();
            if (far.isPresent()) {
                return far;
            }
        }
        return OptionalDouble.empty();
    }

    private Rest rest(double[] values, int first, int last, Map<Double, Integer> seen) {
        int outside = seen.entrySet().stream()
                .filter(entry -> entry.getKey() < values[first] || entry.getKey() > values[last])
                .mapToInt(entry -> entry.getValue())
                .sum();
        return new Rest(values[first], values[last], count - outside, last - first + 1 >= FEWEST_OTHERS);
    }

    /** The values that would be left, which are varied if enough of them differ. */
    private record Rest(double low, double high, int count, boolean varied) {
        boolean lacks(double value) {
            return value < low || value > high;
        }

        /** Returns how far outside a value lies, in spans of the others. A span takes in zero, or is ten ranges. */
        double distance(double value) {
            double span = Math.max(0, high) - Math.min(0, low);
            return Math.max(low - value, value - high)
                    / (count > 8 && varied ? Math.min(span, 10 * (high - low)) : span);
        }

        boolean isMarker(double value) {
            if (isUsual(value)) {
                return distance(value) > 1 && (value < 0 || count >= FEWEST_OTHERS || value >= HUGE);
            }
            boolean round = Math.abs(value) >= 1e4 && digits(value).length() == 1;
            return varied && distance(value) > (isLikely(value) ? 5 : round ? 50 : Double.POSITIVE_INFINITY);
        }

        boolean isFar(double value) {
            boolean nines = Math.abs(value) > 9 && digits(value).matches("99+");
            return distance(value) > (isUsual(value) || nines ? 0.25 : isLikely(value) || value == 0 ? 1 : 10);
        }
    }

    private static boolean isUsual(double value) {
        return Math.abs(value) >= HUGE
                || USUAL.matcher(written(value).toPlainString()).matches();
    }

    private static boolean isLikely(double value) {
        return LIKELY.matcher(digits(value)).matches();
    }

    private static String digits(double value) {
        return written(value).unscaledValue().toString();
    }

    /** A marker that was kept in single precision has lost its last digits. */
    private static BigDecimal written(double value) {
        double size = Math.abs(value);
        boolean single = size == (float) size && size != Math.rint(size);
        return BigDecimal.valueOf(size).round(new MathContext(single ? 7 : 15)).stripTrailingZeros();
    }
}
