package org.vivkit.io.internal.currents;

import java.util.List;
import java.util.Locale;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.text.TextFile;

/** The sixteen points of the compass. */
final class Compass {
    private static final List<String> POINTS =
            List.of("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW");

    private Compass() {}

    /** Returns the bearings in rad of a column of points such as NNE, with NaN for an empty cell. */
    static double[] bearings(DataColumn column) {
        List<String> cells = column.texts();
        double[] bearings = new double[cells.size()];
        for (int row = 0; row < bearings.length; row++) {
            String cell = cells.get(row);
            int point = POINTS.indexOf(cell.toUpperCase(Locale.ROOT).replaceAll("ORTH|OUTH|AST|EST|[- ]", ""));
            if (point < 0 && !cell.matches("(?i)-*|nan|n/?a")) {
                throw column.error(row, TextFile.quote(cell) + " is neither a number nor a point of the compass");
            }
            bearings[row] = point < 0 ? Double.NaN : point * Math.PI / 8;
        }
        return bearings;
    }
}
