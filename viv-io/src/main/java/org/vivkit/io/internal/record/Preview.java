package org.vivkit.io.internal.record;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.io.internal.cases.SectionKeys;
import org.vivkit.io.internal.cases.StackUpFile;
import org.vivkit.io.internal.currents.CurrentFile;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Sampling;
import org.vivkit.io.internal.table.Scratch;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.io.internal.yaml.YamlReader;

/** Prints how a file is understood, so that a user can check it before trusting a result. */
public final class Preview {
    private static final int MOST_POINTS = 40;

    private final PrintWriter out;
    private final Consumer<Warning> warn;

    /** Takes where to print, and where warnings go. */
    public Preview(PrintWriter out, Consumer<Warning> warn) {
        this.out = out;
        this.warn = warn;
    }

    /** Prints the sampling, if it is known, and each column in the file's own units. */
    public void table(Path file, OptionalDouble rate) {
        try (var scratch = new Scratch()) {
            table(DataTable.stream(file, scratch, List.of()), rate);
        }
    }

    private void table(DataTable table, OptionalDouble rate) {
        boolean timed = table.time().isPresent() || rate.isPresent();
        Sampling sampling = Sampling.of(table, timed ? rate : OptionalDouble.of(1), "--sample-rate");
        sampling.warnings().forEach(warn);
        var rows = new ArrayList<List<String>>();
        rows.add(List.of("column", "unit", "missing", "min", "mean", "max"));
        for (DataColumn column : RecordFile.numeric(table, warn)) {
            var present = IntStream.range(0, column.size())
                    .mapToDouble(column::sampleAt)
                    .filter(value -> !Double.isNaN(value))
                    .summaryStatistics();
            var row = new ArrayList<>(
                    List.of(column.name(), column.unit(), Long.toString(column.size() - present.getCount())));
            DoubleStream.of(present.getMin(), present.getAverage(), present.getMax())
                    .forEach(value -> row.add(present.getCount() == 0 ? "" : Text.of(value)));
            rows.add(row);
        }
        double start = sampling.start();
        String from = start > 1e8 && start < 1e10
                ? Instant.ofEpochMilli(Math.round(1000 * start)).toString()
                : Text.exact(start) + " s";
        out.println(table.columns().get(0).size() + " rows"
                + (timed ? " at " + Text.of(sampling.rate()) + " Hz, from " + from : ", without times"));
        print(rows);
    }

    /** Prints the number of profiles, and the first of them. */
    public void current(Path file, String keys) {
        CurrentFile meter = CurrentFile.read(file, YamlReader.keys(keys).only(CurrentFile.KEYS), false);
        meter.warnings().forEach(warn);
        meter.assumptions().forEach(out::println);
        List<double[]> points = meter.firstPoints();
        out.println(
                "The first, " + TextFile.quote(meter.entries().get(0).name()) + ", has " + points.size() + " points:");
        var rows = new ArrayList<List<String>>();
        rows.add(List.of(meter.isByZ() ? "z [m]" : "depth [m]", "speed [m/s]", "anticlockwise from x [deg]"));
        int shown = Math.min(MOST_POINTS, points.size());
        for (int i = 0; i < shown; i++) {
            double[] point = points.get(i * (points.size() - 1) / Math.max(1, shown - 1));
            rows.add(List.of(Text.of(point[0]), Text.of(point[1]), Text.of((Math.toDegrees(point[2]) + 720) % 360)));
        }
        print(rows);
    }

    /** Prints the sections in SI, in the file's order. A pipe is weighed in sea water. */
    public void stackUp(Path file) {
        var rows = new ArrayList<List<String>>();
        rows.add(List.of(
                "name",
                "length [m]",
                "diameter [m]",
                "mass [kg/m]",
                "submerged_weight [N/m]",
                "bending_stiffness [N*m2]"));
        for (Node keys : StackUpFile.read(file, false, warn)) {
            Section section = SectionKeys.section(keys);
            var row = new ArrayList<>(List.of(section.name()));
            DoubleStream.of(
                            keys.number("length", Dimension.LENGTH),
                            section.diameter(),
                            section.mass(),
                            section.submergedWeight(Water.SEA),
                            section.bendingStiffness())
                    .forEach(value -> row.add(Text.of(value)));
            rows.add(row);
        }
        print(rows);
    }

    private void print(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElseThrow())
                .toArray();
        for (List<String> row : rows) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(i -> TextFile.oneLine(row.get(i))
                            + " ".repeat(widths[i] - row.get(i).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }
}
