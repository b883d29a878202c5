package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.Memory;
import org.vivkit.io.internal.text.TextFile;

/**
 * Reads every column of a text in one pass, whether it comes whole or in blocks. A cell that is not a number is held
 * against its column alone.
 */
final class TableParser {
    private static final int MOST_COMMENTS = 200;
    private static final Pattern REMARK = Pattern.compile("(\\S{1,40})\\s++((?:#|//|!).*)");

    private final Path file;
    private final Iterable<String> blocks;
    private final boolean sheet;
    private final Layout layout;
    private final List<Heading> headings;
    private final Cells cells;
    private final Cells header;
    private final Thousands thousands;
    private final int width;
    private final Filling[] columns;
    private final double[] plainRow;
    private final Runs lines = new Runs();
    private final Runs blanks = new Runs();
    private final Clutter clutter = new Clutter();
    private final List<Warning> warnings;
    private int shortRows;
    private int commentedRows;
    private int comments;

    /** A column as it is read. */
    private static final class Filling {
        final Decimals decimals;
        final Markers markers = new Markers();

        @Nullable
        Numbers values;

        @Nullable
        InputException fault;

        Filling(Decimals decimals) {
            this.decimals = decimals;
        }

        void add(double value) {
            markers.add(value);
            if (values != null) {
                values.add(value);
            }
        }
    }

    private TableParser(Path file, String head, Iterable<String> blocks, boolean sheet, List<Warning> warnings) {
        this.file = file;
        this.blocks = blocks;
        this.sheet = sheet;
        this.warnings = new ArrayList<>(warnings);
        layout = Layout.of(file, head, sheet ? '\t' : Delimiter.of(file, head));
        layout.labels().forEach(line -> clutter.add(Clutter.Kind.LABEL, line.number(), line.cells()));
        this.warnings.addAll(layout.warnings());
        headings = Notes.apply(Heading.of(layout.headings()), layout.notes(), clutter, this.warnings::add);
        width = headings.size();
        cells = cells(file, blocks, layout);
        header = new Cells(file, head, layout.delimiter());
        while (header.line() < layout.headerLine()) {
            header.nextAnyLine();
        }
        thousands = new Thousands(file, layout, sheet);
        plainRow = new double[width];
        columns = new Filling[width];
        Arrays.setAll(columns, i -> new Filling(thousands.reader(i, headings.get(i))));
    }

    /** Reads a whole text into the heap. That of a sheet has tabs between its cells, and none after a row's last. */
    static DataTable read(Path file, String text, boolean sheet, List<Warning> warnings) {
        var parser = new TableParser(file, text, List.of(text), sheet, warnings);
        long most = 2L - parser.layout.firstLine();
        for (int at = text.indexOf('\n'); at >= 0 && at < text.length() - 1; at = text.indexOf('\n', at + 1)) {
            most++;
        }
        DataTable.requireRoom(file, most * parser.width, text.length());
        for (Filling column : parser.columns) {
            column.values = new Numbers(null, (int) most);
        }
        return parser.parse();
    }

    /** Reads a text in blocks. Only the columns of time, and those that some names may stand for, keep their values. */
    static DataTable stream(Path file, String head, Iterable<String> blocks, Scratch scratch, List<String> names) {
        var parser = new TableParser(file, head, blocks, false, List.of());
        IntPredicate wanted = i -> names.isEmpty()
                || i == 0
                || TimeColumns.mayBe(parser.headings.get(i))
                || names.stream()
                        .anyMatch(name -> name.equals(Integer.toString(i + 1))
                                || Heading.key(parser.headings.get(i).text()).contains(Heading.key(name))
                                || Heading.key(name)
                                        .contains(parser.headings.get(i).key()));
        int[] kept = IntStream.range(0, parser.width).filter(wanted).toArray();
        Memory.require(file, 2L * Double.BYTES * Scratch.PAGE * kept.length);
        Arrays.stream(kept).forEach(i -> parser.columns[i].values = new Numbers(scratch, 0));
        return parser.parse();
    }

    private static Cells cells(Path file, Iterable<String> blocks, Layout layout) {
        var cells = new Cells(file, blocks.iterator(), layout.delimiter());
        cells.joinDates(layout.joinsDates());
        return cells;
    }

