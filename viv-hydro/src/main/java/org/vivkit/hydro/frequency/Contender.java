package org.vivkit.hydro.frequency;

import java.util.Comparator;
import org.vivkit.modal.internal.Eigenmode;

/**
 * A still-water mode with its frequency in the current, Hz, somewhere to be excited, and its claim against others.
 *
 * @param mode the mode of the same number as the one that resonates with the current's added mass
 * @param likest the mode of the most similar shape, which on a curved riser may be another
 * @param inPlane whether it moves more in a curved riser's plane than out of it
 */
record Contender(Eigenmode mode, Eigenmode likest, boolean inPlane, double frequency, Zone zone, double priority) {
    static final Comparator<Contender> BY_RANK =
            Comparator.comparingDouble(Contender::priority).reversed();
}
