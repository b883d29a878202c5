package org.vivkit.io.internal.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.vivkit.core.InputException;
import org.vivkit.core.riser.Water;
import org.vivkit.io.internal.table.TableBuilder;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;

/** The variable that says how deep each velocity is, and the depths that it gives. */
final class Vertical {
    /** What the variable measures, from the most direct to the least. */
    private enum Kind {
        DEPTH,
        FROM_SENSOR,
        FROM_BED,
        PRESSURE,
        MODEL_LEVEL
    }

    private static final Map<String, Double> PASCALS =
            Map.of("dbars?|decibars?", 1e4, "bars?", 1e5, "pa", 1.0, "kpa", 1e3);

    final Variable variable;

    private final Samples samples;
    private final Map<String, String> columns;

    private Vertical(Variable variable, Samples samples, Map<String, String> columns) {
        this.variable = variable;
        this.samples = samples;
        this.columns = columns;
    }

    /** Finds the depth of a velocity. One that runs along an axis other than that of time goes first. */
    static Optional<Vertical> of(Variable velocity, List<Axis> ofTime, Samples samples, Map<String, String> columns) {
        Selection selection = samples.selection;
        String given = columns.getOrDefault("z", columns.get("depth"));
        List<Variable> found = (given == null ? selection.contents.variables : selection.find(given))
                .stream()
                        .filter(one -> (given != null || isOne(one)) && !one.isText() && lies(selection, one, velocity))
                        .toList();
        found = Coordinates.preferred(found, selection::picks);
        found = Coordinates.preferred(found, one -> velocity.path.startsWith(one.group()));
        found = Coordinates.preferred(found, one -> !ofTime.containsAll(one.axes));
        found = Coordinates.preferred(found, one -> !ofTime.containsAll(selection.free(one)));
        for (Kind kind : Kind.values()) {
            found = Coordinates.preferred(found, one -> kind(one) == kind);
        }
        found = Coordinates.preferred(found, selection.contents.namedBy(velocity, "coordinates")::contains);
        found = Coordinates.preferred(found, Variable::isCoordinate);
        if (found.size() > 1) {
            throw Refusal.of("each of " + Variable.list(found) + " could be the depth; name one under current.columns");
        }
        return found.stream().findFirst().map(one -> new Vertical(one, samples, columns));
    }

    /** Takes the depths that a case lists, for the one axis of a velocity that has as many points. */
    static Vertical listed(Node list, Variable velocity, List<Axis> ofTime, Samples samples) {
        double[] depths = list.numbers(Dimension.LENGTH);
        Selection selection = samples.selection;
        List<Axis> others = selection.free(velocity).stream()
                .filter(axis -> !ofTime.contains(axis))
                .toList();
        List<Axis> fitting = others.stream()
                .filter(axis -> selection.count(axis) == depths.length)
                .toList();
        if (fitting.size() != 1 && !(depths.length == 1 && others.isEmpty())) {
            throw Refusal.of("the key depths lists " + depths.length + ", which is not the length of just one side of "
                    + velocity + " beside that of time; it runs along " + selection.free(velocity));
        }
        var metres = new Attributes(Map.of("units", Attributes.Value.of(List.of("m"))));
        return new Vertical(
                new Variable("depths", fitting, metres, Encoding.DOUBLE, all -> depths.clone(), List.of()),
                samples,
                Map.of());
    }

    String heading() {
        String name = columns.getOrDefault("z", columns.getOrDefault("depth", isPlain() && isZ() ? "z" : "depth"));
        return TableBuilder.heading(name, !isPlain() && kind(variable) == Kind.PRESSURE ? "m" : variable.unit());
    }

