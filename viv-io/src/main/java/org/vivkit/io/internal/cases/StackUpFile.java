package org.vivkit.io.internal.cases;

import static org.vivkit.io.internal.text.Dimension.DENSITY;
import static org.vivkit.io.internal.text.Dimension.FORCE_PER_LENGTH;
import static org.vivkit.io.internal.text.Dimension.LENGTH;
import static org.vivkit.io.internal.text.Dimension.MASS_PER_LENGTH;
import static org.vivkit.io.internal.text.Dimension.NUMBER;
import static org.vivkit.io.internal.text.Dimension.STRESS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;

/** Reads a table with a row for each section. Each row becomes the keys of a section, and is checked as they are. */
public final class StackUpFile {
    /** What a column may hold, and the names that it goes by beside its own. */
    private enum Field {
        NAME(NUMBER, "section|sectionname|component|description|item|type|jointtype|joint"),
        TOTAL_LENGTH(LENGTH, "sectionlength"),
        PLAIN_LENGTH(LENGTH, "l"),
        JOINT_LENGTH(LENGTH, "lengthperjoint|unitlength|lengtheach"),
        COUNT(NUMBER, "joints|numberofjoints|noofjoints|quantity|qty"),
        DIAMETER(LENGTH, "hydrodynamicdiameter|hydrodiameter|dragdiameter|dh"),
        OUTER_DIAMETER(LENGTH, "od|outsidediameter|pipeod"),
        STRESS_DIAMETER(LENGTH, "stressod|strengthdiameter"),
        WALL_THICKNESS(LENGTH, "wall|thickness"),
        MASS(MASS_PER_LENGTH, "massper(unit)?length|masspermet(re|er)|unitmass"),
        SUBMERGED_WEIGHT(FORCE_PER_LENGTH, "wetweight|weightinwater|apparentweight|effectiveweight"),
        BENDING_STIFFNESS(Dimension.BENDING_STIFFNESS, "ei|flexuralrigidity|bendingstiffnessei"),
        YOUNGS_MODULUS(STRESS, "e|youngmodulus|elasticmodulus|modulusofelasticity"),
        AXIAL_STIFFNESS(Dimension.FORCE, "ea|axialrigidity|axialstiffnessea"),
        STRESS_PER_CURVATURE(Dimension.STRESS_PER_CURVATURE, "curvaturestressfactor"),
        STRESS_PER_TENSION(Dimension.STRESS_PER_TENSION, "tensionstressfactor"),
        MATERIAL(NUMBER, ""),
        MATERIAL_DENSITY(DENSITY, "pipedensity|steeldensity"),
        CONTENTS_DENSITY(DENSITY, "contents|muddensity|mudweight|fluiddensity"),
        BUOYANCY_DIAMETER(LENGTH, "buoyancyod"),
        BUOYANCY_DENSITY(DENSITY, "foamdensity");

        private final Dimension dimension;
        private final String others;

        Field(Dimension dimension, String others) {
            this.dimension = dimension;
            this.others = others;
        }

        String key() {
            return name().toLowerCase(Locale.ROOT).replace("plain_", "");
        }

        boolean names(DataColumn column) {
            return column.key().equals(key().replace("_", ""))
                    || (!column.key().isEmpty() && column.key().matches(others));
        }
    }

    private final Path file;
    private final Map<Field, DataColumn> columns = new EnumMap<>(Field.class);
    private final Map<Field, List<String>> cells = new EnumMap<>(Field.class);
    private final Set<Field> used = new HashSet<>();

    private StackUpFile(Path file) {
        this.file = file;
    }

    /** Returns the sections' keys from the bottom up. */
    public static List<Node> read(Path file, boolean topDown, Consumer<Warning> warn) {
        DataTable table = DataTable.read(file, warn);
        table.warnings().forEach(warn);
        var reader = new StackUpFile(file);
        int size = table.columns().get(0).size();
        if (size > Riser.MAX_PARTS) {
            throw table.error("the stack-up passes the limit of " + Riser.MAX_PARTS + " rows");
        }
        table.columns().forEach(column -> reader.place(table, column, warn));
        if (Stream.of(Field.PLAIN_LENGTH, Field.TOTAL_LENGTH, Field.JOINT_LENGTH)
                .noneMatch(reader.columns::containsKey)) {
            throw table.error("no column is called length; the columns are "
                    + Spelling.list(
                            table.columns().stream().map(DataColumn::name).toList()));
        }
        var rows = new ArrayList<Node>();
        for (int row = 0; row < size; row++) {
            rows.add(Node.of(file, table.columns().get(0).line(row), reader.keys(row)));
        }
        reader.columns.forEach((field, column) -> {
            if (!reader.used.contains(field)) {
                warn.accept(ignored(file, column, "no row uses it"));
            } else {
                StackUpDoubts.warning(file, field.key(), field.dimension, column, table.columns())
                        .ifPresent(warn);
            }
        });
        reader.emptyDiameter(size).ifPresent(warn);
        if (topDown) {
            Collections.reverse(rows);
        }
        return rows;
    }

