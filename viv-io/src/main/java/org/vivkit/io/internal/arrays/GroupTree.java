package org.vivkit.io.internal.arrays;

import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.ArrayDataType;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.Reference;
import io.jhdf.object.datatype.VariableLength;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.io.internal.arrays.Attributes.Value;

/** Lists the datasets of an HDF5 or NetCDF-4 file, with the dimension scales that name their axes. */
final class GroupTree {
    private record Found(String path, DatasetBase dataset, Attributes attributes, List<Axis> sides) {
        boolean isScale() {
            return attributes.text("class").equals("DIMENSION_SCALE") && !sides.isEmpty();
        }
    }

    private final Hdf5 hdf;
    private final List<Found> found = new ArrayList<>();
    private final Set<Long> seen = new HashSet<>();
    private final Map<Double, String> scales = new HashMap<>();
    private final Map<String, Integer> sizes = new HashMap<>();

    GroupTree(Hdf5 hdf) {
        this.hdf = hdf;
    }

    Contents contents() {
        seen.add(hdf.root.getAddress());
        walk(hdf.root, "", 0);
        found.stream()
                .filter(Found::isScale)
                .forEach(scale -> scales.put((double) scale.dataset().getAddress(), scale.path()));
        // Along an unlimited dimension, each variable is only as long as was written.
        for (Found one : found) {
            for (int i = 0; i < one.sides().size(); i++) {
                sizes.merge(name(one, i), one.sides().get(i).size(), Math::max);
            }
        }
        sizes.remove("");
        Attributes global = hdf.attributes(hdf.root);
        boolean netcdf = global.has("_ncproperties")
                || global.has("_nc3_strict")
                || found.stream().anyMatch(one -> one.attributes().has("_netcdf4dimid"));
        found.stream()
                .filter(one -> !one.attributes().text("name").startsWith("This is a netCDF dimension but not"))
                .forEach(this::add);
        return new Contents(hdf.variables, global, hdf.unread, netcdf ? Contents.Kind.NETCDF : Contents.Kind.HDF5);
    }

    /** Links are not followed: what a soft one names is found anyway, and an external one leads to another file. */
    private void walk(Group group, String prefix, int level) {
        Attributes inherited = hdf.attributes(group);
        for (Node node : group.getChildren().values().stream()
                .sorted(Comparator.comparing(Node::getName))
                .toList()) {
            hdf.visit(level);
            String path = prefix + node.getName().replace("_nc4_non_coord_", "");
            if (node.isLink()) {
                hdf.unread.add(path);
            } else if (node instanceof Group inner && seen.add(node.getAddress())) {
                walk(inner, path + "/", level + 1);
            } else if (node instanceof DatasetBase dataset) {
                Attributes own = hdf.attributes(dataset);
                for (String name : Unpacking.telling(inherited)) {
                    own = own.with(Unpacking.OF_GROUP + name, inherited.get(name));
                }
                found.add(new Found(path, dataset, own, Hdf5.axes(dataset)));
            }
        }
    }

    private String name(Found one, int axis) {
        double[] attached = one.attributes().numbers("dimension_list");
        List<String> labels = one.attributes().get("dimension_labels").texts();
        if (axis < attached.length && scales.containsKey(attached[axis])) {
            return scales.getOrDefault(attached[axis], "");
        }
        if (axis == 0 && one.isScale()) {
            return one.path();
        }
        String group = one.path().substring(0, one.path().lastIndexOf('/') + 1);
        return axis < labels.size() && !labels.get(axis).isEmpty() ? group + labels.get(axis) : "";
    }

    /** A side without a name takes that of the dataset itself, or of the only named axis of its size. */
    private Axis axis(Found one, int index) {
        String name = name(one, index);
        Axis side = one.sides().get(index);
        if (!name.isEmpty()) {
            return new Axis(name, sizes.getOrDefault(name, side.size()));
        }
        if (one.sides().size() == 1 && sizes.getOrDefault(one.path(), -1) == side.size()) {
            return new Axis(one.path(), side.size());
        }
        List<String> alike = sizes.entrySet().stream()
                .filter(size -> size.getValue() == side.size())
                .map(Map.Entry::getKey)
                .limit(2)
                .toList();
        boolean letters = index > 0 && one.attributes().has("_netcdf4coordinates");
        return alike.size() == 1 && !letters ? new Axis(alike.get(0), side.size()) : side;
    }

