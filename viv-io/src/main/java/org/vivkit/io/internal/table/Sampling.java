package org.vivkit.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.Channel;

/** When a table's rows were sampled: an even grid of times, on which rows that the file lacks are gaps. */
public final class Sampling {
    /** Times this near the grid, in steps, are on it. */
    private static final double JITTER = 0.02;

    /** The usual step of a longer record is the median of about so many, evenly picked. */
    private static final int MOST_STEPS = 200_000;

    private final double rate;
    private final double start;
    /** The place of each row on the grid; empty if they follow each other in the file's order. */
    private final Runs places;

    private final List<Warning> warnings;

    private Sampling(double rate, double start, Runs places, List<Warning> warnings) {
        this.rate = rate;
        this.start = start;
        this.places = places;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Finds the sampling from the table's time column, or else from a rate in Hz. If there are both they must agree.
     *
     * @param rateKey how the user gives the rate, for messages
     */
    public static Sampling of(DataTable table, OptionalDouble rate, String rateKey) {
        rate.ifPresent(given -> Check.positive(rateKey, given, "Hz"));
        var warnings = new ArrayList<>(table.warnings());
        table.channels().forEach(column -> column.markerWarning().ifPresent(warnings::add));
        if (table.time().isEmpty()) {
            double given =
                    rate.orElseThrow(() -> table.error("there is no column named time, so " + rateKey + " is needed"));
            return new Sampling(given, 0, blanksAsGaps(table, warnings), warnings);
        }
        Times times = Times.of(table, rate);
        warnings.addAll(times.warnings);
        if (rate.isPresent() && isCoarse(times, rate.getAsDouble())) {
            return new Sampling(rate.getAsDouble(), times.origin + times.at(0), new Runs(), warnings);
        }
        Sampling found = of(times, table.columns().size(), rateKey, warnings);
        if (rate.isPresent() && Math.abs(rate.getAsDouble() / found.rate - 1) > 1e-3) {
            throw table.error("its times give " + Text.of(found.rate) + " Hz, but " + rateKey + " is "
                    + Text.exact(rate.getAsDouble()) + " Hz");
        }
        return found;
    }

    /** Without times, an empty row is how a missing sample is saved. */
    private static Runs blanksAsGaps(DataTable table, List<Warning> warnings) {
        int[] blanks = table.blanks();
        var places = new Runs();
        if (blanks.length == 0) {
            return places;
        }
        DataColumn any = table.columns().get(0);
        warnings.add(new Warning(
                "blank-rows",
                "Empty rows stand among the samples: " + blanks.length + " in all, the first before line "
                        + any.line(blanks[0]) + ". They are taken for missing samples."));
        int passed = 0;
        for (int row = 0; row < any.size(); row++) {
            while (passed < blanks.length && blanks[passed] <= row) {
                passed++;
            }
            places.add(row + passed);
        }
        return places;
    }

    /** Returns whether the times repeat, as a clock of whole seconds does, and all keep within a tick of a rate. */
    private static boolean isCoarse(Times times, double rate) {
        double tick = Double.POSITIVE_INFINITY;
        boolean repeats = false;
        var lag = new DoubleSummaryStatistics();
        double before = Double.NaN;
        for (int i = 0; i < times.size(); i++) {
            double time = times.at(i);
            repeats |= time == before;
            tick = i > 0 && time != before ? Math.min(tick, time - before) : tick;
            lag.accept(i / rate - time);
            before = time;
        }
        return repeats && Double.isFinite(tick) && lag.getMax() - lag.getMin() < tick * (1 - 1e-9);
    }

    private static Sampling of(Times read, int columns, String rateKey, List<Warning> warnings) {
        DataColumn time = read.column;
        int last = read.size() - 1;
        boolean newestFirst = last > 0 && read.at(1) < read.at(0) && read.at(last) < read.at(0);
        // Turned about, the times of a file with its newest row first rise too.
        double sign = newestFirst ? -1 : 1;
        double usual = usualStep(read, newestFirst, rateKey);
        double most =
                Math.min(100.0 * read.size(), Math.max(2.0 * read.size(), (double) DataTable.MAX_CELLS / columns));
        var places = new Runs();
        places.add(0);
        int firstGap = 0;
        double before = read.at(0);
        for (int i = 1; i <= last; i++) {
            double now = read.at(i);
            // A little under a half, so that times rounded to half a step make no gaps.
            double place = places.last() + Math.max(1, Math.floor(sign * (now - before) / usual + 0.49));
            if (!(place < most)) {
                throw time.error(
                        i,
                        "the time jumps by " + Text.of(sign * (now - before))
                                + " s, too long a gap; split the record there");
            }
            places.add((int) place);
            firstGap = firstGap == 0 && place > i ? i : firstGap;
            before = now;
        }
        int end = places.last();
        double step = (before - read.at(0)) / end;
        if (firstGap > 0) {
            warnings.add(new Warning(
                    "time-gaps",
                    "The times skip " + (end - last) + " of " + (end + 1) + " samples, first before line "
                            + time.line(firstGap) + ", " + Text.exact(sign * (read.at(firstGap) - read.at(0)))
                            + " s from the first row."));
        }
        warnings.addAll(unevenness(read, places, step));
        var turned = new Runs();
        IntStream.range(0, newestFirst ? read.size() : 0).forEach(row -> turned.add(end - places.get(row)));
        return new Sampling(
                Double.parseDouble(Text.exact(rate(read, sign * step, end))),
                read.origin + read.at(newestFirst ? last : 0),
                newestFirst || firstGap == 0 ? turned : places,
                warnings);
    }

    /** Numbers of seconds from 1970 hold only seven decimals, so a rate within that of a round one is the round one. */
    private static double rate(Times times, double step, int steps) {
        if (!(step > 1e-12 && step < 1e12)) {
            throw times.column.error(0, "the time step is " + Text.of(step) + " s, which no record has");
        }
        return DoubleStream.of(Math.rint(1 / step), Math.rint(1e3 / step) / 1e3)
                .filter(rounded -> Math.abs(steps / rounded - steps * step) < times.blur)
                .findFirst()
                .orElse(1 / step);
    }

    /** Returns the median step of times that keep their order. */
    private static double usualStep(Times times, boolean newestFirst, String rateKey) {
        if (times.size() < 2) {
            throw times.column.error(0, "one row gives no sample rate");
        }
        int stride = times.size() / MOST_STEPS | 1;
        DoubleStream.Builder steps = DoubleStream.builder();
        double before = times.at(0);
        for (int i = 1; i < times.size(); i++) {
            double now = times.at(i);
            if (!(newestFirst ? now < before : now > before)) {
                String advice = now == before ? ". If the clock is coarser than the sampling, give " + rateKey : "";
                throw times.column.error(
                        i,
                        "the time goes from " + Text.exact(before) + " to " + Text.exact(now)
                                + " s; it must rise throughout, or fall throughout" + advice);
            }
            if (i % stride == 0) {
                steps.add(Math.abs(now - before));
            }
            before = now;
        }
        double[] sorted = steps.build().sorted().toArray();
        return sorted[(sorted.length - 1) / 2];
    }

    /** The step is negative if the times fall. */
    private static List<Warning> unevenness(Times times, Runs places, double step) {
        DataColumn time = times.column;
        double first = times.at(0);
        int row = 0;
        double worst = 0;
        for (int i = 0; i < times.size(); i++) {
            double off = Math.abs((times.at(i) - first) / step - places.get(i));
            row = off > worst ? i : row;
            worst = Math.max(worst, off);
        }
        String fact = Text.of(100 * worst) + " % of a step from an even " + Text.of(Math.abs(1 / step)) + " Hz";
        if (worst > 0.5) {
            throw time.error(row, "the sampling is uneven: this time lies " + fact + "; resample the record");
        }
        return worst <= JITTER
                ? List.of()
                : List.of(new Warning(
                        "uneven-sampling",
                        "The sampling is uneven, and was taken as even: the time on line " + time.line(row) + " lies "
                                + fact + "."));
    }

    /** Returns a column as a channel under its name, with the unit of its heading as a label. */
    public Channel channel(DataColumn column) {
        return channel(column, 1).withUnit(column.unit());
    }

    /** Returns a column times a factor as a channel under its name. */
    public Channel channel(DataColumn column, double factor) {
        double[] values = new double[size(column)];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < column.size(); row++) {
            values[places.size() == 0 ? row : places.get(row)] = factor * column.sampleAt(row);
        }
        return Channel.of(column.name(), values, rate).withStart(start);
    }

    /** Returns the number of samples in a column's channel, gaps included. */
    public int size(DataColumn column) {
        return places.size() == 0 ? column.size() : Math.max(places.get(0), places.last()) + 1;
    }

    /** Returns the same with more warnings. */
    public Sampling with(List<Warning> more) {
        return new Sampling(
                rate,
                start,
                places,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** Returns the samples per second, Hz. */
    public double rate() {
        return rate;
    }

    /** Returns the time of the earliest sample, s. */
    public double start() {
        return start;
    }

    /** Returns whether the file has its newest row first. */
    public boolean isNewestFirst() {
        return places.size() > 0 && places.get(0) > 0;
    }

    /** Returns the table's warnings, and those of gaps, markers and uneven times. */
    public List<Warning> warnings() {
        return warnings;
    }
}
