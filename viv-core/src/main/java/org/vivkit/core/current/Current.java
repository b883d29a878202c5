package org.vivkit.core.current;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;
import org.vivkit.core.riser.Riser;

/**
 * A steady current. Speed and direction are each linear between its points. The direction turns the shorter way, and
 * an exact reversal passes through slack water. Directions are those towards which the water flows, anticlockwise
 * from x.
 */
public final class Current {
    /** The most points that a current may have. */
    public static final int MAX_POINTS = 100_000;

    /** The highest speed accepted, m/s: well past any ocean current, to catch cm/s given as m/s. */
    public static final double MAX_SPEED = 20;

    private enum Axis {
        Z,
        DEPTH,
        FRACTION_OF_WET_LENGTH
    }

    private final Axis axis;
    private final double[] positions;
    private final double[] speeds;
    private final double[] directions;

    private Current(Axis axis, double[] positions, double[] speeds, double[] directions) {
        Check.count("number of current points", positions.length, 1, MAX_POINTS);
        Check.length("current speed", speeds.length, positions.length);
        Check.length("current direction", directions.length, positions.length);
        int last = positions.length - 1;
        boolean falling = positions[last] < positions[0];
        this.axis = axis;
        this.positions =
                Check.risingCopy(axis == Axis.DEPTH ? "current depth" : "current z", ordered(positions, falling), "m");
        this.speeds = ordered(speeds, falling);
        this.directions = ordered(Check.finiteCopy("current direction", directions), falling);
        for (int i = 0; i <= last; i++) {
            try {
                double speed = speeds[i];
                Usual.CURRENT_SPEED.guard(speed, () -> Check.between("current speed", speed, 0, MAX_SPEED, "m/s"));
            } catch (InputException e) {
                throw e.at("current point " + (i + 1));
            }
        }
    }

    /** Returns one speed in m/s, along x, over the whole wet length. Zero is slack water. */
    public static Current uniform(double speed) {
        return linear(speed, speed);
    }

    /** Returns a current along x, linear between speeds in m/s at the bottom and the top of the wet length. */
    public static Current linear(double atBottom, double atTop) {
        return new Current(
                Axis.FRACTION_OF_WET_LENGTH, new double[] {0, 1}, new double[] {atBottom, atTop}, new double[2]);
    }

    /** Returns a current along x, from speeds in m/s at z in m, which must all rise or all fall. */
    public static Current of(double[] z, double[] speeds) {
        return of(z, speeds, new double[z.length]);
    }

    /** Returns a current from speeds in m/s and directions in rad at z in m, which must all rise or all fall. */
    public static Current of(double[] z, double[] speeds, double[] directions) {
        return new Current(Axis.Z, z, speeds, directions);
    }

    /** Returns a current along x, from speeds in m/s at depths in m, positive down from the surface. */
    public static Current byDepth(double[] depths, double[] speeds) {
        return byDepth(depths, speeds, new double[depths.length]);
    }

    /** Returns a current from speeds in m/s and directions in rad at depths in m, positive down from the surface. */
    public static Current byDepth(double[] depths, double[] speeds, double[] directions) {
        for (double depth : depths) {
            Check.nonNegative("current depth", depth, "m");
        }
        return new Current(Axis.DEPTH, depths, speeds, directions);
    }

    /**
     * Returns this current as a riser meets it. Where the points stop short of the wet length, the nearest one holds
     * and the profile carries a warning.
     *
     * @throws InputException if the points miss the wet length altogether
     */
    public CurrentProfile along(Riser riser) {
        double[] z = Arrays.stream(positions)
                .map(position -> switch (axis) {
                    case Z -> position;
                    case DEPTH -> riser.surface() - position;
                    case FRACTION_OF_WET_LENGTH -> position * (riser.wetLength() > 0 ? riser.wetLength() : 1);
                })
                .toArray();
        boolean falling = axis == Axis.DEPTH;
        return new CurrentProfile(
                ordered(z, falling), ordered(speeds, falling), ordered(directions, falling), riser.wetLength());
    }

    private static double[] ordered(double[] values, boolean reverse) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[reverse ? values.length - 1 - i : i])
                .toArray();
    }

    @Override
    public String toString() {
        var range = Arrays.stream(speeds).summaryStatistics();
        return "Current[" + Text.of(range.getMin()) + " to " + Text.of(range.getMax()) + " m/s, " + speeds.length
                + " points]";
    }
}
