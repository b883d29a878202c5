package org.vivkit.hydro.time;

import org.vivkit.modal.internal.Rows;

/**
 * The water's velocity past every strip, and the axis along which it has lately flowed. That axis tells flow from
 * vibration: it is the current's in a current, and the top motion's where that sweeps the riser to and fro.
 */
final class RelativeFlow {
    /** The relative velocity, m/s, and its size. */
    final double[] x;

    final double[] y;
    final double[] speed;

    /** The share of a running mean that this step renews. */
    final double[] renewal;

    /** The running mean of the squared speed. */
    final double[] speedSquare;

    /** The unit vector along the axis, the way that the water now flows. */
    final double[] alongX;

    final double[] alongY;

    private final Strips strips;
    private final double[] renewalPerSpeed;

    /** The running means of x² − y² and 2xy: a vector at twice the axis's angle. */
    private final double[] doubleCosine;

    private final double[] doubleSine;
    private final double[] work;

    /** Takes the length of the running means, in diameters of flow. */
    RelativeFlow(Strips strips, double memory) {
        this.strips = strips;
        renewalPerSpeed =
                strips.each(i -> strips.timeStep() / (memory * strips.section(i).diameter()));
        x = new double[strips.count()];
        y = x.clone();
        speed = x.clone();
        renewal = x.clone();
        speedSquare = x.clone();
        alongX = x.clone();
        alongY = x.clone();
        doubleCosine = x.clone();
        doubleSine = x.clone();
        work = x.clone();
    }

    void update() {
        Rows.combine(x, 1, strips.inLine().current(), -1, strips.inLine().velocity());
        Rows.combine(y, 1, strips.crossFlow().current(), -1, strips.crossFlow().velocity());
        Rows.length(speed, x, y);
        Rows.multiply(renewal, speed, renewalPerSpeed);
        Rows.followSquare(speedSquare, renewal, speed);
        followDifferenceOfSquares(doubleCosine, renewal, x, y);
        followTwiceProduct(doubleSine, renewal, x, y);
        // A vector plus its mirror image in the axis lies along the axis.
        Rows.length(work, doubleCosine, doubleSine);
        mirrorX(alongX, work, doubleCosine, doubleSine, x, y);
        mirrorY(alongY, work, doubleCosine, doubleSine, x, y);
        inverseLength(work, alongX, alongY);
        Rows.multiply(alongX, alongX, work);
        Rows.multiply(alongY, alongY, work);
    }

    private static void followDifferenceOfSquares(double[] mean, double[] renewal, double[] x, double[] y) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] += renewal[i] * (x[i] * x[i] - y[i] * y[i] - mean[i]);
        }
    }

    private static void followTwiceProduct(double[] mean, double[] renewal, double[] x, double[] y) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] += renewal[i] * (2 * x[i] * y[i] - mean[i]);
        }
    }

    private static void mirrorX(double[] out, double[] size, double[] cosine, double[] sine, double[] x, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (size[i] + cosine[i]) * x[i] + sine[i] * y[i];
        }
    }

    private static void mirrorY(double[] out, double[] size, double[] cosine, double[] sine, double[] x, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (size[i] - cosine[i]) * y[i] + sine[i] * x[i];
        }
    }

    private static void inverseLength(double[] out, double[] x, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = 1 / Math.sqrt(x[i] * x[i] + y[i] * y[i] + Oscillator.TINY);
        }
    }
}
