package org.vivkit.io.internal.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Sampling;
import org.vivkit.io.internal.table.Scratch;
import org.vivkit.io.internal.text.Spelling;

/** One unbroken column of a record of any length, in the order of its times. */
public final class RecordColumn {
    private static final int PIECE = 1 << 14;

    private final DataColumn column;
    private final List<Warning> warnings = new ArrayList<>();
    private final boolean newestFirst;

    /** Reads the named column, or the only one beside that of time. It serves while the scratch is open. */
    public RecordColumn(Path file, @Nullable String name, Scratch scratch) {
        DataTable table = DataTable.stream(file, scratch, name == null ? List.of() : List.of(name));
        column = name == null ? onlyChannel(table) : table.column(name);
        column.requireUnbroken();
        newestFirst = checkTimes(table);
        column.markerWarning().ifPresent(warnings::add);
    }

    /** Returns the column. */
    public DataColumn column() {
        return column;
    }

    /** Returns what was left out, and what is wrong with the times, of which only the order is used. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Gives the samples times a factor, in pieces from the earliest on. */
    public void forEachPiece(double factor, Consumer<double[]> pieces) {
        int size = column.size();
        for (int from = 0; from < size; from += PIECE) {
            Check.notInterrupted();
            int first = from;
            double[] piece = new double[Math.min(PIECE, size - from)];
            Arrays.setAll(piece, i -> factor * column.numberAt(newestFirst ? size - 1 - first - i : first + i));
            pieces.accept(piece);
        }
    }

    private static DataColumn onlyChannel(DataTable table) {
        List<DataColumn> channels = table.channels();
        if (channels.size() > 1) {
            channels = channels.stream()
                    .filter(column -> !column.isText() && !column.isEmpty() && !isIndex(column))
                    .toList();
        }
        if (channels.size() != 1) {
            throw table.error("name the column to count with --column; there are "
                    + Spelling.list(
                            table.columns().stream().map(DataColumn::name).toList()));
        }
        return channels.get(0);
    }

    /** Returns whether a column only numbers the rows, and is called so. */
    private static boolean isIndex(DataColumn column) {
        return column.key().matches("index|unnamed0|record")
                && IntStream.range(1, column.size())
                        .allMatch(row -> column.numberAt(row - 1) + 1 == column.numberAt(row));
    }

    /** Returns whether the newest row is first. */
    private boolean checkTimes(DataTable table) {
        try {
            Sampling sampling = Sampling.of(
                    table, table.time().isEmpty() ? OptionalDouble.of(1) : OptionalDouble.empty(), "no rate");
            sampling.warnings().stream()
                    .filter(warning -> !warning.code().matches("missing-marker|far-value|date-order|time-base-assumed"))
                    .forEach(warnings::add);
            return sampling.isNewestFirst();
        } catch (InputException e) {
            warnings.addAll(table.warnings());
            warnings.add(new Warning(
                    "time-unchecked",
                    "The rows were counted in the file's order, though its times cannot be used: "
                            + String.valueOf(e.getMessage()).replaceFirst("\\. If the clock.*", "")));
            return false;
        }
    }
}
