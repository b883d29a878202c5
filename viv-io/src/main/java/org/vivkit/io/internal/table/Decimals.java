package org.vivkit.io.internal.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads the numbers of a column, which all have a decimal point or all a decimal comma. Each is rounded correctly. */
final class Decimals {
    private static final Set<String> MISSING = Set.of(
            "",
            "nan",
            "-nan",
            "+nan",
            "na",
            "n/a",
            "n.a.",
            "#n/a",
            "#na",
            "#nv",
            "<na>",
            "nat",
            "null",
            "none",
            "nil",
            "missing",
            "-",
            "--",
            "---",
            "–",
            "—",
            "?",
            "1.#qnan",
            "-1.#qnan",
            "-1.#ind",
            "-nan(ind)");
    private static final Pattern NUMBER = Pattern.compile("[+−-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eEdD][+−-]?\\d++)?");

    /** Thousands whose separator cannot be a decimal mark: 1,234.5 and 1.234,5 and 1'234 and 1,234,567. */
    private static final Pattern GROUPED =
            Pattern.compile("[+−-]?[1-9]\\d{0,2}(?:(?:(,)\\d{3})++\\.\\d++|(?:(\\.)\\d{3})++,\\d++"
                    + "|(?:([\\u00A0\\u202F\\u2009'’])\\d{3})++(?:[.,]\\d++)?|([.,])\\d{3}(?:\\4\\d{3})++)");

    private static final Pattern SPACED = Pattern.compile("[+−-]?[1-9]\\d{0,2}(?: \\d{3})++(?:[.,]\\d++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[+−-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int LONGEST = 400;

    /** A long holds this many digits, and a double is exact up to 2⁵³ and in powers of ten up to 10²². */
    private static final int LONG_DIGITS = 18;

    private static final long EXACT = 1L << 53;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    /** The decimal mark that some columns share. */
    static final class Mark {
        private char written;

        /** Whether it has stood where no mark between thousands could. */
        private boolean sure;
    }

    private final Mark mark;
    private final String separators;
    private final boolean percent;
    private boolean marked;
    private boolean hundreds;
    private boolean grouped;

    /** The digits of the last plain number, and where it ended. */
    private long digits;

    private int end;

    Decimals() {
        this(new Mark(), "", false);
    }

    /**
     * Starts a column.
     *
     * @param separators the marks that are known to part thousands in it
     * @param percent whether its unit is per cent, so that 5% is 5 and not 0.05
     */
    Decimals(Mark mark, String separators, boolean percent) {
        this.mark = mark;
        this.separators = separators;
        this.percent = percent;
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches() || GROUPED.matcher(cell).matches();
    }

    static boolean isSpaced(String cell) {
        return SPACED.matcher(cell).matches();
    }

    static boolean isMissing(String cell) {
        // MM is the mark of NOAA's buoys, and mm a unit.
        return cell.equals("MM") || MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Returns whether a cell is a number in which a mark can only be the decimal one. */
    static boolean proves(String cell, char decimal) {
        int at = cell.indexOf(decimal);
        return at >= 0
                && at == Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','))
                && isNumber(cell)
                && !THOUSANDS.matcher(cell).matches();
    }

    /** Returns whether the column has a mark, which everywhere could as well have parted thousands. */
    boolean isUnsure(char decimal) {
        return marked && mark.written == decimal && !mark.sure;
    }

    /** Returns whether the column has a number from 100 up without a mark, as it would beside 1.250 for 1250. */
    boolean hasHundreds() {
        return hundreds;
    }

    /** Returns whether a lone point or comma was taken to part thousands. */
    boolean wasGrouped() {
        return grouped;
    }

    /** Returns the finite number in a stretch of text, or else NaN. */
    double parse(String text, int from, int to) {
        double value = from < to ? plain(text, from, to, Cells.NONE) : Double.NaN;
        return Double.isNaN(value) ? slowly(text.substring(from, to)) : value;
    }

