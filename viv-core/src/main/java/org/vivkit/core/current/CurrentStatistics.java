package org.vivkit.core.current;

import org.vivkit.core.internal.Text;

/**
 * How far a current is from uniform flow in one plane, after Kaasen et al. (2000), equations 19 to 24. Their sums over
 * evenly spaced depths are means over the wet length here. In slack water every figure is 0.
 *
 * <pre>{@code
 * double spread = CurrentStatistics.of(current.along(riser)).spread();
 * }</pre>
 */
public final class CurrentStatistics {
    /** The fewest strips over the wet length. The modulus has a kink where the current reverses. */
    private static final int STRIPS = 400;

    private final CurrentProfile profile;
    private final double meanSpeed;
    private final double maxSpeed;
    private final double shear;
    private final double vandiverShear;

    private CurrentStatistics(CurrentProfile profile) {
        this.profile = profile;
        double[] knots = profile.z();
        double length = knots[knots.length - 1];
        double sum = 0;
        double squares = 0;
        double least = inLineAt(0);
        double most = least;
        for (int i = 1; i < knots.length; i++) {
            double piece = knots[i] - knots[i - 1];
            int strips = (int) Math.ceil(STRIPS * piece / length);
            for (int k = 0; k < strips; k++) {
                double end = inLineAt(Math.min(knots[i], knots[i - 1] + piece * (k + 1) / strips));
                least = Math.min(least, end);
                most = Math.max(most, end);
                for (int side = -1; side <= 1; side += 2) {
                    double speed = Math.abs(inLineAt(knots[i - 1] + piece * (k + 0.5 + side / Math.sqrt(12)) / strips));
                    sum += speed * piece / (2 * strips * length);
                    squares += speed * speed * piece / (2 * strips * length);
                }
            }
        }
        meanSpeed = sum;
        maxSpeed = Math.max(Math.abs(least), Math.abs(most));
        double slowest = least * most < 0 ? 0 : Math.min(Math.abs(least), Math.abs(most));
        shear = maxSpeed == slowest ? 0 : Math.sqrt(Math.max(0, squares - sum * sum)) / sum;
        vandiverShear = maxSpeed == slowest ? 0 : (maxSpeed - slowest) / sum;
    }

    /** Returns the statistics of a current along a riser. */
    public static CurrentStatistics of(CurrentProfile profile) {
        return new CurrentStatistics(profile);
    }

    /** Returns the principal direction, rad anticlockwise from x (equations 20 and 21). */
    public double principalDirection() {
        return profile.principalDirection();
    }

    /** Returns the velocity along the principal direction, m/s, at z in m. */
    public double inLineAt(double z) {
        return profile.speedAt(z) * Math.cos(profile.directionAt(z) - principalDirection());
    }

    /** Returns the velocity a quarter turn anticlockwise from the principal direction, m/s, at z in m. */
    public double crossFlowAt(double z) {
        return profile.speedAt(z) * Math.sin(profile.directionAt(z) - principalDirection());
    }

    /** Returns the mean of the in-line speed, without its sign, m/s. */
    public double meanSpeed() {
        return meanSpeed;
    }

    /** Returns the highest in-line speed, without its sign, m/s. */
    public double maxSpeed() {
        return maxSpeed;
    }

    /** Returns the RMS cross-flow velocity over the RMS in-line one (equation 22): 0 in one plane, and at most 1. */
    public double spread() {
        return Math.sqrt(profile.transverseShare() / (1 - profile.transverseShare()));
    }

    /** Returns the standard deviation of the in-line speed over its mean (equation 23). */
    public double shear() {
        return shear;
    }

    /** Returns the range of the in-line speed over its mean: 2√3 times {@link #shear()} in linear shear. */
    public double vandiverShear() {
        return vandiverShear;
    }

    @Override
    public String toString() {
        return "CurrentStatistics[mean " + Text.of(meanSpeed) + " m/s towards "
                + Text.of(Math.toDegrees(principalDirection())) + "°, spread " + Text.of(spread()) + ", shear "
                + Text.of(shear) + "]";
    }
}
