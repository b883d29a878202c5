package org.vivkit.io.internal.table;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.table.Timestamps.Stamp;
import org.vivkit.io.internal.text.TextFile;

/** The time of each row of a table, as seconds after an origin, so that a date costs no digits. */
public final class Times {
    final DataColumn column;
    final double origin;
    final List<Warning> warnings;

    /** How far a time may be off, in s, for having been one large number. */
    final double blur;

    private final IntToDoubleFunction seconds;

    private Times(DataColumn column, double origin, IntToDoubleFunction seconds, double blur, List<Warning> warnings) {
        this.column = column;
        this.origin = origin;
        this.seconds = seconds;
        this.blur = blur;
        this.warnings = warnings;
    }

    /** Reads the times of a table that has them. A sample rate in Hz, if known, tells days from seconds. */
    public static Times of(DataTable table, OptionalDouble rate) {
        List<DataColumn> columns = table.timeColumns();
        if (TimeColumns.isParts(columns)) {
            return ofParts(columns);
        }
        DataColumn main = table.time().orElseThrow();
        if (!main.isText()) {
            return ofNumbers(main, columns, rate);
        }
        Iterator<String> clocks = main.cells().iterator();
        Stamp first = Timestamps.parse(main.firstText());
        for (DataColumn other : columns) {
            if (first != null && first.period() > 0 && !other.equals(main) && isDay(other)) {
                Iterator<String> dates = other.cells().iterator();
                return ofStamps(main, () -> day(dates.next()) + " " + clocks.next(), other.unit());
            }
        }
        return ofStamps(main, clocks::next, main.unit());
    }

    private static boolean isDay(DataColumn column) {
        String day = day(column.firstText());
        return Timestamps.isOne(day) && !day.contains(":");
    }

    /** Puts the marks into a date such as 20240131, and takes a midnight off one. */
    private static String day(String cell) {
        if (cell.length() == 8 && cell.chars().allMatch(Character::isDigit)) {
            return cell.substring(0, 4) + "-" + cell.substring(4, 6) + "-" + cell.substring(6);
        }
        return cell.endsWith("00:00:00") && cell.length() > 9 ? cell.substring(0, cell.length() - 9) : cell;
    }

    /** Returns each row's time in seconds; from 1970, UTC, if the file has dates. */
    public double[] absolute() {
        return IntStream.range(0, size()).mapToDouble(row -> origin + at(row)).toArray();
    }

    /** Returns what was assumed in reading the times. */
    public List<Warning> warnings() {
        return warnings;
    }

    int size() {
        return column.size();
    }

    /** Returns a row's seconds after the origin. Those of a long record are quick to get only in order. */
    double at(int row) {
        return seconds.applyAsDouble(row);
    }

    private static Times ofParts(List<DataColumn> columns) {
        columns.forEach(DataColumn::requireNumbers);
        Numbers times = columns.get(0).another();
        double[] parts = new double[6];
        double origin = Double.NaN;
        for (int row = 0; row < columns.get(0).size(); row++) {
            for (int i = 0; i < columns.size(); i++) {
                parts[i] = columns.get(i).numberAt(row);
            }
            int year = (int) parts[0];
            try {
                double minute = (double) LocalDateTime.of(
                                year >= 100 ? year : year + (year < 70 ? 2000 : 1900),
                                (int) parts[1],
                                (int) parts[2],
                                (int) parts[3],
                                (int) parts[4])
                        .toEpochSecond(ZoneOffset.UTC);
                origin = row == 0 ? minute : origin;
                times.add(minute - origin + 3600 * (parts[3] % 1) + 60 * (parts[4] % 1) + parts[5]);
            } catch (DateTimeException e) {
                throw columns.get(0).error(row, "this is not a date: " + e.getMessage());
            }
        }
        return new Times(columns.get(0), origin, times::get, 0, List.of());
    }

    private static Times ofNumbers(DataColumn column, List<DataColumn> all, OptionalDouble rate) {
        column.requireNumbers();
        var warnings = new ArrayList<Warning>();
        Optional<Times> joined = all.stream()
                .filter(other -> !other.equals(column) && TimeColumns.isDate(other) && !other.isText())
                .filter(date -> column.unit().matches("(?i)|utc|gmt|hhmm(ss)?"))
                .findFirst()
                .flatMap(date -> ofDateAndTime(date, column));
        if (joined.isPresent()) {
            return joined.get();
        }
        if (column.unit().matches("(?i)|utc|gmt|yy.*") && areDigits(column.size(), column::numberAt)) {
            return ofDigits(column, column::numberAt);
        }
        return counted(column, column::numberAt, TimeGuess.of(column, rate, warnings::add), warnings);
    }

    /** Joins a spreadsheet's day and its fraction, or 20240131 and 180000. */
    private static Optional<Times> ofDateAndTime(DataColumn date, DataColumn time) {
        if (TimeBase.SERIAL.isBetween(date.numberAt(0), 1970, 2100)
                && IntStream.range(0, time.size())
                        .allMatch(row -> time.numberAt(row) >= 0 && time.numberAt(row) <= 1)) {
            date.requireNumbers();
            var warning = new Warning("day-numbers", "The dates and times are taken as a spreadsheet's days.");
            return Optional.of(counted(
                    time,
                    row -> Math.floor(date.numberAt(row)) + time.numberAt(row),
                    TimeBase.SERIAL,
                    List.of(warning)));
        }
        double shift = time.unit().length() == 4 || time.firstText().length() == 4 ? 100 : 1;
        IntToDoubleFunction digits = row -> 1e6 * date.numberAt(row) + shift * time.numberAt(row);
        boolean padded = time.unit().regionMatches(true, 0, "hh", 0, 2)
                || time.firstText().matches("\\d{4}|\\d{6}");
        return padded && areDigits(time.size(), digits) ? Optional.of(ofDigits(time, digits)) : Optional.empty();
    }

