package org.vivkit.modal;

import java.util.List;
import org.vivkit.core.internal.Check;

/** The lowest modes of a riser, from vivkit's beam ({@link NaturalModes}) or from anywhere else. */
@FunctionalInterface
public interface ModeBasis {
    /** Returns the modes in order, from mode 1. */
    List<Mode> modes();

    /** Returns one mode by its number, from 1. */
    default Mode mode(int number) {
        return modes().get(Check.count("mode number", number, 1, modes().size()) - 1);
    }

    /** Returns the natural frequencies from mode 1, Hz. */
    default double[] frequencies() {
        return modes().stream().mapToDouble(Mode::frequency).toArray();
    }
}
