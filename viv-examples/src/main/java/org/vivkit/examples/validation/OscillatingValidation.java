package org.vivkit.examples.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.examples.validation.OscillatingCase.Envelope;
import org.vivkit.hydro.time.Synchronisation;
import org.vivkit.hydro.time.TimeDomain;

/** Prints the table of docs/validation.md for the {@link OscillatingCase}s. */
public final class OscillatingValidation {
    private static final List<ToDoubleFunction<Envelope>> COLUMNS =
            List.of(Envelope::speedingUp, Envelope::largest, Envelope::slowingDown, Envelope::nearRest);

    private OscillatingValidation() {}

    /** Runs the program. */
    public static void main(String[] args) {
        System.out.print(ErrorTable.row(
                "Cross-flow A/D",
                Stream.of("Speeding up, at 3/4", "Largest", "Slowing down, at 3/4", "Slowing down, at 1/4")));
        System.out.println("|---|---|---|---|---|");
        print(
                "Measured",
                OscillatingCase.ALL.stream()
                        .map(test -> List.of(test.measured()))
                        .toList());
        score("Default", Synchronisation.standard());
        score("0.1.0 set", Synchronisation.release01());
    }

    private static void score(String name, Synchronisation model) {
        List<List<Envelope>> strokes = OscillatingCase.ALL.stream()
                .map(test -> IntStream.rangeClosed(1, Trial.SEEDS)
                        .mapToObj(seed -> test.run(TimeDomain.of(model).withSeed(seed)))
                        .flatMap(List::stream)
                        .toList())
                .toList();
        print(name, strokes);
        System.out.print(
                ErrorTable.row(name + ", log error (bias)", COLUMNS.stream().map(column -> error(strokes, column))));
    }

    private static LogError error(List<List<Envelope>> strokes, ToDoubleFunction<Envelope> column) {
        var ratios = new ArrayList<Double>();
        for (int i = 0; i < strokes.size(); i++) {
            double measured = column.applyAsDouble(OscillatingCase.ALL.get(i).measured());
            ratios.add(Math.log(mean(strokes.get(i), column) / measured));
        }
        return new LogError(ratios);
    }

    /** Prints a row for each case. */
    private static void print(String name, List<List<Envelope>> strokes) {
        for (int i = 0; i < strokes.size(); i++) {
            List<Envelope> own = strokes.get(i);
            System.out.print(ErrorTable.row(
                    name + ", " + OscillatingCase.ALL.get(i).period() + " s",
                    COLUMNS.stream().map(column -> String.format(Locale.ROOT, "%.2f", mean(own, column)))));
        }
    }

    private static double mean(List<Envelope> strokes, ToDoubleFunction<Envelope> column) {
        return strokes.stream().mapToDouble(column).average().orElseThrow();
    }
}
