package org.vivkit.core.response;

import java.util.List;

/**
 * Cross-flow bending at discrete frequencies, as the frequency-domain methods give it.
 *
 * @param sharing whether the components act at once or in turn
 * @param components the frequencies; none if nothing is excited
 */
public record Harmonics(Sharing sharing, List<Harmonic> components) implements Bending {
    /** Copies the list. */
    public Harmonics {
        components = List.copyOf(components);
    }
}
