package org.vivkit.benchmarks;

import java.util.Map;

/**
 * What a suite measured, by the benchmarks' names.
 *
 * @param times the median time of one call, s
 * @param allocations the bytes allocated in one call, for JMH benchmarks
 */
public record Results(Map<String, Double> times, Map<String, Double> allocations) {
    /** Returns the time of one call, s. */
    public double seconds(String benchmark) {
        return find(times, benchmark);
    }

    /** Returns the bytes allocated in one call. */
    public double bytes(String benchmark) {
        return find(allocations, benchmark);
    }

    private static double find(Map<String, Double> values, String benchmark) {
        Double value = values.get(benchmark);
        if (value == null) {
            throw new IllegalArgumentException("'" + benchmark + "' was not measured; there are " + values.keySet());
        }
        return value;
    }
}
