package org.vivkit.signal.envelope;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.Signals;
import org.vivkit.signal.spectrum.Peak;

/**
 * A signal's amplitude by frequency (rows, rising) and time (columns), in the signal's unit. Its square is the
 * scalogram of Shi et al. (2010), up to a factor for each row. It is immutable.
 */
public final class Scalogram {
    private final double[] frequencies;
    private final double[][] amplitudes;
    private final double omega0;
    private final double span;
    private final TimeSeries ridgeFrequency;
    private final TimeSeries ridgeAmplitude;

    Scalogram(TimeSeries series, int stride, double[] frequencies, double[][] amplitudes, double omega0) {
        this.frequencies = frequencies;
        this.amplitudes = amplitudes;
        this.omega0 = omega0;
        span = (series.size() - 1) / series.sampleRate();
        double[] frequency = new double[amplitudes[0].length];
        double[] amplitude = new double[frequency.length];
        for (int column = 0; column < frequency.length; column++) {
            Peak peak = ridge(column);
            frequency[column] = peak.frequency();
            amplitude[column] = peak.height();
        }
        ridgeFrequency = Signals.result("ridge", frequency, series, series.sampleRate() / stride);
        ridgeAmplitude = Signals.result("ridge", amplitude, series, series.sampleRate() / stride);
    }

    /** For a sine the logarithm of the amplitude is a parabola in the period, so three rows place it exactly. */
    private Peak ridge(int column) {
        int top = 0;
        for (int row = 1; row < frequencies.length; row++) {
            top = amplitudes[row][column] > amplitudes[top][column] ? row : top;
        }
        double height = amplitudes[top][column];
        if (top == 0 || top == frequencies.length - 1) {
            return new Peak(height == 0 ? 0 : frequencies[top], height);
        }
        double before = frequencies[top] / frequencies[top - 1] - 1;
        double after = frequencies[top] / frequencies[top + 1] - 1;
        double slopeBefore = Math.log(amplitudes[top - 1][column] / height) / before;
        double slopeAfter = Math.log(amplitudes[top + 1][column] / height) / after;
        double bend = (slopeBefore - slopeAfter) / (before - after);
        // A sine bends by -ω₀²/2. A much sharper top comes from a null in a neighbouring row, and would overshoot.
        if (!(bend < 0 && bend > -2 * omega0 * omega0)) {
            return new Peak(frequencies[top], height);
        }
        double offset = (before - slopeBefore / bend) / 2;
        return new Peak(frequencies[top] / (1 + offset), height * Math.exp(-bend * offset * offset));
    }

    /** Returns the frequency of each row, Hz, in equal ratios. */
    public double[] frequencies() {
        return frequencies.clone();
    }

    /** Returns the time of each column, s. */
    public double[] times() {
        return IntStream.range(0, ridgeFrequency.size())
                .mapToDouble(ridgeFrequency::time)
                .toArray();
    }

    /** Returns a copy of the amplitudes, by row and then column. */
    public double[][] amplitudes() {
        return Arrays.stream(amplitudes).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns the frequency of the largest amplitude at each time, Hz, placed between rows; 0 for a flat signal. */
    public TimeSeries ridgeFrequency() {
        return ridgeFrequency;
    }

    /** Returns the amplitude along the ridge. */
    public TimeSeries ridgeAmplitude() {
        return ridgeAmplitude;
    }

    /**
     * Returns how far the cone of influence reaches in from each end at a frequency, s. It is √2 s, over which the
     * power of a disturbance at the end falls by e². A steady sine reads 8 % low there, and right at twice the
     * distance.
     */
    public double coneOfInfluence(double frequency) {
        return Math.sqrt(2) * omega0 / (2 * Math.PI * Check.positive("frequency", frequency, "Hz"));
    }

    /** Returns whether a cell is inside the cone of influence, where the ends of the series lower its amplitude. */
    public boolean isInCone(int row, int column) {
        double time = Objects.checkIndex(column, ridgeFrequency.size()) / ridgeFrequency.sampleRate();
        return Math.min(time, span - time) < coneOfInfluence(frequencies[row]);
    }

    @Override
    public String toString() {
        return "scalogram of " + frequencies.length + " frequencies by " + ridgeFrequency.size()
                + " times, amplitude up to " + Text.of(ridgeAmplitude.max());
    }
}
