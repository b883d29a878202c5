package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;

/** Walks through a text line by line, and splits each line into cells without copying them. */
final class Cells {
    /** The delimiter of aligned columns: any run of spaces and tabs. */
    static final char SPACES = ' ';

    /** The delimiter of a single column, which no line holds. */
    static final char NONE = '\n';

    static final int MAX_COLUMNS = 10_000;

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/?A|NV|DIV/0!|[A-Z]+[!?]).*");

    final String text;
    private final Path file;
    private final char delimiter;
    private int lineStart;
    private int lineEnd = -1;
    private int line;
    private int[] bounds = new int[64];
    private int count;

    Cells(Path file, String text, char delimiter) {
        this.file = file;
        this.text = text;
        this.delimiter = delimiter;
    }

    /** Moves to the next line that is not a comment, and returns whether there is one. */
    boolean nextLine() {
        do {
            lineStart = lineEnd + 1;
            if (lineStart >= text.length()) {
                return false;
            }
            int feed = text.indexOf('\n', lineStart);
            lineEnd = feed < 0 ? text.length() : feed;
            line++;
        } while (isComment());
        split();
        return true;
    }

    /** Moves to the next line that has something in a cell, and returns whether there is one. */
    boolean nextFilledLine() {
        while (nextLine()) {
            if (filled() > 0) {
                return true;
            }
        }
        return false;
    }

    int line() {
        return line;
    }

    /** Returns the number of cells; 0 on a blank line. */
    int count() {
        return count;
    }

    /** Returns the number of cells up to the last that is not empty. */
    int filled() {
        int filled = count;
        while (filled > 0 && from(filled - 1) == to(filled - 1)) {
            filled--;
        }
        return filled;
    }

    int from(int cell) {
        return bounds[2 * cell];
    }

    int to(int cell) {
        return bounds[2 * cell + 1];
    }

    String cell(int cell) {
        return text.substring(from(cell), to(cell)).replace("\"\"", "\"");
    }

    List<String> toList() {
        return IntStream.range(0, filled()).mapToObj(this::cell).toList();
    }

    InputException error(String cause) {
        return new InputException("table", file + ":" + line + ": " + cause);
    }

    /** A spreadsheet's #N/A is a value, not a comment. */
    private boolean isComment() {
        int first = skipBlanks(lineStart);
        return first < lineEnd
                && text.charAt(first) == '#'
                && !SPREADSHEET_ERROR.matcher(text).region(first, lineEnd).matches();
    }

    private void split() {
        count = 0;
        int at = skipBlanks(lineStart);
        if (at == lineEnd) {
            return;
        }
        while (true) {
            int end = at < lineEnd && text.charAt(at) == '"' ? quoted(at) : plain(at);
            at = skipBlanks(end + 1);
            if (end == lineEnd || (delimiter == SPACES && at == lineEnd)) {
                return;
            }
        }
    }

    /** Adds the cell that starts here, and returns where its delimiter or the line's end is. */
    private int plain(int from) {
        int end = endOfCell(from);
        int to = end;
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        add(from, to);
        return end;
    }

    private int quoted(int quote) {
        int close = quote + 1;
        while (close < lineEnd && (text.charAt(close) != '"' || text.startsWith("\"\"", close))) {
            close += text.charAt(close) == '"' ? 2 : 1;
        }
        if (close >= lineEnd) {
            throw error("a quote is opened and not closed on this line");
        }
        int end = endOfCell(close + 1);
        boolean alone = skipBlanks(close + 1) >= end;
        add(alone ? quote + 1 : quote, alone ? close : end);
        return end;
    }

    private int endOfCell(int from) {
        int end = from;
        if (delimiter == SPACES) {
            while (end < lineEnd && !isBlank(text.charAt(end))) {
                end++;
            }
        } else {
            while (end < lineEnd && text.charAt(end) != delimiter) {
                end++;
            }
        }
        return end;
    }

    private int skipBlanks(int from) {
        int at = from;
        while (at < lineEnd && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean isBlank(char c) {
        return c == ' ' || c == '\u00A0' || (c == '\t' && delimiter != '\t');
    }

    private void add(int from, int to) {
        if (count == MAX_COLUMNS) {
            throw error("the line passes the limit of " + MAX_COLUMNS + " columns");
        }
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = from;
        bounds[2 * count + 1] = to;
        count++;
    }
}
