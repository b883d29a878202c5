package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.text.TextFile;

/** Makes a table of columns that are in memory, whose headings, times and markers are then read as any table's are. */
public final class TableBuilder {
    public static final int MAX_CELLS = DataTable.MAX_CELLS;
    public static final int MAX_COLUMNS = DataTable.MAX_COLUMNS;

    private static final String DECLARED = ", CF";

    private final Path file;
    private final int[] lines;
    private final List<String> headings = new ArrayList<>();
    private final List<Function<Heading, DataColumn>> columns = new ArrayList<>();

    /** Takes the number by which messages call each row. */
    public TableBuilder(Path file, int[] lines) {
        this.file = file;
        this.lines = lines;
    }

    /** Returns the heading of a name and a unit, which may be empty. */
    public static String heading(String name, String unit) {
        return TextFile.oneLine(unit.isEmpty() ? name : name + " [" + unit + "]");
    }

    /** Returns the heading of directions. Takes whether a standard name of CF says which way they point. */
    public static String directions(String name, String unit, boolean from, boolean declared) {
        return heading(name, unit + (from ? " from" : "") + (declared ? DECLARED : ""));
    }

    /** Returns whether a column of directions leaves no doubt which way they point. */
    public static boolean isDeclared(DataColumn directions) {
        return directions.unit().endsWith(DECLARED);
    }

    /** Returns a number as a cell would hold it. */
    public static String text(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }

    /** Adds a column with NaN for each gap, and keeps the array. Takes how to write a number. */
    public void numbers(String heading, double[] values, DoubleFunction<String> text) {
        InputException found = IntStream.range(0, values.length)
                .filter(row -> Double.isInfinite(values[row]))
                .mapToObj(row -> fault(heading, row, values[row] + " is not a finite number"))
                .findFirst()
                .orElse(null);
        Arrays.setAll(values, row -> Double.isInfinite(values[row]) ? Double.NaN : values[row]);
        headings.add(heading);
        columns.add(title -> new DataColumn(file, title, values, lines, found, count -> {
            var texts = new ArrayList<String>(count);
            for (int row = 0; row < count; row++) {
                boolean same = row > 0 && values[row] == values[row - 1];
                texts.add(same ? texts.get(row - 1) : Double.isNaN(values[row]) ? "" : text.apply(values[row]));
            }
            return texts;
        }));
    }

    /** Adds a column of words, by what gives those of a row. */
    public void texts(String heading, IntFunction<String> cell) {
        double[] none = new double[lines.length];
        Arrays.fill(none, Double.NaN);
        InputException fault = fault(heading, 0, TextFile.quote(cell.apply(0)) + " is a text, not a number");
        headings.add(heading);
        columns.add(title -> new DataColumn(
                file,
                title,
                none,
                lines,
                fault,
                count -> IntStream.range(0, count).mapToObj(cell).toList()));
    }

    /** Returns the table. */
    public DataTable build(List<Warning> warnings) {
        List<Heading> titles = Heading.of(headings);
        return new DataTable(
                file,
                IntStream.range(0, titles.size())
                        .mapToObj(i -> columns.get(i).apply(titles.get(i)))
                        .toList(),
                true,
                new int[0],
                warnings);
    }

    private InputException fault(String heading, int row, String cause) {
        return new InputException(
                "table", file + ":" + lines[row] + ": column " + TextFile.quote(heading) + ": " + cause);
    }
}
