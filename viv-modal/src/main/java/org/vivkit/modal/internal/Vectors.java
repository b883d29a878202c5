package org.vivkit.modal.internal;

/** Arithmetic on a {@link Structure}'s vectors, which have an even length. */
public final class Vectors {
    private Vectors() {}

    /** Returns the dot product of two vectors. */
    public static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = 0;
        for (int i = 0; i < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd;
    }
}