    private void add(Found one) {
        List<Axis> axes = IntStream.range(0, one.sides().size())
                .mapToObj(i -> axis(one, i))
                .toList();
        DataType type = one.dataset().getDataType();
        Attributes attributes = one.attributes();
        // A fill of zero is the default, and one of a byte may be data.
        if ((type instanceof FixedPoint || type instanceof FloatingPoint)
                && type.getSize() > 1
                && !attributes.has("_fillvalue")
                && Element.of(hdf.file, type, 0).isPresent()
                && one.dataset().getFillValue() instanceof Number fill
                && fill.doubleValue() != 0) {
            attributes = attributes.with("_fillvalue", Value.of(Encoding.DOUBLE, fill.doubleValue()));
        }
        add(one, one.path(), type, 0, axes, attributes);
    }

    /** Each field of a compound type is a variable, and so is each element of an array type. */
    private void add(Found one, String path, DataType type, int offset, List<Axis> axes, Attributes attributes) {
        hdf.visit(0);
        if (type instanceof CompoundDataType compound && !isComplex(compound)) {
            List<CompoundDataMember> fields = compound.getMembers();
            for (int i = 0; i < fields.size(); i++) {
                CompoundDataMember field = fields.get(i);
                String inner = path + "/" + field.getName();
                if (field.getDimensionSize() != null && field.getDimensionSize().length > 0) {
                    hdf.unread.add(inner);
                } else {
                    add(
                            one,
                            inner,
                            field.getDataType(),
                            offset + field.getOffset(),
                            axes,
                            part(attributes, i, fields.size()));
                }
            }
        } else if (type instanceof ArrayDataType array) {
            int size = array.getBaseType().getSize();
            for (int i = 0; i < type.getSize() / size; i++) {
                add(one, path + "_" + (i + 1), array.getBaseType(), offset + i * size, axes, attributes);
            }
        } else {
            boolean refers = type instanceof Reference
                    || (type instanceof VariableLength varying && !varying.isVariableLengthString());
            Element.of(hdf.file, type, offset)
                    .filter(element -> !refers)
                    .map(element -> hdf.variable(path, one.dataset(), element, axes, attributes))
                    .ifPresentOrElse(variable -> hdf.variables.addAll(columns(variable)), () -> hdf.unread.add(path));
        }
    }

    private static boolean isComplex(CompoundDataType type) {
        List<String> names =
                type.getMembers().stream().map(CompoundDataMember::getName).toList();
        return names.equals(List.of("r", "i")) || names.equals(List.of("real", "imag"));
    }

    /** Splits a matrix whose attribute names its columns. */
    private static List<Variable> columns(Variable matrix) {
        Optional<String> naming = Stream.of("columns", "column_names", "channels", "channel_names", "names", "labels")
                .filter(matrix.attributes::has)
                .findFirst();
        List<String> names = naming.map(name -> items(matrix.attributes, name)).orElse(List.of());
        int[] sides = IntStream.range(0, matrix.axes.size())
                .filter(axis -> matrix.axes.get(axis).size() == names.size())
                .toArray();
        if (matrix.axes.size() != 2 || sides.length != 1 || names.isEmpty()) {
            return List.of(matrix);
        }
        int side = sides[0];
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Variable(
                        matrix.path + "/"
                                + names.get(i)
                                        .replaceFirst("\\s*[\\[(].*[\\])]$", "")
                                        .replace('/', '_'),
                        List.of(matrix.axes.get(1 - side)),
                        withUnitOf(names.get(i), part(matrix.attributes.without(naming.get()), i, names.size())),
                        matrix.encoding,
                        rows -> matrix.source.read(side == 0 ? new int[][] {{i}, rows[0]} : new int[][] {rows[0], {i}}),
                        matrix.words))
                .toList();
    }

    private static Attributes withUnitOf(String heading, Attributes attributes) {
        String unit = heading.replaceFirst("^[^\\[(]*[\\[(](.*)[\\])]$", "$1");
        return unit.equals(heading) ? attributes : attributes.with("units", Value.of(List.of(unit)));
    }

    /** Gives one of several columns its own unit, scale and offset, where the attributes list one for each. */
    private static Attributes part(Attributes whole, int index, int count) {
        Attributes part = whole;
        for (String name : List.of("units", "unit", "scale_factor", "add_offset")) {
            Value value = whole.get(name);
            if (items(whole, name).size() == count) {
                part = part.with(name, Value.of(List.of(items(whole, name).get(index))));
            } else if (value.numbers().size() == count) {
                part = part.with(
                        name, Value.of(value.encoding(), value.numbers().get(index)));
            }
        }
        return part;
    }

    private static List<String> items(Attributes attributes, String name) {
        List<String> texts = attributes.get(name).texts();
        return texts.size() == 1
                ? Arrays.stream(texts.get(0).split("[,;]", -1))
                        .map(String::strip)
                        .toList()
                : texts;
    }
}
