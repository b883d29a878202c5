package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Text;
import org.vivkit.signal.internal.fft.Fft;

/**
 * The Fourier bins of a continued record, and the ways back to time. A spectrum holds re, im, re, im from bin 0 up to
 * the end of the band, scaled so that a bin's squared modulus is half its share of the continued record's variance.
 */
final class Grid {
    /** Samples to the shortest period. A parabola through three of them then finds a peak to 1 %. */
    private static final int PER_PERIOD = 8;

    final int samples;
    final double rate;

    /** The first bin of the band, and the one after its last. */
    final int from;

    final int to;

    private final Fft whole;
    private final Fft fine;

    Grid(int samples, double rate, int size, Band band) {
        this.samples = samples;
        this.rate = rate;
        from = (int) Math.max(1, Math.ceil(band.low() * size / rate - 1e-9));
        to = Math.min((size + 1) / 2, (int) (band.high() * size / rate + 1e-9) + 1);
        if (to <= from) {
            throw new InputException(
                    "band",
                    "the band from " + Text.exact(band.low()) + " to " + Text.exact(band.high())
                            + " Hz holds no frequency of the record, whose resolution is " + Text.of(rate / samples)
                            + " Hz; widen it");
        }
        whole = Fft.of(size);
        fine = Fft.of(Fft.quickSize(PER_PERIOD * to));
    }

    static double power(double[] spectrum, int bin) {
        return spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
    }

    /** Returns the sum of the squared moduli from one bin up to, but without, another. */
    static double power(double[] spectrum, int from, int to) {
        double sum = 0;
        for (int i = 2 * from; i < 2 * to; i++) {
            sum += spectrum[i] * spectrum[i];
        }
        return sum;
    }

    /** Adds a multiple of one array to another. */
    static void add(double factor, double[] values, double[] sum) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * values[i];
            }
        }
    }

    /** Returns the transform of the continued record. */
    Fft whole() {
        return whole;
    }

    double[] spectrum() {
        return new double[2 * to];
    }

    double frequency(double bin) {
        return bin * rate / whole.size();
    }

    double omega(double bin) {
        return 2 * Math.PI * frequency(bin);
    }

    /** Returns the first bin at or above a frequency in Hz, within the band. */
    int bin(double frequency) {
        return (int) Math.max(from, Math.min(to, Math.ceil(frequency / frequency(1))));
    }

    /** Returns the history at the record's own times. */
    double[] sampled(double[] spectrum) {
        return inverse(whole, spectrum, samples);
    }

    /** Returns the history over the record's length, at a rate that suits the band. */
    double[] resolved(double[] spectrum) {
        return inverse(fine, spectrum, resolvedSize());
    }

    /** Returns the same over the whole continued record, which repeats. */
    double[] period(double[] spectrum) {
        return inverse(fine, spectrum, fine.size());
    }

    int resolvedSize() {
        return (int) Math.ceil((double) samples * fine.size() / whole.size());
    }

    private static double[] inverse(Fft fft, double[] spectrum, int kept) {
        double[] bins = new double[2 * fft.bins()];
        for (int i = 0; i < spectrum.length; i++) {
            bins[i] = spectrum[i] * fft.size();
        }
        double[] history = new double[fft.size()];
        fft.inverseOverwriting(bins, history);
        return kept == history.length ? history : Arrays.copyOf(history, kept);
    }
}
