package org.vivkit.benchmarks;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.internal.Text;

/**
 * A figure worked out from a suite's results, and the bounds that it should keep.
 *
 * @param label what the figure is
 * @param figure how it follows from the results
 * @param min the least that meets the target
 * @param max the most that meets the target
 */
public record Target(String label, ToDoubleFunction<Results> figure, double min, double max) {
    /** Returns any figure, without bounds. */
    public static Target of(String label, ToDoubleFunction<Results> figure) {
        return new Target(label, figure, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns how many times as fast as a baseline a benchmark is. */
    public static Target speed(String benchmark, String baseline) {
        return of("speed of " + benchmark + " / " + baseline, r -> r.seconds(baseline) / r.seconds(benchmark));
    }

    /** Returns how many times as long as a baseline a benchmark takes. */
    public static Target time(String benchmark, String baseline) {
        return of("time of " + benchmark + " / " + baseline, r -> r.seconds(benchmark) / r.seconds(baseline));
    }

    /** Returns the bytes that one call of a JMH benchmark allocates. */
    public static Target allocation(String benchmark) {
        return of("bytes allocated by " + benchmark, r -> r.bytes(benchmark));
    }

    /** Returns the target with a lower bound. */
    public Target atLeast(double bound) {
        return new Target(label, figure, bound, max);
    }

    /** Returns the target with an upper bound. */
    public Target atMost(double bound) {
        return new Target(label, figure, min, bound);
    }

    /** Returns the cells of a row of the report: label, figure, bounds and verdict. */
    List<String> row(Results results) {
        double value = figure.applyAsDouble(results);
        var bounds = new StringJoiner(", ");
        if (Double.isFinite(min)) {
            bounds.add("at least " + Text.of(min));
        }
        if (Double.isFinite(max)) {
            bounds.add("at most " + Text.of(max));
        }
        String verdict = value >= min && value <= max ? "met" : "MISSED";
        return List.of(label, Text.of(value), bounds.toString(), bounds.length() == 0 ? "" : verdict);
    }
}
