package org.vivkit.io.internal.analysis.reconstruct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Recording;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.placement.Layout;
import org.vivkit.modal.placement.MeasuredPlacement;
import org.vivkit.modal.reconstruction.CrossValidation;
import org.vivkit.modal.reconstruction.DamageRatios;
import org.vivkit.modal.reconstruction.Estimator;
import org.vivkit.modal.reconstruction.Sensor;

/** The tests of a reconstruction that a case may ask for: gauges left out in turn, and layouts of fewer sensors. */
final class Trials {
    private static final String BEST = "best found";

    private final boolean leaveOneOut;
    private final List<List<Sensor>> layouts;
    private final Optional<Integer> best;
    private final Optional<Fatigue> fatigue;

    Trials(Node node, List<Sensor> sensors, Optional<Fatigue> fatigue) {
        Map<String, Sensor> named = sensors.stream().collect(Collectors.toMap(Sensor::channel, sensor -> sensor));
        leaveOneOut = node.find("cross_validation").map(Node::flag).orElse(false);
        layouts = node.find("layouts").map(Node::list).orElse(List.of()).stream()
                .map(layout -> layout.list().stream()
                        .map(name -> name.choice(named))
                        .distinct()
                        .toList())
                .distinct()
                .toList();
        int positions = (int) sensors.stream().mapToDouble(Sensor::z).distinct().count();
        best = node.find("best_layout")
                .map(value -> value.check(() -> Check.count("number of positions", value.integer(), 1, positions)));
        this.fatigue = fatigue;
        if (wanted() && fatigue.isEmpty()) {
            throw node.error(
                    "cross_validation, layouts and best_layout compare damage, so the case needs the key \"fatigue\"");
        }
    }

    private boolean wanted() {
        return leaveOneOut || !layouts.isEmpty() || best.isPresent();
    }

    void run(Output output, Estimator estimator, Recording recording) {
        if (!wanted()) {
            return;
        }
        var validation =
                CrossValidation.of(estimator, recording, fatigue.orElseThrow().curve());
        output.warn(validation.warnings());
        if (leaveOneOut) {
            leftOut(output, estimator.riser(), validation.leaveOneOut());
        }
        var placement = MeasuredPlacement.of(List.of(validation));
        var ranked = new ArrayList<>(placement.rank(layouts));
        best.map(placement::best).ifPresent(ranked::add);
        ranked.sort(Comparator.comparingDouble(layout -> layout.ratios().logError()));
        if (!ranked.isEmpty()) {
            layouts(output, ranked);
        }
    }

    private static void leftOut(Output output, Riser riser, DamageRatios ratios) {
        List<DamageRatios.Entry> rows = ratios.entries();
        boolean bounded = output.response().orElseThrow().bendingFactors().isPresent();
        Json json = summary(ratios);
        CsvTable table = output.table("cross_validation")
                .text("column", rows, row -> row.gauge().channel())
                .column("z", rows, row -> row.gauge().z())
                .column("damage_ratio", rows, DamageRatios.Entry::ratio);
        if (bounded) {
            json.put("coverage", ratios.coverage());
            table.column("lower", rows, DamageRatios.Entry::lower).column("upper", rows, DamageRatios.Entry::upper);
        }
        output.json().put("cross_validation", json);
        output.figure(
                "Log error, one gauge left out",
                Text.of(ratios.logError()),
                bounded ? "the bounds hold " + Math.round(100 * ratios.coverage()) + " %" : "");
        output.report(page -> page.chapter(Page.Part.FATIGUE, "Cross-validation")
                .text("Each gauge's damage is reconstructed from the other sensors, and divided by what it measured.")
                .chart(Chart.alongRiser("Damage ratio", Axis.log("Estimated / measured"), riser)
                        .points(
                                "Left out",
                                rows.stream()
                                        .mapToDouble(row -> row.gauge().z())
                                        .toArray(),
                                rows.stream()
                                        .mapToDouble(DamageRatios.Entry::ratio)
                                        .toArray())
                        .markValue("", 1)));
    }

    private void layouts(Output output, List<Layout> ranked) {
        output.json()
                .objects(
                        "layouts",
                        ranked.stream()
                                .map(layout -> new Json()
                                        .put("layout", name(layout))
                                        .strings("channels", channels(layout))
                                        .putAll(summary(layout.ratios())))
                                .toList());
        output.table("layouts")
                .text("layout", ranked, this::name)
                .text("channels", ranked, layout -> String.join(" ", channels(layout)))
                .column("log_error", ranked, layout -> layout.ratios().logError());
        List<Chart.Box> boxes = IntStream.range(0, ranked.size())
                .mapToObj(i -> {
                    double[] q = quartiles(ranked.get(i).ratios());
                    return new Chart.Box(i, q[0], q[1], q[2], q[3], q[4]);
                })
                .toList();
        output.report(page -> page.chapter(Page.Part.FATIGUE, "Sensor layouts")
                .text("The damage ratios at all gauges from each layout, the best first: extremes, "
                        + "quartiles and median.")
                .chart(Chart.of(
                                "Damage ratio by layout",
                                Axis.names(
                                        "Layout",
                                        ranked.stream().map(this::name).toList()),
                                Axis.log("Estimated / measured"))
                        .boxes("Damage ratio", boxes)
                        .markValue("", 1))
                .table(new HtmlTable<>(ranked)
                        .text("Layout", this::name)
                        .text("Channels", layout -> String.join(" ", channels(layout)))
                        .number("Log error", "", layout -> layout.ratios().logError())
                        .number("Bias", "", layout -> layout.ratios().bias())));
    }

    private String name(Layout layout) {
        int index = layouts.indexOf(layout.sensors());
        return index < 0 ? BEST : Integer.toString(index + 1);
    }

    private static List<String> channels(Layout layout) {
        return layout.sensors().stream().map(Sensor::channel).toList();
    }

    private static double[] quartiles(DamageRatios ratios) {
        return IntStream.rangeClosed(0, 4)
                .mapToDouble(i -> ratios.quantile(i / 4.0))
                .toArray();
    }

    /** The log error is null if a ratio is zero. */
    private static Json summary(DamageRatios ratios) {
        return new Json()
                .life("log_error", ratios.logError())
                .put("bias", ratios.bias())
                .put("quartiles", quartiles(ratios));
    }
}
