package org.vivkit.io.internal.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Tree.Kind;

/**
 * A value in a case file. Its errors name the file, the line and the key. It remembers whether it was read, so that
 * {@link #unread()} finds whatever an analysis passed over.
 */
public final class Node {
    private final String file;
    private final String path;
    private final Tree tree;
    private final Map<String, Node> entries = new LinkedHashMap<>();
    private final List<Node> items = new ArrayList<>();
    private final Set<String> asked = new LinkedHashSet<>();
    private boolean keysChecked;

    Node(String file, String path, Tree tree) {
        this.file = file;
        this.path = path;
        this.tree = tree;
        tree.entries()
                .forEach((key, value) ->
                        entries.put(key, new Node(file, path.isEmpty() ? key : path + "." + key, value)));
        tree.items().forEach(item -> items.add(new Node(file, path + "[" + (items.size() + 1) + "]", item)));
    }

    /** Returns a row of a table as keys. A value is text, or a map of further keys. */
    public static Node of(Path file, int line, Map<String, ?> keys) {
        return new Node(file.toString(), "", Tree.of(line, keys));
    }

    /** Refuses every key but these, and suggests the nearest. Call it before reading a set of keys. */
    public Node only(String... keys) {
        return only(List.of(keys));
    }

    /** Refuses every key but these, and suggests the nearest. */
    public Node only(Collection<String> keys) {
        expect(Kind.MAP);
        entries.forEach((key, value) -> {
            if (!keys.contains(key)) {
                String advice = key.contains(":") ? "a space must follow the colon" : Spelling.advice(key, keys);
                throw value.error("unknown key; " + advice);
            }
        });
        keysChecked = true;
        return this;
    }

    /** Returns whether a key is given, without counting it as read. */
    public boolean has(String key) {
        return entries.containsKey(key);
    }

    /** Returns whether this is a single value, and not a list or a set of keys. */
    public boolean isScalar() {
        return tree.kind() == Kind.SCALAR;
    }

    /** Returns whether this is a list. */
    public boolean isList() {
        return tree.kind() == Kind.LIST;
    }

    /** Returns the value of a key that must be given. */
    public Node get(String key) {
        return find(key).orElseThrow(() -> error("the key \"" + key + "\" is missing"));
    }

    /** Returns the value of a key that may be left out. */
    public Optional<Node> find(String key) {
        expect(Kind.MAP);
        asked.add(key);
        return Optional.ofNullable(entries.get(key));
    }

    /** Returns the items of a list, of which there is at least one. */
    public List<Node> list() {
        expect(Kind.LIST);
        if (items.isEmpty()) {
            throw error("the list is empty");
        }
        return Collections.unmodifiableList(items);
    }

    /** Returns the items of a list, each of which may have only these keys. */
    public List<Node> rows(String... keys) {
        return list().stream().map(row -> row.only(keys)).toList();
    }

    /** Returns the value as it is written. */
    public String text() {
        expect(Kind.SCALAR);
        return tree.text();
    }

    /** Returns a finite quantity in SI; an angle in radians. */
    public double number(Dimension dimension) {
        return check(() -> dimension.parse(text()));
    }

    /** Returns the quantity of a key that must be given. */
    public double number(String key, Dimension dimension) {
        return get(key).number(dimension);
    }

    /** Returns a list of quantities. */
    public double[] numbers(Dimension dimension) {
        return list().stream().mapToDouble(item -> item.number(dimension)).toArray();
    }

    /** Returns one key's quantity from each item of a list. */
    public double[] column(String key, Dimension dimension) {
        return list().stream().mapToDouble(row -> row.number(key, dimension)).toArray();
    }

    /** Returns a list of two quantities, low and high. */
    public double[] range(Dimension dimension) {
        double[] ends = numbers(dimension);
        if (ends.length != 2) {
            throw error("the list has " + ends.length + " values; it must have two, as in [low, high]");
        }
        return ends;
    }

    /** Returns a whole number. */
    public int integer() {
        double value = number(Dimension.NUMBER);
        if (value != (int) value) {
            throw error(TextFile.quote(text())
                    + (value == Math.rint(value) ? " is past the limit" : " is not a whole number"));
        }
        return (int) value;
    }