    /** Adds sections to a riser, from the bottom up. */
    public static Riser.Builder add(List<Node> sections, Riser.Builder riser) {
        for (Node item : sections) {
            Section section = SectionKeys.section(item);
            item.check(() -> riser.section(section, item.number("length", LENGTH)));
        }
        return riser;
    }

    private void place(DataTable table, DataColumn column, Consumer<Warning> warn) {
        Optional<Field> field =
                Stream.of(Field.values()).filter(known -> known.names(column)).findFirst();
        if (field.isEmpty()) {
            List<String> known = Stream.of(Field.values()).map(Field::key).toList();
            warn.accept(ignored(
                    file,
                    column,
                    Spelling.nearest(column.stem(), known)
                            .map(word -> "did you mean " + TextFile.quote(word) + "?")
                            .orElse("its name is not known")));
            return;
        }
        if (column.isEmpty()) {
            warn.accept(ignored(file, column, "it is empty"));
            return;
        }
        DataColumn other = columns.putIfAbsent(field.get(), column);
        if (other == null) {
            cells.put(field.get(), column.texts());
        } else if (field.get() == Field.NAME) {
            warn.accept(ignored(file, column, "the names are those of " + TextFile.quote(other.heading())));
        } else {
            throw table.error("both " + TextFile.quote(other.heading()) + " and " + TextFile.quote(column.heading())
                    + " could be the " + field.get().key() + "; rename one");
        }
    }

    /** In a CSV a merged cell leaves empty ones under it. Most are refused, but a diameter has a default. */
    private Optional<Warning> emptyDiameter(int size) {
        return IntStream.range(1, size)
                .filter(row ->
                        has(Field.DIAMETER, row - 1) && !has(Field.DIAMETER, row) && !has(Field.BUOYANCY_DIAMETER, row))
                .mapToObj(row -> new Warning(
                        "empty-cell",
                        "The column " + TextFile.quote(column(Field.DIAMETER).heading()) + " of " + file.getFileName()
                                + " is empty on line " + column(Field.DIAMETER).line(row)
                                + ", so that section has its pipe's diameter, and not the value above."))
                .findFirst();
    }

    private static Warning ignored(Path file, DataColumn column, String why) {
        return new Warning(
                "ignored-column",
                "The column " + TextFile.quote(column.heading()) + " of " + file.getFileName() + " is ignored: " + why
                        + (why.endsWith("?") ? "" : "."));
    }

    private Map<String, Object> keys(int row) {
        var keys = new LinkedHashMap<String, Object>();
        copy(keys, "name", row, Field.NAME);
        length(row).ifPresent(length -> keys.put("length", Double.toString(length)));
        Stream.of(
                        Field.MASS,
                        Field.SUBMERGED_WEIGHT,
                        Field.BENDING_STIFFNESS,
                        Field.DIAMETER,
                        Field.STRESS_DIAMETER,
                        Field.AXIAL_STIFFNESS,
                        Field.STRESS_PER_CURVATURE,
                        Field.STRESS_PER_TENSION)
                .forEach(field -> copy(keys, field.key(), row, field));
        if (has(Field.CONTENTS_DENSITY, row) || !columns.containsKey(Field.MASS)) {
            keys.put("pipe", pipe(row));
        } else {
            copy(keys, "diameter", row, Field.BUOYANCY_DIAMETER);
            copy(keys, "diameter", row, Field.OUTER_DIAMETER);
            copy(keys, "stress_diameter", row, Field.OUTER_DIAMETER);
            copy(keys, "youngs_modulus", row, Field.YOUNGS_MODULUS);
            copy(keys, "wall_thickness", row, Field.WALL_THICKNESS);
        }
        return keys;
    }