    private static boolean areDigits(int size, IntToDoubleFunction numbers) {
        return IntStream.range(0, size).noneMatch(row -> Double.isNaN(Timestamps.ofDigits(numbers.applyAsDouble(row))));
    }

    private static Times ofDigits(DataColumn column, IntToDoubleFunction numbers) {
        double origin = Math.floor(Timestamps.ofDigits(numbers.applyAsDouble(0)));
        var warning =
                new Warning("time-base-assumed", "The times are taken as dates without marks, as in 202401311800.");
        return new Times(
                column,
                origin,
                row -> tidy(Timestamps.ofDigits(numbers.applyAsDouble(row)) - origin),
                0,
                column.unit().matches("(?i)[yh].*") ? List.of() : List.of(warning));
    }

    /** A day number holds a time to about 10 µs, so one that is near a whole millisecond is that. */
    private static Times counted(
            DataColumn column, IntToDoubleFunction numbers, TimeBase base, List<Warning> warnings) {
        double tick = base.tick();
        double first = numbers.applyAsDouble(0);
        boolean dated = base.epoch() != 0 && tick > 1;
        double whole = dated || Math.abs(first * tick) > 1e8 ? Math.floor(first) : 0;
        IntToDoubleFunction seconds = row -> (numbers.applyAsDouble(row) - whole) * tick;
        double blur = dated || whole == 0 ? 0 : Math.max(1e-6, 2 * Math.ulp(whole) * tick);
        return new Times(
                column, base.seconds(whole), dated ? row -> tidy(seconds.applyAsDouble(row)) : seconds, blur, warnings);
    }

    static double tidy(double seconds) {
        double rounded = Math.rint(1000 * seconds) / 1000;
        return Math.abs(rounded - seconds) < 2e-5 ? rounded : seconds;
    }

    /** The times of a column if the day comes first in its dates, or if the month does. */
    private static final class Reading {
        final Numbers seconds;
        double origin;

        /** NaN if any date cannot be read so. */
        double longestStep;

        private double before;
        private double turns;

        Reading(Numbers seconds) {
            this.seconds = seconds;
        }

        void add(double whole, Stamp stamp) {
            if (seconds.size() == 0) {
                origin = whole;
                before = whole;
            }
            // A clock turns over, and an elapsed time that has passed a day does not.
            int period = stamp.period();
            turns += before <= period && whole < before - period / 2.0 ? period : 0;
            longestStep = Math.max(longestStep, Math.abs(whole - before));
            before = whole;
            seconds.add(whole - origin + turns + stamp.fraction());
        }
    }

    private static Times ofStamps(DataColumn column, Supplier<String> texts, String spelling) {
        var reader = new Timestamps.Reader();
        var byDay = new Reading(column.another());
        var byMonth = new Reading(column.another());
        boolean differ = false;
        int period = 0;
        for (int row = 0; row < column.size(); row++) {
            String text = texts.get();
            Stamp stamp = reader.next(text);
            if (stamp == null || (row > 0 && stamp.period() != period)) {
                throw column.error(
                        row,
                        TextFile.quote(text) + " is not a time"
                                + (row == 0 ? ", such as 12.5 or 2024-01-31 18:00:00.25" : " like those above it"));
            }
            period = stamp.period();
            differ |= stamp.dayFirst() != stamp.monthFirst();
            byDay.add(stamp.dayFirst(), stamp);
            byMonth.add(stamp.monthFirst(), stamp);
        }
        var warnings = new ArrayList<Warning>();
        String order = spelling.toLowerCase(Locale.ROOT);
        double dayStep = order.startsWith("m") ? Double.NaN : byDay.longestStep;
        double monthStep = order.startsWith("d") ? Double.NaN : byMonth.longestStep;
        Reading read = !differ || isDayFirst(column, dayStep, monthStep, warnings) ? byDay : byMonth;
        return new Times(column, read.origin, read.seconds::get, 0, warnings);
    }

    /** Settles the order by the longest step that each gives. */
    private static boolean isDayFirst(DataColumn column, double byDay, double byMonth, List<Warning> warnings) {
        if (Double.isNaN(byDay) && Double.isNaN(byMonth)) {
            throw column.error(
                    0, "the dates cannot all have the day first, nor all the month; write them as 2024-01-31");
        }
        if (Double.isNaN(byDay) || Double.isNaN(byMonth)) {
            return Double.isNaN(byMonth);
        }
        String cause = "may have the day or the month first; end their heading in [dd/mm/yyyy] or [mm/dd/yyyy]";
        if (Math.min(byDay, byMonth) >= Timestamps.DAY) {
            throw column.error(0, "the dates " + cause);
        }
        if (byDay == byMonth) {
            warnings.add(new Warning(
                    "date-order", "The dates " + cause + ". The day is taken as first, which affects only the start."));
        }
        return byDay <= byMonth;
    }
}
