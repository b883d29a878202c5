package org.vivkit.hydro.time;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vivkit.modal.internal.Vectors;
import org.vivkit.signal.internal.RowBuffer;
import org.vivkit.signal.internal.fft.Fft;

/**
 * Welch's spectra of a row of signals, in the memory of one segment. The number of samples is known from the start, so
 * the Hann segments, which overlap by at least half, are spread to cover the record from end to end.
 */
final class RunningSpectra {
    private final RowBuffer ring;
    private final int size;
    private final double[][] power;
    private final double[] window;
    private final double[] column;
    private final double[] spectrum;
    private final Fft fft;
    private final Moments segmentMeans;
    private final double[] means;
    private final double spacing;
    private final long spare;
    private final long segments;
    private long samples;
    private long done;

    /** Takes a segment length that is a power of two, and uses the longest such length that fits the samples. */
    RunningSpectra(int signals, long samples, int segment, double interval) {
        size = (int) Math.min(segment, Long.highestOneBit(samples));
        ring = new RowBuffer(signals, size);
        fft = Fft.of(size);
        power = new double[signals][fft.bins()];
        window = IntStream.range(0, size)
                .mapToDouble(t -> Math.pow(Math.sin(Math.PI * t / size), 2))
                .toArray();
        column = new double[size];
        spectrum = new double[2 * fft.bins()];
        segmentMeans = new Moments(signals);
        means = new double[signals];
        spacing = 1 / (size * interval);
        spare = samples - size;
        segments = 1 + (2 * spare + size - 1) / size;
    }

    void add(double[] row) {
        ring.set((int) (samples++ % size), row);
        if (samples == size + (done == 0 ? 0 : spare * done / Math.max(1, segments - 1))) {
            for (int signal = 0; signal < power.length; signal++) {
                transform(signal);
            }
            segmentMeans.add(means);
            done++;
        }
    }

    private void transform(int signal) {
        int oldest = (int) (samples % size);
        ring.get(signal, oldest, size, column, 0);
        ring.get(signal, 0, oldest, column, size - oldest);
        means[signal] = 2 * Vectors.dot(window, column) / size;
        taper(column, means[signal], window);
        fft.forward(column, spectrum);
        double[] bins = power[signal];
        for (int k = 0; k < bins.length; k++) {
            bins[k] += spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1];
        }
    }

    private static void taper(double[] values, double mean, double[] window) {
        for (int t = 0; t < values.length; t++) {
            values[t] = (values[t] - mean) * window[t];
        }
    }

    /** Returns the distance between bins, Hz. */
    double spacing() {
        return spacing;
    }

    /**
     * Returns a signal's one-sided density, scaled to its known variance. What is slower than a segment goes into the
     * bin at 0 Hz.
     */
    double[] density(int signal, double variance) {
        double[] density = power[signal].clone();
        double scale = 2 / (0.375 * size * size * done);
        Arrays.setAll(density, k -> k == density.length - 1 ? density[k] * scale / 2 : density[k] * scale);
        density[0] = segmentMeans.variance(signal);
        double total = Arrays.stream(density).sum();
        Arrays.setAll(density, k -> total > 0 ? density[k] / total * variance / spacing : 0);
        return density;
    }
}