    private void readRows() {
        Footer footer = null;
        while (cells.advance()) {
            if (footer == null && cells.isInLastBlock()) {
                footer = Footer.of(file, cells.text(), layout);
            }
            if (cells.isComment()) {
                cells.split();
                noteComment();
            } else if (cells.line() >= layout.firstLine() && (footer == null || cells.offset() < footer.start())) {
                readLine();
            }
        }
        if (footer != null) {
            warnings.addAll(footer.warnings());
        }
    }

    /** Reads a row of plain numbers, as nearly all are, without splitting it first. Returns whether it is one. */
    private boolean readPlainRow() {
        String text = cells.text();
        char delimiter = layout.delimiter();
        int at = cells.offset();
        int end = cells.end();
        for (int i = 0; i < width; i++) {
            while (at < end && text.charAt(at) == ' ') {
                at++;
            }
            if (at >= end) {
                return false;
            }
            Decimals decimals = columns[i].decimals;
            plainRow[i] = decimals.plain(text, at, end, delimiter);
            if (Double.isNaN(plainRow[i])) {
                return false;
            }
            at = decimals.end() + 1;
        }
        return at >= end;
    }

    private void readLine() {
        if (columns[0].fault == null && !layout.joinsDates() && readPlainRow()) {
            for (int i = 0; i < width; i++) {
                columns[i].add(plainRow[i]);
            }
            countRow();
            return;
        }
        cells.split();
        int filled = cells.filled();
        if (filled > 0 && isLabel(filled)) {
            clutter.add(Clutter.Kind.LABEL, cells.line(), cells.toList());
        } else if (filled > width ? keepsCellsBesideNote() : filled > 0) {
            addRow();
        } else if (sheet || cells.count() >= width || width == 1) {
            blanks.add(lines.size());
        }
    }

    /** Returns whether a line among the rows is a rule, a lone remark, a subtotal or the headings again. */
    private boolean isLabel(int filled) {
        if (cells.startsAsNumber()) {
            return false;
        }
        List<String> row = cells.toList();
        boolean remark = layout.delimiter() == Cells.SPACES
                ? filled != width && row.stream().allMatch(Words::isWord)
                : filled == 1 && Words.isWord(row.get(0));
        return (width > 1 && (remark || Words.isRule(row) || Words.isTotal(row, width))) || layout.repeats(row);
    }

    /** Leaves out a note to the right of the table, and returns whether the row has cells of its own. */
    private boolean keepsCellsBesideNote() {
        List<String> row = cells.toList();
        String next = row.get(width);
        // A number split at its comma pushes words out of the last column.
        boolean pushed = !sheet && columns[width - 1].fault != null && Decimals.isNumber(row.get(width - 1));
        if (!next.isEmpty() && (pushed || !Words.isWord(next) || Dimension.isUnit(next))) {
            throw wrongCount();
        }
        clutter.add(Clutter.Kind.SIDE, cells.line(), row.subList(width, row.size()));
        return row.stream().limit(width).anyMatch(cell -> !cell.isEmpty());
    }

    private DataTable parse() {
        readRows();
        int rows = lines.size();
        if (rows == 0) {
            throw new InputException("table", file + ": the file has headings and no rows");
        }
        for (int i = 0; i < width; i++) {
            thousands.verdict(columns[i].decimals, headings.get(i)).ifPresent(warnings::add);
        }
        warnings.addAll(clutter.warnings(file));
        int inner = (int) IntStream.range(0, blanks.size())
                .filter(i -> blanks.get(i) < rows)
                .count();
        // A blank line after every row is double spacing.
        boolean doubled =
                rows > 3 && inner == rows - 1 && IntStream.range(0, inner).allMatch(i -> blanks.get(i) == i + 1);
        List<DataColumn> found = CellUnits.apply(columns(), warnings::add);
        return new DataTable(
                file,
                found,
                layout.numbered(),
                IntStream.range(0, doubled ? 0 : inner).map(blanks::get).toArray(),
                warnings);
    }

    private List<DataColumn> columns() {
        var found = new ArrayList<DataColumn>();
        for (int i = 0; i < width; i++) {
            Filling column = columns[i];
            boolean margin = layout.headerLine() > 0
                    && layout.headings().get(i).isEmpty()
                    && column.fault == null
                    && column.markers.count() == 0;
            if (!margin) {
                found.add(new DataColumn(
                        file,
                        headings.get(i),
                        column.values,
                        column.markers,
                        lines,
                        column.fault,
                        texts(file, blocks, layout, i, lines)));
            }
        }
        if (found.isEmpty()) {
            throw DataTable.error(file, "no column holds a value");
        }
        return found;
    }

