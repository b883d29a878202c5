package org.vivkit.modal.internal;

/**
 * A structure that is stepped through time, as the time domain sees it. It has two planes, in line and across the flow,
 * and allocates nothing as it runs. A workspace: not for sharing between threads.
 */
public interface Stepper {
    /**
     * Takes a step. A beam's axes are its two planes, and a rod's are x, y and up.
     *
     * @param force by axis and element, N/m
     * @param top the next displacement of the top along each axis, m
     * @param mean takes the mean displacement, m, by axis and element
     */
    void advance(double[][] force, double[] top, double[][] mean);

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
