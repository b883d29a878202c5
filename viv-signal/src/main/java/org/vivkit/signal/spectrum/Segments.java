package org.vivkit.signal.spectrum;

import java.util.Arrays;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.filter.Detrend;
import org.vivkit.signal.internal.Signals;
import org.vivkit.signal.internal.fft.Fft;

/** The windowed transforms of one series' segments, of samples brought near 1 so that their squares stay in range. */
final class Segments {
    final double scale;
    final int count;

    private final double[] values;
    private final double[] weights;
    private final int hop;
    private final Detrend detrend;
    private final Fft fft;
    private final double[] segment;
    private final double[] spectrum;

    Segments(TimeSeries series, double[] weights, int hop, Detrend detrend) {
        this.values = Samples.view(series);
        this.weights = weights;
        this.hop = hop;
        this.detrend = detrend;
        scale = Samples.scale(values);
        count = (values.length - weights.length) / hop + 1;
        fft = Fft.of(weights.length);
        segment = new double[weights.length];
        spectrum = new double[2 * fft.bins()];
    }

    int size() {
        return weights.length;
    }

    int bins() {
        return fft.bins();
    }

    double sumOfWeights() {
        return Arrays.stream(weights).sum();
    }

    double sumOfSquaredWeights() {
        return Arrays.stream(weights).map(w -> w * w).sum();
    }

    /** Returns 2 for a bin that also stands for its negative frequency, and 1 at zero and the Nyquist frequency. */
    int sides(int bin) {
        return bin == 0 || 2 * bin == weights.length ? 1 : 2;
    }

    /** Returns a segment's transform, in an array that the next call overwrites. */
    double[] transform(int index) {
        Check.notInterrupted();
        System.arraycopy(values, index * hop, segment, 0, segment.length);
        for (int i = 0; i < segment.length; i++) {
            segment[i] *= scale;
        }
        if (detrend == Detrend.MEAN) {
            Signals.removeMean(segment);
        } else if (detrend == Detrend.LINEAR) {
            Signals.removeLine(segment);
        }
        for (int i = 0; i < segment.length; i++) {
            segment[i] *= weights[i];
        }
        fft.forward(segment, spectrum);
        return spectrum;
    }

    /** Returns the mean squared magnitude of each bin. */
    double[] meanPower() {
        double[] squares = new double[spectrum.length];
        for (int s = 0; s < count; s++) {
            double[] bins = transform(s);
            for (int i = 0; i < squares.length; i++) {
                squares[i] += bins[i] * bins[i];
            }
        }
        double[] power = new double[bins()];
        Arrays.setAll(power, k -> (squares[2 * k] + squares[2 * k + 1]) / count);
        return power;
    }
}
