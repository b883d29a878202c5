package org.vivkit.io.internal.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Span;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;
import org.vivkit.signal.envelope.Morlet;
import org.vivkit.signal.envelope.Scalogram;
import org.vivkit.signal.filter.Resampling;
import org.vivkit.signal.spectrum.Peak;
import org.vivkit.signal.spectrum.Psd;

/** The chapters of an {@link Inspection}. */
final class InspectionReport {
    private static final int MOST_IN_DETAIL = 8;
    private static final int MOST_IN_OVERVIEW = 200;
    private static final int COLUMNS = 240;
    private static final int MOST_SAMPLES = 2_000_000;

    private InspectionReport() {}

    /** Draws the charts that need samples at once, and returns what adds the chapters to a page. */
    static Consumer<Page> of(List<ChannelSummary> all) {
        List<ChannelSummary> live =
                all.stream().filter(row -> !row.quality.isDead()).toList();
        int shown = Math.min(live.size(), MOST_IN_DETAIL);
        List<Consumer<Page>> details = IntStream.range(0, shown)
                .mapToObj(i -> detail(live.get(shown == 1 ? 0 : i * (live.size() - 1) / (shown - 1))))
                .toList();
        return page -> {
            Chapter overview = page.chapter(Page.Part.INPUT, "Channels");
            if (all.size() > 2) {
                compare(overview, all.subList(0, Math.min(all.size(), MOST_IN_OVERVIEW)));
            }
            overview.table(table(all));
            if (shown < live.size()) {
                overview.text(shown + " of the " + live.size()
                        + " live channels follow, evenly picked. To see others, name them (viv inspect --column).");
            }
            details.forEach(detail -> detail.accept(page));
        };
    }

    private static HtmlTable<ChannelSummary> table(List<ChannelSummary> rows) {
        return new HtmlTable<>(rows)
                .text("Channel", row -> label(row.channel.name(), row.channel.unit()))
                .number("Mean", "", statistic("mean"))
                .number("RMS", "", statistic("rms"))
                .number("Least", "", statistic("min"))
                .number("Largest", "", statistic("max"))
                .number("Kurtosis", "", statistic("kurtosis"))
                .number("Peak", "Hz", statistic("peak_frequency"))
                .number("Lock-in", "%", row -> 100 * statistic("lock_in_share").applyAsDouble(row))
                .number("Repeated", "%", row -> 100 * row.quality.repeatedShare())
                .text("Quality", ChannelSummary::verdict)
                .emphasise(row -> !row.quality.isGood());
    }

    private static ToDoubleFunction<ChannelSummary> statistic(String name) {
        return row -> row.statistic(name).orElse(Double.NaN);
    }

    private static void compare(Chapter chapter, List<ChannelSummary> rows) {
        List<String> names = rows.stream().map(row -> row.channel.name()).toList();
        double[] at = IntStream.range(0, rows.size()).asDoubleStream().toArray();
        if (rows.stream().map(row -> row.channel.unit()).distinct().count() == 1) {
            chapter.chart(Chart.of(
                            "RMS",
                            Axis.names("Channel", names),
                            Axis.of(label("RMS", rows.get(0).channel.unit())))
                    .bars("RMS", at, rows.stream().mapToDouble(statistic("rms")).toArray()));
        }
        chapter.chart(Chart.of("Peak frequency", Axis.names("Channel", names), Axis.of("Frequency (Hz)"))
                .points(
                        "Peak",
                        at,
                        rows.stream().mapToDouble(statistic("peak_frequency")).toArray()));
    }

    private static Consumer<Page> detail(ChannelSummary row) {
        Channel channel = row.samples.get();
        var charts = new ArrayList<>(List.of(history(row, channel)));
        row.psd.ifPresent(psd -> {
            charts.add(spectrum(psd, channel.unit()));
            charts.add(scalogram(ChannelSummary.stretch(channel).orElseThrow(), psd, channel));
        });
        return page -> {
            Chapter chapter = page.chapter(Page.Part.RESPONSE, "Channel " + row.channel.name());
            charts.forEach(chapter::chart);
            if (row.psd.isEmpty()) {
                chapter.text("No unbroken stretch is long and varied enough for a spectrum.");
            }
        };
    }

