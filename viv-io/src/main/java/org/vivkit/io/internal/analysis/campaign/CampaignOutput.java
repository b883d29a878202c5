package org.vivkit.io.internal.analysis.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.fatigue.MeasuredDamage;
import org.vivkit.io.internal.analysis.FatigueOutput;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.analysis.StationOutput;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;
import org.vivkit.studies.campaign.CampaignResult;
import org.vivkit.studies.campaign.ChannelService;
import org.vivkit.studies.campaign.EventSummary;
import org.vivkit.studies.campaign.EventSummary.Figure;
import org.vivkit.studies.campaign.NotableEvent;

/** What a campaign has to tell, but for its time lines. */
final class CampaignOutput {
    private final CampaignCase source;
    private final CampaignResult result;
    private final Spectrogram spectrogram;
    private final Schedule schedule;

    CampaignOutput(CampaignCase source, CampaignResult result, Spectrogram spectrogram) {
        this.source = source;
        this.result = result;
        this.spectrogram = spectrogram;
        schedule = source.schedule;
    }

    void add(Output output) {
        List<EventSummary> analysed = result.analysed();
        if (source.synthetic) {
            output.warn(List.of(new Warning(
                    "synthetic",
                    "These events are synthetic. They were simulated, and say nothing about any real riser.")));
        }
        output.json().put("z", result.z());
        Json campaign = output.json()
                .object("campaign")
                .put("synthetic", source.synthetic)
                .put("events", result.events().size())
                .put("analysed", analysed.size())
                .put(
                        "locked_in",
                        analysed.stream().filter(EventSummary::isLockedIn).count())
                .put("interval", schedule.interval());
        if (schedule.dated()) {
            campaign.put("start", schedule.date(schedule.events().get(0).instant()));
        }
        warnOfFiles(output);
        output.warn(result.warnings());
        output.assume(result.assumptions());
        output.assume(source.currents.assumptions());
        notable(output, campaign);
        output.report(page -> new TimeLines(result, schedule, spectrogram).add(page));
        skipped(output, campaign);
        result.damage().ifPresent(measured -> damage(output, campaign, measured));
        output.figure(
                "Events analysed",
                analysed.size() + " of " + result.events().size(),
                analysed.stream().filter(EventSummary::isLockedIn).count() + " locked in");
        channels(output);
        events(output.table("events"));
        RiserOutput.add(output, source.riser, result.z());
    }

    private void damage(Output output, Json campaign, MeasuredDamage damage) {
        Profile accumulated = damage.accumulated();
        Profile worst = damage.accumulatedWithWorstGaps();
        double remaining = result.remainingLifeYears().orElseThrow();
        campaign.put("period", damage.period())
                .put("covered_time", damage.coveredTime())
                .put("recorded_time", damage.recordedTime())
                .put("prior_damage", result.priorDamage())
                .life("remaining_life_years", remaining)
                .put("recorded_damage", damage.recorded())
                .put("accumulated_damage", accumulated)
                .put("accumulated_damage_worst_gaps", worst);
        output.figure(
                "Remaining life",
                Double.isFinite(remaining) ? Text.of(remaining) + " years" : "infinite",
                "if the mean rate goes on, from a prior damage of " + Text.of(result.priorDamage()));
        output.figure(
                "Accumulated damage",
                Text.of(accumulated.max()),
                "in " + Text.of(damage.period() / 86_400) + " days, "
                        + Text.of(100 * damage.recordedTime() / damage.period()) + " % of them recorded");
        output.report(page -> FatigueOutput.chapter(page)
                .text("The loggers recorded " + Text.of(100 * damage.recordedTime() / damage.period())
                        + " % of the period, and measured a damage of "
                        + Text.of(damage.recorded().max())
                        + " in that time. Each event's rate is carried on to the next event, and gaps, "
                        + Text.of(100 * (1 - damage.coveredTime() / damage.period()))
                        + " % of the period, are charged at the mean rate, which gives " + Text.of(accumulated.max())
                        + ". With the gaps at the worst event's rate it would be " + Text.of(worst.max()) + ".")
                .chart(Chart.alongRiser("Accumulated damage", Axis.of("Miner's sum"), source.riser)
                        .line("Whole period", accumulated)
                        .dashed("Gaps at the worst rate", result.z(), worst.values())
                        .line("Recorded time", damage.recorded())));
        FatigueOutput.add(output, source.riser, damage.life());
        output.table("fatigue")
                .column("recorded_damage", damage.recorded())
                .column("accumulated_damage", accumulated)
                .column("accumulated_damage_worst_gaps", worst);
        double[] stations = Arrays.stream(source.stations).map(z -> z + 0.0).toArray();
        List<Json> objects = StationOutput.add(output, stations);
        for (int i = 0; i < stations.length; i++) {
            objects.get(i).put("accumulated_damage", accumulated.at(stations[i]));
        }
    }

