package org.vivkit.core.current;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Statics;
import org.vivkit.core.riser.SteadyFlow;

/**
 * A steady current. Speed and direction are each linear between its points. The direction turns the shorter way, and
 * an exact reversal passes through slack water. Directions are those towards which the water flows, anticlockwise
 * from x. On a curved riser too the current is level, and z is the length along the riser.
 */
public final class Current {
    /** The most points that a current may have. */
    public static final int MAX_POINTS = 100_000;

    /** The highest speed accepted, m/s: well past any ocean current, to catch cm/s given as m/s. */
    public static final double MAX_SPEED = 20;

    private enum Axis {
        Z,
        NORMAL,
        DEPTH,
        FRACTION_OF_WET_LENGTH
    }

    private final Axis axis;
    private final double[] positions;
    private final double[] speeds;
    private final double[] directions;

    private final @Nullable Vector3 offset;

    private Current(Axis axis, double[] positions, double[] speeds, double[] directions) {
        this(axis, positions, speeds, directions, null);
    }

    private Current(Axis axis, double[] positions, double[] speeds, double[] directions, @Nullable Vector3 offset) {
        this.offset = offset;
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

    /**
     * Returns a current along x, linear between speeds in m/s at the lowest and the highest point of the wet length.
     */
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

    /**
     * Returns a flow that is normal to the riser's axis wherever that points, such as the one that its own motion
     * makes. On a curved riser only the frequency domain takes it, with a fixed shape. On a straight one it is a plain
     * current.
     *
     * @param z m, which must all rise or all fall
     * @param speeds m/s
     * @param angle rad about the axis from the pipe's in-plane axis, or on a straight riser from x
     * @since 0.2.0
     */
    public static Current normal(double[] z, double[] speeds, double angle) {
        return new Current(
                Axis.NORMAL, z, speeds, Arrays.stream(z).map(at -> angle).toArray());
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
        if (offset != null && !riser.isCurved()) {
            throw new InputException(
                    "vessel offset",
                    "a vessel offset needs a curved riser; give the top's position in place of a tension");
        }
        Knots knots = knots(riser);
        return new CurrentProfile(
                knots,
                riser.isCurved() ? new NormalFlow(knots, byHeight(), axis != Axis.NORMAL, riser) : null,
                riser.wetLength());
    }

    /**
     * Returns a curved riser as this current's drag and vessel offset hold it, in place of any drag that it bore
     * before.
     *
     * @throws InputException if the riser is straight, or the current leaves it too slack
     * @since 0.2.0
     */
    public Riser deflect(Riser riser) {
        return deflect(riser, z -> 1);
    }

    /**
     * Returns the same, with a factor at each z in m by which vibration raises the normal drag coefficient.
     *
     * @since 0.2.0
     */
    public Riser deflect(Riser riser, DoubleUnaryOperator amplification) {
        if (axis == Axis.NORMAL) {
            throw new InputException(
                    "current", "a flow that is given normal to the axis has no drag; keep the riser's shape fixed");
        }
        Riser moved = move(riser);
        Knots knots = knots(moved);
        return moved.inFlow(new SteadyFlow() {
            @Override
            public Vector3 velocity(double z, double height) {
                double at = byHeight() ? height : z;
                return Vector3.towards(knots.direction(at)).times(knots.speed(at));
            }

            @Override
            public double dragFactor(double z) {
                return amplification.applyAsDouble(z);
            }
        });
    }

    /**
     * Returns this current with the vessel offset that goes with it, m along x and y. It moves the top of a curved
     * riser from where that was installed, in place of any offset that the riser has.
     *
     * @since 0.2.0
     */
    public Current withOffset(double x, double y) {
        var moved = new Vector3(
                Check.plausible("offset along x", x, 1e6, "m"), Check.plausible("offset along y", y, 1e6, "m"), 0);
        return new Current(axis, positions, speeds, directions, moved.plus(Vector3.ZERO));
    }

    /**
     * Returns the vessel offset, m, if this current has one.
     *
     * @since 0.2.0
     */
    public Optional<Vector3> offset() {
        return Optional.ofNullable(offset);
    }

    /**
     * Returns a riser with this current's vessel offset, but without adding its drag.
     *
     * @throws InputException if there is an offset and the riser is straight, or cannot hang there
     * @since 0.2.0
     */
    public Riser move(Riser riser) {
        return offset == null || offset().equals(riser.statics().map(Statics::offset))
                ? riser
                : Check.at(
                        () -> "at a vessel offset of " + offset + " m",
                        riser.toBuilder().offset(offset.x(), offset.y())::build);
    }

    /**
     * Returns this current with every speed multiplied by a factor.
     *
     * @since 0.2.0
     */
    public Current times(double factor) {
        Check.nonNegative("factor on the current", factor, "");
        return new Current(
                axis,
                positions,
                Arrays.stream(speeds).map(speed -> factor * speed).toArray(),
                directions,
                offset);
    }

    private boolean byHeight() {
        return axis != Axis.Z && axis != Axis.NORMAL;
    }

    private Knots knots(Riser riser) {
        Knots.Wet wet = riser.statics()
                .filter(curved -> byHeight())
                .map(Statics::inStillWater)
                .map(still -> new Knots.Wet(
                        "height",
                        riser.seabed().isPresent() ? 0 : Math.min(0, still.lowest()),
                        Math.min(riser.surface(), still.highest())))
                .orElse(new Knots.Wet("z", 0, riser.wetLength()));
        double[] places = Arrays.stream(positions)
                .map(position -> switch (axis) {
                    case Z, NORMAL -> position;
                    case DEPTH -> riser.surface() - position;
                    case FRACTION_OF_WET_LENGTH ->
                        wet.from() + position * (wet.to() > wet.from() ? wet.to() - wet.from() : 1);
                })
                .toArray();
        boolean falling = axis == Axis.DEPTH;
        return new Knots(ordered(places, falling), ordered(speeds, falling), ordered(directions, falling), wet);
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
