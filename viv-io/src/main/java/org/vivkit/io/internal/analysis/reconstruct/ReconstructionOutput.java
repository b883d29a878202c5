package org.vivkit.io.internal.analysis.reconstruct;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.io.internal.analysis.FatigueOutput;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.analysis.StationOutput;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.Axis;
import org.vivkit.io.internal.report.Chapter;
import org.vivkit.io.internal.report.Chart;
import org.vivkit.io.internal.report.Page;
import org.vivkit.modal.reconstruction.Plane;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.Sensor;

/** What a reconstruction adds to any response: modal weights, bounds, orbits and series. */
final class ReconstructionOutput {
    private static final int SHOWN_PERIODS = 20;
    private static final int MOST_SHOWN = 3000;
    private static final int MOST_WEIGHTS = 4;
    private static final int MOST_ORBITS = 6;

    private ReconstructionOutput() {}

    static void add(Output output, ReconstructedResponse response) {
        List<Integer> modes = response.modes();
        output.json()
                .object("reconstruction")
                .strings(
                        "channels",
                        response.sensors().stream().map(Sensor::channel).toList());
        List<Json> rows =
                modes.stream().map(mode -> new Json().put("mode", (long) mode)).toList();
        output.json().object("reconstruction").objects("modes", rows);
        CsvTable table = output.table("participation").column("mode", modes, mode -> mode);
        for (Plane plane : Plane.values()) {
            String key = key(plane);
            table.column(key + "_by_shape", modes, mode -> response.participationByShape(plane, mode))
                    .column(key + "_by_frequency", modes, mode -> response.participationByFrequency(plane, mode));
            for (int i = 0; i < modes.size(); i++) {
                rows.get(i)
                        .put(key + "_by_shape", response.participationByShape(plane, modes.get(i)))
                        .put(key + "_by_frequency", response.participationByFrequency(plane, modes.get(i)));
            }
            response.rmsDisplacementInterval(plane)
                    .ifPresent(interval -> FatigueOutput.bounds(
                            output.json().object(key),
                            output.table("profiles"),
                            key + "_",
                            "rms_displacement",
                            interval));
            if (modes.contains(0)) {
                Profile vibration = response.rmsVibration(plane);
                output.json().object(key).put("rms_vibration", vibration);
                output.table("profiles").column(key + "_rms_vibration", vibration);
            }
        }
        output.life().flatMap(FatigueLife::damageInterval).ifPresent(interval -> {
            double worst = output.life().orElseThrow().worstZ();
            if (interval.lower().at(worst) > 0) {
                output.figure(
                        "90 % bounds on that life",
                        Text.of(1 / interval.upper().at(worst)) + " to "
                                + Text.of(1 / interval.lower().at(worst)) + " years",
                        "of the reconstruction alone");
            }
        });
        output.report(page -> {
            weights(page.chapter(Page.Part.RESPONSE, "Modal weights"), response);
            orbits(page, response);
            bounds(page, response, output.life());
        });
    }

    /** Adds {@code stations} and series.csv. */
    static void stations(Output output, ReconstructedResponse response, double[] z) {
        StationOutput.add(output, z);
        if (z.length == 0) {
            return;
        }
        CsvTable series = output.table("series").column("time", times(response.displacement(Plane.IN_LINE, 0)));
        for (int i = 0; i < z.length; i++) {
            for (Plane plane : Plane.values()) {
                series.column(
                        key(plane) + "_" + (i + 1),
                        response.displacement(plane, z[i]).values());
            }
        }
        for (int i = 0; i < z.length; i++) {
            for (Plane plane : Plane.values()) {
                series.column(
                        key(plane) + "_curvature_" + (i + 1),
                        response.curvature(plane, z[i]).values());
            }
        }
    }

    private static void weights(Chapter chapter, ReconstructedResponse response) {
        chapter.text(
                "By shape: the RMS weight of a mode, at whatever frequency. By frequency: the RMS of all the weights,"
                        + " near that mode's natural frequency. Mode 0 follows the vessel.");
        List<Integer> modes = response.modes();
        double[] numbers = modes.stream().mapToDouble(mode -> mode).toArray();
        Chart shape = Chart.of("Participation by shape", Axis.whole("Mode"), Axis.of("RMS weight (m)"));
        Chart frequency = Chart.of("Participation by frequency", Axis.whole("Mode"), Axis.of("RMS weight (m)"));
        chapter.chart(shape).chart(frequency);
        for (Plane plane : moving(response)) {
            ToDoubleFunction<Integer> byShape = mode -> response.participationByShape(plane, mode);
            shape.bars(
                    label(plane), numbers, modes.stream().mapToDouble(byShape).toArray());
            frequency.bars(
                    label(plane),
                    numbers,
                    modes.stream()
                            .mapToDouble(mode -> response.participationByFrequency(plane, mode))
                            .toArray());
            Chart history =
                    Chart.of(label(plane) + " weights, the largest", Axis.fitted("Time (s)"), Axis.of("Weight (m)"));
            modes.stream()
                    .sorted(Comparator.comparingDouble(byShape).reversed())
                    .limit(MOST_WEIGHTS)
                    .sorted()
                    .forEach(mode -> {
                        TimeSeries weight = excerpt(response.modalWeight(plane, mode), response);
                        history.line("Mode " + mode, times(weight), weight.values());
                    });
            chapter.chart(history);
        }
    }

