package org.vivkit.core.internal;

import org.vivkit.core.InputException;
import org.vivkit.core.riser.Riser;

/** The guard of an analysis that cannot take a curved riser. */
public final class Straight {
    private Straight() {}

    /** Refuses a curved riser, with the name of the analysis and what to do instead. */
    public static Riser require(Riser riser, String analysis, String instead) {
        if (riser.isCurved()) {
            throw new InputException("top position", analysis + " cannot take a curved riser; " + instead);
        }
        return riser;
    }
}
