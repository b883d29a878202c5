package org.vivkit.io.internal.shear7;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/** The text of a case file as it is written, with the line of the input file that each of its lines comes from. */
final class CaseText {
    private final StringBuilder text = new StringBuilder();
    private final List<Integer> sources = new ArrayList<>();

    void add(int source, String line) {
        text.append(line).append('\n');
        sources.add(source);
    }

    void add(Row source, String line) {
        add(source.line(), line);
    }

    /** Adds a line that ends in a key, with its value. */
    void add(Row source, String key, double value) {
        add(source, key + ": " + number(source, value));
    }

    static String number(Row source, double value) {
        return Text.exact(source.check(() -> Check.finite("a number of this line, in SI units,", value, "")));
    }

    /** Returns any text as a YAML scalar that stays text. */
    static String quoted(String text) {
        return text.codePoints()
                .mapToObj(c -> {
                    boolean plain = (c >= ' ' && c <= '~' && c != '"' && c != '\\') || Character.isLetterOrDigit(c);
                    return plain ? Character.toString(c) : (c > 0xFFFF ? "\\U%08X" : "\\u%04X").formatted(c);
                })
                .collect(Collectors.joining("", "\"", "\""));
    }

    /** Returns the input file's line for one of this text's, from 1. */
    int source(int line) {
        return sources.get(Math.min(line, sources.size()) - 1);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
