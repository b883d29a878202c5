package org.vivkit.hydro.frequency;

import java.util.Arrays;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Section;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.modal.internal.Eigenmode;
import org.vivkit.modal.internal.Eigensolver;
import org.vivkit.modal.internal.Rows;
import org.vivkit.modal.internal.Structure;
import org.vivkit.modal.internal.Vectors;

/**
 * The riser's mass in a current, where added mass depends on the frequency, and the frequencies that follow from it. A
 * workspace: not for sharing between threads.
 */
final class FlowInertia {
    private static final double TOLERANCE = 1e-7;

    /** The part of its mass in still water that a section keeps under the default curve, however light it is. */
    private static final double LEAST_MASS = 0.1;

    /** After this many steps of the search for a frequency, only bisection is used. */
    private static final int NEWTON_STEPS = 15;

    /** The ratio of one trial frequency to the next in the search for a further root. */
    private static final double SCAN = 1.02;

    private final Problem problem;
    private final AddedMassCurve curve;
    private final Band band;
    private final Strips strips;
    private final Structure.Factors solver;

    /** The frequency that was found last over its still-water value: a good guess for the next mode. */
    private double shift = 1;

    FlowInertia(Problem problem, AddedMassCurve curve, Band band) {
        this.problem = problem;
        this.curve = curve;
        this.band = band;
        strips = new Strips(problem.flow, Zone.EMPTY);
        solver = problem.structure.factors();
    }

    Polarisation polarisation() {
        return new Polarisation(problem, strips);
    }

    /** Tells whether a curve may be of any shape. The others never pass 1 and never fall as the frequency rises. */
    static boolean mayRise(AddedMassCurve curve) {
        return !curve.equals(AddedMassCurve.lockIn()) && !curve.equals(AddedMassCurve.stillWater());
    }

    /** Returns the mass at a frequency in Hz. */
    double[] massAt(double frequency) {
        return massWith(extra(frequency));
    }

    /** Returns a mode's nodal vector with the mass of the frequency, Hz, that {@link #frequency} gave for it. */
    double[] shape(Eigenmode still, double frequency) {
        return frequency == still.frequency()
                ? still.vector()
                : new Eigensolver(problem.structure, massAt(frequency))
                        .near(still.number(), frequency)
                        .vector();
    }

    /**
     * Returns the frequency, Hz, at which the mode of the same number resonates with the added mass of that frequency.
     * A curve that falls steeply with frequency may give several; one that the current can excite is preferred.
     */
    double frequency(Eigenmode still) {
        boolean unchanged = Arrays.stream(extra(still.frequency())).allMatch(mass -> mass == 0);
        double root = unchanged ? still.frequency() : root(still, 0, shift * still.frequency());
        shift = root / still.frequency();
        if (mayRise(curve) && !isExcited(root)) {
            for (double trial = SCAN * root; trial < problem.highest; trial *= SCAN) {
                if (isExcited(trial) && modesUnder(trial, massAt(trial)) < still.number()) {
                    return root(still, trial, trial);
                }
            }
        }
        return root;
    }

    private boolean isExcited(double frequency) {
        return !problem.flow.zone(frequency, band).isEmpty();
    }

    /**
     * The count of modes under a trial frequency, with that frequency's mass, says on which side the root lies, and so
     * fences it in. Beside the root, inverse iteration and Newton's step close in faster than bisection.
     */
    private double root(Eigenmode still, double above, double guess) {
        int number = still.number();
        double[] shape = start(still);
        double low = above;
        double high = Double.POSITIVE_INFINITY;
        double trial = guess;
        for (int step = 0; low < (1 - TOLERANCE) * high; step++) {
            double[] mass = massAt(trial);
            int count = modesUnder(trial, mass);
            if (count < number) {
                low = trial;
            } else {
                high = trial;
            }
            if (step < NEWTON_STEPS && (count == number || count == number - 1)) {
                shape = iterate(iterate(shape, mass), mass);
                double next = newton(shape, trial);
                if (next >= low && next <= high) {
                    if (Math.abs(next / trial - 1) < 100 * TOLERANCE) {
                        return next;
                    }
                    trial = next;
                    continue;
                }
                shape = start(still);
            }
            double stride = 1 + (0.5 + 0.1 * step) / (number + 2);
            trial = Double.isInfinite(high) ? low * stride : low == 0 ? high / stride : (low + high) / 2;
        }
        return high;
    }

    /**
     * Added mass across the flow reorders a curved riser's two families, so a mode of the other may take the number.
     */
    private double[] start(Eigenmode still) {
        double[] shape = still.vector();
        int reach = problem.structure.isSpatial() ? 2 : 0;
        for (Eigenmode other : problem.modes) {
            if (other != still && Math.abs(other.number() - still.number()) <= reach) {
                Rows.combine(shape, 1, shape, 0.5, other.vector());
            }
        }
        return shape;
    }

    /** Leaves the solver factored at this frequency. */
    private int modesUnder(double frequency, double[] mass) {
        return solver.factor(1, mass, -Math.pow(2 * Math.PI * frequency, 2));
    }

    private double[] iterate(double[] shape, double[] mass) {
        double[] next = new double[shape.length];
        problem.structure.multiply(mass, shape, next);
        solver.solve(next);
        double size = Math.sqrt(Vectors.dot(next, next));
        Arrays.setAll(next, i -> next[i] / size);
        return next;
    }

    /** Returns the next estimate of the frequency at which a shape's kinetic energy equals its strain energy. */
    private double newton(double[] shape, double frequency) {
        double[] inertia = new double[shape.length];
        problem.structure.multiply(problem.mass, shape, inertia);
        double nearby = frequency * (1 + 1e-6);
        double mass = Vectors.dot(shape, inertia);
        double nearbyMass = mass;
        for (int s = 0; s < strips.count(); s++) {
            double displacement = strips.across().sample(shape, s);
            mass += extra(s, frequency) * displacement * displacement;
            nearbyMass += extra(s, nearby) * displacement * displacement;
        }
        double here = frequency * Math.sqrt(mass);
        double slope = (nearby * Math.sqrt(nearbyMass) - here) / (nearby - frequency);
        return frequency + (Math.sqrt(problem.structure.energy(shape)) / (2 * Math.PI) - here) / slope;
    }

    private double[] massWith(double[] extra) {
        double[] mass = problem.mass.clone();
        for (int s = 0; s < extra.length; s++) {
            if (extra[s] != 0) {
                strips.across().add(extra[s], s, mass);
            }
        }
        return mass;
    }

    private double[] extra(double frequency) {
        double[] extra = new double[strips.count()];
        Arrays.setAll(extra, s -> extra(s, frequency));
        return extra;
    }

    /** Returns a strip's mass less that in still water, kg. Strakes hold added mass to its still-water value. */
    private double extra(int s, double frequency) {
        double factor = Check.finite("added-mass factor", curve.factor(strips.nonDimensional(s, frequency)), "");
        if (factor == 1) {
            return 0;
        }
        Section section = strips.section[s];
        double added = section.addedMass(problem.riser.water());
        double whole = section.mass() + added;
        double extra = added * (factor - 1) * (1 - section.hydrodynamics().suppression());
        if (curve.equals(AddedMassCurve.lockIn())) {
            extra = Math.max(extra, (LEAST_MASS - 1) * whole);
        } else if (whole + extra <= 0) {
            throw Check.invalid("added-mass factor", factor, "", "large enough to leave the section a positive mass")
                    .at("z = " + Text.of(strips.z[s]) + " m");
        }
        return extra * strips.width[s];
    }
}
