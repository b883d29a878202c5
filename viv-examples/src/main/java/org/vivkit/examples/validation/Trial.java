package org.vivkit.examples.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.time.TimeDomain;

/** One method's responses in every measured case, and their errors. */
public final class Trial {
    /** The seeds over which a random method is scored. */
    static final int SEEDS = 3;

    private final List<Run<DelftCase>> delft = new ArrayList<>();
    private final List<Run<NdpCase>> ndp = new ArrayList<>();

    private record Run<T>(T test, Response response) {}

    private Trial() {}

    /** Runs a method on every case. */
    public static Trial of(BiFunction<Riser, Current, ? extends Response> method) {
        return of(
                method,
                DelftCase.ALL,
                Stream.concat(NdpCase.UNIFORM.stream(), NdpCase.SHEARED.stream())
                        .toList());
    }

    /** Runs the time domain on every case with seeds 1 to 3. The errors are of all those runs together. */
    public static Trial overSeeds(TimeDomain solver) {
        return overSeeds(seed -> of(solver.withSeed(seed)::solve));
    }

    /** Returns the trials of seeds 1 to 3 together. */
    static Trial overSeeds(IntFunction<Trial> trial) {
        return IntStream.rangeClosed(1, SEEDS).parallel().mapToObj(trial).reduce(new Trial(), Trial::and);
    }

    /** Runs a method on some cases. The errors are then of those alone. */
    static Trial of(BiFunction<Riser, Current, ? extends Response> method, List<DelftCase> delft, List<NdpCase> ndp) {
        var trial = new Trial();
        delft.forEach(test -> trial.delft.add(new Run<>(test, method.apply(test.riser(), test.current()))));
        ndp.forEach(test -> trial.ndp.add(new Run<>(test, method.apply(test.riser(), test.current()))));
        return trial;
    }

    /** Returns this trial's cases together with another's. */
    Trial and(Trial other) {
        var both = new Trial();
        for (Trial part : List.of(this, other)) {
            both.delft.addAll(part.delft);
            both.ndp.addAll(part.ndp);
        }
        return both;
    }

    /** Returns the number of Delft runs. */
    public int delftRuns() {
        return delft.size();
    }

    /** Returns the number of Delft runs whose dominant mode is right. */
    public long delftModesRight() {
        return delft.stream()
                .filter(run -> run.response.crossFlow().dominantMode() == run.test.mode())
                .count();
    }

    /** Returns the error in Delft cross-flow curvature. */
    public LogError delftCurvature() {
        return delft(
                DelftCase::crossFlowCurvature, r -> r.crossFlow().rmsCurvature().rms() * DelftCase.DIAMETER);
    }

    /** Returns the error in Delft in-line curvature. */
    public LogError delftInLineCurvature() {
        return delft(DelftCase::inLineCurvature, r -> r.inLine().rmsCurvature().rms() * DelftCase.DIAMETER);
    }

    /** Returns the error in Delft mean deflection. */
    public LogError delftMeanDeflection() {
        return delft(DelftCase::inLineMean, r -> r.inLine().meanDisplacement().max() / DelftCase.DIAMETER);
    }

    /** Returns the error in the largest Delft cross-flow displacement. */
    public LogError delftDisplacement() {
        return delft(
                DelftCase::crossFlowMax, r -> r.crossFlow().maxDisplacement().max() / DelftCase.DIAMETER);
    }

    /** Returns the error in NDP strain near the dominant frequency. */
    public LogError ndpStrain(List<NdpCase> tests) {
        return ndp(
                tests,
                NdpCase::strain,
                r -> NdpCase.microstrain(r.crossFlow().rmsCurvatureFundamental().max()));
    }

    /** Returns the error in NDP strain at all frequencies. */
    public LogError ndpTotalStrain(List<NdpCase> tests) {
        return ndp(
                tests,
                NdpCase::totalStrain,
                r -> NdpCase.microstrain(r.crossFlow().rmsCurvature().max()));
    }

    /** Returns the error in NDP's total strain over its strain near the dominant frequency: the higher harmonics. */
    public LogError ndpHarmonics(List<NdpCase> tests) {
        return ndp(
                tests,
                test -> test.totalStrain() / test.strain(),
                r -> r.crossFlow().rmsCurvature().max()
                        / r.crossFlow().rmsCurvatureFundamental().max());
    }

    /** Returns the error in NDP cross-flow displacement, in uniform current. */
    public LogError ndpDisplacement() {
        return ndp(
                NdpCase.UNIFORM,
                NdpCase::crossFlowRms,
                r -> r.crossFlow().rmsDisplacement().mean() / NdpCase.DIAMETER);
    }

    /** Returns the error in NDP cross-flow frequency, where it is given. */
    public LogError ndpFrequency() {
        return ndp(NdpCase.UNIFORM, NdpCase::frequency, r -> r.crossFlow().dominantFrequency());
    }

    private LogError delft(ToDoubleFunction<DelftCase> measured, ToDoubleFunction<Response> predicted) {
        return error(delft.stream(), measured, predicted);
    }

    private LogError ndp(
            List<NdpCase> tests, ToDoubleFunction<NdpCase> measured, ToDoubleFunction<Response> predicted) {
        return error(ndp.stream().filter(run -> tests.contains(run.test)), measured, predicted);
    }

    private static <T> LogError error(
            Stream<Run<T>> runs, ToDoubleFunction<T> measured, ToDoubleFunction<Response> predicted) {
        return new LogError(runs.filter(run -> measured.applyAsDouble(run.test) > 0)
                .map(run -> Math.log(predicted.applyAsDouble(run.response) / measured.applyAsDouble(run.test)))
                .toList());
    }
}
