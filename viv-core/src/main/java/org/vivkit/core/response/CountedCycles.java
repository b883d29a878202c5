package org.vivkit.core.response;

import java.util.Arrays;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * Bending as rainflow cycles of curvature, counted in a time history at each position of a response and in several
 * directions round the pipe. No S-N curve has gone into it, so one response serves any number of assessments.
 *
 * <p>Direction d is d π / {@link #directions()} anticlockwise from in-line, or on a curved riser from its in-plane
 * axis; the opposite point of the pipe has the same ranges. Where the bending stiffness jumps, curvature is that of the
 * softer side. Nearly equal ranges may be merged into one that does the same damage.
 */
public final class CountedCycles implements Bending {
    private final Profile rmsCurvature;
    private final int directions;
    private final boolean withTension;
    private final double duration;
    private final double[][] ranges;
    private final double[][] rates;

    private CountedCycles(Builder builder) {
        rmsCurvature = builder.rmsCurvature;
        directions = builder.directions;
        withTension = builder.withTension;
        duration = builder.duration;
        ranges = builder.ranges.clone();
        rates = builder.rates.clone();
    }

    /**
     * Starts with no cycles anywhere. This is for those who write a solver or an estimator.
     *
     * @param rmsCurvature about the mean, in the direction where it is largest, 1/m; it gives the positions
     * @param directions how many there are in half a turn, up to 180
     * @param duration of the history that was counted, s
     */
    public static Builder builder(Profile rmsCurvature, int directions, double duration) {
        return new Builder(rmsCurvature, directions, duration);
    }

    /** Returns the RMS curvature about the mean, in the direction where it is largest, 1/m. */
    public Profile rmsCurvature() {
        return rmsCurvature;
    }

    /** Returns the number of directions in half a turn, or with tension in the whole. */
    public int directions() {
        return directions;
    }

    /**
     * Returns whether the tension is counted in, as the curvature that gives its stress. Opposite points then differ,
     * so the directions go round the whole turn: direction d is at 2 d π / {@link #directions()}.
     *
     * @since 0.2.0
     */
    public boolean hasTension() {
        return withTension;
    }

    /** Returns the length of the history that was counted, s. */
    public double duration() {
        return duration;
    }

    /** Returns the curvature ranges, 1/m, by the index of a position and of a direction. */
    public double[] ranges(int position, int direction) {
        return ranges[index(position, direction, directions, ranges.length)].clone();
    }

    /** Returns the cycles per second at each of the {@link #ranges}. */
    public double[] rates(int position, int direction) {
        return rates[index(position, direction, directions, rates.length)].clone();
    }

    private static int index(int position, int direction, int directions, int cells) {
        return Check.count("position index", position, 0, cells / directions - 1) * directions
                + Check.count("direction index", direction, 0, directions - 1);
    }

    @Override
    public String toString() {
        return "CountedCycles[" + Text.of(duration) + " s, " + ranges.length / directions + " positions, " + directions
                + " directions]";
    }

    /** Collects the cycles of each position and direction. */
    public static final class Builder {
        private final Profile rmsCurvature;
        private final int directions;
        private final double duration;
        private final double[][] ranges;
        private final double[][] rates;

        private boolean withTension;

        private Builder(Profile rmsCurvature, int directions, double duration) {
            this.rmsCurvature = rmsCurvature;
            this.directions = Check.count("number of directions", directions, 1, 180);
            this.duration = Check.positive("duration", duration, "s");
            ranges = new double[rmsCurvature.z().length * directions][];
            Arrays.fill(ranges, new double[0]);
            rates = ranges.clone();
        }

        /** Sets the curvature ranges, 1/m, and how many cycles of each the history has, at one point of the pipe. */
        public Builder cycles(int position, int direction, double[] ranges, double[] counts) {
            int at = index(position, direction, directions, rates.length);
            Check.length("cycle counts", counts.length, ranges.length);
            double[] perSecond = new double[counts.length];
            for (int i = 0; i < counts.length; i++) {
                Check.nonNegative("curvature range", ranges[i], "1/m");
                perSecond[i] = Check.nonNegative("cycle count", counts[i], "") / duration;
            }
            this.ranges[at] = ranges.clone();
            rates[at] = perSecond;
            return this;
        }

        /**
         * Says that the tension is counted in, and that the directions go round the whole turn.
         *
         * @since 0.2.0
         */
        public Builder withTension() {
            withTension = true;
            return this;
        }

        /** Returns the cycles. */
        public CountedCycles build() {
            return new CountedCycles(this);
        }
    }
}
