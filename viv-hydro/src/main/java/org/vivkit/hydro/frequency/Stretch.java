package org.vivkit.hydro.frequency;

import org.vivkit.core.internal.Text;

/**
 * A stretch of the riser.
 *
 * @param bottom z of its lower end, m
 * @param top z of its upper end, m
 */
public record Stretch(double bottom, double top) {
    /** Returns the length, m. */
    public double length() {
        return top - bottom;
    }

    @Override
    public String toString() {
        return Text.of(bottom) + " to " + Text.of(top) + " m";
    }
}
