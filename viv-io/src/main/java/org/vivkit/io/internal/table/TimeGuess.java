package org.vivkit.io.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.io.internal.text.TextFile;

/** Tells the base of a column of numbers from its heading, or else from their size and their step. */
final class TimeGuess {
    /** The steps in s of records that count days. Longer ones, taken for seconds, give usual sample rates too. */
    private static final double[] USUAL_STEPS = {90, 120, 150, 180, 240, 300, 360, 600, 720, 900, 1200, 1800, 3600, 7200
    };

    private static final int FIRST_ROWS = 1000;

    /** No count of seconds is larger: this is three centuries. */
    private static final double MOST_SECONDS = 1e10;

    private record Clock(String name, TimeBase base, int firstYear) {}

    private static final List<Clock> CLOCKS = List.of(
            new Clock("milliseconds from 1970", new TimeBase(1e-3, 0), 1980),
            new Clock("microseconds from 1970", new TimeBase(1e-6, 0), 1980),
            new Clock("Windows' ticks of 100 ns from 1601", new TimeBase(1e-7, -11_644_473_600.0), 1980),
            new Clock(".NET's ticks of 100 ns from the year 1", new TimeBase(1e-7, -62_135_596_800.0), 1995),
            new Clock("nanoseconds from 1970", new TimeBase(1e-9, 0), 1980));
    private static final List<Clock> CALENDARS = List.of(
            new Clock("a spreadsheet's day numbers", TimeBase.SERIAL, 1970),
            new Clock("MATLAB's day numbers", TimeBase.DATENUM, 1900),
            new Clock("Julian day numbers", TimeBase.JULIAN, 1900));

    private final DataColumn column;
    private final OptionalDouble rate;
    private final Consumer<Warning> warn;
    private final double first;

    /** The median of the first steps that are not zero, or else NaN. */
    private final double step;

    private TimeGuess(DataColumn column, OptionalDouble rate, Consumer<Warning> warn) {
        this.column = column;
        this.rate = rate;
        this.warn = warn;
        first = column.numberAt(0);
        double[] steps = IntStream.range(1, Math.min(column.size(), FIRST_ROWS))
                .mapToDouble(row -> Math.abs(column.numberAt(row) - column.numberAt(row - 1)))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        step = steps.length == 0 ? Double.NaN : steps[(steps.length - 1) / 2];
    }

    /** A sample rate in Hz, if it is known, tells days from seconds. */
    static TimeBase of(DataColumn column, OptionalDouble rate, Consumer<Warning> warn) {
        var guess = new TimeGuess(column, rate, warn);
        Optional<TimeBase> stated;
        try {
            stated = TimeBase.of(column.unit());
        } catch (InputException e) {
            throw column.error(0, String.valueOf(e.getMessage()));
        }
        Optional<TimeBase> named = TimeBase.named(column.key());
        // Oceanographers call the day of the year a Julian day too.
        if (named.isPresent() && named.get().isBetween(guess.first, 1800, 2200)) {
            return named.get();
        }
        return stated.map(guess::checked).orElseGet(guess::unmarked);
    }

    private TimeBase checked(TimeBase stated) {
        Optional<Clock> calendar = find(CALENDARS);
        boolean since = column.unit().toLowerCase(Locale.ROOT).contains(" since ");
        // MATLAB exports often keep the unit that their times had before they became day numbers.
        if (since && stated.equals(TimeBase.SECONDS) && calendar.isPresent()) {
            return daysOrSeconds(calendar.get());
        }
        if (!since && stated.equals(new TimeBase(Timestamps.DAY, 0)) && calendar.isPresent()) {
            return taken("day-numbers", calendar.get(), "");
        }
        if (!(Math.abs(stated.seconds(first)) < MOST_SECONDS) && stated.epoch() == 0) {
            throw column.error(
                    0, "in the heading's unit, " + Text.exact(first) + " is over 300 years; correct the unit");
        }
        return stated;
    }

