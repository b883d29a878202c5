package org.vivkit.examples.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;

/** One method's responses in every measured case, and their errors. */
public final class Trial {
    private final Map<DelftCase, Response> delft = new LinkedHashMap<>();
    private final Map<NdpCase, Response> ndp = new LinkedHashMap<>();

    private Trial() {}

    /** Runs a method on every case. */
    public static Trial of(BiFunction<Riser, Current, ? extends Response> method) {
        return of(
                method,
                DelftCase.ALL,
                Stream.concat(NdpCase.UNIFORM.stream(), NdpCase.SHEARED.stream())
                        .toList());
    }

    /** Runs a method on some cases. The errors are then of those alone. */
    static Trial of(BiFunction<Riser, Current, ? extends Response> method, List<DelftCase> delft, List<NdpCase> ndp) {
        var trial = new Trial();
        delft.forEach(test -> trial.delft.put(test, method.apply(test.riser(), test.current())));
        ndp.forEach(test -> trial.ndp.put(test, method.apply(test.riser(), test.current())));
        return trial;
    }

    /** Returns this trial's cases together with another's. */
    Trial and(Trial other) {
        var both = new Trial();
        for (Trial part : List.of(this, other)) {
            both.delft.putAll(part.delft);
            both.ndp.putAll(part.ndp);
        }
        return both;
    }

    /** Returns the response in a Delft case. */
    public Response response(DelftCase test) {
        return Objects.requireNonNull(delft.get(test));
    }

    /** Returns the response in an NDP case. */
    public Response response(NdpCase test) {
        return Objects.requireNonNull(ndp.get(test));
    }

    /** Returns the number of Delft cases whose dominant mode is right. */
    public long delftModesRight() {
        return delft.keySet().stream()
                .filter(test -> response(test).crossFlow().dominantMode() == test.mode())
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
        return new LogError(delft.keySet().stream()
                .map(test -> Math.log(predicted.applyAsDouble(response(test)) / measured.applyAsDouble(test)))
                .toList());
    }

    private LogError ndp(
            List<NdpCase> tests, ToDoubleFunction<NdpCase> measured, ToDoubleFunction<Response> predicted) {
        return new LogError(tests.stream()
                .filter(test -> ndp.containsKey(test) && measured.applyAsDouble(test) > 0)
                .map(test -> Math.log(predicted.applyAsDouble(response(test)) / measured.applyAsDouble(test)))
                .toList());
    }
}
