package org.vivkit.hydro.frequency;

import java.util.Comparator;
import org.vivkit.modal.internal.BeamMode;

/** A still-water mode with its frequency in the current, Hz, somewhere to be excited, and its claim against others. */
record Contender(BeamMode mode, double frequency, Zone zone, double priority) {
    static final Comparator<Contender> BY_RANK =
            Comparator.comparingDouble(Contender::priority).reversed();
}
