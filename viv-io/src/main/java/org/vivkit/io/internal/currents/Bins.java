package org.vivkit.io.internal.currents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Text;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.TableBuilder;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;

/**
 * Where a table holds its velocities. A bin is a position with a speed and direction, or with east and north
 * components. A table has one, and so a row for each depth, or many with numbered columns, and a row for each time.
 */
final class Bins {
    private static final Map<String, String> USUAL_NAMES = Map.of(
            "time", "profile|name",
            "probability", "probability",
            "offset_x", "(?:vessel[ _]?)?(?:offset[ _]?(?:x|east)|(?:x|east)[ _]?offset)",
            "offset_y", "(?:vessel[ _]?)?(?:offset[ _]?(?:y|north)|(?:y|north)[ _]?offset)",
            "depth", "(?:water[ _]?|bin[ _]?)?depth|dep|depth[ _]below[ _]\\w+",
            "z", "z|elevation",
            "speed", "(?:current[ _]?)?(?:speed|spd|velocity|vel|magnitude)|current|cspd",
            "direction", "(?:current[ _]?)?(?:direction|dir|bearing|heading)(?:[ _](?:to|towards?|from))?|cdir",
            "east", "(?:(?:u|v|vel|velocity)[ _])?east(?:ward)?(?:[ _](?:velocity|current))?|u|ucur",
            "north", "(?:(?:v|vel|velocity)[ _])?north(?:ward)?(?:[ _](?:velocity|current))?|v|vcur");

    /** What follows a quantity's name: a bin's number, a depth, or Nortek's number with a range in brackets. */
    private static final String SUFFIX = "(?:#\\d+ ?\\((?<range>\\d+(?:\\.\\d+)? ?(?:m|ft))\\)"
            + "|(?:[ _]?[#@(\\[]?|[ _](?:at|bin|cell)[ _]?)(?<bin>\\d+(?:\\.\\d*)? ?(?:m|ft)?)[\\])]?)?";

    /** What the angles in a file mean. */
    enum Directions {
        TOWARDS("compass bearings towards which the water flows, with x east and y north"),
        FROM("compass bearings from which the water comes, with x east and y north"),
        ANTICLOCKWISE_FROM_X("angles towards which the water flows, anticlockwise from x");

        private final String meaning;

        Directions(String meaning) {
            this.meaning = meaning;
        }

        double fromX(double angle) {
            return switch (this) {
                case TOWARDS -> Math.PI / 2 - angle;
                case FROM -> -Math.PI / 2 - angle;
                case ANTICLOCKWISE_FROM_X -> angle;
            };
        }
    }

    /** A velocity at a depth or z, in SI. */
    record Point(double position, double speed, double direction) {}

    private record Bin(
            IntToDoubleFunction position, IntToDoubleFunction first, IntToDoubleFunction second, DataColumn column) {}

    private final DataTable table;
    private final Node keys;
    private final Optional<Node> names;
    private final double[] missing;
    private final boolean components;
    private final boolean byZ;
    private final boolean wide;
    private final Directions directions;
    private final List<Bin> bins = new ArrayList<>();
    private final String assumption;
    private final boolean guessesDirections;
    private final List<Warning> warnings = new ArrayList<>();
    private final Set<DataColumn> used = new HashSet<>();
    private @Nullable Ranges ranges;

