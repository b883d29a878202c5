package org.vivkit.signal.internal.cycles;

/** Takes rainflow cycles as they are found. */
@FunctionalInterface
public interface CycleSink {
    /** Takes a cycle (count 1) or a half cycle (count 0.5) between the reversals at two sample indices. */
    void cycle(double range, double mean, double count, long start, long end);
}
