package org.vivkit.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.text.TextFile;

/** Finds a {@link Layout}, working up from the first row through the lines above it. */
final class LayoutFinder {
    /** The most lines between the names and the first row, or between the names and their units above. */
    private static final int REACH = 12;

    private final char delimiter;
    private final List<Line> lines;
    private final int[] valueColumns;
    private final int widest;

    /** The columns but for notes beside them. */
    private final int width;

    private final List<Line> header = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private int first;
    private int unitRow = -1;

    LayoutFinder(char delimiter, List<Line> lines, List<Line> body) {
        this.delimiter = delimiter;
        this.lines = lines;
        widest = body.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        width = width(body, widest);
        // The last rows count most, for in a short file the first are titles.
        List<Line> last = body.subList(body.size() / 2, body.size());
        int[] columns = IntStream.range(0, widest)
                .filter(i -> last.stream().anyMatch(row -> Words.isValue(row.cell(i))))
                .toArray();
        int[] wordless = Arrays.stream(columns)
                .filter(i -> i < width
                        && last.stream().noneMatch(row -> Words.isWord(row.cell(i)) && !Words.isSummary(row.cells())))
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

    /** A column at the right that few rows fill is a note if it has no values, or stands past an empty one. */
    private static int width(List<Line> body, int widest) {
        int width = 0;
        boolean parted = false;
        for (int i = 0; i < widest; i++) {
            int column = i;
            long filled =
                    body.stream().filter(row -> !row.cell(column).isEmpty()).count();
            parted |= filled == 0 && width > 0;
            if (2 * filled >= body.size()
                    || (!parted && body.stream().anyMatch(row -> Words.isValue(row.cell(column))))) {
                width = i + 1;
            }
        }
        return width == 0 ? widest : width;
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
        int commented = -1;
        for (int i = first - 1; i >= 0; i--) {
            Line line = lines.get(i);
            if (isRule(line)) {
                continue;
            }
            if (unitRow < 0 && isUnits(i)) {
                unitRow = i;
            } else if (line.comment()) {
                commented = commented < 0 && fits(line) && !isOfUnits(line) ? i : commented;
            } else if (isRow(i)) {
                first = i;
            } else if (!isTitle(line)) {
                return headed(names(i), false);
            } else if (!hasHeadingsAbove(i, 3)) {
                break;
            }
        }
        return commented >= 0 ? headed(commented, true) : bare();
    }

    private static boolean isRule(Line line) {
        return Words.isRule(line.cells()) || line.cells().stream().allMatch(cell -> cell.matches(":?-*:?"));
    }

    private boolean isOfUnits(Line line) {
        return lines.indexOf(line) > 0
                && !Header.units(line.cells(), width).isEmpty()
                && fits(lines.get(lines.indexOf(line) - 1));
    }

    /** Of the rows of words that follow each other, the names are in that which looks most like them. */
    private int names(int lowest) {
        int best = lowest;
        for (int i = lowest - 1; i >= Math.max(0, lowest - REACH) && isWide(i); i--) {
            if (Header.score(headings(lines.get(i))) > Header.score(headings(lines.get(best)))
                    && !lines.get(i).hasValue()
                    && headings(lines.get(i)).size() >= width
                    && !(i + 1 == best
                            && lines.get(i).cells().contains("")
                            && !Words.isUnitRow(lines.get(best).cells()))) {
                best = i;
            }
        }
        return best;
    }

    /** Returns whether a line has cells across the table, and no empty line under it. */
    private boolean isWide(int index) {
        Line line = lines.get(index);
        int size = headings(line).size();
        return !line.comment()
                && width > 1
                && line.number() + 1 == lines.get(index + 1).number()
                && (delimiter == Cells.SPACES
                        ? size == width
                        : size > 1
                                && 2 * size > width
                                && size <= Math.max(widest, lines.get(index + 1).count()))
                && !line.cell(0).startsWith("TOA");
    }

    /** A row with gaps has no word among its values, and a damaged one has the true headings above it. */
    private boolean isRow(int index) {
        Line line = lines.get(index);
        if (unitRow >= 0) {
            return false;
        }
        if (Arrays.stream(valueColumns).noneMatch(i -> Words.isWord(line.cell(i)))) {
            return line.hasValue() || line.cells().stream().noneMatch(Words::isWord);
        }
        if (width == 1) {
            return Words.endsInNumber(line.cell(0)) && hasHeadingsAbove(index, index);
        }
        long words = Arrays.stream(valueColumns)
                .filter(i -> Words.isWord(line.cell(i)))
                .count();
        return line.cells().stream().anyMatch(Decimals::isNumber)
                && (!Words.isWord(line.cell(valueColumns[0]))
                        || (words < width && hasHeadingsAbove(index, index) && !isTime(line.cell(0))));
    }

    private static boolean isTime(String name) {
        return TimeColumns.isNamed(Heading.of(List.of(name)).get(0));
    }

    private boolean hasHeadingsAbove(int index, int reach) {
        for (int i = index - 1; i >= Math.max(0, index - reach); i--) {
            Line line = lines.get(i);
            if (!line.comment() && fits(line) && line.cells().stream().allMatch(Words::isWord)) {
                return true;
            }
        }
        return false;
    }

    private boolean isTitle(Line line) {
        boolean setting = line.cells().size() == 2 && width > 2 && Words.isValue(line.cell(1));
        return setting || (line.cells().size() == 1 && width > 1 && delimiter != Cells.SPACES);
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
                && lines.stream().anyMatch(next -> next.number() == line.number() + 1 && Words.isUnitRow(next.cells()));
        return (names.size() == width || names.size() == widest || wider)
                && names.stream().noneMatch(Decimals::isNumber);
    }

    private Layout headed(int at, boolean unsure) {
        Line line = lines.get(at);
        header.add(line);
        var names = new ArrayList<>(headings(line));
        // A row without a time, such as one of positions, is no sample.
        while (isTime(names.get(0))
                && first + 1 < lines.size()
                && first - at < REACH
                && width > 1
                && (lines.get(first).cell(0).isEmpty()
                        || Words.isWord(lines.get(first).cell(0)))
                && lines.stream().skip(first + 1L).limit(REACH).anyMatch(row -> Words.isValue(row.cell(0)))) {
            first++;
        }
        boolean joins = names.size() == width - 1 && hasPartedDate();
        while (delimiter != Cells.SPACES && names.size() < Math.min(width, line.count())) {
            names.add("");
        }
        if (at > 0
                && hasGroups(at - 1)
                && Header.addGroups(names, lines.get(at - 1).cells())) {
            header.add(lines.get(at - 1));
        }
        addUnits(names, at);
        return layout(names, at, unsure, joins);
    }

    private boolean hasGroups(int index) {
        Line line = lines.get(index);
        return delimiter != Cells.SPACES && isWide(index) && !line.hasValue() && !Words.isUnitRow(line.cells());
    }

    /** Takes the row of units under the names, or else the nearest above them. */
    private void addUnits(List<String> names, int at) {
        List<String> units = unitRow < 0 ? List.of() : lines.get(unitRow).cells();
        int from = unitRow;
        for (int i = first - 1; units.isEmpty() && i >= Math.max(0, at - REACH); i--) {
            units = i == at
                    ? List.of()
                    : Header.units(lines.get(i).cells(), (int) names.stream()
                            .filter(name -> !Words.isRemarks(name))
                            .count());
            from = i;
        }
        if (!units.isEmpty()) {
            header.add(lines.get(from));
            // In aligned columns a blank unit leaves no trace, so the others could not be placed.
            Header.addUnits(names, units, delimiter != Cells.SPACES || units.size() == names.size());
        }
    }

    private Layout bare() {
        Line line = lines.get(first);
        List<Line> rest = rows(first + 1);
        boolean numeric = Header.isNumeric(line, rest);
        if (numeric || (rest.size() > 4 && Header.standsOut(line, rest))) {
            warnings.add(new Warning(
                    "numeric-headings",
                    "The numbers " + TextFile.quote(String.join(",", line.cells())) + " on line " + line.number()
                            + (numeric
                                    ? " are taken for headings."
                                    : " are taken for the first samples, though unlike the others they are whole. If"
                                            + " they are headings, write them as words.")));
        }
        if (numeric) {
            header.add(line);
            var names = new ArrayList<>(line.cells());
            names.set(0, names.get(0).isEmpty() ? "index" : names.get(0));
            first = lines.indexOf(rest.get(0));
            return layout(names, lines.indexOf(line), true, false);
        }
        if (delimiter == ',' && Header.mayBeOneColumn(rows(first))) {
            warnings.add(new Warning(
                    "decimal-commas",
                    "Rows such as " + TextFile.quote(String.join(",", line.cells())) + " are taken for two columns. If"
                            + " they are one with decimal commas, give it a heading."));
        }
        boolean joins = hasPartedDate();
        int count = Math.max(Math.min(line.cells().size(), width), Math.min(width, line.count())) - (joins ? 1 : 0);
        return layout(Collections.nCopies(Math.max(1, count), ""), first, true, joins);
    }

    private Layout layout(List<String> names, int at, boolean numbered, boolean joins) {
        var labels = new ArrayList<Line>();
        var notes = new ArrayList<Line>();
        for (int i = 0; i < first; i++) {
            Line line = lines.get(i);
            if (!header.contains(line) && !isRule(line)) {
                boolean over = i == at - 1
                        && isWide(i)
                        && (width > 2 || !line.hasValue())
                        && line.filled() > 1
                        && line.count() >= width
                        && !Notes.statesUnits(line);
                (!line.comment() && (i > at || over) ? labels : notes).add(line);
            }
        }
        return new Layout(delimiter, names, header, rows(first), labels, notes, numbered, joins, warnings);
    }

    private List<Line> rows(int from) {
        return lines.stream().skip(from).filter(line -> !line.comment()).toList();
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
