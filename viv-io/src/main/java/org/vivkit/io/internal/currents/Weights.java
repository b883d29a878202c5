package org.vivkit.io.internal.currents;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.text.TextFile;

/** The column that says how likely each profile is. */
final class Weights {
    private static final String NAMES = "(?:annual|relative|percent(?:age)?|pct)?"
            + "(?:prob(?:ability)?|(?:(?:prob(?:ability)?|freq(?:uency)?)?(?:of)?)occurr?[ea]nces?|likelihood"
            + "|weight(?:ing)?(?:factor)?|percent(?:age)?(?:of)?(?:time)?|pct|(?:time)?(?:fraction|share)(?:oftime)?)"
            + "(?:percent(?:age)?|pct)?";

    /** These are as often something else: a time, a number of pings, a sounder's frequency, a sum from the top. */
    private static final String DOUBTFUL =
            "p|w|n|freq.*|count|hours.*|days.*|duration|exposure|.*(?:prob|occur|exceed|weight|percent|cumul).*";

    private Weights() {}

    /** Returns a column of probabilities by another name than {@code probability}. */
    static Optional<DataColumn> find(DataTable table) {
        List<DataColumn> found = table.channels().stream()
                .filter(column -> !column.isText() && !column.isEmpty())
                .filter(column -> column.key().matches(NAMES)
                        || (column.isPercent() && column.key().matches("|p|freq(?:uency)?|oftime")))
                .toList();
        if (found.size() > 1) {
            throw table.error("both " + TextFile.quote(found.get(0).heading()) + " and "
                    + TextFile.quote(found.get(1).heading())
                    + " could be the probability; name one under current.columns");
        }
        return found.stream().findFirst();
    }

    static boolean mayBe(DataColumn column) {
        return column.key().matches(DOUBTFUL);
    }

    /** Returns the probability that a 1 in a column stands for. */
    static double factor(DataColumn column, Consumer<Warning> warn) {
        String unit =
                column.unit().toLowerCase(Locale.ROOT).replace(" per ", "/").replace(" ", "");
        if (unit.matches("‰|per.?mille?")) {
            return 1e-3;
        }
        if (column.isPercent()) {
            return 0.01;
        }
        if (unit.matches("(?:h|hrs?|hours?|d|days?)/(?:y|yr|year|a|annum)")) {
            return 1 / (unit.startsWith("h") ? 24 * 365.25 : 365.25);
        }
        if (!unit.matches("|-+|1|fraction|0-1")) {
            warn.accept(new Warning(
                    "unit-unknown",
                    "The probabilities in " + TextFile.quote(column.heading())
                            + " are taken as they stand: their unit is not one that is converted."));
        }
        return 1;
    }
}
