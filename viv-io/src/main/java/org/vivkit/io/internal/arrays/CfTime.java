package org.vivkit.io.internal.arrays;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.table.TableBuilder;
import org.vivkit.io.internal.table.TimeBase;
import org.vivkit.io.internal.text.TextFile;

/**
 * The times of a variable, as a table's column. A table knows only the standard calendar, so CF's times become seconds
 * since a date in that. Any other time is left for the table to make sense of.
 */
final class CfTime {
    private static final int DAY = 86_400;
    private static final Pattern SINCE =
            Pattern.compile("(?i)(\\w+)\\s+(?:since|after)\\s+(\\d{1,4})-(\\d\\d?)-(\\d\\d?)(.*)");

    /** The EPIC convention counts days from midnight, so that this one began 1970. */
    private static final double EPIC_1970 = 2_440_588;

    private final Variable variable;
    private final String heading;
    private final double[] values;
    private final DoubleFunction<String> label;

    private CfTime(Variable variable, String heading, double[] values, DoubleFunction<String> label) {
        this.variable = variable;
        this.heading = heading;
        this.values = values;
        this.label = label;
    }

    static boolean isDeclared(Variable variable) {
        return !variable.isCalled(".*_(bnds|bounds)")
                && (variable.unit().matches("(?i)\\w+\\s+(since|after)\\s+-?\\d+-.*|true julian day")
                        || variable.standardName().equals("time")
                        || variable.says("axis").equals("t"));
    }

    /** Reads the times along one axis, or the one time. */
    static CfTime of(Variable time, Samples samples) {
        double[] values = samples.of(time);
        if (time.isText()) {
            return new CfTime(time, "time", values, time::text);
        }
        Optional<Variable> clock =
                samples.selection.contents.near(time, "time2").filter(other -> other.axes.equals(time.axes));
        if (time.unit().equalsIgnoreCase("true julian day") && clock.isPresent()) {
            double[] millis = samples.of(clock.get());
            Arrays.setAll(values, i -> (values[i] - EPIC_1970) * DAY * 1000 + millis[i]);
            return dated(time, samples, Calendar.STANDARD, values, 1e-3, 0);
        }
        Calendar calendar = Calendar.of(time);
        Optional<TimeBase> base = base(time, calendar);
        // MATLAB exports often keep the unit that their times had before they became day numbers.
        boolean stale = samples.selection.contents.kind == Contents.Kind.MATLAB
                && Arrays.stream(values).allMatch(value -> value < 1e7)
                && base.filter(known -> known.epoch() == 0).isPresent();
        if (base.isPresent() && !stale) {
            return dated(
                    time,
                    samples,
                    calendar,
                    values,
                    base.get().tick(),
                    base.get().epoch());
        }
        String name = time.isCalled("t|m?time|timestamp|datenum") ? time.name() : "time";
        return new CfTime(time, TableBuilder.heading(name, time.unit()), values, TableBuilder::text);
    }

    /** Returns the indices that have a time, and warns of the others. */
    int[] present(Samples samples) {
        int[] present = IntStream.range(0, values.length)
                .filter(i -> variable.isText() ? !variable.text(values[i]).isEmpty() : !Double.isNaN(values[i]))
                .toArray();
        if (present.length == 0) {
            throw Refusal.of(variable + " holds no time");
        }
        if (present.length < values.length) {
            samples.warn(
                    "times-missing",
                    (values.length - present.length) + " of the " + values.length + " values of " + variable
                            + " are missing, and what was measured at them is left out.");
        }
        return present;
    }

    /** Adds the column, with the time at an index in each row, and under another name if one is given. */
    void addTo(TableBuilder table, int[] indices, @Nullable String name) {
        String title = name == null ? heading : name + heading.replaceFirst("^\\w+", "");
        if (variable.isText()) {
            table.texts(title, row -> label.apply(values[indices[row]]));
        } else {
            double[] column = Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
            table.numbers(title, column, label);
        }
    }

