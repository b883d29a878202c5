package org.vivkit.hydro.time;

import org.vivkit.modal.internal.Rows;

/** Gives strips their velocity and acceleration along one axis, by backward differences of second order. */
final class Differences {
    private final double[] displacement;
    private final double[] velocity;
    private final double[] acceleration;
    private final double rate;

    /** The displacement's change in the last step, the one before it, and the one before that. */
    private double[] first;

    private double[] second;
    private double[] third;

    Differences(double[] displacement, double[] velocity, double[] acceleration, double step) {
        this.displacement = displacement;
        this.velocity = velocity;
        this.acceleration = acceleration;
        rate = 1 / step;
        first = new double[displacement.length];
        second = first.clone();
        third = first.clone();
    }

    void take(double[] next) {
        double[] change = third;
        third = second;
        second = first;
        first = change;
        Rows.combine(change, 1, next, -1, displacement);
        System.arraycopy(next, 0, displacement, 0, change.length);
        Rows.combine(velocity, 1.5 * rate, first, -0.5 * rate, second);
        double square = rate * rate;
        Rows.combine(acceleration, 2 * square, first, -3 * square, second, square, third);
    }
}