    private static Chart history(ChannelSummary row, Channel channel) {
        double[] values = channel.values();
        double[] times = IntStream.range(0, values.length)
                .mapToDouble(i -> i / channel.sampleRate())
                .toArray();
        Chart history = Chart.of(
                        "History",
                        timeAxis(channel, 0, times[times.length - 1]),
                        Axis.fitted(label("Value", channel.unit())))
                .width(Chart.Width.FULL)
                .line("Samples", times, values);
        Map.of("Spikes", row.quality.spikes(), "Clipped", row.quality.clipped()).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(fault -> {
                    int[] samples = indices(fault.getValue());
                    history.points(
                            fault.getKey(),
                            Arrays.stream(samples).mapToDouble(i -> times[i]).toArray(),
                            Arrays.stream(samples).mapToDouble(i -> values[i]).toArray());
                });
        return history;
    }

    private static int[] indices(List<Span> spans) {
        return spans.stream()
                .flatMapToInt(span -> IntStream.range(span.from(), span.to()))
                .toArray();
    }

    private static Chart spectrum(Psd psd, String unit) {
        double[] frequencies = psd.frequencies();
        double[] density = psd.density();
        Axis power = Axis.log(
                "Density (" + (unit.isEmpty() ? "unit" : unit.contains("/") ? "(" + unit + ")" : unit) + "²/Hz)");
        Chart chart = Chart.of(
                "Spectrum",
                Axis.log("Frequency (Hz)").between(frequencies[1], frequencies[frequencies.length - 1]),
                power);
        // Lines are thinned evenly by index, which would starve the low end of a logarithmic axis.
        for (int from = 1; from < frequencies.length - 1; from *= 20) {
            int to = (int) Math.min(frequencies.length, 20L * from + 1);
            chart.line("Density", Arrays.copyOfRange(frequencies, from, to), Arrays.copyOfRange(density, from, to));
        }
        psd.peak().ifPresent(peak -> chart.markPlace(Text.of(peak.frequency()) + " Hz", peak.frequency()));
        return chart;
    }

    private static Chart scalogram(TimeSeries series, Psd psd, Channel channel) {
        double peak = psd.peak().map(Peak::frequency).orElse(series.sampleRate() / 8);
        double high = Math.min(0.45 * series.sampleRate(), Math.max(32 * peak, 32 / series.duration()));
        double low = Math.max(4 / series.duration(), Math.min(peak, high) / 8);
        // The wavelet's padding at low frequencies would take several times the memory of a long series.
        boolean thinned = series.size() > MOST_SAMPLES && series.sampleRate() > 16 * high;
        Scalogram scalogram = Morlet.between(low, high)
                .withVoices(10)
                .withMaxColumns(COLUMNS)
                .scalogram(thinned ? Resampling.toRate(series, Math.max(8 * high, series.sampleRate() / 100)) : series);
        double[] times = Arrays.stream(scalogram.times())
                .map(time -> time - channel.start())
                .toArray();
        double[] frequencies = scalogram.frequencies();
        double from = times[0];
        double to = from + series.duration();
        return Chart.of(
                        "Scalogram",
                        timeAxis(channel, from, times[times.length - 1]),
                        Axis.log("Frequency (Hz)").between(low, high))
                .heatMap(label("Amplitude", channel.unit()), times, frequencies, scalogram.amplitudes())
                .points("Ridge", times, scalogram.ridgeFrequency().values())
                .path(
                        "Cone of influence",
                        Arrays.stream(frequencies)
                                .map(f -> from + scalogram.coneOfInfluence(f))
                                .toArray(),
                        frequencies)
                .path(
                        "Cone of influence",
                        Arrays.stream(frequencies)
                                .map(f -> to - scalogram.coneOfInfluence(f))
                                .toArray(),
                        frequencies);
    }

    private static Axis timeAxis(Channel channel, double from, double to) {
        return Axis.fitted(channel.start() == 0 ? "Time (s)" : "Time after " + Text.exact(channel.start()) + " s (s)")
                .between(from, to);
    }

    private static String label(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
