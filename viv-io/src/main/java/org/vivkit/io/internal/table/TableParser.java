package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.text.TextFile;

/** Reads every column of a text in one pass. A cell that is not a number is held against its column alone. */
final class TableParser {
    static final int MAX_CELLS = 50_000_000;

    private final Path file;
    private final Layout layout;
    private final Cells cells;
    private final Decimals decimals;
    private final int width;
    private final double[][] values;
    private final Map<Integer, InputException> faults = new HashMap<>();
    private final boolean[] faulty;
    private int[] lines = new int[0];
    private int rows;

    TableParser(Path file, String text) {
        this.file = file;
        layout = Layout.of(file, text);
        cells = new Cells(file, text, layout.delimiter());
        decimals = new Decimals(layout.delimiter() != ',');
        width = layout.headings().size();
        values = new double[width][0];
        faulty = new boolean[width];
    }

    DataTable parse() {
        if (layout.headerLine() > 0) {
            cells.nextFilledLine();
        }
        int filledRows = 0;
        while (cells.nextLine()) {
            if (cells.filled() > 0) {
                addRow();
                filledRows = rows;
            } else if (cells.count() >= width || (width == 1 && rows > 0)) {
                // This is how a row of missing samples is saved.
                addRow();
            }
        }
        if (filledRows == 0) {
            throw new InputException("table", file + ": the file has headings and no rows");
        }
        if (decimals.isAmbiguous() && layout.delimiter() != ';') {
            throw new InputException(
                    "table",
                    file + ": every comma in the numbers is followed by three digits, so it may be a"
                            + " decimal comma or part thousands; save the file with decimal points and "
                            + "no separator between thousands");
        }
        var columns = new ArrayList<DataColumn>();
        int[] rowLines = Arrays.copyOf(lines, filledRows);
        for (int i = 0; i < width; i++) {
            columns.add(new DataColumn(
                    file,
                    heading(i),
                    Arrays.copyOf(values[i], filledRows),
                    rowLines,
                    faults.get(i),
                    texts(file, cells.text, layout.delimiter(), i, rowLines)));
        }
        return new DataTable(file, columns);
    }

    /** Few columns are ever wanted as text, so it is cut out only when asked for. */
    private static Supplier<List<String>> texts(Path file, String text, char delimiter, int column, int[] lines) {
        return () -> {
            var cells = new Cells(file, text, delimiter);
            var texts = new ArrayList<String>();
            while (texts.size() < lines.length && cells.nextLine()) {
                if (cells.line() == lines[texts.size()]) {
                    texts.add(column < cells.count() ? cells.cell(column) : "");
                }
            }
            return texts;
        };
    }

    private void addRow() {
        if (cells.filled() > width || (cells.count() < width && cells.filled() > 0)) {
            throw cells.error(
                    "the row has " + cells.count() + (cells.count() == 1 ? " cell" : " cells") + " and the first has "
                            + width + "; every row needs the same columns, and a title or a note must start with #");
        }
        if (rows == lines.length) {
            grow();
        }
        for (int i = 0; i < width; i++) {
            double value = i < cells.count() ? decimals.parse(cells.text, cells.from(i), cells.to(i)) : Double.NaN;
            if (Double.isNaN(value) && i < cells.count() && !faulty[i]) {
                noteFault(i);
            }
            values[i][rows] = value;
        }
        lines[rows++] = cells.line();
    }

    private void noteFault(int column) {
        String cell = cells.cell(column);
        if (!Decimals.isMissing(cell)) {
            boolean marked = Decimals.isNumber(cell) && !cell.matches(".*[eE].*");
            String cause = marked
                    ? " does not have the file's decimal mark; use a point or a comma throughout"
                    : " is not a finite number";
            faulty[column] = true;
            faults.put(
                    column,
                    cells.error("column " + TextFile.quote(heading(column)) + ": " + TextFile.quote(cell) + cause));
        }
    }

    private String heading(int column) {
        String heading = layout.headings().get(column).strip();
        return heading.isEmpty() ? Integer.toString(column + 1) : heading;
    }

    private void grow() {
        int most = MAX_CELLS / width;
        if (rows == most) {
            throw cells.error("the table passes the limit of " + MAX_CELLS + " cells");
        }
        int capacity = Math.min(most, Math.max(64, 2 * rows));
        lines = Arrays.copyOf(lines, capacity);
        Arrays.setAll(values, i -> Arrays.copyOf(values[i], capacity));
    }
}
