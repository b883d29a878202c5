package org.vivkit.hydro.time;

import java.util.SplittableRandom;
import org.vivkit.core.riser.Water;
import org.vivkit.modal.internal.Rows;

/** One run of {@link Synchronisation}. The loops are short for the reason that {@link Rows} gives. */
final class Wake implements ForceModel.Forces {
    /** The length of the running means, in diameters of flow: about three cycles. */
    static final double MEMORY = 20;

    /** The mean drag's memory grows with the time run, until it is this many times as long. */
    private static final double LONGEST_DRAG_MEMORY = 50;

    /** The shares of the start-up for which the frequencies are held off their values, and by which they are there. */
    private static final double HELD = 0.4;

    private static final double APPROACHED = 0.6;

    /** Shedding begins at this Keulegan-Carpenter number, and is complete at the next. */
    static final double FIRST_KC = 5;

    static final double FULL_KC = 8;

    /** The A/D past which motion is not VIV, and raises the drag no further. */
    static final double LARGEST_AMPLITUDE = 1.2;

    private final double dragGrowth;
    private final double stillWaterDrag;
    private final double thirdHarmonic;
    private final double inLineRange;
    private final double approach;
    private final Strips strips;
    private final RelativeFlow flow;
    private final LiftShare liftShare;
    private final Oscillator crossFlow;
    private final Oscillator inLine;

    /** ½ ρ D times C_D, C_y and C_x. */
    private final double[] drag;

    private final double[] lift;
    private final double[] pulse;

    /** Half the angle by which the lift turns in a step, over the speed, at f₀; and the same for Δf. */
    private final double[] centre;

    private final double[] range;
    private final double[] inverseDiameter;

    /** The running mean of the riser's velocity, which is drift and not vibration. */
    private final double[] driftX;

    private final double[] driftY;

    /** From 0, where the flow reverses too soon to shed vortices, to 1. */
    private final double[] shedding;

    private final double[] meanAmplitude;
    private final double[] first;
    private final double[] second;

    Wake(Synchronisation model, Strips strips) {
        dragGrowth = model.dragGrowth();
        stillWaterDrag = model.stillWaterDrag();
        thirdHarmonic = model.thirdHarmonic();
        approach = model.approach();
        inLineRange = model.inLineRange();
        this.strips = strips;
        int count = strips.count();
        flow = new RelativeFlow(strips, MEMORY);
        liftShare = new LiftShare(model, strips, flow);
        var random = new SplittableRandom(strips.seed());
        crossFlow = new Oscillator(count, random);
        inLine = new Oscillator(count, random);
        Water water = strips.water();
        inverseDiameter = strips.each(i -> 1 / strips.section(i).diameter());
        drag = strips.each(i -> strips.halfDensityDiameter(i)
                * strips.section(i).hydrodynamics().drag());
        double[] vortex = strips.each(i -> strips.halfDensityDiameter(i)
                * (1 - strips.section(i).hydrodynamics().suppression()));
        lift = strips.each(i -> vortex[i] * model.lift());
        pulse = strips.each(i -> vortex[i] * model.inLineForce());
        double[] turn = strips.each(i -> Math.PI
                * strips.timeStep()
                * inverseDiameter[i]
                * model.frequencyFactor(strips.section(i), water, strips.peakSpeed(i)));
        centre = strips.each(i -> turn[i] * model.centre());
        range = strips.each(i -> turn[i] * model.range());
        driftX = new double[count];
        driftY = new double[count];
        shedding = new double[count];
        meanAmplitude = new double[count];
        first = new double[count];
        second = new double[count];
    }

    @Override
    public void update(double time) {
        flow.update();
        listen();
        measure(time);
        push();
        turnRate(first, flow.speed, centre, range, crossFlow.lead);
        if (time < APPROACHED * strips.startUp()) {
            double left = Math.min(1, (APPROACHED - time / strips.startUp()) / (APPROACHED - HELD));
            Rows.combine(first, 1, first, approach * left, first);
        }
        inLineTurnRate(second, first, 2 * inLineRange, inLine.lead);
        crossFlow.turn(first);
        inLine.turn(second);
    }

