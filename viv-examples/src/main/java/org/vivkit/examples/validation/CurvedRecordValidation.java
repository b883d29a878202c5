package org.vivkit.examples.validation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Recording;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.reconstruction.CrossValidation;
import org.vivkit.modal.reconstruction.DamageRatios;
import org.vivkit.modal.reconstruction.Estimator;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

/** Prints the table of docs/reconstruction.md on synthetic records of a catenary and of a lazy wave. */
public final class CurvedRecordValidation {
    private static final int RECORDS = 8;

    private CurvedRecordValidation() {}

    /** A method and the sensors that it is given. */
    private record Trial(String name, Reconstruction method, List<Sensor> sensors) {}

    /** The damage ratios at touchdown and in the span. */
    private record Score(List<DamageRatios.Entry> touchdown, List<DamageRatios.Entry> span) {}

    /** Runs the program. */
    public static void main(String[] args) {
        Map<String, Score> catenary = scores(CurvedRisers.catenary().build(), 0.06, 0.12, 0.3, 0.55);
        Riser cable = CurvedRisers.powerCable()
                .replaceSections(old -> old.toBuilder()
                        .stressDiameter(0.16)
                        .stressPerCurvature(3.6e8)
                        .build())
                .build();
        Map<String, Score> wave = scores(cable, 0.03, 0.25, 0.6, 1.2);
        System.out.println("| Method and positions | Log error at touchdown | Within the 90 % bounds | Log error in the"
                + " span | Within the bounds |\n|---|---|---|---|---|");
        catenary.forEach((name, first) -> {
            Score second = wave.getOrDefault(name, first);
            System.out.print(ErrorTable.row(
                    name,
                    Stream.<Function<Score, List<DamageRatios.Entry>>>of(Score::touchdown, Score::span)
                            .flatMap(part -> Stream.of(
                                    error(part.apply(first)) + ", " + error(part.apply(second)),
                                    name.contains("gravity")
                                            ? ""
                                            : held(part.apply(first)) + ", " + held(part.apply(second))))));
        });
    }

    private static String error(List<DamageRatios.Entry> entries) {
        return Text.rough(new LogError(
                        entries.stream().map(entry -> Math.log(entry.ratio())).toList())
                .rms());
    }

    private static String held(List<DamageRatios.Entry> entries) {
        long inside = entries.stream()
                .filter(entry -> entry.lower() <= 1 && entry.upper() >= 1)
                .count();
        return Math.round(100.0 * inside / entries.size()) + " %";
    }

    private static Map<String, Score> scores(Riser riser, double size, double... frequencies) {
        double touchdown = touchdown(riser);
        double length = riser.length();
        List<Sensor> loggers = spread(Sensor.Kind.ACCELERATION, touchdown, length, 8);
        List<Sensor> near = pairs(Sensor.Kind.STRAIN, touchdown + 0.002 * length);
        List<Sensor> gauges = spread(Sensor.Kind.STRAIN, touchdown + 0.05 * length, length, 12);
        List<Sensor> checks = pairs(Sensor.Kind.STRAIN, touchdown, 0.45 * length, 0.62 * length, 0.9 * length);
        List<Sensor> all =
                Stream.of(loggers, gauges, near, checks).flatMap(List::stream).toList();
        List<Trial> trials = List.of(
                new Trial("`spectral`, 8 of accelerometers", Reconstruction.spectral(), loggers),
                new Trial(
                        "The same, and gauges 0.2 % of the length from touchdown",
                        Reconstruction.spectral(),
                        Stream.concat(loggers.stream(), near.stream()).toList()),
                new Trial("`spectral`, 12 of gauges", Reconstruction.spectral(), gauges),
                new Trial(
                        "`spectral`, 8 of accelerometers, clocks estimated",
                        Reconstruction.spectral().withUnsynchronisedClocks(),
                        loggers),
                new Trial("`gravity-corrected`, 8 of accelerometers", Reconstruction.gravityCorrected(), loggers));
        List<Recording> records = records(riser, all, size, frequencies);
        var scores = new LinkedHashMap<String, Score>();
        for (Trial trial : trials) {
            Estimator estimator = trial.method().prepare(riser, all);
            List<DamageRatios.Entry> entries = records.stream()
                    .flatMap(record ->
                            CrossValidation.of(estimator, record, PowerLawCurve.F2)
                                    .using(trial.sensors())
                                    .entries()
                                    .stream())
                    .filter(entry -> checks.contains(entry.gauge()))
                    .toList();
            scores.put(
                    trial.name(),
                    new Score(
                            entries.stream()
                                    .filter(entry -> entry.gauge().z() == touchdown)
                                    .toList(),
                            entries.stream()
                                    .filter(entry -> entry.gauge().z() != touchdown)
                                    .toList()));
        }
        return scores;
    }

    private static List<Recording> records(Riser riser, List<Sensor> sensors, double size, double... frequencies) {
        NaturalModes modes = NaturalModes.of(riser, 90);
        var seeds = new Random(5);
        return IntStream.range(0, RECORDS * frequencies.length)
                .mapToObj(k -> {
                    var random = new Random(seeds.nextLong());
                    double frequency = frequencies[k / RECORDS];
                    return new Swaying(modes)
                            .near(frequency, size, random)
                            .record(sensors, 512, 8 * frequency, 0.03, random);
                })
                .toList();
    }

    static double touchdown(Riser riser) {
        return riser.statics().orElseThrow().touchdownZ().orElse(0);
    }

    static List<Sensor> pairs(Sensor.Kind kind, double... z) {
        return Arrays.stream(z)
                .boxed()
                .flatMap(at ->
                        Stream.of(Sensor.Axis.values()).map(axis -> Sensor.of(kind + " " + axis + at, at, kind, axis)))
                .toList();
    }

    /** Returns pairs that are spread unevenly over a stretch. */
    static List<Sensor> spread(Sensor.Kind kind, double from, double to, int count) {
        return pairs(
                kind,
                IntStream.range(0, count)
                        .mapToDouble(i -> from + (to - from) * (i + 0.5 + 0.35 * Math.sin(2.4 * i)) / count)
                        .toArray());
    }
}
