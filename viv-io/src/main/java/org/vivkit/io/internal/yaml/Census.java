package org.vivkit.io.internal.yaml;

import org.vivkit.core.InputException;

/**
 * Holds a text to the limits in one quick pass, for the parser would take over a second to come to them. It counts the
 * marks that stand for values, which never gives more than there are.
 */
final class Census {
    static final int MAX_VALUES = 200_000;
    private static final int LONGEST_WORD = 20_000;

    private final String file;
    private final String text;
    /** A bit for each open bracket, set for a list, below a leading 1. */
    private long brackets = 1;

    private int values;
    private int line = 1;

    private Census(String file, String text) {
        this.file = file;
        this.text = text;
    }

    /** Takes a text that ends in a line feed and has no tabs. */
    static void check(String file, String text) {
        new Census(file, text).count();
    }

    private void count() {
        int wordStart = 0;
        boolean comment = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            comment = c != '\n' && (comment || (c == '#' && (i == 0 || text.charAt(i - 1) <= ' ')));
            if (c == '\n' || (!comment && " ,[{".indexOf(c) >= 0)) {
                wordStart = i;
            }
            values += comment ? 0 : valuesAt(i);
            if (values > MAX_VALUES || i - wordStart > LONGEST_WORD) {
                throw new InputException(
                        "case file",
                        file + ":" + line + ": the file passes the limit of "
                                + (values > MAX_VALUES
                                        ? MAX_VALUES + " values"
                                        : LONGEST_WORD + " characters in a word or a comment"));
            }
            line += c == '\n' ? 1 : 0;
        }
    }

    private int valuesAt(int i) {
        char c = text.charAt(i);
        if (c == '[' || c == '{') {
            brackets = (brackets << 1) | (c == '[' ? 1 : 0);
        } else if (c == ']' || c == '}') {
            brackets = Math.max(1, brackets >>> 1);
        }
        return switch (c) {
            case ',' -> brackets > 1 && (brackets & 1) == 1 ? 1 : 0;
            case '[' -> text.charAt(i + 1) == ']' ? 0 : 1;
            case ':' -> text.charAt(i + 1) <= ' ' || (i > 0 && text.charAt(i - 1) == '"') ? 2 : 0;
            case '-' -> text.charAt(i + 1) <= ' ' ? 1 : 0;
            default -> 0;
        };
    }
}
