package org.vivkit.hydro.time;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.vivkit.modal.internal.Rows;

/**
 * The phase of the vortex force in one direction, on every strip, and the riser's motion that it synchronises with.
 * The phase is a unit vector, so that turning it needs no trigonometric call. The loops are short for the reason that
 * {@link Rows} gives.
 */
final class Oscillator {
    /** Keeps a strip at rest from dividing zero by zero. */
    static final double TINY = 1e-100;

    final double[] cosine;
    final double[] sine;

    /** The riser's velocity and acceleration in this direction. */
    final double[] velocity;

    final double[] acceleration;

    /** Their running mean squares. */
    final double[] velocitySquare;

    final double[] accelerationSquare;

    /** The ratio of their RMS values, rad/s. */
    final double[] omega;

    /** sin(θ − φ), for the phase θ of the riser's velocity and φ of the force. */
    final double[] lead;

    private final double[] work;

    Oscillator(int count, SplittableRandom random) {
        double[] phases = random.doubles(count, 0, 2 * Math.PI).toArray();
        cosine = Arrays.stream(phases).map(StrictMath::cos).toArray();
        sine = Arrays.stream(phases).map(StrictMath::sin).toArray();
        velocity = new double[count];
        acceleration = new double[count];
        velocitySquare = new double[count];
        accelerationSquare = new double[count];
        omega = new double[count];
        lead = new double[count];
        work = new double[count];
    }

    /** Takes in the velocity and the acceleration, with the share of each running mean that the step renews. */
    void listen(double[] renewal) {
        Rows.followSquare(velocitySquare, renewal, velocity);
        Rows.followSquare(accelerationSquare, renewal, acceleration);
        rootOfRatio(omega, accelerationSquare, velocitySquare);
        // The riser's phase is that of the vector (u ω, −a).
        Rows.multiply(work, velocity, omega);
        Rows.dot(lead, acceleration, cosine, work, sine);
        normalise(lead, work, acceleration);
    }

    private static void rootOfRatio(double[] out, double[] above, double[] below) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.sqrt((above[i] + TINY) / (below[i] + TINY));
        }
    }

    private static void normalise(double[] value, double[] x, double[] y) {
        for (int i = 0; i < value.length; i++) {
            value[i] = -value[i] / Math.sqrt(x[i] * x[i] + y[i] * y[i] + TINY);
        }
    }

    /** Turns each phase by twice an angle, rad. The rotation by tan of half the angle keeps the length exactly. */
    void turn(double[] halfAngle) {
        tangent(work, halfAngle);
        // Three shears make a rotation.
        shear(cosine, work, sine);
        shearBySine(sine, work, cosine);
        shear(cosine, work, sine);
    }

    private static void tangent(double[] out, double[] angle) {
        for (int i = 0; i < out.length; i++) {
            double a = angle[i];
            out[i] = a + a * a * a * (1.0 / 3);
        }
    }

    private static void shear(double[] x, double[] tangent, double[] y) {
        for (int i = 0; i < x.length; i++) {
            x[i] -= tangent[i] * y[i];
        }
    }

    private static void shearBySine(double[] y, double[] tangent, double[] x) {
        for (int i = 0; i < y.length; i++) {
            double t = tangent[i];
            y[i] += (t + t) / (1 + t * t) * x[i];
        }
    }
}
