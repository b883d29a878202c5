package org.vivkit.core.internal.rod;

import java.util.Optional;
import org.vivkit.core.Vector3;
import org.vivkit.core.riser.SteadyFlow;

/**
 * One stage on the way from the chain to the rod's statics.
 *
 * @param sinking how far the line's weight at least presses it into the bed, m; 0 for the true bed
 * @param drag the part of the flow's drag that acts
 * @param bottom the direction in which the bottom's spring is at rest; empty while it is taken as pinned
 * @param top the same for the top
 */
record Conditions(
        double sinking, Optional<SteadyFlow> flow, double drag, Optional<Vector3> bottom, Optional<Vector3> top) {
    static final Conditions PINNED = new Conditions(0, Optional.empty(), 0, Optional.empty(), Optional.empty());

    Conditions withSinking(double depth) {
        return new Conditions(depth, flow, drag, bottom, top);
    }

    Conditions withFlow(SteadyFlow steady, double part) {
        return new Conditions(sinking, Optional.of(steady), part, bottom, top);
    }

    Conditions withEnds(Optional<Vector3> lower, Optional<Vector3> upper) {
        return new Conditions(sinking, flow, drag, lower, upper);
    }

    /** Returns the stiffness of the bed at this stage, N/m per metre; 0 without one. */
    double bedStiffness(Line line) {
        return line.seabed()
                .map(bed -> Math.min(bed.stiffness(), line.force() / line.length() / sinking))
                .orElse(0.0);
    }
}
