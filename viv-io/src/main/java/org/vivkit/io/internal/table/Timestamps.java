package org.vivkit.io.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times of day in their usual spellings. One without a zone is taken as UTC. */
final class Timestamps {
    static final int DAY = 86_400;

    private static final Pattern STAMP = Pattern.compile("(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*+,? )?"
            + "(?:(\\d{1,4}|[a-z]{3,9})([-/. ])(\\d{1,2}|[a-z]{3,9}),?\\2(\\d{4}|\\d{1,2})(?:$|[T_]|,? ++))?"
            + "(?:(\\d{1,6}):(\\d\\d)(?::(\\d\\d))?(?:[.,](\\d{1,9}))? ?([ap]m)? "
            + "?(?:Z|UTC|GMT)?(?:([+-]\\d\\d):?(\\d\\d)?)?)?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[T_](\\d\\d)(\\d\\d)(\\d\\d)(.*)");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private Timestamps() {}

    /**
     * A timestamp whose date may be read in two ways. A reading that cannot be is NaN.
     *
     * @param dayFirst whole seconds from 1970 if the day comes before the month
     * @param period for a time without a date, the seconds after which it starts again; or else 0
     */
    record Stamp(double dayFirst, double monthFirst, double fraction, int period) {
        /** Returns the whole seconds if the date has one reading, and else NaN. */
        double certain() {
            return Double.isNaN(dayFirst)
                    ? monthFirst
                    : Double.isNaN(monthFirst) || dayFirst == monthFirst ? dayFirst : Double.NaN;
        }
    }

