package org.vivkit.io.internal.any;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Recording;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.LongTermLife;
import org.vivkit.io.Results;
import org.vivkit.io.internal.Analyses;
import org.vivkit.io.internal.analysis.design.DesignOutput;
import org.vivkit.io.internal.analysis.longterm.LongTermOutput;
import org.vivkit.io.internal.analysis.modes.ModesAnalysis;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.record.Inspection;
import org.vivkit.modal.NaturalModes;
import org.vivkit.studies.design.DesignResult;

/** Sorts results into one whole analysis at most, and charts. */
public final class AnyOutput {
    private static final String KINDS = "a Response, FatigueLife, LongTermLife with its Riser, DesignResult, "
            + "NaturalModes, Recording, Channel, TimeSeries, Profile, Psd, AmplitudeSpectrum, CrossSpectrum, "
            + "Scalogram or Cycles";

    private AnyOutput() {}

    /** Returns all that there is to tell of the results. */
    public static Output describe(String name, Object[] results) {
        if (results.length == 0 || Arrays.stream(results).anyMatch(Objects::isNull)) {
            throw new InputException("results", "a result is missing; give " + KINDS);
        }
        var rest = new ArrayList<>(List.of(results));
        Output output = whole(name, rest);
        var charts = new Charts(output);
        for (Object result : rest) {
            if (!charts.add(result)) {
                throw refusal(result);
            }
        }
        charts.finish();
        return output;
    }

    private static InputException refusal(Object result) {
        boolean whole = Stream.of(
                        Response.class, DesignResult.class, NaturalModes.class, Recording.class, Results.class)
                .anyMatch(kind -> kind.isInstance(result));
        return new InputException(
                "results",
                "the " + result.getClass().getSimpleName()
                        + (whole
                                ? " needs a report of its own; to compare analyses, give their profiles"
                                : " cannot be shown; give " + KINDS));
    }

    /** Describes the whole analysis, if there is one, and takes its parts out of the list. */
    private static Output whole(String name, List<Object> rest) {
        Optional<Response> response = take(rest, Response.class);
        if (response.isPresent()) {
            // Of several lives, none is known to be this response's, so they are all charted.
            boolean one = rest.stream().filter(FatigueLife.class::isInstance).count() == 1;
            return Analyses.describe(
                    name, response.get(), one ? take(rest, FatigueLife.class).orElseThrow() : null);
        }
        Optional<DesignResult> design = take(rest, DesignResult.class);
        if (design.isPresent()) {
            var output = new Output(name, "design", "");
            DesignOutput.add(output, design.get());
            return output;
        }
        Optional<NaturalModes> modes = take(rest, NaturalModes.class);
        if (modes.isPresent()) {
            var output = new Output(name, "modes", "");
            ModesAnalysis.describe(modes.get(), output);
            return output;
        }
        Optional<LongTermLife> life = take(rest, LongTermLife.class);
        if (life.isPresent()) {
            var output = new Output(name, "long-term", "");
            Riser riser = take(rest, Riser.class)
                    .orElseThrow(() -> new InputException("results", "give the Riser with its LongTermLife"));
            LongTermOutput.add(output, riser, life.get());
            return output;
        }
        Optional<Recording> recording = take(rest, Recording.class);
        var output = new Output(name, recording.isPresent() ? "inspect" : "charts", "");
        recording.ifPresent(channels -> Inspection.add(output, channels));
        return output;
    }

    private static <T> Optional<T> take(List<Object> results, Class<T> kind) {
        Optional<T> first =
                results.stream().filter(kind::isInstance).map(kind::cast).findFirst();
        first.ifPresent(results::remove);
        return first;
    }
}
