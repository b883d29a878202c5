package org.vivkit.io.internal.record;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.fatigue.Cycle;
import org.vivkit.fatigue.Cycles;
import org.vivkit.fatigue.Rainflow;
import org.vivkit.fatigue.RainflowCounter;
import org.vivkit.io.internal.table.Scratch;
import org.vivkit.io.internal.text.TextFile;

/** The rainflow cycles of one column of a file. There may be millions, so they are counted anew and never gathered. */
public final class RainflowCount implements AutoCloseable {
    private static final int BINS = 10;
    private static final int[] SLOPES = {3, 5};

    private final Scratch scratch = new Scratch();
    private final RecordColumn samples;
    private final Rainflow rule;
    private final double count;
    private final double largest;

    /** Counts the named column, or the only one beside that of time. */
    public RainflowCount(Path file, @Nullable String name, Rainflow rule) {
        this.rule = rule;
        var counts = new DoubleSummaryStatistics();
        var ranges = new DoubleSummaryStatistics();
        try {
            samples = new RecordColumn(file, name, scratch);
            forEach(file, cycles -> {
                counts.accept(cycles.count());
                ranges.accept(cycles.maxRange());
            });
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
        count = counts.getSum();
        largest = ranges.getMax();
    }

    private void forEach(Path file, Consumer<Cycles> action) {
        try {
            forEach(action);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    private void forEach(Consumer<Cycles> action) {
        RainflowCounter counter = rule.counter();
        samples.forEachPiece(1, piece -> action.accept(counter.add(piece)));
        action.accept(counter.remaining());
    }

    /** Returns what was left out, and what is wrong with the times, which the count does not use. */
    public List<Warning> warnings() {
        return samples.warnings();
    }

    /** Prints every cycle as JSON. */
    public void printJson(PrintWriter out) {
        out.print("{\"cycles\": [");
        String[] separator = {"\n  "};
        forEach(cycles -> {
            for (Cycle cycle : cycles) {
                out.print(separator[0] + "{\"range\": " + cycle.range() + ", \"mean\": " + cycle.mean()
                        + ", \"count\": " + (cycle.count() == 1 ? "1}" : "0.5}"));
                separator[0] = ",\n  ";
            }
        });
        out.println("\n]}");
    }

    /** Prints the totals and a histogram of the ranges. */
    public void printSummary(PrintWriter out) {
        out.println("Column " + TextFile.quote(samples.column().heading()) + ": "
                + samples.column().size() + " samples, " + Text.exact(count) + " cycles");
        if (count == 0) {
            return;
        }
        double[] edges = Rainflow.HALF_CYCLES
                .count(-largest / 2, largest / 2)
                .histogram(BINS)
                .rangeEdges();
        double[] counts = new double[BINS];
        double[] powers = new double[SLOPES.length];
        forEach(cycles -> {
            double[] own = cycles.histogram(edges).counts();
            Arrays.setAll(counts, bin -> counts[bin] + own[bin]);
            // The pieces' equivalent ranges, in the whole's number of cycles, add as their powers.
            Arrays.setAll(
                    powers, i -> powers[i] + Math.pow(cycles.equivalentRange(SLOPES[i], count) / largest, SLOPES[i]));
        });
        Arrays.setAll(powers, i -> largest * Math.pow(powers[i], 1.0 / SLOPES[i]));
        out.println("Largest range: " + Text.exact(largest));
        out.println("Equivalent range: " + Text.of(powers[0]) + " for m = 3, " + Text.of(powers[1]) + " for m = 5");
        out.printf("%12s %12s %12s%n", "range from", "to", "cycles");
        for (int bin = 0; bin < BINS; bin++) {
            out.printf("%12s %12s %12s%n", Text.of(edges[bin]), Text.of(edges[bin + 1]), Text.exact(counts[bin]));
        }
    }

    @Override
    public void close() {
        scratch.close();
    }
}
