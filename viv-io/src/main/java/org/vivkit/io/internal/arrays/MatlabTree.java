package org.vivkit.io.internal.arrays;

import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Lists the arrays of a MAT file of version 7.3, under the names that they have in one of version 5. A struct is a
 * group. A cell is an array of references, and so is each field of an array of structs.
 */
final class MatlabTree {
    private static final String READ = "|double|single|u?int\\d+|logical|char|cell|struct";

    private final Hdf5 hdf;

    MatlabTree(Hdf5 hdf) {
        this.hdf = hdf;
    }

    Contents contents() {
        new TreeMap<>(hdf.root.getChildren()).forEach((name, node) -> {
            // #refs# and #subsystem# hold what cells and objects refer to.
            if (!name.startsWith("#")) {
                add(name, node, 0);
            }
        });
        return new Contents(hdf.variables, Attributes.NONE, hdf.unread, Contents.Kind.MATLAB);
    }

    private void add(String path, Node node, int level) {
        hdf.visit(level);
        Attributes attributes = node.isLink() ? Attributes.NONE : hdf.attributes(node);
        String kind = attributes.text("matlab_class");
        if (attributes.has("matlab_empty")) {
            return;
        }
        if (node.isLink() || !kind.matches(READ) || attributes.has("matlab_sparse")) {
            hdf.unread.add(path);
        } else if (node instanceof Group struct) {
            new TreeMap<>(struct.getChildren()).forEach((field, value) -> addField(path, field, value, level + 1));
        } else if (node instanceof DatasetBase dataset) {
            Optional<Variable> array = array(path, dataset);
            if (array.isEmpty()) {
                hdf.unread.add(path);
            } else if (dataset.getDataType() instanceof Reference) {
                addItems(path, array.get().all(), i -> path + "_" + (i + 1), false, level + 1);
            } else if (kind.equals("char")) {
                addText(array.get());
            } else {
                hdf.variables.add(array.get());
            }
        }
    }

    private void addField(String struct, String field, Node node, int level) {
        if (node instanceof DatasetBase dataset
                && dataset.getDataType() instanceof Reference
                && !hdf.attributes(node).has("matlab_class")) {
            double[] values = array(struct, dataset).orElseThrow().all();
            addItems(
                    struct + "/" + field,
                    values,
                    i -> struct + (values.length > 1 ? "_" + (i + 1) : "") + "/" + field,
                    true,
                    level);
        } else {
            add(struct + "/" + field, node, level);
        }
    }

    private Optional<Variable> array(String path, DatasetBase dataset) {
        return Element.of(hdf.file, dataset.getDataType(), 0)
                .map(element -> hdf.variable(path, dataset, element, Hdf5.axes(dataset), Attributes.NONE));
    }

    /** Adds what references lead to. Those that are one number each, or one time each, make a column. */
    private void addItems(String path, double[] addresses, IntFunction<String> name, boolean ofStruct, int level) {
        int before = hdf.variables.size();
        for (int i = 0; i < addresses.length; i++) {
            add(name.apply(i), hdf.root.getNodeByAddress((long) addresses[i]), level);
        }
        List<Variable> added = hdf.variables.subList(before, hdf.variables.size());
        List<Variable> items = List.copyOf(added);
        if (items.size() < 2 || items.size() != addresses.length) {
            return;
        }
        boolean texts = items.get(0).isText();
        var words = new ArrayList<String>();
        var column = new Variable(
                path,
                List.of(Axis.of("", items.size())),
                Attributes.NONE,
                texts ? Encoding.TEXT : Encoding.DOUBLE,
                rows -> Arrays.stream(rows[0])
                        .mapToDouble(row -> {
                            double value = items.get(row).all()[0];
                            return texts ? place(items.get(row).text(value), words) : value;
                        })
                        .toArray(),
                words);
        boolean single = IntStream.range(0, items.size())
                .allMatch(i -> items.get(i).isText() == texts
                        && items.get(i).path.equals(name.apply(i))
                        && items.get(i).axes.stream().allMatch(axis -> axis.size() == 1));
        if (single && (Coordinates.isTime(column) || (ofStruct && !texts))) {
            added.clear();
            hdf.variables.add(column);
        }
    }

    /** Each row of characters is a text. */
    private void addText(Variable characters) {
        if (characters.axes.size() != 2) {
            hdf.unread.add(characters.path);
            return;
        }
        Axis rows = characters.axes.get(1);
        var words = new ArrayList<String>();
        Variable.Source source = indices -> {
            double[] codes = characters.all();
            return Arrays.stream(rows.size() == 1 ? new int[1] : indices[0])
                    .mapToDouble(row -> {
                        var text = new StringBuilder();
                        for (int i = row; i < codes.length; i += rows.size()) {
                            text.append((char) codes[i]);
                        }
                        return place(text.toString().strip(), words);
                    })
                    .toArray();
        };
        hdf.variables.add(new Variable(
                characters.path,
                rows.size() == 1 ? List.of() : List.of(rows),
                Attributes.NONE,
                Encoding.TEXT,
                source,
                words));
    }

    private static double place(String word, List<String> words) {
        words.add(word);
        return words.size() - 1;
    }
}
