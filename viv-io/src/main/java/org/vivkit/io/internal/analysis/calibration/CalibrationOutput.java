package org.vivkit.io.internal.analysis.calibration;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.calibration.Agreement;
import org.vivkit.hydro.calibration.Estimate;
import org.vivkit.hydro.calibration.EventComparison;
import org.vivkit.hydro.calibration.Fit;
import org.vivkit.hydro.calibration.Parameter;
import org.vivkit.hydro.calibration.Quantity;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;

/** The fitted values, bias and scatter, and each event's comparison. */
public final class CalibrationOutput {
    private static final String LEFT_OUT = "Left out, after the fit";

    /** One column of the table of scores. */
    private record Scored(String label, Agreement agreement) {}

    private record Row(String set, EventComparison comparison) {}

    private CalibrationOutput() {}

    /** Adds a comparison without a fit. */
    public static void add(Output output, Riser riser, Agreement agreement) {
        output.json()
                .object("calibration")
                .put("events", agreement.comparisons().size())
                .put("agreement", json(agreement));
        headline(output, agreement, "over " + agreement.comparisons().size() + " events");
        scores(output, List.of(new Scored("All events", agreement)));
        events(output, riser, rows("compared", agreement).toList(), agreement);
    }

    /** Adds a fit. */
    public static void add(Output output, Fit fit) {
        output.warn(fit.warnings());
        int fitted = fit.fitted().after().comparisons().size();
        int leftOut = fit.leftOut().after().comparisons().size();
        Json json = output.json()
                .object("calibration")
                .put("events", fitted + leftOut)
                .put("trials", fit.trials());
        for (Estimate estimate : fit.estimates()) {
            json.object("parameters")
                    .object(key(estimate.parameter()))
                    .put("value", estimate.value())
                    .put("start", estimate.start())
                    .put("low", estimate.low())
                    .put("high", estimate.high());
            String name = estimate.parameter().toString();
            output.figure(
                    name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
                    value(estimate, estimate.value()),
                    "from " + value(estimate, estimate.start()) + "; " + value(estimate, estimate.low()) + " to "
                            + value(estimate, estimate.high()) + " fit about as well");
        }
        json.put("fitted", json(fit.fitted())).put("left_out", json(fit.leftOut()));
        output.figure(
                "Misfit",
                Text.of(fit.leftOut().after().misfit()),
                "from " + Text.of(fit.leftOut().before().misfit()) + ", on " + leftOut + " events left out");
        headline(output, fit.leftOut().after(), "on the events left out");
        output.assume(List.of("The fit is to the frequency, mode and RMS profile of " + fitted
                + " events, spread evenly over the speeds, in " + fit.trials()
                + " trials. It is not fitted to damage, nor to the other " + leftOut + " events."));
        scores(
                output,
                List.of(
                        new Scored("Fitted to, before the fit", fit.fitted().before()),
                                new Scored(
                                        "Fitted to, after the fit", fit.fitted().after()),
                        new Scored("Left out, before the fit", fit.leftOut().before()),
                                new Scored(LEFT_OUT, fit.leftOut().after())));
        events(
                output,
                fit.riser(),
                Stream.concat(
                                rows("fitted to", fit.fitted().after()),
                                rows("left out", fit.leftOut().after()))
                        .toList(),
                fit.leftOut().after());
    }

    private static Stream<Row> rows(String set, Agreement agreement) {
        return agreement.comparisons().stream().map(comparison -> new Row(set, comparison));
    }

    private static void headline(Output output, Agreement agreement, String where) {
        for (Quantity quantity : List.of(Quantity.FREQUENCY, Quantity.RMS, Quantity.DAMAGE)) {
            agreement
                    .bias(quantity)
                    .ifPresent(bias -> output.figure(
                            label(quantity) + ", predicted / measured",
                            Text.of(bias),
                            agreement.scatter(quantity).stream()
                                            .mapToObj(scatter -> "scatter " + Text.of(scatter) + ", ")
                                            .collect(Collectors.joining())
                                    + where));
        }
        int misses =
                Stream.of(Quantity.values()).mapToInt(agreement::misses).max().orElseThrow();
        if (misses > 0) {
            output.warn(List.of(new Warning(
                    "missed-events",
                    "In " + misses + " of the "
                            + agreement.comparisons().size()
                            + " events scored, only one of prediction and measurement "
                            + "shows vibration. Bias and scatter leave those out.")));
        }
    }

    private static Json json(Fit.Score score) {
        return new Json()
                .put("events", score.after().comparisons().size())
                .put("before", json(score.before()))
                .put("after", json(score.after()));
    }

    private static Json json(Agreement agreement) {
        var json = new Json().put("misfit", agreement.misfit());
        agreement.modesRight().ifPresent(share -> json.put("modes_right", share));
        agreement.shapeError().ifPresent(error -> json.put("shape_error", error));
        for (Quantity quantity : Quantity.values()) {
            Json part = json.object(key(quantity))
                    .put("count", agreement.count(quantity))
                    .put("misses", agreement.misses(quantity));
            agreement.bias(quantity).ifPresent(bias -> part.put("bias", bias));
            agreement.scatter(quantity).ifPresent(scatter -> part.put("scatter", scatter));
        }
        return json;
    }

