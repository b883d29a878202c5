package org.vivkit.hydro.frequency;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.core.Vector3;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.internal.Structure;

/**
 * The static deflection under drag, ½ ρ D C_D U², raised by the local vibration. A curved riser's statics hold it
 * already. With given modes the riser's stiffness is not known, and the deflection is left at zero.
 */
final class MeanDeflection {
    private final Profile inLine;
    private final Profile crossFlow;
    private final double steepestSlope;

    MeanDeflection(Problem problem, Profile rms) {
        double[] z = rms.z();
        CurrentProfile current = problem.current;
        Structure structure = problem.structure;
        if (problem.given != null || problem.riser.isCurved()) {
            DoubleFunction<Vector3> moved = at -> problem.riser
                    .statics()
                    .map(statics ->
                            statics.positionAt(at).minus(statics.inStillWater().positionAt(at)))
                    .orElse(Vector3.ZERO);
            inLine = Profile.of(
                    z,
                    Arrays.stream(z)
                            .map(at -> 0.0 + moved.apply(at).dot(current.inLineAt(at)))
                            .toArray());
            crossFlow = Profile.of(
                    z,
                    Arrays.stream(z)
                            .map(at -> 0.0 + moved.apply(at).dot(current.crossFlowAt(at)))
                            .toArray());
            steepestSlope = 0;
            return;
        }
        double[] along = new double[structure.unknowns()];
        double[] across = new double[along.length];
        var strips = new Strips(problem.flow, Zone.EMPTY);
        for (int s = 0; s < strips.count(); s++) {
            Section section = strips.section[s];
            double drag = problem.riser.water().density()
                    * section.diameter()
                    * section.hydrodynamics().drag()
                    / 2
                    * strips.speed[s]
                    * strips.speed[s]
                    * factor(problem, section, rms.at(strips.z[s]))
                    * strips.width[s];
            double angle = current.directionAt(strips.z[s]) - current.principalDirection();
            strips.along().spread(drag * Math.cos(angle), s, along);
            strips.across().spread(drag * Math.sin(angle), s, across);
        }
        Structure.Factors solver = structure.factors();
        solver.factor(1, problem.mass, 0);
        solver.solve(along);
        solver.solve(across);
        inLine = Profile.of(z, structure.displacements(along, current::inLineAt));
        crossFlow = Profile.of(z, structure.displacements(across, current::crossFlowAt));
        double[] x = structure.slopes(along, current::inLineAt);
        double[] y = structure.slopes(across, current::crossFlowAt);
        steepestSlope = IntStream.range(0, z.length)
                .mapToDouble(i -> Math.hypot(x[i], y[i]))
                .max()
                .orElseThrow();
    }

    Profile inLine() {
        return inLine;
    }

    Profile crossFlow() {
        return crossFlow;
    }

    /** Returns the largest angle from the vertical, rad, that linear theory gives a straight riser. */
    double steepestSlope() {
        return steepestSlope;
    }

    /** Returns the factor on the drag coefficient, given the RMS cross-flow displacement. */
    static Profile amplification(Problem problem, Profile rms) {
        Riser riser = problem.riser;
        return Profile.of(
                rms.z(),
                Arrays.stream(rms.z())
                        .map(z -> z > riser.wetLength() ? 1 : factor(problem, riser.sectionAt(z), rms.at(z)))
                        .toArray());
    }

    private static double factor(Problem problem, Section section, double rms) {
        return problem.settings.drag().factor(Math.sqrt(2) * rms / section.diameter());
    }
}
