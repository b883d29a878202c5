package org.vivkit.examples.validation;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.riser.Riser;
import org.vivkit.examples.PublishedRisers;
import org.vivkit.modal.NaturalModes;

/** Prints the table of natural frequencies in docs/validation.md. */
public final class FrequencyValidation {
    /** A riser, some of its mode numbers, and their published or measured frequencies in Hz. */
    record Comparison(String name, Riser riser, List<Integer> modes, List<Double> published) {
        List<Double> computed() {
            NaturalModes found = NaturalModes.of(riser, Collections.max(modes));
            return modes.stream().map(number -> found.mode(number).frequency()).toList();
        }
    }

    private FrequencyValidation() {}

    /** Runs the program. */
    public static void main(String[] args) {
        System.out.print(table());
    }

    static String table() {
        var table = new StringBuilder(
                "| Riser | Modes | Published, Hz | vivkit, Hz | Difference, % |\n|---|---|---|---|---|\n");
        for (Comparison comparison : comparisons()) {
            List<Double> computed = comparison.computed();
            Stream<String> differences = IntStream.range(0, computed.size())
                    .mapToObj(i -> String.format(
                            Locale.ROOT,
                            "%+.1f",
                            100 * (computed.get(i) / comparison.published().get(i) - 1)));
            table.append(ErrorTable.row(
                    comparison.name(),
                    Stream.of(
                                    comparison.modes().stream().map(String::valueOf),
                                    comparison.published().stream().map(String::valueOf),
                                    computed.stream().map(frequency -> String.format(Locale.ROOT, "%.4f", frequency)),
                                    differences)
                            .map(cells -> cells.collect(Collectors.joining(" ")))));
        }
        return table.toString();
    }

    static List<Comparison> comparisons() {
        return List.of(
                new Comparison(
                        "Water intake",
                        PublishedRisers.waterIntake(),
                        upTo(6),
                        List.of(0.0133, 0.048, 0.119, 0.23, 0.383, 0.577)),
                new Comparison(
                        "8 m hanging",
                        PublishedRisers.eightMetre(),
                        upTo(7),
                        List.of(0.1656, 0.5464, 1.1094, 1.817, 2.7382, 3.8684, 5.2036)),
                new Comparison(
                        "Mining",
                        PublishedRisers.mining(),
                        List.of(5, 15, 22, 29, 32, 42),
                        List.of(0.048, 0.17, 0.25, 0.33, 0.375, 0.5)),
                new Comparison(
                        "Helland-Hansen",
                        PublishedRisers.hellandHansen(),
                        upTo(5),
                        List.of(0.0265, 0.0515, 0.075, 0.105, 0.125)),
                new Comparison(
                        "Delft, 389 N",
                        DelftCase.riser(389),
                        upTo(7),
                        List.of(0.405, 0.873, 1.326, 1.804, 2.278, 2.797, 3.389)),
                new Comparison(
                        "Delft, 1546 N",
                        DelftCase.riser(1546),
                        upTo(7),
                        List.of(0.899, 1.815, 2.741, 3.614, 4.561, 5.525, 6.439)),
                new Comparison("Gulf of Mexico", PublishedRisers.gulfOfMexico(), List.of(6), List.of(0.085)));
    }

    private static List<Integer> upTo(int last) {
        return IntStream.rangeClosed(1, last).boxed().toList();
    }
}
