package org.vivkit.hydro.time;

import org.vivkit.modal.internal.Rows;

/**
 * The share of the full lift that each strip gets. A wake is at full strength only where the flow has long run one way,
 * at a Reynolds number that is high enough; and its lift fades as it falls out of step with the riser. The loops are
 * short for the reason that {@link Rows} gives.
 */
final class LiftShare {
    /** The diameters of flow over which a wake builds up. */
    static final double BUILD_UP = 100;

    /** The wake is weak under the first Reynolds number, and can reach its full strength from the second. */
    static final double WEAK_REYNOLDS = 2e3;

    static final double FULL_REYNOLDS = 4e3;

    private final double weak;
    private final double fade;
    private final RelativeFlow flow;

    /** What a flow that keeps its direction adds to the weak share. */
    private final double[] gain;

    /** The running mean of the flow's direction, and that of 1, which makes up for a mean that has only just begun. */
    private final double[] headingX;

    private final double[] headingY;
    private final double[] weight;

    LiftShare(Synchronisation model, Strips strips, RelativeFlow flow) {
        weak = model.weakLift();
        fade = model.fade();
        this.flow = flow;
        gain = strips.each(i -> (1 - weak)
                * reach(strips.water()
                        .reynolds(strips.peakSpeed(i), strips.section(i).diameter())));
        headingX = new double[strips.count()];
        headingY = headingX.clone();
        weight = headingX.clone();
    }

    /** Returns how far a wake can grow from weak, 0, to full, 1, at a Reynolds number. */
    private static double reach(double reynolds) {
        return Math.min(1, Math.max(0, (reynolds - WEAK_REYNOLDS) / (FULL_REYNOLDS - WEAK_REYNOLDS)));
    }

    /** Takes a step, and sets each strip's share for the sine of the angle by which the riser leads its lift. */
    void update(double[] share, double[] lead) {
        Wake.follow(headingX, Wake.MEMORY / BUILD_UP, flow.renewal, flow.alongX);
        Wake.follow(headingY, Wake.MEMORY / BUILD_UP, flow.renewal, flow.alongY);
        followOne(weight, Wake.MEMORY / BUILD_UP, flow.renewal);
        Rows.dot(share, headingX, headingX, headingY, headingY);
        strength(share, weight, gain, weak);
        fade(share, lead, fade);
    }

    private static void followOne(double[] mean, double slowing, double[] renewal) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] += slowing * renewal[i] * (1 - mean[i]);
        }
    }

    private static void strength(double[] value, double[] weight, double[] gain, double weak) {
        for (int i = 0; i < value.length; i++) {
            value[i] = weak + gain[i] * value[i] / (weight[i] * weight[i] + Oscillator.TINY);
        }
    }

    private static void fade(double[] value, double[] lead, double fade) {
        for (int i = 0; i < value.length; i++) {
            value[i] *= 1 - fade * lead[i] * lead[i];
        }
    }
}
