package org.vivkit.hydro.time;

import org.vivkit.core.current.CurrentProfile;
import org.vivkit.modal.internal.Rows;

/** Keeps the strips' current up to date, and adds the force of the water's own acceleration. */
final class StripCurrents {
    /** The points at which a strip samples the profile. */
    private static final int POINTS = 8;

    private final Plan plan;
    private final Strips strips;

    /** ρ π D² (1 + C_a) / 4: the pressure gradient and the added mass. */
    private final double[] inertia;

    /** In-line and cross-flow velocity at the history's times before and after now. */
    private final double[][] before;

    private final double[][] after;
    private int next;
    private double from;
    private double to;
    private boolean constant;

    StripCurrents(Plan plan, Strips strips) {
        this.plan = plan;
        this.strips = strips;
        inertia = strips.each(i -> strips.section(i).addedMass(strips.water())
                + strips.halfDensityDiameter(i) * strips.section(i).diameter() * Math.PI / 2);
        before = new double[2][strips.count()];
        after = new double[2][strips.count()];
        sample(plan.inflow.profiles.get(0));
        shift();
        to = plan.inflow.times[0];
    }

    /** Sets the current at a time, s, which never falls. */
    void update(double time) {
        if (constant) {
            return;
        }
        double[] times = plan.inflow.times;
        while (time >= to) {
            shift();
            from = to;
            to = ++next < times.length ? times[next] : Double.POSITIVE_INFINITY;
            if (next < times.length) {
                sample(plan.inflow.profiles.get(next));
            }
        }
        double ramp = plan.rampAt(time);
        double share = ramp * (time - from) / (to - from);
        Rows.combine(strips.inLine().current(), ramp - share, before[0], share, after[0]);
        Rows.combine(strips.crossFlow().current(), ramp - share, before[1], share, after[1]);
        constant = next == times.length && time >= plan.ramp;
    }

    /** Adds Morison's inertia force to what the force model wrote. */
    void addInertia(double time) {
        if (!constant) {
            double rate = plan.rampAt(time) / (to - from);
            addInertia(strips.inLine().force(), rate, before[0], after[0]);
            addInertia(strips.crossFlow().force(), rate, before[1], after[1]);
        }
    }

    private void addInertia(double[] force, double rate, double[] earlier, double[] later) {
        for (int i = 0; i < force.length; i++) {
            force[i] += rate * inertia[i] * (later[i] - earlier[i]);
        }
    }

    private void shift() {
        System.arraycopy(after[0], 0, before[0], 0, strips.count());
        System.arraycopy(after[1], 0, before[1], 0, strips.count());
    }

    /** Gives each strip the velocity whose drag is the mean of the profile's over its length. */
    private void sample(CurrentProfile profile) {
        for (int i = 0; i < strips.count(); i++) {
            double along = 0;
            double across = 0;
            for (int k = 0; k < POINTS; k++) {
                double z = strips.z(i) + strips.length(i) * ((k + 0.5) / POINTS - 0.5);
                double speed = profile.speedAt(z);
                double angle = profile.directionAt(z) - plan.inflow.direction;
                along += speed * speed * Math.cos(angle) / POINTS;
                across += speed * speed * Math.sin(angle) / POINTS;
            }
            double speed = Math.sqrt(Math.hypot(along, across));
            after[0][i] = speed > 0 ? along / speed : 0;
            after[1][i] = speed > 0 ? across / speed : 0;
        }
    }
}
