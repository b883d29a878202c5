package org.vivkit.io.internal.cases;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;

/** Reads a table of response amplitude operators as the rows that a case would give. */
final class RaoFile {
    private static final int MAX_ROWS = 10_000;

    private RaoFile() {}

    static List<Node> read(Path file, Consumer<Warning> warn) {
        DataTable table = DataTable.read(file);
        table.warnings().forEach(warn);
        DataColumn first = table.columns().get(0);
        if (first.size() > MAX_ROWS) {
            throw table.error("the table passes the limit of " + MAX_ROWS + " periods");
        }
        var cells = new LinkedHashMap<String, List<String>>();
        for (DataColumn column : table.columns()) {
            Optional<Map.Entry<String, Dimension>> known = meaning(column);
            if (known.isEmpty()) {
                warn.accept(ignored(file, table, column));
            } else if (cells.put(
                            known.get().getKey(),
                            quantities(table, column, known.get().getValue()))
                    != null) {
                throw table.error("two columns give " + known.get().getKey() + "; keep those of one wave direction");
            }
        }
        if (!cells.containsKey("period")) {
            throw table.error("there is no column \"period\"");
        }
        return IntStream.range(0, first.size())
                .mapToObj(row -> {
                    var keys = new LinkedHashMap<String, String>();
                    cells.forEach((key, values) -> keys.put(key, values.get(row)));
                    return Node.of(file, first.line(row), keys);
                })
                .toList();
    }

    private static Optional<Map.Entry<String, Dimension>> meaning(DataColumn column) {
        String name = column.key().replaceFirst("^wave", "").replaceFirst("(amplitude|amp|rao)$", "");
        return RaoKeys.COLUMNS.entrySet().stream()
                .filter(entry -> entry.getKey().replace("_", "").equals(name))
                .findFirst();
    }

    /** A column that speaks of a motion is never passed over: the top would move less than the user thinks. */
    private static Warning ignored(Path file, DataTable table, DataColumn column) {
        String heading = TextFile.quote(column.heading());
        if (RaoKeys.COLUMNS.keySet().stream().anyMatch(column.key()::contains)) {
            throw table.error("the column " + heading + " is unknown; name them as in \"period [s]\", \"roll [deg/m]\""
                    + " and \"roll_lag [deg]\". A phase that is a lead needs its sign changed to be a lag");
        }
        return new Warning("ignored-column", "The column " + heading + " of " + file.getFileName() + " is ignored.");
    }

    private static List<String> quantities(DataTable table, DataColumn column, Dimension dimension) {
        boolean angular = dimension == Dimension.ANGLE || dimension == Dimension.ANGLE_PER_LENGTH;
        if (angular && column.unit().matches("|-+|1")) {
            throw table.error("the column " + TextFile.quote(column.heading()) + " needs its unit, such as "
                    + (dimension == Dimension.ANGLE ? "[deg] or [rad]" : "[deg/m] or [rad/m]"));
        }
        double factor = column.factor(dimension);
        String unit = angular ? " " + dimension.si() : "";
        double[] values = column.withGaps();
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                throw column.error(row, "the value is missing");
            }
        }
        return Arrays.stream(values).mapToObj(value -> value * factor + unit).toList();
    }
}
