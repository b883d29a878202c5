package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;

/**
 * How a text lays out its table, judged from its first two rows.
 *
 * @param headings one for each column; their numbers from 1 if the text has none
 * @param headerLine the line of the headings, or 0
 */
record Layout(char delimiter, List<String> headings, int headerLine) {
    /** A damaged number must not pass for a heading, or its sample would be lost. */
    private static final Pattern LIKE_A_NUMBER =
            Pattern.compile("(?i)[+−-]?([.,]?\\d.*|inf|infinity|∞)|#[A-Z/0]+[!?]?");

    static Layout of(Path file, String text) {
        char delimiter = delimiter(file, text);
        var cells = new Cells(file, text, delimiter);
        if (!cells.nextFilledLine()) {
            throw new InputException("table", file + ": the file has no rows");
        }
        int line = cells.line();
        List<String> first = cells.toList();
        List<String> second = cells.nextFilledLine() ? cells.toList() : List.of();
        if (isHeader(first, second)) {
            return new Layout(delimiter, delimiter == Cells.SPACES ? withUnitsJoined(first) : first, line);
        }
        return new Layout(
                delimiter,
                IntStream.rangeClosed(1, first.size())
                        .mapToObj(Integer::toString)
                        .toList(),
                0);
    }

    private static char delimiter(Path file, String text) {
        for (char candidate : new char[] {'\t', ';', ','}) {
            var cells = new Cells(file, text, candidate);
            if (cells.nextFilledLine() && cells.count() > 1) {
                return candidate;
            }
        }
        // Spaces in a heading alone make no columns, and nor does one in a single number.
        var cells = new Cells(file, text, Cells.SPACES);
        boolean aligned = cells.nextFilledLine() && cells.count() > 1 && (!cells.nextFilledLine() || cells.count() > 1);
        return aligned ? Cells.SPACES : Cells.NONE;
    }

    /** Words make a header. So do words among numbers, as in "time, 1, 2", if the first stands above a number. */
    private static boolean isHeader(List<String> first, List<String> second) {
        if (first.stream().noneMatch(Decimals::isNumber)) {
            return first.stream().anyMatch(Layout::isWord);
        }
        return isWord(first.get(0)) && !second.isEmpty() && !isWord(second.get(0));
    }

    private static boolean isWord(String cell) {
        return !Decimals.isMissing(cell) && !LIKE_A_NUMBER.matcher(cell).matches();
    }

    /** Joins "time" and "[s]", which spaces have parted. */
    private static List<String> withUnitsJoined(List<String> words) {
        var headings = new ArrayList<String>();
        for (String word : words) {
            boolean unit = !headings.isEmpty() && (word.startsWith("[") || word.startsWith("("));
            headings.add(unit ? headings.remove(headings.size() - 1) + " " + word : word);
        }
        return headings;
    }
}
