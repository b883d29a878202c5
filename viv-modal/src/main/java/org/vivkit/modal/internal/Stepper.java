package org.vivkit.modal.internal;

/**
 * A structure that is stepped through time, as the time domain sees it. It has two planes, in line and across the flow,
 * and allocates nothing as it runs. A workspace: not for sharing between threads.
 */
public interface Stepper {
    /**
     * Takes a step to a new displacement of the top, m.
     *
     * @param force by plane and element, N/m
     * @param mean takes the mean displacement, m, by plane and element
     */
    void advance(double[][] force, double topX, double topY, double[][] mean);

    /** Writes the state by plane and by position of the mesh, and returns the sum of the curvatures' sizes. */
    double sample(double[][] displacement, double[][] curvature);

    /** Writes the state of one plane as a vector of the structure. */
    void vector(int plane, double[] into);

    /** Returns what reads the state at z. */
    Gauge gauge(double z);

    /** Reads the state at one place. */
    @FunctionalInterface
    interface Gauge {
        /** Returns one plane's displacement (0), slope (1) or curvature (2). */
        double read(int plane, int quantity);
    }
}
