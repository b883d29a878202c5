package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.text.TextFile;

/** What is left out of a table, gathered into one warning of each kind. */
final class Clutter {
    private static final int MOST_NAMED = 5;

    /** The warning's code, and what it says. */
    enum Kind {
        LABEL("label-row", "Rows that hold labels or repeat the headings are left out"),
        SIDE("side-note", "What stands beside the table is left out"),
        NOTE("note-unused", "Notes that may bear on the values are not used");

        private final String code;
        private final String words;

        Kind(String code, String words) {
            this.code = code;
            this.words = words;
        }
    }

    private final Map<Kind, List<String>> named = new LinkedHashMap<>();
    private final Map<Kind, Integer> counts = new LinkedHashMap<>();

    void add(Kind kind, int line, List<String> cells) {
        if (counts.merge(kind, 1, Integer::sum) <= MOST_NAMED) {
            String text = cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
            named.computeIfAbsent(kind, absent -> new ArrayList<>()).add(TextFile.quote(text) + " on line " + line);
        }
    }

    List<Warning> warnings(Path file) {
        var warnings = new ArrayList<Warning>();
        named.forEach((kind, places) -> {
            int more = counts.getOrDefault(kind, 0) - places.size();
            warnings.add(new Warning(
                    kind.code,
                    kind.words + ", in " + file.getFileName() + ": " + String.join(", ", places)
                            + (more > 0 ? " and " + more + " more." : ".")));
        });
        return warnings;
    }
}
