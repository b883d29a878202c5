package org.vivkit.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vivkit.io.internal.text.Dimension;

/** Puts the headings together from the rows that stand above the values: names, units, and groups of columns. */
final class Header {
    private static final Pattern UNITS_LABEL = Pattern.compile(
            "(?i)\\W*+(?:(?:y|eng\\p{L}*+\\.?|channel)[ _]?)?(?:units?|einheit|uom)(?:[ _]?label)?\\W*+");
    private static final Pattern KNOWN = Pattern.compile(
            "(?:water)?depth|z|elevation|(?:current)?(?:speed|direction)|(?:joint)?length|od|period|probability");

    private Header() {}

    /** Returns how surely a row holds the names of the columns. */
    static long score(List<String> row) {
        return Heading.of(row).stream()
                .filter(heading -> (TimeColumns.mayBe(heading) && !Words.isUnitRow(List.of(heading.text())))
                        || KNOWN.matcher(heading.key()).matches()
                        || Dimension.isUnit(heading.unit()))
                .count();
    }

    /** Returns the units of a row that holds nothing else, but perhaps a label; or else none. */
    static List<String> units(List<String> row, int columns) {
        boolean labelled = row.size() > 1 && UNITS_LABEL.matcher(row.get(0)).matches();
        var units = new ArrayList<>(labelled && row.size() == columns + 1 ? row.subList(1, row.size()) : row);
        if (labelled && row.size() <= columns) {
            units.set(0, "");
        }
        boolean pure = units.stream().allMatch(cell -> cell.matches("-*") || Words.isUnitRow(List.of(cell)));
        boolean wide =
                labelled ? units.size() == columns : units.size() <= columns && (units.size() > 1 || columns == 1);
        return wide && (labelled || (pure && Words.isUnitRow(units))) ? units : List.of();
    }

    /** Adds units to names. A name that has another unit already is left with an unclear one. */
    static void addUnits(List<String> names, List<String> units, boolean placed) {
        for (int i = 0; i < units.size() && i < names.size(); i++) {
            String unit = units.get(i).replaceAll("^[\\[(](.*)[\\])]$", "$1");
            String name = names.get(i).isEmpty() ? Integer.toString(i + 1) : names.get(i);
            Heading heading = Heading.of(List.of(name)).get(0);
            String own = heading.name().equals(name) ? "" : heading.unit();
            if (unit.isEmpty() || UNITS_LABEL.matcher(unit).matches()) {
                continue;
            }
            if (own.isEmpty() || (!Dimension.isUnit(own) && !TimeColumns.mayBe(heading))) {
                names.set(i, name + " [" + (placed ? unit : "unit unclear") + "]");
            } else if (placed && Dimension.isUnit(own) && Dimension.isUnit(unit) && Dimension.ratio(own, unit) != 1) {
                names.set(i, heading.name() + " [" + own + " or " + unit + "]");
            }
        }
    }

    /** Completes empty and repeated names from the row above, where a group's name stands over its first column. */
    static boolean addGroups(List<String> names, List<String> groups) {
        List<String> given = List.copyOf(names);
        String group = "";
        for (int i = 0; i < Math.max(given.size(), groups.size()); i++) {
            String above = i < groups.size() ? groups.get(i) : "";
            group = above.isEmpty() ? group : above;
            if (i >= given.size()) {
                names.add(above);
            } else if (given.get(i).isEmpty()) {
                names.set(i, above);
            } else if (Collections.frequency(given, given.get(i)) > 1) {
                names.set(i, (group + " " + given.get(i)).strip());
            }
        }
        return !names.equals(given);
    }

    /** Returns whether the first row of a text without words is its headings, as pandas and MATLAB write them. */
    static boolean isNumeric(Line first, List<Line> rest) {
        List<String> cells = first.cells();
        if (rest.size() < 2 || !cells.stream().skip(1).allMatch(Words::isValue)) {
            return false;
        }
        if (cells.get(0).isEmpty()) {
            return isSteady(rest)
                    || rest.stream().allMatch(row -> Timestamps.isOne(row.cell(0)) || Words.isWord(row.cell(0)));
        }
        boolean counting = IntStream.rangeClosed(0, cells.size() > 1 ? 1 : 0)
                .anyMatch(from -> IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).equals(Integer.toString(from + i))));
        // What writes 5.0 would have written 0.0.
        boolean padded = rest.stream().anyMatch(row -> row.cell(0).matches(".*[.,]\\d*0"));
        return counting && standsOut(first, rest) && (cells.size() > 1 || padded);
    }

    /** Returns whether only the first row is of whole numbers, and the first column does not run on from it. */
    static boolean standsOut(Line first, List<Line> rest) {
        var all = new ArrayList<>(rest);
        all.add(0, first);
        return first.cells().stream().allMatch(cell -> cell.matches("\\d{1,9}"))
                && rest.stream()
                        .allMatch(row -> row.cell(first.cells().size() - 1).matches(".*[.,].*"))
                && !isSteady(all);
    }

    /** Returns whether two columns without headings could be the two sides of one column's decimal commas. */
    static boolean mayBeOneColumn(List<Line> rows) {
        return rows.size() > 2
                && rows.stream()
                        .allMatch(row -> row.count() == 2 && (row.cell(0) + "," + row.cell(1)).matches("-?\\d+,\\d+"))
                && !isSteady(rows);
    }

    /** Returns whether the first column rises in even steps at the start. */
    private static boolean isSteady(List<Line> rows) {
        double[] values = rows.stream()
                .limit(4)
                .mapToDouble(
                        row -> new Decimals().parse(row.cell(0), 0, row.cell(0).length()))
                .toArray();
        double step = values[1] - values[0];
        return IntStream.range(1, values.length).allMatch(i -> Math.abs(values[i] - values[i - 1] - step) < 0.1 * step);
    }
}
