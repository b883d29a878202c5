package org.vivkit.hydro.time;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.internal.PeakFrequency;
import org.vivkit.signal.spectrum.AmplitudeSpectrum;
import org.vivkit.signal.spectrum.Peak;
import org.vivkit.signal.spectrum.Psd;

/** The sideways displacement of the riser's top, prescribed in time. It is immutable. */
public final class TopMotion {
    static final TopMotion NONE = new TopMotion(time -> 0, time -> 0, 0, 0, 0, Double.POSITIVE_INFINITY, "at rest");

    private static final int MAX_PEAKS = 200;

    private final DoubleUnaryOperator x;
    private final DoubleUnaryOperator y;
    private final double peakSpeed;
    private final double frequency;
    private final double peakFrequency;
    private final double duration;
    private final String description;

    private TopMotion(
            DoubleUnaryOperator x,
            DoubleUnaryOperator y,
            double peakSpeed,
            double frequency,
            double peakFrequency,
            double duration,
            String description) {
        this.x = x;
        this.y = y;
        this.peakSpeed = Check.between("speed of the top motion", peakSpeed, 0, Current.MAX_SPEED, "m/s");
        this.frequency = peakSpeed > 0 ? frequency : 0;
        this.peakFrequency = peakSpeed > 0 ? peakFrequency : 0;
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
        return new TopMotion(
                time -> alongX * Math.sin(omega * time),
                time -> alongY * Math.sin(omega * time),
                amplitude * omega,
                1 / period,
                1 / period,
                Double.POSITIVE_INFINITY,
                Text.of(amplitude) + " m at a period of " + Text.of(period) + " s, towards "
                        + Text.of(Math.toDegrees(direction)) + "°");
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
        Samples.requireSimultaneous("top motion along y", y, x);
        Check.require(x.size() >= 4, "number of top motion samples", x.size(), "", "at least 4");
        List<Peak> peaks = Stream.of(x, y)
                .flatMap(axis -> AmplitudeSpectrum.of(axis).peaks(MAX_PEAKS).stream())
                .toList();
        return of(x, y, PeakFrequency.of(peaks), "a record");
    }

    /**
     * Returns random motion along x with a displacement spectrum in m²/Hz, for a duration in s. It is a sum of sines
     * whose amplitudes follow the spectrum and whose phases come from the seed, so every seed has the same RMS.
     *
     * @throws InputException if the spectrum is empty, or the duration is under ten periods of its peak
     */
    public static TopMotion irregular(Psd spectrum, double duration, long seed) {
        TimeSeries x = RandomMotion.of(spectrum, duration, seed);
        return of(x, x.map(value -> 0), RandomMotion.peak(spectrum), "a random motion, from seed " + seed + ",");
    }

    /**
     * Returns random motion as {@link #irregular(Psd, double, long)} does, with an RMS in m and a peak period in s. Its
     * spectrum has the JONSWAP shape with γ = 3.3, from half to three times the peak frequency.
     */
    public static TopMotion irregular(double rms, double peakPeriod, double duration, long seed) {
        return irregular(RandomMotion.jonswap(rms, peakPeriod), duration, seed);
    }

    private static TopMotion of(TimeSeries x, TimeSeries y, double peakFrequency, String kind) {
        double fastest = 0;
        double steps = 0;
        for (int i = 1; i < x.size(); i++) {
            double step = Math.hypot(x.value(i) - x.value(i - 1), y.value(i) - y.value(i - 1));
            fastest = Math.max(fastest, step);
            steps += step * step;
        }
        double rate = x.sampleRate();
        double bends = Math.hypot(Spline.bending(x), Spline.bending(y));
        double duration = (x.size() - 1) / rate;
        return new TopMotion(
                new Spline(x)::at,
                new Spline(y)::at,
                fastest * rate,
                Math.max(1 / duration, bends / Math.sqrt(steps) * rate / (2 * Math.PI)),
                peakFrequency,
                duration,
                kind + " of " + Text.of(duration) + " s");
    }

    /** Returns the displacement along x, m, at a time in s within the {@link #duration()}. */
    public double x(double time) {
        return x.applyAsDouble(checked(time));
    }

    /** Returns the displacement along y, m, at a time in s within the {@link #duration()}. */
    public double y(double time) {
        return y.applyAsDouble(checked(time));
    }

    private double checked(double time) {
        return Check.between("time", time, 0, Math.min(duration, Double.MAX_VALUE), "s");
    }

    /** Returns the highest speed, m/s. */
    public double peakSpeed() {
        return peakSpeed;
    }

    /**
     * Returns the frequency, Hz; 0 at rest. For a record it is the mean frequency of the velocity, RMS acceleration
     * over 2π RMS velocity, and at least one over the duration.
     */
    public double frequency() {
        return frequency;
    }

    /** Returns the frequency at the peak of the displacement's spectrum, Hz; 0 at rest. */
    public double peakFrequency() {
        return peakFrequency;
    }

    /** Returns the time from a record's first sample to its last, s; infinite for harmonic motion. */
    public double duration() {
        return duration;
    }

    String description() {
        return description;
    }

    @Override
    public String toString() {
        return "TopMotion[" + description + "]";
    }
}
