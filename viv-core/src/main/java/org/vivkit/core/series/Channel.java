package org.vivkit.core.series;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Spans;
import org.vivkit.core.internal.Text;

/**
 * One sensor's evenly spaced samples as they were measured, with NaN for each that is missing. Analyses take a
 * {@link TimeSeries}, so the caller decides what becomes of gaps: refuse them with {@link #series()}, go round them
 * with {@link #stretches()}, or bridge them with {@link #withGapsFilled(double)}.
 */
public final class Channel {
    private final String name;
    private final String unit;
    private final double[] values;
    private final double sampleRate;
    private final double start;

    private Channel(String name, String unit, double[] values, double sampleRate, double start) {
        this.name = name;
        this.unit = Objects.requireNonNull(unit, "unit");
        this.values = values;
        this.sampleRate = TimeSeries.checkedRate(sampleRate);
        this.start = Check.finite("start time", start, "s");
    }

    /** Returns a channel of a copy of the values, from time 0. NaN is a missing sample; an infinity is refused. */
    public static Channel of(String name, double[] values, double sampleRate) {
        if (name.isBlank()) {
            throw new InputException("channel name", "channel name is blank; it must have some text");
        }
        double[] copy = values.clone();
        Check.positive("number of samples of channel '" + name + "'", copy.length, "");
        for (int i = 0; i < copy.length; i++) {
            if (Double.isInfinite(copy[i])) {
                throw Check.invalid("sample", copy[i], "", "finite, or NaN if it is missing")
                        .at("channel '" + name + "', index " + i);
            }
        }
        return new Channel(name, "", copy, sampleRate, 0);
    }

    /** Returns a channel without gaps. */
    public static Channel of(String name, TimeSeries series) {
        return of(name, Samples.view(series), series.sampleRate()).withStart(series.start());
    }

    /** Returns the channel with a label for its unit. No value is converted. */
    public Channel withUnit(String unit) {
        return new Channel(name, unit, values, sampleRate, start);
    }

    /** Returns the channel with its first sample at the given time, s. */
    public Channel withStart(double start) {
        return new Channel(name, unit, values, sampleRate, start);
    }

    /**
     * Returns the channel with straight lines across the gaps of at most the given duration, s. Longer gaps stay, and
     * so do gaps at either end.
     */
    public Channel withGapsFilled(double longestGap) {
        Check.nonNegative("longest gap", longestGap, "s");
        double[] filled = values.clone();
        for (Span gap : gaps()) {
            if (gap.from() > 0 && gap.to() < size() && gap.size() <= longestGap * sampleRate * (1 + 1e-9)) {
                for (int i = gap.from(); i < gap.to(); i++) {
                    double along = (i - gap.from() + 1.0) / (gap.size() + 1);
                    filled[i] = (1 - along) * values[gap.from() - 1] + along * values[gap.to()];
                }
            }
        }
        return new Channel(name, unit, filled, sampleRate, start);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the label of the unit, empty if none was given. */
    public String unit() {
        return unit;
    }

    /** Returns the number of samples, missing ones included. */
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

    /** Returns a copy of the samples, with NaN for each that is missing. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the runs of missing samples, in order. */
    public List<Span> gaps() {
        return Spans.where(size(), i -> Double.isNaN(values[i]));
    }

    /** Returns the number of missing samples. */
    public int missing() {
        return gaps().stream().mapToInt(Span::size).sum();
    }

    /**
     * Returns all the samples as a series.
     *
     * @throws InputException if any is missing
     */
    public TimeSeries series() {
        List<Span> gaps = gaps();
        if (!gaps.isEmpty()) {
            throw new InputException(
                    "sample",
                    "channel '" + name + "' lacks " + missing() + " of its " + size() + " samples, first at "
                            + gaps.get(0) + "; fill the gaps or use the stretches between them");
        }
        return Samples.adopt("sample", values, sampleRate, start);
    }

    /** Returns the unbroken stretches between the gaps, in order and with their own times. */
    public List<TimeSeries> stretches() {
        return Spans.where(size(), i -> !Double.isNaN(values[i])).stream()
                .map(span -> Samples.adopt(
                        "sample",
                        Arrays.copyOfRange(values, span.from(), span.to()),
                        sampleRate,
                        start + span.from() / sampleRate))
                .toList();
    }

    @Override
    public String toString() {
        int missing = missing();
        return name + (unit.isEmpty() ? "" : " [" + unit + "]") + ": " + size() + " samples at " + Text.of(sampleRate)
                + " Hz" + (missing == 0 ? "" : ", " + missing + " missing");
    }
}
