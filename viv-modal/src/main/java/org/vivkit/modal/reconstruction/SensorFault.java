package org.vivkit.modal.reconstruction;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * What is wrong with one channel, as the other sensors show it, and what is done about it. Immutable.
 *
 * @since 0.2.0
 */
public final class SensorFault {
    /** The ways in which a sensor can be wrong. */
    public enum Kind {
        /** Its sign is reversed. */
        REVERSED,
        /** It and the other channel of its logger have changed places. */
        SWAPPED_AXES,
        /** Its logger is turned about the riser. */
        TURNED,
        /** Its gain or unit is wrong. */
        WRONG_GAIN,
        /** It is somewhere else on the riser. */
        WRONG_POSITION,
        /** It does not follow the other sensors, and none of the above explains that. */
        DISAGREES;

        /** Returns the code of its warning, such as {@code sensor-wrong-gain}. */
        public String code() {
            return "sensor-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final String channel;
    private final Kind kind;
    private final double angle;
    private final double gain;
    private final double z;
    private final boolean corrected;

    private SensorFault(String channel, Kind kind, double angle, double gain, double z, boolean corrected) {
        this.channel = Objects.requireNonNull(channel, "channel");
        this.kind = Objects.requireNonNull(kind, "kind");
        this.angle = Check.finite("angle of the fault of '" + channel + "'", angle, "rad");
        this.gain = Check.positive("gain of the fault of '" + channel + "'", gain, "");
        this.z = Check.nonNegative("z of the fault of '" + channel + "'", z, "m");
        this.corrected = corrected;
    }

    /** Returns a fault, such as one that was stored. The accessors of the same names explain the values. */
    public static SensorFault of(String channel, Kind kind, double angle, double gain, double z, boolean corrected) {
        return new SensorFault(channel, kind, angle, gain, z, corrected);
    }

    /** Returns a copy whose channel is left out, and not corrected. */
    public SensorFault leftOut() {
        return new SensorFault(channel, kind, angle, gain, z, false);
    }

    /** Returns the channel's name. */
    public String channel() {
        return channel;
    }

    /** Returns the likeliest explanation. */
    public Kind kind() {
        return kind;
    }

    /**
     * Returns the direction that the channel really senses less the one that was given, rad anticlockwise from above.
     * That is ±π for a reversed sign, and 0 if nothing is wrong with its direction.
     */
    public double angle() {
        return angle;
    }

    /** Returns its readings over the true ones. */
    public double gain() {
        return gain;
    }

    /** Returns the position that its readings fit best, m. */
    public double z() {
        return z;
    }

    /** Returns true if it is used with that angle, gain and position, and false if it is left out. */
    public boolean corrected() {
        return corrected;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SensorFault that
                && channel.equals(that.channel)
                && kind == that.kind
                && Double.compare(angle, that.angle) == 0
                && Double.compare(gain, that.gain) == 0
                && Double.compare(z, that.z) == 0
                && corrected == that.corrected;
    }

    @Override
    public int hashCode() {
        return Objects.hash(channel, kind, angle, gain, z, corrected);
    }

    @Override
    public String toString() {
        return "SensorFault[" + channel + ", " + kind + ", turned " + Text.of(Math.toDegrees(angle)) + "°, gain "
                + Text.of(gain) + ", z = " + Text.of(z) + " m, " + (corrected ? "corrected" : "left out") + "]";
    }
}
