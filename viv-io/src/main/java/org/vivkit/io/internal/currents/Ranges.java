package org.vivkit.io.internal.currents;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;

/** Turns the ranges of a profiler's bins, as in Nortek's {@code Speed#1(10.0m)}, into depths. */
final class Ranges {
    /** What a bin's suffix starts with if it is a range. */
    static final String MARK = "#";

    /** A metre of sea water, in Pa. */
    private static final double METRE = 1025 * 9.80665;

    private final Optional<DataColumn> column;
    private final double[] own;
    private final boolean upward;

    /** An instrument that lies deeper than half its reach is taken to look up. */
    Ranges(DataTable table, Collection<String> suffixes) {
        column = table.columns().stream()
                .filter(one -> one.key().matches("pressure|(?:instrument|sensor|transducer)?depth") && !one.isEmpty())
                .findFirst();
        own = column.map(Ranges::metres)
                .orElseGet(() -> new double[table.columns().get(0).size()]);
        double reach = suffixes.stream()
                .filter(Ranges::isOne)
                .mapToDouble(Ranges::range)
                .max()
                .orElse(0);
        double[] sorted = Arrays.stream(own).filter(Double::isFinite).sorted().toArray();
        upward = sorted.length > 0 && sorted[sorted.length / 2] > reach / 2;
    }

    /** Oceanographers take a decibar for a metre. */
    private static double[] metres(DataColumn column) {
        double factor = !column.key().equals("pressure") || Dimension.ratio(column.unit(), "m") > 0
                ? column.factor(Dimension.LENGTH)
                : column.unit().matches("(?i)|d(?:eci)?bars?") ? 1 : column.factor(Dimension.STRESS) / METRE;
        return Arrays.stream(column.samples()).map(value -> factor * value).toArray();
    }

    static boolean isOne(String suffix) {
        return suffix.startsWith(MARK);
    }

    private static double range(String suffix) {
        return Dimension.LENGTH.parse(suffix.substring(MARK.length()));
    }

    /** Returns the column of the instrument's own depth. */
    Optional<DataColumn> column() {
        return column;
    }

    /** Returns a bin's depth in m by row, with NaN where it is in the air. */
    IntToDoubleFunction depths(String suffix) {
        double down = upward ? -range(suffix) : range(suffix);
        return row -> own[row] + down < 0 ? Double.NaN : own[row] + down;
    }

    Warning warning() {
        return new Warning(
                "bin-ranges",
                "The headings give each bin's range from the instrument, not its depth."
                        + " The instrument is taken to look "
                        + (upward ? "up" : "down") + " from "
                        + column.map(one -> "the depth that " + TextFile.quote(one.heading()) + " gives")
                                .orElse("the surface")
                        + (upward ? ", and bins above the surface are left out" : "")
                        + ". The key \"depths\" settles it.");
    }
}
