package org.vivkit.core.response;

import java.util.List;
import org.vivkit.core.internal.Check;

/**
 * Cross-flow bending at discrete frequencies, as the frequency-domain methods give it.
 *
 * @param sharing whether the components act at once or in turn
 * @param components the frequencies; none if nothing is excited
 * @param timeSharingZones under time sharing, the number of parts of the riser, far from each other, that each have
 *     the whole time to share out; the shares add up to at most this
 */
public record Harmonics(Sharing sharing, List<Harmonic> components, int timeSharingZones) implements Bending {
    /**
     * Copies the list.
     *
     * @since 0.2.0
     */
    public Harmonics {
        components = List.copyOf(components);
        Check.count("number of time-sharing zones", timeSharingZones, 1, Math.max(1, components.size()));
    }

    /** Creates the bending of components that share the whole riser. */
    public Harmonics(Sharing sharing, List<Harmonic> components) {
        this(sharing, components, 1);
    }

    /**
     * Returns the number of parts of the riser that each have the whole time to share out.
     *
     * @since 0.2.0
     */
    @Override
    public int timeSharingZones() {
        return timeSharingZones;
    }
}
