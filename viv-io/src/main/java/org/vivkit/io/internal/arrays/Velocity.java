package org.vivkit.io.internal.arrays;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vivkit.io.internal.table.TableBuilder;
import org.vivkit.io.internal.text.TextFile;

/** The part that a variable plays in a current, and how such a variable is known. */
enum Velocity {
    EAST(
            "east",
            "eastward_sea_water_velocity",
            "(sea_water_x|x_sea_water)_velocity",
            "u|uo|ucur|u_?vel|u_?curr(ent)?|ewct|water_u|u_1205|current_u|u_?eastward"
                    + "|((u|v|vel|velocity|current)_?)?east(ward)?(_?(vel|velocity|current))?"
                    + "|eastward_sea_water_velocity"),
    NORTH(
            "north",
            "northward_sea_water_velocity",
            "(sea_water_y|y_sea_water)_velocity",
            "v|vo|vcur|v_?vel|v_?curr(ent)?|nsct|water_v|v_1206|current_v|v_?northward"
                    + "|((u|v|vel|velocity|current)_?)?north(ward)?(_?(vel|velocity|current))?"
                    + "|northward_sea_water_velocity"),
    SPEED(
            "speed",
            "sea_water_speed",
            "",
            "(current_?|sea_water_)?(speed|spd|magnitude)|(current_?)?vel(ocity)?|current|cspd|hcsp|cs_300"),
    DIRECTION(
            "direction",
            "direction_of_sea_water_velocity|sea_water_(velocity_)?(to|from)_direction",
            "",
            "(current_?|sea_water_)?(direction|dir)(_(to|towards?|from))?|cdir|hcdt|cd_310");

    /** As under current.columns. */
    final String key;

    private final String standard;
    private final String ofGrid;
    private final String usual;

    Velocity(String key, String standard, String ofGrid, String usual) {
        this.key = key;
        this.standard = standard;
        this.ofGrid = ofGrid;
        this.usual = usual;
    }

    /** Returns those that could play this part: by the key, by CF's name, by a usual one, or as part of a current. */
    List<Variable> candidates(Selection selection, Map<String, String> columns) {
        String given = columns.get(key);
        if (given != null) {
            return Coordinates.preferred(selection.find(given), selection::picks);
        }
        List<Variable> all = selection.variables().stream()
                .filter(variable -> !variable.isText() && !Flags.isOne(variable))
                .toList();
        return List.of(
                        all.stream()
                                .filter(variable -> variable.standardName().matches(standard))
                                .toList(),
                        all.stream().filter(this::isUsual).toList(),
                        all.stream()
                                .filter(variable -> isOfGrid(variable) || isPartial(variable))
                                .toList())
                .stream()
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Returns the one variable that plays this part, if any does. */
    Optional<Variable> find(Selection selection, Map<String, String> columns) {
        List<Variable> found = candidates(selection, columns);
        if (found.size() > 1) {
            throw Refusal.of("each of " + Variable.list(found) + " could be the " + key
                    + "; name one under current.columns, or pick those to read"
                    + " by ending the file's name as in #name,name");
        }
        return found.stream().findFirst();
    }

    /** Warns where the variable is not the whole current, or not measured from true north. */
    void warn(Variable variable, Samples samples) {
        if (isPartial(variable)) {
            samples.warn(
                    "partial-current",
                    variable + " is the " + variable.standardName() + ", which may not be the whole current.");
        }
        String words = (variable.name() + " " + variable.says("long_name") + " " + variable.says("units") + " "
                        + variable.says("reference_datum"))
                .toLowerCase(Locale.ROOT);
        if (isOfGrid(variable)
                || (this != SPEED
                        && words.matches("(?s).*(magnetic|_mag ).*")
                        && !words.matches("(?s).*(corrected|true).*"))) {
            samples.warn(
                    "not-true-north",
                    variable + " is measured from "
                            + (isOfGrid(variable) ? "the axes of the model's grid" : "magnetic north")
                            + ". It is not turned to true north.");
        }
    }

    /** Returns whether CF's name says which way a direction points. */
    static boolean isDeclared(Variable direction) {
        return direction.standardName().matches(DIRECTION.standard);
    }

    /** Returns whether a direction is that from which the water comes. An angle from north is not. */
    static boolean isFrom(Variable direction) {
        return isDeclared(direction)
                ? direction.standardName().contains("from")
                : direction.isCalled(".*from.*")
                        || (direction.says("long_name") + " " + direction.says("units") + " "
                                        + direction.says("comment"))
                                .replaceAll("from (true |magnetic |geographic )?(north|n\\b)", "")
                                .matches("(?s).*(from which"
                                        + "|(coming|comes|flowing|flows|direction|degrees?)\\W+from|from.direction).*");
    }

    /** Returns the heading of a column of directions, whose unit says which way they point if the file does. */
    static String heading(String name, Variable direction) {
        String unit = direction.unit();
        if (!unit.matches("(?i)|1|rad(ians?)?|(deg(rees?)?|°)([ _(,].*|T|M)?")) {
            throw Refusal.of("the direction " + direction + " has the unit " + TextFile.quote(unit)
                    + ", not degrees or radians");
        }
        return TableBuilder.directions(
                name, unit.matches("(?i)rad.*") ? "rad" : "deg", isFrom(direction), isDeclared(direction));
    }

    private boolean isUsual(Variable variable) {
        return variable.isCalled(usual)
                && !(variable.standardName() + " " + variable.says("long_name"))
                        .matches("(?s).*(?<![a-z])(winds?|air|waves?|ice|platform|ship|vessel|sound|error)(?![a-z]).*");
    }

    private boolean isOfGrid(Variable variable) {
        return !ofGrid.isEmpty() && variable.standardName().matches("(\\w+_)?" + ofGrid);
    }

    private boolean isPartial(Variable variable) {
        String any = "(" + standard + (ofGrid.isEmpty() ? "" : "|" + ofGrid) + ")";
        return !variable.standardName().matches(any) && variable.standardName().matches("(\\w+_)?" + any + "(_\\w+)?");
    }
}
