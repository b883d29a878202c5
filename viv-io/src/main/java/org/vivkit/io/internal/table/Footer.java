package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.text.TextFile;

/**
 * The totals and notes under a table.
 *
 * @param start where they begin in the text
 */
record Footer(int start, List<Warning> warnings) {
    static final int MOST_LINES = 40;

    /** Takes the end of a text. */
    static Footer of(Path file, String text, Layout layout) {
        var warnings = new ArrayList<Warning>();
        int end = text.length();
        int at = end;
        for (int i = 0; i < MOST_LINES && at > 0; i++) {
            int start = text.lastIndexOf('\n', at - 1) + 1;
            var line = new Cells(file, text.substring(start, Math.min(at, start + 2000)), layout.delimiter());
            boolean found = line.nextAnyLine();
            List<String> row = found && !line.isComment() ? line.toList() : List.of();
            if (!row.isEmpty() && !isFooter(row, layout)) {
                break;
            }
            if (!Words.isRule(row)) {
                warnings.add(
                        0,
                        new Warning(
                                "footer-left-out",
                                "The line " + TextFile.quote(String.join(" ", row)) + " under the table of "
                                        + file.getFileName() + " is taken for a total or a note, and left out."));
            }
            end = row.isEmpty() ? end : start;
            at = start - 1;
        }
        return new Footer(end, warnings);
    }

    /** A damaged last row is no footer: it has the table's cells, and values in most of them. */
    private static boolean isFooter(List<String> row, Layout layout) {
        int width = layout.headings().size();
        String first = row.stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
        String start = layout.rows().get(0).cell(0);
        boolean named = !Decimals.isNumber(start) && !Timestamps.isOne(start) && !Decimals.isMissing(start);
        if (Words.isRule(row) || Words.isTotal(row, width)) {
            return true;
        }
        if (Words.isSummary(row)) {
            // Where rows have names, one may be called max.
            return !named || row.size() < width || row.contains("");
        }
        if (width == 1) {
            return Words.isWord(first) && first.matches("(?i)\\W*+(?:end|eof)\\b.*|\\S++ \\S++ .*|.*[:=,;\\t].*");
        }
        return Words.isWord(first) && !row.equals(layout.names()) && isProse(row, layout, named);
    }

    private static boolean isProse(List<String> row, Layout layout, boolean named) {
        int width = layout.headings().size();
        boolean aligned = layout.delimiter() == Cells.SPACES;
        long values = row.stream().filter(Words::isValue).count();
        if (named) {
            return row.size() == 1 || (values == 0 && (aligned || 2 * row.size() <= width));
        }
        return !row.get(0).isEmpty()
                && (2 * values < layout.rows().get(0).values()
                        || row.get(0).matches(".*[:=]")
                        || (aligned && row.size() != width));
    }
}
