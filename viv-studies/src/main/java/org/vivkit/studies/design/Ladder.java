package org.vivkit.studies.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The speeds at which one solver is run for one current, and their weights.
 *
 * <p>The range of the mean Strouhal number is taken at nine <em>points</em>. Round each the number wanders, so a
 * point's damage is a mean over the nearby <em>rungs</em>. Those lie at fixed speeds whatever the current, and take
 * turns at the four <em>corners</em> of high and low tension and lift.
 */
final class Ladder {
    static final int POINTS = 9;
    static final int MIDDLE = POINTS / 2;
    static final int CORNERS = 4;

    /** The wander is cut off at so many standard deviations, and its weight comes down to zero there. */
    private static final double REACH = 3;

    /** In standard deviations of the wander. A corner comes round every 2.25, which the mean still smooths out. */
    private static final double SPACING = 0.5625;

    /** A wander of nothing would have no rungs; this one is too small to matter. */
    private static final double LEAST_WANDER = 1e-4;

    private final double logSpeed;
    private final double sigma;
    private final double wander;
    private final double spacing;
    private final double[][] totals = new double[POINTS][CORNERS];
    private final List<Integer> rungs = new ArrayList<>();

    /** Takes the current's highest speed in m/s, and the standard deviations of ln St and of its wander. */
    Ladder(double speed, double sigma, double wander, int density) {
        logSpeed = speed > 0 ? StrictMath.log(speed) : 0;
        this.sigma = sigma;
        this.wander = Math.max(LEAST_WANDER, wander);
        spacing = SPACING * this.wander / density;
        int next = Integer.MAX_VALUE;
        for (int point = POINTS - 1; point >= 0; point--) {
            double centre = logSpeed + deviation(point) * sigma;
            for (int rung = (int) Math.floor((centre + REACH * this.wander) / spacing);
                    rung * spacing > centre - REACH * this.wander;
                    rung--) {
                totals[point][corner(rung)] += kernel(rung, point);
                if (rung < next) {
                    rungs.add(rung);
                    next = rung;
                }
            }
        }
    }

    /** Returns a point's distance from the middle, in standard deviations: from −2 to 2. */
    static double deviation(int point) {
        return (point - MIDDLE) / 2.0;
    }

    /** Returns a point's probability. The triangle 1 2 3 4 5 4 3 2 1 has a variance of exactly one. */
    static double probability(int point) {
        return (MIDDLE + 1 - Math.abs(point - MIDDLE)) / 25.0;
    }

    static int corner(int rung) {
        return Math.floorMod(rung, CORNERS);
    }

    /** Returns 1 at a corner of high tension, and −1 at one of low. */
    static int tension(int corner) {
        return corner % 2 == 0 ? 1 : -1;
    }

    /** Returns 1 at a corner of high lift, and −1 at one of low. */
    static int lift(int corner) {
        return corner < 2 ? 1 : -1;
    }

    /** Returns the rungs that have weight, the fastest first. */
    List<Integer> rungs() {
        return rungs;
    }

    /** Returns a rung's speed over the current's. */
    double factor(int rung) {
        return StrictMath.exp(rung * spacing - logSpeed);
    }

    /** Returns a rung's weight at a point. Those of each corner sum to one. */
    double weight(int rung, int point) {
        return kernel(rung, point) / totals[point][corner(rung)];
    }

    /** Returns a rung's weight over all points and corners. They sum to one. */
    double weight(int rung) {
        return IntStream.range(0, POINTS)
                .mapToDouble(point -> probability(point) * weight(rung, point) / CORNERS)
                .sum();
    }

    private double kernel(int rung, int point) {
        double distance = (rung * spacing - logSpeed - deviation(point) * sigma) / wander;
        return Math.max(0, StrictMath.exp(-distance * distance / 2) - StrictMath.exp(-REACH * REACH / 2));
    }
}