    Bins(DataTable table, Node keys) {
        this.table = table;
        this.keys = keys;
        names = keys.find("columns").map(node -> node.only(new TreeSet<>(USUAL_NAMES.keySet())));
        missing = keys.find("missing")
                .map(node ->
                        node.isList() ? node.numbers(Dimension.NUMBER) : new double[] {node.number(Dimension.NUMBER)})
                .orElse(new double[0]);
        components = isNamed("east") || columns("speed").isEmpty();
        byZ = isNamed("z") || (columns("depth").isEmpty() && !columns("z").isEmpty());
        Map<String, DataColumn> firsts = columns(components ? "east" : "speed");
        if (firsts.isEmpty()) {
            throw noVelocity();
        }
        wide = !firsts.containsKey("");
        Map<String, DataColumn> seconds = columns(components ? "north" : "direction");
        boolean angles = !components && !seconds.isEmpty();
        boolean from = seconds.values().stream()
                .anyMatch(column -> (column.key() + " " + column.unit()).matches("(?i).*from.*"));
        guessesDirections = angles && isInDoubt(seconds.values());
        directions = angles
                ? keys.find("directions")
                        .map(word -> word.choice(Directions.class))
                        .orElse(from ? Directions.FROM : Directions.TOWARDS)
                : Directions.ANTICLOCKWISE_FROM_X;
        assumption = components
                ? "The file's east is x and its north is y."
                : angles
                        ? "The file's directions are " + directions.meaning + "."
                        : "The file has no directions, so every current flows along x at all depths.";
        addBins(wide ? firsts : Map.of("", Objects.requireNonNull(firsts.get(""))), seconds);
    }

    private InputException noVelocity() {
        boolean empty =
                table.columns().stream().anyMatch(column -> column.key().matches(USUAL_NAMES.get("speed") + "|u|east"));
        return table.error(
                empty
                        ? "no row has a depth and a velocity"
                        : "no column is called speed, or east and north;"
                                + " name them under current.columns. The columns are "
                                + Spelling.list(table.columns().stream()
                                        .map(DataColumn::name)
                                        .toList()));
    }

    private void addBins(Map<String, DataColumn> firsts, Map<String, DataColumn> seconds) {
        Map<String, DataColumn> positions = columns(byZ ? "z" : "depth");
        if (!keys.has("depths") && firsts.keySet().stream().anyMatch(Ranges::isOne)) {
            ranges = new Ranges(table, firsts.keySet());
            ranges.column().ifPresent(used::add);
            warnings.add(ranges.warning());
        }
        if (!wide) {
            Optional.ofNullable(positions.get(""))
                    .ifPresent(depth -> doubtUnits(depth, Objects.requireNonNull(firsts.get(""))));
        }
        firsts.forEach((suffix, first) -> {
            DataColumn second = seconds.get(suffix);
            if (second == null && (components || !seconds.isEmpty())) {
                throw table.error("the column " + TextFile.quote(first.name()) + " has no "
                        + (components ? "north component" : "direction") + " to go with it");
            }
            bins.add(new Bin(
                    position(positions.get(suffix), suffix, first, firsts.size()),
                    values(first, Dimension.SPEED, "speed_unit"),
                    second == null
                            ? row -> 0
                            : components ? values(second, Dimension.SPEED, "speed_unit") : angles(second),
                    first));
        });
    }

    private boolean isInDoubt(Collection<DataColumn> angles) {
        return !keys.has("directions") && !angles.stream().allMatch(TableBuilder::isDeclared);
    }

    /** A file with depths in feet seldom has speeds in m/s, nor one with ft/s its depths in metres. */
    private void doubtUnits(DataColumn depth, DataColumn speed) {
        if (speed.unit().isEmpty() && !keys.has("speed_unit") && depth.unit().matches("(?i)f(?:ee)?t")) {
            doubt(speed, "m/s, though the depths are in feet");
        } else if (depth.unit().isEmpty()
                && !keys.has("depth_unit")
                && speed.unit().matches("(?i)ft/.*|fps|mph")) {
            doubt(depth, "m, though the speeds are in US units");
        }
    }

    private void doubt(DataColumn column, String taken) {
        warnings.add(new Warning(
                "unit-doubtful",
                "The column " + TextFile.quote(column.heading()) + " has no unit, and is taken to be in " + taken
                        + ". End the heading in its unit."));
    }

    /** Returns the columns that give nothing, once all have been asked for. */
    List<DataColumn> unused() {
        List<DataColumn> labels = labels();
        return table.channels().stream()
                .filter(column -> !used.contains(column) && !labels.contains(column))
                .toList();
    }

