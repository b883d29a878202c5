package org.vivkit.hydro.time;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.internal.PeakFrequency;
import org.vivkit.signal.spectrum.AmplitudeSpectrum;
import org.vivkit.signal.spectrum.Peak;
import org.vivkit.signal.spectrum.Psd;

/**
 * The displacement of the riser's top along x, y and up, prescribed in time. It is immutable.
 *
 * <pre>{@code
 * TopMotion orbit = TopMotion.harmonic(1, 10).plus(TopMotion.heave(2, 10, Math.PI / 2));
 * }</pre>
 */
public final class TopMotion {
    private static final DoubleUnaryOperator STILL = new Sines(new double[0], new double[0], new double[0]);

    static final TopMotion NONE =
            new TopMotion(List.of(STILL, STILL, STILL), Scales.AT_REST, Double.POSITIVE_INFINITY, "at rest");

    private static final int MAX_PEAKS = 200;

    /** The highest speed that a random sea gives the top, over the RMS: that of one wave in a thousand. */
    private static final double EXTREME = 3.7;

    private final DoubleUnaryOperator x;
    private final DoubleUnaryOperator y;
    private final DoubleUnaryOperator up;
    private final Scales scales;
    private final double duration;
    private final String description;

    private record Sine(double amplitude, double omega) implements DoubleUnaryOperator {
        @Override
        public double applyAsDouble(double time) {
            return amplitude * Math.sin(omega * time);
        }
    }

    private TopMotion(List<DoubleUnaryOperator> axes, Scales scales, double duration, String description) {
        x = axes.get(0);
        y = axes.get(1);
        up = axes.get(2);
        this.scales = scales;
        this.duration = duration;
        this.description = description;
    }

    /** Returns A sin(2π t / T) along x, for an amplitude A in m and a period T in s. */
    public static TopMotion harmonic(double amplitude, double period) {
        return harmonic(amplitude, period, 0);
    }

    /** Returns A sin(2π t / T), for A in m and T in s, along a direction in rad anticlockwise from x. */
    public static TopMotion harmonic(double amplitude, double period, double direction) {
        Check.nonNegative("top motion amplitude", amplitude, "m");
        double omega = 2 * Math.PI / Check.positive("top motion period", period, "s");
        double alongX = amplitude * Math.cos(Check.finite("top motion direction", direction, "rad"));
        double alongY = amplitude * Math.sin(direction);
        var slips = new Slips();
        slips.check(Usual.ANGLE, "direction of the top motion", direction);
        return new TopMotion(
                List.of(new Sine(alongX, omega), alongY == 0 ? STILL : new Sine(alongY, omega), STILL),
                Scales.of(amplitude * omega, amplitude * omega, 1 / period, 1 / period)
                        .steady()
                        .doubting(slips.warnings()),
                Double.POSITIVE_INFINITY,
                Text.of(amplitude) + " m at a period of " + Text.of(period) + " s, towards "
                        + Text.of(Math.toDegrees(direction)) + "°");
    }

    /**
     * Returns A sin(2π t / T + phase) upwards, for A in m, T in s and the phase in rad.
     *
     * @since 0.2.0
     */
    public static TopMotion heave(double amplitude, double period, double phase) {
        Check.nonNegative("heave", amplitude, "m");
        double omega = 2 * Math.PI / Check.positive("top motion period", period, "s");
        Usual.angle("phase of the heave", phase);
        return new TopMotion(
                List.of(STILL, STILL, amplitude > 0 ? time -> amplitude * Math.sin(omega * time + phase) : STILL),
                Scales.of(amplitude * omega, 0, 1 / period, 1 / period).steady(),
                Double.POSITIVE_INFINITY,
                "heave of " + Text.of(amplitude) + " m at a period of " + Text.of(period) + " s and a phase of "
                        + Text.of(Math.toDegrees(phase)) + "°");
    }

