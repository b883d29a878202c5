package org.vivkit.hydro.internal;

import java.util.HashMap;
import java.util.function.UnaryOperator;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Segment;
import org.vivkit.core.riser.Strouhal;

/** Changes the hydrodynamics of a whole riser. */
public final class Sections {
    private Sections() {}

    /** Returns the riser with a Strouhal number on each section that has none of its own. */
    public static Riser withStrouhal(Riser riser, Strouhal strouhal) {
        return change(riser, own -> own.strouhal().isPresent() ? own : own.withStrouhal(strouhal));
    }

    /** Returns the riser with every section's hydrodynamics changed. A section in several places stays one. */
    public static Riser change(Riser riser, UnaryOperator<Hydrodynamics> change) {
        var changed = new HashMap<Section, Section>();
        for (Segment segment : riser.segments()) {
            changed.computeIfAbsent(segment.section(), old -> {
                Hydrodynamics own = change.apply(old.hydrodynamics());
                return own.equals(old.hydrodynamics())
                        ? old
                        : old.toBuilder().hydrodynamics(own).build();
            });
        }
        // Building a curved riser solves its statics again.
        return changed.entrySet().stream().allMatch(entry -> entry.getKey().equals(entry.getValue()))
                ? riser
                : riser.toBuilder()
                        .replaceSections(section -> changed.getOrDefault(section, section))
                        .build();
    }
}
