package org.vivkit.examples.validation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vivkit.hydro.time.ForcedOscillation;
import org.vivkit.hydro.time.Synchronisation;
import org.vivkit.hydro.time.TimeDomain;

/** Prints the time-domain table of docs/validation.md. */
public final class TimeDomainValidation {
    private TimeDomainValidation() {}

    /** Runs the program, for about a minute. */
    public static void main(String[] args) {
        Map<String, Trial> trials = new LinkedHashMap<>();
        trials.put("`synchronisation` (default)", Trial.overSeeds(TimeDomain.standard()));
        trials.put("Its 0.1.0 set", Trial.overSeeds(TimeDomain.of(Synchronisation.release01())));
        trials.put("`forced-oscillation`", Trial.of(TimeDomain.of(ForcedOscillation.standard())::solve));
        System.out.print(table(trials));
    }

    /** Returns the rows of every method, and then those of the time domain alone. */
    static String table(Map<String, Trial> trials) {
        Function<Trial, LogError> uniform = trial -> trial.ndpHarmonics(NdpCase.UNIFORM);
        return ErrorTable.of(trials)
                + ErrorTable.row(
                        "NDP uniform total over fundamental",
                        trials.values().stream().map(uniform))
                + ErrorTable.row(
                        "NDP sheared total over fundamental",
                        trials.values().stream().map(trial -> trial.ndpHarmonics(NdpCase.SHEARED)))
                + ErrorTable.row("NDP uniform total over fundamental, mean difference", percentages(trials, uniform))
                + ErrorTable.row("NDP displacement, mean difference", percentages(trials, Trial::ndpDisplacement))
                + ErrorTable.row("NDP frequency, mean difference", percentages(trials, Trial::ndpFrequency));
    }

    private static Stream<String> percentages(Map<String, Trial> trials, Function<Trial, LogError> error) {
        return trials.values().stream()
                .map(trial -> Math.round(100 * error.apply(trial).meanDifference()) + " %");
    }
}
