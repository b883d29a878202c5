package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vivkit.modal.internal.Eigenmode;

/**
 * One frequency on one zone can settle in several steady shapes, since the lift takes its phase from the motion. Which
 * of them an iteration finds turns on trifles. So it is started from the neighbouring modes too, and the shape that
 * bends the riser most is kept. A workspace for the frequencies of one current, in order of rank.
 */
final class Branches {
    /** Another start that has not settled in this many steps is given up. */
    private static final int PATIENCE = 300;

    /** The steps of a rough solve. */
    private static final int ROUGH_STEPS = 20;

    /** A frequency that bends the riser less than this part of what another does adds nothing to its damage. */
    private static final double SLIGHT = 0.2;

    private final Problem problem;
    private final FlowInertia inertia;
    private final int maxIterations;

    /** The largest curvature of any frequency so far, 1/m. */
    private double largest;

    Branches(Problem problem, FlowInertia inertia, int maxIterations) {
        this.problem = problem;
        this.inertia = inertia;
        this.maxIterations = problem.settings.rough() ? ROUGH_STEPS : maxIterations;
    }

    /** Returns the steady vibration with the largest curvature. */
    Vibration worst(Contender contender, Zone zone) {
        Forces forces = problem.forces(zone, contender.frequency());
        double[] mass = inertia.massAt(contender.frequency());
        double[] own = inertia.shape(contender.mode(), contender.frequency());
        Vibration worst =
                new ResponseIteration(problem.structure, mass, forces, own).run(maxIterations, this::curvature);
        if (!problem.settings.rough() && curvature(worst) > SLIGHT * largest) {
            List<Vibration> known = new ArrayList<>(List.of(worst));
            for (Eigenmode neighbour : inertia.polarisation().neighbours(contender.likest(), contender.zone())) {
                var other = new ResponseIteration(problem.structure, mass, forces, neighbour.vector());
                if (other.departsFrom(known, Math.min(PATIENCE, maxIterations))) {
                    Vibration found = other.run(maxIterations, this::curvature);
                    known.add(found);
                    worst = curvature(found) > curvature(worst) ? found : worst;
                }
            }
        }
        largest = Math.max(largest, curvature(worst));
        return worst;
    }

    private double curvature(Vibration vibration) {
        return Arrays.stream(vibration.wholeCurvature(problem)).max().orElseThrow();
    }
}
