package org.vivkit.io.internal.arrays;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import org.vivkit.io.internal.text.TextFile;

/** The calendars of CF. Each counts days from its own 1 January 1970, and the real ones from the Gregorian. */
enum Calendar {
    /** Julian before October 1582, which a table's own reading of a unit allows for. */
    STANDARD(0),
    PROLEPTIC_GREGORIAN(0),
    JULIAN(0),
    NO_LEAP(365),
    ALL_LEAP(366),
    EVEN_MONTHS(360);

    /** The days in each year of a model's calendar. */
    private final int year;

    Calendar(int year) {
        this.year = year;
    }

    static Calendar of(Variable time) {
        return switch (time.says("calendar")) {
            case "", "standard", "gregorian", "utc" -> STANDARD;
            case "proleptic_gregorian" -> PROLEPTIC_GREGORIAN;
            case "julian" -> JULIAN;
            case "noleap", "no_leap", "365_day" -> NO_LEAP;
            case "all_leap", "366_day" -> ALL_LEAP;
            case "360_day" -> EVEN_MONTHS;
            default ->
                throw Refusal.of(
                        time + " has the calendar " + TextFile.quote(time.says("calendar")) + ", which is not read; the"
                                + " choices are standard, proleptic_gregorian, julian, noleap, all_leap and 360_day");
        };
    }

    boolean isReal() {
        return year == 0;
    }

    /** Returns the number of a date, or throws a {@link DateTimeException} if the calendar lacks it. */
    long day(int y, int month, int day) {
        if (this == EVEN_MONTHS) {
            if (month < 1 || month > 12 || day < 1 || day > 30) {
                throw new DateTimeException("a year has 12 months of 30 days");
            }
            return (y - 1970L) * year + 30L * (month - 1) + day - 1;
        }
        if (!isReal()) {
            return (y - 1970L) * year + LocalDate.of(likeYear(), month, day).getDayOfYear() - 1;
        }
        if (this != JULIAN) {
            return LocalDate.of(y, month, day).toEpochDay();
        }
        // The Julian 1 January of the year 1 is the day -719,164.
        int inYear = LocalDate.of(y % 4 == 0 ? 2000 : 2001, month, day).getDayOfYear();
        return -719_165 + 365L * (y - 1) + Math.floorDiv(y - 1, 4) + inYear;
    }

    /** Returns the year, month and day of a number: Gregorian in a real calendar, and else the model's own. */
    int[] date(long day) {
        if (isReal()) {
            LocalDate date = LocalDate.ofEpochDay(day);
            return new int[] {date.getYear(), date.getMonthValue(), date.getDayOfMonth()};
        }
        int y = 1970 + (int) Math.floorDiv(day, year);
        int inYear = Math.floorMod(day, year);
        if (this == EVEN_MONTHS) {
            return new int[] {y, inYear / 30 + 1, inYear % 30 + 1};
        }
        LocalDate date = LocalDate.ofYearDay(likeYear(), inYear + 1);
        return new int[] {y, date.getMonthValue(), date.getDayOfMonth()};
    }

    String text(long day) {
        int[] date = date(day);
        return String.format(Locale.ROOT, "%04d-%02d-%02d", date[0], date[1], date[2]);
    }

    private int likeYear() {
        return this == ALL_LEAP ? 2000 : 2001;
    }
}
