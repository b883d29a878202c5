package org.vivkit.core.series;

import org.vivkit.core.internal.Check;

/**
 * Consecutive samples.
 *
 * @param from the index of the first
 * @param to the index after the last
 */
public record Span(int from, int to) {
    /** Checks that there is at least one sample. */
    public Span {
        Check.count("first index", from, 0, Integer.MAX_VALUE - 1);
        Check.count("end index", to, from + 1, Integer.MAX_VALUE);
    }

    /** Returns the number of samples. */
    public int size() {
        return to - from;
    }

    @Override
    public String toString() {
        return size() == 1 ? "index " + from : "indices " + from + " to " + (to - 1);
    }
}