    /** Returns the seconds from 1970 of a number such as 20240131 or 20240131180000.5, and NaN for any other. */
    static double ofDigits(double number) {
        double digits = number;
        while (digits >= 1.9e7 && digits < 1e13 && digits == Math.rint(digits)) {
            digits *= 100;
        }
        if (!(digits > 1.95e13 && digits < 2.1e13)) {
            return Double.NaN;
        }
        long whole = (long) digits;
        try {
            LocalDateTime time = LocalDateTime.of(
                    (int) (whole / 10_000_000_000L),
                    pair(whole, 4),
                    pair(whole, 3),
                    pair(whole, 2),
                    pair(whole, 1),
                    pair(whole, 0));
            return (double) time.toEpochSecond(ZoneOffset.UTC) + Math.rint(100 * (digits - (double) whole)) / 100;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    private static int pair(long digits, int fromRight) {
        return (int) (digits / (long) Math.pow(100, fromRight) % 100);
    }

    static boolean isOne(String cell) {
        return parse(cell) != null;
    }

    static @Nullable Stamp parse(String cell) {
        if (cell.length() < 4 || cell.length() > 60 || !isPunctuated(cell)) {
            return null;
        }
        Matcher parts = STAMP.matcher(cell);
        if (!parts.matches()) {
            Matcher compact = COMPACT.matcher(cell);
            return compact.matches() ? parse(compact.replaceFirst("$1-$2-$3T$4:$5:$6$7")) : null;
        }
        double fraction = parts.group(8) == null ? 0 : Double.parseDouble("." + parts.group(8));
        if (parts.group(1) != null) {
            return dated(parts, clock(parts), fraction);
        }
        if (parts.group(5) == null || Double.isNaN(clock(parts))) {
            return null;
        }
        // A spreadsheet saves a time with a fraction as minutes and seconds.
        boolean minutes = parts.group(7) == null && parts.group(8) != null;
        double seconds = minutes ? clock(parts) / 60 : clock(parts);
        return new Stamp(seconds, seconds, fraction, minutes ? 3600 : DAY);
    }

    /** Reads a column's timestamps. Those of a minute differ only in their seconds, so just one is matched. */
    static final class Reader {
        private String before = "";
        private String after = "";
        private @Nullable Stamp minute;

        @Nullable
        Stamp next(String cell) {
            int from = cell.indexOf(':') + 4;
            if (from < 5 || cell.length() < from + 2 || cell.length() > 60 || cell.charAt(from - 1) != ':') {
                return parse(cell);
            }
            int point = digitsEnd(cell, from);
            int end =
                    point < cell.length() && ".,".indexOf(cell.charAt(point)) >= 0 ? digitsEnd(cell, point + 1) : point;
            if (point != from + 2 || cell.charAt(from) > '5' || end == point + 1 || end > point + 10) {
                return parse(cell);
            }
            Stamp start = minute(cell, from, end);
            int seconds = Integer.parseInt(cell, from, point, 10);
            double fraction =
                    end == point ? 0 : Integer.parseInt(cell, point + 1, end, 10) / Math.pow(10, end - point - 1);
            return start == null
                    ? parse(cell)
                    : new Stamp(start.dayFirst + seconds, start.monthFirst + seconds, fraction, start.period);
        }

        private @Nullable Stamp minute(String cell, int from, int end) {
            if (from != before.length()
                    || cell.length() - end != after.length()
                    || !cell.startsWith(before)
                    || !cell.endsWith(after)) {
                before = cell.substring(0, from);
                after = cell.substring(end);
                minute = parse(before + "00" + after);
            }
            return minute;
        }

        private static int digitsEnd(String cell, int from) {
            int end = from;
            while (end < cell.length() && cell.charAt(end) >= '0' && cell.charAt(end) <= '9') {
                end++;
            }
            return end;
        }
    }

    /** Spares plain numbers and words the pattern. */
    private static boolean isPunctuated(String cell) {
        int marks = 0;
        for (int i = 1; i < cell.length(); i++) {
            char c = cell.charAt(i);
            marks += c == ':' || c == 'T' || c == '_' ? 2 : c == '-' || c == '/' || c == '.' || c == ' ' ? 1 : 0;
        }
        return marks >= 2;
    }

    private static @Nullable Stamp dated(Matcher parts, double clock, double fraction) {
        String first = parts.group(1);
        String second = parts.group(3);
        String third = parts.group(4);
        boolean named = !Character.isDigit(second.charAt(0));
        double dayFirst;
        double monthFirst;
        if (!Character.isDigit(first.charAt(0))) {
            dayFirst = named ? Double.NaN : midnight(third, first, second);
            monthFirst = dayFirst;
        } else if (first.length() == 4) {
            dayFirst = midnight(first, second, third);
            monthFirst = dayFirst;
        } else if (parts.group(2).equals(" ") && !named) {
            return null;
        } else {
            dayFirst = midnight(third, second, first);
            monthFirst = named || parts.group(2).equals(".") ? dayFirst : midnight(third, first, second);
        }
        return Double.isNaN(clock) || (Double.isNaN(dayFirst) && Double.isNaN(monthFirst))
                ? null
                : new Stamp(dayFirst + clock, monthFirst + clock, fraction, 0);
    }

    private static double midnight(String year, String month, String day) {
        int number = Character.isDigit(month.charAt(0))
                ? Integer.parseInt(month)
                : MONTHS.indexOf(month.substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
        int years = Integer.parseInt(year);
        int century = year.length() > 2 ? 0 : years < 70 ? 2000 : 1900;
        try {
            return year.length() < 2
                    ? Double.NaN
                    : (double) LocalDate.of(century + years, number, Integer.parseInt(day))
                                    .toEpochDay()
                            * DAY;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    private static double clock(Matcher parts) {
        int hour = number(parts, 5);
        if (parts.group(9) != null) {
            hour = hour % 12 + (parts.group(9).equalsIgnoreCase("pm") ? 12 : 0);
        }
        int zone = 3600 * Math.abs(number(parts, 10)) + 60 * number(parts, 11);
        boolean west = parts.group(10) != null && parts.group(10).startsWith("-");
        return number(parts, 6) > 59 || number(parts, 7) > 60
                ? Double.NaN
                : 3600.0 * hour + 60 * number(parts, 6) + number(parts, 7) + (west ? zone : -zone);
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
