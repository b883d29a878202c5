package org.vivkit.hydro.time;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.fft.Fft;
import org.vivkit.signal.spectrum.Psd;

/** Draws a record from a spectrum. */
final class RandomMotion {
    static final double PEAK_ENHANCEMENT = 3.3;

    private static final double LEAST_PERIODS = 10;
    private static final int SAMPLES_PER_CYCLE = 8;
    private static final int MAX_SAMPLES = 10_000_000;
    private static final int JONSWAP_POINTS = 251;

    private RandomMotion() {}

    /** Returns one whole period of the sum of sines, with its first sample again at the end. */
    static TimeSeries of(Psd spectrum, double duration, long seed) {
        double[] frequencies = spectrum.frequencies();
        double highest = frequencies[frequencies.length - 1];
        double least = LEAST_PERIODS / peak(spectrum);
        Check.require(
                duration >= least * (1 - 1e-9) && duration * highest * SAMPLES_PER_CYCLE <= MAX_SAMPLES,
                "top motion duration",
                duration,
                "s",
                "from " + Text.of(least) + " s, ten periods of the spectrum's peak, to "
                        + Text.of(MAX_SAMPLES / (highest * SAMPLES_PER_CYCLE)) + " s");
        Fft fft = Fft.of(Fft.quickSize((int) Math.ceil(duration * highest * SAMPLES_PER_CYCLE)));
        var random = new SplittableRandom(seed);
        double[] bins = new double[2 * fft.bins()];
        for (int k = 1; k - 0.5 < highest * duration; k++) {
            double size = fft.size() * Math.sqrt(spectrum.bandPower((k - 0.5) / duration, (k + 0.5) / duration) / 2);
            double phase = random.nextDouble(2 * Math.PI);
            bins[2 * k] = size * Math.cos(phase);
            bins[2 * k + 1] = size * Math.sin(phase);
        }
        double[] values = Arrays.copyOf(fft.inverse(bins), fft.size() + 1);
        values[fft.size()] = values[0];
        return TimeSeries.of(values, fft.size() / duration);
    }

    /** Returns the frequency of the largest density, Hz; the middle of them if it is flat there. */
    static double peak(Psd spectrum) {
        double[] frequencies = spectrum.frequencies();
        double[] density = spectrum.density();
        double largest = Check.positive(
                "largest density of the top motion's spectrum",
                Arrays.stream(density).max().orElseThrow(),
                "m²/Hz");
        int first = IntStream.range(0, density.length)
                .filter(i -> density[i] == largest)
                .findFirst()
                .orElseThrow();
        int last = first;
        while (last + 1 < density.length && density[last + 1] == largest) {
            last++;
        }
        return Check.positive(
                "peak frequency of the top motion's spectrum", (frequencies[first] + frequencies[last]) / 2, "Hz");
    }

    static Psd jonswap(double rms, double peakPeriod, double gamma) {
        Check.positive("top motion rms", rms, "m");
        Check.positive("top motion period", peakPeriod, "s");
        double[] frequencies = new double[JONSWAP_POINTS];
        double[] density = new double[JONSWAP_POINTS];
        for (int i = 0; i < JONSWAP_POINTS; i++) {
            double ratio = (50 + i) / 100.0;
            double offset = (ratio - 1) / (ratio <= 1 ? 0.07 : 0.09);
            frequencies[i] = ratio / peakPeriod;
            density[i] = Math.pow(ratio, -5)
                    * Math.exp(-1.25 * Math.pow(ratio, -4))
                    * Math.pow(gamma, Math.exp(-offset * offset / 2));
        }
        Psd shape = Psd.of(frequencies, density);
        return shape.scaled(rms / Math.sqrt(shape.variance()));
    }
}
