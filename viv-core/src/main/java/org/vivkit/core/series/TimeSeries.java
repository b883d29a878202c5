package org.vivkit.core.series;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Text;

/**
 * Evenly spaced, finite samples of one quantity, in any unit. It is immutable and never empty. Sample i belongs to the
 * time {@code start + i / sampleRate}. Measurements with missing samples belong in a {@link Channel}.
 */
public final class TimeSeries {
    private static final int MAX_SIZE = 500_000_000;

    private final double[] values;
    private final double sampleRate;
    private final double start;

    /** Keeps the array, whose values the caller has checked. */
    private TimeSeries(double[] values, double sampleRate, double start) {
        Check.count("number of samples", values.length, 1, MAX_SIZE);
        this.values = values;
        this.sampleRate = checkedRate(sampleRate);
        this.start = Check.finite("start time", start, "s");
    }

    /** Returns a series of a copy of the values, starting at time 0. The sample rate is in Hz. */
    public static TimeSeries of(double[] values, double sampleRate) {
        return new TimeSeries(Check.finiteCopy("sample", values), sampleRate, 0);
    }

    /** Returns {@code size} samples of a function of time in s, starting at time 0. The sample rate is in Hz. */
    public static TimeSeries sample(DoubleUnaryOperator function, int size, double sampleRate) {
        checkedRate(sampleRate);
        double[] values = new double[Check.count("number of samples", size, 1, MAX_SIZE)];
        Arrays.setAll(values, i -> function.applyAsDouble(i / sampleRate));
        return new TimeSeries(Check.allFinite("sample", values), sampleRate, 0);
    }

    static double checkedRate(double sampleRate) {
        return Check.between("sample rate", sampleRate, 1e-12, 1e12, "Hz");
    }

    /** Returns the same samples with the first at the given time, s. */
    public TimeSeries withStart(double start) {
        return new TimeSeries(values, sampleRate, start);
    }

    /** Returns the number of samples, at least 1. */
    public int size() {
        return values.length;
    }

    /** Returns the number of samples per second, Hz. */
    public double sampleRate() {
        return sampleRate;
    }

    /** Returns the time of the first sample, s. */
    public double start() {
        return start;
    }

    /** Returns {@code size / sampleRate}, s: each sample stands for one step. */
    public double duration() {
        return values.length / sampleRate;
    }

    /** Returns the time of a sample, s. */
    public double time(int index) {
        return start + Objects.checkIndex(index, values.length) / sampleRate;
    }

    /** Returns one sample. */
    public double value(int index) {
        return values[index];
    }

    /** Returns a copy of the samples. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the smallest sample. */
    public double min() {
        double min = values[0];
        for (double value : values) {
            min = Math.min(min, value);
        }
        return min;
    }

    /** Returns the largest sample. */
    public double max() {
        double max = values[0];
        for (double value : values) {
            max = Math.max(max, value);
        }
        return max;
    }

    /** Returns the mean. */
    public double mean() {
        double scale = Samples.scale(values);
        return scaledMean(scale) / scale;
    }

    /** Returns the root mean square about the mean, which is the standard deviation with divisor n. */
    public double rms() {
        double scale = Samples.scale(values);
        double mean = scaledMean(scale);
        double sum = 0;
        for (double value : values) {
            double deviation = value * scale - mean;
            sum += deviation * deviation;
        }
        return Math.sqrt(sum / values.length) / scale;
    }

    /** Sums about the first sample, so that a large offset costs no digits and a flat series is its own mean. */
    private double scaledMean(double scale) {
        double first = values[0] * scale;
        double sum = 0;
        for (double value : values) {
            sum += value * scale - first;
        }
        return first + sum / values.length;
    }

    /** Returns the samples from one index up to, but without, another. They keep their times. */
    public TimeSeries slice(int from, int to) {
        Check.count("first index", from, 0, values.length - 1);
        Check.count("end index", to, from + 1, values.length);
        return new TimeSeries(Arrays.copyOfRange(values, from, to), sampleRate, time(from));
    }

    /** Returns the samples with {@code from <= time < to}, in s. There must be at least one. */
    public TimeSeries between(double from, double to) {
        int first = firstIndexFrom(Check.finite("start time", from, "s"));
        int end = firstIndexFrom(Check.finite("end time", to, "s"));
        if (end <= first) {
            throw new InputException(
                    "time span",
                    "time span " + Text.exact(from) + " to " + Text.exact(to) + " s holds no sample; the series runs"
                            + " from " + Text.exact(start) + " to " + Text.exact(time(size() - 1)) + " s");
        }
        return slice(first, end);
    }

    private int firstIndexFrom(double time) {
        double rounding = 1e-9 + 2 * Math.ulp(time) * sampleRate;
        return (int) Math.max(0, Math.min(values.length, Math.ceil((time - start) * sampleRate - rounding)));
    }

    /** Returns a function of each sample, such as a change of unit. */
    public TimeSeries map(DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        Arrays.setAll(mapped, i -> function.applyAsDouble(values[i]));
        return new TimeSeries(Check.allFinite("mapped sample", mapped), sampleRate, start);
    }

    /** Returns a function of each sample and the simultaneous one of another series, such as their difference. */
    public TimeSeries combine(TimeSeries other, DoubleBinaryOperator function) {
        Samples.requireSimultaneous("second series", other, this);
        double[] combined = new double[values.length];
        Arrays.setAll(combined, i -> function.applyAsDouble(values[i], other.values[i]));
        return new TimeSeries(Check.allFinite("combined sample", combined), sampleRate, start);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeSeries that
                && Double.compare(sampleRate, that.sampleRate) == 0
                && Double.compare(start, that.start) == 0
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(values), sampleRate, start);
    }

    @Override
    public String toString() {
        return size() + " samples at " + Text.of(sampleRate) + " Hz, mean " + Text.of(mean()) + ", RMS "
                + Text.of(rms());
    }
}