    /** A row whose name starts with # would be lost without a word, and so would a unit in a closing comment. */
    private void noteComment() {
        if (cells.line() <= layout.headerLine() || comments++ > MOST_COMMENTS) {
            return;
        }
        List<String> row = cells.toList();
        if (layout.headerLine() > 0
                && width > 1
                && cells.count() == width
                && 2 * row.stream().filter(Decimals::isNumber).count() >= width
                && commentedRows++ == 0) {
            warnings.add(new Warning(
                    "commented-row",
                    "Line " + cells.line() + " of " + file.getFileName()
                            + " looks like a row, but starts as a comment does and is left out."));
        } else if (cells.line() > layout.firstLine() && Notes.matters(String.join(" ", row), headings)) {
            clutter.add(Clutter.Kind.NOTE, cells.line(), row);
        }
    }

    /** Few columns are ever wanted as text, so it is cut out only when asked for. */
    private static Iterable<String> texts(Path file, Iterable<String> blocks, Layout layout, int column, Runs lines) {
        return () -> new Iterator<>() {
            private final Cells cells = cells(file, blocks, layout).upTo(column);
            private int row;

            @Override
            public boolean hasNext() {
                return row < lines.size();
            }

            @Override
            public String next() {
                for (int line = lines.get(row++); cells.line() < line; ) {
                    if (!cells.nextLine()) {
                        throw DataTable.error(file, "the file changed while it was read");
                    }
                }
                return column < cells.count() ? cells.cell(column) : "";
            }
        };
    }

    private void addRow() {
        int count = Math.min(width, cells.count());
        if (count < width && !sheet && count < layout.needed() && !endsEarly()) {
            throw wrongCount();
        }
        if (cells.isUnclosed()) {
            throw cells.error("a quote is opened and not closed on this line");
        }
        String text = cells.text();
        for (int i = 0; i < count; i++) {
            Filling column = columns[i];
            double value = column.decimals.parse(text, cells.from(i), cells.to(i));
            column.add(Double.isNaN(value) && column.fault == null ? unread(i) : value);
        }
        for (int i = count; i < width; i++) {
            columns[i].add(Double.NaN);
        }
        countRow();
    }

    private void countRow() {
        lines.add(cells.line());
        if (lines.size() % Scratch.PAGE == 0) {
            Check.notInterrupted();
        }
        if (lines.size() > DataTable.MAX_ROWS) {
            throw cells.error("the table passes the limit of " + DataTable.MAX_ROWS + " rows");
        }
    }

    private InputException wrongCount() {
        return cells.error("the row has " + cells.count() + (cells.count() == 1 ? " cell" : " cells")
                + " and the first has " + width
                + "; every row needs the same columns, and a note among them must start with #");
    }

    /** An aligned row may stop short if its last cell stands under its own heading: then no other has moved. */
    private boolean endsEarly() {
        if (layout.delimiter() != Cells.SPACES || layout.headerLine() == 0 || !cells.linesUpWith(header)) {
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

    /** Returns the number before a remark in a cell, or NaN for a gap or a fault. */
    private double unread(int column) {
        String cell = cells.cell(column);
        if (Decimals.isMissing(cell)) {
            return Double.NaN;
        }
        Matcher remark = REMARK.matcher(cell);
        double value = remark.matches() ? columns[column].decimals.parse(cell, 0, remark.end(1)) : Double.NaN;
        if (!Double.isNaN(value)) {
            clutter.add(Clutter.Kind.SIDE, cells.line(), List.of(remark.group(2)));
            return value;
        }
        boolean marked = Decimals.isNumber(cell) && !cell.matches(".*[eEdD]\\+?\\d{3,}");
        String cause = marked
                ? " does not have the file's decimal mark; use a point or a comma throughout"
                : " is not a finite number";
        columns[column].fault = cells.error(
                "column " + TextFile.quote(headings.get(column).text()) + ": " + TextFile.quote(cell) + cause);
        return Double.NaN;
    }
}
