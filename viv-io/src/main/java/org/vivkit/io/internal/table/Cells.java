package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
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

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/?A|NV|DIV/0!|[A-Z]+[!?]).*");

    private final Iterator<String> blocks;
    private String text = "";
    private int most = Integer.MAX_VALUE;
    private final Path file;
    private final char delimiter;
    private int lineStart;
    private int lineEnd = -1;
    private int line;
    private int[] bounds = new int[64];
    private int count;
    private int contentStart;
    private int nextDelimiter = -1;
    private boolean comment;
    private boolean unclosed;
    private boolean joinsDates;

    Cells(Path file, String text, char delimiter) {
        this(file, List.of(text).iterator(), delimiter);
    }

    /** Takes a text in blocks of whole lines. */
    Cells(Path file, Iterator<String> blocks, char delimiter) {
        this.file = file;
        this.blocks = blocks;
        this.delimiter = delimiter;
    }

    /** Stops splitting each line soon after a cell. */
    Cells upTo(int cell) {
        most = joinsDates ? cell + 2 : cell + 1;
        return this;
    }

    /** Returns the block that holds the line, in which all offsets count. */
    String text() {
        return text;
    }

    boolean isInLastBlock() {
        return !blocks.hasNext();
    }

    /** A quick test that most rows pass, and no label does. */
    boolean startsAsNumber() {
        int length = to(0) - from(0);
        return length > 0 && (isDigit(from(0)) || (length > 1 && text.charAt(from(0)) <= '.' && isDigit(from(0) + 1)));
    }

    private boolean isDigit(int at) {
        return text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    /** Makes one cell of the first two, a date and a time. */
    void joinDates(boolean join) {
        joinsDates = join;
    }

    /** Moves to the next line that is not a comment, and returns whether there is one. */
    boolean nextLine() {
        while (advance()) {
            if (!comment) {
                split();
                return true;
            }
        }
        return false;
    }

    /** Moves to the next line, and returns whether there is one. A comment is split without its mark. */
    boolean nextAnyLine() {
        boolean found = advance();
        if (found) {
            split();
        }
        return found;
    }

    /** Moves to the next line without splitting it, and returns whether there is one. */
    boolean advance() {
        lineStart = lineEnd + 1;
        while (lineStart >= text.length()) {
            if (!blocks.hasNext()) {
                return false;
            }
            text = blocks.next();
            lineStart = 0;
            lineEnd = -1;
            nextDelimiter = -1;
        }
        int feed = text.indexOf('\n', lineStart);
        lineEnd = feed < 0 ? text.length() : feed;
        line++;
        int first = skipBlanks(lineStart);
        comment = first < lineEnd && startsComment(first);
        contentStart = first;
        while (comment && contentStart < lineEnd && text.charAt(contentStart) == text.charAt(first)) {
            contentStart++;
        }
        return true;
    }

    boolean isComment() {
        return comment;
    }

    /** Returns whether a quote is opened on this line and not closed. */
    boolean isUnclosed() {
        return unclosed;
    }

    /** Returns where the line starts in the text. */
    int offset() {
        return lineStart;
    }

    /** Returns where the line ends in the text. */
    int end() {
        return lineEnd;
    }

    /** Returns the line, or of a long one the whole values among so many characters. */
    String start(int length) {
        int end = Math.min(lineEnd, contentStart + length);
        int cut = end;
        while (end < lineEnd && cut > contentStart && ",;\t ".indexOf(text.charAt(cut)) < 0) {
            cut--;
        }
        return text.substring(lineStart, cut > contentStart ? cut : end);
    }

    /** Returns whether the last cell starts or ends where its heading does, and not just by single spaces. */
    boolean linesUpWith(Cells header) {
        int last = count - 1;
        return last < header.count
                && start(Integer.MAX_VALUE - contentStart).strip().contains("  ")
                && (to(last) - lineStart == header.to(last) - header.lineStart
                        || from(last) - lineStart == header.from(last) - header.lineStart);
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
        return text.substring(from(cell), to(cell)).replace("\"\"", "\"").strip();
    }

    List<String> toList() {
        return IntStream.range(0, filled()).mapToObj(this::cell).toList();
    }

    InputException error(String cause) {
        return new InputException("table", file + ":" + line + ": " + cause);
    }

    /** A spreadsheet's #N/A is a value, not a comment. */
    private boolean startsComment(int first) {
        char mark = text.charAt(first);
        if (mark > '/' && mark != '`') {
            return false;
        }
        return mark == '#'
                ? !SPREADSHEET_ERROR.matcher(text).region(first, lineEnd).matches()
                : mark == '%' || text.startsWith("//", first) || text.startsWith("```", first);
    }

    void split() {
        count = 0;
        unclosed = false;
        int at = skipBlanks(contentStart);
        if (at == lineEnd) {
            return;
        }
        boolean joined = false;
        while (true) {
            int end = at < lineEnd && text.charAt(at) == '"' ? quoted(at) : plain(at);
            if (joinsDates && count == 2 && !joined) {
                bounds[1] = bounds[3];
                count = 1;
                joined = true;
            }
            at = end == lineEnd ? end : skipBlanks(end + 1);
            if (end == lineEnd || count == most || (delimiter == SPACES && at == lineEnd)) {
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
            unclosed = true;
            return plain(quote);
        }
        int end = endOfCell(close + 1);
        boolean alone = skipBlanks(close + 1) >= end;
        add(alone ? quote + 1 : quote, alone ? close : end);
        return end;
    }

    private int endOfCell(int from) {
        int end = from;
        if (delimiter == SPACES) {
            while (end < lineEnd && text.charAt(end) != ' ' && text.charAt(end) != '\t') {
                end++;
            }
        } else {
            if (nextDelimiter < from) {
                int found = text.indexOf(delimiter, from);
                nextDelimiter = found < 0 ? text.length() : found;
            }
            end = Math.min(lineEnd, nextDelimiter);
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
        return c == ' ' || c == '\u00A0' || c == '\f' || (c == '\t' && delimiter != '\t');
    }

    private void add(int from, int to) {
        if (count == DataTable.MAX_COLUMNS) {
            throw error("the line passes the limit of " + DataTable.MAX_COLUMNS + " columns");
        }
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = from;
        bounds[2 * count + 1] = to;
        count++;
    }
}