    private void notable(Output output, Json campaign) {
        List<NotableEvent> notable = result.notable();
        Function<NotableEvent, List<String>> reasons =
                one -> one.reasons().stream().map(String::valueOf).toList();
        campaign.objects(
                "notable",
                notable.stream()
                        .map(one -> new Json().put("name", one.event().name()).strings("reasons", reasons.apply(one)))
                        .toList());
        output.report(page -> page.chapter(Page.Part.INPUT, "Events most worth a look")
                .table(new HtmlTable<>(notable)
                        .text("Event", one -> one.event().name())
                        .text("Why", one -> String.join(", ", reasons.apply(one)))
                        .number("Day", "", one -> schedule.day(one.event().start()))
                        .number("Current", "m/s", one -> cell(one, Figure.CURRENT_MAX_SPEED))
                        .number("Mode", "", one -> cell(one, Figure.DOMINANT_MODE))
                        .number("Frequency", "Hz", one -> cell(one, Figure.DOMINANT_FREQUENCY))
                        .number("RMS", "m", one -> cell(one, Figure.CROSS_FLOW_RMS))
                        .number("Kurtosis", "", one -> cell(one, Figure.KURTOSIS))
                        .number("Damage", "per year", one -> cell(one, Figure.DAMAGE_PER_YEAR))));
    }

    private static double cell(NotableEvent notable, Figure figure) {
        return notable.event().get(figure).orElse(Double.NaN);
    }

    private void skipped(Output output, Json campaign) {
        List<Skipped> all = Stream.concat(
                        result.events().stream()
                                .flatMap(event -> event.skipped().map(why -> new Skipped(event.name(), why)).stream()),
                        schedule.strays().stream())
                .toList();
        campaign.objects(
                "skipped",
                all.stream()
                        .map(one -> new Json().put("name", one.name()).put("reason", one.reason()))
                        .toList());
        output.table("skipped").text("name", all, Skipped::name).text("reason", all, Skipped::reason);
        if (!all.isEmpty()) {
            output.report(page -> page.chapter(Page.Part.METHOD, "Skipped files")
                    .table(new HtmlTable<>(all).text("File", Skipped::name).text("Why", Skipped::reason)));
        }
    }

    /** Of what was in the files and never reached the campaign. */
    private void warnOfFiles(Output output) {
        List<Skipped> strays = schedule.strays();
        if (!strays.isEmpty()) {
            output.warn(List.of(new Warning(
                    "files-ignored",
                    strays.size() + " of the files in the folder cannot be placed in time and count for nothing; see "
                            + "skipped.csv. The first is " + strays.get(0).name() + " ("
                            + strays.get(0).reason() + ").")));
        }
        if (source.currents.isGiven()
                && result.events().stream()
                        .allMatch(event -> event.get(Figure.CURRENT_MAX_SPEED).isEmpty())) {
            output.warn(List.of(new Warning(
                    "no-current",
                    "No event has a current: no profile bears an event's name or a date within an hour of it. Their "
                            + "damage counts all the same.")));
        }
    }

    private void channels(Output output) {
        List<ChannelService> rows = result.channels();
        Function<ChannelService, String> last = row -> row.lastUsed().orElse("");
        Function<ChannelService, String> faults = row -> row.faults().entrySet().stream()
                .map(fault -> fault.getKey() + " in " + fault.getValue())
                .collect(Collectors.joining(", "));
        output.table("channels")
                .text("channel", rows, ChannelService::name)
                .column("events_used", rows, ChannelService::eventsUsed)
                .text("last_used", rows, last)
                .text("faults", rows, faults);
        output.report(page -> page.chapter(Page.Part.METHOD, "Channels")
                .table(new HtmlTable<>(rows)
                        .text("Channel", ChannelService::name)
                        .number("Used in", "events", ChannelService::eventsUsed)
                        .text("Last used in", last)
                        .text("Faults, and in how many events", faults)));
    }

    private void events(CsvTable table) {
        List<EventSummary> rows = result.events();
        table.text("name", rows, EventSummary::name)
                .text("start", rows, row -> schedule.date(row.start()))
                .column("day", rows, row -> schedule.day(row.start()))
                .text("status", rows, row -> row.skipped().isEmpty() ? "analysed" : "skipped");
        for (Figure figure : Figure.values()) {
            table.optional(
                    figure.name().toLowerCase(Locale.ROOT),
                    rows,
                    row -> figure == Figure.CURRENT_DIRECTION
                            ? row.get(figure).stream().map(Math::toDegrees).findAny()
                            : row.get(figure));
        }
        table.text("warnings", rows, row -> String.join(" ", row.warningCodes()));
    }
}
