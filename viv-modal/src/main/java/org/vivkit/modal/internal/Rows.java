package org.vivkit.modal.internal;

/**
 * Arithmetic on arrays of one length. HotSpot turns a loop into vector instructions only if its body is short and
 * every array has the same index, so the step is written as many such loops and not as one long one.
 */
public final class Rows {
    private Rows() {}

    /** Sets out = a x + b y. */
    public static void combine(double[] out, double a, double[] x, double b, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a * x[i] + b * y[i];
        }
    }

    /** Sets out = a x + b y + c z. */
    public static void combine(double[] out, double a, double[] x, double b, double[] y, double c, double[] z) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a * x[i] + b * y[i] + c * z[i];
        }
    }

    /** Sets out = x y. */
    public static void multiply(double[] out, double[] x, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * y[i];
        }
    }

    /** Adds x y to a sum. */
    public static void addProduct(double[] sum, double[] x, double[] y) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += x[i] * y[i];
        }
    }

    /** Widens the least and the largest so far to take in a row. */
    public static void widen(double[] row, double[] lowest, double[] highest) {
        for (int i = 0; i < row.length; i++) {
            lowest[i] = Math.min(lowest[i], row[i]);
            highest[i] = Math.max(highest[i], row[i]);
        }
    }

    /** Sets out = a b + c d. */
    public static void dot(double[] out, double[] a, double[] b, double[] c, double[] d) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i] + c[i] * d[i];
        }
    }

    /** Sets out to the cross product of the vectors (a, b) and (c, d): a d − b c. */
    public static void cross(double[] out, double[] a, double[] b, double[] c, double[] d) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * d[i] - b[i] * c[i];
        }
    }

    /** Sets out to the length of the vector (x, y). */
    public static void length(double[] out, double[] x, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
        }
    }

    /** Moves a running mean square towards x², by a share of the way. */
    public static void followSquare(double[] mean, double[] share, double[] x) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] += share[i] * (x[i] * x[i] - mean[i]);
        }
    }
}
