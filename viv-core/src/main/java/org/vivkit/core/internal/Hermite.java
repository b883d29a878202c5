package org.vivkit.core.internal;

/** The cubic shape functions of an element of length h, at the fraction s of that length. */
public final class Hermite {
    private Hermite() {}

    /** Writes the four shape functions into {@code out} from {@code at}. */
    public static void values(double s, double h, double[] out, int at) {
        double upper = s * s * (3 - 2 * s);
        out[at] = 1 - upper;
        out[at + 1] = h * s * (1 - s) * (1 - s);
        out[at + 2] = upper;
        out[at + 3] = h * s * s * (s - 1);
    }

    /** Writes their derivatives along z into {@code out} from {@code at}. */
    public static void slopes(double s, double h, double[] out, int at) {
        double upper = 6 * s * (1 - s) / h;
        out[at] = -upper;
        out[at + 1] = (1 - s) * (1 - 3 * s);
        out[at + 2] = upper;
        out[at + 3] = s * (3 * s - 2);
    }

    /** Writes their second derivatives along z into {@code out}. */
    public static void curvatures(double s, double h, double[] out) {
        double upper = (6 - 12 * s) / (h * h);
        out[0] = -upper;
        out[1] = (6 * s - 4) / h;
        out[2] = upper;
        out[3] = (6 * s - 2) / h;
    }

    /** Returns the sum of four shape functions, from {@code at}, times an element's unknowns in x. */
    public static double combine(double[] shapes, int at, double[] x, int element) {
        int i = 2 * element;
        return shapes[at] * x[i] + shapes[at + 1] * x[i + 1] + shapes[at + 2] * x[i + 2] + shapes[at + 3] * x[i + 3];
    }

    /** Adds a force at a point, whose shape functions start at {@code at}, to the load vector. */
    public static void spread(double force, double[] shapes, int at, double[] load, int element) {
        int i = 2 * element;
        load[i] += force * shapes[at];
        load[i + 1] += force * shapes[at + 1];
        load[i + 2] += force * shapes[at + 2];
        load[i + 3] += force * shapes[at + 3];
    }

    /** Returns the curvature in an element, from the nodal vector x. */
    public static double curvature(double s, double h, double[] x, int element) {
        int i = 2 * element;
        double chord = (x[i + 2] - x[i]) / h;
        return ((6 * s - 4) * (x[i + 1] - chord) + (6 * s - 2) * (x[i + 3] - chord)) / h;
    }
}
