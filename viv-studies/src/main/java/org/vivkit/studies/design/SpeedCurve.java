package org.vivkit.studies.design;

import java.util.List;

/**
 * One solver's shortest life against the speed of the current, averaged over tension, lift and wander.
 *
 * @param solver its name
 * @param speedFactors rising factors on every speed, over the range that the Strouhal number spans
 * @param lifeYears the life at each; infinite without damage
 * @since 0.2.0
 */
public record SpeedCurve(String solver, List<Double> speedFactors, List<Double> lifeYears) {
    /** Copies the lists. */
    public SpeedCurve {
        speedFactors = List.copyOf(speedFactors);
        lifeYears = List.copyOf(lifeYears);
    }
}
