package org.vivkit.io.internal.currents;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.text.TextFile;

/** The columns of a file of currents that give the vessel's offset in each. */
final class Offsets {
    private final List<DataColumn> columns;
    private final List<IntToDoubleFunction> values;
    private final List<Warning> warnings;
    private final String pattern;

    /** Finds the columns, if the currents are for a curved riser. No other can take an offset. */
    Offsets(Path file, DataTable table, Bins bins, boolean curved) {
        columns = Stream.of("offset_x", "offset_y")
                .filter(quantity -> curved)
                .flatMap(quantity -> bins.single(quantity).stream())
                .toList();
        if (columns.size() == 1) {
            throw table.error("the column " + TextFile.quote(columns.get(0).name())
                    + " is half of an offset; give both offset_x and offset_y");
        }
        values = columns.stream().map(bins::lengths).toList();
        pattern = curved ? ".*offset.*" : "(vessel|x|y)?offset.*";
        warnings = table.columns().stream()
                .filter(column -> knows(column) && !columns.contains(column))
                .map(column -> new Warning(
                        "ignored-column",
                        "The column " + TextFile.quote(column.heading()) + " of " + file.getFileName()
                                + " is ignored: a vessel offset is read only for a case's curved riser, from"
                                + " offset_x and offset_y."))
                .toList();
    }

    /** Returns whether a column is an offset, or has a warning here. */
    boolean knows(DataColumn column) {
        return column.key().matches(pattern);
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** Refuses a profile's first row if it has no offset, and a later one that has another. */
    void check(int first, int row) {
        for (int i = 0; i < columns.size(); i++) {
            double own = values.get(i).applyAsDouble(row);
            if (Double.isNaN(own) ? row == first : own != values.get(i).applyAsDouble(first)) {
                DataColumn column = columns.get(i);
                throw column.error(
                        row,
                        row == first
                                ? "the offset is missing; write 0 if there is none"
                                : "the offset is not that of the profile's first row, line " + column.line(first));
            }
        }
    }

    /** Returns a current with the offset in a row, if the file has offsets. */
    Current apply(Current current, int row) {
        return columns.isEmpty()
                ? current
                : current.withOffset(
                        values.get(0).applyAsDouble(row), values.get(1).applyAsDouble(row));
    }
}
