package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A line near the start of a text, split into cells. A comment is without its mark. */
record Line(int number, boolean comment, int count, List<String> cells, String text) {
    private static final int MOST_CELLS = 100_000;

    /** Returns the lines that hold anything, as far as a number of rows past the first with a value. */
    static List<Line> head(Path file, String text, char delimiter, int rows) {
        var cells = new Cells(file, text, delimiter);
        var lines = new ArrayList<Line>();
        int left = rows;
        int total = 0;
        while (left > 0 && (total < MOST_CELLS || left == rows) && cells.nextAnyLine()) {
            List<String> row = cells.toList();
            if (!row.isEmpty()) {
                lines.add(new Line(
                        cells.line(),
                        cells.isComment(),
                        cells.count(),
                        row,
                        delimiter == Cells.SPACES ? cells.start(MOST_CELLS).replaceFirst("^\\s*+[#%/]*+", "") : ""));
                left -= !cells.isComment() && row.stream().anyMatch(Words::isValue) ? 1 : 0;
                total += row.size();
            }
            if (left == rows && (lines.size() > Layout.MAX_TITLE_LINES || total > 2 * MOST_CELLS)) {
                break;
            }
        }
        return lines;
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the cells of an aligned line if only wide gaps part them, as in "Acc X [g]   Acc Y [g]". */
    List<String> spaced() {
        return List.of(text.strip().split("\\s{2,}+|\t", -1));
    }

    long values() {
        return cells.stream().filter(Words::isValue).count();
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean hasValue() {
        return !comment && cells.stream().anyMatch(Words::isValue);
    }
}
