package org.vivkit.examples.validation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The errors of several methods as a Markdown table, a column for each. */
public final class ErrorTable {
    private ErrorTable() {}

    /** Returns the table for trials by their column headings, in the map's order. */
    public static String of(Map<String, Trial> trials) {
        Map<String, Function<Trial, Object>> rows = new LinkedHashMap<>();
        rows.put("Delft dominant mode right", trial -> trial.delftModesRight() + " of " + trial.delftRuns());
        rows.put("Delft cross-flow curvature", Trial::delftCurvature);
        rows.put("Delft in-line curvature", Trial::delftInLineCurvature);
        rows.put("Delft largest displacement", Trial::delftDisplacement);
        rows.put("Delft mean deflection", Trial::delftMeanDeflection);
        rows.put("NDP uniform strain", trial -> trial.ndpStrain(NdpCase.UNIFORM));
        rows.put("NDP sheared strain", trial -> trial.ndpStrain(NdpCase.SHEARED));
        rows.put("NDP uniform total strain", trial -> trial.ndpTotalStrain(NdpCase.UNIFORM));
        rows.put("NDP sheared total strain", trial -> trial.ndpTotalStrain(NdpCase.SHEARED));
        rows.put("NDP displacement", Trial::ndpDisplacement);
        rows.put("NDP frequency (2 cases)", Trial::ndpFrequency);
        var table = new StringBuilder(row("Log error (bias)", trials.keySet().stream()));
        table.append("|---".repeat(trials.size() + 1)).append("|\n");
        rows.forEach((name, figure) ->
                table.append(row(name, trials.values().stream().map(figure))));
        return table.toString();
    }

    /** Returns one line of a Markdown table. */
    public static String row(String heading, Stream<?> cells) {
        return cells.map(String::valueOf).collect(Collectors.joining(" | ", "| " + heading + " | ", " |\n"));
    }
}
