package org.vivkit.io.internal.analysis.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.analysis.campaign.EventRow.Value;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.Page;

/** The charts of Kaasen et al. (2000), figures 4, 5 and 10 to 13, and the damage as it grew. */
final class TimeLines {
    private static final int MODES = 6;

    /** That of the straight line in figures 12 and 13. */
    private static final double STROUHAL = 0.23;

    private final CampaignSum sum;
    private final Schedule schedule;

    /** The events, with an empty place in each outage so that no line is drawn across it. */
    private final List<Optional<EventRow>> places = new ArrayList<>();

    private final double[] days;

    TimeLines(CampaignSum sum) {
        this.sum = sum;
        schedule = sum.schedule;
        DoubleStream.Builder at = DoubleStream.builder();
        double last = sum.rows.get(0).event.start();
        for (EventRow row : sum.rows) {
            if (row.event.start() - last > 1.5 * schedule.interval()) {
                places.add(Optional.empty());
                at.add(schedule.day(last + schedule.interval()));
            }
            last = row.event.start();
            places.add(Optional.of(row));
            at.add(schedule.day(last));
        }
        days = at.build().toArray();
    }

    void add(Page page) {
        Chapter chapter = page.chapter(Page.Part.MODES, "Time lines");
        chapter.chart(chart("Largest RMS vibration", Axis.of("Displacement (m)"))
                .line("Cross-flow", days, values(Value.CROSS_FLOW_RMS))
                .line("In-line", days, values(Value.IN_LINE_RMS)));
        chapter.chart(chart("Kurtosis: 1.5 is lock-in, 3 is random", Axis.fitted("Kurtosis"))
                .line("Kurtosis", days, values(Value.KURTOSIS))
                .points("Locked in", days, values(row -> row.isLockedIn() ? row.get(Value.KURTOSIS) : Double.NaN))
                .markValue("Sine", 1.5));
        sum.spectrogram.chart(time()).ifPresent(chapter::chart);
        chapter.chart(participation());
        chapter.chart(chart("Dominant frequency", Axis.of("Frequency (Hz)"))
                .points("Cross-flow", days, values(Value.DOMINANT_FREQUENCY)));
        if (Arrays.stream(values(Value.CURRENT_MAX_SPEED)).anyMatch(Double::isFinite)) {
            chapter.chart(chart("Current", Axis.of("Speed (m/s)"))
                    .line("Highest", days, values(Value.CURRENT_MAX_SPEED))
                    .line("Mean", days, values(Value.CURRENT_MEAN_SPEED)));
            page.chapter(Page.Part.MODES, "Frequency against current")
                    .text("The line is f = St U / D, with the Strouhal number of 0.23 that Kaasen "
                            + "et al. (2000) draw, and the mean diameter under water.")
                    .chart(against("mean", Value.CURRENT_MEAN_SPEED))
                    .chart(against("highest", Value.CURRENT_MAX_SPEED));
        }
        if (sum.setting.assessed()) {
            chapter.chart(rates());
            chapter.chart(chart("Damage so far, gaps aside", Axis.of("Miner's sum"))
                    .line("At the worst position", days, values(Value.ACCUMULATED_DAMAGE)));
        }
        chapter.chart(chart("Channels used", Axis.of("Channels"))
                .line("Used", days, values(Value.CHANNELS_USED))
                .points("Skipped event", days, values(row -> row.analysed ? Double.NaN : 0)));
    }

    private Chart rates() {
        double floor = Arrays.stream(values(Value.DAMAGE_PER_YEAR))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)
                / 1e6;
        return chart("Rate of damage in each event, down to a millionth of the highest", Axis.log("Damage per year"))
                .points(
                        "At its worst position",
                        days,
                        Arrays.stream(values(Value.DAMAGE_PER_YEAR))
                                .map(rate -> rate > floor ? rate : Double.NaN)
                                .toArray());
    }

    private Chart participation() {
        List<EventRow> rows = sum.analysed();
        Chart chart = chart("Mode participation by frequency, both planes", Axis.of("RMS weight (m)"));
        double[] power =
                new double[rows.stream().mapToInt(EventRow::modes).max().orElse(0) + 1];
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
                .forEachOrdered(mode -> chart.line("Mode " + mode, days, values(row -> row.participation(mode))));
        return chart;
    }

    private Chart against(String which, Value speed) {
        Riser riser = sum.setting.riser();
        double diameter = riser.segments().stream()
                        .mapToDouble(segment -> segment.section().diameter()
                                * Math.max(0, Math.min(segment.top(), riser.wetLength()) - segment.bottom()))
                        .sum()
                / riser.wetLength();
        List<EventRow> rows =
                sum.rows.stream().filter(row -> !Double.isNaN(row.get(speed))).toList();
        double top = rows.stream().mapToDouble(row -> row.get(speed)).max().orElse(0);
        Chart chart = Chart.of(
                "Dominant frequency against the " + which + " current",
                Axis.of("Speed (m/s)"),
                Axis.of("Frequency (Hz)"));
        for (boolean locked : new boolean[] {true, false}) {
            List<EventRow> some = rows.stream()
                    .filter(row -> row.analysed && row.isLockedIn() == locked)
                    .toList();
            chart.points(
                    locked ? "Locked in" : "Other events",
                    some.stream().mapToDouble(row -> row.get(speed)).toArray(),
                    some.stream()
                            .mapToDouble(row -> row.get(Value.DOMINANT_FREQUENCY))
                            .toArray());
        }
        return chart.dashed("St = 0.23", new double[] {0, top}, new double[] {0, STROUHAL * top / diameter});
    }

    private Chart chart(String title, Axis values) {
        return Chart.of(title, time(), values).width(Chart.Width.FULL);
    }

    private Axis time() {
        return Axis.of("Days from "
                        + (schedule.dated()
                                ? schedule.date(schedule.events().get(0).start())
                                : "the first event"))
                .between(0, days[days.length - 1] + schedule.interval() / 86_400);
    }

    private double[] values(Value value) {
        return values(row -> row.get(value));
    }

    private double[] values(ToDoubleFunction<EventRow> value) {
        return places.stream()
                .mapToDouble(place -> place.map(value::applyAsDouble).orElse(Double.NaN))
                .toArray();
    }
}