    /** Returns {@code true} or {@code false}. */
    public boolean flag() {
        return choice(Map.of("true", true, "false", false));
    }

    /** Returns what a word stands for. Letter case, and hyphen or underscore, do not matter. */
    public <T> T choice(Map<String, T> choices) {
        String word = text().strip().replace('_', '-');
        return choices.entrySet().stream()
                .filter(choice -> choice.getKey().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> error(TextFile.quote(text()) + " is unknown; "
                        + Spelling.advice(word, new TreeSet<>(choices.keySet()))))
                .getValue();
    }

    /** Returns the constant that a word names: {@code free-corrosion} for {@code FREE_CORROSION}. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        return choice(Stream.of(type.getEnumConstants())
                .collect(Collectors.toMap(
                        constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant -> constant)));
    }

    /** Applies an optional key to a value or a builder. An error from that is placed at the key. */
    public <T> T with(T base, String key, BiFunction<T, Node, T> setter) {
        return find(key).map(node -> node.check(() -> setter.apply(base, node))).orElse(base);
    }

    /** Applies an optional quantity to a value or a builder. An error from that is placed at the key. */
    public <T> T with(T base, String key, Dimension dimension, BiFunction<T, Double, T> setter) {
        return with(base, key, (value, node) -> setter.apply(value, node.number(dimension)));
    }

    /** Runs library code on what was read here, and places its error in the file. */
    public <T> T check(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw locate(e);
        } catch (ConvergenceException e) {
            throw locate(e);
        }
    }

    /** Places a solver's failure here, unless it has its place in the file already. */
    public ConvergenceException locate(ConvergenceException error) {
        if (isPlaced(error)) {
            return error;
        }
        var placed = new ConvergenceException(place() + ": " + error.getMessage());
        placed.initCause(error);
        return placed;
    }

    private boolean isPlaced(RuntimeException error) {
        return String.valueOf(error.getMessage()).startsWith(file + ":");
    }

    /** Places an error here, or at the key that its quantity ends in, unless it has its place in the file already. */
    public InputException locate(InputException error) {
        if (isPlaced(error)) {
            return error;
        }
        String quantity = "_" + error.quantity().replace(' ', '_');
        Node node = entries.entrySet().stream()
                .filter(entry -> quantity.endsWith("_" + entry.getKey()))
                .max(Comparator.comparingInt(entry -> entry.getKey().length()))
                .map(Map.Entry::getValue)
                .orElse(this);
        return error.at(node.place());
    }

    /** Returns an error at this value. */
    public InputException error(String cause) {
        return new InputException(path.isEmpty() ? "case file" : path, place() + ": " + cause);
    }

    /**
     * Returns the keys in and below this value that are allowed but were never read.
     *
     * @throws InputException for an unread key that no call of {@link #only} allowed
     */
    public List<Node> unread() {
        if (!keysChecked && !asked.isEmpty()) {
            only(asked);
        }
        var unread = new ArrayList<Node>();
        entries.forEach((key, value) -> unread.addAll(asked.contains(key) ? value.unread() : List.of(value)));
        items.forEach(item -> unread.addAll(item.unread()));
        return unread;
    }

    /** Returns text that changes with any key or value in and below this one, but not with comments or layout. */
    public String content() {
        var text = new StringBuilder()
                .append(tree.text().length())
                .append(':')
                .append(tree.text())
                .append('(');
        entries.forEach((key, value) -> text.append(key).append('=').append(value.content()));
        items.forEach(item -> text.append(item.content()));
        return text.append(')').toString();
    }

    /** Returns the key and its line, such as {@code riser.sections[2].mass (line 9)}. */
    @Override
    public String toString() {
        return path + " (line " + tree.line() + ")";
    }

    private String place() {
        String key = path.length() > 120 ? path.substring(0, 117) + "..." : path;
        return file + ":" + tree.line() + (path.isEmpty() ? "" : ": " + TextFile.oneLine(key));
    }

    private void expect(Kind kind) {
        if (tree.kind() != kind) {
            String actual = isScalar() ? TextFile.quote(tree.text()) : tree.kind().description;
            throw error((path.isEmpty() ? "the case" : "this") + " must be " + kind.description + ", but is " + actual);
        }
    }
}
