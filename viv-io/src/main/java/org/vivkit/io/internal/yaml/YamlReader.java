package org.vivkit.io.internal.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Tree.Kind;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds a tree from YAML's events. Every scalar stays text, so nothing is guessed and no object is constructed. */
public final class YamlReader {
    private static final int MAX_MEGABYTES = 1;
    private static final int MAX_DEPTH = 20;

    private static final String DECIMAL_COMMA = "write a decimal point, and no separator between thousands";

    private final String file;
    private final Parser parser;
    private final Map<String, Tree> anchors = new HashMap<>();
    private long values;

    private YamlReader(String file, String text) {
        this.file = file;
        String tidy = tidy(text);
        Census.check(file, tidy);
        parser = new ParserImpl(new StreamReader(tidy), new LoaderOptions());
    }

    /** Returns the one document of a file. */
    public static Node read(Path file, Consumer<Warning> warn) {
        return read(file.toString(), TextFile.read(file, MAX_MEGABYTES, warn));
    }

    /** Returns keys that are written on one line, with commas between them. */
    public static Node keys(String line) {
        return read("keys", line.strip().startsWith("{") ? line : "{" + line + "}");
    }

    /**
     * Returns the keys of a text that was made from a file, placed at the lines of that file which gave each of its.
     */
    public static Node madeFrom(Path file, String text, IntUnaryOperator sourceLine) {
        return read(file.toString(), text, tree -> tree.onLines(sourceLine));
    }

    private static Node read(String file, String text) {
        return read(file, text, tree -> tree);
    }

    private static Node read(String file, String text, UnaryOperator<Tree> placed) {
        var reader = new YamlReader(file, text);
        try {
            return new Node(reader.file, "", placed.apply(reader.document()));
        } catch (MarkedYAMLException e) {
            Mark start = e.getContextMark();
            String context = start == null ? "" : " (" + e.getContext() + " from line " + (start.getLine() + 1) + ")";
            throw reader.error(
                    e.getProblemMark().getLine() + 1,
                    "this is not valid YAML: " + TextFile.oneLine(e.getProblem() + context));
        } catch (NumberFormatException e) {
            throw new InputException(
                    "case file", file + ": this is not valid YAML: an escape in quotes is out of range");
        }
    }

    /** Turns tabs between words, and the no-break spaces of pasted text, into the spaces that YAML wants. */
    private String tidy(String text) {
        char[] tidy = (text + "\n").toCharArray();
        int number = 1;
        int start = 0;
        boolean indent = true;
        boolean tabbed = false;
        for (int i = 0; i < tidy.length; i++) {
            char c = tidy[i];
            if (c == '\n') {
                // Text copied from a page may come with its code fence.
                if (text.startsWith("```", start)) {
                    tidy[start] = '#';
                }
                number++;
                start = i + 1;
                indent = true;
                tabbed = false;
            } else if (c == '\t' || c == ' ' || c == '\u00A0') {
                tabbed |= indent && c == '\t';
                tidy[i] = ' ';
            } else {
                requirePlain(number, c, indent && tabbed);
                indent = false;
            }
        }
        return new String(tidy);
    }

    private void requirePlain(int line, char c, boolean afterTab) {
        if (afterTab && c != '#') {
            throw error(line, "the line is indented with a tab; YAML takes only spaces there");
        }
        if (!Character.isSurrogate(c) && !StreamReader.isPrintable(c)) {
            throw error(line, "the line holds a control character");
        }
    }

    private Tree document() {
        parser.getEvent();
        if (parser.getEvent().is(Event.ID.StreamEnd)) {
            throw error(1, "the file is empty");
        }
        Tree root = value(1);
        parser.getEvent();
        Event next = parser.getEvent();
        if (!next.is(Event.ID.StreamEnd) && value(1).kind() != Kind.NOTHING) {
            throw error(line(next), "a second document starts here; a file holds one case");
        }
        return root;
    }

