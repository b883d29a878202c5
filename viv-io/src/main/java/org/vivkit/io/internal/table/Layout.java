package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;

/**
 * How a text lays out its table. The columns that hold values are found well into the text, the first row is the
 * first that fits them, and the headings are what stands above it.
 *
 * @param headings one for each column; empty ones if the text has none
 * @param headerLine the line of the headings, or 0
 * @param firstLine the line of the first row
 * @param numbered whether the columns answer to their numbers, there being no sure headings
 * @param joinsDates whether a date and a time that spaces part are one cell
 */
record Layout(
        char delimiter, List<String> headings, int headerLine, int firstLine, boolean numbered, boolean joinsDates) {
    static final int MAX_TITLE_LINES = 2000;

    private static final int ROWS = 120;
    private static final int BODY_ROWS = 9;

    static Layout of(Path file, String text, char delimiter) {
        List<Line> lines = Line.head(file, text, delimiter, ROWS);
        List<Line> rows = lines.stream().filter(line -> !line.comment()).toList();
        if (rows.isEmpty()) {
            throw new InputException("table", file + ": the file has no rows");
        }
        List<Line> valued = rows.stream().filter(Line::hasValue).toList();
        if (valued.isEmpty()) {
            boolean words = rows.stream().allMatch(row -> row.cells().stream().anyMatch(Words::isWord));
            throw new InputException(
                    "table",
                    file
                            + (words && rows.size() < 3
                                    ? ": the file has headings and no rows"
                                    : ": no row holds a number, as far as line "
                                            + rows.get(rows.size() - 1).number()));
        }
        // In a short file the settings above the headings could outnumber the rows.
        int end = rows.indexOf(valued.get(valued.size() - 1)) + 1;
        int start = end;
        while (start > 0 && rows.get(start - 1).hasValue()) {
            start--;
        }
        List<Line> body = end - start > 1 ? rows.subList(start, end) : valued;
        return new Finder(delimiter, lines, body.subList(Math.max(0, body.size() - BODY_ROWS), body.size())).layout();
    }

    /** Works up from the first row through the lines above it. */
    private static final class Finder {
        private final char delimiter;
        private final List<Line> lines;
        private final int[] valueColumns;
        private final int width;
        private int first;
        private List<String> units = List.of();

        Finder(char delimiter, List<Line> lines, List<Line> body) {
            this.delimiter = delimiter;
            this.lines = lines;
            width = body.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
            // The last rows count most, for in a short file the first are titles.
            List<Line> last = body.subList(body.size() / 2, body.size());
            int[] columns = IntStream.range(0, width)
                    .filter(i -> last.stream().anyMatch(row -> Words.isValue(row.cell(i))))
                    .toArray();
            int[] wordless = Arrays.stream(columns)
                    .filter(i ->
                            last.stream().noneMatch(row -> Words.isWord(row.cell(i)) && !Words.isSummary(row.cells())))
                    .toArray();
            valueColumns = wordless.length > 0 ? wordless : columns;
            // Nor is a date above a column of numbers its first row.
            boolean dated = Timestamps.isOne(last.get(0).cell(valueColumns[0]));
            while (!(isSolid(lines.get(first))
                            && (dated || !Timestamps.isOne(lines.get(first).cell(valueColumns[0]))))
                    && lines.get(first).number() < last.get(0).number()) {
                first++;
            }
        }

        private boolean isSolid(Line line) {
            long values = Arrays.stream(valueColumns)
                    .filter(i -> Words.isValue(line.cell(i)))
                    .count();
            return !line.comment()
                    && 2 * values > valueColumns.length
                    && !Words.isWord(line.cell(valueColumns[0]))
                    && !(Words.isUnitRow(line.cells()) && !line.cell(0).equals("1"));
        }

        Layout layout() {
            Line commented = null;
            for (int i = first - 1; i >= 0; i--) {
                Line line = lines.get(i);
                if (Words.isRule(line.cells()) || line.cells().stream().allMatch(cell -> cell.matches("-*"))) {
                    continue;
                }
                if (units.isEmpty() && isUnits(i)) {
                    units = line.cells();
                } else if (line.comment()) {
                    commented = commented == null && fits(line) ? line : commented;
                } else if (isRow(i)) {
                    first = i;
                } else if (isTitle(line)) {
                    break;
                } else {
                    return headed(line, false);
                }
            }
            return commented != null ? headed(commented, true) : bare();
        }

        /** A row with gaps has no word among its values, and a damaged one has the true headings above it. */
        private boolean isRow(int index) {
            Line line = lines.get(index);
            if (!units.isEmpty()) {
                return false;
            }
            if (Arrays.stream(valueColumns).noneMatch(i -> Words.isWord(line.cell(i)))) {
                return line.hasValue() || line.cells().stream().noneMatch(Words::isWord);
            }
            if (width == 1) {
                return Words.endsInNumber(line.cell(0)) && hasHeadingsAbove(index);
            }
            long words = Arrays.stream(valueColumns)
                    .filter(i -> Words.isWord(line.cell(i)))
                    .count();
            return line.cells().stream().anyMatch(Decimals::isNumber)
                    && (!Words.isWord(line.cell(valueColumns[0])) || (words < width && hasHeadingsAbove(index)));
        }

        private boolean hasHeadingsAbove(int index) {
            for (int i = index - 1; i >= 0; i--) {
                Line line = lines.get(i);
                if (!line.comment() && fits(line) && line.cells().stream().allMatch(Words::isWord)) {
                    return true;
                }
            }
            return false;
        }

        private boolean isTitle(Line line) {
            return line.cells().size() == 1 && width > 1 && delimiter != Cells.SPACES;
        }

        private boolean isUnits(int index) {
            Line line = lines.get(index);
            if (index == 0 || !Words.isUnitRow(line.cells())) {
                return false;
            }
            Line above = lines.get(index - 1);
            int names = headings(above).size();
            return above.cells().stream().anyMatch(Words::isWord)
                    && (above.comment() ? fits(above) : names >= width - 1)
                    && line.cells().size() <= names;
        }

        /** A comment gives the headings if it has as many words as there are columns, or a row of units. */
        private boolean fits(Line line) {
            List<String> names = headings(line);
            boolean wider = names.size() > width
                    && lines.stream()
                            .anyMatch(next -> next.number() == line.number() + 1 && Words.isUnitRow(next.cells()));
            return (names.size() == width || wider) && names.stream().noneMatch(Decimals::isNumber);
        }

        private Layout headed(Line header, boolean unsure) {
            var names = new ArrayList<>(headings(header));
            boolean joins = names.size() == width - 1 && hasPartedDate();
            // In aligned columns a blank unit leaves no trace, so the others could not be placed.
            boolean placed = delimiter != Cells.SPACES || units.isEmpty() || units.size() == names.size();
            for (int i = 0; i < units.size() && i < names.size(); i++) {
                String unit = placed ? units.get(i).replaceAll("^[\\[(](.*)[\\])]$", "$1") : "unit unclear";
                if (!unit.isEmpty() && !names.get(i).matches(".*[\\])]")) {
                    names.set(i, (names.get(i).isEmpty() ? Integer.toString(i + 1) : names.get(i)) + " [" + unit + "]");
                }
            }
            while (delimiter != Cells.SPACES && names.size() < Math.min(width, header.count())) {
                names.add("");
            }
            return new Layout(
                    delimiter, names, header.number(), lines.get(first).number(), unsure, joins);
        }

        private Layout bare() {
            Line line = lines.get(first);
            boolean joins = hasPartedDate();
            int count = Math.max(line.cells().size(), Math.min(width, line.count())) - (joins ? 1 : 0);
            return new Layout(delimiter, Collections.nCopies(count, ""), 0, line.number(), true, joins);
        }

        private boolean hasPartedDate() {
            Line line = lines.get(first);
            return delimiter == Cells.SPACES
                    && !line.cell(1).isEmpty()
                    && Timestamps.isOne(line.cell(0) + " " + line.cell(1));
        }

        /** Joins "time" and "[s]", which spaces have parted. */
        private List<String> headings(Line line) {
            if (delimiter != Cells.SPACES) {
                return line.cells();
            }
            var headings = new ArrayList<String>();
            for (String word : line.cells()) {
                String before = headings.isEmpty() ? "" : headings.get(headings.size() - 1);
                boolean unit = before.matches(".*[\\[(][^\\])]*") || (!before.isEmpty() && word.matches("[\\[(].*"));
                headings.add(unit ? headings.remove(headings.size() - 1) + " " + word : word);
            }
            return headings.size() > width && line.spaced().size() == width ? line.spaced() : headings;
        }
    }
}
