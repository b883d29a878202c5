package org.vivkit.hydro.time;

import java.util.Arrays;
import org.vivkit.core.Vector3;
import org.vivkit.modal.internal.RodStepper;
import org.vivkit.modal.internal.Rows;
import org.vivkit.modal.internal.Stepper;

/**
 * A riser that moves in three dimensions. Each strip has two directions normal to its axis, which begin in line and
 * across the flow and turn with it. So a force model meets the same two planes as on a straight riser.
 */
final class RodBody implements Body {
    private final Plan plan;
    private final RodStepper stepper;
    private final StripCurrents water;
    private final Strips.Plane inLine;
    private final Strips.Plane crossFlow;
    private final int count;

    /** By axis and strip: the two directions, the water's velocity, and the strip's own motion. */
    private final double[][] along;

    private final double[][] across;
    private final double[][] flow;
    private final double[][] displacement;
    private final double[][] velocity;
    private final double[][] acceleration;
    private final Differences[] differences = new Differences[3];

    /** For each strip: the mass that the water's acceleration acts on, normal to the axis and along it, kg/m. */
    private final double[] inertia;

    private final double[] axialInertia;

    /** ½ ρ π D C_a; and ½ ρ D C_D where the strip lies on the bed, which keeps it from shedding vortices. */
    private final double[] axialDrag;

    private final double[] laidDrag;

    /** 0 where the strip lies on the bed at the start, and otherwise 1. */
    private final double[] exposed;

    private final double[][] loads;
    private final double[][] means;

    RodBody(Plan plan, Strips strips) {
        this.plan = plan;
        Rayleigh damping = Rayleigh.of(plan);
        stepper = new RodStepper(
                plan.structure,
                plan::inLineAt,
                plan.model == Formulation.LINEARISED_ROD,
                plan.step,
                damping.onMass(),
                damping.onStiffness());
        inLine = strips.inLine();
        crossFlow = strips.crossFlow();
        count = strips.count();
        along = new double[3][count];
        across = new double[3][count];
        flow = new double[3][count];
        displacement = new double[3][count];
        velocity = new double[3][count];
        acceleration = new double[3][count];
        water = new StripCurrents(plan, strips, flow);
        Arrays.setAll(differences, c -> new Differences(displacement[c], velocity[c], acceleration[c], plan.step));
        inertia = strips.each(strips::inertia);
        axialInertia = strips.each(i ->
                strips.displacedMass(i) * (1 + strips.section(i).hydrodynamics().axialAddedMass()));
        axialDrag = strips.each(i -> strips.halfDensityDiameter(i)
                * Math.PI
                * strips.section(i).hydrodynamics().axialDrag());
        exposed = strips.each(i -> plan.riser
                        .statics()
                        .filter(statics -> statics.isLaidAt(strips.z(i)))
                        .isPresent()
                ? 0
                : 1);
        laidDrag = strips.each(i -> (1 - exposed[i])
                * strips.halfDensityDiameter(i)
                * strips.section(i).hydrodynamics().drag());
        loads = new double[3][plan.mesh.elements()];
        means = new double[3][plan.mesh.elements()];
        for (int i = 0; i < count; i++) {
            Vector3 direction = plan.inLineAt(strips.z(i));
            along[0][i] = direction.x();
            along[1][i] = direction.y();
            along[2][i] = direction.up();
        }
        turn();
    }

    @Override
    public Stepper stepper() {
        return stepper;
    }

    /** Makes the directions normal to the new tangents, with no turn about them. */
    private void turn() {
        double[] tx = stepper.tangents()[0];
        double[] ty = stepper.tangents()[1];
        double[] tz = stepper.tangents()[2];
        for (int i = 0; i < count; i++) {
            double axial = along[0][i] * tx[i] + along[1][i] * ty[i] + along[2][i] * tz[i];
            double x = along[0][i] - axial * tx[i];
            double y = along[1][i] - axial * ty[i];
            double z = along[2][i] - axial * tz[i];
            double scale = 1 / Math.sqrt(x * x + y * y + z * z);
            along[0][i] = x * scale;
            along[1][i] = y * scale;
            along[2][i] = z * scale;
            across[0][i] = (ty[i] * z - tz[i] * y) * scale;
            across[1][i] = (tz[i] * x - tx[i] * z) * scale;
            across[2][i] = (tx[i] * y - ty[i] * x) * scale;
        }
    }

    private static void project(double[] out, double[][] vector, double[][] direction) {
        Rows.dot(out, vector[0], direction[0], vector[1], direction[1]);
        Rows.addProduct(out, vector[2], direction[2]);
    }

    @Override
    public void meetWater(double time) {
        water.update(time);
        project(inLine.current(), flow, along);
        project(crossFlow.current(), flow, across);
        Rows.multiply(inLine.current(), inLine.current(), exposed);
        Rows.multiply(crossFlow.current(), crossFlow.current(), exposed);
    }

    @Override
    public void advance(double time, double[] top) {
        gatherLoads();
        // Drag goes as the square of the current, so the two together hold the first shape all through the ramp.
        double ramp = plan.rampAt(time);
        stepper.hold(1 - ramp * ramp);
        stepper.advance(loads, top, means);
        if (plan.model == Formulation.NONLINEAR_ROD) {
            turn();
        }
        for (int c = 0; c < 3; c++) {
            differences[c].take(means[c]);
        }
        show(inLine, along);
        show(crossFlow, across);
    }

    private void show(Strips.Plane plane, double[][] direction) {
        project(plane.displacement(), displacement, direction);
        project(plane.velocity(), velocity, direction);
        project(plane.acceleration(), acceleration, direction);
    }

    /** Adds to the model's forces the axial drag, the drag on the laid part, and Morison's inertia force. */
    private void gatherLoads() {
        double[][] t = stepper.tangents();
        double[][] a = water.acceleration;
        double[] wet = stepper.wet();
        double[] first = inLine.force();
        double[] second = crossFlow.force();
        for (int i = 0; i < count; i++) {
            double passing = dot(flow, t, i);
            double sliding = passing - dot(velocity, t, i);
            double normalDrag =
                    laidDrag[i] == 0 ? 0 : laidDrag[i] * Math.sqrt(Math.max(0, dot(flow, flow, i) - passing * passing));
            double axial = axialDrag[i] * Math.abs(sliding) * sliding
                    + (axialInertia[i] - inertia[i]) * dot(a, t, i)
                    - normalDrag * passing;
            for (int c = 0; c < 3; c++) {
                loads[c][i] = wet[i]
                        * (first[i] * along[c][i]
                                + second[i] * across[c][i]
                                + axial * t[c][i]
                                + inertia[i] * a[c][i]
                                + normalDrag * flow[c][i]);
            }
        }
    }

    private static double dot(double[][] a, double[][] b, int i) {
        return a[0][i] * b[0][i] + a[1][i] * b[1][i] + a[2][i] * b[2][i];
    }

    @Override
    public double[] tensions() {
        return stepper.tensions();
    }

    @Override
    public double touchdown() {
        return stepper.touchdown();
    }
}
