package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds what parts the columns of a text: the mark under which most of its lines fall into whole values. */
final class Delimiter {
    private static final int ROWS = 60;

    private Delimiter() {}

    static char of(Path file, String text) {
        List<String> sample = sample(file, text);
        char best = Cells.NONE;
        int most = -1;
        for (char candidate : new char[] {'\t', ';', ',', '|', Cells.NONE, Cells.SPACES}) {
            int score = candidate == Cells.NONE || sample.stream().anyMatch(line -> line.indexOf(candidate) >= 0)
                    ? score(file, sample, candidate)
                    : -1;
            if (score > most) {
                most = score;
                best = candidate;
            }
        }
        // No whole number is written -0 or 05, so such a comma is a decimal one.
        boolean fractions = sample.stream().allMatch(line -> line.matches("-?\\d+,\\d+|[^,]*"))
                && sample.stream().anyMatch(line -> line.matches("-0,\\d+|-?\\d+,0\\d+"));
        return best == ',' && fractions ? Cells.NONE : best;
    }

    private static int score(Path file, List<String> sample, char candidate) {
        int score = 0;
        int above = 0;
        int named = 0;
        boolean headed = false;
        for (String line : sample) {
            var cells = new Cells(file, line, candidate);
            cells.nextAnyLine();
            List<String> row = cells.toList();
            boolean values = row.stream().anyMatch(Words::isValue);
            if (values && (candidate == Cells.NONE || cells.count() > 1 || (headed && candidate != Cells.SPACES))) {
                score += row.stream().anyMatch(Words::isBroken) ? 2 : 6;
                headed |= above == cells.count() || (named >= cells.count() && cells.count() > 1);
            }
            above = values ? 0 : cells.count();
            named = above > 1 && Header.score(row) > 0 ? above : named;
        }
        // Only its heading tells a column of 1,5 from two of 1 and 5.
        return score == 0 ? 0 : score + (headed ? 1 : 0);
    }

    /** Returns the lines up to some way past the titles. */
    private static List<String> sample(Path file, String text) {
        var cells = new Cells(file, text, Cells.NONE);
        var lines = new ArrayList<String>();
        int numeric = 0;
        while (numeric < ROWS && lines.size() < Layout.MAX_TITLE_LINES && cells.nextLine()) {
            String line = cells.start(240);
            if (!line.isBlank()) {
                lines.add(line);
                numeric += 3 * line.chars().filter(Character::isDigit).count()
                                > line.strip().length()
                        ? 4
                        : 0;
            }
        }
        return lines;
    }
}
