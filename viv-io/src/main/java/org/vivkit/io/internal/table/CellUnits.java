package org.vivkit.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;

/** Moves into the headings the units that stand among the rows: in a column of their own, or after each number. */
final class CellUnits {
    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,2})?) ?([\\p{L}°].{0,20})");

    private CellUnits() {}

    /** Returns the columns, less those of units that were used. */
    static List<DataColumn> apply(List<DataColumn> given, Consumer<Warning> warn) {
        var columns = new ArrayList<>(given);
        columns.replaceAll(column -> column.hasFault() ? ofQuantities(column).orElse(column) : column);
        List<DataColumn> lists = columns.stream()
                .filter(column -> column.isText() && column.key().matches(".*(?:units?|uom)\\d*|einheit"))
                .toList();
        for (DataColumn units : lists) {
            var changed = new ArrayList<DataColumn>();
            for (int target : targets(columns, units, lists.size() == 1)) {
                converted(columns.get(target), units).ifPresent(column -> {
                    columns.set(target, column);
                    changed.add(column);
                });
            }
            if (!changed.isEmpty()) {
                columns.remove(units);
                warn.accept(new Warning(
                        "units-assumed",
                        "From the column " + TextFile.quote(units.heading()) + ", others are taken to be "
                                + changed.stream()
                                        .limit(20)
                                        .map(column -> TextFile.quote(column.heading()))
                                        .collect(Collectors.joining(", "))
                                + "."));
            }
        }
        return columns;
    }

    /** Returns whether a unit for all the values is a column's: not if it tells when, where or how often. */
    static boolean isMeasured(Heading heading) {
        return !TimeColumns.mayBe(heading)
                && !heading.key()
                        .matches("z|elevation|dep(th)?\\d*|.*dir(ection)?\\d*|prob.*"
                                + "|name|profile|index|record|.*units?");
    }

    /** The units are those of the column that they name, or else of the one or the ones to their left. */
    private static int[] targets(List<DataColumn> columns, DataColumn units, boolean only) {
        String name = units.key().replaceFirst("(?:units?|uom|einheit)\\d*$", "");
        int at = columns.indexOf(units);
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).unit().isEmpty()
                        && !columns.get(i).hasFault()
                        && !columns.get(i).isEmpty())
                .filter(i -> name.isEmpty()
                        ? i == at - 1
                                || (only && i < at && isMeasured(columns.get(i).parts()))
                        : columns.get(i).key().equals(name))
                .toArray();
    }

    /** Returns a column in the unit of its first row. An empty cell of units repeats the one above. */
    private static Optional<DataColumn> converted(DataColumn column, DataColumn units) {
        String first = units.firstText();
        if (!Dimension.isUnit(first)) {
            return Optional.empty();
        }
        var rewrite = new Rewrite(column, first);
        String unit = first;
        for (String cell : units.cells()) {
            unit = cell.isEmpty() ? unit : cell;
            if (!rewrite.add(column.isKept() ? column.numberAt(rewrite.rows) : Double.NaN, unit)) {
                throw units.error(
                        rewrite.rows,
                        TextFile.quote(unit) + " cannot be turned into " + TextFile.quote(first)
                                + ", the unit of the first row");
            }
        }
        return Optional.of(rewrite.column());
    }

    /** Returns a column whose numbers carry units, if they all do or its heading has one. */
    private static Optional<DataColumn> ofQuantities(DataColumn column) {
        Iterator<String> cells = column.cells().iterator();
        String unit = column.unit();
        if (unit.isEmpty()) {
            Matcher first = QUANTITY.matcher(column.firstText());
            unit = column.isText() && first.matches() ? first.group(2) : "";
        }
        if (!Dimension.isUnit(unit)) {
            return Optional.empty();
        }
        var rewrite = new Rewrite(column, unit);
        while (cells.hasNext()) {
            String cell = cells.next();
            Matcher quantity = QUANTITY.matcher(cell);
            boolean bare = Decimals.isMissing(cell) || Decimals.isNumber(cell);
            double number = column.isKept() ? column.numberAt(rewrite.rows) : 0;
            if (bare
                    ? Double.isNaN(number) != Decimals.isMissing(cell) || !rewrite.add(number, unit)
                    : !quantity.matches() || !rewrite.add(Double.parseDouble(quantity.group(1)), quantity.group(2))) {
                return Optional.empty();
            }
        }
        return Optional.of(rewrite.column());
    }

    /** A column's numbers again, in one unit. */
    private static final class Rewrite {
        private final DataColumn column;
        private final String unit;
        private final Numbers values;
        private final Markers markers = new Markers();
        private final HashMap<String, Double> ratios = new HashMap<>();
        private int rows;

        Rewrite(DataColumn column, String unit) {
            this.column = column;
            this.unit = unit;
            values = column.another();
        }

        /** Returns whether the number's own unit measures the same. */
        boolean add(double number, String own) {
            double ratio = ratios.computeIfAbsent(own, absent -> Dimension.ratio(own, unit));
            if (Double.isNaN(ratio) || Double.isInfinite(number * ratio)) {
                return false;
            }
            markers.add(number * ratio);
            if (column.isKept()) {
                values.add(number * ratio);
            }
            rows++;
            return true;
        }

        DataColumn column() {
            return column.with(unit, values, markers);
        }
    }
}
