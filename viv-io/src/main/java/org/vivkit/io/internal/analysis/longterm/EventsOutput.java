package org.vivkit.io.internal.analysis.longterm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.CurrentDamage;
import org.vivkit.fatigue.EventDamage;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.LongTermLife;
import org.vivkit.fatigue.internal.Verdict;
import org.vivkit.io.internal.analysis.EventOutput;
import org.vivkit.io.internal.cases.EventKeys.Event;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;

/** The events beside a long-term sum: each alone, and with the service life. */
final class EventsOutput {
    private final Output output;
    private final LongTermLife sum;
    private final OptionalDouble service;
    private final List<Row> rows = new ArrayList<>();

    private record Row(String name, EventDamage alone, Optional<Profile> withService, List<String> codes) {}

    /** Adds {@code long_term.service}, if there is a service life, s. */
    EventsOutput(Output output, LongTermLife sum, OptionalDouble service) {
        this.output = output;
        this.sum = sum;
        this.service = service;
        service.ifPresent(seconds -> {
            Profile damage = sum.life().damageIn(seconds).damage();
            output.json()
                    .object("long_term")
                    .put("service", EventOutput.json(damage).put("years", seconds / Fatigue.SECONDS_PER_YEAR));
            output.table("fatigue").column("service_damage", damage);
            EventOutput.figure(
                    output, "Damage in " + serviceInWords(), damage, sum.life().cannotTell(), "");
        });
    }

    /** Adds an event's headlines and warnings. */
    void add(Event event, CurrentDamage damage) {
        EventDamage alone = damage.life().damageIn(event.duration());
        Optional<Profile> withService = service.stream()
                .mapToObj(seconds -> sum.damageWith(damage, event.duration(), seconds / Fatigue.SECONDS_PER_YEAR))
                .findAny();
        List<Warning> warnings = damage.life().warnings();
        rows.add(new Row(
                event.name(),
                alone,
                withService,
                warnings.stream().map(Warning::code).distinct().toList()));
        output.warn(warnings.stream()
                .filter(warning -> !sum.life().warnings().contains(warning))
                .map(warning -> new Warning(warning.code(), "Event " + event.name() + ": " + warning.message()))
                .toList());
        String label = "Damage of " + event.name();
        EventOutput.figure(
                output,
                label + " in " + EventOutput.duration(event.duration()),
                alone.damage(),
                alone.cannotTell(),
                "");
        withService.ifPresent(total -> EventOutput.figure(
                output,
                label + " and " + serviceInWords(),
                total,
                alone.cannotTell() || sum.life().cannotTell(),
                ""));
    }

    /** Adds {@code long_term.events}, their tables and their chapter, unless there are none. */
    void finish(Riser riser) {
        if (rows.isEmpty()) {
            return;
        }
        String rule = "Each event is steady for its duration, and is no part of the long-term life."
                + (service.isPresent()
                        ? " With the service life it comes once, on top of it, from the direction that does most harm."
                        : "");
        output.assume(List.of(rule));
        output.json()
                .object("long_term")
                .objects("events", rows.stream().map(EventsOutput::json).toList());
        csv();
        output.report(page -> {
            Chart chart = Chart.alongRiser("Damage of each event", Axis.of("Damage"), riser)
                    .width(Chart.Width.TWO_THIRDS);
            rows.forEach(row -> chart.line(row.name(), row.alone().damage()));
            service.ifPresent(seconds -> chart.dashed(
                    serviceInWords(),
                    sum.life().z(),
                    sum.life().damageIn(seconds).damage().values()));
            page.chapter(Page.Part.FATIGUE, "Events")
                    .text(rule + " " + EventOutput.MEANING)
                    .table(table())
                    .chart(chart);
        });
    }

    private String serviceInWords() {
        return EventOutput.duration(service.orElseThrow()) + " of service";
    }

    private static Json json(Row row) {
        Profile damage = row.alone().damage();
        Json json = new Json()
                .put("name", row.name())
                .put("duration", row.alone().duration())
                .put("cannot_tell", row.alone().cannotTell())
                .put("z", damage.z())
                .putAll(EventOutput.json(damage));
        row.withService()
                .ifPresent(total ->
                        json.put("with_service", EventOutput.json(total).put("z", total.z())));
        return json;
    }

    private void csv() {
        CsvTable table = output.table("events")
                .text("name", rows, Row::name)
                .column("duration", rows, row -> row.alone().duration())
                .column("largest_damage", rows, row -> row.alone().damage().max())
                .column("worst_z", rows, row -> row.alone().damage().zOfMax());
        if (service.isPresent()) {
            table.column(
                            "largest_damage_with_service",
                            rows,
                            row -> row.withService().orElseThrow().max())
                    .column(
                            "worst_z_with_service",
                            rows,
                            row -> row.withService().orElseThrow().zOfMax());
        }
        table.text("warning_codes", rows, row -> String.join(" ", row.codes()));

        record Point(String name, double z, double damage) {}
        var points = new ArrayList<Point>();
        for (Row row : rows) {
            double[] z = row.alone().damage().z();
            double[] damage = row.alone().damage().values();
            IntStream.range(0, z.length).forEach(i -> points.add(new Point(row.name(), z[i], damage[i])));
        }
        output.table("event-damage")
                .text("name", points, Point::name)
                .column("z", points, Point::z)
                .column("damage", points, Point::damage);
    }

    private HtmlTable<Row> table() {
        HtmlTable<Row> table = new HtmlTable<>(rows)
                .text("Event", Row::name)
                .text("Duration", row -> EventOutput.duration(row.alone().duration()))
                .formatted(
                        "Largest damage",
                        "",
                        row -> largest(row.alone().damage(), row.alone().cannotTell()))
                .number("At z", "m", row -> row.alone().damage().zOfMax());
        if (service.isPresent()) {
            table.formatted(
                            "With " + serviceInWords(),
                            "",
                            row -> largest(
                                    row.withService().orElseThrow(),
                                    row.alone().cannotTell() || sum.life().cannotTell()))
                    .number("At z", "m", row -> row.withService().orElseThrow().zOfMax());
        }
        return table;
    }

    private static String largest(Profile damage, boolean cannotTell) {
        return Verdict.of(damage.max() > 0, cannotTell, Text.of(damage.max()));
    }
}
