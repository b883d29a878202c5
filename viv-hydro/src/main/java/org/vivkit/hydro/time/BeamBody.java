package org.vivkit.hydro.time;

import java.util.Arrays;
import org.vivkit.modal.internal.Beam;
import org.vivkit.modal.internal.Stepper;

/** A straight riser under steady tension, whose two planes are fixed. */
final class BeamBody implements Body {
    private final Stepper stepper;
    private final StripCurrents water;
    private final Strips.Plane[] planes;
    private final Differences[] differences = new Differences[2];
    private final double[] inertia;
    private final double[] tensions;

    /** By plane, the forces in N/m and the mean displacements in m of all elements, the dry ones too. */
    private final double[][] loads;

    private final double[][] means;

    BeamBody(Plan plan, Strips strips) {
        Rayleigh damping = Rayleigh.of(plan);
        stepper = ((Beam) plan.structure).stepper(plan.step, damping.onMass(), damping.onStiffness());
        planes = new Strips.Plane[] {strips.inLine(), strips.crossFlow()};
        water = new StripCurrents(plan, strips, new double[][] {planes[0].current(), planes[1].current()});
        Arrays.setAll(
                differences,
                k -> new Differences(
                        planes[k].displacement(), planes[k].velocity(), planes[k].acceleration(), plan.step));
        inertia = strips.each(strips::inertia);
        tensions =
                Arrays.stream(plan.mesh.positions()).map(plan.riser::tensionAt).toArray();
        loads = new double[2][plan.mesh.elements()];
        means = new double[2][plan.mesh.elements()];
    }

    @Override
    public Stepper stepper() {
        return stepper;
    }

    @Override
    public void meetWater(double time) {
        water.update(time);
    }

    @Override
    public void advance(double time, double[] top) {
        for (int k = 0; k < 2; k++) {
            System.arraycopy(planes[k].force(), 0, loads[k], 0, inertia.length);
            for (int i = 0; !water.isSteady() && i < inertia.length; i++) {
                loads[k][i] += inertia[i] * water.acceleration[k][i];
            }
        }
        stepper.advance(loads, top, means);
        differences[0].take(means[0]);
        differences[1].take(means[1]);
    }

    @Override
    public double[] tensions() {
        return tensions;
    }

    @Override
    public double touchdown() {
        return 0;
    }
}
