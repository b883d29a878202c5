package org.vivkit.io.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.table.Timestamps.Stamp;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;

/**
 * What a number in a column of time counts, and from when.
 *
 * @param tick the seconds that one unit stands for
 * @param epoch the time of the number 0, in seconds from 1970, UTC; 0 too for a time without a date
 */
public record TimeBase(double tick, double epoch) {
    static final TimeBase SECONDS = new TimeBase(1, 0);
    static final TimeBase SERIAL = days(25_569);
    static final TimeBase DATENUM = days(719_529);
    static final TimeBase JULIAN = days(2_440_587.5);
    static final TimeBase MODIFIED_JULIAN = days(40_587);

    private static final Pattern SINCE = Pattern.compile("(.{1,30}?)[ _]++(?:since|after|from)[ _]++(.{1,80})");

    /** A date as the CF conventions write it, in which no number need be padded. */
    private static final Pattern REFERENCE = Pattern.compile("(\\d{1,4})-(\\d\\d?)-(\\d\\d?)"
            + "(?:(?:t| ++)(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*+)?))?)?)?"
            + " *+(?:z|utc|gmt)? *+(?:([+-]?)(\\d\\d?):?(\\d\\d)?)?");

    private static final LocalDate GREGORIAN = LocalDate.of(1582, 10, 15);

    private static TimeBase days(double numberOf1970) {
        return new TimeBase(Timestamps.DAY, -numberOf1970 * Timestamps.DAY);
    }

    /**
     * Reads a unit such as {@code ms}, {@code datenum} or {@code hours since 1950-01-01}. The calendar is the standard
     * one of the CF conventions, which is Julian before October 1582.
     *
     * @return nothing if the words give no unit, as {@code UTC} does not
     * @throws InputException if the unit or the date is not understood
     */
    public static Optional<TimeBase> of(String unit) {
        String words = unit.strip().toLowerCase(Locale.ROOT);
        if (words.matches("|-+|1|utc|gmt|local|ts|unix|epoch|posix|unix ?time")) {
            return Optional.empty();
        }
        Matcher since = SINCE.matcher(words);
        return Optional.of(
                since.matches()
                        ? new TimeBase(tick(since.group(1)), epoch(since.group(2)))
                        : named(Heading.key(words)).orElseGet(() -> new TimeBase(tick(words), 0)));
    }

    /** Returns the count of days that goes by a name, which is in small letters and has no spaces. */
    static Optional<TimeBase> named(String key) {
        return Optional.ofNullable(
                switch (key) {
                    case "datenum", "matlabtime", "matlabdatenum", "mtime" -> DATENUM;
                    case "serial", "excel", "exceltime", "exceldate", "serialdate" -> SERIAL;
                    case "mjd", "modifiedjulianday", "modifiedjuliandate" -> MODIFIED_JULIAN;
                    case "jd" -> JULIAN;
                    default -> null;
                });
    }

    private static double tick(String unit) {
        String plain = unit.replaceAll("\\b(?:unix|epoch|posix|utc|gmt|decimal)\\b|,", "")
                .strip();
        return plain.equals("d") ? Timestamps.DAY : Dimension.TIME.headingFactor(plain);
    }

    private static double epoch(String date) {
        if (date.matches("(?:the )?(?:(?:unix )?epoch|1970|(?:start|midnight|boot|trigger|power|begin)\\D*+)")) {
            return 0;
        }
        Matcher parts = REFERENCE.matcher(date.matches("\\d{4}") ? date + "-1-1" : date);
        double epoch = Double.NaN;
        if (parts.matches()) {
            double zone = (3600 * number(parts, 8) + 60 * number(parts, 9)) * ("-".equals(parts.group(7)) ? -1 : 1);
            epoch = midnight(parts) + 3600 * number(parts, 4) + 60 * number(parts, 5) + number(parts, 6) - zone;
        } else {
            Stamp stamp = Timestamps.parse(date.replaceFirst(" (?:utc|gmt)$", ""));
            if (stamp != null && stamp.period() == 0) {
                epoch = stamp.certain() + stamp.fraction();
            }
        }
        if (Double.isNaN(epoch)) {
            throw new InputException(
                    "unit",
                    "the times count from " + TextFile.quote(date)
                            + ", which is not one date; write it as in \"hours since 1950-01-01 00:00\"");
        }
        return epoch;
    }

    private static double midnight(Matcher parts) {
        try {
            LocalDate day = LocalDate.of((int) number(parts, 1), (int) number(parts, 2), (int) number(parts, 3));
            // The standard calendar has no year 0, so a count from there is MATLAB's or ISO 8601's.
            boolean julian = day.isBefore(GREGORIAN) && day.getYear() > 0;
            int year = day.getYear() - (day.getMonthValue() < 3 ? 1 : 0);
            return (double) (day.toEpochDay() + (julian ? year / 100 - year / 400 - 2 : 0)) * Timestamps.DAY;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    private static double number(Matcher parts, int group) {
        return Double.parseDouble(Objects.requireNonNullElse(parts.group(group), "0"));
    }

    /** Returns the time that a number stands for, in seconds; from 1970, UTC, if the base has a date. */
    public double seconds(double number) {
        return epoch + number * tick;
    }

    /** Returns whether a number stands for a time from one year to another. */
    boolean isBetween(double number, int from, int to) {
        double year = 1970 + seconds(number) / (365.2425 * Timestamps.DAY);
        return year > from && year < to;
    }
}