    boolean guessesDirections() {
        return guessesDirections;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** Returns the number of bins that have a position in a row. */
    int placed(int row) {
        return (int) bins.stream()
                .filter(bin -> !Double.isNaN(bin.position().applyAsDouble(row)))
                .count();
    }

    boolean isWide() {
        return wide;
    }

    boolean isByZ() {
        return byZ;
    }

    /** Returns a column that has the file's rows and lines. */
    DataColumn anyColumn() {
        return bins.get(0).column();
    }

    String assumption() {
        return assumption;
    }

    /** Returns the column of a quantity that a profile has once, such as its probability. */
    Optional<DataColumn> single(String quantity) {
        Optional<DataColumn> found = Optional.ofNullable(columns(quantity).get(""))
                .or(() -> quantity.equals("probability") ? Weights.find(table) : Optional.empty());
        found.ifPresent(used::add);
        return found;
    }

    /** Returns a column's lengths in m by row, with NaN for a gap. */
    IntToDoubleFunction lengths(DataColumn column) {
        return scaled(column, column.factor(Dimension.LENGTH), false);
    }

    /** Returns the columns that together tell one profile from another, such as a date and a time; perhaps none. */
    List<DataColumn> labels() {
        return names.flatMap(node -> node.find("time"))
                .map(node -> (node.isList() ? node.list() : List.of(node))
                        .stream().map(name -> table.column(name.text())).toList())
                .orElseGet(() -> table.columns().stream()
                        .filter(column -> table.timeColumns().contains(column)
                                || column.key().matches(USUAL_NAMES.get("time")))
                        .toList());
    }

    /** Adds the points of a row that have no gap. */
    void read(int row, List<Point> points) {
        for (Bin bin : bins) {
            double position = bin.position().applyAsDouble(row);
            double first = bin.first().applyAsDouble(row);
            double second = bin.second().applyAsDouble(row);
            double speed = components ? Math.hypot(first, second) : first;
            double direction = speed == 0 ? 0 : components ? Math.atan2(second, first) : directions.fromX(second);
            if (speed < 0 || speed > Current.MAX_SPEED) {
                throw bin.column()
                        .error(
                                row,
                                "the speed is " + Text.of(speed) + " m/s; it must be from 0 to "
                                        + Text.of(Current.MAX_SPEED)
                                        + " m/s. Give current.speed_unit, or list the file's mark for a"
                                        + " gap under current.missing");
            }
            if (!Double.isNaN(position + speed + direction)) {
                points.add(new Point(position, speed, direction));
            }
        }
    }

    private boolean isNamed(String quantity) {
        return names.filter(node -> node.has(quantity)).isPresent();
    }

    /** Returns a quantity's columns by what follows its name: nothing, a number, or a depth such as 20m. */
    private Map<String, DataColumn> columns(String quantity) {
        Optional<Node> given = names.flatMap(node -> node.find(quantity));
        String name = given.map(node -> Pattern.quote(node.text())).orElse(USUAL_NAMES.get(quantity));
        Pattern pattern = Pattern.compile("(?i)(?:" + name + ")" + SUFFIX);
        var found = new LinkedHashMap<String, DataColumn>();
        for (DataColumn column : table.columns()) {
            Matcher match = pattern.matcher(column.name());
            match = match.matches() ? match : pattern.matcher(column.stem());
            // An empty bin among others is a gap, and an empty column by itself is as good as none.
            if (match.matches()
                    && !(column.isEmpty() && given.isEmpty() && suffix(match).isEmpty())) {
                DataColumn other = found.put(suffix(match), column);
                if (other != null) {
                    throw table.error("both " + TextFile.quote(other.name()) + " and " + TextFile.quote(column.name())
                            + " could be the " + quantity + "; name one under current.columns");
                }
            }
        }
        if (found.isEmpty() && given.isPresent()) {
            found.put("", given.get().check(() -> table.column(given.get().text())));
        }
        boolean blank = quantity.equals("direction")
                && given.isEmpty()
                && found.values().stream().allMatch(DataColumn::isEmpty);
        return blank ? Map.of() : found;
    }

    private static String suffix(Matcher match) {
        return match.group("range") != null
                ? Ranges.MARK + match.group("range")
                : Objects.requireNonNullElse(match.group("bin"), "");
    }

    private IntToDoubleFunction position(@Nullable DataColumn column, String suffix, DataColumn speed, int count) {
        if (column != null) {
            // No sea is 9999 m deep where a riser stands, though it may well be 999 m.
            if (missing.length == 0 && Arrays.stream(column.withGaps()).anyMatch(depth -> Math.abs(depth) >= 9999)) {
                column.markerWarning()
                        .ifPresent(marker -> warnings.add(new Warning(
                                "far-value",
                                "The column " + TextFile.quote(column.heading())
                                        + " has a depth far from the others, which is"
                                        + " kept. If it marks a gap, list it under current.missing.")));
            }
            return values(column, Dimension.LENGTH, "depth_unit");
        }
        if (wide && keys.has("depths")) {
            double[] depths = keys.get("depths").numbers(Dimension.LENGTH);
            if (depths.length != count) {
                throw keys.get("depths")
                        .error("the list has " + depths.length + " depths, and the file " + count + " bins");
            }
            double depth = depths[bins.size()];
            return row -> depth;
        }
        if (ranges != null && Ranges.isOne(suffix)) {
            return ranges.depths(suffix);
        }
        if (suffix.endsWith("m") || suffix.endsWith("ft")) {
            double depth = Dimension.LENGTH.parse(suffix);
            return row -> depth;
        }
        throw table.error("the column " + TextFile.quote(speed.name()) + " has no depth; "
                + (wide
                        ? "end its name in one, as in speed_20m, or list them under current.depths"
                        : "add a column called depth or z"));
    }

    private IntToDoubleFunction angles(DataColumn column) {
        used.add(column);
        if (column.isText()) {
            double[] bearings = Compass.bearings(column);
            if (directions == Directions.ANTICLOCKWISE_FROM_X) {
                throw column.error(0, "points of the compass are not angles from x; set directions to towards or from");
            }
            return row -> bearings[row];
        }
        boolean radians = column.unit().toLowerCase(Locale.ROOT).startsWith("rad");
        var range = Arrays.stream(column.withGaps())
                .filter(Double::isFinite)
                .map(Math::abs)
                .summaryStatistics();
        // A bearing of 99 or 255 is no marker, however far it lies from the others.
        IntToDoubleFunction angles = scaled(column, radians ? 1 : Math.PI / 180, range.getMax() > (radians ? 7 : 360));
        if (!wide && column.unit().isEmpty() && range.getMax() < 6.3 && range.getMax() > 0 && range.getMax() % 1 != 0) {
            doubt(column, "degrees, though its angles would do for radians");
        }
        return row -> {
            double angle = angles.applyAsDouble(row);
            if (Math.abs(angle) > 2.001 * Math.PI) {
                throw column.error(
                        row,
                        "the direction is " + Text.of(Math.toDegrees(angle))
                                + "°, past a full turn; if that marks a gap, list it under current.missing");
            }
            return angle;
        };
    }

    /** The case file's unit goes before the heading's. */
    private IntToDoubleFunction values(DataColumn column, Dimension dimension, String unitKey) {
        Optional<Node> unit = keys.find(unitKey);
        if (unit.isPresent()) {
            double factor = unit.get().check(() -> dimension.factor(unit.get().text()));
            column.overruledBy(factor, dimension).ifPresent(warnings::add);
            return scaled(column, factor, dimension == Dimension.SPEED);
        }
        return scaled(column, column.factor(dimension), dimension == Dimension.SPEED);
    }

    /** A depth of 999 may be real, so the usual markers are sought only among velocities. */
    private IntToDoubleFunction scaled(DataColumn column, double factor, boolean velocity) {
        used.add(column);
        boolean sought = velocity && missing.length == 0;
        double[] values = sought ? column.samples() : column.withGaps();
        column.markerWarning().filter(warning -> sought).ifPresent(warnings::add);
        return row -> Arrays.stream(missing).anyMatch(mark -> mark == values[row]) ? Double.NaN : values[row] * factor;
    }
}
