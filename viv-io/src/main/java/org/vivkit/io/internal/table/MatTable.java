package org.vivkit.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** Makes a table of the numeric arrays of a MAT file that share a length, wherever they lie in its structs. */
final class MatTable {
    private final Path file;
    private final Map<String, Matrix> arrays = new LinkedHashMap<>();
    private final Map<String, String> words = new HashMap<>();
    private final Map<String, List<String>> stamps = new LinkedHashMap<>();
    private final List<String> scalars = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    private MatTable(Path file) {
        this.file = file;
    }

    /** Reads all the variables, or those that a part names with commas between them. */
    static DataTable read(Path file, byte[] bytes, String part) {
        var packed = new MatBytes(file, bytes);
        try (MatFile mat = Mat5.newReader(Sources.wrap(packed.unpacked())).readMat()) {
            var table = new MatTable(file);
            mat.getEntries().forEach(entry -> table.gather(entry.getName(), entry.getValue()));
            if (packed.hasObjects) {
                table.leftOut.add("those with sparse arrays or objects, such as tables and datetimes");
            }
            table.pick(part);
            table.shareTimes();
            return table.table();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library throws whatever a damaged array happens to cause.
            throw DataTable.error(file, "the MAT file is damaged or cut short");
        }
    }

    private void gather(String name, Array array) {
        int count = array.getNumElements();
        if (array instanceof Struct struct) {
            gatherFields(name, struct);
        } else if (array instanceof Cell cell) {
            List<Array> items =
                    IntStream.range(0, count).mapToObj(i -> cell.<Array>get(i)).toList();
            if (!(isTime(name) && gatherRows(name, items))) {
                IntStream.range(0, count).forEach(i -> gather(name + "_" + (i + 1), items.get(i)));
            }
        } else if (array instanceof Char text && text.getNumRows() == 1) {
            words.put(name, text.getString());
        } else if (array instanceof Char text && isTime(name) && text.getNumRows() > 1) {
            stamps.put(
                    name,
                    IntStream.range(0, text.getNumRows()).mapToObj(text::getRow).toList());
        } else if (array instanceof Matrix matrix && count > 0) {
            if (matrix.isComplex() || count == 1) {
                (count == 1 ? scalars : leftOut).add(name);
            } else {
                arrays.put(name, matrix);
            }
        }
    }

    private void gatherFields(String name, Struct struct) {
        int count = struct.getNumElements();
        var others = new ArrayList<String>();
        for (String field : struct.getFieldNames()) {
            List<Array> items = IntStream.range(0, count)
                    .mapToObj(i -> struct.<Array>get(field, i))
                    .toList();
            if (!gatherRows(name + "." + field, items)) {
                others.add(field);
            }
        }
        for (int i = 0; i < count; i++) {
            for (String field : others) {
                gather(name + (count > 1 ? "_" + (i + 1) : "") + "." + field, struct.get(field, i));
            }
        }
    }

    /** Makes a column of items that are one number each, or one time each, and returns whether they are. */
    private boolean gatherRows(String name, List<Array> items) {
        if (items.size() < 2) {
            return false;
        }
        if (items.stream()
                .allMatch(item -> item instanceof Matrix one && one.getNumElements() == 1 && !one.isComplex())) {
            Matrix column = Mat5.newMatrix(items.size(), 1);
            IntStream.range(0, items.size()).forEach(row -> column.setDouble(row, value((Matrix) items.get(row), 0)));
            arrays.put(name, column);
            return true;
        }
        boolean times =
                isTime(name) && items.stream().allMatch(item -> item instanceof Char one && one.getNumRows() == 1);
        if (times) {
            stamps.put(
                    name, items.stream().map(item -> ((Char) item).getString()).toList());
        }
        return times;
    }

    private static boolean isTime(String path) {
        return leaf(path).equals("mtime")
                || TimeColumns.isNamed(Heading.of(List.of(leaf(path))).get(0));
    }

