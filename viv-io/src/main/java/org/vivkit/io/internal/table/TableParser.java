package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.text.TextFile;

/** Reads every column of a text in one pass. A cell that is not a number is held against its column alone. */
final class TableParser {
    private static final int MOST_FOOTER_LINES = 12;

    private final Path file;
    private final boolean sheet;
    private final Layout layout;
    private final List<Heading> headings;
    private final Cells cells;
    private final Decimals[] decimals;
    private final int width;
    private final double[][] values;
    private final @Nullable InputException[] faults;
    private final int[] lines;
    private final List<Integer> blanks = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private int rows;
    private int shortRows;
    private int commentedRows;

    /** The text of a sheet has tabs between its cells, and none after the last of a row. */
    TableParser(Path file, String text, boolean sheet) {
        this.file = file;
        this.sheet = sheet;
        layout = Layout.of(file, text, sheet ? '\t' : Delimiter.of(file, text));
        headings = Heading.of(layout.headings());
        width = headings.size();
        cells = cells(file, text, layout);
        decimals = new Decimals[width];
        // Where commas part the columns, one in quotes may be in a label, and says nothing of the other columns.
        Arrays.setAll(decimals, i -> i == 0 || layout.delimiter() == ',' ? new Decimals() : decimals[0]);
        long most = 2L - layout.firstLine();
        for (int at = text.indexOf('\n'); at >= 0 && at < text.length() - 1; at = text.indexOf('\n', at + 1)) {
            most++;
        }
        DataTable.requireRoom(file, most * width, text.length() + 4 * most);
        lines = new int[(int) most];
        values = new double[width][(int) most];
        faults = new InputException[width];
    }

    private static Cells cells(Path file, String text, Layout layout) {
        var cells = new Cells(file, text, layout.delimiter());
        cells.joinDates(layout.joinsDates());
        return cells;
    }

    private void readRows() {
        int end = footer();
        while (cells.nextAnyLine() && cells.offset() < end) {
            if (cells.isComment() && cells.line() > layout.headerLine()) {
                noteComment();
            }
            if (cells.isComment() || cells.line() < layout.firstLine()) {
                continue;
            }
            if (cells.filled() > 0) {
                addRow();
            } else if (sheet || cells.count() >= width || width == 1) {
                blanks.add(rows);
            }
        }
    }

    DataTable parse() {
        readRows();
        if (rows == 0) {
            throw new InputException("table", file + ": the file has headings and no rows");
        }
        if (Arrays.stream(decimals).anyMatch(Decimals::isAmbiguous) && layout.delimiter() != ';') {
            throw new InputException(
                    "table",
                    file + ": every comma in the numbers is followed by three digits, so it may be a"
                            + " decimal comma or part thousands; save the file with decimal points and "
                            + "no separator between thousands");
        }
        // A blank line after every row is double spacing.
        int[] inner =
                blanks.stream().mapToInt(row -> row).filter(row -> row < rows).toArray();
        boolean doubled =
                rows > 3 && Arrays.equals(inner, IntStream.range(1, rows).toArray());
        return new DataTable(file, columns(), layout.numbered(), doubled ? new int[0] : inner, warnings);
    }

    private List<DataColumn> columns() {
        var columns = new ArrayList<DataColumn>();
        int[] rowLines = Arrays.copyOf(lines, rows);
        for (int i = 0; i < width; i++) {
            double[] numbers = rows == lines.length ? values[i] : Arrays.copyOf(values[i], rows);
            values[i] = numbers;
            if (layout.headerLine() > 0
                    && layout.headings().get(i).isEmpty()
                    && faults[i] == null
                    && Arrays.stream(numbers).allMatch(Double::isNaN)) {
                // The margin beside a table.
                continue;
            }
            columns.add(new DataColumn(
                    file, headings.get(i), numbers, rowLines, faults[i], texts(file, cells.text, layout, i, rowLines)));
        }
        if (columns.isEmpty()) {
            throw DataTable.error(file, "no column holds a value");
        }
        return columns;
    }

