package org.vivkit.hydro.frequency;

import java.util.Comparator;
import org.vivkit.modal.internal.BeamMode;

/** A mode with somewhere to be excited, and its claim against the others. */
record Contender(BeamMode mode, Zone zone, double priority) {
    static final Comparator<Contender> BY_RANK =
            Comparator.comparingDouble(Contender::priority).reversed();
}
