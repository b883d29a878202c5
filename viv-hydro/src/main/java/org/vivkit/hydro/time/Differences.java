package org.vivkit.hydro.time;

import org.vivkit.modal.internal.Rows;

/** Gives one plane's strips their velocity and acceleration, by backward differences of second order. */
final class Differences {
    private final Strips.Plane plane;
    private final double rate;

    /** The displacement's change in the last step, the one before it, and the one before that. */
    private double[] first;

    private double[] second;
    private double[] third;

    Differences(Strips.Plane plane, double step) {
        this.plane = plane;
        rate = 1 / step;
        first = new double[plane.force().length];
        second = first.clone();
        third = first.clone();
    }

    void copyForce(double[] all) {
        System.arraycopy(plane.force(), 0, all, 0, first.length);
    }

    void take(double[] displacement) {
        double[] change = third;
        third = second;
        second = first;
        first = change;
        Rows.combine(change, 1, displacement, -1, plane.displacement());
        System.arraycopy(displacement, 0, plane.displacement(), 0, change.length);
        Rows.combine(plane.velocity(), 1.5 * rate, first, -0.5 * rate, second);
        double square = rate * rate;
        Rows.combine(plane.acceleration(), 2 * square, first, -3 * square, second, square, third);
    }
}