    /** A row whose name starts with # would be lost without a word. */
    private void noteComment() {
        if (layout.headerLine() > 0
                && width > 1
                && cells.count() == width
                && 2 * cells.toList().stream().filter(Decimals::isNumber).count() >= width
                && commentedRows++ == 0) {
            warnings.add(new Warning(
                    "commented-row",
                    "Line " + cells.line() + " of " + file.getFileName()
                            + " looks like a row, but starts as a comment does and is left out."));
        }
    }

    /** Returns where the totals and notes under the table begin. */
    private int footer() {
        String text = cells.text;
        int end = text.length();
        int at = end;
        for (int i = 0; i < MOST_FOOTER_LINES && at > 0 && width > 1; i++) {
            int start = text.lastIndexOf('\n', at - 1) + 1;
            var line = new Cells(file, text.substring(start, Math.min(at, start + 2000)), layout.delimiter());
            List<String> row = line.nextAnyLine() && !line.isComment() ? line.toList() : List.of();
            if (!row.isEmpty() && !isFooter(row)) {
                break;
            }
            if (!Words.isRule(row)) {
                warnings.add(
                        0,
                        new Warning(
                                "footer-left-out",
                                "The line " + TextFile.quote(String.join(" ", row)) + " under the table of "
                                        + file.getFileName() + " is taken for a total or a note, and left out."));
            }
            end = start;
            at = start - 1;
        }
        return end;
    }

    private boolean isFooter(List<String> row) {
        boolean prose = layout.delimiter() == Cells.SPACES ? row.stream().noneMatch(Words::isValue) : row.size() == 1;
        return Words.isSummary(row) || Words.isRule(row) || (prose && Words.isWord(row.get(0)));
    }

    /** Few columns are ever wanted as text, so it is cut out only when asked for. */
    private static IntFunction<List<String>> texts(Path file, String text, Layout layout, int column, int[] lines) {
        return count -> {
            Cells cells = cells(file, text, layout);
            var texts = new ArrayList<String>();
            while (texts.size() < count && cells.nextLine()) {
                if (cells.line() == lines[texts.size()]) {
                    texts.add(column < cells.count() ? cells.cell(column) : "");
                }
            }
            return texts;
        };
    }

    private void addRow() {
        int count = Math.min(width, cells.count());
        if (cells.filled() > width || (count < width && !sheet && !endsEarly())) {
            throw cells.error("the row has " + cells.count() + (cells.count() == 1 ? " cell" : " cells") + " and the "
                    + "first has " + width
                    + "; every row needs the same columns, and a note among them must start with #");
        }
        if (cells.isUnclosed()) {
            throw cells.error("a quote is opened and not closed on this line");
        }
        for (int i = 0; i < count; i++) {
            double value = decimals[i].parse(cells.text, cells.from(i), cells.to(i));
            if (Double.isNaN(value) && faults[i] == null) {
                noteFault(i);
            }
            values[i][rows] = value;
        }
        for (int i = count; i < width; i++) {
            values[i][rows] = Double.NaN;
        }
        lines[rows++] = cells.line();
    }

    /** An aligned row may stop short if its last cell stands under its own heading: then no other has moved. */
    private boolean endsEarly() {
        if (layout.delimiter() != Cells.SPACES || layout.headerLine() == 0 || !cells.linesUpWith(layout.headerLine())) {
            return false;
        }
        if (shortRows++ == 0) {
            warnings.add(new Warning(
                    "short-rows",
                    "Rows of " + file.getFileName() + " stop short of its " + width + " columns, the first on line "
                            + cells.line() + ". The cells that they lack count as missing."));
        }
        return true;
    }

    private void noteFault(int column) {
        String cell = cells.cell(column);
        if (!Decimals.isMissing(cell)) {
            boolean marked = Decimals.isNumber(cell) && !cell.matches(".*[eEdD]\\+?\\d{3,}");
            String cause = marked
                    ? " does not have the file's decimal mark; use a point or a comma throughout"
                    : " is not a finite number";
            faults[column] = cells.error(
                    "column " + TextFile.quote(headings.get(column).text()) + ": " + TextFile.quote(cell) + cause);
        }
    }
}
