package org.vivkit.fatigue;

import java.util.List;
import org.vivkit.core.Warning;

/** The bending at each position of a response, ready to be turned into damage. */
interface Loading {
    /** Returns the damage per second at the worst point of the circumference, for a stress per curvature in Pa·m. */
    double damageRate(int position, double stressPerCurvature, Miner miner);

    /**
     * Returns the damage per second at each point of a {@link Ring} that begins in line, or on a curved riser in its
     * plane.
     */
    double[] ring(int position, double stressPerCurvature, Miner miner);

    /** Returns the RMS curvature in the direction where it is largest, 1/m. */
    double rmsCurvature(int position);

    /** Tells whether the tension swings too. */
    default boolean hasTension() {
        return false;
    }

    /** Returns this with its tension counted as so much curvature, 1/m for each N. */
    default Loading withTension(double curvaturePerTension) {
        return this;
    }

    /** Returns how the cycles are found, a sentence each. */
    List<String> assumptions();

    /** Returns the doubts about the cycles at the position with the most damage. */
    default List<Warning> warnings(int worstPosition) {
        return List.of();
    }
}
