package org.vivkit.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A heading's worth of a report. Charts that are added one after another stand side by side. */
public final class Chapter {
    private final StringBuilder html = new StringBuilder();
    private final List<Chart> row = new ArrayList<>();

    Chapter() {}

    /** Adds a paragraph. */
    public Chapter text(String text) {
        return add(Html.element("p", text));
    }

    /** Adds a subheading. */
    public Chapter heading(String text) {
        return add(Html.element("h3", text));
    }

    /** Adds a table. */
    public Chapter table(HtmlTable<?> table) {
        return add(table.html());
    }

    /** Adds a chart. */
    public Chapter chart(Chart chart) {
        row.add(chart);
        return this;
    }

    /** Adds a chart before the others of its row. */
    public Chapter chartFirst(Chart chart) {
        row.add(0, chart);
        return this;
    }

    String html() {
        return add("").html.toString();
    }

    private Chapter add(String block) {
        if (!row.isEmpty()) {
            html.append(row.stream()
                    .map(Chart::html)
                    .collect(Collectors.joining("\n", "<div class=\"charts\">\n", "</div>\n")));
            row.clear();
        }
        html.append(block).append('\n');
        return this;
    }
}
