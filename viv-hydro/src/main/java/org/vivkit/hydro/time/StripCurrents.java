package org.vivkit.hydro.time;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.modal.internal.Rows;

/** Keeps the water's motion at the strips up to date: the current's, and that under the waves. */
final class StripCurrents {
    /** The points at which a strip samples the profile. */
    private static final int POINTS = 8;

    private final Plan plan;
    private final Strips strips;

    /** By axis, the water's acceleration at each strip, m/s². */
    final double[][] acceleration;

    private final double[][] velocity;
    private final @Nullable WaveField waves;

    /** The current along the two level axes at the history's times before and after now. */
    private final double[][] before;

    private final double[][] after;
    private int next;
    private double from;
    private double to;
    private boolean constant;

    /** Takes the rows that it keeps the velocity in: two level ones, and perhaps an upward one. */
    StripCurrents(Plan plan, Strips strips, double[][] velocity) {
        this.plan = plan;
        this.strips = strips;
        this.velocity = velocity;
        acceleration = new double[velocity.length][strips.count()];
        waves = plan.settings.waves.map(sea -> new WaveField(plan, sea, strips)).orElse(null);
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
        double rate = ramp / (to - from);
        for (int axis = 0; axis < 2; axis++) {
            Rows.combine(velocity[axis], ramp - share, before[axis], share, after[axis]);
            Rows.combine(acceleration[axis], -rate, before[axis], rate, after[axis]);
        }
        constant = next == times.length && time >= plan.ramp && waves == null;
        if (waves != null) {
            for (int axis = 2; axis < velocity.length; axis++) {
                Arrays.fill(velocity[axis], 0);
                Arrays.fill(acceleration[axis], 0);
            }
            waves.add(time, ramp, velocity, acceleration);
        }
    }

    /** Tells whether the water has stopped changing for good. */
    boolean isSteady() {
        return constant;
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
                double speed = profile.levelSpeedAt(z);
                double angle = profile.directionAt(z) - plan.frame;
                along += speed * speed * Math.cos(angle) / POINTS;
                across += speed * speed * Math.sin(angle) / POINTS;
            }
            double speed = Math.sqrt(Math.hypot(along, across));
            after[0][i] = speed > 0 ? along / speed : 0;
            after[1][i] = speed > 0 ? across / speed : 0;
        }
    }
}
