package org.vivkit.io.internal.cases;

import static org.vivkit.io.internal.text.Dimension.ANGLE;
import static org.vivkit.io.internal.text.Dimension.ANGLE_PER_LENGTH;
import static org.vivkit.io.internal.text.Dimension.LENGTH;
import static org.vivkit.io.internal.text.Dimension.NUMBER;
import static org.vivkit.io.internal.text.Dimension.TIME;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.hydro.time.Rao;
import org.vivkit.hydro.time.Rao.Freedom;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;

/** Reads {@code top_motion.rao}. */
final class RaoKeys {
    /** The keys of a row, and what each measures. */
    static final Map<String, Dimension> COLUMNS = columns();

    private RaoKeys() {}

    static Rao rao(CaseInput input, Node node) {
        if (node.only("table", "file", "hang_off", "heading").has("table") == node.has("file")) {
            throw node.error("give either a table or a file");
        }
        Node source = node.get(node.has("file") ? "file" : "table");
        List<Node> rows = source.check(() -> node.has("file")
                ? RaoFile.read(input.path(source), input::warn)
                : source.rows(COLUMNS.keySet().toArray(String[]::new)));
        List<Freedom> given = Stream.of(Freedom.values())
                .filter(freedom -> rows.stream().anyMatch(row -> row.has(key(freedom)) || row.has(lag(freedom))))
                .toList();
        if (given.isEmpty()) {
            throw source.error("there is no motion; give at least one, such as heave and heave_lag");
        }
        Rao rao = source.check(() -> table(rows, given));
        if (!node.has("hang_off") && given.stream().anyMatch(RaoKeys::turns)) {
            throw node.error("the key \"hang_off\" is missing; roll, pitch and yaw move the top only through it");
        }
        doubtLags(input, source, rows, given);
        rao = node.with(
                rao,
                "hang_off",
                (base, place) -> base.withHangOff(
                        place.only("forward", "port", "up").number("forward", LENGTH),
                        place.number("port", LENGTH),
                        place.number("up", LENGTH)));
        return node.with(rao, "heading", ANGLE, Rao::withHeading);
    }

    private static Rao table(List<Node> rows, List<Freedom> given) {
        double[] periods = column(rows, "period");
        for (int i = 0; i < periods.length; i++) {
            Node row = rows.get(i);
            if (i > 0 && periods[i] <= periods[i - 1]) {
                throw row.get("period")
                        .error("the periods must rise, but " + Text.of(periods[i]) + " s follows "
                                + Text.of(periods[i - 1]) + " s");
            }
            // A row alone first, so that a fault has its line.
            row.check(() -> operators(List.of(row), given));
        }
        return operators(rows, given);
    }

    private static Rao operators(List<Node> rows, List<Freedom> given) {
        Rao rao = Rao.at(column(rows, "period"));
        for (Freedom freedom : given) {
            rao = rao.with(freedom, column(rows, key(freedom)), column(rows, lag(freedom)));
        }
        return rao;
    }

    private static double[] column(List<Node> rows, String key) {
        Dimension dimension = COLUMNS.getOrDefault(key, NUMBER);
        return rows.stream()
                .map(row -> row.get(key))
                .mapToDouble(cell -> {
                    double value = cell.number(dimension);
                    if (dimension == ANGLE_PER_LENGTH
                            && value != 0
                            && !cell.text().matches(".*(deg|rad|°|º).*")) {
                        throw cell.error("give the unit, deg/m or rad/m");
                    }
                    return value;
                })
                .toArray();
    }

    /** Lags in radians that are read as degrees all lie within 2π degrees. */
    private static void doubtLags(CaseInput input, Node source, List<Node> rows, List<Freedom> given) {
        double largest = given.stream()
                .flatMap(freedom -> rows.stream().map(row -> row.get(lag(freedom))))
                .mapToDouble(cell -> Math.abs(Math.toDegrees(cell.number(ANGLE))))
                .max()
                .orElseThrow();
        if (largest > 0 && largest <= 2 * Math.PI) {
            input.warn(new Warning(
                    "implausible-angle",
                    "No lag of " + source + " is over " + Text.of(largest) + "°. Were they given in radians?"));
        }
    }

    private static Map<String, Dimension> columns() {
        var columns = new LinkedHashMap<>(Map.of("period", TIME));
        for (Freedom freedom : Freedom.values()) {
            columns.put(key(freedom), turns(freedom) ? ANGLE_PER_LENGTH : NUMBER);
            columns.put(lag(freedom), ANGLE);
        }
        return Collections.unmodifiableMap(columns);
    }

    private static boolean turns(Freedom freedom) {
        return freedom.compareTo(Freedom.ROLL) >= 0;
    }

    private static String key(Freedom freedom) {
        return freedom.name().toLowerCase(Locale.ROOT);
    }

    private static String lag(Freedom freedom) {
        return key(freedom) + "_lag";
    }
}
