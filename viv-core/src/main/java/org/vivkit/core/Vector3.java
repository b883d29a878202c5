package org.vivkit.core;

import org.vivkit.core.internal.Text;

/**
 * A position, direction, velocity or force in the earth's frame, which is right-handed. The third axis is called
 * {@code up} because z is the length along a riser.
 *
 * @param x level, along x
 * @param y level, a quarter turn anticlockwise from x as seen from above
 * @param up vertical; for a position, the height above the riser's lower end
 * @since 0.2.0
 */
public record Vector3(double x, double y, double up) {
    /** No length. */
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    /** Straight up, of unit length. */
    public static final Vector3 UP = new Vector3(0, 0, 1);

    /** Returns the level unit vector towards a direction in rad, anticlockwise from x. */
    public static Vector3 towards(double direction) {
        return new Vector3(Math.cos(direction), Math.sin(direction), 0);
    }

    /** Returns the sum. */
    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, up + other.up);
    }

    /** Returns the difference. */
    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, up - other.up);
    }

    /** Returns a multiple. */
    public Vector3 times(double factor) {
        return new Vector3(factor * x, factor * y, factor * up);
    }

    /** Returns the scalar product. */
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + up * other.up;
    }

    /** Returns the vector product. */
    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.up - up * other.y, up * other.x - x * other.up, x * other.y - y * other.x);
    }

    /** Returns the length. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Returns the unit vector in the same direction; {@link #ZERO} stays as it is. */
    public Vector3 unit() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }

    /** Returns the part that is normal to a unit vector. */
    public Vector3 normalTo(Vector3 axis) {
        return minus(axis.times(dot(axis)));
    }

    /** Returns the angle to another vector, rad from 0 to π. */
    public double angleTo(Vector3 other) {
        return Math.atan2(cross(other).length(), dot(other));
    }

    @Override
    public String toString() {
        return "(" + Text.of(x) + ", " + Text.of(y) + ", " + Text.of(up) + ")";
    }
}
