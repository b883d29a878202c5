package org.vivkit.signal.envelope;

import java.util.Arrays;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.Signals;
import org.vivkit.signal.internal.fft.ComplexFft;
import org.vivkit.signal.internal.fft.Fft;

/**
 * The continuous wavelet transform with Morlet's wavelet, exp(iω₀t/s) exp(-t²/2s²) with s = ω₀ / 2πf. It is scaled so
 * that a sine reads its own amplitude at its own frequency, whatever that is. Unless changed, ω₀ is 6, there are 16
 * frequencies to an octave, and every sample gets a column. It is immutable.
 */
public final class Morlet {
    private static final int MAX_CELLS = 50_000_000;

    /** The Gaussian is taken as zero beyond this many standard deviations, in time and in frequency. */
    private static final double REACH = 7;

    private final double low;
    private final double high;
    private final double omega0;
    private final int voices;
    private final int maxColumns;

    private Morlet(double low, double high, double omega0, int voices, int maxColumns) {
        Signals.requireBand(Check.positive("lower frequency", low, "Hz"), high);
        this.low = low;
        this.high = high;
        this.omega0 = Check.between("wavelet's centre frequency", omega0, 5, 50, "");
        this.voices = Check.count("frequencies per octave", voices, 1, 256);
        this.maxColumns = Check.count("number of columns", maxColumns, 1, Integer.MAX_VALUE);
    }

    /** Returns the transform from one frequency to another, Hz, both included. */
    public static Morlet between(double low, double high) {
        return new Morlet(low, high, 6, 16, Integer.MAX_VALUE);
    }

    /** Returns the transform with another ω₀, from 5 to 50. A larger one is sharper in frequency and blurs time. */
    public Morlet withOmega0(double omega0) {
        return new Morlet(low, high, omega0, voices, maxColumns);
    }

    /** Returns the transform with at least that many frequencies to an octave, up to 256. */
    public Morlet withVoices(int voices) {
        return new Morlet(low, high, omega0, voices, maxColumns);
    }

    /** Returns the transform worked out only at every so many samples, to give at most that many columns. */
    public Morlet withMaxColumns(int maxColumns) {
        return new Morlet(low, high, omega0, voices, maxColumns);
    }

    /** Returns the scalogram of a series about its mean, with zeros beyond its ends. It may have 50 million cells. */
    public Scalogram scalogram(TimeSeries series) {
        double rate = series.sampleRate();
        Signals.requireBelowNyquist("upper frequency", high, rate);
        Signals.requirePeriods("lower frequency", low, 1, series);
        int steps = (int) Math.max(1, Math.ceil(voices * Math.log(high / low) / Math.log(2) - 1e-9));
        double[] frequencies = new double[steps + 1];
        Arrays.setAll(frequencies, row -> row == steps ? high : low * Math.pow(high / low, (double) row / steps));
        int stride = (series.size() - 1) / maxColumns + 1;
        int columns = (series.size() - 1) / stride + 1;
        double cells = (double) columns * frequencies.length;
        String limit = "at most " + MAX_CELLS + "; set a largest number of columns";
        Check.require(cells <= MAX_CELLS, "number of cells in the scalogram", cells, "", limit);

        double padded = series.size() + REACH * omega0 / (2 * Math.PI * low) * rate;
        Check.between("number of samples with the wavelet's padding", Math.ceil(padded), 1, 0.7 * Fft.MAX_SIZE, "");
        int folded = Fft.quickSize((int) Math.ceil(padded / stride));
        Fft fft = Fft.of(folded * stride);
        double scale = Samples.scale(Samples.view(series));
        double[] spectrum = fft.forward(Signals.centred(series, scale, fft.size()));
        ComplexFft inverse = ComplexFft.of(folded);
        double[] band = new double[2 * folded];
        double[] wave = new double[2 * folded];
        double[][] amplitudes = new double[frequencies.length][columns];
        for (int row = 0; row < frequencies.length; row++) {
            Check.notInterrupted();
            fold(spectrum, frequencies[row] / rate * fft.size(), band);
            inverse.forward(band, wave);
            Arrays.setAll(
                    amplitudes[row],
                    i -> Math.sqrt(wave[2 * i] * wave[2 * i] + wave[2 * i + 1] * wave[2 * i + 1]) / fft.size() / scale);
            Check.allFinite("wavelet amplitude", amplitudes[row]);
        }
        return new Scalogram(series, stride, frequencies, amplitudes, omega0);
    }

    /**
     * Weights the bins about a centre and wraps them onto a shorter spectrum, whose inverse is every so many samples of
     * the whole one's. They are conjugated, so that a forward transform gives the inverse's magnitudes.
     */
    private void fold(double[] spectrum, double centre, double[] band) {
        Arrays.fill(band, 0);
        int last = (int) Math.min(spectrum.length / 2.0 - 1, centre * (1 + REACH / omega0));
        for (int k = (int) Math.max(1, centre * (1 - REACH / omega0)); k <= last; k++) {
            double distance = omega0 * (k / centre - 1);
            double weight = 2 * Math.exp(-0.5 * distance * distance);
            int at = 2 * k % band.length;
            band[at] += weight * spectrum[2 * k];
            band[at + 1] -= weight * spectrum[2 * k + 1];
        }
    }

    @Override
    public String toString() {
        return "Morlet transform from " + Text.of(low) + " to " + Text.of(high) + " Hz";
    }
}