    private TimeBase unmarked() {
        if (Math.abs(first) >= MOST_SECONDS) {
            return taken(
                    "time-base-assumed",
                    find(CLOCKS)
                            .orElseThrow(() -> column.error(
                                    0,
                                    Text.exact(first) + " is too large for seconds; end the heading in its unit, as in"
                                            + " [ms] or [ms since 2000-01-01]")),
                    "");
        }
        Optional<Clock> calendar = find(CALENDARS);
        if (column.key().matches("doy|dayofyear|yearday|yday|jd|julianday|decimaldays?|days")) {
            return calendar.map(clock -> taken("day-numbers", clock, "")).orElse(new TimeBase(Timestamps.DAY, 0));
        }
        if (calendar.isPresent()) {
            return TimeColumns.isDate(column)
                    ? taken("day-numbers", calendar.get(), "")
                    : daysOrSeconds(calendar.get());
        }
        if (rate.isEmpty()) {
            doubt();
        }
        return TimeBase.SECONDS;
    }

    /** Warns of seconds that look like something else. */
    private void doubt() {
        String other = "";
        if (Stream.of(60, 600, 900, 1200, 1800, 3600).anyMatch(usual -> isNear(step * Timestamps.DAY, usual, 1e-3))) {
            other = "as days they would be " + Text.of(step * Timestamps.DAY) + " s apart";
        } else if (Math.abs(first) < 1e8
                && DoubleStream.of(10, 20, 25, 40, 50, 100, 200, 250, 500, 1000).anyMatch(usual -> step == usual)) {
            other = "as milliseconds they would give " + Text.of(1000 / step) + " Hz";
        }
        if (!other.isEmpty()) {
            doubt(other, "[ms] or [days]");
        }
    }

    private void doubt(String other, String units) {
        warn.accept(new Warning(
                "time-base-assumed",
                "The times in " + TextFile.quote(column.heading()) + " are taken as seconds, which gives "
                        + Text.of(1 / step) + " Hz; " + other + ". End the heading in [s], " + units
                        + " to settle it."));
    }

    private TimeBase daysOrSeconds(Clock calendar) {
        if (Double.isNaN(step)) {
            return TimeBase.SECONDS;
        }
        if (rate.isPresent()) {
            return rate.getAsDouble() * step < 1e-3 ? calendar.base() : TimeBase.SECONDS;
        }
        String mark = calendar.base().equals(TimeBase.SERIAL)
                ? "[serial]"
                : calendar.base().equals(TimeBase.DATENUM) ? "[datenum]" : "[jd]";
        double apart = step * Timestamps.DAY;
        if (step <= 5e-5
                || DoubleStream.concat(DoubleStream.of(5, 10, 15, 20, 30, 60), DoubleStream.of(USUAL_STEPS))
                        .anyMatch(usual -> isNear(apart, usual, 0.01))) {
            return taken("day-numbers", calendar, ": as seconds they would give " + Text.of(1 / step) + " Hz");
        }
        if (step < 0.99e-3) {
            throw column.error(
                    0,
                    "the times may be seconds, at " + Text.of(1 / step) + " Hz, or day numbers, at "
                            + Text.of(1 / apart) + " Hz; give the sample rate, or end the heading in [s] or " + mark);
        }
        boolean usualRate = step < 0.21 && isNear(1 / step, 5 * Math.rint(0.2 / step), 1e-3);
        if (!usualRate) {
            doubt("as " + calendar.name() + " they would be " + Text.of(apart) + " s apart", "or in " + mark);
        }
        return TimeBase.SECONDS;
    }

    private Optional<Clock> find(List<Clock> clocks) {
        return clocks.stream()
                .filter(clock -> clock.base().isBetween(first, clock.firstYear(), 2100))
                .findFirst();
    }

    private TimeBase taken(String code, Clock clock, String reason) {
        warn.accept(new Warning(code, "The times are taken as " + clock.name() + reason + "."));
        return clock.base();
    }

    private static boolean isNear(double value, double usual, double tolerance) {
        return Math.abs(value - usual) <= tolerance * usual;
    }
}
