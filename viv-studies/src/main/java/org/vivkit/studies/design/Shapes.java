package org.vivkit.studies.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.frequency.FrequencyDomain;

/**
 * The static shape of a curved riser in each current. A member runs at another speed only to stand for another Strouhal
 * number, so it must keep the shape of the true speed: a touchdown that moved from member to member would spread damage
 * that in truth stays in one place. Thread-safe.
 */
final class Shapes {
    /** Members come one current after another, so only the latest few shapes are kept. */
    private static final int KEPT = 8;

    private final Riser riser;
    private final CurrentClimate climate;
    private final List<Family> families;
    private final Map<Integer, Riser> known = new LinkedHashMap<>();

    Shapes(Riser riser, CurrentClimate climate, List<Family> families) {
        this.riser = riser;
        this.climate = climate;
        this.families = families;
    }

    /** Returns the riser for a solver in a current: under the drag that the first frequency-domain solver finds. */
    Riser of(int current, Family family) {
        return riser.isCurved() && family.solver() instanceof FrequencyDomain ? dragged(current) : riser;
    }

    private synchronized Riser dragged(int current) {
        if (!known.containsKey(current) && known.size() == KEPT) {
            known.remove(known.keySet().iterator().next());
        }
        return known.computeIfAbsent(current, absent -> {
            Family first = families.stream()
                    .filter(family -> family.solver() instanceof FrequencyDomain)
                    .findFirst()
                    .orElseThrow();
            return ((FrequencyDomain) first.solver())
                    .withStrouhal(first.strouhal().orElseThrow())
                    .withJumpCheck(false)
                    .solve(riser, climate.current(current))
                    .riser();
        });
    }
}
