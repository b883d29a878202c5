package org.vivkit.io.internal.arrays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.TableBuilder;
import org.vivkit.io.internal.text.Spelling;

/** Makes a table with a row for each time, or else for each step along the longest side of the largest array. */
final class RecordTable {
    /** A table finds these in this order, which HDF5 does not keep. */
    private static final List<String> DATE_PARTS = List.of("date", "year", "month", "day", "hour", "minute", "second");

    private final Samples samples;
    private final Selection selection;
    private final Optional<Variable> time;
    private final Axis rows;
    private final boolean ofCurrents;

    /** Takes whether the table is one of currents, with a variable for each depth. */
    RecordTable(Samples samples, boolean ofCurrents) {
        this.ofCurrents = ofCurrents;
        this.samples = samples;
        selection = samples.selection;
        List<Variable> arrays = selection.variables().stream()
                .filter(variable -> !selection.free(variable).isEmpty())
                .toList();
        Set<Axis> axes =
                arrays.stream().flatMap(variable -> variable.axes.stream()).collect(Collectors.toSet());
        time = Coordinates.time(
                selection, arrays, one -> !selection.free(one).isEmpty() && axes.containsAll(selection.free(one)));
        if (time.isPresent() && selection.free(time.get()).size() > 1) {
            List<Axis> free = selection.free(time.get());
            throw selection.several(time.get() + " holds several runs of times", free.subList(0, free.size() - 1));
        }
        rows = time.or(() -> arrays.stream()
                        .filter(variable -> !variable.isText())
                        .max(Comparator.comparingDouble(variable -> selection.count(variable.axes))))
                .flatMap(variable -> selection.free(variable).stream().max(Comparator.comparingInt(selection::count)))
                .filter(axis -> selection.count(axis) > 0)
                .orElseThrow(() -> Refusal.of("the file has no array of real numbers"
                        + (selection.contents.unread.isEmpty()
                                ? ""
                                : "; left out are " + Spelling.list(selection.contents.unread))));
    }

    DataTable table(Path file) {
        List<Variable> channels = channels();
        double cells = channels.stream()
                .mapToDouble(variable -> selection.count(variable.axes))
                .sum();
        Refusal.requireRoom(cells + selection.count(rows), "the table");
        if (cells / selection.count(rows) > TableBuilder.MAX_COLUMNS) {
            throw Refusal.of("the arrays pass the limit of " + TableBuilder.MAX_COLUMNS + " columns");
        }
        Optional<CfTime> times = time.map(variable -> CfTime.of(variable, samples));
        int[] kept = times.map(some -> some.present(samples))
                .orElseGet(() -> IntStream.range(0, selection.count(rows)).toArray());
        int[] indices = selection.indices(rows);
        var table = new TableBuilder(
                file, Arrays.stream(kept).map(row -> indices[row] + 1).toArray());
        times.ifPresent(some -> some.addTo(table, kept, null));
        Map<String, Long> uses =
                channels.stream().collect(Collectors.groupingBy(Variable::name, Collectors.counting()));
        for (Variable variable : channels) {
            add(
                    table,
                    variable,
                    uses.getOrDefault(variable.name(), 0L) > 1 ? variable.toString() : variable.name(),
                    kept);
        }
        Places.check(samples, rows);
        return table.build(samples.finish("real numbers with one side of " + selection.count(rows)
                + time.map(variable -> ", that of " + variable).orElse("")));
    }

