package org.vivkit.io.internal.analysis.campaign;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.fatigue.MeasuredDamage;
import org.vivkit.io.internal.analysis.FatigueOutput;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.analysis.StationOutput;
import org.vivkit.io.internal.analysis.campaign.EventRow.Value;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;

/** What a campaign has to tell, but for its time lines. */
final class CampaignOutput {
    private final CampaignSum sum;
    private final CampaignSum.Setting setting;
    private final Schedule schedule;
    private final List<EventRow> analysed;

    CampaignOutput(CampaignSum sum) {
        this.sum = sum;
        setting = sum.setting;
        schedule = sum.schedule;
        analysed = sum.analysed();
    }

    void add(Output output) {
        if (analysed.isEmpty()) {
            throw new InputException(
                    "events",
                    "none of the " + sum.rows.size() + " events can be analysed; the first is "
                            + sum.skipped.get(0).name() + ": "
                            + sum.skipped.get(0).reason());
        }
        if (setting.synthetic()) {
            output.warn(List.of(new Warning(
                    "synthetic",
                    "These events are synthetic. They were simulated, and say nothing about any real riser.")));
        }
        output.json().put("z", sum.z);
        Json campaign = output.json()
                .object("campaign")
                .put("synthetic", setting.synthetic())
                .put("events", sum.rows.size())
                .put("analysed", analysed.size())
                .put("locked_in", analysed.stream().filter(EventRow::isLockedIn).count())
                .put("interval", schedule.interval());
        if (schedule.dated()) {
            campaign.put("start", schedule.date(schedule.events().get(0).start()));
        }
        Optional<MeasuredDamage> damage = setting.assessed() ? Optional.of(sum.finishDamage()) : Optional.empty();
        notable(output, campaign);
        output.report(page -> new TimeLines(sum).add(page));
        skipped(output, campaign);
        damage.ifPresent(measured -> damage(output, campaign, measured));
        output.figure(
                "Events analysed",
                analysed.size() + " of " + sum.rows.size(),
                analysed.stream().filter(EventRow::isLockedIn).count() + " locked in");
        currents(output);
        channels(output);
        events(output.table("events"));
        output.warn(sum.warnings());
        output.assume(sum.assumptions());
        RiserOutput.add(output, setting.riser(), sum.z);
    }

    private void damage(Output output, Json campaign, MeasuredDamage damage) {
        Profile accumulated = damage.accumulated();
        Profile worst = damage.accumulatedWithWorstGaps();
        double remaining = damage.remainingLifeYears(setting.priorDamage());
        campaign.put("period", damage.period())
                .put("covered_time", damage.coveredTime())
                .put("recorded_time", damage.recordedTime())
                .put("prior_damage", setting.priorDamage())
                .life("remaining_life_years", remaining)
                .put("recorded_damage", damage.recorded())
                .put("accumulated_damage", accumulated)
                .put("accumulated_damage_worst_gaps", worst);
        output.figure(
                "Remaining life",
                Double.isFinite(remaining) ? Text.of(remaining) + " years" : "infinite",
                "if the mean rate goes on, from a prior damage of " + Text.of(setting.priorDamage()));
        output.figure(
                "Accumulated damage",
                Text.of(accumulated.max()),
                "in " + Text.of(damage.period() / 86_400) + " days, "
                        + Text.of(100 * damage.recordedTime() / damage.period()) + " % of them recorded");
        if (remaining == 0) {
            output.warn(List.of(new Warning(
                    "life-used-up",
                    "Miner's sum has reached 1 at z = " + Text.of(accumulated.zOfMax())
                            + " m: no fatigue life remains.")));
        }
        output.report(page -> FatigueOutput.chapter(page)
                .text("The loggers recorded " + Text.of(100 * damage.recordedTime() / damage.period())
                        + " % of the period, and measured a damage of "
                        + Text.of(damage.recorded().max())
                        + " in that time. Each event's rate is carried on to the next event, and gaps, "
                        + Text.of(100 * (1 - damage.coveredTime() / damage.period()))
                        + " % of the period, are charged at the mean rate, which gives " + Text.of(accumulated.max())
                        + ". With the gaps at the worst event's rate it would be " + Text.of(worst.max()) + ".")
                .chart(Chart.alongRiser("Accumulated damage", Axis.of("Miner's sum"), setting.riser())
                        .line("Whole period", accumulated)
                        .dashed("Gaps at the worst rate", sum.z, worst.values())
                        .line("Recorded time", damage.recorded())));
        FatigueOutput.add(output, setting.riser(), damage.life());
        output.table("fatigue")
                .column("recorded_damage", damage.recorded())
                .column("accumulated_damage", accumulated)
                .column("accumulated_damage_worst_gaps", worst);
        double[] stations =
                setting.stations().stream().mapToDouble(Double::doubleValue).toArray();
        List<Json> objects = StationOutput.add(output, stations);
        for (int i = 0; i < stations.length; i++) {
            objects.get(i).put("accumulated_damage", accumulated.at(stations[i]));
        }
    }

