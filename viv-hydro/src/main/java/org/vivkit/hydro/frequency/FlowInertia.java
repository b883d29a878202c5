package org.vivkit.hydro.frequency;

import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Section;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.modal.internal.BeamMode;
import org.vivkit.modal.internal.Eigensolver;
import org.vivkit.modal.internal.ElementMatrices;
import org.vivkit.modal.internal.RealSolver;

/** The riser's mass in a current, where added mass may depend on the frequency, and the modes that follow from it. */
final class FlowInertia {
    private static final double TOLERANCE = 1e-8;

    private final Problem problem;
    private final @Nullable AddedMassCurve curve;
    private final Strips strips;

    FlowInertia(Problem problem, @Nullable AddedMassCurve curve) {
        this.problem = problem;
        this.curve = curve;
        strips = new Strips(problem.flow, Zone.EMPTY);
    }

    /** Returns the mass as element matrices at a frequency in Hz. Strakes hold added mass to its still-water value. */
    double[] massAt(double frequency) {
        if (curve == null) {
            return problem.mass;
        }
        double[] mass = problem.mass.clone();
        for (int s = 0; s < strips.count(); s++) {
            Section section = strips.section[s];
            double still = section.addedMass(problem.riser.water());
            double factor = Check.finite("added-mass factor", curve.factor(strips.nonDimensional(s, frequency)), "");
            double extra = still * (factor - 1) * (1 - section.hydrodynamics().suppression());
            if (section.mass() + still + extra <= 0) {
                throw Check.invalid(
                                "added-mass factor", factor, "", "large enough to leave the section a positive mass")
                        .at("z = " + Text.of(strips.z[s]) + " m");
            }
            ElementMatrices.addOuter(mass, strips.element[s], extra * strips.width[s], strips.shapes, 4 * s);
        }
        return mass;
    }

    /**
     * Returns the mode of the same number that resonates with the added mass of its own frequency. The count of
     * modes under a trial frequency, with that frequency's mass, says on which side it lies; so bisection finds it
     * even on a curve too steep for plain iteration.
     */
    BeamMode inCurrent(BeamMode still) {
        if (curve == null) {
            return still;
        }
        var solver = new RealSolver(problem.beam);
        DoublePredicate above = frequency ->
                solver.factor(1, massAt(frequency), -Math.pow(2 * Math.PI * frequency, 2)) >= still.number();
        double low = still.frequency();
        double high = low;
        while (above.test(low)) {
            high = low;
            low /= 1.05;
        }
        while (!above.test(high)) {
            low = high;
            high *= 1.05;
        }
        while (high - low > TOLERANCE * high) {
            double middle = (low + high) / 2;
            if (above.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return new Eigensolver(problem.beam, massAt(high)).near(still.number(), high);
    }
}
