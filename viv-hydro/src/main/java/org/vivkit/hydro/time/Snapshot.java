package org.vivkit.hydro.time;

import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;

/**
 * The riser's shape at one instant.
 *
 * @param time s
 * @param inLine displacement, with its mean, m
 * @param crossFlow displacement, with its mean, m
 */
public record Snapshot(double time, Profile inLine, Profile crossFlow) {
    @Override
    public String toString() {
        return "Snapshot[" + Text.of(time) + " s]";
    }
}
