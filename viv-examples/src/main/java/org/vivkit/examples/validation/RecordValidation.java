package org.vivkit.examples.validation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.io.Case;
import org.vivkit.modal.reconstruction.CrossValidation;
import org.vivkit.modal.reconstruction.DamageRatios;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * Prints the table of damage ratios in docs/validation.md for any {@code reconstruct} case with many strain gauges,
 * whose path is the argument. Every second or fourth of its channels is used, from each possible start, and the ratios
 * at the others are pooled. Each WWA gets the number of modes and of segments that suit it best in each column.
 */
public final class RecordValidation {
    private static final int[] MODE_COUNTS = {1, 2, 4, 8, 16, 32};
    private static final int[] STEPS = {1, 2, 4};

    private RecordValidation() {}

    /** Runs the program. */
    public static void main(String[] args) {
        if (args.length != 1
                || !(Case.read(Path.of(args[0])).run().response().orElse(null)
                        instanceof ReconstructedResponse response)) {
            throw new IllegalArgumentException("give the path of one case file of the type reconstruct");
        }
        List<Sensor> sensors = response.sensors();
        List<String> names = response.recording().names();
        Function<Reconstruction, CrossValidation> trial = method ->
                CrossValidation.of(method.prepare(response.riser(), sensors), response.recording(), PowerLawCurve.F2);
        System.out.println("| Log error | One left out | Half used | A quarter used |\n|---|---|---|---|");
        List<DamageRatios> spectral = Arrays.stream(STEPS)
                .mapToObj(step -> ratios(trial.apply(Reconstruction.spectral()), names, step))
                .toList();
        System.out.print(ErrorTable.row("`spectral`", spectral.stream().map(ratios -> two(ratios.logError()))));
        System.out.print(ErrorTable.row("its bias", spectral.stream().map(ratios -> two(ratios.bias()))));
        System.out.print(ErrorTable.row(
                "held by its 90 % bounds",
                spectral.stream().map(ratios -> Math.round(100 * ratios.coverage()) + " %")));
        for (Reconstruction method : List.of(Reconstruction.wwa(), Reconstruction.modifiedWwa())) {
            for (int segments : new int[] {1, 4}) {
                List<CrossValidation> trials = Arrays.stream(MODE_COUNTS)
                        .mapToObj(
                                count -> trial.apply(method.withModeCount(count).withSegments(segments)))
                        .toList();
                System.out.print(ErrorTable.row(
                        "`" + method.name() + "`" + (segments > 1 ? ", " + segments + " segments" : ""),
                        Arrays.stream(STEPS).mapToObj(step -> best(trials, names, step))));
            }
        }
    }

    private static String best(List<CrossValidation> trials, List<String> names, int step) {
        double[] errors = trials.stream()
                .mapToDouble(trial -> ratios(trial, names, step).logError())
                .toArray();
        int best = IntStream.range(0, errors.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> errors[i]))
                .orElseThrow();
        return two(errors[best]) + " (" + MODE_COUNTS[best] + ")";
    }

    private static DamageRatios ratios(CrossValidation validation, List<String> names, int step) {

        return step == 1
                ? validation.leaveOneOut()
                : IntStream.range(0, step)
                        .mapToObj(start -> validation.sensors().stream()
                                .filter(sensor -> names.indexOf(sensor.channel()) % step == start)
                                .toList())
                        .map(used -> validation.using(used).leftOut())
                        .reduce(DamageRatios::and)
                        .orElseThrow();
    }

    private static String two(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
