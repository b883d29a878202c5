package org.vivkit.examples.validation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vivkit.hydro.time.ForcedOscillation;
import org.vivkit.hydro.time.TimeDomain;

/** Prints the time-domain table of docs/validation.md. */
public final class TimeDomainValidation {
    private TimeDomainValidation() {}

    /** Runs the program, for about a minute. */
    public static void main(String[] args) {
        Map<String, Trial> trials = new LinkedHashMap<>();
        trials.put("`synchronisation` (default), three seeds", Trial.overSeeds(TimeDomain.standard()));
        trials.put("`forced-oscillation`", Trial.of(TimeDomain.of(ForcedOscillation.standard())::solve));
        System.out.print(ErrorTable.of(trials));
        System.out.print(
                ErrorTable.row("NDP displacement, mean difference", percentages(trials, Trial::ndpDisplacement)));
        System.out.print(ErrorTable.row("NDP frequency, mean difference", percentages(trials, Trial::ndpFrequency)));
    }

    private static Stream<String> percentages(Map<String, Trial> trials, Function<Trial, LogError> error) {
        return trials.values().stream()
                .map(trial -> Math.round(100 * error.apply(trial).meanDifference()) + " %");
    }
}
