package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;

/** The columns of a measurement file, found by name. docs/command.md gives the layouts that it takes. */
public final class DataTable {
    private static final int MAX_MEGABYTES = 256;

    private final Path file;
    private final List<DataColumn> columns;

    DataTable(Path file, List<DataColumn> columns) {
        this.file = file;
        this.columns = List.copyOf(columns);
    }

    /** Reads a file, which has at least one row. */
    public static DataTable read(Path file) {
        return new TableParser(file, TextFile.read(file, MAX_MEGABYTES)).parse();
    }

    /** Returns the columns in the file's order. */
    public List<DataColumn> columns() {
        return columns;
    }

    /** Returns the columns but for that of time. */
    public List<DataColumn> channels() {
        return columns.stream().filter(column -> !isTime(column)).toList();
    }

    /** Returns the one column with this heading, or failing that with this name in any letter case. */
    public DataColumn column(String name) {
        return find(name)
                .orElseThrow(() -> error("there is no column " + TextFile.quote(name) + "; "
                        + Spelling.advice(
                                name, columns.stream().map(DataColumn::name).toList())));
    }

    /** Returns the same column, if the table has it. */
    public Optional<DataColumn> find(String name) {
        return single(name, column -> column.heading().equals(name))
                .or(() -> single(name, column -> column.name().equals(name)))
                .or(() -> single(
                        name,
                        column -> column.name().equalsIgnoreCase(name)
                                || column.heading().equalsIgnoreCase(name)));
    }

    /** Returns the column of time, if there is one. */
    public Optional<DataColumn> time() {
        return single("time", DataTable::isTime);
    }

    /** Returns an error about the whole file. */
    public InputException error(String cause) {
        return new InputException("table", file + ": " + cause);
    }

    /** A capital T is as likely to be tension or temperature. */
    private static boolean isTime(DataColumn column) {
        return column.name().matches("t|(?i:time|time_s|timestamp)");
    }

    private Optional<DataColumn> single(String name, Predicate<DataColumn> test) {
        List<DataColumn> found = columns.stream().filter(test).toList();
        if (found.size() > 1) {
            throw error(found.size() + " columns answer to " + TextFile.quote(name) + "; give each a name of its own");
        }
        return found.stream().findFirst();
    }
}
