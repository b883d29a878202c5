package org.vivkit.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.internal.Text;

/** A table in a report, with a row for each item. A very long one is cut short, and says so. */
public final class HtmlTable<T> {
    private static final int MAX_ROWS = 200;

    private final List<T> rows;
    private final List<Column<T>> columns = new ArrayList<>();
    private Predicate<T> emphasised = row -> false;

    private record Column<T>(String heading, String unit, String style, Function<T, String> cell) {}

    /** Starts a table of these items. */
    public HtmlTable(List<T> rows) {
        this.rows = rows;
    }

    /** Adds a column of text. */
    public HtmlTable<T> text(String heading, Function<T, String> cell) {
        columns.add(new Column<>(heading, "", " class=\"text\"", cell));
        return this;
    }

    /** Adds a column of numbers, to four digits. NaN stands for none, and is shown as a dash. */
    public HtmlTable<T> number(String heading, String unit, ToDoubleFunction<T> value) {
        return number(heading, unit, value, Text::of);
    }

    /** Adds a column of numbers, with a way to write the finite ones. */
    public HtmlTable<T> number(String heading, String unit, ToDoubleFunction<T> value, DoubleFunction<String> digits) {
        return formatted(heading, unit, row -> {
            double number = value.applyAsDouble(row);
            return Double.isNaN(number) ? "–" : Double.isInfinite(number) ? "∞" : digits.apply(number);
        });
    }

    /** Adds a column of numbers that are written out already. */
    public HtmlTable<T> formatted(String heading, String unit, Function<T, String> cell) {
        columns.add(new Column<>(heading, unit, "", cell));
        return this;
    }

    /** Makes some rows stand out. */
    public HtmlTable<T> emphasise(Predicate<T> which) {
        emphasised = which;
        return this;
    }

    String html() {
        var html = new StringBuilder("<div class=\"table\"><table>\n<thead><tr>");
        for (Column<T> column : columns) {
            html.append("<th" + column.style() + ">" + Html.escape(column.heading())
                    + Html.element("small", column.unit()) + "</th>");
        }
        html.append("</tr></thead>\n<tbody>\n");
        for (T row : rows.subList(0, Math.min(rows.size(), MAX_ROWS))) {
            html.append(emphasised.test(row) ? "<tr class=\"key\">" : "<tr>");
            columns.forEach(column -> html.append(
                    Html.element("td" + column.style(), column.cell().apply(row))));
            html.append("</tr>\n");
        }
        html.append("</tbody></table></div>");
        if (rows.size() > MAX_ROWS) {
            html.append(Html.element("p", "These are the first " + MAX_ROWS + " of " + rows.size() + " rows."));
        }
        return html.toString();
    }
}
