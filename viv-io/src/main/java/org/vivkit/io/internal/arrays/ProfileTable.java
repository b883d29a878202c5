package org.vivkit.io.internal.arrays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.internal.Text;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.TableBuilder;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.yaml.Node;

/** Makes a table of currents with a row for each depth of each profile, whatever the order of the file's axes. */
final class ProfileTable {
    private static final List<String> QUANTITIES =
            List.of("time", "depth", "z", "east", "north", "speed", "direction", "probability", "offset_x", "offset_y");

    /** What a profile has once, and the table knows by its name. */
    private static final String OF_PROFILE = "(?!.*time).*(probab|weight|occurr|offset).*";

    private final Samples samples;
    private final Selection selection;
    private final Node keys;
    private final Map<String, String> columns = new HashMap<>();

    ProfileTable(Samples samples, Node keys) {
        this.samples = samples;
        this.keys = keys;
        selection = samples.selection;
        for (String quantity : QUANTITIES) {
            keys.find("columns")
                    .flatMap(names -> names.find(quantity))
                    .ifPresent(name -> columns.put(quantity, name.isList() ? "" : name.text()));
        }
    }

    /** Returns nothing if the file is laid out as a plain table would be, with a variable for each depth. */
    Optional<DataTable> table(Path file) {
        if ((keys.has("depths") && keys.has("depth_unit"))
                || columns.values().stream()
                        .anyMatch(name -> selection.find(name).isEmpty())) {
            return Optional.empty();
        }
        boolean polar =
                (columns.containsKey("speed") || columns.containsKey("direction")) && !columns.containsKey("east");
        boolean components = !polar
                && !Velocity.EAST.candidates(selection, columns).isEmpty()
                && (!Velocity.NORTH.candidates(selection, columns).isEmpty()
                        || Velocity.SPEED.candidates(selection, columns).isEmpty());
        Velocity firstPart = components ? Velocity.EAST : Velocity.SPEED;
        Velocity secondPart = components ? Velocity.NORTH : Velocity.DIRECTION;
        if (isWide(firstPart.candidates(selection, columns))) {
            return Optional.empty();
        }
        return firstPart.find(selection, columns).map(first -> {
            Optional<Variable> second = secondPart.find(selection, columns);
            requirePair(first, second, components);
            var grid = new ProfileAxes(first, samples, columns, keys.find("depths"));
            Refusal.requireRoom(4 * selection.count(grid.axes), "the profiles");
            double[] firsts = samples.over(first, grid.axes);
            double[] seconds =
                    second.map(other -> samples.over(other, grid.axes)).orElse(firsts);
            var rows = new Rows(file, grid, first, firsts);
            add(rows, firstPart, first, firsts);
            second.ifPresent(other -> add(rows, secondPart, other, seconds));
            addOthers(rows, grid, first);
            return rows.table.build(samples.finish("part of the current"));
        });
    }

    private static boolean isWide(List<Variable> velocities) {
        return !velocities.isEmpty() && velocities.stream().allMatch(velocity -> velocity.isCalled(".*\\d ?(m|ft)"));
    }

    private void requirePair(Variable first, Optional<Variable> second, boolean components) {
        if (components && second.isEmpty()) {
            throw Refusal.of(
                    first + " has no north component to go with it; name one under current.columns. The arrays are "
                            + Variable.list(selection.contents.variables));
        }
        List<Axis> axes = selection.free(first);
        for (Variable variable :
                Stream.concat(Stream.of(first), second.stream()).toList()) {
            List<Axis> own = selection.free(variable);
            if (variable.isText() && variable.equals(first)) {
                throw Refusal.of(variable + " holds text, not numbers");
            }
            if (own.size() != axes.size() || !own.containsAll(axes)) {
                throw Refusal.of(first + " runs along " + axes + " and " + variable + " along " + own
                        + "; bring them to the same points");
            }
        }
        if (axes.stream().distinct().count() < axes.size()) {
            throw Refusal.of(first + " has sides of the same length, and nothing says which is the depth;"
                    + " give the file dimension scales, or leave out a time");
        }
        if (selection.count(axes) == 0) {
            throw Refusal.of(first + " holds no values");
        }
    }

    private void add(Rows rows, Velocity part, Variable variable, double[] values) {
        part.warn(variable, samples);
        String name = columns.getOrDefault(part.key, part.key);
        if (part != Velocity.DIRECTION) {
            if (variable.unit().isEmpty()
                    && !keys.has("speed_unit")
                    && selection.contents.kind == Contents.Kind.NETCDF) {
                samples.unitless(variable);
            }
            rows.add(TableBuilder.heading(name, variable.unit()), variable, values);
            return;
        }
        String way = Velocity.isFrom(variable) ? "from" : "towards";
        if (Velocity.isDeclared(variable)
                && keys.find("directions")
                        .filter(given -> !given.text().equals(way))
                        .isPresent()) {
            samples.warn(
                    "directions-overruled",
                    variable + " is the " + variable.standardName() + ", but the key directions is "
                            + keys.get("directions").text() + ", and is followed.");
        }
        rows.add(Velocity.heading(name, variable), variable, values);
    }