    /** Returns the depths over the axes of the table, with NaN for one above the surface. */
    double[] values(List<Axis> axes) {
        double[] values = samples.over(variable, axes);
        boolean netcdf = samples.selection.contents.kind == Contents.Kind.NETCDF;
        if (variable.unit().isEmpty() && netcdf) {
            samples.unitless(variable);
        }
        if (isPlain()) {
            // The z of a table is up from the riser's lower end, of which a published file knows nothing.
            if (isZ()
                    && netcdf
                    && !columns.containsKey("z")
                    && !columns.containsKey("depth")
                    && Arrays.stream(values).anyMatch(z -> z > 0)) {
                throw unplaced("has no attribute positive that says up or down");
            }
            return values;
        }
        double[] depths = depths(values, axes);
        long dry = Arrays.stream(depths).filter(depth -> depth < 0).count();
        if (dry > 0) {
            samples.warn(
                    "above-surface",
                    variable + " puts " + dry + " of the " + depths.length
                            + " values above the surface, and they are left out.");
        }
        return Arrays.stream(depths)
                .map(depth -> depth < 0 ? Double.NaN : depth + 0.0)
                .toArray();
    }

    private double[] depths(double[] values, List<Axis> axes) {
        boolean up = isUp();
        double sign = up ? -1 : 1;
        return switch (kind(variable)) {
            case DEPTH -> fromSurface(values, up);
            case FROM_SENSOR -> {
                if (!up && !variable.says("positive").equals("down")) {
                    throw unplaced(
                            "is a distance from the instrument, but has no attribute positive that says up or down");
                }
                yield from(values, sign, axes, "instrument", one -> isOne(one) && kind(one) == Kind.DEPTH);
            }
            case FROM_BED -> from(values, -1, axes, "sea floor", Vertical::isBed);
            case PRESSURE -> ofPressure(values);
            case MODEL_LEVEL ->
                throw Refusal.of(
                        variable + " numbers a model's levels, and is no depth; interpolate the file to depths");
        };
    }

    /** Returns whether the values are taken as those of any table: nothing says more of them, or the case says z. */
    private boolean isPlain() {
        return columns.containsKey("z")
                || ((kind(variable) == Kind.DEPTH || (columns.containsKey("depth") && kind(variable) != Kind.PRESSURE))
                        && (columns.containsKey("depth") || !isUp())
                        && !variable.attributes.has("positive")
                        && variable.standardName().isEmpty());
    }

    private boolean isUp() {
        return variable.says("positive").matches("up|down")
                ? variable.says("positive").equals("up")
                : (variable.standardName() + variable.name() + variable.says("long_name"))
                        .matches("(?is)(?!.*depth).*(height|altitude|above).*");
    }

    private boolean isZ() {
        return variable.isCalled("z|elevation") && !variable.says("long_name").contains("depth");
    }

    private double[] fromSurface(double[] values, boolean up) {
        var range = Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
        if (up && range.getMin() >= 0 && range.getMax() > 0) {
            if (columns.containsKey("depth")) {
                return values;
            }
            throw unplaced("is positive up and nowhere negative, so it is not measured from the surface");
        }
        boolean turned = !up && range.getMax() <= 0 && range.getMin() < 0;
        if (turned) {
            samples.warn(
                    "depth-sign",
                    variable + " is said to be positive down, but is nowhere positive. Its sign is ignored.");
        }
        return up || turned ? Arrays.stream(values).map(value -> -value).toArray() : values;
    }

    private double[] from(double[] values, double sign, List<Axis> axes, String what, Predicate<Variable> test) {
        Selection selection = samples.selection;
        List<Variable> found = selection.contents.variables.stream()
                .filter(one -> test.test(one) && !one.isText() && axes.containsAll(selection.free(one)))
                .toList();
        found = Coordinates.preferred(found, one -> variable.path.startsWith(one.group()));
        found = Coordinates.preferred(found, selection::picks);
        // A measured depth follows the mooring as it is blown down, which the nominal one does not.
        found = Coordinates.preferred(found, one -> !selection.free(one).isEmpty());
        if (found.size() != 1) {
            throw unplaced("is measured from the " + what + ", whose depth "
                    + (found.isEmpty() ? "the file does not give" : "could be any of " + Variable.list(found)));
        }
        Variable datum = found.get(0);
        double ratio = Dimension.LENGTH.headingFactor(datum.unit()) / Dimension.LENGTH.headingFactor(variable.unit());
        double down = datum.says("positive").equals("up") ? -ratio : ratio;
        double[] depths = samples.over(datum, axes);
        Arrays.setAll(depths, i -> down * depths[i] + sign * values[i]);
        return depths;
    }

