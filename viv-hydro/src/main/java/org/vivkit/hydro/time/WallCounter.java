package org.vivkit.hydro.time;

import java.util.Arrays;
import org.vivkit.core.response.CountedCycles;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.internal.Rows;
import org.vivkit.signal.internal.cycles.BendingCounter;

/** Counts the cycles round the pipe's wall. Where the tension varies, it counts as the curvature of the same stress. */
final class WallCounter {
    private final BendingCounter counter;
    private final boolean withTension;

    /** The turn from in line to the direction from which cycles are counted, at each position. */
    private final double[] cosines;

    private final double[] sines;

    /** The curvature, 1/m, that gives the stress of a tension of 1 N. */
    private final double[] perTension;

    private final double[][] rows;

    WallCounter(Plan plan, double interval) {
        double[] z = plan.mesh.positions();
        Riser riser = plan.riser;
        withTension = plan.model != Formulation.BEAM;
        counter = withTension ? BendingCounter.withTension(z, interval) : new BendingCounter(z, interval);
        cosines = Arrays.stream(z)
                .map(at -> riser.statics()
                        .map(statics -> statics.inPlaneAt(at).dot(plan.inLineAt(at)))
                        .orElse(1.0))
                .toArray();
        sines = Arrays.stream(z)
                .map(at -> riser.statics()
                        .map(statics -> statics.outOfPlaneAt(at).dot(plan.inLineAt(at)))
                        .orElse(0.0))
                .toArray();
        perTension = Arrays.stream(z)
                .map(at -> {
                    Section below = riser.sectionAt(Math.max(0, Math.nextDown(at)));
                    Section above = riser.sectionAt(at);
                    double softer = Math.min(below.bendingStiffness(), above.bendingStiffness());
                    return Math.max(perTension(below, softer), perTension(above, softer));
                })
                .toArray();
        rows = new double[3][z.length];
    }

    /** At a boundary the curvature is the softer side's, and bends the stiffer side less. */
    private static double perTension(Section section, double softer) {
        return section.fatigueDetail().isAssessed()
                ? section.stressPerTension().orElse(0)
                        / section.stressPerCurvature().orElse(Double.POSITIVE_INFINITY)
                        * section.bendingStiffness()
                        / softer
                : 0;
    }

    /** Takes the curvatures in line and across the flow, and the tensions. */
    void add(double[][] curvatures, double[] tensions) {
        if (!withTension) {
            counter.add(curvatures[0], curvatures[1]);
            return;
        }
        Rows.cross(rows[0], cosines, sines, curvatures[1], curvatures[0]);
        Rows.dot(rows[1], sines, curvatures[0], cosines, curvatures[1]);
        Rows.multiply(rows[2], perTension, tensions);
        counter.add(rows[0], rows[1], rows[2]);
    }

    CountedCycles result() {
        return counter.result();
    }
}