    private static void scores(Output output, List<Scored> sets) {
        HtmlTable<Scored> table = new HtmlTable<>(sets)
                .text("Events", Scored::label)
                .number("Number", "", set -> set.agreement().comparisons().size())
                .number("Misfit", "", set -> set.agreement().misfit())
                .number(
                        "Modes right",
                        "%",
                        set -> 100 * set.agreement().modesRight().orElse(Double.NaN));
        for (Quantity quantity : List.of(Quantity.FREQUENCY, Quantity.RMS, Quantity.DAMAGE)) {
            table.number(
                            label(quantity),
                            "bias",
                            set -> set.agreement().bias(quantity).orElse(Double.NaN))
                    .number(
                            label(quantity),
                            "scatter",
                            set -> set.agreement().scatter(quantity).orElse(Double.NaN));
        }
        table.emphasise(set -> set.label().equals(LEFT_OUT));
        output.report(page -> page.chapter(Page.Part.METHOD, "Bias and scatter")
                .text("Bias is the geometric mean of predicted over measured, and scatter its "
                        + "geometric standard deviation. Both are 1 for a perfect prediction.")
                .table(table));
    }

    private static void events(Output output, Riser riser, List<Row> rows, Agreement scored) {
        RiserOutput.add(output, riser, riser.breaks());
        CsvTable csv = output.table("comparison")
                .text("name", rows, row -> row.comparison().event().name())
                .text("set", rows, Row::set)
                .column("max_speed", rows, row -> speed(row, riser));
        for (Quantity quantity : Quantity.values()) {
            csv.optional(
                            "measured_" + key(quantity),
                            rows,
                            row -> row.comparison().measured(quantity))
                    .optional(
                            "predicted_" + key(quantity),
                            rows,
                            row -> row.comparison().predicted(quantity));
        }
        csv.optional("shape_error", rows, row -> row.comparison().shapeError())
                .column("misfit", rows, row -> row.comparison().misfit());
        gatherWarnings(output, rows);
        EventComparison first = rows.get(0).comparison();
        output.assume(first.assumptions().stream()
                .map(text -> rows.stream()
                                .allMatch(row -> row.comparison().assumptions().contains(text))
                        ? text
                        : "For event " + first.event().name() + ", as an example: " + text)
                .toList());
        output.report(page -> {
            Chapter chapter = page.chapter(Page.Part.RESPONSE, "Predicted against measured");
            for (Quantity quantity : Quantity.values()) {
                if (scored.count(quantity) > 0) {
                    chapter.chart(scatter(quantity, rows));
                }
            }
            profiles(chapter, riser, scored);
        });
    }

    private static void gatherWarnings(Output output, List<Row> rows) {
        var byCode = new LinkedHashMap<String, Map<Row, Warning>>();
        rows.forEach(row -> row.comparison()
                .warnings()
                .forEach(warning -> byCode.computeIfAbsent(warning.code(), absent -> new LinkedHashMap<>())
                        .putIfAbsent(row, warning)));
        byCode.forEach((code, given) -> {
            Map.Entry<Row, Warning> first = given.entrySet().iterator().next();
            output.warn(List.of(new Warning(
                    code,
                    "In " + given.size() + " of " + rows.size() + " predictions, the first being of event "
                            + first.getKey().comparison().event().name() + ": "
                            + first.getValue().message())));
        });
    }

    private static Chart scatter(Quantity quantity, List<Row> rows) {
        Function<String, Axis> axis =
                quantity == Quantity.DAMAGE ? Axis::log : quantity == Quantity.MODE ? Axis::whole : Axis::of;
        String unit = switch (quantity) {
            case FREQUENCY -> " (Hz)";
            case MODE -> "";
            case RMS -> " (m)";
            case DAMAGE -> " (per year)";
        };
        Chart chart = Chart.of(label(quantity), axis.apply("Measured" + unit), axis.apply("Predicted" + unit));
        List<Row> compared = rows.stream()
                .filter(row -> row.comparison().measured(quantity).isPresent())
                .toList();
        compared.stream()
                .collect(Collectors.groupingBy(
                        Row::set, LinkedHashMap::new, Collectors.mapping(Row::comparison, Collectors.toList())))
                .forEach((set, some) -> chart.points(
                        set,
                        some.stream()
                                .mapToDouble(one -> one.measured(quantity).orElseThrow())
                                .toArray(),
                        some.stream()
                                .mapToDouble(one -> one.predicted(quantity).orElseThrow())
                                .toArray()));
        double[] measured = compared.stream()
                .flatMapToDouble(row -> row.comparison().measured(quantity).stream())
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        double[] ends = {measured[0], measured[measured.length - 1]};
        return chart.dashed("equal", ends, ends);
    }

    private static void profiles(Chapter chapter, Riser riser, Agreement scored) {
        List<EventComparison> ranked = scored.comparisons().stream()
                .filter(one -> one.z().length > 0)
                .sorted(Comparator.comparingDouble(EventComparison::misfit))
                .toList();
        if (ranked.isEmpty()) {
            return;
        }
        chapter.heading("RMS profiles of the events scored");
        List<String> ranks = List.of("Best", "Median", "Worst");
        for (int k = 0; k < ranks.size(); k++) {
            EventComparison one = ranked.get(k * (ranked.size() - 1) / 2);
            chapter.chart(
                    Chart.alongRiser(ranks.get(k) + ": " + one.event().name(), Axis.of("Cross-flow RMS (m)"), riser)
                            .points("Measured", one.z(), one.measuredRms())
                            .points("Predicted", one.z(), one.predictedRms()));
        }
    }

    private static double speed(Row row, Riser riser) {
        return row.comparison().event().current().along(riser).maxSpeed();
    }

    private static String value(Estimate estimate, double value) {
        return estimate.parameter() == Parameter.TENSION ? Text.of(value / 1e3) + " kN" : Text.of(value);
    }

    private static String label(Quantity quantity) {
        return switch (quantity) {
            case FREQUENCY -> "Frequency";
            case MODE -> "Mode";
            case RMS -> "RMS";
            case DAMAGE -> "Damage";
        };
    }

    private static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
