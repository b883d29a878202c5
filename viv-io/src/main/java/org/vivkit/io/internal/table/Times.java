package org.vivkit.io.internal.table;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.table.Timestamps.Stamp;
import org.vivkit.io.internal.text.TextFile;

/** The time of each row of a table, as seconds after an origin, so that a date costs no digits. */
public final class Times {
    final DataColumn column;
    final double origin;
    final double[] seconds;
    final List<Warning> warnings;

    /** How far a time may be off, in s, for having been one large number. */
    final double blur;

    private Times(DataColumn column, double origin, double[] seconds, double blur, List<Warning> warnings) {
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
        List<String> texts = main.texts();
        String spelling = main.unit();
        Stamp first = Timestamps.parse(texts.get(0));
        for (DataColumn other : columns) {
            if (first != null
                    && first.period() > 0
                    && !other.equals(main)
                    && TimeColumns.isStamped(other)
                    && !other.firstText().contains(":")) {
                List<String> dates = other.texts();
                List<String> clocks = texts;
                texts = IntStream.range(0, dates.size())
                        .mapToObj(i -> dates.get(i) + " " + clocks.get(i))
                        .toList();
                spelling = other.unit();
                break;
            }
        }
        return ofStamps(main, texts, spelling.toLowerCase(Locale.ROOT));
    }

    /** Returns each row's time in seconds; from 1970, UTC, if the file has dates. */
    public double[] absolute() {
        return Arrays.stream(seconds).map(time -> origin + time).toArray();
    }

    private static Times ofParts(List<DataColumn> columns) {
        double[][] parts = columns.stream().map(DataColumn::numbers).toArray(double[][]::new);
        double[] times = new double[parts[0].length];
        for (int row = 0; row < times.length; row++) {
            int year = (int) parts[0][row];
            try {
                times[row] = (double) LocalDateTime.of(
                                        year >= 100 ? year : year + (year < 70 ? 2000 : 1900),
                                        (int) parts[1][row],
                                        (int) parts[2][row],
                                        (int) parts[3][row],
                                        parts.length > 4 ? (int) parts[4][row] : 0)
                                .toEpochSecond(ZoneOffset.UTC)
                        + (parts.length > 5 ? parts[5][row] : 0);
            } catch (DateTimeException e) {
                throw columns.get(0).error(row, "this is not a date: " + e.getMessage());
            }
        }
        return new Times(columns.get(0), 0, times, 0, List.of());
    }

    private static Times ofNumbers(DataColumn column, List<DataColumn> all, OptionalDouble rate) {
        double[] numbers = column.numbers();
        var warnings = new ArrayList<Warning>();
        Optional<DataColumn> date = all.stream()
                .filter(other -> !other.equals(column) && TimeColumns.isDate(other) && !other.isText())
                .findFirst();
        if (date.isPresent() && column.unit().matches("(?i)|utc|gmt|hhmm(ss)?")) {
            double[] days = date.get().numbers();
            if (TimeBase.SERIAL.isBetween(days[0], 1970, 2100)
                    && Arrays.stream(numbers).allMatch(part -> part >= 0 && part <= 1)) {
                double[] sums = new double[days.length];
                Arrays.setAll(sums, row -> Math.floor(days[row]) + numbers[row]);
                warnings.add(new Warning("day-numbers", "The dates and times are taken as a spreadsheet's days."));
                return counted(column, sums, TimeBase.SERIAL, warnings);
            }
        }
        if (column.unit().matches("(?i)|utc|gmt|yy.*")
                && Arrays.stream(numbers).allMatch(number -> !Double.isNaN(Timestamps.ofDigits(number)))) {
            if (!column.unit().matches("(?i)y.*")) {
                warnings.add(new Warning(
                        "time-base-assumed", "The times are taken as dates without marks, as in 202401311800."));
            }
            return new Times(
                    column, 0, Arrays.stream(numbers).map(Timestamps::ofDigits).toArray(), 0, warnings);
        }
        return counted(column, numbers, TimeGuess.of(column, rate, warnings::add), warnings);
    }