    /** Gives each oscillator the vibration in its own direction. */
    private void listen() {
        Strips.Plane x = strips.inLine();
        Strips.Plane y = strips.crossFlow();
        removeDrift(first, driftX, flow.renewal, x.velocity());
        removeDrift(second, driftY, flow.renewal, y.velocity());
        Rows.dot(inLine.velocity, flow.alongX, first, flow.alongY, second);
        Rows.cross(crossFlow.velocity, flow.alongX, flow.alongY, first, second);
        Rows.dot(inLine.acceleration, flow.alongX, x.acceleration(), flow.alongY, y.acceleration());
        Rows.cross(crossFlow.acceleration, flow.alongX, flow.alongY, x.acceleration(), y.acceleration());
        inLine.listen(flow.renewal);
        crossFlow.listen(flow.renewal);
    }

    /** Finds how fully each strip sheds, and its mean A/D. */
    private void measure(double time) {
        persistence(
                shedding, flow.speedSquare, inverseDiameter, inLine.accelerationSquare, crossFlow.accelerationSquare);
        open(shedding);
        amplitude(first, crossFlow.velocitySquare, crossFlow.omega, inverseDiameter);
        // A drag that followed every beat would sway a deflected riser by many diameters.
        double slowing = time <= 2 * strips.rampTime() ? 1 : 2 * strips.rampTime() / time;
        follow(meanAmplitude, Math.max(slowing, 1 / LONGEST_DRAG_MEMORY), flow.renewal, first);
    }

    private void push() {
        harmonics(second, crossFlow.cosine, thirdHarmonic);
        scale(second, lift, shedding);
        liftShare.update(first, crossFlow.lead);
        scale(second, first, flow.speed);
        meanDrag(first, drag, shedding, meanAmplitude, dragGrowth, stillWaterDrag);
        addProduct(first, pulse, shedding, inLine.cosine);
        Rows.multiply(first, first, flow.speed);
        Rows.cross(strips.inLine().force(), first, second, flow.y, flow.x);
        Rows.dot(strips.crossFlow().force(), first, flow.y, second, flow.x);
    }

    private static void removeDrift(double[] out, double[] drift, double[] renewal, double[] velocity) {
        for (int i = 0; i < out.length; i++) {
            double rest = velocity[i] - drift[i];
            drift[i] += renewal[i] * rest;
            out[i] = rest;
        }
    }

    /** The mean square speed over D times the RMS acceleration, which in a harmonic flow is KC / (2π √2). */
    private static void persistence(double[] out, double[] speed, double[] inverseDiameter, double[] a, double[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] = speed[i] * inverseDiameter[i] / Math.sqrt(a[i] + b[i] + Oscillator.TINY);
        }
    }

    private static void open(double[] value) {
        double slope = 2 * Math.PI * Math.sqrt(2) / (FULL_KC - FIRST_KC);
        for (int i = 0; i < value.length; i++) {
            value[i] = Math.min(1, Math.max(0, slope * value[i] - FIRST_KC / (FULL_KC - FIRST_KC)));
        }
    }

    private static void amplitude(double[] out, double[] velocitySquare, double[] omega, double[] inverseDiameter) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.min(LARGEST_AMPLITUDE, Math.sqrt(2 * velocitySquare[i]) * inverseDiameter[i] / omega[i]);
        }
    }

    static void follow(double[] mean, double slowing, double[] renewal, double[] value) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] += slowing * renewal[i] * (value[i] - mean[i]);
        }
    }

    private static void meanDrag(
            double[] out, double[] drag, double[] shedding, double[] amplitude, double growth, double still) {
        double rest = 1 - still;
        for (int i = 0; i < out.length; i++) {
            out[i] = drag[i] * (still + shedding[i] * (rest + growth * amplitude[i]));
        }
    }

    private static void addProduct(double[] sum, double[] a, double[] b, double[] c) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i] * c[i];
        }
    }

    /** Sets out = cos φ + third × cos 3φ. */
    private static void harmonics(double[] out, double[] cosine, double third) {
        double linear = 1 - 3 * third;
        double cubic = 4 * third;
        for (int i = 0; i < out.length; i++) {
            double c = cosine[i];
            out[i] = c * (linear + cubic * c * c);
        }
    }

    private static void scale(double[] value, double[] a, double[] b) {
        for (int i = 0; i < value.length; i++) {
            value[i] *= a[i] * b[i];
        }
    }

    private static void turnRate(double[] out, double[] speed, double[] centre, double[] range, double[] lead) {
        for (int i = 0; i < out.length; i++) {
            out[i] = speed[i] * (centre[i] + range[i] * lead[i]);
        }
    }

    private static void inLineTurnRate(double[] out, double[] crossFlow, double range, double[] lead) {
        for (int i = 0; i < out.length; i++) {
            out[i] = crossFlow[i] * (2 + range * lead[i]);
        }
    }
}
