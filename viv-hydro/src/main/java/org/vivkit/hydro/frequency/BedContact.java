package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.vivkit.core.Vector3;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Statics;

/** Warns where the linear springs under the laid part do what a real seabed cannot. */
final class BedContact {
    private BedContact() {}

    static List<Warning> warnings(Problem problem, List<Vibration> vibrations) {
        Riser riser = problem.riser;
        if (riser.seabed().isEmpty() || problem.given != null) {
            return List.of();
        }
        Seabed bed = riser.seabed().orElseThrow();
        Statics statics = riser.statics().orElseThrow();
        var warnings = new ArrayList<Warning>();
        double lifts = overload(problem, vibrations, z -> Vector3.UP);
        if (lifts > 1) {
            warnings.add(new Warning(
                    "touchdown-moves",
                    "The seabed's springs pull the riser down with " + Text.rough(lifts) + " times its weight near"
                            + " touchdown, where a real one would lift off. Touchdown then moves in each"
                            + " cycle and spreads"
                            + " the damage, so the stress there is likely too high."));
        }
        double slides = overload(problem, vibrations, statics::outOfPlaneAt);
        if (bed.lateral() == Seabed.Lateral.HELD && bed.friction() > 0 && slides > bed.friction()) {
            warnings.add(new Warning(
                    "laid-part-slides",
                    "Holding the laid part sideways takes " + Text.rough(slides) + " times its weight, and friction"
                            + " gives only " + Text.of(bed.friction()) + ". A real one would slide, so the truth lies"
                            + " between this and a laid part that is free: run both."));
        }
        return warnings;
    }

    /** Returns the largest force of the springs in a direction, over the weight of the line there. */
    private static double overload(Problem problem, List<Vibration> vibrations, DoubleFunction<Vector3> direction) {
        Riser riser = problem.riser;
        double[] z = problem.structure.mesh().positions();
        double largest = 0;
        for (Vibration vibration : vibrations) {
            double[] amplitude = vibration
                    .displacement(problem.structure, direction)
                    .amplitude()
                    .values();
            for (int i = 0; i < z.length; i++) {
                double weight = riser.sectionAt(z[i]).submergedWeight(riser.water());
                if (weight > 0 && riser.statics().orElseThrow().isLaidAt(z[i])) {
                    largest = Math.max(largest, riser.seabed().orElseThrow().stiffness() * amplitude[i] / weight);
                }
            }
        }
        return largest;
    }
}
