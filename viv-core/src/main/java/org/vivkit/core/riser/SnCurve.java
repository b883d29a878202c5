package org.vivkit.core.riser;

/** How many cycles of a stress range a detail endures. The standard curves are in viv-fatigue. */
@FunctionalInterface
public interface SnCurve {
    /**
     * Returns the number of cycles to failure, which is infinite for a range that does no damage.
     *
     * @param stressRange peak to trough, twice the amplitude, Pa
     */
    double cyclesToFailure(double stressRange);

    /**
     * Returns the factor on stress range for a wall thickness in m. It is 1 unless the curve has a thickness
     * correction.
     */
    default double thicknessFactor(double thickness) {
        return 1;
    }
}
