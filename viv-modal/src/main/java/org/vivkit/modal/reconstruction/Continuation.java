package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.List;
import org.vivkit.signal.internal.fft.Fft;

/**
 * Carries a record on past both its ends by linear prediction, and fades it out there. A Fourier transform would
 * otherwise join the last sample to the first, and dividing that jump by ω² swamps a displacement. All channels share
 * one predictor, found by Burg's method on every few samples, so they stay consistent with each other.
 */
final class Continuation {
    private static final int ORDER = 48;

    /** The most samples of one channel that the predictor is fitted to. */
    private static final int FITTED = 800;

    /** A prediction error under this share of the variance is that of a record without noise. */
    private static final double CLEAN = 1e-6;

    private static final double ROUNDING = 1e-13;

    private final int samples;
    private final int stride;
    private final double[] coefficients;
    private final double[] fade;
    private final int size;
    private double error = 1;

    Continuation(List<Signal> signals, double rate, Band band) {
        samples = signals.get(0).values().length;
        stride = (int) Math.max(1, Math.min(rate / (2.5 * band.high()), samples / 16.0));
        coefficients = burg(signals);
        boolean periodic = error < CLEAN && seamError(signals) <= 10 * Math.max(error, ROUNDING);
        size = periodic ? samples : Fft.quickSize(samples + (int) Math.min(samples / 2.0, 16 + 4 * rate / band.low()));
        fade = new double[(size - samples) / 2];
        Arrays.setAll(fade, i -> 0.5 + 0.5 * Math.cos(Math.PI * (i + 0.5) / fade.length));
    }

    /** Returns the length of the continued record; a clean record of whole cycles needs no more than its own. */
    int size() {
        return size;
    }

    /** Writes a signal and its continuation. What comes before the first sample is at the end of the array. */
    void write(Signal signal, double[] into) {
        signal.centre(into);
        Arrays.fill(into, samples, size, 0);
        int memory = coefficients.length * stride;
        double[] run = new double[memory + fade.length + stride];
        System.arraycopy(into, samples - memory, run, 0, memory);
        predict(run, memory);
        for (int i = 0; i < fade.length; i++) {
            into[samples + i] = fade[i] * run[memory + i];
        }
        Arrays.setAll(run, i -> i < memory ? into[memory - 1 - i] : 0);
        predict(run, memory);
        for (int i = 0; i < fade.length; i++) {
            into[size - 1 - i] = fade[i] * run[memory + i];
        }
    }

    private void predict(double[] run, int memory) {
        for (int n = memory; n < memory + fade.length; n += 2) {
            // Two sums at once, where the second does not need the first.
            double one = 0;
            double two = 0;
            for (int i = 0, at = n - stride; i < coefficients.length; i++, at -= stride) {
                one += coefficients[i] * run[at];
                two += coefficients[i] * run[at + 1];
            }
            run[n] = one;
            run[n + 1] = stride == 1 && coefficients.length > 0 ? two + coefficients[0] * one : two;
        }
    }

    /** Fits to the two ends of each channel, which overlap in a short record. */
    private double[] burg(List<Signal> signals) {
        int available = samples / stride;
        int length = Math.min(available, FITTED / 2);
        double[][] forward = new double[2 * signals.size()][length];
        double[][] backward = new double[forward.length][];
        for (int c = 0; c < forward.length; c++) {
            Signal signal = signals.get(c / 2);
            int first = c % 2 == 0 ? 0 : samples - 1 - (length - 1) * stride;
            Arrays.setAll(forward[c], i -> signal.standardised(first + i * stride));
            backward[c] = forward[c].clone();
        }
        double[] a = {};
        for (int order = 1; order <= Math.min(ORDER, available / 3) && error > ROUNDING; order++) {
            double product = 0;
            double squares = 0;
            for (int c = 0; c < forward.length; c++) {
                double[] f = forward[c];
                double[] b = backward[c];
                for (int i = order; i < length; i++) {
                    product += f[i] * b[i - order];
                    squares += f[i] * f[i] + b[i - order] * b[i - order];
                }
            }
            double reflection = squares == 0 ? 0 : 2 * product / squares;
            for (int c = 0; c < forward.length; c++) {
                double[] f = forward[c];
                double[] b = backward[c];
                for (int i = order; i < length; i++) {
                    double ahead = f[i];
                    f[i] -= reflection * b[i - order];
                    b[i - order] -= reflection * ahead;
                }
            }
            double[] before = a;
            a = Arrays.copyOf(before, order);
            for (int i = 0; i < order - 1; i++) {
                a[i] -= reflection * before[order - 2 - i];
            }
            a[order - 1] = reflection;
            error *= 1 - reflection * reflection;
        }
        return a;
    }

    /** Returns the mean square error of predicting the first samples from the last. */
    private double seamError(List<Signal> signals) {
        double squares = 0;
        for (Signal signal : signals) {
            for (int n = 0; n < coefficients.length; n++) {
                double miss = signal.standardised(n * stride);
                for (int i = 0; i < coefficients.length; i++) {
                    miss -= coefficients[i] * signal.standardised(Math.floorMod((n - 1 - i) * stride, samples));
                }
                squares += miss * miss;
            }
        }
        return squares / (signals.size() * coefficients.length);
    }
}
