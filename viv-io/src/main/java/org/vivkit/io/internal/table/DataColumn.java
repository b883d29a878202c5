package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.text.TextFile;

/** One column of a {@link DataTable}. Its errors name the file, the line and the column. */
public final class DataColumn {
    private static final Pattern WITH_UNIT = Pattern.compile("(.{1,200}?)\\s*+(?:\\[([^\\[\\]]*+)]|\\(([^()]*+)\\))");

    private final Path file;
    private final String heading;
    private final String name;
    private final String unit;
    private final double[] values;
    private final int[] lines;
    private final @Nullable InputException fault;
    private final Supplier<List<String>> texts;

    /** Takes NaN for each cell that is not a number, and the error for the first that is not a gap either. */
    DataColumn(
            Path file,
            String heading,
            double[] values,
            int[] lines,
            @Nullable InputException fault,
            Supplier<List<String>> texts) {
        this.texts = texts;
        this.file = file;
        this.heading = heading;
        this.values = values;
        this.lines = lines;
        this.fault = fault;
        Matcher parts = WITH_UNIT.matcher(heading);
        name = parts.matches() ? parts.group(1) : heading;
        unit = parts.matches()
                ? Objects.requireNonNullElse(parts.group(2), parts.group(3)).strip()
                : "";
    }

    /** Returns the heading as it is written, such as {@code tension [kN]}. */
    public String heading() {
        return heading;
    }

    /** Returns the heading without its unit. */
    public String name() {
        return name;
    }

    /** Returns what the heading has in brackets, which may be empty. No value is converted. */
    public String unit() {
        return unit;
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

    /** Returns the numbers, not a copy. One that is missing is an error too. */
    public double[] numbers() {
        double[] numbers = withGaps();
        for (int row = 0; row < numbers.length; row++) {
            if (Double.isNaN(numbers[row])) {
                throw error(row, "the value is missing (empty or NaN); fill the gap, or split the record there");
            }
        }
        return numbers;
    }

    /** Returns each cell as it is written, as for dates and names. */
    public List<String> texts() {
        return texts.get();
    }

    /** Returns the file's line that holds a row, which is counted from 0. */
    public int line(int row) {
        return lines[row];
    }

    /** Returns an error at a row, which is counted from 0. */
    public InputException error(int row, String cause) {
        return new InputException(name, file + ":" + lines[row] + ": column " + TextFile.quote(heading) + ": " + cause);
    }
}
