package org.vivkit.signal.internal.fft;

import java.util.Arrays;
import org.vivkit.core.internal.Check;

/**
 * The Fourier transform of n real samples, for any n, with the conventions of NumPy's {@code rfft} and {@code irfft}:
 * X(k) = Σ x(j) exp(-2πijk/n), so a derivative is +iω, and the inverse divides by n. A spectrum holds bins 0 to n/2 as
 * re, im, re, im, for odd and even n alike. A plan is immutable and works on the calling thread.
 */
public final class Fft {
    /** The longest transform. */
    public static final int MAX_SIZE = 200_000_000;

    private final int size;
    private final ComplexFft plan;
    private final Roots roots;

    private Fft(int size) {
        this.size = size;
        plan = ComplexFft.of(size % 2 == 0 ? size / 2 : size);
        roots = new Roots(size);
    }

    /** Returns a plan for that many samples. */
    public static Fft of(int size) {
        return new Fft(Check.count("number of samples to transform", size, 1, MAX_SIZE));
    }

    /** Returns an even length that transforms quickly, no shorter than asked and at most a third longer. */
    public static int quickSize(int atLeast) {
        int unit = Math.max(2, Integer.highestOneBit(atLeast) / 4);
        int units = (atLeast + unit - 1) / unit;
        return unit * (units == 7 ? 8 : units);
    }

    /** Returns the number of samples. */
    public int size() {
        return size;
    }

    /** Returns the number of bins, n/2 + 1. Bin k is at k/n times the sample rate. */
    public int bins() {
        return size / 2 + 1;
    }

    /** Returns the spectrum of the samples. */
    public double[] forward(double[] samples) {
        double[] spectrum = new double[2 * bins()];
        forward(samples, spectrum);
        return spectrum;
    }

    /** Writes the spectrum of the samples into another array, of length {@code 2 * bins()}. */
    public void forward(double[] samples, double[] spectrum) {
        Check.length("signal", samples.length, size);
        Check.length("spectrum", spectrum.length, 2 * bins());
        if (size % 2 == 0) {
            // Even samples are taken as real parts and odd ones as imaginary parts, and then told apart by symmetry.
            plan.forward(samples, spectrum);
            spectrum[size] = spectrum[0] - spectrum[1];
            spectrum[size + 1] = 0;
            spectrum[0] += spectrum[1];
            untangle(spectrum, 0.5, 1);
        } else {
            double[] full = new double[2 * size];
            for (int j = 0; j < size; j++) {
                full[2 * j] = samples[j];
            }
            System.arraycopy(transformed(full), 0, spectrum, 0, spectrum.length);
        }
        spectrum[1] = 0;
    }

    /** Returns the samples that have this spectrum. The imaginary parts at 0 and the Nyquist frequency are ignored. */
    public double[] inverse(double[] spectrum) {
        double[] samples = new double[size];
        inverseOverwriting(spectrum.clone(), samples);
        return samples;
    }

    /** Writes the samples that have this spectrum into another array, and uses the spectrum as its workspace. */
    public void inverseOverwriting(double[] spectrum, double[] samples) {
        Check.length("signal", samples.length, size);
        Check.length("spectrum", spectrum.length, 2 * bins());
        // The inverse is the forward transform of the bins in reverse order.
        if (size % 2 == 0) {
            spectrum[1] = (spectrum[0] - spectrum[size]) / size;
            spectrum[0] = (spectrum[0] + spectrum[size]) / size;
            untangle(spectrum, 1.0 / size, -1);
            plan.forward(spectrum, samples);
        } else {
            double[] full = new double[2 * size];
            full[0] = spectrum[0];
            for (int k = 1; k < bins(); k++) {
                System.arraycopy(spectrum, 2 * k, full, 2 * (size - k), 2);
                full[2 * k] = spectrum[2 * k];
                full[2 * k + 1] = -spectrum[2 * k + 1];
            }
            double[] result = transformed(full);
            Arrays.setAll(samples, j -> result[2 * j] / size);
        }
    }

    private double[] transformed(double[] values) {
        double[] result = new double[values.length];
        plan.forward(values, result);
        return result;
    }

    /** Goes from the half-length complex transform to the real one (sign 1), or back and in reverse order (sign -1). */
    private void untangle(double[] bins, double gain, int sign) {
        for (int k = 1; k <= size / 4; k++) {
            int low = 2 * k;
            int high = size - low;
            double evenRe = gain * (bins[low] + bins[high]);
            double evenIm = gain * (bins[low + 1] - bins[high + 1]);
            double oddRe = gain * (bins[low + 1] + bins[high + 1]);
            double oddIm = gain * (bins[high] - bins[low]);
            double re = roots.re(k);
            double im = sign * roots.im(k);
            double turnedRe = oddRe * re - oddIm * im;
            double turnedIm = oddRe * im + oddIm * re;
            bins[low] = evenRe + turnedRe;
            bins[low + 1] = sign * (turnedIm + evenIm);
            bins[high] = evenRe - turnedRe;
            bins[high + 1] = sign * (turnedIm - evenIm);
        }
    }
}
