package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;

/**
 * How a text lays out its table. The columns that hold values are found well into the text, the first row is the
 * first that fits them, and the headings are what stands above it.
 *
 * @param headings one for each column; empty ones if the text has none
 * @param header the lines that they come from, that of the names first
 * @param rows the first rows
 * @param labels the rows about the headings that are not used
 * @param notes the titles and comments above the first row
 * @param numbered whether the columns answer to their numbers, there being no sure headings
 * @param joinsDates whether a date and a time that spaces part are one cell
 */
record Layout(
        char delimiter,
        List<String> headings,
        List<Line> header,
        List<Line> rows,
        List<Line> labels,
        List<Line> notes,
        boolean numbered,
        boolean joinsDates,
        List<Warning> warnings) {
    static final int MAX_TITLE_LINES = 2000;

    private static final int ROWS = 120;
    private static final int BODY_ROWS = 9;

    static Layout of(Path file, String text, char delimiter) {
        List<Line> lines = Line.head(file, text, delimiter, ROWS);
        List<Line> rows = lines.stream().filter(line -> !line.comment()).toList();
        if (rows.isEmpty()) {
            throw new InputException("table", file + ": the file has no rows");
        }
        if (rows.stream().noneMatch(Line::hasValue)) {
            boolean words = rows.stream().allMatch(row -> row.cells().stream().anyMatch(Words::isWord));
            throw new InputException(
                    "table",
                    file
                            + (words && rows.size() < 3
                                    ? ": the file has headings and no rows"
                                    : ": no row holds a number, as far as line "
                                            + rows.get(rows.size() - 1).number()));
        }
        List<Line> valued = withoutFooter(rows).stream().filter(Line::hasValue).toList();
        // In a short file the settings above the headings could outnumber the rows.
        int end = rows.indexOf(valued.get(valued.size() - 1)) + 1;
        int start = end;
        while (start > 0 && rows.get(start - 1).hasValue()) {
            start--;
        }
        List<Line> body = end - start > 1 ? rows.subList(start, end) : valued;
        return new LayoutFinder(delimiter, lines, body.subList(Math.max(0, body.size() - BODY_ROWS), body.size()))
                .layout();
    }

    /** Leaves out the last lines if they start with words, under two rows that start with values and hold more. */
    private static List<Line> withoutFooter(List<Line> rows) {
        int end = rows.size();
        while (end > 2
                && rows.size() - end < Footer.MOST_LINES
                && !Words.isValue(rows.get(end - 1).cell(0))) {
            end--;
        }
        if (end < 2
                || !Words.isValue(rows.get(end - 1).cell(0))
                || !Words.isValue(rows.get(end - 2).cell(0))) {
            return rows;
        }
        Line last = rows.get(end - 1);
        boolean under = rows.subList(end, rows.size()).stream()
                .allMatch(line -> line.values() <= last.values() || Words.isSummary(line.cells()));
        return under ? rows.subList(0, end) : rows;
    }

    /** Returns the line of the names, or 0. */
    int headerLine() {
        return header.isEmpty() ? 0 : header.get(0).number();
    }

    /** Returns the line of the first row. */
    int firstLine() {
        return rows.get(0).number();
    }

    /** Returns the cells of the line of the names. */
    List<String> names() {
        return header.isEmpty() ? List.of() : header.get(0).cells();
    }

    /** Returns how many cells a row must have. It may lack a last one for remarks. */
    int needed() {
        String last = headings.get(headings.size() - 1);
        return headings.size() - (last.length() > 3 && Words.isRemarks(last) ? 1 : 0);
    }

    /** Returns whether a row is one of the lines above the table again, as where files were joined. */
    boolean repeats(List<String> row) {
        return header.stream().anyMatch(line -> line.cells().equals(row))
                || notes.stream().anyMatch(line -> line.cells().equals(row));
    }
}
