package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.List;

/**
 * One frequency on one zone can settle in several steady shapes, since the lift takes its phase from the motion. Which
 * of them an iteration finds turns on trifles. So it is started from the neighbouring modes too, and the shape that
 * bends the riser most is kept. A workspace for the frequencies of one current, in order of rank.
 */
final class Branches {
    /** The other starts, as differences in mode number. */
    private static final int[] NEIGHBOURS = {-1, 1};

    /** Another start that has not settled in this many steps is given up. */
    private static final int PATIENCE = 300;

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
        this.maxIterations = maxIterations;
    }

    /** Returns the steady vibration with the largest curvature. */
    Vibration worst(Contender contender, Zone zone) {
        Forces forces = problem.forces(zone, contender.frequency());
        double[] mass = inertia.massAt(contender.frequency());
        double[] own = inertia.shape(contender.mode(), contender.frequency());
        Vibration worst = new ResponseIteration(problem.beam, mass, forces, own).run(maxIterations);
        if (curvature(worst) > SLIGHT * largest) {
            List<Vibration> known = new ArrayList<>(List.of(worst));
            for (int offset : NEIGHBOURS) {
                int index = contender.mode().number() - 1 + offset;
                if (index < 0 || index >= problem.modes.size()) {
                    continue;
                }
                var other = new ResponseIteration(
                        problem.beam, mass, forces, problem.modes.get(index).vector());
                if (other.departsFrom(known, Math.min(PATIENCE, maxIterations))) {
                    Vibration found = other.run(maxIterations);
                    known.add(found);
                    worst = curvature(found) > curvature(worst) ? found : worst;
                }
            }
        }
        largest = Math.max(largest, curvature(worst));
        return worst;
    }

    private double curvature(Vibration vibration) {
        return vibration.largestCurvature(problem.beam);
    }
}
