package org.vivkit.hydro.time;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModeBasis;

/**
 * The wet elements of one run, from the bottom up, as a {@link ForceModel} sees them. Each value is a mean over its
 * element. A flex joint is a strip of no length, whose force has no effect.
 *
 * <p>On a riser that is curved or heaves, the two planes are normal to the axis and turn with it. Strips that the
 * motion may dip into the water are there too, and a force counts for as much of its strip as is wet.
 */
public final class Strips {
    private final Plan plan;
    private final int count;
    private final Plane inLine;
    private final Plane crossFlow;

    Strips(Plan plan) {
        this.plan = plan;
        double reach = plan.model == Formulation.BEAM || plan.riser.wetLength() == 0 ? 0 : plan.settings.reach();
        count = IntStream.range(0, plan.mesh.elements())
                        .filter(e -> plan.mesh.middle(e) < plan.riser.wetLength()
                                || (reach > 0 && plan.riser.depthAt(plan.mesh.middle(e)) > -reach))
                        .max()
                        .orElse(-1)
                + 1;
        inLine = new Plane(count);
        crossFlow = new Plane(count);
    }

    /** Returns the number of strips. */
    public int count() {
        return count;
    }

    /** Returns z of a strip's middle, m. */
    public double z(int strip) {
        return plan.mesh.middle(Objects.checkIndex(strip, count));
    }

    /** Returns a strip's length, m. */
    public double length(int strip) {
        return plan.mesh.length(Objects.checkIndex(strip, count));
    }

    /** Returns a strip's section. */
    public Section section(int strip) {
        return plan.riser.sectionAt(z(strip));
    }

    /**
     * Returns the highest speed that a strip is expected to meet, m/s: the current's, the waves' and the top motion's.
     */
    public double peakSpeed(int strip) {
        return plan.speedAt(z(strip));
    }

    /** Returns the water. */
    public Water water() {
        return plan.riser.water();
    }

    /** Returns the still-water modes, up to well past the model's highest frequency. */
    public ModeBasis modes() {
        List<Mode> modes = List.copyOf(plan.modes);
        return () -> modes;
    }

    /** Returns the time step, s. */
    public double timeStep() {
        return plan.step;
    }

    /** Returns the time, s, over which the current and the top motion rise to their full size. */
    public double rampTime() {
        return plan.ramp;
    }

    /** Returns the time, s, at which the statistics begin. */
    public double startUp() {
        return plan.startUpSteps * plan.step;
    }

    /** Returns the seed for whatever the model draws at random. */
    public long seed() {
        return plan.settings.seed;
    }

    /** Returns the motion and the forces along the in-line direction. */
    public Plane inLine() {
        return inLine;
    }

    /** Returns the motion and the forces a quarter turn anticlockwise from the in-line direction. */
    public Plane crossFlow() {
        return crossFlow;
    }

    Survey survey() {
        return plan.survey;
    }

    /** Tells whether the top or the waves make a flow of their own. */
    boolean topMoves() {
        return plan.settings.frequency() > 0;
    }

    /** Returns a property of each strip. */
    double[] each(IntToDoubleFunction property) {
        return IntStream.range(0, count).mapToDouble(property).toArray();
    }

    /** Returns ρ π D² / 4 of a strip, kg/m. */
    double displacedMass(int strip) {
        return halfDensityDiameter(strip) * section(strip).diameter() * Math.PI / 2;
    }

    /** Returns the force on a strip for a unit acceleration of the water across it, kg/m. */
    double inertia(int strip) {
        return section(strip).addedMass(water()) + displacedMass(strip);
    }

    /** Returns ½ ρ D of a strip, kg/m². */
    double halfDensityDiameter(int strip) {
        return water().density() * section(strip).diameter() / 2;
    }

    /**
     * One plane's values for every strip. For speed these are the solver's own arrays, the same ones throughout a run:
     * write to {@link #force()} alone.
     */
    public static final class Plane {
        private final double[] current;
        private final double[] displacement;
        private final double[] velocity;
        private final double[] acceleration;
        private final double[] force;

        private Plane(int count) {
            current = new double[count];
            displacement = new double[count];
            velocity = new double[count];
            acceleration = new double[count];
            force = new double[count];
        }

        /** Returns the water's velocity, m/s. */
        public double[] current() {
            return current;
        }

        /** Returns the riser's displacement, m. */
        public double[] displacement() {
            return displacement;
        }

        /** Returns the riser's velocity, m/s. */
        public double[] velocity() {
            return velocity;
        }

        /** Returns the riser's acceleration, m/s². */
        public double[] acceleration() {
            return acceleration;
        }

        /** Returns the array that takes the force, N/m. */
        public double[] force() {
            return force;
        }
    }
}
