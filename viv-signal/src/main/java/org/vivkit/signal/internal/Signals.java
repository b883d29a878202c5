package org.vivkit.signal.internal;

import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;

/** Guards and small steps that several analyses share. */
public final class Signals {
    private Signals() {}

    /** Returns the result of an analysis as a series like its input, without copying it. */
    public static TimeSeries result(String name, double[] values, TimeSeries input) {
        return result(name, values, input, input.sampleRate());
    }

    /** Returns the result of an analysis as a series at another rate, and explains an overflow. */
    public static TimeSeries result(String name, double[] values, TimeSeries input, double sampleRate) {
        try {
            return Samples.adopt(name, values, sampleRate, input.start());
        } catch (InputException e) {
            throw e.quantity().equals(name) ? outOfRange(name, input) : e;
        }
    }

    /** Returns the error for samples whose result a double cannot hold. */
    public static InputException outOfRange(String result, TimeSeries input) {
        double largest = Math.max(input.max(), -input.min());
        return Check.invalid("largest sample", largest, "", "in a unit that keeps the " + result + " within range");
    }

    /** Requires a series to have at least that many samples for a purpose, such as "for a spectrum". */
    public static void requireSize(TimeSeries series, int size, String purpose) {
        Check.require(
                series.size() >= size, "number of samples", series.size(), "", "at least " + size + " " + purpose);
    }

    /** Requires a series not to be flat. */
    public static void requireVarying(String name, TimeSeries series) {
        if (series.min() == series.max()) {
            throw new InputException(name, name + " is " + Text.exact(series.min()) + " throughout; it must vary");
        }
    }

    /** Requires a frequency above zero and below half the sample rate. */
    public static void requireBelowNyquist(String name, double frequency, double sampleRate) {
        Check.positive(name, frequency, "Hz");
        String limit = "below the Nyquist frequency, " + Text.exact(sampleRate / 2) + " Hz";
        Check.require(frequency < sampleRate / 2, name, frequency, "Hz", limit);
    }

    /** Requires a frequency to have at least that many periods in a series. */
    public static void requirePeriods(String name, double frequency, int periods, TimeSeries series) {
        double least = periods / series.duration();
        String limit = "at least " + Text.exact(least) + " Hz in a series of " + Text.exact(series.duration()) + " s";
        Check.require(frequency >= least * (1 - 1e-11), name, frequency, "Hz", limit);
    }

    /** Requires {@code 0 <= low < high}, both finite. */
    public static void requireBand(double low, double high) {
        Check.nonNegative("lower frequency", low, "Hz");
        Check.finite("upper frequency", high, "Hz");
        Check.require(high > low, "upper frequency", high, "Hz", "above the lower, " + Text.exact(low) + " Hz");
    }

    /** Returns the first and the last bin of a series' transform with {@code low <= f <= high}; there must be one. */
    public static int[] binsWithin(TimeSeries series, double low, double high) {
        requireBand(low, high);
        double nyquist = series.sampleRate() / 2;
        String limit = "at most the Nyquist frequency, " + Text.exact(nyquist) + " Hz";
        Check.require(high <= nyquist, "upper frequency", high, "Hz", limit);
        int first = (int) Math.ceil(low * series.duration() - 1e-7);
        int last = (int) Math.floor(high * series.duration() + 1e-7);
        String wider = "enough to hold one of the series' frequencies, " + Text.of(1 / series.duration()) + " Hz apart";
        Check.require(first <= last, "bandwidth", high - low, "Hz", wider);
        return new int[] {first, last};
    }

    /** Returns the samples less their mean and times a scale, followed by zeros up to a length. */
    public static double[] centred(TimeSeries series, double scale, int length) {
        double[] values = Samples.view(series);
        double mean = series.mean() * scale;
        double[] centred = new double[length];
        for (int i = 0; i < values.length; i++) {
            centred[i] = values[i] * scale - mean;
        }
        return centred;
    }

    /** Subtracts the mean, in place. Flat values become exact zeros. */
    public static void removeMean(double[] values) {
        double first = values[0];
        double even = 0;
        double odd = 0;
        // Counted from the end, so that an odd length leaves out only the first value, which adds nothing.
        for (int i = values.length - 1; i > 0; i -= 2) {
            even += values[i] - first;
            odd += values[i - 1] - first;
        }
        double rest = (even + odd) / values.length;
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] - first - rest;
        }
    }

    /** Subtracts the least-squares line, in place. */
    public static void removeLine(double[] values) {
        removeMean(values);
        double n = values.length;
        double middle = (n - 1) / 2;
        double moment = 0;
        for (int i = 0; i < values.length; i++) {
            moment += (i - middle) * values[i];
        }
        double slope = values.length == 1 ? 0 : 12 * moment / (n * (n * n - 1));
        for (int i = 0; i < values.length; i++) {
            values[i] -= slope * (i - middle);
        }
    }
}
