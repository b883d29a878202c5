package org.vivkit.hydro.frequency;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.internal.Hermite;
import org.vivkit.modal.internal.RealSolver;

/** The static deflection under drag, ½ ρ D C_D U², raised by the local vibration. With given modes the
 * riser's stiffness is not known, and the deflection is left at zero. */
final class MeanDeflection {
    private final Problem problem;
    private final Profile rms;
    private final double[] along;
    private final double[] across;

    MeanDeflection(Problem problem, Profile rmsDisplacement) {
        this.problem = problem;
        rms = rmsDisplacement;
        along = new double[problem.beam.unknowns()];
        across = new double[along.length];
        if (problem.given != null) {
            return;
        }
        var strips = new Strips(problem.flow, Zone.EMPTY);
        for (int s = 0; s < strips.count(); s++) {
            Section section = strips.section[s];
            double drag = problem.riser.water().density()
                    * section.diameter()
                    * section.hydrodynamics().drag()
                    / 2
                    * strips.speed[s]
                    * strips.speed[s]
                    * factor(section, strips.z[s])
                    * strips.width[s];
            double angle = problem.current.directionAt(strips.z[s]) - problem.current.principalDirection();
            Hermite.spread(drag * Math.cos(angle), strips.shapes, 4 * s, along, strips.element[s]);
            Hermite.spread(drag * Math.sin(angle), strips.shapes, 4 * s, across, strips.element[s]);
        }
        var solver = new RealSolver(problem.beam);
        solver.factor(1, problem.mass, 0);
        solver.solve(along);
        solver.solve(across);
    }

    Profile inLine() {
        return Profile.of(rms.z(), problem.beam.displacements(along));
    }

    Profile crossFlow() {
        return Profile.of(rms.z(), problem.beam.displacements(across));
    }

    Profile amplification() {
        Riser riser = problem.riser;
        return Profile.of(
                rms.z(),
                Arrays.stream(rms.z())
                        .map(z -> z > riser.surface() ? 1 : factor(riser.sectionAt(z), z))
                        .toArray());
    }

    /** Returns the largest angle from the vertical, rad, as linear theory gives it. */
    double steepestSlope() {
        return IntStream.range(0, along.length / 2)
                .mapToDouble(node -> Math.hypot(along[2 * node + 1], across[2 * node + 1]))
                .max()
                .orElseThrow();
    }

    private double factor(Section section, double z) {
        return problem.settings.drag().factor(Math.sqrt(2) * rms.at(z) / section.diameter());
    }
}