    /** Returns what a unit counts and from when, on the calendar's own count of days; nothing if it has no date. */
    private static Optional<TimeBase> base(Variable time, Calendar calendar) {
        Matcher since = SINCE.matcher(time.unit());
        // Only where all months are alike is a month a length of time.
        boolean months = since.matches() && since.group(1).matches("(?i)months?");
        if (calendar == Calendar.STANDARD && (months || !since.matches())) {
            return Optional.empty();
        }
        try {
            if (calendar == Calendar.STANDARD) {
                return TimeBase.of(time.unit());
            }
            if (!since.matches()) {
                throw Refusal.of("write it as in \"days since 2000-01-01\"");
            }
            long day = calendar.day(
                    Integer.parseInt(since.group(2)),
                    Integer.parseInt(since.group(3)),
                    Integer.parseInt(since.group(4)));
            boolean even = months && calendar == Calendar.EVEN_MONTHS;
            return TimeBase.of((even ? "days" : since.group(1)) + " since 1970-01-01" + since.group(5))
                    .map(base -> new TimeBase(base.tick() * (even ? 30 : 1), base.epoch() + (double) (DAY * day)));
        } catch (DateTimeException | InputException e) {
            throw Refusal.of(time + " has the unit " + TextFile.quote(time.unit()) + ": " + e.getMessage());
        }
    }

    /** Takes counts of a step in s from an origin, and makes them seconds from the midnight before the first. */
    private static CfTime dated(
            Variable time, Samples samples, Calendar calendar, double[] counts, double step, double origin) {
        double first = Arrays.stream(counts)
                .filter(count -> !Double.isNaN(count))
                .findFirst()
                .orElse(0);
        double largest = Arrays.stream(counts)
                .filter(count -> !Double.isNaN(count))
                .map(Math::abs)
                .max()
                .orElse(0);
        if (!(largest * step < 1e12)) {
            throw Refusal.of(time + " holds " + largest + " " + time.unit() + ", which is no date");
        }
        // A count such as 25567.041666666668 days is a whole millisecond but for its rounding.
        double blur = 2 * step * Math.ulp(largest) + Math.ulp(largest * step);
        long midnight = (long) Math.floor((origin + first * step + blur) / DAY);
        double start = (origin - (double) (DAY * midnight)) + first * step;
        double[] seconds = Arrays.stream(counts)
                .map(count -> start + (count - first) * step)
                .map(exact ->
                        Math.abs(Math.rint(1e3 * exact) / 1e3 - exact) <= blur ? Math.rint(1e3 * exact) / 1e3 : exact)
                .toArray();
        int[] date = calendar.date(midnight);
        boolean dated = date[0] > 1582 && date[0] < 10_000;
        if (!calendar.isReal() || !dated) {
            samples.warn(
                    "model-calendar",
                    time + " starts on " + calendar.text(midnight)
                            + (calendar.isReal() ? "" : " of the calendar " + time.says("calendar"))
                            + ". The steps between its times are right, but its dates are not those of real days.");
        }
        String unit =
                dated ? "seconds since " + LocalDate.of(date[0], date[1], 1).plusDays(date[2] - 1L) + " 00:00:00" : "s";
        boolean whole = areSecondsApart(seconds);
        return new CfTime(
                time,
                "time [" + unit + "]",
                seconds,
                value -> stamp(calendar, midnight, whole ? Math.rint(value) : value));
    }

    private static boolean areSecondsApart(double[] seconds) {
        return IntStream.range(1, seconds.length)
                .mapToDouble(i -> Math.abs(seconds[i] - seconds[i - 1]))
                .noneMatch(step -> step > 0 && step < 2);
    }

    private static String stamp(Calendar calendar, long midnight, double seconds) {
        long micros = Math.round(1e6 * seconds);
        long inDay = Math.floorMod(micros, DAY * 1_000_000L);
        long second = inDay / 1_000_000;
        String fraction = String.format(Locale.ROOT, ".%06d", inDay % 1_000_000).replaceFirst("\\.?0*$", "");
        return calendar.text(midnight + Math.floorDiv(micros, DAY * 1_000_000L))
                + String.format(Locale.ROOT, " %02d:%02d:%02d", second / 3600, second / 60 % 60, second % 60)
                + fraction;
    }
}
