package org.vivkit.io.internal.analysis.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.Page;
import org.vivkit.studies.campaign.CampaignResult;
import org.vivkit.studies.campaign.EventSummary;
import org.vivkit.studies.campaign.EventSummary.Figure;

/** The charts of Kaasen et al. (2000), figures 4, 5 and 10 to 13, and the damage as it grew. */
final class TimeLines {
    private static final int MODES = 6;

    /** The points of the line of shedding, which bends where the Strouhal number depends on the speed. */
    private static final int SPEEDS = 20;

    private final CampaignResult result;
    private final Spectrogram spectrogram;
    private final Schedule schedule;

    /** The events, with an empty place in each outage so that no line is drawn across it. */
    private final List<Optional<EventSummary>> places = new ArrayList<>();

    private final double[] days;

    TimeLines(CampaignResult result, Schedule schedule, Spectrogram spectrogram) {
        this.result = result;
        this.schedule = schedule;
        this.spectrogram = spectrogram;
        DoubleStream.Builder at = DoubleStream.builder();
        double step = schedule.interval() / 86_400;
        double last = 0;
        for (EventSummary row : result.events()) {
            double day = schedule.day(row.start());
            if (day - last > 1.5 * step) {
                places.add(Optional.empty());
                at.add(last + step);
            }
            last = day;
            places.add(Optional.of(row));
            at.add(day);
        }
        days = at.build().toArray();
    }

    void add(Page page) {
        Chapter chapter = page.chapter(Page.Part.MODES, "Time lines");
        chapter.chart(chart("Largest RMS vibration", Axis.of("Displacement (m)"))
                .line("Cross-flow", days, values(Figure.CROSS_FLOW_RMS))
                .line("In-line", days, values(Figure.IN_LINE_RMS)));
        chapter.chart(chart("Kurtosis: 1.5 is lock-in, 3 is random", Axis.fitted("Kurtosis"))
                .line("Kurtosis", days, values(Figure.KURTOSIS))
                .points(
                        "Locked in",
                        days,
                        values(row ->
                                row.isLockedIn() ? row.get(Figure.KURTOSIS).orElse(Double.NaN) : Double.NaN))
                .markValue("Sine", 1.5));
        spectrogram.chart(time()).ifPresent(chapter::chart);
        chapter.chart(participation());
        chapter.chart(chart("Dominant frequency", Axis.of("Frequency (Hz)"))
                .points("Cross-flow", days, values(Figure.DOMINANT_FREQUENCY)));
        if (Arrays.stream(values(Figure.CURRENT_MAX_SPEED)).anyMatch(Double::isFinite)) {
            chapter.chart(chart("Current", Axis.of("Speed (m/s)"))
                    .line("Highest", days, values(Figure.CURRENT_MAX_SPEED))
                    .line("Mean", days, values(Figure.CURRENT_MEAN_SPEED)));
            page.chapter(Page.Part.MODES, "Frequency against current")
                    .text("The line is f = St U / D, with St and D averaged over the length under water. St is each "
                            + "section's own Strouhal number, or 0.2 where it has none.")
                    .chart(against("mean", Figure.CURRENT_MEAN_SPEED))
                    .chart(against("highest", Figure.CURRENT_MAX_SPEED));
        }
        if (result.damage().isPresent()) {
            chapter.chart(rates());
            chapter.chart(chart("Damage so far, gaps aside", Axis.of("Miner's sum"))
                    .line("At the worst position", days, values(Figure.ACCUMULATED_DAMAGE)));
        }
        chapter.chart(chart("Channels used", Axis.of("Channels"))
                .line("Used", days, values(Figure.CHANNELS_USED))
                .points("Skipped event", days, values(row -> row.skipped().isEmpty() ? Double.NaN : 0)));
    }

    private Chart rates() {
        double floor = Arrays.stream(values(Figure.DAMAGE_PER_YEAR))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)
                / 1e6;
        return chart("Rate of damage in each event, down to a millionth of the highest", Axis.log("Damage per year"))
                .points(
                        "At its worst position",
                        days,
                        Arrays.stream(values(Figure.DAMAGE_PER_YEAR))
                                .map(rate -> rate > floor ? rate : Double.NaN)
                                .toArray());
    }

    private Chart participation() {
        List<EventSummary> rows = result.analysed();
        Chart chart = chart("Mode participation by frequency, both planes", Axis.of("RMS weight (m)"));
        double[] power =
                new double[rows.stream().mapToInt(EventSummary::modes).max().orElse(0) + 1];
        Arrays.setAll(
                power,
                mode -> mode == 0
                        ? 0
                        : rows.stream()
                                .mapToDouble(row -> Math.pow(row.participation(mode), 2))
                                .sum());
        IntStream.range(1, power.length)
                .boxed()
                .sorted(Comparator.comparingDouble(mode -> -power[mode]))
                .limit(MODES)
                .sorted()
                .forEachOrdered(mode -> chart.line(
                        "Mode " + mode,
                        days,
                        values(row -> row.skipped().isEmpty() ? row.participation(mode) : Double.NaN)));
        return chart;
    }

    private Chart against(String which, Figure speed) {
        double top = Arrays.stream(values(speed)).filter(Double::isFinite).max().orElse(0);
        Chart chart = Chart.of(
                "Dominant frequency against the " + which + " current",
                Axis.of("Speed (m/s)"),
                Axis.of("Frequency (Hz)"));
        for (boolean locked : new boolean[] {true, false}) {
            List<EventSummary> some = result.analysed().stream()
                    .filter(row -> row.get(speed).isPresent() && row.isLockedIn() == locked)
                    .toList();
            chart.points(
                    locked ? "Locked in" : "Other events",
                    some.stream()
                            .mapToDouble(row -> row.get(speed).orElse(Double.NaN))
                            .toArray(),
                    some.stream()
                            .mapToDouble(
                                    row -> row.get(Figure.DOMINANT_FREQUENCY).orElse(Double.NaN))
                            .toArray());
        }
        double[] speeds = IntStream.rangeClosed(0, SPEEDS)
                .mapToDouble(i -> top * i / SPEEDS)
                .toArray();
        return chart.dashed(
                "St U / D",
                speeds,
                Arrays.stream(speeds).map(result::sheddingFrequency).toArray());
    }

    private Chart chart(String title, Axis values) {
        return Chart.of(title, time(), values).width(Chart.Width.FULL);
    }

    private Axis time() {
        return Axis.of("Days from "
                        + (schedule.dated()
                                ? schedule.date(schedule.events().get(0).instant())
                                : "the first event"))
                .between(0, days[days.length - 1] + schedule.interval() / 86_400);
    }

    private double[] values(Figure value) {
        return values(row -> row.get(value).orElse(Double.NaN));
    }

    private double[] values(ToDoubleFunction<EventSummary> value) {
        return places.stream()
                .mapToDouble(place -> place.map(value::applyAsDouble).orElse(Double.NaN))
                .toArray();
    }
}