    /** Where each struct has its own times, they must be the same, and are kept once. */
    private void shareTimes() {
        var firsts = new HashMap<String, String>();
        for (String path : List.copyOf(arrays.keySet())) {
            String first = isTime(path) ? firsts.putIfAbsent(leaf(path), path) : null;
            if (first != null) {
                Matrix one = Objects.requireNonNull(arrays.get(first));
                Matrix other = Objects.requireNonNull(arrays.get(path));
                if (one.getNumElements() != other.getNumElements()
                        || IntStream.range(0, one.getNumElements()).anyMatch(i -> value(one, i) != value(other, i))) {
                    throw severalTimes();
                }
                arrays.remove(path);
            }
        }
    }

    private InputException severalTimes() {
        return DataTable.error(
                file,
                "it has several times that differ; pick the arrays to read, as in " + file.getFileName()
                        + "#name,name. They are " + Spelling.list(arrays.keySet()));
    }

    /** The library takes the top bit of a uint64 for a sign. */
    private static double value(Matrix array, int index) {
        double value = array.getDouble(index);
        return value < 0 && array.getType() == MatlabType.UInt64 ? value + 0x1p64 : value;
    }

    private void pick(String part) {
        if (part.isEmpty()) {
            return;
        }
        var picked = new HashSet<String>();
        for (String name : part.split(",", -1)) {
            List<String> found = Stream.concat(arrays.keySet().stream(), stamps.keySet().stream())
                    .filter(path -> isWithin(path, name))
                    .toList();
            if (found.isEmpty()) {
                throw DataTable.error(
                        file,
                        "there is no array " + TextFile.quote(name) + "; " + Spelling.advice(name, arrays.keySet()));
            }
            picked.addAll(found);
        }
        arrays.keySet().retainAll(picked);
        stamps.keySet().retainAll(picked);
        leftOut.clear();
        scalars.removeIf(path -> Stream.of(part.split(",", -1)).noneMatch(name -> isWithin(path, name)));
    }

    private static boolean isWithin(String path, String name) {
        return ("." + path + ".").contains("." + name.strip() + ".");
    }

    /** The rows are as many as the times, or else as the longest side of the largest array. */
    private int rows() {
        int[] times = IntStream.concat(
                        arrays.entrySet().stream()
                                .filter(array -> isTime(array.getKey()))
                                .mapToInt(array -> longestSide(array.getValue())),
                        stamps.values().stream().mapToInt(List::size))
                .distinct()
                .toArray();
        if (times.length > 1) {
            throw severalTimes();
        }
        return times.length == 1
                ? times[0]
                : arrays.values().stream()
                        .max(Comparator.comparingInt(Matrix::getNumElements))
                        .map(MatTable::longestSide)
                        .orElseThrow(() -> DataTable.error(
                                file,
                                "the file has no array of real numbers"
                                        + (leftOut.isEmpty() ? "" : "; left out are " + Spelling.list(leftOut))));
    }