    private List<Variable> channels() {
        List<Variable> along = selection.variables().stream()
                .filter(variable ->
                        Collections.frequency(variable.axes, rows) == 1 && selection.count(variable.axes) > 0)
                .filter(variable -> time.isEmpty()
                        || !(Coordinates.isTime(variable)
                                || variable.name().equals("t")
                                || isDatePart(variable)
                                || isOfTime(variable)))
                .toList();
        var flags = new HashSet<Variable>();
        along.forEach(variable -> flags.addAll(Flags.of(variable, selection.contents)));
        List<Variable> channels = along.stream()
                .filter(variable -> !flags.contains(variable))
                .filter(variable -> variable.encoding != Encoding.LETTER)
                .sorted(Comparator.comparingInt(
                        variable -> DATE_PARTS.indexOf(variable.name().toLowerCase(Locale.ROOT))))
                .toList();
        if (channels.isEmpty()) {
            throw Refusal.of("no array has just one side of " + selection.count(rows)
                    + " for the rows to run along; the arrays are " + Variable.list(selection.contents.variables));
        }
        for (Variable variable : channels) {
            List<Axis> grid = selection.free(variable).stream()
                    .filter(axis -> !axis.equals(rows) && Places.isOfGrid(selection, axis))
                    .toList();
            if (!grid.isEmpty()) {
                throw selection.several(
                        variable + " is given at " + (long) selection.count(grid) + " points of a grid", grid);
            }
            if (Flags.isOne(variable) && variable.attributes.has("flag_meanings")) {
                samples.unapplied(variable);
            }
        }
        return channels;
    }

    private boolean isDatePart(Variable variable) {
        return DATE_PARTS.contains(variable.name().toLowerCase(Locale.ROOT))
                && time.filter(CfTime::isDeclared).isPresent();
    }

    private boolean isOfTime(Variable variable) {
        Variable own = time.orElseThrow();
        return selection.contents.namedBy(own, "bounds").contains(variable)
                || Flags.of(own, selection.contents).contains(variable)
                || (variable.isCalled("time2") && CfTime.isDeclared(own));
    }

    /** Adds a column for each point along the variable's other axes, named as in acc_2 or acc_top. */
    private void add(TableBuilder table, Variable variable, String name, int[] kept) {
        var axes = new ArrayList<>(selection.free(variable));
        axes.remove(rows);
        // MATLAB's first side is stored last, and runs fastest.
        boolean turned = selection.contents.kind == Contents.Kind.MATLAB;
        List<String> suffixes = List.of("");
        for (Axis axis : axes) {
            List<String> labels = labels(axis);
            suffixes = suffixes.stream()
                    .flatMap(before ->
                            labels.stream().map(label -> turned ? "_" + label + before : before + "_" + label))
                    .toList();
        }
        double[] values = samples.of(variable);
        IntUnaryOperator places = places(variable, axes);
        int count = selection.count(rows);
        for (int i = 0; i < suffixes.size(); i++) {
            int first = i * count;
            double[] column = values.length == kept.length
                    ? values
                    : Arrays.stream(kept)
                            .mapToDouble(row -> values[places.applyAsInt(first + row)])
                            .toArray();
            String heading = ofCurrents && Velocity.isDeclared(variable)
                    ? Velocity.heading(name + suffixes.get(i), variable)
                    : TableBuilder.heading(name + suffixes.get(i), variable.unit());
            if (variable.isText()) {
                table.texts(heading, row -> variable.text(column[row]));
            } else {
                table.numbers(heading, column, TableBuilder::text);
            }
        }
    }

    /** Moves the rows' axis to the end. The others may be equal, so they are not told by name. */
    private IntUnaryOperator places(Variable variable, List<Axis> others) {
        int count = selection.count(rows);
        int after =
                (int) selection.count(others.subList(selection.free(variable).indexOf(rows), others.size()));
        return place -> {
            int column = place / count;
            return (column / after * count + place % count) * after + column % after;
        };
    }

    private List<String> labels(Axis axis) {
        for (Variable names : selection.contents.variables) {
            if (axis.isNamed() && names.encoding == Encoding.TEXT && names.axes.equals(List.of(axis))) {
                List<String> labels = selection.labels(names);
                if (labels.stream().filter(label -> !label.isEmpty()).distinct().count() == labels.size()) {
                    samples.use(names);
                    return labels;
                }
            }
        }
        return Arrays.stream(selection.indices(axis))
                .mapToObj(i -> Integer.toString(i + 1))
                .toList();
    }
}
