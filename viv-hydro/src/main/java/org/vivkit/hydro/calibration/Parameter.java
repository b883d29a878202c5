package org.vivkit.hydro.calibration;

import org.vivkit.hydro.frequency.FrequencyDomain;

/** What a {@link Calibration} can fit. */
public enum Parameter {
    /** One Strouhal number for the sections that have none of their own. It is sought from 0.1 to 0.4. */
    STROUHAL,
    /** The solver's {@link FrequencyDomain#bandwidth()}. It is sought from 0.2 to 1.2. */
    BANDWIDTH,
    /** A factor s on both axes of every lift curve: C(A/D) becomes s C(A/D / s). It is sought from 0.25 to 2.5. */
    LIFT,
    /** A factor on every section's added-mass coefficient. It is sought from 0.3 to 3. */
    ADDED_MASS,
    /** The effective tension at the top, N. It is sought from 0.7 to 1.4 times the riser's. */
    TENSION;

    /** Returns the name in words. */
    @Override
    public String toString() {
        return switch (this) {
            case STROUHAL -> "Strouhal number";
            case BANDWIDTH -> "bandwidth";
            case LIFT -> "lift factor";
            case ADDED_MASS -> "added-mass factor";
            case TENSION -> "top tension";
        };
    }
}
