package org.vivkit.signal.envelope;

import org.vivkit.core.internal.Samples;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.Signals;
import org.vivkit.signal.internal.fft.Fft;

/**
 * A series x with its Hilbert transform, x + iH(x) = A(t) exp(iφ(t)), as in SciPy's {@code hilbert}. Amplitude and
 * phase mean something for a signal of one band about zero, so filter first. The series is taken to repeat, which
 * disturbs a few periods at each end. It is immutable.
 */
public final class AnalyticSignal {
    private final TimeSeries real;
    private final TimeSeries imaginary;

    private AnalyticSignal(TimeSeries real, TimeSeries imaginary) {
        this.real = real;
        this.imaginary = imaginary;
    }

    /** Returns the analytic signal of a series of any length. */
    public static AnalyticSignal of(TimeSeries series) {
        Fft fft = Fft.of(series.size());
        double[] spectrum = fft.forward(Samples.view(series));
        // Times -i. The real bins at zero and the Nyquist frequency become imaginary, which the inverse ignores.
        for (int i = 0; i < spectrum.length; i += 2) {
            double re = spectrum[i];
            spectrum[i] = spectrum[i + 1];
            spectrum[i + 1] = -re;
        }
        double[] transform = new double[series.size()];
        fft.inverseOverwriting(spectrum, transform);
        return new AnalyticSignal(series, Signals.result("Hilbert transform", transform, series));
    }

    /** Returns the series itself. */
    public TimeSeries real() {
        return real;
    }

    /** Returns the Hilbert transform, which turns a cosine into a sine. */
    public TimeSeries imaginary() {
        return imaginary;
    }

    /** Returns the instantaneous amplitude, or envelope, in the series' unit. */
    public TimeSeries amplitude() {
        return real.combine(imaginary, Math::hypot);
    }

    /** Returns the instantaneous phase of a cosine, rad, unwrapped. It is 0 where the amplitude is. */
    public TimeSeries phase() {
        double[] phase = new double[real.size()];
        double previous = 0;
        long turns = 0;
        for (int i = 0; i < phase.length; i++) {
            // Adding zero turns -0.0, which would give an angle of π, into 0.0.
            double angle = Math.atan2(imaginary.value(i) + 0.0, real.value(i) + 0.0);
            turns += (long) Math.rint((previous - angle) / (2 * Math.PI));
            phase[i] = angle + 2 * Math.PI * turns;
            previous = angle;
        }
        return Samples.adopt("phase", phase, real);
    }

    /** Returns the instantaneous frequency, Hz, by central differences of the phase. It swings where beats cancel. */
    public TimeSeries frequency() {
        Signals.requireSize(real, 2, "for a frequency");
        double[] phase = Samples.view(phase());
        double[] frequency = new double[phase.length];
        for (int i = 0; i < phase.length; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(phase.length - 1, i + 1);
            frequency[i] = (phase[after] - phase[before]) / (after - before) * real.sampleRate() / (2 * Math.PI);
        }
        return Samples.adopt("frequency", frequency, real);
    }

    @Override
    public String toString() {
        return "analytic signal of " + real;
    }
}
