package org.vivkit.benchmarks;

import java.util.Random;

/** Seeded input for the suites. */
final class Noise {
    /** The sample rate of the noise, Hz. */
    static final double RATE = 20;

    private Noise() {}

    /** Returns Gaussian noise of unit variance from an oscillator at 1 Hz with 5 % damping, the same on every call. */
    static double[] narrowBand(int size) {
        var random = new Random(1);
        double angle = 2 * Math.PI / RATE;
        double radius = Math.exp(-0.05 * angle);
        double a1 = 2 * radius * Math.cos(angle);
        double a2 = -radius * radius;
        double drive = Math.sqrt((1 + a2) * ((1 - a2) * (1 - a2) - a1 * a1) / (1 - a2));
        double[] values = new double[size];
        for (int i = 2; i < size; i++) {
            values[i] = a1 * values[i - 1] + a2 * values[i - 2] + drive * random.nextGaussian();
        }
        return values;
    }
}