    private Map<String, Object> pipe(int row) {
        if (!columns.containsKey(Field.OUTER_DIAMETER)) {
            throw new InputException(
                    "table", file + ": no column is called mass, nor outer_diameter to work it out from");
        }
        var pipe = new LinkedHashMap<String, Object>();
        Stream.of(Field.OUTER_DIAMETER, Field.WALL_THICKNESS, Field.CONTENTS_DENSITY)
                .forEach(field -> copy(pipe, field.key(), row, field));
        if (has(Field.MATERIAL_DENSITY, row) || has(Field.YOUNGS_MODULUS, row)) {
            var material = new LinkedHashMap<String, Object>();
            copy(material, "density", row, Field.MATERIAL_DENSITY);
            copy(material, "youngs_modulus", row, Field.YOUNGS_MODULUS);
            if (text(Field.MATERIAL, row).filter("steel"::equalsIgnoreCase).isPresent()) {
                material.putIfAbsent("density", Double.toString(Material.STEEL.density()));
                material.putIfAbsent("youngs_modulus", Double.toString(Material.STEEL.youngsModulus()));
            }
            pipe.put("material", material);
        } else {
            copy(pipe, "material", row, Field.MATERIAL);
        }
        var buoyancy = new LinkedHashMap<String, Object>();
        copy(buoyancy, "diameter", row, Field.BUOYANCY_DIAMETER);
        copy(buoyancy, "density", row, Field.BUOYANCY_DENSITY);
        if (!buoyancy.isEmpty()) {
            pipe.put("buoyancy", buoyancy);
        }
        return pipe;
    }

    /** Every way in which the row gives its length must agree. */
    private Optional<Double> length(int row) {
        Optional<Double> count = number(Field.COUNT, row);
        Optional<Double> plain = number(Field.PLAIN_LENGTH, row);
        Optional<Double> total = number(Field.TOTAL_LENGTH, row);
        Optional<Double> joint = number(Field.JOINT_LENGTH, row);
        if (count.orElse(1.0) != 1 && plain.isPresent() && total.isEmpty() && joint.isEmpty()) {
            throw column(Field.PLAIN_LENGTH)
                    .error(
                            row,
                            "with a count of joints, this may be the length of one or of all;"
                                    + " call the column joint_length or total_length");
        }
        Optional<Double> stated = total.or(() -> plain);
        Optional<Double> each = joint.or(() -> total.isPresent() ? plain : Optional.empty());
        if (each.isPresent() && count.isEmpty() && stated.isEmpty()) {
            throw column(Field.JOINT_LENGTH)
                    .error(row, "the number of joints is missing; give it in a column called count");
        }
        Optional<Double> product = each.flatMap(length -> count.map(joints -> joints * length));
        if (product.isPresent() && stated.isPresent() && !(Math.abs(product.get() / stated.get() - 1) < 0.005)) {
            throw column(Field.COUNT)
                    .error(
                            row,
                            "the joints come to " + Text.exact(product.get()) + " m, but the length is "
                                    + Text.exact(stated.get()) + " m");
        }
        return stated.or(() -> product);
    }

    private void copy(Map<String, Object> keys, String key, int row, Field field) {
        if (!keys.containsKey(key)) {
            (field.dimension == NUMBER ? text(field, row) : number(field, row).map(value -> Double.toString(value)))
                    .ifPresent(value -> keys.put(key, value));
        }
    }

    private boolean has(Field field, int row) {
        return !cells.getOrDefault(field, List.of()).isEmpty()
                && !DataColumn.isMissing(cells.getOrDefault(field, List.of()).get(row));
    }

    private Optional<String> text(Field field, int row) {
        used.add(field);
        return has(field, row) ? Optional.ofNullable(cells.get(field)).map(texts -> texts.get(row)) : Optional.empty();
    }

    /** A cell may carry a unit of its own, which goes before the heading's. */
    private Optional<Double> number(Field field, int row) {
        return text(field, row).map(cell -> {
            DataColumn column = column(field);
            if (!Double.isNaN(column.numberAt(row))) {
                return column.numberAt(row) * column.weighedFactor(field.dimension);
            }
            if (!cell.matches("[-+−\\d.,]+([eE][-+]?\\d+)? ?[\\p{L}&&[^eE]].*")) {
                column.withGaps();
            }
            try {
                return field.dimension.parse(
                        field.dimension == FORCE_PER_LENGTH ? cell.replaceFirst("(lb|kg)s?/", "$1f/") : cell);
            } catch (InputException e) {
                throw column.error(row, String.valueOf(e.getMessage()));
            }
        });
    }

    private DataColumn column(Field field) {
        return Objects.requireNonNull(columns.get(field));
    }
}