    /**
     * Returns the motion of a vessel in waves. Give the solver the same waves, and they load the riser in step with it.
     *
     * @since 0.2.0
     */
    public static TopMotion of(Waves waves, Rao rao) {
        rao.requireMotion();
        List<Sines> axes = Sines.of(waves, rao);
        double level = axes.get(0).power(1) + axes.get(1).power(1);
        double whole = level + axes.get(2).power(1);
        double peak = waves.isRegular() ? 1 : EXTREME / Math.sqrt(2);
        double frequency =
                Math.sqrt(axes.stream().mapToDouble(axis -> axis.power(2)).sum() / whole) / (2 * Math.PI);
        Scales scales = Scales.of(peak * Math.sqrt(whole), peak * Math.sqrt(level), frequency, 1 / waves.period());
        return new TopMotion(
                axes.stream().map(axis -> axis.power(0) > 0 ? axis : STILL).toList(),
                (waves.isRegular() ? scales.steady() : scales).from(waves, rao),
                Double.POSITIVE_INFINITY,
                "as its vessel does in " + waves);
    }

    /** Returns a record of the displacement along x, m, as {@link #of(TimeSeries, TimeSeries)} does. */
    public static TopMotion of(TimeSeries x) {
        return of(x, x.map(value -> 0));
    }

    /**
     * Returns a record of the displacement along x and y, m, whose first sample is at time 0 of the run. A cubic spline
     * joins the samples, so that the acceleration is continuous. Filter out noise first: the riser follows it too.
     *
     * @throws InputException if the series are not sampled together, or have fewer than four samples
     */
    public static TopMotion of(TimeSeries x, TimeSeries y) {
        return of(x, y, x.map(value -> 0));
    }

    /**
     * Returns a record of the displacement along x, y and up, m, as {@link #of(TimeSeries, TimeSeries)} does.
     *
     * @since 0.2.0
     */
    public static TopMotion of(TimeSeries x, TimeSeries y, TimeSeries heave) {
        Samples.requireSimultaneous("top motion along y", y, x);
        Samples.requireSimultaneous("heave", heave, x);
        Check.require(x.size() >= 4, "number of top motion samples", x.size(), "", "at least 4");
        List<Peak> peaks = Stream.of(x, y, heave)
                .flatMap(axis -> AmplitudeSpectrum.of(axis).peaks(MAX_PEAKS).stream())
                .toList();
        return of(x, y, heave, PeakFrequency.of(peaks), "a record");
    }

    /**
     * Returns random motion along x with a displacement spectrum in m²/Hz, for a duration in s. It is a sum of sines
     * whose amplitudes follow the spectrum and whose phases come from the seed, so every seed has the same RMS.
     *
     * @throws InputException if the spectrum is empty, or the duration is under ten periods of its peak
     */
    public static TopMotion irregular(Psd spectrum, double duration, long seed) {
        TimeSeries x = RandomMotion.of(spectrum, duration, seed);
        return of(
                x,
                x.map(value -> 0),
                x.map(value -> 0),
                RandomMotion.peak(spectrum),
                "a random motion, from seed " + seed + ",");
    }

    /**
     * Returns random motion as {@link #irregular(Psd, double, long)} does, with an RMS in m and a peak period in s. Its
     * spectrum has the JONSWAP shape with γ = 3.3, from half to three times the peak frequency.
     */
    public static TopMotion irregular(double rms, double peakPeriod, double duration, long seed) {
        return irregular(RandomMotion.jonswap(rms, peakPeriod, RandomMotion.PEAK_ENHANCEMENT), duration, seed);
    }

    private static TopMotion of(TimeSeries x, TimeSeries y, TimeSeries up, double peakFrequency, String kind) {
        double fastest = 0;
        double fastestLevel = 0;
        double steps = 0;
        for (int i = 1; i < x.size(); i++) {
            double level = Math.hypot(x.value(i) - x.value(i - 1), y.value(i) - y.value(i - 1));
            double step = Math.hypot(level, up.value(i) - up.value(i - 1));
            fastest = Math.max(fastest, step);
            fastestLevel = Math.max(fastestLevel, level);
            steps += step * step;
        }
        double rate = x.sampleRate();
        double bends = Math.hypot(Math.hypot(Spline.bending(x), Spline.bending(y)), Spline.bending(up));
        double duration = (x.size() - 1) / rate;
        double frequency = Math.max(1 / duration, bends / Math.sqrt(steps) * rate / (2 * Math.PI));
        return new TopMotion(
                Stream.of(x, y, up)
                        .<DoubleUnaryOperator>map(
                                axis -> axis.min() == 0 && axis.max() == 0 ? STILL : new Spline(axis)::at)
                        .toList(),
                Scales.of(fastest * rate, fastestLevel * rate, frequency, peakFrequency),
                duration,
                kind + " of " + Text.of(duration) + " s");
    }

