package org.vivkit.io.internal.table;

/** Puts a quoted cell that runs over several lines, as a wrapped heading does, on one. Lines keep their numbers. */
final class Folding {
    private static final int LONGEST = 1000;
    private static final String EDGES = "\n,;\t";

    private Folding() {}

    static String of(String text) {
        var folded = new StringBuilder();
        int copied = 0;
        int owed = 0;
        int lineEnd = 0;
        int nextFeed = -1;
        for (int open = text.indexOf('"'); open >= 0; open = text.indexOf('"', open + 1)) {
            int close = open == 0 || EDGES.indexOf(text.charAt(open - 1)) >= 0 ? closing(text, open) : -1;
            if (close < 0) {
                continue;
            }
            nextFeed = nextFeed < open ? (text.indexOf('\n', open) & Integer.MAX_VALUE) : nextFeed;
            if (nextFeed < close) {
                String cell = text.substring(open, close);
                if (owed > 0 && open > lineEnd) {
                    folded.append(text, copied, lineEnd).append("\n#".repeat(owed));
                    copied = lineEnd;
                    owed = 0;
                }
                folded.append(text, copied, open).append(cell.replace('\n', ' '));
                copied = close;
                owed += (int) cell.chars().filter(c -> c == '\n').count();
                int feed = close < lineEnd ? lineEnd : text.indexOf('\n', close);
                lineEnd = feed < 0 ? text.length() : feed;
            }
            open = close;
        }
        return owed == 0
                ? text
                : folded.append(text, copied, lineEnd)
                        .append("\n#".repeat(owed))
                        .append(text, lineEnd, text.length())
                        .toString();
    }

    /** Returns where the cell's closing quote is, or -1 if it has none near. */
    private static int closing(String text, int open) {
        for (int at = open + 1; at < Math.min(text.length(), open + LONGEST); at++) {
            if (text.charAt(at) == '"' && text.startsWith("\"\"", at)) {
                at++;
            } else if (text.charAt(at) == '"') {
                return at + 1 == text.length() || EDGES.indexOf(text.charAt(at + 1)) >= 0 ? at : -1;
            }
        }
        return -1;
    }
}
