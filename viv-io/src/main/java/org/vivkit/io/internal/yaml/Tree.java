package org.vivkit.io.internal.yaml;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * A value as the file has it. Aliases share one tree, so its size is known before anything is expanded.
 *
 * @param line for the value of a key, the key's line
 * @param size the number of values in it, with aliases expanded
 */
record Tree(Kind kind, int line, String text, List<Tree> items, Map<String, Tree> entries, long size, int depth) {
    enum Kind {
        NOTHING("empty"),
        SCALAR("a single value"),
        LIST("a list"),
        MAP("a set of keys");

        final String description;

        Kind(String description) {
            this.description = description;
        }
    }

    static Tree of(Kind kind, int line, String text, List<Tree> items, Map<String, Tree> entries) {
        Collection<Tree> parts = kind == Kind.MAP ? entries.values() : items;
        long size = 1;
        int depth = 1;
        for (Tree part : parts) {
            size += part.size;
            depth = Math.max(depth, part.depth + 1);
        }
        return new Tree(kind, line, text, items, entries, size, depth);
    }

    /** Returns the tree of a map, whose values are maps or else text. */
    static Tree of(int line, Object value) {
        if (value instanceof Map<?, ?> keys) {
            var entries = new LinkedHashMap<String, Tree>();
            keys.forEach((key, part) -> entries.put(key.toString(), of(line, part)));
            return of(Kind.MAP, line, "", List.of(), entries);
        }
        return of(Kind.SCALAR, line, value.toString(), List.of(), Map.of());
    }

    /** Returns the tree with every line's number changed. */
    Tree onLines(IntUnaryOperator change) {
        var moved = new LinkedHashMap<String, Tree>();
        entries.forEach((key, part) -> moved.put(key, part.onLines(change)));
        return of(
                kind,
                change.applyAsInt(line),
                text,
                items.stream().map(item -> item.onLines(change)).toList(),
                moved);
    }

    Tree onLine(int number) {
        return new Tree(kind, number, text, items, entries, size, depth);
    }
}
