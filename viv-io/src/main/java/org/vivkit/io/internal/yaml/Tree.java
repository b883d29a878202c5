package org.vivkit.io.internal.yaml;

import java.util.Collection;
import java.util.List;
import java.util.Map;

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
        long size = 1 + parts.stream().mapToLong(Tree::size).sum();
        int depth = 1 + parts.stream().mapToInt(Tree::depth).max().orElse(0);
        return new Tree(kind, line, text, items, entries, size, depth);
    }

    Tree onLine(int number) {
        return new Tree(kind, number, text, items, entries, size, depth);
    }
}
