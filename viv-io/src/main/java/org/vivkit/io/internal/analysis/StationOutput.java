package org.vivkit.io.internal.analysis;

import java.util.Arrays;
import java.util.List;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.CsvTable;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.report.HtmlTable;
import org.vivkit.io.internal.report.Page;

/** The figures at {@code analysis.stations}. */
public final class StationOutput {
    private StationOutput() {}

    /**
     * Adds {@code stations} and stations.csv from the output's response and life, unless there are no stations.
     *
     * @return each station's object in result.json, for the analysis to add to
     */
    public static List<Json> add(Output output, double[] positions) {
        if (positions.length == 0) {
            return List.of();
        }
        List<Double> rows = Arrays.stream(positions).boxed().toList();
        List<Json> stations = rows.stream().map(z -> new Json().put("z", z)).toList();
        CsvTable csv = output.table("stations").column("z", positions);
        HtmlTable<Double> table = new HtmlTable<>(rows).formatted("z", "m", RiserOutput::position);
        output.response().ifPresent(response -> {
            Profile crossFlow = response.crossFlow().rmsDisplacement();
            Profile inLine = response.inLine().rmsDisplacement();
            csv.column("cross_flow_rms_displacement", rows, crossFlow::at)
                    .column("in_line_rms_displacement", rows, inLine::at);
            table.number("Cross-flow RMS", "m", crossFlow::at).number("In-line RMS", "m", inLine::at);
        });
        output.life().ifPresent(life -> {
            Profile damage = life.damagePerYear();
            for (int i = 0; i < positions.length; i++) {
                stations.get(i).put("damage_per_year", damage.at(positions[i]));
            }
            csv.column("damage_per_year", rows, damage::at);
            table.number("Damage", "per year", damage::at).number("Life", "years", life::lifeYearsAt);
            life.damageInterval().ifPresent(bounds -> {
                for (int i = 0; i < positions.length; i++) {
                    double z = positions[i];
                    stations.get(i).put("damage_interval", new double[] {
                        bounds.lower().at(z), bounds.upper().at(z)
                    });
                }
                csv.column("damage_per_year_lower", rows, bounds.lower()::at)
                        .column("damage_per_year_upper", rows, bounds.upper()::at);
                table.number("Low bound", "years", z -> 1 / bounds.upper().at(z), Text::rough)
                        .number("High bound", "years", z -> 1 / bounds.lower().at(z), Text::rough);
            });
        });
        output.json().objects("stations", stations);
        output.report(page -> page.chapter(Page.Part.FATIGUE, "Stations").table(table));
        return stations;
    }
}