    private void addOthers(Rows rows, ProfileAxes grid, Variable velocity) {
        for (Variable other : selection.contents.variables) {
            Optional<String> given = Stream.of("probability", "offset_x", "offset_y")
                    .flatMap(quantity -> Stream.ofNullable(columns.get(quantity)))
                    .filter(name -> selection.find(name).contains(other))
                    .findFirst();
            boolean fits = selection.serves(other, velocity);
            if (given.isPresent() && !fits) {
                throw Refusal.of(other + " does not run along the profiles of " + velocity);
            }
            if (given.isPresent() || (fits && isOfProfile(other, grid))) {
                rows.add(
                        TableBuilder.heading(given.orElse(other.name()), other.unit()),
                        other,
                        samples.over(other, grid.axes));
            } else if (Flags.isOne(other) && fits && other.attributes.has("flag_meanings") && isUnclaimed(other)) {
                samples.unapplied(other);
            }
        }
    }

    private boolean isOfProfile(Variable other, ProfileAxes grid) {
        boolean weighs = other.isCalled(OF_PROFILE)
                || (grid.time.isEmpty() && other.isCalled(".*(frequen|percent|fraction|share|hours).*"));
        return !other.isText()
                && !Flags.isOne(other)
                && (selection.free(other).isEmpty()
                        ? other.isCalled("probability|.*offset_?[xy]|[xy]_?offset")
                        : weighs);
    }

    private boolean isUnclaimed(Variable flag) {
        return selection.contents.variables.stream()
                .noneMatch(variable -> Flags.of(variable, selection.contents).contains(flag));
    }

    /** The table's rows: the points that have a time, at the depths that have a velocity at any time. */
    private final class Rows {
        private final TableBuilder table;
        private final int[] points;

        Rows(Path file, ProfileAxes grid, Variable velocity, double[] velocities) {
            int levels = grid.levels();
            double[] depths = grid.vertical.values(grid.axes);
            Optional<CfTime> times = grid.time.map(time -> CfTime.of(time, samples));
            int[] profiles = times.map(some -> some.present(samples))
                    .orElseGet(
                            () -> IntStream.range(0, velocities.length / levels).toArray());
            int[] wet = IntStream.range(0, levels)
                    .filter(level -> Arrays.stream(profiles)
                            .anyMatch(profile -> !Double.isNaN(
                                    velocities[profile * levels + level] + depths[profile * levels + level])))
                    .toArray();
            noteDepths(velocity, depths, levels, wet, grid);
            points = Arrays.stream(profiles)
                    .flatMap(profile -> Arrays.stream(wet).map(level -> profile * levels + level))
                    .toArray();
            int[] owners = Arrays.stream(points).map(point -> point / levels).toArray();
            table = new TableBuilder(file, grid.lines(points));
            times.ifPresent(some -> some.addTo(table, owners, columns.get("time")));
            if (times.isEmpty() && velocities.length > levels) {
                List<String> names = grid.names();
                table.texts(columns.getOrDefault("time", "profile"), row -> names.get(owners[row]));
            }
            add(grid.vertical.heading(), grid.vertical.variable, depths);
        }

        void add(String heading, Variable variable, double[] values) {
            double[] column =
                    Arrays.stream(points).mapToDouble(point -> values[point]).toArray();
            if (variable.isText()) {
                table.texts(heading, row -> variable.text(column[row]));
            } else {
                table.numbers(heading, column, TableBuilder::text);
            }
        }

        private void noteDepths(Variable velocity, double[] depths, int levels, int[] wet, ProfileAxes grid) {
            if (wet.length == 0) {
                throw Refusal.of("no value of " + velocity
                        + " is left that has a depth: all are missing, as on land, or rejected." + samples.summary());
            }
            if (wet.length < levels) {
                var empty = new ArrayList<String>();
                IntStream.range(0, levels)
                        .filter(level -> Arrays.binarySearch(wet, level) < 0)
                        .forEach(level -> empty.add(
                                Double.isNaN(depths[level]) ? "level " + (level + 1) : Text.of(depths[level])));
                samples.warn(
                        "empty-depths",
                        velocity + " never has a value at " + empty.size() + " of its " + levels + " depths: "
                                + Spelling.list(empty)
                                + ". A gap is bridged linearly, and at an end the nearest value holds.");
            }
            if (wet.length == 1 && grid.hasOneDepthATime()) {
                samples.warn(
                        "one-depth", velocity + " is given at one depth only, and is taken to hold at all depths.");
            }
        }
    }
}
