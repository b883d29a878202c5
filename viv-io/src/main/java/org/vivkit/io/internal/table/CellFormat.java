package org.vivkit.io.internal.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.vivkit.io.internal.text.Dimension;

/**
 * What a spreadsheet's number format says of a number.
 *
 * @param unit one that the format writes after the number, or nothing
 */
record CellFormat(Kind kind, String unit) {
    static final CellFormat PLAIN = new CellFormat(Kind.NUMBER, "");

    /** Quoted and escaped words, padding, colours and conditions. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]|general|standard");

    enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        CLOCK,
        ELAPSED
    }

    /** The formats that are built in have numbers and no text. */
    static String builtIn(String id) {
        if (id.matches("1[4-7]|22|2[7-9]|3[016]|5[0-8]")) {
            return "d";
        }
        return id.matches("9|10") ? "0%" : id.equals("46") ? "[h]" : id.matches("1[89]|2[01]|3[2-5]|4[57]") ? "h" : "";
    }

    static CellFormat of(String code) {
        String first = code.substring(0, Math.min(code.length(), 255)).split(";", -1)[0];
        String signs = LITERALS.matcher(first.toLowerCase(Locale.ROOT)).replaceAll("");
        // Only seconds have digits after them.
        if (!signs.replaceAll("s]?[.,]0+", "s").matches(".*[0#?].*") && signs.matches(".*[dyhs\\[].*")) {
            return new CellFormat(
                    signs.matches(".*[dy].*") ? Kind.DATE : signs.contains("[") ? Kind.ELAPSED : Kind.CLOCK, "");
        }
        String after = first.replaceAll("[_*].(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)|\\[[^\\]]*]", "")
                .replaceFirst("(?i)^(?:general|[0#?,. ]+(?:e[+-]0+)?)", "")
                .replaceAll("[\"\\\\]", "")
                .strip();
        return signs.contains("%")
                ? new CellFormat(Kind.PERCENT, "")
                : new CellFormat(Kind.NUMBER, Dimension.isUnit(after) && !after.equals("%") ? after : "");
    }

    /** Returns a stored number as a text would have it. */
    String text(String number, boolean from1904) {
        if (kind == Kind.NUMBER) {
            return unit.isEmpty() ? number : number + " " + unit;
        }
        double days = Double.parseDouble(number);
        if (kind == Kind.PERCENT) {
            return BigDecimal.valueOf(days).scaleByPowerOfTen(2) + "%";
        }
        double whole = Math.floor(days);
        long micros = Math.round(1e6 * Times.tidy((days - whole) * Timestamps.DAY));
        if (kind == Kind.ELAPSED || (kind == Kind.CLOCK && whole <= 365)) {
            long seconds = ((long) whole) * Timestamps.DAY + micros / 1_000_000;
            return days < 0
                    ? BigDecimal.valueOf(Times.tidy(days * Timestamps.DAY)).toPlainString() + " s"
                    : String.format(
                                    Locale.ROOT,
                                    "%02d:%02d:%02d.%06d",
                                    seconds / 3600,
                                    seconds / 60 % 60,
                                    seconds % 60,
                                    micros % 1_000_000)
                            .replace(".000000", "");
        }
        LocalDateTime time = (from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0))
                .plusDays((long) whole)
                .plusNanos(1000 * micros);
        return kind == Kind.DATE && micros == 0
                ? time.toLocalDate().toString()
                : time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
