package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;

/** One column of a {@link DataTable}. Its errors name the file, the line and the column. */
public final class DataColumn {
    private final Path file;
    private final Heading heading;
    private final String key;
    private final double[] values;

    /** The number that stands for a missing sample, or NaN. */
    private final double mark;

    private final int[] lines;
    private final @Nullable InputException fault;
    private final IntFunction<List<String>> texts;

    /**
     * Takes NaN for each cell that is not a number, and the error for the first that is not a gap either.
     *
     * @param texts gives so many of the first cells
     */
    DataColumn(
            Path file,
            Heading heading,
            double[] values,
            int[] lines,
            @Nullable InputException fault,
            IntFunction<List<String>> texts) {
        this.texts = texts;
        this.file = file;
        this.heading = heading;
        this.values = values;
        this.lines = lines;
        this.fault = fault;
        key = heading.key();
        mark = fault == null ? Markers.find(values) : Double.NaN;
    }

    /** Returns whether a cell is empty, or a word for a missing value. */
    public static boolean isMissing(String cell) {
        return Decimals.isMissing(cell);
    }

    /** Returns the heading as it is written, such as {@code tension [kN]}. */
    public String heading() {
        return heading.text();
    }

    /** Returns the heading without a unit in brackets. */
    public String name() {
        return heading.name();
    }

    /** Returns the heading without any unit: speed for {@code speed_cm_s} too. */
    public String stem() {
        return heading.stem();
    }

    /** Returns the stem in small letters, with nothing but letters and digits. */
    public String key() {
        return key;
    }

    /** Returns the heading's unit, which may be empty. No value is converted. */
    public String unit() {
        return heading.unit();
    }

    /** Returns the size in SI of the heading's unit, which must be of this dimension; 1 if there is none. */
    public double factor(Dimension dimension) {
        return factor(dimension, unit());
    }

    double factor(Dimension dimension, String unit) {
        try {
            return dimension.headingFactor(unit);
        } catch (InputException e) {
            throw e.at(file + ": column " + TextFile.quote(heading()));
        }
    }

    /** Returns the number of rows. */
    public int size() {
        return values.length;
    }

    /** Returns whether the column holds text and not one number. */
    public boolean isText() {
        return fault != null && Arrays.stream(values).allMatch(Double::isNaN);
    }

    /** Returns the numbers, not a copy, with NaN for each that is missing. Any other cell is an error. */
    public double[] withGaps() {
        if (fault != null) {
            throw fault;
        }
        return values;
    }

    /** Returns one row's number, or NaN if the cell holds anything else. */
    public double numberAt(int row) {
        return values[row];
    }

    /** Returns measurements: as {@link #withGaps()}, but a marker such as -999 is missing too. */
    public double[] samples() {
        return Double.isNaN(mark)
                ? withGaps()
                : Arrays.stream(values)
                        .map(value -> value == mark ? Double.NaN : value)
                        .toArray();
    }

    /** Returns the warning {@code missing-marker} if {@link #samples()} finds one. */
    public Optional<Warning> markerWarning() {

        return Double.isNaN(mark)
                ? Optional.empty()
                : Optional.of(new Warning(
                        "missing-marker",
                        "In the column " + TextFile.quote(heading()) + ", " + Text.exact(mark)
                                + " lies far from every other value and is taken to mark a missing one."));
    }

    /** Returns the numbers, not a copy. One that is missing is an error too. */
    public double[] numbers() {
        return whole(withGaps());
    }

    /** Returns {@link #samples()}, of which none may be missing. */
    public double[] unbrokenSamples() {
        return whole(samples());
    }

    private double[] whole(double[] numbers) {
        for (int row = 0; row < numbers.length; row++) {
            if (Double.isNaN(numbers[row])) {
                String form =
                        Double.isNaN(values[row]) ? "empty or NaN" : Text.exact(values[row]) + " is a usual marker";
                throw error(row, "the value is missing (" + form + "); fill the gap, or split the record there");
            }
        }
        return numbers;
    }

    /** Returns each cell as it is written, as for dates and names. */
    public List<String> texts() {
        return texts.apply(values.length);
    }

    String firstText() {
        return texts.apply(1).get(0);
    }

    /** Returns the file's line that holds a row, which is counted from 0. */
    public int line(int row) {
        return lines[row];
    }

    /** Returns an error at a row, which is counted from 0. */
    public InputException error(int row, String cause) {
        return new InputException(
                name(), file + ":" + lines[row] + ": column " + TextFile.quote(heading()) + ": " + cause);
    }
}