    private DataTable table() {
        int rows = rows();
        if (arrays.isEmpty()) {
            throw DataTable.error(file, "the file has times, and no array of real numbers");
        }
        arrays.forEach((name, array) -> {
            if (side(array, rows) < 0) {
                leftOut.add(name);
            }
        });
        arrays.values().removeIf(array -> side(array, rows) < 0);
        long cells = arrays.values().stream().mapToLong(Matrix::getNumElements).sum();
        DataTable.requireRoom(file, cells, 0);
        if (cells / rows > DataTable.MAX_COLUMNS) {
            throw DataTable.error(file, "the arrays pass the limit of " + DataTable.MAX_COLUMNS + " columns");
        }
        Map<String, Long> uses =
                arrays.keySet().stream().collect(Collectors.groupingBy(MatTable::leaf, Collectors.counting()));
        var names = new ArrayList<String>();
        var values = new ArrayList<double[]>();
        arrays.forEach((path, array) -> {
            String unit = unit(path);
            split(array, rows).forEach((suffix, column) -> {
                names.add(TextFile.oneLine((uses.getOrDefault(leaf(path), 0L) > 1 ? path : leaf(path))
                        + suffix
                        + (unit.isBlank() ? "" : " [" + unit + "]")));
                values.add(column);
            });
        });
        int[] lines = IntStream.rangeClosed(1, rows).toArray();
        var columns = new ArrayList<DataColumn>();
        for (Heading heading : Heading.of(names)) {
            columns.add(column(heading, values.get(columns.size()), lines));
        }
        stamps.forEach((path, texts) -> columns.add(0, column(leaf(path), texts, lines)));
        leftOut.addAll(scalars);
        words.keySet().stream()
                .filter(path -> leaf(path).matches("(?i)units?")
                        && names.stream().noneMatch(name -> name.endsWith(words.get(path) + "]")))
                .sorted()
                .forEach(leftOut::add);
        List<Warning> warnings = leftOut.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "arrays-left-out",
                        "These variables of " + file.getFileName() + " do not have " + rows
                                + " real numbers along a side, and are left out: " + Spelling.list(leftOut) + "."));
        return new DataTable(file, columns, true, new int[0], warnings);
    }

    private DataColumn column(String name, List<String> texts, int[] lines) {
        double[] none = new double[lines.length];
        Arrays.fill(none, Double.NaN);
        return new DataColumn(
                file,
                Heading.of(List.of(name)).get(0),
                none,
                lines,
                DataTable.error(file, "the column " + TextFile.quote(name) + " holds text"),
                count -> texts.stream().limit(count).map(String::strip).toList());
    }

    private DataColumn column(Heading heading, double[] values, int[] lines) {
        InputException fault = null;
        for (int row = 0; row < values.length; row++) {
            if (Double.isInfinite(values[row])) {
                fault = fault != null
                        ? fault
                        : new InputException(
                                "table",
                                file + ":" + (row + 1) + ": column " + TextFile.quote(heading.text()) + ": "
                                        + values[row] + " is not a finite number");
                values[row] = Double.NaN;
            }
        }
        return new DataColumn(
                file,
                heading,
                values,
                lines,
                fault,
                count -> Arrays.stream(values, 0, count)
                        .mapToObj(Double::toString)
                        .toList());
    }

    /** Returns an array's columns by what follows its name: _2_5 for the indices of its other sides. */
    private static Map<String, double[]> split(Matrix array, int rows) {
        int[] sizes = array.getDimensions();
        int side = side(array, rows);
        int stride = Arrays.stream(sizes, 0, side).reduce(1, Math::multiplyExact);
        var columns = new LinkedHashMap<String, double[]>();
        for (int column = 0; column < array.getNumElements() / rows; column++) {
            var suffix = new StringBuilder();
            int rest = column;
            for (int i = 0; i < sizes.length; i++) {
                if (i != side && sizes[i] > 1) {
                    suffix.append('_').append(rest % sizes[i] + 1);
                    rest /= sizes[i];
                }
            }
            int first = column % stride + column / stride * stride * rows;
            double[] values = new double[rows];
            Arrays.setAll(values, row -> value(array, first + row * stride));
            columns.put(suffix.toString(), values);
        }
        return columns;
    }

    /** A unit is the text units.x, x_unit or x_units beside an array x, or unit beside a struct's only channel. */
    private String unit(String path) {
        String beside = path.substring(0, path.lastIndexOf('.') + 1);
        return Stream.of(
                        path + "_unit",
                        path + "_units",
                        beside + "units." + leaf(path),
                        "units." + leaf(path),
                        isOnlyChannel(path) ? beside + "unit" : "",
                        isOnlyChannel(path) ? beside + "units" : "")
                .map(name -> words.getOrDefault(name, ""))
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    private boolean isOnlyChannel(String path) {
        String beside = path.substring(0, path.lastIndexOf('.') + 1);
        return (words.containsKey(beside + "unit") || words.containsKey(beside + "units"))
                && !isTime(path)
                && arrays.keySet().stream()
                                .filter(other -> other.equals(beside + leaf(other)) && !isTime(other))
                                .limit(2)
                                .count()
                        == 1;
    }

    private static int side(Matrix array, int rows) {
        int[] sizes = array.getDimensions();
        return IntStream.range(0, sizes.length)
                .filter(i -> sizes[i] == rows)
                .findFirst()
                .orElse(-1);
    }

    private static int longestSide(Matrix array) {
        return Arrays.stream(array.getDimensions()).max().orElseThrow();
    }

    private static String leaf(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
