package org.vivkit.io.internal.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads the numbers of one file, which all have a decimal point or all a decimal comma. Each is rounded correctly. */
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

    /** Thousands whose separator cannot be a decimal mark: 1,234.5 and 1.234,5 and 1'234. */
    private static final Pattern GROUPED =
            Pattern.compile("[+−-]?[1-9]\\d{0,2}(?:(?:(,)\\d{3})++\\.\\d++|(?:(\\.)\\d{3})++,\\d++"
                    + "|(?:([\\u00A0\\u202F\\u2009'’])\\d{3})++(?:[.,]\\d++)?)");

    private static final Pattern THOUSANDS = Pattern.compile("[+−-]?[1-9]\\d{0,2},\\d{3}");
    private static final int LONGEST = 400;

    /** A whole number of this many digits, and a power of ten up to it, are exact in a double. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private char mark;
    private boolean commaIsDecimal;

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches() || GROUPED.matcher(cell).matches();
    }

    static boolean isMissing(String cell) {
        // MM is the mark of NOAA's buoys, and mm a unit.
        return cell.equals("MM") || MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Returns whether there were commas, and every one could as well have parted thousands. */
    boolean isAmbiguous() {
        return mark == ',' && !commaIsDecimal;
    }

    /** Returns the finite number in a stretch of text, or else NaN. */
    double parse(String text, int from, int to) {
        // Signs come at random, so a branch on one would be mispredicted half the time.
        int negative = from < to ? (((text.charAt(from) ^ '-') - 1) >>> 31) : 0;
        long digits = 0;
        int count = 0;
        int point = -1;
        int at = from + negative;
        for (; at < to; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (point < 0 && isSettledMark(c)) {
                point = count;
            } else {
                break;
            }
        }
        int power = (point < 0 ? 0 : point - count) + (at == to ? 0 : shortExponent(text, at, to));
        if (count == 0 || count > EXACT_DIGITS || Math.abs(power) >= POWERS_OF_TEN.length) {
            return slowly(text.substring(from, to));
        }
        return scaled((1 - 2L * negative) * digits, power);
    }

    private static double scaled(long digits, int power) {
        return power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
    }

    private boolean isSettledMark(char c) {
        return c == mark && (c == '.' || commaIsDecimal);
    }

    /** Reads an exponent such as e+03, and gives one far out of range for anything else. */
    private static int shortExponent(String text, int at, int to) {
        if (to - at == 4 && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int sign = "- +".indexOf(text.charAt(at + 1)) - 1;
            int tens = text.charAt(at + 2) - '0';
            int units = text.charAt(at + 3) - '0';
            if (Math.abs(sign) == 1 && Math.min(tens, units) >= 0 && Math.max(tens, units) <= 9) {
                return sign * (10 * tens + units);
            }
        }
        return Short.MAX_VALUE;
    }

    private double slowly(String written) {
        String cell = written.strip();
        if (cell.length() > LONGEST) {
            return Double.NaN;
        }
        boolean grouped = !NUMBER.matcher(cell).matches();
        if (grouped) {
            Matcher groups = GROUPED.matcher(cell);
            if (!groups.matches()) {
                return Double.NaN;
            }
            cell = cell.replace(groups.group(groups.group(1) != null ? 1 : groups.group(2) != null ? 2 : 3), "");
        }
        char own = cell.indexOf(',') >= 0 ? ',' : '.';
        if (cell.indexOf(own) >= 0) {
            if (mark != 0 && mark != own) {
                return Double.NaN;
            }
            mark = own;
            commaIsDecimal = commaIsDecimal
                    || (own == ',' && (grouped || !THOUSANDS.matcher(cell).matches()));
        }
        double value = NumberInput.parseDouble(
                cell.replace(',', '.').replace('−', '-').replace('d', 'e').replace('D', 'e'), true);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
