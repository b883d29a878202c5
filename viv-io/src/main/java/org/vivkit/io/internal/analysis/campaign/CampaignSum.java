package org.vivkit.io.internal.analysis.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.Interval;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.MeasuredDamage;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.internal.Mesh;
import org.vivkit.modal.reconstruction.Sensor;

/** Takes the events' results in order of time. It keeps one row of each, and none of their profiles. */
final class CampaignSum {
    /** Positions of the sum, unless the case sets the elements; several times as many as most reconstructions have. */
    private static final int ELEMENTS = 500;

    /** What the sum needs of the case. */
    record Setting(
            Riser riser,
            List<Double> z,
            List<Double> stations,
            List<Sensor> sensors,
            boolean assessed,
            double priorDamage,
            boolean hasCurrents,
            boolean synthetic,
            List<String> assumptions) {
        static Setting read(CaseInput input, EventAnalysis analysis, EventCurrents currents) {
            Node node = input.analysis();
            Riser riser = input.riser();
            int elements = node.find("elements").map(Node::integer).orElse(ELEMENTS + riser.breaks().length);
            double[] z = node.check(() -> Mesh.even(riser, elements).positions());
            List<Double> stations =
                    Arrays.stream(input.stations()).map(at -> at + 0.0).boxed().toList();
            boolean assessed = input.fatigue().isPresent();
            return new Setting(
                    riser,
                    Stream.concat(Arrays.stream(z).boxed(), stations.stream())
                            .sorted()
                            .distinct()
                            .toList(),
                    stations,
                    analysis.sensors(),
                    assessed,
                    assessed
                            ? node.with(
                                    0.0,
                                    "prior_damage",
                                    Dimension.NUMBER,
                                    (none, value) -> Check.between("prior damage", value, 0, 1, ""))
                            : 0,
                    currents.isGiven(),
                    node.find("synthetic").map(Node::flag).orElse(false),
                    Stream.concat(analysis.assumptions().stream(), currents.assumptions().stream())
                            .toList());
        }
    }

    /** How one channel has served. */
    static final class Service {
        int used;
        String lastUsed = "";
        final Map<String, Integer> faults = new TreeMap<>();
    }

    /** One kind of warning: in how many events, and its words in the first. */
    private record Concern(int events, String first, String message) {}

    final Setting setting;
    final Schedule schedule;
    final double[] z;
    final List<EventRow> rows = new ArrayList<>();
    final List<Skipped> skipped = new ArrayList<>();
    final Map<String, Service> services = new LinkedHashMap<>();
    final Spectrogram spectrogram;
    private final MeasuredDamage.Builder damage;
    private final Map<String, Concern> concerns = new LinkedHashMap<>();
    private List<String> assumptions = List.of();
    private String example = "";
    private double strongest = -1;

    CampaignSum(Setting setting, Schedule schedule) {
        this.setting = setting;
        this.schedule = schedule;
        z = setting.z().stream().mapToDouble(Double::doubleValue).toArray();
        spectrogram = new Spectrogram(schedule);
        damage = MeasuredDamage.builder(z, schedule.interval());
        setting.sensors().forEach(sensor -> services.put(sensor.channel(), new Service()));
    }

    void add(Event event, EventResult result) {
        var row = new EventRow(event, result, setting.riser());
        rows.add(row);
        serve(event, result);
        result.skipped().ifPresent(reason -> skipped.add(new Skipped(event.name(), reason)));
        result.part("fatigue")
                .ifPresentOrElse(
                        fatigue -> damage.add(
                                event.start(),
                                row.get(EventRow.Value.DURATION),
                                result.profile(fatigue, "damage_per_year"),
                                fatigue.has("lower")
                                        ? Optional.of(new Interval(
                                                result.profile(fatigue, "lower"), result.profile(fatigue, "upper")))
                                        : Optional.empty(),
                                result.profile(fatigue, "rms_stress")),
                        () -> damage.skip(event.start()));
        result.part("antinode")
                .ifPresent(antinode ->
                        spectrogram.add(event, antinode.number("spectrum_spacing"), antinode.numbers("spectrum")));
        if (row.analysed) {
            var codes = new HashSet<String>();
            result.warnings().stream()
                    .filter(warning -> codes.add(warning.code()))
                    .forEach(warning -> concerns.merge(
                            warning.code(),
                            new Concern(1, event.name(), warning.message()),
                            (old, one) -> new Concern(old.events() + 1, old.first(), old.message())));
        }
        if (row.get(EventRow.Value.CROSS_FLOW_RMS) > strongest) {
            strongest = row.get(EventRow.Value.CROSS_FLOW_RMS);
            example = event.name();
            assumptions = result.fields().strings("assumptions");
        }
    }

    private void serve(Event event, EventResult result) {
        var faults = new HashMap<String, String>();
        result.part("channels").ifPresent(channels -> {
            List<String> names = channels.strings("name");
            List<String> found = channels.strings("faults");
            IntStream.range(0, names.size()).forEach(i -> faults.put(names.get(i), found.get(i)));
        });
        Set<String> used = result.skipped().isPresent()
                ? Set.of()
                : Set.copyOf(result.fields().strings("channels_used"));
        services.forEach((name, service) -> {
            Stream.of(faults.getOrDefault(name, faults.isEmpty() ? "" : "absent")
                            .split(" "))
                    .filter(code -> !code.isEmpty())
                    .forEach(code -> service.faults.merge(code, 1, Integer::sum));
            if (used.contains(name)) {
                service.used++;
                service.lastUsed = event.name();
            }
        });
    }

    List<EventRow> analysed() {
        return rows.stream().filter(row -> row.analysed).toList();
    }

    /** Ends the sum of damage, and gives each row its part in it. */
    MeasuredDamage finishDamage() {
        MeasuredDamage sum = damage.build();
        List<EventRow> analysed = analysed();
        for (int i = 0; i < analysed.size(); i++) {
            MeasuredDamage.Step step = sum.steps().get(i);
            analysed.get(i).set(EventRow.Value.STANDS_FOR, step.time());
            analysed.get(i).set(EventRow.Value.DAMAGE, step.damage());
            analysed.get(i).set(EventRow.Value.ACCUMULATED_DAMAGE, step.accumulated());
        }
        return sum;
    }

    /** Returns each kind of warning of the analysed events once. */
    List<Warning> warnings() {
        int all = rows.size() - skipped.size();
        return concerns.entrySet().stream()
                .map(kind -> new Warning(
                        kind.getKey(),
                        "In " + kind.getValue().events() + " of the " + all + " analysed events, first in "
                                + kind.getValue().first() + ": "
                                + kind.getValue().message()))
                .toList();
    }

    List<String> assumptions() {
        return Stream.concat(
                        setting.assumptions().stream(),
                        assumptions.stream().map(text -> "In the strongest event, " + example + ": " + text))
                .toList();
    }
}
