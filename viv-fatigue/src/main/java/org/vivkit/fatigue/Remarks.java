package org.vivkit.fatigue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;

/** Gathers the warnings or assumptions of many currents by kind, each in the words of the most damaging current. */
final class Remarks {
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*+(e-?\\d++)?");

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    private static final class Kind {
        private Contribution example;
        private List<String> texts;
        private boolean varies;
        private int currents;
        private double probability;

        Kind(Contribution example, List<String> texts) {
            this.example = example;
            this.texts = texts;
        }

        void add(Contribution row, List<String> said) {
            currents++;
            probability += row.probability();
            varies |= !said.equals(texts);
            if (row.weightedPeak() > example.weightedPeak()) {
                example = row;
                texts = said;
            }
        }
    }

    /** Returns what sentences that differ only in their figures have in common. */
    static String withoutNumbers(String sentence) {
        return NUMBER.matcher(sentence).replaceAll("");
    }

    <T> void add(Contribution row, List<T> remarks, Function<T, String> kind, Function<T, String> text) {
        remarks.stream()
                .collect(Collectors.groupingBy(kind, LinkedHashMap::new, Collectors.mapping(text, Collectors.toList())))
                .forEach((key, said) -> kinds.computeIfAbsent(key, absent -> new Kind(row, said))
                        .add(row, said));
    }

    List<Warning> asWarnings(int currents) {
        var warnings = new ArrayList<Warning>();
        kinds.forEach((code, kind) -> {
            String extent = "In " + kind.currents + " of " + currents + " currents, " + Text.of(100 * kind.probability)
                    + " % of the time" + (kind.currents == 1 ? ", namely " : ", such as ") + "current "
                    + kind.example.name() + ": ";
            warnings.add(new Warning(
                    code, (kind.currents == currents && !kind.varies ? "" : extent) + String.join(" ", kind.texts)));
        });
        return List.copyOf(warnings);
    }

    List<String> asAssumptions() {
        return kinds.values().stream()
                .flatMap(kind -> kind.texts.stream()
                        .map(text ->
                                kind.varies ? "For current " + kind.example.name() + ", as an example: " + text : text))
                .toList();
    }
}
