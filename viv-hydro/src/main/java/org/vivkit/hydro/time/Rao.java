package org.vivkit.hydro.time;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/**
 * A vessel's response amplitude operators for one direction of the waves: how far it moves for each metre of wave
 * amplitude. A wave a cos ω t at the point that they are for gives the motion a × amplitude × cos(ω t − lag).
 * Immutable.
 *
 * <pre>{@code
 * Rao rao = Rao.at(6, 10, 20).with(Rao.Freedom.HEAVE, new double[] {0.2, 1.1, 1.0}, new double[] {1.5, 0.4, 0});
 * TopMotion motion = TopMotion.of(waves, rao);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Rao {
    /** A motion of the vessel in its own right-handed axes: forward, to port and up. */
    public enum Freedom {
        /** Forward, m/m. */
        SURGE,
        /** To port, m/m. */
        SWAY,
        /** Up, m/m. */
        HEAVE,
        /** About the forward axis, starboard down, rad/m. */
        ROLL,
        /** About the port axis, bow down, rad/m. */
        PITCH,
        /** About the upward axis, bow to port, rad/m. */
        YAW
    }

    /** No vessel moves or turns more than this for a metre of wave. */
    private static final double MOST_MOTION = 20;

    private static final double MOST_TURN = 0.6;

    private static final double DEEP = 1e5;

    private final double[] periods;

    /** By freedom: the amplitude at each period, and the lag, which turns the shorter way between them. */
    private final Map<Freedom, double[][]> parts;

    private final Vector3 hangOff;
    private final double heading;
    private final double depth;

    private Rao(double[] periods, Map<Freedom, double[][]> parts, Vector3 hangOff, double heading, double depth) {
        this.depth = depth;
        this.periods = periods;
        this.parts = parts;
        this.hangOff = hangOff;
        this.heading = heading;
    }

    /**
     * Starts a vessel that does not move, at these rising wave periods in s. Amplitude and lag are linear between them.
     */
    public static Rao at(double... periods) {
        Check.count("number of periods", periods.length, 1, 10_000);
        Check.positive("period of the RAO", periods[0], "s");
        return new Rao(Check.risingCopy("period of the RAO", periods, "s"), Map.of(), Vector3.ZERO, 0, DEEP);
    }

    /** Returns a copy with one freedom's amplitudes, and its lags behind the crest in rad, at each period. */
    public Rao with(Freedom freedom, double[] amplitudes, double[] lags) {
        String name = freedom.name().toLowerCase(Locale.ROOT);
        Check.length("the amplitude of " + name, amplitudes.length, periods.length);
        Check.length("the lag of " + name, lags.length, periods.length);
        boolean turns = freedom.compareTo(Freedom.ROLL) >= 0;
        double[][] own = new double[2][periods.length];
        for (int i = 0; i < periods.length; i++) {
            double lag = lags[i];
            Usual.angle("lag of " + name, lag);
            Check.between(
                    "amplitude of " + name, amplitudes[i], 0, turns ? MOST_TURN : MOST_MOTION, turns ? "rad/m" : "m/m");
            own[0][i] = amplitudes[i];
            own[1][i] = i == 0 ? lag : own[1][i - 1] + Math.IEEEremainder(lag - own[1][i - 1], 2 * Math.PI);
        }
        var copy = new HashMap<>(parts);
        copy.put(freedom, own);
        return new Rao(periods, copy, hangOff, heading, depth);
    }

    /** Returns a copy with the riser's top at this place from the point that the operators are for, m in its axes. */
    public Rao withHangOff(double forward, double port, double up) {
        DoubleStream.of(forward, port, up).forEach(arm -> Check.plausible("position of the hang-off", arm, 1000, "m"));
        return new Rao(periods, parts, new Vector3(forward, port, up), heading, depth);
    }

    /** Returns a copy whose bow points in a direction, rad anticlockwise from x; by default along x. */
    public Rao withHeading(double direction) {
        Usual.angle("heading", direction);
        return new Rao(periods, parts, hangOff, direction, depth);
    }

    /**
     * Returns a copy for water of a depth in m, which sets how long a wave takes from the vessel's point to the
     * hang-off. By default the water is deep.
     */
    public Rao withWaterDepth(double depth) {
        return new Rao(periods, parts, hangOff, heading, Check.positive("water depth", depth, "m"));
    }

    void requireMotion() {
        if (parts.isEmpty()) {
            throw new InputException("RAO", "the RAO has no freedom; give the amplitudes of at least one");
        }
    }

    /** Returns the angle, rad, by which a wave reaches the vessel's point before it reaches the hang-off. */
    double lead(double period, double direction) {
        return Waves.wavenumber(period, depth) * hangOff.dot(Vector3.towards(direction - heading));
    }

    private double part(Freedom freedom, int which, double period) {
        double[][] own = parts.get(freedom);
        if (own == null) {
            return 0;
        }
        double lag = Linear.at(periods, own[1], period);
        return Linear.at(periods, own[0], period) * (which == 0 ? Math.cos(lag) : Math.sin(lag));
    }

    /** Tells whether a period in s is among those given. Outside them the nearest holds. */
    boolean covers(double period) {
        return period >= periods[0] * (1 - 1e-9) && period <= periods[periods.length - 1] * (1 + 1e-9);
    }

    /**
     * Returns the top's motion with cos ω t (0) or with sin ω t (1), for a wave of 1 m that runs in a direction. The
     * vessel's own point meets the wave sooner or later than the top does.
     */
    Vector3 top(double period, double direction, int part) {
        Vector3 forward = Vector3.towards(heading);
        Vector3 port = Vector3.UP.cross(forward);
        UnaryOperator<Vector3> toEarth =
                own -> forward.times(own.x()).plus(port.times(own.y())).plus(Vector3.UP.times(own.up()));
        IntFunction<Vector3> motion = which -> {
            ToDoubleFunction<Freedom> of = freedom -> part(freedom, which, period);
            var shift = new Vector3(
                    of.applyAsDouble(Freedom.SURGE), of.applyAsDouble(Freedom.SWAY), of.applyAsDouble(Freedom.HEAVE));
            var turn = new Vector3(
                    of.applyAsDouble(Freedom.ROLL), of.applyAsDouble(Freedom.PITCH), of.applyAsDouble(Freedom.YAW));
            return toEarth.apply(shift.plus(turn.cross(hangOff)));
        };
        double lead = lead(period, direction);
        return motion.apply(part)
                .times(Math.cos(lead))
                .plus(motion.apply(1 - part).times((part == 0 ? 1 : -1) * Math.sin(lead)));
    }

    @Override
    public String toString() {
        return "Rao[" + periods.length + " periods from " + Text.of(periods[0]) + " to "
                + Text.of(periods[periods.length - 1]) + " s]";
    }
}
