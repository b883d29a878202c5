package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** Null for a column of a long text that nobody asked for. */
    private final @Nullable Numbers values;

    private final int present;
    private final Markers.Found markers;
    private final Runs lines;
    private final @Nullable InputException fault;
    private final Iterable<String> texts;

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
        this(
                file,
                heading,
                Numbers.of(values),
                Markers.of(values),
                Runs.of(lines),
                fault,
                () -> Stream.of(0, 1)
                        .flatMap(from -> texts.apply(from == 0 ? 1 : values.length).stream()
                                .skip(from))
                        .iterator());
    }

    /** Takes markers that have seen every value. */
    DataColumn(
            Path file,
            Heading heading,
            @Nullable Numbers values,
            Markers markers,
            Runs lines,
            @Nullable InputException fault,
            Iterable<String> texts) {
        this.texts = texts;
        this.file = file;
        this.heading = heading;
        this.values = values;
        this.lines = lines;
        this.fault = fault;
        this.markers = fault == null ? markers.find() : Markers.Found.NONE;
        key = heading.key();
        present = markers.count();
    }

    /** Returns the column with other numbers, which are in a unit. */
    DataColumn with(String unit, Numbers numbers, Markers seen) {
        return new DataColumn(
                file,
                unit().isEmpty() ? heading.withUnit(unit) : heading,
                isKept() ? numbers : null,
                seen,
                lines,
                null,
                texts);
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
        return factor(dimension::headingFactor);
    }

    /** Does the same where a mass may stand for its weight, as lb/ft does in a stack-up. */
    public double weighedFactor(Dimension dimension) {
        return factor(dimension::weighedFactor);
    }

    /** Returns the warning {@code unit-overruled} if the heading has a known unit, and a key gives another size. */
    public Optional<Warning> overruledBy(double given, Dimension dimension) {
        double own = Dimension.isUnit(unit()) && dimension.takes(unit()) ? dimension.headingFactor(unit()) : given;
        return Math.abs(own / given - 1) < 1e-9
                ? Optional.empty()
                : Optional.of(new Warning(
                        "unit-overruled",
                        "The unit in the heading " + TextFile.quote(heading()) + " is not used: the case gives one "
                                + Text.of(given / own) + " times as large."));
    }

    private double factor(ToDoubleFunction<String> size) {
        try {
            return size.applyAsDouble(unit());
        } catch (InputException e) {
            throw e.at(file + ": column " + TextFile.quote(heading()));
        }
    }

    /** Returns whether the heading says per cent, as its unit or in its name. */
    public boolean isPercent() {
        return heading.isPercent();
    }

    /** Returns the number of rows. */
    public int size() {
        return lines.size();
    }

    /** Returns whether the column holds text and not one number. */
    public boolean isText() {
        return fault != null && present == 0;
    }

    /** Returns whether every cell is empty, or a word for a missing value. */
    public boolean isEmpty() {
        return fault == null && present == 0;
    }

    boolean hasFault() {
        return fault != null;
    }

    boolean isKept() {
        return values != null;
    }

    Heading parts() {
        return heading;
    }

    /** Returns an empty list that is kept where the column's numbers are. */
    Numbers another() {
        return values == null ? new Numbers(null, 0) : values.another();
    }

    boolean hasSameNumbers(DataColumn other) {
        return present == size() && IntStream.range(0, size()).allMatch(row -> numberAt(row) == other.numberAt(row));
    }

    private Numbers values() {
        return Objects.requireNonNull(values, "the column was not asked for");
    }

    /** Returns the numbers, not a copy, with NaN for each that is missing. Any other cell is an error. */
    public double[] withGaps() {
        if (fault != null) {
            throw fault;
        }
        return values().toArray();
    }

    /** Returns one row's number, or NaN if the cell holds anything else. */
    public double numberAt(int row) {
        return values().get(row);
    }

    /** Returns measurements: as {@link #withGaps()}, but a marker such as -999 is missing too. */
    public double[] samples() {
        return markers.marks().isEmpty()
                ? withGaps()
                : IntStream.range(0, size()).mapToDouble(this::sampleAt).toArray();
    }

    /** Returns one of the {@link #samples()}. */
    public double sampleAt(int row) {
        if (fault != null) {
            throw fault;
        }
        double value = numberAt(row);
        return value < markers.low() || value > markers.high() ? Double.NaN : value;
    }

    /** Returns the warning {@code missing-marker} if {@link #samples()} finds one, or {@code far-value} if in doubt. */
    public Optional<Warning> markerWarning() {
        String start = "In the column " + TextFile.quote(heading()) + ", ";
        if (!markers.marks().isEmpty()) {
            String marks = markers.marks().stream().map(Text::exact).collect(Collectors.joining(" or "));
            return Optional.of(new Warning(
                    "missing-marker",
                    start + marks + " lies far from every other value and is taken to mark a missing one."));
        }
        return markers.doubt().stream()
                .mapToObj(value -> new Warning(
                        "far-value",
                        start + Text.exact(value)
                                + " lies far from the other values, and is kept as a sample. If it marks"
                                + " a missing one, write NaN in its place."))
                .findFirst();
    }

    /** Returns the numbers, not a copy. One that is missing is an error too. */
    public double[] numbers() {
        requireNumbers();
        return withGaps();
    }

    /** Refuses a column in which a cell is not a number. */
    void requireNumbers() {
        if (fault != null) {
            throw fault;
        }
        if (present < size()) {
            throw missing(this::numberAt);
        }
    }

    /** Refuses a column of which one of the {@link #samples()} is missing. */
    public void requireUnbroken() {
        if (fault != null || present < size() || !markers.marks().isEmpty()) {
            throw missing(this::sampleAt);
        }
    }

    private InputException missing(IntToDoubleFunction numbers) {
        int row = 0;
        while (!Double.isNaN(numbers.applyAsDouble(row))) {
            row++;
        }
        String form = Double.isNaN(numberAt(row)) ? "empty or NaN" : Text.exact(numberAt(row)) + " is a usual marker";
        return error(row, "the value is missing (" + form + "); fill the gap, or split the record there");
    }

    /** Returns each cell as it is written, as for dates and names. */
    public List<String> texts() {
        var all = new ArrayList<String>(size());
        texts.forEach(all::add);
        return all;
    }

    /** Returns the same one by one, for a column that may be long. */
    Iterable<String> cells() {
        return texts;
    }

    String firstText() {
        return texts.iterator().next();
    }

    /** Returns the file's line that holds a row, which is counted from 0. */
    public int line(int row) {
        return lines.get(row);
    }

    /** Returns an error at a row, which is counted from 0. */
    public InputException error(int row, String cause) {
        return new InputException(
                name(), file + ":" + line(row) + ": column " + TextFile.quote(heading()) + ": " + cause);
    }
}
