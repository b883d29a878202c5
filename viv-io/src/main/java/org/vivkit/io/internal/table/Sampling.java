package org.vivkit.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.Channel;
import org.vivkit.io.internal.text.Dimension;

/** When a table's rows were sampled: an even grid of times, on which rows that the file lacks are gaps. */
public final class Sampling {
    /** Times this near the grid, in steps, are on it. */
    private static final double JITTER = 0.02;

    private final double rate;
    private final double start;
    /** The place of each row on the grid; empty if they follow each other. */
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
        if (table.time().isEmpty()) {
            return new Sampling(
                    rate.orElseThrow(() -> table.error("there is no column named time, so " + rateKey + " is needed")),
                    0,
                    new int[0],
                    List.of());
        }
        Sampling found = of(table.time().get(), table.columns().size());
        if (rate.isPresent() && Math.abs(rate.getAsDouble() / found.rate - 1) > 1e-3) {
            throw table.error("its times give " + Text.of(found.rate) + " Hz, but " + rateKey + " is "
                    + Text.exact(rate.getAsDouble()) + " Hz");
        }
        return found;
    }

    private static Sampling of(DataColumn time, int columns) {
        double[] times = seconds(time);
        int last = times.length - 1;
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
            if (!(place < Math.min(100.0 * times.length, (double) TableParser.MAX_CELLS / columns))) {
                throw time.error(
                        i,
                        "the time jumps by " + Text.of(times[i] - times[i - 1])
                                + " s, too long a gap; split the record there");
            }
            places[i] = (int) place;
            firstGap = firstGap == 0 && places[i] > i ? i : firstGap;
        }
        double step = (times[last] - times[0]) / places[last];
        var warnings = new ArrayList<Warning>();
        if (firstGap > 0) {
            warnings.add(new Warning(
                    "time-gaps",
                    "The times skip " + (places[last] - last) + " of " + (places[last] + 1)
                            + " samples, first before line " + time.line(firstGap) + " at "
                            + Text.exact(times[firstGap]) + " s."));
        }
        warnings.addAll(unevenness(time, times, places, step));
        double rate = Check.positive("sample rate of the time column", 1 / step, "Hz");
        return new Sampling(
                Double.parseDouble(Text.exact(rate)), times[0], firstGap > 0 ? places : new int[0], warnings);
    }

    private static double[] seconds(DataColumn time) {
        double factor;
        try {
            factor = time.unit().isEmpty()
                    ? 1
                    : Dimension.TIME.factor(time.unit().toLowerCase(Locale.ROOT));
        } catch (InputException e) {
            throw time.error(0, String.valueOf(e.getMessage()));
        }
        double[] times =
                Arrays.stream(time.numbers()).map(value -> value * factor).toArray();
        if (times.length < 2) {
            throw time.error(0, "one row gives no sample rate");
        }
        for (int i = 1; i < times.length; i++) {
            if (!(times[i] > times[i - 1])) {
                throw time.error(
                        i,
                        "the time goes from " + Text.exact(times[i - 1]) + " to " + Text.exact(times[i])
                                + " s; it must rise");
            }
        }
        return times;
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
        double[] values = column.withGaps();
        if (places.length > 0) {
            double[] spread = new double[places[places.length - 1] + 1];
            Arrays.fill(spread, Double.NaN);
            for (int row = 0; row < places.length; row++) {
                spread[places[row]] = values[row];
            }
            values = spread;
        }
        return Channel.of(column.name(), values, rate).withStart(start).withUnit(column.unit());
    }

    /** Returns the warnings {@code time-gaps} and {@code uneven-sampling}, where they hold. */
    public List<Warning> warnings() {
        return warnings;
    }
}
