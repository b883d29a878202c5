package org.vivkit.io.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.response.Profile;
import org.vivkit.io.internal.text.TextFile;

/** Columns for a CSV file. Numbers keep every digit, and text cannot turn into a spreadsheet's formula. */
public final class CsvTable {
    private final List<String> names = new ArrayList<>();
    private final List<IntFunction<String>> columns = new ArrayList<>();
    private int rows;

    /** Adds a column of numbers, which is not copied. An infinite life reads {@code inf}; NaN is refused. */
    public CsvTable column(String name, double[] values) {
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new IllegalStateException("the result " + name + " holds NaN");
        }
        return add(name, values.length, row -> number(values[row]));
    }

    /** Adds the values of a profile. */
    public CsvTable column(String name, Profile profile) {
        return column(name, profile.values());
    }

    /** Adds a number from each row. */
    public <T> CsvTable column(String name, List<T> rows, ToDoubleFunction<T> value) {
        return column(name, rows.stream().mapToDouble(value).toArray());
    }

    /** Adds a number from each row that has one, and leaves the other cells empty. */
    public <T> CsvTable optional(String name, List<T> rows, Function<T, OptionalDouble> value) {
        return add(
                name,
                rows.size(),
                row -> value.apply(rows.get(row)).stream()
                        .mapToObj(CsvTable::number)
                        .findAny()
                        .orElse(""));
    }

    /** Adds text from each row. */
    public <T> CsvTable text(String name, List<T> rows, Function<T, String> value) {
        return add(name, rows.size(), row -> inert(value.apply(rows.get(row))));
    }

    /** Writes the names, and then the rows. */
    public void write(Writer writer) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(writer);
        csv.writeRecord(names);
        String[] cells = new String[columns.size()];
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = columns.get(i).apply(row);
            }
            csv.writeRecord(cells);
        }
        csv.flush();
    }

    private CsvTable add(String name, int size, IntFunction<String> cell) {
        if (!columns.isEmpty() && size != rows) {
            throw new IllegalStateException("the column " + name + " has " + size + " rows, not " + rows);
        }
        rows = size;
        names.add(inert(name));
        columns.add(cell);
        return this;
    }

    private static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        return value == (int) value ? Integer.toString((int) value) : NumberOutput.toString(value, true);
    }

    /** A spreadsheet takes a cell that starts with an apostrophe as text. Some split at a semicolon or a tab too. */
    private static String inert(String text) {
        return TextFile.oneLine(text).replaceAll("(^|;)(?=[\\s\"]*[=+\\-@])", "$1'");
    }
}