    private void notable(Output output, Json campaign) {
        List<Notable> notable = Notable.among(analysed);
        campaign.objects(
                "notable",
                notable.stream()
                        .map(one ->
                                new Json().put("name", one.row().event.name()).strings("reasons", one.reasons()))
                        .toList());
        output.report(page -> page.chapter(Page.Part.INPUT, "Events most worth a look")
                .table(new HtmlTable<>(notable)
                        .text("Event", one -> one.row().event.name())
                        .text("Why", one -> String.join(", ", one.reasons()))
                        .number("Day", "", one -> schedule.day(one.row().event.start()))
                        .number("Current", "m/s", one -> one.row().get(Value.CURRENT_MAX_SPEED))
                        .number("Mode", "", one -> one.row().get(Value.DOMINANT_MODE))
                        .number("Frequency", "Hz", one -> one.row().get(Value.DOMINANT_FREQUENCY))
                        .number("RMS", "m", one -> one.row().get(Value.CROSS_FLOW_RMS))
                        .number("Kurtosis", "", one -> one.row().get(Value.KURTOSIS))
                        .number("Damage", "per year", one -> one.row().get(Value.DAMAGE_PER_YEAR))));
    }

    private void skipped(Output output, Json campaign) {
        List<Skipped> all =
                Stream.concat(sum.skipped.stream(), schedule.strays().stream()).toList();
        campaign.objects(
                "skipped",
                all.stream()
                        .map(one -> new Json().put("name", one.name()).put("reason", one.reason()))
                        .toList());
        output.table("skipped").text("name", all, Skipped::name).text("reason", all, Skipped::reason);
        warnOf(output, "events-skipped", sum.skipped, " of the " + sum.rows.size() + " events could not be analysed");
        warnOf(
                output,
                "files-ignored",
                schedule.strays(),
                " of the files in the folder cannot be placed in time and count for nothing");
        if (!all.isEmpty()) {
            output.report(page -> page.chapter(Page.Part.METHOD, "Skipped files")
                    .table(new HtmlTable<>(all).text("File", Skipped::name).text("Why", Skipped::reason)));
        }
    }

    private static void warnOf(Output output, String code, List<Skipped> files, String fate) {
        if (!files.isEmpty()) {
            output.warn(List.of(new Warning(
                    code,
                    files.size() + fate + "; see skipped.csv. The first is "
                            + files.get(0).name() + " (" + files.get(0).reason() + ").")));
        }
    }

    private void currents(Output output) {
        List<EventRow> without = analysed.stream()
                .filter(row -> Double.isNaN(row.get(Value.CURRENT_MAX_SPEED)))
                .toList();
        if (setting.hasCurrents() && !without.isEmpty()) {
            output.warn(List.of(new Warning(
                    "no-current",
                    without.size() + " of the " + analysed.size()
                            + " analysed events have no current, the first being "
                            + without.get(0).event.name()
                            + ": no profile bears its name or a date within an hour of "
                            + "it. Their damage counts all the same.")));
        }
    }

    private void channels(Output output) {
        List<Map.Entry<String, CampaignSum.Service>> rows = List.copyOf(sum.services.entrySet());
        Function<Map.Entry<String, CampaignSum.Service>, String> faults =
                row -> row.getValue().faults.entrySet().stream()
                        .map(fault -> fault.getKey() + " in " + fault.getValue())
                        .collect(Collectors.joining(", "));
        output.table("channels")
                .text("channel", rows, Map.Entry::getKey)
                .column("events_used", rows, row -> row.getValue().used)
                .text("last_used", rows, row -> row.getValue().lastUsed)
                .text("faults", rows, faults);
        String last = analysed.get(analysed.size() - 1).event.name();
        List<String> lost = rows.stream()
                .filter(row -> !row.getValue().lastUsed.equals(last) && row.getValue().used < 0.9 * analysed.size())
                .map(row -> row.getKey()
                        + (row.getValue().used == 0 ? " (never used)" : " after " + row.getValue().lastUsed))
                .toList();
        if (!lost.isEmpty()) {
            output.warn(List.of(new Warning(
                    "channels-lost",
                    "These channels were lost, and later events rest on the others: " + String.join(", ", lost)
                            + ".")));
        }
        output.report(page -> page.chapter(Page.Part.METHOD, "Channels")
                .table(new HtmlTable<>(rows)
                        .text("Channel", Map.Entry::getKey)
                        .number("Used in", "events", row -> row.getValue().used)
                        .text("Last used in", row -> row.getValue().lastUsed)
                        .text("Faults, and in how many events", faults)));
    }

    private void events(CsvTable table) {
        table.text("name", sum.rows, row -> row.event.name())
                .text("start", sum.rows, row -> schedule.date(row.event.start()))
                .column("day", sum.rows, row -> schedule.day(row.event.start()))
                .text("status", sum.rows, row -> row.analysed ? "analysed" : "skipped");
        for (Value value : Value.values()) {
            table.optional(
                    value.name().toLowerCase(Locale.ROOT),
                    sum.rows,
                    row -> Double.isNaN(row.get(value)) ? OptionalDouble.empty() : OptionalDouble.of(row.get(value)));
        }
        table.text("warnings", sum.rows, row -> row.codes);
    }
}