    /**
     * Returns a motion along x, such as a random one, as a motion along another direction, such as {@link Vector3#UP}.
     *
     * @throws InputException if this motion is not along x alone, or the direction has no length
     * @since 0.2.0
     */
    public TopMotion along(Vector3 direction) {
        Vector3 unit = direction.times(1 / Check.positive("length of the direction", direction.length(), ""));
        if (heaves() || !y.equals(STILL)) {
            throw new InputException("top motion", "only a motion along x can be turned to another direction");
        }
        return new TopMotion(
                DoubleStream.of(unit.x(), unit.y(), unit.up())
                        .mapToObj(part -> part == 0 ? STILL : x.andThen(value -> part * value))
                        .toList(),
                scales.tilted(Math.hypot(unit.x(), unit.y())),
                duration,
                description + ", turned from x to " + unit);
    }

    /**
     * Returns the sum of two motions, which lasts as long as the shorter.
     *
     * @since 0.2.0
     */
    public TopMotion plus(TopMotion other) {
        if (Math.min(peakSpeed(), other.peakSpeed()) == 0
                && Double.isInfinite(duration)
                && Double.isInfinite(other.duration)) {
            return peakSpeed() == 0 ? other : this;
        }
        return new TopMotion(
                List.of(sum(x, other.x), sum(y, other.y), sum(up, other.up)),
                scales.plus(other.scales, (heaves() ? peakSpeed() : 0) + (other.heaves() ? other.peakSpeed() : 0)),
                Math.min(duration, other.duration),
                description + ", and " + other.description);
    }

    private static DoubleUnaryOperator sum(DoubleUnaryOperator a, DoubleUnaryOperator b) {
        return a.equals(STILL) ? b : b.equals(STILL) ? a : time -> a.applyAsDouble(time) + b.applyAsDouble(time);
    }

    /** Returns the displacement along x, m, at a time in s within the {@link #duration()}. */
    public double x(double time) {
        return x.applyAsDouble(checked(time));
    }

    /** Returns the displacement along y, m, at a time in s within the {@link #duration()}. */
    public double y(double time) {
        return y.applyAsDouble(checked(time));
    }

    /**
     * Returns the displacement upwards, m, at a time in s within the {@link #duration()}.
     *
     * @since 0.2.0
     */
    public double up(double time) {
        return up.applyAsDouble(checked(time));
    }

    /**
     * Returns whether the top moves up and down.
     *
     * @since 0.2.0
     */
    public boolean heaves() {
        return !up.equals(STILL);
    }

    /**
     * Returns whether the motion is one level sine, as {@link #harmonic(double, double, double)} gives it.
     *
     * @since 0.2.0
     */
    public boolean isHarmonic() {
        return x instanceof Sine along
                && (y.equals(STILL) || (y instanceof Sine aside && aside.omega() == along.omega()))
                && !heaves();
    }

    private double checked(double time) {
        return Check.between("time", time, 0, Math.min(duration, Double.MAX_VALUE), "s");
    }

    /** Returns the highest speed, m/s; for a sum or a random sea, an estimate of it. */
    public double peakSpeed() {
        return scales.speed();
    }

    /**
     * Returns the frequency, Hz; 0 at rest. For a record it is the mean frequency of the velocity, RMS acceleration
     * over 2π RMS velocity, and at least one over the duration.
     */
    public double frequency() {
        return scales.frequency();
    }

    /** Returns the frequency at the peak of the displacement's spectrum, Hz; 0 at rest. */
    public double peakFrequency() {
        return scales.peakFrequency();
    }

    /** Returns the time from a record's first sample to its last, s; infinite for harmonic motion. */
    public double duration() {
        return duration;
    }

    Scales scales() {
        return scales;
    }

    String description() {
        return description;
    }

    @Override
    public String toString() {
        return "TopMotion[" + description + "]";
    }
}
