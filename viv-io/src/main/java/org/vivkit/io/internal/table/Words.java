package org.vivkit.io.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vivkit.io.internal.text.Dimension;

/** Tells what kind of thing a cell holds, for finding where a table begins and ends. */
final class Words {
    /** A damaged number must not pass for a heading, or its sample would be lost. */
    private static final Pattern LIKE_A_NUMBER =
            Pattern.compile("(?is)[+−-]?(－?[.,]?\\p{Nd}.*|inf|infinity|∞)|#[A-Z/0]+[!?]?|\\(\\d[\\d.,]*+\\)");

    private static final Pattern QUANTITY =
            Pattern.compile("[+−-]?[\\d.]++(?:[eE][+-]?\\d++)? ?[\\p{L}°%][\\p{L}/*^²³·.23]{0,12}");
    private static final Pattern RUN_TOGETHER = Pattern.compile("[,;\\t]\\s?[-+.]?\\d|\\d[,;\\t]|\\d\\s++[-+.]?\\d");
    private static final Pattern RULE = Pattern.compile(":?[-=_*~]{4,}:?|Smp|Avg|Tot|WVc");
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub[- ]?)?totals?:?( .{1,40})?");
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(?:(?:grand |sub)?totals?|sum|summe|mean|average|avg|max|min|maximum|minimum"
                    + "|std|stdev|rms|median|rows|records|samples|count)[.:]?");

    /** Units that nothing here converts, and that still mark a row as one of units. */
    private static final Pattern LABEL =
            Pattern.compile("(?i)[\\[(](?![\\d.,]++\\)).*[\\])]|m?[va]|counts?|[dm]?bar|(?:deg|°)[ _]?[cf]"
                    + "|psu|utc|gmt|ts|rn|yr|mo|dy|mn|units?:?|(?:yy|dd|mm|hh)[ymdhs:/. -]++");

    private Words() {}

    static boolean isWord(String cell) {
        return !Decimals.isMissing(cell) && !LIKE_A_NUMBER.matcher(cell).matches() && !Timestamps.isOne(cell);
    }

    /** Returns whether a cell is a number, with or without a unit, or a date or time. */
    static boolean isValue(String cell) {
        return Decimals.isNumber(cell)
                || QUANTITY.matcher(cell).matches()
                || Timestamps.isOne(cell)
                || (cell.indexOf(',') > 0 && Decimals.isSpaced(cell));
    }

    /** Returns whether a cell holds numbers that have run together, as when a line is split at the wrong mark. */
    static boolean isBroken(String cell) {
        return RUN_TOGETHER.matcher(cell).find() && !isValue(cell);
    }

    /** Returns whether words end in a signed or a decimal number, as a sample with a remark does and no heading. */
    static boolean endsInNumber(String cell) {
        return cell.matches(".{0,60}(\\s[+-]\\d+|\\d[.,]\\d+)");
    }

    /** Returns whether a row only underlines the headings, or says how a logger sampled. */
    static boolean isRule(List<String> row) {
        return row.stream()
                        .allMatch(cell -> cell.isEmpty() || RULE.matcher(cell).matches())
                || (row.get(0).isEmpty()
                        && row.stream().allMatch(cell -> cell.matches("|Smp|Avg|Tot|Max|Min|Std|WVc"))
                        && (row.contains("Smp") || row.contains("Avg")));
    }

    /** A full row that is called "total current" is no total. */
    static boolean isTotal(List<String> row, int width) {
        List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
        Matcher total = TOTAL.matcher(filled.isEmpty() ? "" : filled.get(0));
        return total.matches() && (total.group(1) == null || filled.size() < width);
    }

    /** Returns whether a heading is that of a column for remarks, which most rows leave empty. */
    static boolean isRemarks(String heading) {
        return heading.matches("(?i)comments?|notes?|remarks?|annotations?");
    }

    static boolean isSummary(List<String> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).limit(1).anyMatch(SUMMARY.asMatchPredicate());
    }

    static boolean isUnitRow(List<String> row) {
        List<String> cells = row.stream().filter(cell -> !cell.matches("|-+|1")).toList();
        long units = cells.stream()
                .filter(cell -> Dimension.isUnit(cell) || LABEL.matcher(cell).matches())
                .count();
        return units > 0
                && 2 * units >= cells.size()
                && cells.stream()
                        .noneMatch(cell ->
                                Decimals.isNumber(cell) || cell.matches("t|(?i:time|timestamp|depth|strain[ _]?\\d+)"));
    }
}
