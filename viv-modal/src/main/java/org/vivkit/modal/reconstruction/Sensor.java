package org.vivkit.modal.reconstruction;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;

/**
 * What one channel of a recording measures, and where. Its samples are in SI units, and their mean plays no part.
 * Immutable.
 *
 * <p>On a curved riser the axes are the pipe's own: x is its normal in the riser's plane, y that out of the plane, and
 * z runs along it. Gravity then enters an accelerometer by as much as its axis dips.
 */
public final class Sensor {
    /** What a sensor measures. */
    public enum Kind {
        /** Acceleration as an accelerometer reads it, ẍ − g ∂x/∂z, m/s². */
        ACCELERATION,

        /** Right-handed rate of rotation, rad/s: ∂ẋ/∂z about y, and −∂ẏ/∂z about x. */
        ROTATION_RATE,

        /** Bending strain, m/m: half the stress diameter times ∂²x/∂z². */
        STRAIN
    }

    /** An axis normal to the pipe. With z towards the top, x, y and z are right-handed. */
    public enum Axis {
        /** The axis from which directions are measured. */
        X,

        /** A quarter turn anticlockwise from x, seen from above. */
        Y
    }

    private final String channel;
    private final double z;
    private final Kind kind;
    private final Axis axis;
    private final double turn;
    private final OptionalDouble noise;

    /** Its readings over the true ones, which is 1 unless a fault was corrected. */
    private final double scale;

    private Sensor(String channel, double z, Kind kind, Axis axis, double turn, OptionalDouble noise, double scale) {
        this.channel = Objects.requireNonNull(channel, "channel");
        this.z = Check.nonNegative("z of sensor '" + channel + "'", z, "m");
        this.kind = Objects.requireNonNull(kind, "kind");
        this.axis = Objects.requireNonNull(axis, "axis");
        this.turn = Check.finite("angle of sensor '" + channel + "'", turn, "rad");
        this.noise = noise;
        this.scale = scale;
    }

    /** Returns a sensor at z in m, whose samples are in the channel of that name. */
    public static Sensor of(String channel, double z, Kind kind, Axis axis) {
        return new Sensor(channel, z, kind, axis, 0, OptionalDouble.empty(), 1);
    }

    /** Returns an accelerometer along an axis, at z in m. */
    public static Sensor acceleration(String channel, double z, Axis axis) {
        return of(channel, z, Kind.ACCELERATION, axis);
    }

    /** Returns a rate sensor about an axis, at z in m. */
    public static Sensor rotationRate(String channel, double z, Axis axis) {
        return of(channel, z, Kind.ROTATION_RATE, axis);
    }

    /** Returns a gauge of the strain from bending towards an axis, at z in m; at a boundary, on the upper section. */
    public static Sensor strain(String channel, double z, Axis axis) {
        return of(channel, z, Kind.STRAIN, axis);
    }

    /** Returns a copy whose own axes are turned about the riser by an angle, rad anticlockwise seen from above. */
    public Sensor withAngle(double angle) {
        return new Sensor(channel, z, kind, axis, angle, noise, scale);
    }

    /**
     * Returns a copy with the standard deviation of its error, in its own unit. The least-squares methods weight it by
     * the inverse square. Give it for every sensor or for none.
     */
    public Sensor withNoise(double deviation) {
        Check.positive("noise of sensor '" + channel + "'", deviation, "");
        return new Sensor(channel, z, kind, axis, turn, OptionalDouble.of(deviation), scale);
    }

    /** Returns the name of its channel. */
    public String channel() {
        return channel;
    }

    /** Returns its position, m. */
    public double z() {
        return z;
    }

    /** Returns what it measures. */
    public Kind kind() {
        return kind;
    }

    /** Returns its axis, before it is turned. */
    public Axis axis() {
        return axis;
    }

    /** Returns the angle by which it is turned, rad. */
    public double angle() {
        return turn;
    }

    /** Returns the standard deviation of its error, if that was given. */
    public OptionalDouble noise() {
        return noise;
    }

    /** Returns the sensor as it really is. */
    Sensor corrected(SensorFault fault) {
        double angle = Math.IEEEremainder(turn + fault.angle(), 2 * Math.PI);
        return new Sensor(channel, fault.z(), kind, axis, angle, noise, scale * fault.gain());
    }

    /** Returns the direction of the motion that it senses, rad anticlockwise from x. */
    double direction() {
        return turn + (axis == Axis.Y ? Math.PI / 2 : 0) - (kind == Kind.ROTATION_RATE ? Math.PI / 2 : 0);
    }

    /** Returns its reading for a unit of acceleration, rate, or curvature of the softer side. */
    double gain(Riser riser) {
        if (kind != Kind.STRAIN) {
            return scale;
        }
        Section own = riser.sectionAt(z);
        Section below = riser.sectionAt(Math.max(0, Math.nextDown(z)));
        return scale * own.stressDiameter() / 2 * Math.min(1, below.bendingStiffness() / own.bendingStiffness());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sensor that
                && channel.equals(that.channel)
                && Double.compare(z, that.z) == 0
                && kind == that.kind
                && axis == that.axis
                && Double.compare(turn, that.turn) == 0
                && Double.compare(scale, that.scale) == 0
                && noise.equals(that.noise);
    }

    @Override
    public int hashCode() {
        return Objects.hash(channel, z, kind, axis, turn, noise, scale);
    }

    @Override
    public String toString() {
        return channel + ": " + (kind + " " + axis).toLowerCase(Locale.ROOT).replace('_', ' ') + " at z = "
                + Text.exact(z) + " m" + (turn == 0 ? "" : ", turned " + Text.of(Math.toDegrees(turn)) + "°")
                + (scale == 1 ? "" : ", reading " + Text.of(scale) + " times the SI value");
    }
}
