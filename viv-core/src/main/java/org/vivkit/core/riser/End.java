package org.vivkit.core.riser;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/** How an end of the riser is held. */
public final class End {
    /** Held in place, and free to turn. */
    public static final End PINNED = new End(false, 0);

    /** Held in place and in direction. */
    public static final End FIXED = new End(false, Double.POSITIVE_INFINITY);

    /** Not held at all. Only the bottom can be free. */
    public static final End FREE = new End(true, 0);

    private final boolean free;
    private final double rotationalStiffness;

    private final OptionalDouble angle;
    private final OptionalDouble azimuth;

    private End(boolean free, double rotationalStiffness) {
        this(free, rotationalStiffness, OptionalDouble.empty(), OptionalDouble.empty());
    }

    private End(boolean free, double rotationalStiffness, OptionalDouble angle, OptionalDouble azimuth) {
        this.angle = angle;
        this.azimuth = azimuth;
        this.free = free;
        this.rotationalStiffness = rotationalStiffness;
    }

    /** Returns an end held in place that turns against a spring, such as a flex joint, of a stiffness in N·m/rad. */
    public static End rotationalSpring(double stiffness) {
        return new End(false, Check.nonNegative("rotational stiffness", stiffness, "N·m/rad"));
    }

    /**
     * Returns this fixed or sprung end of a curved riser, at rest in a direction in the riser's plane. An end without a
     * direction is at rest as a pinned one lies in still water, before any offset.
     *
     * @param angle of the tangent that points towards the riser's top, rad from straight up; π / 2 is level, and a
     *     negative one leans back towards the lower end
     * @since 0.2.0
     */
    public End withDirection(double angle) {
        if (rotationalStiffness == 0) {
            throw new InputException("direction of an end", "a " + this + " end turns freely, so it has no direction");
        }
        Usual.ANGLE.guard(angle, () -> Check.between("angle of an end", angle, -Math.PI, Math.PI, "rad"));
        return new End(false, rotationalStiffness, OptionalDouble.of(angle), OptionalDouble.empty());
    }

    /**
     * Returns the same, leaning towards an azimuth in rad anticlockwise from x.
     *
     * @since 0.2.0
     */
    public End withDirection(double angle, double azimuth) {
        Usual.angle("azimuth of an end", azimuth);
        return new End(false, rotationalStiffness, withDirection(angle).angle, OptionalDouble.of(azimuth));
    }

    /**
     * Returns the angle from straight up at which the end is at rest, rad, if it was given.
     *
     * @since 0.2.0
     */
    public OptionalDouble angle() {
        return angle;
    }

    /**
     * Returns the azimuth towards which the end leans, rad, if it was given.
     *
     * @since 0.2.0
     */
    public OptionalDouble azimuth() {
        return azimuth;
    }

    /** Returns whether the end can move sideways. */
    public boolean isFree() {
        return free;
    }

    /** Returns the stiffness against turning, N·m/rad: zero if pinned or free, infinite if fixed. */
    public double rotationalStiffness() {
        return rotationalStiffness;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof End end
                && free == end.free
                && Double.compare(rotationalStiffness, end.rotationalStiffness) == 0
                && angle.equals(end.angle)
                && azimuth.equals(end.azimuth);
    }

    @Override
    public int hashCode() {
        return Objects.hash(free, rotationalStiffness, angle, azimuth);
    }

    @Override
    public String toString() {
        if (rotationalStiffness == 0) {
            return free ? "free" : "pinned";
        }
        return (Double.isInfinite(rotationalStiffness)
                        ? "fixed"
                        : "rotational spring of " + Text.of(rotationalStiffness) + " N·m/rad")
                + (angle.isPresent()
                        ? " at " + Text.of(Math.toDegrees(angle.getAsDouble())) + "° from the vertical"
                        : "");
    }
}
