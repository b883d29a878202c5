package org.vivkit.io.internal.record;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.fatigue.Cycle;
import org.vivkit.fatigue.Cycles;
import org.vivkit.fatigue.Histogram;
import org.vivkit.fatigue.Rainflow;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Sampling;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;

/** The rainflow cycles of one column of a file. */
public final class RainflowCount {
    private static final int BINS = 10;

    private final DataColumn column;
    private final Cycles cycles;
    private final List<Warning> warnings = new ArrayList<>();

    /** Counts the named column, or the only one beside that of time. */
    public RainflowCount(Path file, @Nullable String name, Rainflow rule) {
        DataTable table = DataTable.read(file);
        column = name == null ? onlyChannel(table) : table.column(name);
        double[] samples = inOrder(table, column.unbrokenSamples());
        try {
            cycles = rule.count(samples);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** Returns what is wrong with the times, which the count does not use. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Prints every cycle as JSON. There may be millions, so they are not gathered first. */
    public void printJson(PrintWriter out) {
        out.print("{\"cycles\": [");
        String separator = "\n  ";
        for (Cycle cycle : cycles) {
            out.print(separator + "{\"range\": " + cycle.range() + ", \"mean\": " + cycle.mean() + ", \"count\": "
                    + (cycle.count() == 1 ? "1}" : "0.5}"));
            separator = ",\n  ";
        }
        out.println("\n]}");
    }

    /** Prints the totals and a histogram of the ranges. */
    public void printSummary(PrintWriter out) {
        out.println("Column " + TextFile.quote(column.heading()) + ": " + column.numbers().length + " samples, "
                + Text.exact(cycles.count()) + " cycles");
        if (cycles.count() == 0) {
            return;
        }
        out.println("Largest range: " + Text.exact(cycles.maxRange()));
        out.println("Equivalent range: " + Text.of(cycles.equivalentRange(3)) + " for m = 3, "
                + Text.of(cycles.equivalentRange(5)) + " for m = 5");
        Histogram histogram = cycles.histogram(BINS);
        double[] edges = histogram.rangeEdges();
        double[] counts = histogram.counts();
        out.printf("%12s %12s %12s%n", "range from", "to", "cycles");
        for (int bin = 0; bin < BINS; bin++) {
            out.printf("%12s %12s %12s%n", Text.of(edges[bin]), Text.of(edges[bin + 1]), Text.exact(counts[bin]));
        }
    }

    private static DataColumn onlyChannel(DataTable table) {
        List<DataColumn> all = table.channels();
        List<DataColumn> channels =
                all.size() > 1 ? all.stream().filter(column -> !column.isText()).toList() : all;
        if (channels.size() != 1) {
            throw table.error("name the column to count with --column; there are "
                    + Spelling.list(
                            table.columns().stream().map(DataColumn::name).toList()));
        }
        return channels.get(0);
    }

    private double[] inOrder(DataTable table, double[] samples) {
        try {
            Sampling sampling = Sampling.of(
                    table, table.time().isEmpty() ? OptionalDouble.of(1) : OptionalDouble.empty(), "no rate");
            sampling.warnings().stream()
                    .filter(warning -> !warning.code().matches("missing-marker|date-order"))
                    .forEach(warnings::add);
            if (sampling.isNewestFirst()) {
                return IntStream.rangeClosed(1, samples.length)
                        .mapToDouble(i -> samples[samples.length - i])
                        .toArray();
            }
        } catch (InputException e) {
            warnings.addAll(table.warnings());
            warnings.add(new Warning(
                    "time-unchecked",
                    "The rows were counted in the file's order, though its times cannot be used: "
                            + String.valueOf(e.getMessage()).replaceFirst("\\. If the clock.*", "")));
        }
        return samples;
    }
}
