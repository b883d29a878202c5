package org.vivkit.modal.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Vector3;

/**
 * Steps a rod through large motions, by the generalised-α method with a spectral radius of ½ in its four-level form:
 *
 * <p>M (x⁺ − 2x + x⁻) / h² + C (x⁺ − x⁻) / 2h + (8 f⁺ + 12 f + 6 f⁻ + f⁻⁻) / 27 = F.
 *
 * <p>It is of second order, and its damping ratio is (ω h)³ / 54. The elastic forces f are linearised about the present
 * shape, so a step is one banded solve, or a few where the touchdown point has moved far. A linear rod keeps the shape
 * and the contact of its start, and is factored once. Loads and displacements are along x, y and up.
 */
public final class RodStepper implements Stepper {
    private static final double NEXT = 8 / 27.0;
    private static final double LAST = 6 / 27.0;
    private static final double BEFORE = 1 / 27.0;
    private static final int MAX_GUESSES = 6;

    private final Structure structure;
    private final RodState state;
    private final MovingElements elements;
    private final MovingFittings fittings;
    private final @Nullable MovingBed bed;
    private final RodSampler sampler;
    private final Structure.Factors factors;

    /** The factors on the mass and on the stiffness in the matrix, and that on the last step's change in the blend. */
    private final double ofMass;

    private final double ofStiffness;
    private final double ofChange;

    private final double[] matrix;
    private final double[] contact;
    private final double[] blend;
    private final double[] moved;
    private final double[] load;
    private final double[] change;

    /** The forces that hold the rod in its first shape: the drag and friction of its statics, and their rounding. */
    private final double[] holding;

    private final double[] tensions;
    private double hold = 1;
    private double heave;

    /**
     * Starts the rod of a structure at rest in its static shape, with a step in s and the damping α M + β K.
     *
     * @param inLine the direction that is read as in line, at each z
     */
    public RodStepper(
            Structure structure,
            DoubleFunction<Vector3> inLine,
            boolean linear,
            double step,
            double onMass,
            double onStiffness) {
        this.structure = structure;
        Mesh mesh = structure.mesh();
        state = new RodState(mesh, linear);
        double viscous = onStiffness / (2 * step);
        ofMass = (1 / step + onMass / 2) / step;
        ofStiffness = NEXT + viscous;
        ofChange = NEXT - LAST + 2 * viscous;
        elements = new MovingElements(state, onMass / step);
        fittings = new MovingFittings(state);
        bed = mesh.riser().seabed().isPresent() ? new MovingBed(state, step, ofStiffness) : null;
        sampler = new RodSampler(state, inLine);
        matrix = state.blocks.zero();
        contact = state.blocks.zero();
        factors = new BlockFactors(state.blocks, matrix);
        blend = state.start.clone();
        moved = state.blocks.vector();
        load = state.blocks.vector();
        change = state.blocks.vector();
        holding = state.blocks.vector();
        tensions = new double[mesh.positions().length];
        elements.addForces(load, new double[3][state.elements], blend, moved);
        fittings.addForces(load, blend, 0);
        if (bed != null) {
            bed.addForces(load, blend, moved);
        }
        Arrays.setAll(holding, i -> -load[i]);
        fittings.preload(holding);
        assemble();
        factor();
    }

    /** Sets the part of the forces that hold the first shape which still acts; 1 at first. */
    public void hold(double part) {
        hold = part;
    }

    /** Returns the unit tangents, by axis and element. The next step overwrites them. */
    public double[][] tangents() {
        return elements.tangents;
    }

    /** Returns the part of each element that is under water. The next step overwrites it. */
    public double[] wet() {
        return elements.wet;
    }

    /** Returns the effective tension, N, at each position, as the last sample found it. */
    public double[] tensions() {
        return tensions;
    }

    /** Returns z, m, at which the rod leaves the seabed for the last time; 0 if it lies on none. */
    public double touchdown() {
        return bed != null ? bed.touchdown() : 0;
    }

    @Override
    public void advance(double[][] force, double[] top, double[][] mean) {
        state.extrapolate(blend, ofChange, BEFORE);
        Rows.combine(moved, 1, state.now, -1, state.last);
        Rows.combine(load, hold, holding, 0, holding);
        elements.addForces(load, force, blend, moved);
        fittings.addForces(load, blend, heave);
        fittings.moveTop(load, top);
        heave = top[2];
        if (state.linear) {
            solve();
        } else {
            solveWithContact();
        }
        elements.settle(change, ofStiffness);
        state.advance(change);
        if (!state.linear) {
            elements.orient();
        }
        average(mean);
    }

    private void solveWithContact() {
        assemble();
        if (bed != null) {
            bed.guess(blend);
        }
        int guesses = 0;
        do {
            factor();
            solve();
        } while (bed != null && !bed.confirm(blend, change) && ++guesses < MAX_GUESSES);
        if (bed != null) {
            bed.slide(blend, change);
        }
    }

    private void assemble() {
        Arrays.fill(matrix, 0);
        elements.addMatrix(matrix, ofMass, ofStiffness);
        fittings.addMatrix(matrix, ofMass, ofStiffness);
    }

    private void factor() {
        if (bed != null) {
            Arrays.fill(contact, 0);
            bed.addMatrix(contact);
        }
        factors.factor(1, contact, 1);
    }

    private void solve() {
        System.arraycopy(load, 0, change, 0, load.length);
        if (bed != null) {
            bed.addForces(change, blend, moved);
        }
        factors.solve(change);
    }

    /** Takes each element's mean displacement from the start: what a uniform load does work on. */
    private void average(double[][] mean) {
        Rows.combine(moved, 1, state.now, -1, state.start);
        for (int c = 0; c < 3; c++) {
            double[] row = mean[c];
            for (int e = 0, i = 2 * c; e < row.length; e++, i += RodState.NODE) {
                row[e] = (moved[i] + moved[i + 6]) / 2 + state.mesh.length(e) / 12 * (moved[i + 1] - moved[i + 7]);
            }
        }
    }

    @Override
    public double sample(double[][] displacement, double[][] curvature) {
        return sampler.take(displacement, curvature, tensions, elements.rise);
    }

    @Override
    public void vector(int plane, double[] into) {
        sampler.vector(structure, plane, into);
    }

    @Override
    public Gauge gauge(double z) {
        return sampler.gauge(z);
    }
}