    /** A day number holds a time to about 10 µs, so one that is near a whole millisecond is that. */
    private static Times counted(DataColumn column, double[] numbers, TimeBase base, List<Warning> warnings) {
        boolean dated = base.epoch() != 0 && base.tick() > 1;
        double whole = dated || Math.abs(numbers[0] * base.tick()) > 1e8 ? Math.floor(numbers[0]) : 0;
        double[] seconds = Arrays.stream(numbers)
                .map(value -> (value - whole) * base.tick())
                .map(time -> dated ? tidy(time) : time)
                .toArray();
        double blur = dated || whole == 0 ? 0 : Math.max(1e-6, 2 * Math.ulp(whole) * base.tick());
        return new Times(column, base.seconds(whole), seconds, blur, warnings);
    }

    static double tidy(double seconds) {
        double rounded = Math.rint(1000 * seconds) / 1000;
        return Math.abs(rounded - seconds) < 2e-5 ? rounded : seconds;
    }

    private static Times ofStamps(DataColumn column, List<String> texts, String spelling) {
        var stamps = new ArrayList<Stamp>();
        for (String text : texts) {
            Stamp stamp = Timestamps.parse(text);
            if (stamp == null
                    || (!stamps.isEmpty() && stamp.period() != stamps.get(0).period())) {
                throw column.error(
                        stamps.size(),
                        TextFile.quote(text) + " is not a time"
                                + (stamps.isEmpty()
                                        ? ", such as 12.5 or 2024-01-31 18:00:00.25"
                                        : " like those above it"));
            }
            stamps.add(stamp);
        }
        var warnings = new ArrayList<Warning>();
        double[] times = wholeSeconds(column, stamps, spelling, warnings);
        double origin = times[0];
        int period = stamps.get(0).period();
        double turns = 0;
        for (int i = 0; i < times.length; i++) {
            times[i] = times[i] - origin + turns + stamps.get(i).fraction();
            if (period > 0 && i > 0 && times[i] < times[i - 1] - period / 2.0) {
                turns += period;
                times[i] += period;
            }
        }
        return new Times(column, origin, times, 0, warnings);
    }

    /** Settles whether the day or the month comes first. */
    private static double[] wholeSeconds(
            DataColumn column, List<Stamp> stamps, String spelling, List<Warning> warnings) {
        double[] dayFirst = stamps.stream().mapToDouble(Stamp::dayFirst).toArray();
        double[] monthFirst = stamps.stream().mapToDouble(Stamp::monthFirst).toArray();
        double byDay = spelling.startsWith("m") ? Double.NaN : longestStep(dayFirst);
        double byMonth = spelling.startsWith("d") ? Double.NaN : longestStep(monthFirst);
        if (Double.isNaN(byDay) && Double.isNaN(byMonth)) {
            throw column.error(
                    0, "the dates cannot all have the day first, nor all the month; write them as 2024-01-31");
        }
        if (Double.isNaN(byDay) || Double.isNaN(byMonth) || Arrays.equals(dayFirst, monthFirst)) {
            return Double.isNaN(byDay) ? monthFirst : dayFirst;
        }
        String cause = "may have the day or the month first; end their heading in [dd/mm/yyyy] or [mm/dd/yyyy]";
        if (Math.min(byDay, byMonth) >= Timestamps.DAY) {
            throw column.error(0, "the dates " + cause);
        }
        if (byDay == byMonth) {
            warnings.add(new Warning(
                    "date-order", "The dates " + cause + ". The day is taken as first, which affects only the start."));
        }
        return byDay <= byMonth ? dayFirst : monthFirst;
    }

    /** Returns NaN if any time is. */
    private static double longestStep(double[] times) {
        return IntStream.range(0, times.length)
                .mapToDouble(i -> Math.abs(times[i] - times[Math.max(0, i - 1)]))
                .max()
                .orElseThrow();
    }
}