    private double[] ofPressure(double[] values) {
        double pascals = PASCALS.entrySet().stream()
                .filter(unit -> variable.says("units").matches(unit.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> Refusal.of("the pressure " + variable + " has the unit "
                        + TextFile.quote(variable.unit()) + ", not dbar, bar, kPa or Pa"));
        samples.warn(
                "depth-from-pressure",
                "the depths are those at which sea water of 1025 kg/m³ has the pressure " + variable
                        + ". If that includes the air's, they are 10 m too deep.");
        return Arrays.stream(values)
                .map(value -> value * pascals / (Water.SEA.density() * Water.GRAVITY))
                .toArray();
    }

    private InputException unplaced(String cause) {
        return Refusal.of(variable + " " + cause
                + "; if it is the height above the riser's lower end, give current.columns as {z: " + variable
                + "}, and if it is a depth, as {depth: " + variable + "}");
    }

    private static boolean lies(Selection selection, Variable one, Variable velocity) {
        return selection.serves(one, velocity)
                && !(one.isCoordinate()
                        && !velocity.axes.contains(one.axes.get(0))
                        && velocity.axes.stream().anyMatch(axis -> isVertical(selection, axis)));
    }

    private static boolean isVertical(Selection selection, Axis axis) {
        return selection.contents.variables.stream()
                .anyMatch(one -> one.isCoordinate() && one.axes.contains(axis) && isOne(one));
    }

    private static boolean isBed(Variable one) {
        return one.standardName().startsWith("sea_floor_depth")
                || one.isCalled("(bottom|sea_?(floor|bed)|site)_?depth|bathymetry")
                || (one.isCalled("water_?depth") && one.axes.isEmpty());
    }

    private static boolean isOne(Variable one) {
        return !Flags.isOne(one)
                && !isBed(one)
                && !one.isCalled(".*_(bnds|bounds)")
                && (one.standardName()
                                .matches(
                                        "depth|height|altitude|height_above_\\w+|sea_water_pressure(_due_to_sea_water)?"
                                                + "|ocean_\\w+_coordinate\\w*")
                        || one.says("axis").equals("z")
                        || (one.attributes.has("positive")
                                && one.standardName().isEmpty()
                                && (one.isCoordinate() || kind(one) != Kind.DEPTH))
                        || one.isCalled("(water_?|bin_?|nominal_)?depths?|dep|deph|depth[tuv]|z|elevation"
                                + "|pres(sure)?|height_above_\\w+|range|distance"));
    }

    private static Kind kind(Variable one) {
        String words = (one.name() + " " + one.standardName() + " " + one.says("long_name")).replace('_', ' ');
        if (one.attributes.has("formula_terms")
                || one.standardName().matches("ocean_\\w+_coordinate\\w*|model_level_number")
                || one.unit().matches("(?i)levels?|layers?|sigma.*")) {
            return Kind.MODEL_LEVEL;
        }
        if (one.standardName().contains("pressure")
                || one.isCalled("pres(sure)?")
                || one.says("units").matches("d?bars?|decibars?")) {
            return Kind.PRESSURE;
        }
        if (words.matches("(?is).*(above|from) (the )?(sea ?)?(floor|bed|bottom).*")) {
            return Kind.FROM_BED;
        }
        return words.matches("(?is).*(above|below|from) (the )?(sensor|instrument|transducer|adcp|head).*")
                        || one.isCalled("(bin_?|cell_?)?(range|dist(ance)?)(_\\w+)?")
                ? Kind.FROM_SENSOR
                : Kind.DEPTH;
    }
}