    private static void orbits(Page page, ReconstructedResponse response) {
        if (moving(response).size() < 2) {
            return;
        }
        Chapter chapter = page.chapter(Page.Part.RESPONSE, "Orbits")
                .text("The riser's path seen along it from the top, at sensors, in the middle of the record.");
        double[] z =
                spread(
                                response.sensors().stream()
                                        .map(Sensor::z)
                                        .distinct()
                                        .sorted()
                                        .toList(),
                                MOST_ORBITS)
                        .stream()
                        .mapToDouble(at -> at)
                        .toArray();
        for (double at : z) {
            chapter.chart(Chart.orbit("z = " + RiserOutput.position(at) + " m", "In-line (m)", "Cross-flow (m)")
                    .path(
                            "Orbit",
                            excerpt(response.displacement(Plane.IN_LINE, at), response)
                                    .values(),
                            excerpt(response.displacement(Plane.CROSS_FLOW, at), response)
                                    .values()));
        }
    }

    private static void bounds(Page page, ReconstructedResponse response, Optional<FatigueLife> life) {
        if (response.bendingFactors().isEmpty()) {
            return;
        }
        Chapter chapter = page.chapter(Page.Part.FATIGUE, "Bounds")
                .text("The shaded bands are 90 % bounds on the reconstruction. They leave out the "
                        + "scatter of the S-N curve.");
        Chart displacement = Chart.alongRiser("RMS displacement", Axis.of("Displacement (m)"), response.riser());
        for (Plane plane : moving(response)) {
            shade(
                    displacement,
                    label(plane),
                    response.motion(plane).rmsDisplacement(),
                    response.rmsDisplacementInterval(plane).orElseThrow());
        }
        chapter.chart(displacement);
        life.filter(assessed -> assessed.damagePerYear().max() > 0)
                .ifPresent(assessed -> assessed.damageInterval().ifPresent(interval -> {
                    double top =
                            Math.pow(10, Math.ceil(Math.log10(interval.upper().max())));
                    Chart damage = Chart.alongRiser(
                            "Fatigue damage", Axis.log("Damage per year").between(top / 1e4, top), response.riser());
                    shade(damage, "Damage", assessed.damagePerYear(), interval);
                    chapter.chart(damage);
                }));
    }

    private static void shade(Chart chart, String name, Profile best, Interval interval) {
        chart.band(name, best.z(), interval.lower().values(), interval.upper().values())
                .line(name, best);
    }

    /** Returns up to a number of the items, evenly picked. */
    static <T> List<T> spread(List<T> items, int most) {
        int count = Math.min(most, items.size());
        return IntStream.range(0, count)
                .mapToObj(i -> items.get((int) ((i + 0.5) * items.size() / count)))
                .toList();
    }

    /** Returns some periods from the middle of a series. */
    static TimeSeries excerpt(TimeSeries series, ReconstructedResponse response) {
        double frequency = moving(response).stream()
                .map(response::motion)
                .max(Comparator.comparingDouble(
                        motion -> motion.rmsDisplacement().max()))
                .map(Motion::dominantFrequency)
                .orElse(0.0);
        int size = (int) Math.min(Math.min(series.size(), MOST_SHOWN), SHOWN_PERIODS * series.sampleRate() / frequency);
        return series.slice((series.size() - size) / 2, (series.size() + size) / 2);
    }

    static double[] times(TimeSeries series) {
        return IntStream.range(0, series.size()).mapToDouble(series::time).toArray();
    }

    private static List<Plane> moving(ReconstructedResponse response) {
        return Stream.of(Plane.CROSS_FLOW, Plane.IN_LINE)
                .filter(plane -> response.motion(plane).rmsDisplacement().max() > 0)
                .toList();
    }

    private static String key(Plane plane) {
        return plane.name().toLowerCase(Locale.ROOT);
    }

    private static String label(Plane plane) {
        return plane == Plane.IN_LINE ? "In-line" : "Cross-flow";
    }
}