    /**
     * Returns the number that starts at a place, before a limit, if it is written in the usual way and runs up to a
     * delimiter or the limit; or else NaN. It ends at {@link #end()}.
     */
    double plain(String text, int from, int limit, char delimiter) {
        // Signs come at random, so a branch on one would be mispredicted half the time.
        char sign = text.charAt(from);
        int negative = ((sign ^ '-') - 1) >>> 31;
        int first = from + (negative | (((sign ^ '+') - 1) >>> 31));
        digits = 0;
        int point = addDigits(text, first, limit);
        boolean fraction = point < limit && text.charAt(point) == mark.written && mark.written != delimiter;
        end = fraction ? addDigits(text, point + 1, limit) : point;
        int decimals = fraction ? end - point - 1 : 0;
        int count = point - first + decimals;
        int exponent = end < limit && text.charAt(end) != delimiter ? exponent(text, limit, delimiter) : 0;
        if (count == 0 || exponent == Short.MAX_VALUE) {
            return Double.NaN;
        }
        if (!fraction) {
            hundreds |= count > 2;
        } else if (!isDecimal(
                decimals == 3 && end == point + 4 && count > 3 && count < 7 && text.charAt(first) != '0')) {
            return Double.NaN;
        }
        return scaled(text, from, 1 - 2L * negative, count, exponent - decimals);
    }

    int end() {
        return end;
    }

    private int addDigits(String text, int from, int limit) {
        long sum = digits;
        int at = from;
        for (char digit; at < limit && (digit = (char) (text.charAt(at) - '0')) <= 9; at++) {
            sum = 10 * sum + digit;
        }
        digits = sum;
        return at;
    }

    /** Notes a mark, which may stand where one between thousands could, and returns whether it is a decimal one. */
    private boolean isDecimal(boolean either) {
        if (either && separators.indexOf(mark.written) >= 0) {
            return false;
        }
        marked = true;
        mark.sure |= !either;
        return true;
    }

    private double scaled(String text, int from, long sign, int count, int power) {
        if (count > LONG_DIGITS || Math.abs(digits) > EXACT || Math.abs(power) >= POWERS_OF_TEN.length) {
            return end - from > LONGEST
                    ? Double.NaN
                    : finite(text.substring(from, end).replace(',', '.'));
        }
        return power < 0 ? sign * digits / POWERS_OF_TEN[-power] : sign * digits * POWERS_OF_TEN[power];
    }

    /** Reads an exponent such as e+03 that ends the number, and gives the largest short for anything else. */
    private int exponent(String text, int limit, char delimiter) {
        if (end + 1 >= limit || (text.charAt(end) | ' ') != 'e') {
            return Short.MAX_VALUE;
        }
        char sign = text.charAt(end + 1);
        int first = sign == '-' || sign == '+' ? end + 2 : end + 1;
        long mantissa = digits;
        digits = 0;
        end = addDigits(text, first, limit);
        int size = (int) digits;
        digits = mantissa;
        boolean whole = end > first && end <= first + 3 && (end == limit || text.charAt(end) == delimiter);
        return !whole ? Short.MAX_VALUE : sign == '-' ? -size : size;
    }

    private double slowly(String written) {
        String cell = written.strip();
        if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0)) || cell.indexOf(':') >= 0) {
            return Double.NaN;
        }
        if (cell.endsWith("%")) {
            double hundredths = number(cell.substring(0, cell.length() - 1).stripTrailing());
            return percent || Double.isNaN(hundredths)
                    ? hundredths
                    : BigDecimal.valueOf(hundredths).movePointLeft(2).doubleValue();
        }
        return number(cell);
    }

    private double number(String written) {
        String cell = withoutSeparators(written);
        if (!NUMBER.matcher(cell).matches()) {
            return Double.NaN;
        }
        char own = cell.indexOf(',') >= 0 ? ',' : '.';
        if (cell.indexOf(own) >= 0) {
            if (mark.written != 0 && mark.written != own) {
                return Double.NaN;
            }
            marked = true;
            mark.written = own;
            mark.sure |= !THOUSANDS.matcher(cell).matches();
        }
        return finite(cell.replace(',', '.').replace('−', '-').replace('d', 'e').replace('D', 'e'));
    }

    private String withoutSeparators(String cell) {
        if (THOUSANDS.matcher(cell).matches()) {
            String own = cell.substring(cell.length() - 4, cell.length() - 3);
            grouped |= separators.contains(own);
            return separators.contains(own) ? cell.replace(own, "") : cell;
        }
        Matcher groups = GROUPED.matcher(cell);
        for (int group = groups.matches() ? groups.groupCount() : 0; group > 0; group--) {
            if (groups.group(group) != null) {
                return cell.replace(groups.group(group), "");
            }
        }
        return separators.contains(" ") && isSpaced(cell) ? cell.replace(" ", "") : cell;
    }

    private static double finite(String number) {
        double value = NumberInput.parseDouble(number, true);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
