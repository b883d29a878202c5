package org.vivkit.io.internal.arrays;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What a file says about a variable or itself. Names are kept and asked for in small letters. */
final class Attributes {
    static final Attributes NONE = new Attributes(Map.of());

    /** As CDL writes them, numbers may end in a letter for their type. */
    private static final Pattern NUMBER =
            Pattern.compile("(?i)[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[+-]?\\d++)?[bsfd]?|nanf?");

    /** Texts or numbers; neither if the attribute is of a kind that is not read. */
    record Value(Encoding encoding, List<String> texts, List<Double> numbers) {
        static Value of(List<String> texts) {
            return new Value(Encoding.TEXT, texts, List.of());
        }

        static Value of(Encoding encoding, double... numbers) {
            return new Value(encoding, List.of(), Arrays.stream(numbers).boxed().toList());
        }
    }

    private static final Value ABSENT = Value.of(List.of());

    private final Map<String, Value> values = new LinkedHashMap<>();

    Attributes(Map<String, Value> given) {
        given.forEach((name, value) -> values.put(name.toLowerCase(Locale.ROOT), value));
    }

    Attributes with(String name, Value value) {
        var more = new Attributes(values);
        more.values.put(name, value);
        return more;
    }

    Attributes without(String name) {
        var fewer = new Attributes(values);
        fewer.values.remove(name);
        return fewer;
    }

    Set<String> names() {
        return values.keySet();
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    Value get(String name) {
        return values.getOrDefault(name, ABSENT);
    }

    /** Returns an attribute's text, which is empty if there is none. */
    String text(String name) {
        return String.join(" ", get(name).texts()).strip();
    }

    /** Returns the words of an attribute, between spaces or commas. */
    List<String> words(String name) {
        return Arrays.stream(text(name).split("[\\s,;]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Returns an attribute's numbers, also where they are written as text; none if any is not a number. */
    double[] numbers(String name) {
        if (!get(name).encoding().isText()) {
            return get(name).numbers().stream().mapToDouble(Double::doubleValue).toArray();
        }
        List<String> words = words(name);
        return words.stream().allMatch(NUMBER.asMatchPredicate())
                ? words.stream()
                        .mapToDouble(word -> word.matches("(?i)nanf?")
                                ? Double.NaN
                                : Double.parseDouble(word.replaceFirst("(?i)[bsfd]$", "")))
                        .toArray()
                : new double[0];
    }
}
