package org.vivkit.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.Channel;

/** When a table's rows were sampled: an even grid of times, on which rows that the file lacks are gaps. */
public final class Sampling {
    /** Times this near the grid, in steps, are on it. */
    private static final double JITTER = 0.02;

    private final double rate;
    private final double start;
    /** The place of each row on the grid; empty if they follow each other in the file's order. */
    private final int[] places;

    private final List<Warning> warnings;

    private Sampling(double rate, double start, int[] places, List<Warning> warnings) {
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
        if (rate.isPresent() && isCoarse(times.seconds, rate.getAsDouble())) {
            return new Sampling(rate.getAsDouble(), times.origin + times.seconds[0], new int[0], warnings);
        }
        Sampling found = of(times, table.columns().size(), rateKey, warnings);
        if (rate.isPresent() && Math.abs(rate.getAsDouble() / found.rate - 1) > 1e-3) {
            throw table.error("its times give " + Text.of(found.rate) + " Hz, but " + rateKey + " is "
                    + Text.exact(rate.getAsDouble()) + " Hz");
        }
        return found;
    }

    /** Without times, an empty row is how a missing sample is saved. */
    private static int[] blanksAsGaps(DataTable table, List<Warning> warnings) {
        int[] blanks = table.blanks();
        if (blanks.length == 0) {
            return blanks;
        }
        DataColumn any = table.columns().get(0);
        warnings.add(new Warning(
                "blank-rows",
                "Empty rows stand among the samples: " + blanks.length + " in all, the first before line "
                        + any.line(blanks[0]) + ". They are taken for missing samples."));
        int[] places = new int[any.size()];
        int passed = 0;
        for (int row = 0; row < places.length; row++) {
            while (passed < blanks.length && blanks[passed] <= row) {
                passed++;
            }
            places[row] = row + passed;
        }
        return places;
    }

    /** Returns whether the times repeat, as a clock of whole seconds does, and all keep within a tick of a rate. */
    private static boolean isCoarse(double[] times, double rate) {
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .toArray();
        double tick = Arrays.stream(steps).filter(step -> step != 0).min().orElse(0);
        if (tick <= 0 || Arrays.stream(steps).noneMatch(step -> step == 0)) {
            return false;
        }
        var lag = IntStream.range(0, times.length)
                .mapToDouble(i -> i / rate - times[i])
                .summaryStatistics();
        return lag.getMax() - lag.getMin() < tick * (1 - 1e-9);
    }

    private static Sampling of(Times read, int columns, String rateKey, List<Warning> warnings) {
        DataColumn time = read.column;
        int last = read.seconds.length - 1;
        boolean newestFirst = last > 0 && read.seconds[1] < read.seconds[0] && read.seconds[last] < read.seconds[0];
        // Turned about, the times of a file with its newest row first rise too.
        double[] times =
                newestFirst ? Arrays.stream(read.seconds).map(value -> -value).toArray() : read.seconds;
        requireOrder(time, read.seconds, newestFirst, rateKey);
        double[] steps = IntStream.range(0, last)
                .mapToDouble(i -> times[i + 1] - times[i])
                .sorted()
                .toArray();
        double usual = steps[(last - 1) / 2];
        int[] places = new int[times.length];
        int firstGap = 0;
        for (int i = 1; i <= last; i++) {
            // A little under a half, so that times rounded to half a step make no gaps.
            double place = places[i - 1] + Math.max(1, Math.floor((times[i] - times[i - 1]) / usual + 0.49));
            if (!(place < Math.min(100.0 * times.length, (double) DataTable.MAX_CELLS / columns))) {
                throw time.error(
                        i,
                        "the time jumps by " + Text.of(times[i] - times[i - 1])
                                + " s, too long a gap; split the record there");
            }
            places[i] = (int) place;
            firstGap = firstGap == 0 && places[i] > i ? i : firstGap;
        }
        double step = (times[last] - times[0]) / places[last];

        if (firstGap > 0) {
            warnings.add(new Warning(
                    "time-gaps",
                    "The times skip " + (places[last] - last) + " of " + (places[last] + 1)
                            + " samples, first before line " + time.line(firstGap) + ", "
                            + Text.exact(times[firstGap] - times[0]) + " s from the first row."));
        }
        warnings.addAll(unevenness(time, times, places, step));

        int end = places[last];
        return new Sampling(
                Double.parseDouble(Text.exact(rate(read, step, end))),
                read.origin + read.seconds[newestFirst ? last : 0],
                newestFirst
                        ? Arrays.stream(places).map(place -> end - place).toArray()
                        : firstGap > 0 ? places : new int[0],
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

    private static void requireOrder(DataColumn time, double[] times, boolean newestFirst, String rateKey) {
        if (times.length < 2) {
            throw time.error(0, "one row gives no sample rate");
        }
        for (int i = 1; i < times.length; i++) {
            if (!(newestFirst ? times[i] < times[i - 1] : times[i] > times[i - 1])) {
                String advice =
                        times[i] == times[i - 1] ? ". If the clock is coarser than the sampling, give " + rateKey : "";
                throw time.error(
                        i,
                        "the time goes from " + Text.exact(times[i - 1]) + " to " + Text.exact(times[i])
                                + " s; it must rise throughout, or fall throughout" + advice);
            }
        }
    }

    private static List<Warning> unevenness(DataColumn time, double[] times, int[] places, double step) {
        int row = 0;
        double worst = 0;
        for (int i = 0; i < times.length; i++) {
            double off = Math.abs((times[i] - times[0]) / step - places[i]);
            row = off > worst ? i : row;
            worst = Math.max(worst, off);
        }
        String fact = Text.of(100 * worst) + " % of a step from an even " + Text.of(1 / step) + " Hz";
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
        double[] values = column.samples();
        if (places.length > 0) {
            double[] spread = new double[Math.max(places[0], places[places.length - 1]) + 1];
            Arrays.fill(spread, Double.NaN);
            for (int row = 0; row < places.length; row++) {
                spread[places[row]] = values[row];
            }
            values = spread;
        }
        return Channel.of(column.name(), values, rate).withStart(start).withUnit(column.unit());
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
        return places.length > 0 && places[0] > 0;
    }

    /** Returns the table's warnings, and those of gaps, markers and uneven times. */
    public List<Warning> warnings() {
        return warnings;
    }
}
