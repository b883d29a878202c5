package org.vivkit.signal.filter;

/** One second-order section, (b0 + b1/z + b2/z²) / (1 + a1/z + a2/z²). */
record Biquad(double b0, double b1, double b2, double a1, double a2) {
    static final Biquad IDENTITY = new Biquad(1, 0, 0, 0, 0);

    /** Returns the bilinear transform, s = (z - 1) / (z + 1), of (n2 s² + n1 s + n0) / (s² + d1 s + d0). */
    static Biquad secondOrder(double n2, double n1, double n0, double d1, double d0) {
        double a0 = 1 + d1 + d0;
        return new Biquad(
                (n2 + n1 + n0) / a0, 2 * (n0 - n2) / a0, (n2 - n1 + n0) / a0, 2 * (d0 - 1) / a0, (1 - d1 + d0) / a0);
    }

    /** Returns the bilinear transform of (n1 s + n0) / (s + d0). */
    static Biquad firstOrder(double n1, double n0, double d0) {
        return new Biquad((n1 + n0) / (1 + d0), (n0 - n1) / (1 + d0), 0, (d0 - 1) / (1 + d0), 0);
    }

    /** Returns the size of the larger pole, by which a transient shrinks in each step. */
    double decay() {
        double discriminant = a1 * a1 - 4 * a2;
        return discriminant < 0 ? Math.sqrt(a2) : (Math.abs(a1) + Math.sqrt(discriminant)) / 2;
    }
}