    private Tree value(int depth) {
        var event = (NodeEvent) parser.getEvent();
        int line = line(event);
        if (event instanceof AliasEvent) {
            Tree target = anchors.get(event.getAnchor());
            if (target == null) {
                throw error(
                        line, "the alias " + TextFile.quote(event.getAnchor()) + " has no finished anchor before it");
            }
            count(line, target.size(), depth + target.depth() - 1);
            return target;
        }
        count(line, 1, depth);
        Tree tree;
        if (event instanceof ScalarEvent scalar) {
            refuseTag(line, scalar.getTag());
            boolean nothing = scalar.isPlain() && List.of("", "~", "null").contains(scalar.getValue());
            tree = Tree.of(nothing ? Kind.NOTHING : Kind.SCALAR, line, scalar.getValue(), List.of(), Map.of());
        } else {
            refuseTag(line, ((CollectionStartEvent) event).getTag());
            tree = event.is(Event.ID.SequenceStart) ? list(line, depth) : map(line, depth);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), tree);
        }
        return tree;
    }

    private Tree list(int line, int depth) {
        var items = new ArrayList<Tree>();
        var gaps = new HashSet<Boolean>();
        int end = -1;
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            Event event = parser.peekEvent();
            Tree item = value(depth + 1);
            // In [0,5, 1,5] some commas part the numbers and some are inside them.
            if (end >= 0 && startsWithDigit(item.text()) && event.getStartMark().getLine() + 1 == line) {
                gaps.add(event.getStartMark().getIndex() - end == 1);
            }
            end = event.getEndMark().getIndex();
            items.add(item);
        }
        if (gaps.size() == 2) {
            throw error(
                    line,
                    "the list seems to have commas inside its numbers; " + DECIMAL_COMMA
                            + ", and a space after each comma");
        }
        parser.getEvent();
        return Tree.of(Kind.LIST, line, "", items, Map.of());
    }

    private Tree map(int line, int depth) {
        var entries = new LinkedHashMap<String, Tree>();
        String previous = "";
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Tree key = value(depth + 1);
            if (key.kind() != Kind.SCALAR) {
                throw error(key.line(), "a key must be a word, and this is " + key.kind().description);
            }
            Tree value = value(depth + 1).onLine(key.line());
            if (value.kind() == Kind.NOTHING && startsWithDigit(key.text())) {
                throw error(key.line(), TextFile.quote(previous + "," + key.text()) + " has a comma; " + DECIMAL_COMMA);
            }
            Tree first = entries.put(key.text(), value);
            if (first != null) {
                throw error(
                        key.line(),
                        "the key " + TextFile.quote(key.text()) + " is repeated; it is first given on line "
                                + first.line());
            }
            previous = key.text() + ": " + value.text();
        }
        parser.getEvent();
        merge(entries);
        return Tree.of(Kind.MAP, line, "", List.of(), entries);
    }

    /** Takes in the keys of {@code <<: *other} that are not given here. */
    private void merge(Map<String, Tree> entries) {
        Tree merged = entries.remove("<<");
        if (merged != null) {
            for (Tree source : merged.kind() == Kind.LIST ? merged.items() : List.of(merged)) {
                if (source.kind() != Kind.MAP) {
                    throw error(merged.line(), "<< takes a set of keys, and this is " + source.kind().description);
                }
                source.entries().forEach(entries::putIfAbsent);
            }
        }
    }

    private void count(int line, long more, int depth) {
        values += more;
        if (values > Census.MAX_VALUES) {
            throw error(
                    line, "with its aliases expanded the file passes the limit of " + Census.MAX_VALUES + " values");
        }
        if (depth > MAX_DEPTH) {
            throw error(line, "the nesting passes the limit of " + MAX_DEPTH + " levels");
        }
    }

    private void refuseTag(int line, @Nullable String tag) {
        if (tag != null && !tag.matches("tag:yaml.org,2002:(str|int|float|bool|map|seq)")) {
            throw error(line, "the tag " + TextFile.quote(tag) + " has no meaning in a case file");
        }
    }

    private static boolean startsWithDigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }

    private static int line(Event event) {
        return event.getStartMark().getLine() + 1;
    }

    private InputException error(int line, String cause) {
        return new InputException("case file", file + ":" + line + ": " + cause);
    }
}
