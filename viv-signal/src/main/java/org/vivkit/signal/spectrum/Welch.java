package org.vivkit.signal.spectrum;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.filter.Detrend;
import org.vivkit.signal.internal.Signals;
import org.vivkit.signal.internal.fft.Fft;

/**
 * Estimates spectra by averaging over overlapping, windowed segments, as SciPy's {@code welch}, {@code csd} and
 * {@code coherence} do. Unless changed, the window is Hann's, the overlap a half, and each segment loses its mean.
 * Samples after the last whole segment are left out. Segments may have any length. An estimator is immutable.
 */
public final class Welch {
    private static final int SHORTEST_STANDARD_SEGMENT = 16;

    private final ToIntFunction<TimeSeries> segment;
    private final Window window;
    private final double overlap;
    private final Detrend detrend;

    private Welch(ToIntFunction<TimeSeries> segment, Window window, double overlap, Detrend detrend) {
        this.segment = segment;
        this.window = Objects.requireNonNull(window, "window");
        this.overlap = Check.between("overlap", overlap, 0, 0.95, "");
        this.detrend = Objects.requireNonNull(detrend, "detrend");
    }

    private static Welch of(ToIntFunction<TimeSeries> segment) {
        return new Welch(segment, Window.HANN, 0.5, Detrend.MEAN);
    }

    /** Returns the estimator that cuts a series into eight segments, or fewer to keep 16 samples in each. */
    public static Welch standard() {
        return of(series -> Math.min(series.size(), Math.max(SHORTEST_STANDARD_SEGMENT, series.size() / 9 * 2)));
    }

    /** Returns the estimator with segments of that many samples, at least 2. */
    public static Welch ofSegment(int samples) {
        Check.count("segment length", samples, 2, Fft.MAX_SIZE);
        return of(series -> samples);
    }

    /** Returns the estimator with the shortest segments whose bins are at most that far apart, Hz. */
    public static Welch ofResolution(double spacing) {
        Check.positive("resolution", spacing, "Hz");
        return of(series -> {
            Signals.requirePeriods("resolution", spacing, 1, series);
            return (int) Math.max(2, Math.ceil(series.sampleRate() / spacing * (1 - 1e-10)));
        });
    }

    /** Returns the estimator with the whole series as its one segment and no window: SciPy's {@code periodogram}. */
    public static Welch periodogram() {
        return of(TimeSeries::size).withWindow(Window.RECTANGULAR);
    }

    /** Returns the estimator with another window. */
    public Welch withWindow(Window window) {
        return new Welch(segment, window, overlap, detrend);
    }

    /** Returns the estimator with a share of each segment, 0 to 0.95 and rounded down to samples, in the next too. */
    public Welch withOverlap(double overlap) {
        return new Welch(segment, window, overlap, detrend);
    }

    /** Returns the estimator that takes another trend out of each segment. */
    public Welch withDetrend(Detrend detrend) {
        return new Welch(segment, window, overlap, detrend);
    }

    /** Returns the one-sided power spectral density. */
    public Psd psd(TimeSeries series) {
        Segments segments = cut(series);
        double[] power = segments.meanPower();
        boolean silent = Arrays.stream(power).allMatch(p -> p == 0);
        double[] density = toDensity(power, segments, segments, series.sampleRate());
        double highest = Arrays.stream(density).max().orElseThrow();
        if (!silent && !(highest >= Double.MIN_NORMAL && Double.isFinite(highest))) {
            throw Signals.outOfRange("spectral density", series);
        }
        return Psd.ofBins(series.sampleRate() / segments.size(), density);
    }

    /** Returns the amplitude spectrum, in the series' unit. */
    public AmplitudeSpectrum amplitudes(TimeSeries series) {
        Segments segments = cut(series);
        double[] amplitudes = segments.meanPower();
        double sum = segments.sumOfWeights();
        Arrays.setAll(amplitudes, k -> segments.sides(k) * Math.sqrt(amplitudes[k]) / sum / segments.scale);
        return new AmplitudeSpectrum(series.sampleRate() / segments.size(), amplitudes, window);
    }

    /** Returns the cross-spectrum of two simultaneous series. */
    public CrossSpectrum cross(TimeSeries x, TimeSeries y) {
        Samples.requireSimultaneous("second series", y, x);
        Segments first = cut(x);
        Segments second = cut(y);
        double[] re = new double[first.bins()];
        double[] im = new double[re.length];
        double[] powerX = new double[re.length];
        double[] powerY = new double[re.length];
        double share = 1.0 / first.count;
        for (int s = 0; s < first.count; s++) {
            double[] a = first.transform(s);
            double[] b = second.transform(s);
            for (int k = 0, i = 0; k < re.length; k++, i += 2) {
                re[k] += share * (a[i] * b[i] + a[i + 1] * b[i + 1]);
                im[k] += share * (a[i] * b[i + 1] - a[i + 1] * b[i]);
                powerX[k] += share * (a[i] * a[i] + a[i + 1] * a[i + 1]);
                powerY[k] += share * (b[i] * b[i] + b[i + 1] * b[i + 1]);
            }
        }
        double[] coherence = new double[re.length];
        double[] phase = new double[re.length];
        for (int k = 0; k < re.length; k++) {
            double power = powerX[k] * powerY[k];
            coherence[k] = power == 0 ? 0 : Math.min(1, (re[k] * re[k] + im[k] * im[k]) / power);
            phase[k] = Math.atan2(im[k], re[k]);
            re[k] = Math.hypot(re[k], im[k]);
        }
        double[] magnitude = toDensity(re, first, second, x.sampleRate());
        return new CrossSpectrum(x.sampleRate() / first.size(), magnitude, phase, coherence, first.count);
    }

    private Segments cut(TimeSeries series) {
        Signals.requireSize(series, 2, "for a spectrum");
        int size = segment.applyAsInt(series);
        Signals.requireSize(series, size, "to fill a segment");
        return new Segments(series, window.weights(size), size - (int) (overlap * size + 1e-9), detrend);
    }

    /** Turns mean products of bins into a one-sided density, in place. */
    private static double[] toDensity(double[] products, Segments first, Segments second, double sampleRate) {
        double factor = 1 / (sampleRate * first.sumOfSquaredWeights());
        int exponent = (int) -Math.round((Math.log(first.scale) + Math.log(second.scale)) / Math.log(2));
        Arrays.setAll(products, k -> Math.scalb(first.sides(k) * products[k] * factor, exponent));
        return products;
    }

    @Override
    public String toString() {
        return "Welch's method with window " + window + ", overlap " + Text.of(overlap) + ", detrend " + detrend;
    }
}
