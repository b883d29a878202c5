package org.vivkit.signal.filter;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.Signals;
import org.vivkit.signal.internal.fft.Fft;

/**
 * Integrals that do not drift and derivatives that do not amplify noise without bound. Each takes the limit of the
 * frequencies that matter, in Hz. Up to that limit gain and phase are exact, even at a few samples per period, and
 * beyond it the gain fades over an octave. The series need not hold whole periods. Discard about three periods of the
 * limit at each end, where the result depends on unknown samples.
 */
public final class Calculus {
    private Calculus() {}

    /** Returns the integral over time of what lies above the lowest frequency, in the series' unit times s. */
    public static TimeSeries integrate(TimeSeries series, double lowest) {
        double rate = series.sampleRate();
        Signals.requireBelowNyquist("lowest frequency", lowest, rate);
        Signals.requirePeriods("lowest frequency", lowest, 2, series);
        // The running sum is mirrored, not the series: an error at an end is then not integrated into a large swing.
        int n = series.size();
        Fft fft = Fft.of(2 * n);
        double[] x = Signals.centred(series, 1 / rate, n);
        double[] sum = new double[2 * n];
        for (int i = 1; i <= n; i++) {
            sum[i] = sum[i - 1] + x[i - 1];
            sum[2 * n - i] = sum[i];
        }
        // The sum is the integral half a step early, and too large by half / sin(half).
        filter(fft, sum, rate, f -> {
            double half = Math.PI * f / rate;
            double gain = f == 0 ? 0 : fade(f, lowest, lowest / 2) * Math.sin(half) / half;
            return new Complex(gain * Math.cos(half), gain * Math.sin(half));
        });
        return Signals.result("integral", Arrays.copyOf(sum, n), series);
    }

    /** Returns the integral of the integral, such as displacement from acceleration. */
    public static TimeSeries integrateTwice(TimeSeries series, double lowest) {
        return integrate(integrate(series, lowest), lowest);
    }

    /** Returns the derivative in time of what lies below the highest frequency, in the series' unit per s. */
    public static TimeSeries differentiate(TimeSeries series, double highest) {
        double rate = series.sampleRate();
        Signals.requireBelowNyquist("highest frequency", highest, rate);
        Signals.requirePeriods("highest frequency", highest, 1, series);
        // Without its chord and turned about its end, the series repeats with no jump in value or slope.
        double[] x = Samples.view(series);
        int last = x.length - 1;
        Fft fft = Fft.of(2 * last);
        double chord = (x[last] - x[0]) / last;
        double[] turned = new double[2 * last];
        for (int i = 1; i < last; i++) {
            turned[i] = x[i] - x[0] - chord * i;
            turned[2 * last - i] = -turned[i];
        }
        double stop = Math.min(2 * highest, rate / 2);
        filter(fft, turned, rate, f -> new Complex(0, 2 * Math.PI * f * fade(f, highest, stop)));
        double[] slope = new double[x.length];
        Arrays.setAll(slope, i -> turned[i] + chord * rate);
        return Signals.result("derivative", slope, series);
    }

    /** Returns the derivative of the derivative, such as acceleration from displacement. */
    public static TimeSeries differentiateTwice(TimeSeries series, double highest) {
        return differentiate(differentiate(series, highest), highest);
    }

    /** Returns a raised cosine that is 1 at the frequency {@code pass} and 0 at {@code stop}. */
    private static double fade(double frequency, double pass, double stop) {
        double along = (frequency - pass) / (stop - pass);
        return 0.5 + 0.5 * Math.cos(Math.PI * Math.max(0, Math.min(1, along)));
    }

    private static void filter(Fft fft, double[] values, double rate, DoubleFunction<Complex> response) {
        double[] spectrum = fft.forward(values);
        for (int k = 0; k < fft.bins(); k++) {
            Complex bin =
                    new Complex(spectrum[2 * k], spectrum[2 * k + 1]).multiply(response.apply(k * rate / fft.size()));
            spectrum[2 * k] = bin.getReal();
            spectrum[2 * k + 1] = bin.getImaginary();
        }
        fft.inverseOverwriting(spectrum, values);
    }
}
