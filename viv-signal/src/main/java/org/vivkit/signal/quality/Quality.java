package org.vivkit.signal.quality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Spans;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.Span;
import org.vivkit.core.series.TimeSeries;

/** The faults of one measured channel. Nothing is repaired, and a missing sample never counts as data. Immutable. */
public final class Quality {
    /** Joseph (2017), section 5.2.5. */
    private static final double MOST_REPEATED = 0.15;

    private static final int SHORTEST_STUCK = 100;

    private final String name;
    private final List<Span> gaps;
    private final boolean dead;
    private final double repeatedShare;
    private final List<Span> stuck;
    private final List<Span> clipped;
    private final List<Span> spikes;

    private Quality(String name, double[] values) {
        this.name = name;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        int missing = 0;
        int repeats = 0;
        double before = Double.NaN;
        for (double value : values) {
            if (value < min) {
                min = value;
            }
            if (value > max) {
                max = value;
            }
            missing += Double.isNaN(value) ? 1 : 0;
            repeats += value == before ? 1 : 0;
            before = value;
        }
        gaps = missing == 0 ? List.of() : Spans.where(values.length, i -> Double.isNaN(values[i]));
        dead = max <= min;
        repeatedShare = (double) repeats / Math.max(1, values.length - missing);
        stuck = stuck(values);
        clipped = dead ? List.of() : Clipping.find(values, min, max);
        spikes = Spikes.find(values);
    }

    /** Any run that is long enough covers one of the samples that are looked at. */
    private static List<Span> stuck(double[] values) {
        var runs = new ArrayList<Span>();
        int to;
        for (int i = 0; i < values.length; i = to + SHORTEST_STUCK - 1) {
            int from = i;
            while (from > 0 && values[from - 1] == values[i]) {
                from--;
            }
            to = i + 1;
            while (to < values.length && values[to] == values[i]) {
                to++;
            }
            if (to - from >= SHORTEST_STUCK) {
                runs.add(new Span(from, to));
            }
        }
        return List.copyOf(runs);
    }

    /** Checks a channel. */
    public static Quality of(Channel channel) {
        return new Quality("channel '" + channel.name() + "'", channel.values());
    }

    /** Checks a series. */
    public static Quality of(TimeSeries series) {
        return new Quality("the series", Samples.view(series));
    }

    /** Checks every channel of a recording, and returns the results by name, in the recording's order. */
    public static Map<String, Quality> of(Recording recording) {
        Map<String, Quality> all = new LinkedHashMap<>();
        recording.channels().forEach(channel -> all.put(channel.name(), of(channel)));
        return Collections.unmodifiableMap(all);
    }

    /** Returns whether there is no warning. */
    public boolean isGood() {
        return warnings().isEmpty();
    }

    /** Returns whether the channel has fewer than two different values. */
    public boolean isDead() {
        return dead;
    }

    /** Returns the share of the samples present that equal the one before. Over 0.15 the record is poor. */
    public double repeatedShare() {
        return repeatedShare;
    }

    /** Returns the runs of missing samples. */
    public List<Span> gaps() {
        return gaps;
    }

    /** Returns the runs of 100 or more equal samples, as from a sensor that died for a time. */
    public List<Span> stuck() {
        return stuck;
    }

    /** Returns the runs at the highest or lowest value, if samples pile up there as they do at a sensor's limit. */
    public List<Span> clipped() {
        return clipped;
    }

    /** Returns the samples further from the median of the seven about them than eight usual steps of the signal. */
    public List<Span> spikes() {
        return spikes;
    }

    /**
     * Returns a warning for each kind of fault: {@code gaps}, {@code dead-channel}, {@code repeated-samples},
     * {@code stuck}, {@code clipping} and {@code spikes}.
     */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        warn(warnings, "gaps", "missing", gaps);
        if (dead) {
            warnings.add(new Warning("dead-channel", name + " is dead: it has fewer than two different values"));
            return List.copyOf(warnings);
        }
        if (repeatedShare > MOST_REPEATED) {
            warnings.add(new Warning(
                    "repeated-samples",
                    name + " repeats " + Text.of(100 * repeatedShare) + " % of its samples; over 15 % is poor"));
        }
        warn(warnings, "stuck", "stuck", stuck);
        warn(warnings, "clipping", "clipped", clipped);
        warn(warnings, "spikes", "spiking", spikes);
        return List.copyOf(warnings);
    }

    private void warn(List<Warning> warnings, String code, String adjective, List<Span> spans) {
        int count = count(spans);
        if (count > 0) {
            String samples = count == 1 ? " sample, at " : " samples, first at ";
            warnings.add(new Warning(code, name + " has " + count + " " + adjective + samples + spans.get(0)));
        }
    }

    private static int count(List<Span> spans) {
        return spans.stream().mapToInt(Span::size).sum();
    }

    @Override
    public String toString() {
        return isGood()
                ? name + " is good"
                : warnings().stream().map(Warning::message).collect(Collectors.joining("; "));
    }
}
