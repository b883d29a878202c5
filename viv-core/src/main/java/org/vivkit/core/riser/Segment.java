package org.vivkit.core.riser;

/**
 * A section in its place in the riser.
 *
 * @param section the cross-section
 * @param bottom z of the lower end, m
 * @param top z of the upper end, m
 */
public record Segment(Section section, double bottom, double top) {
    /** Returns the length, m. */
    public double length() {
        return top - bottom;
    }
}
