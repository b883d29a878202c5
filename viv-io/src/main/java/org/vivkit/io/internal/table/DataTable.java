package org.vivkit.io.internal.table;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.arrays.ArrayFile;
import org.vivkit.io.internal.text.Memory;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextBlocks;
import org.vivkit.io.internal.text.TextFile;

/** The columns of a text, a workbook or a MAT file, found by name. docs/files.md gives the layouts that it takes. */
public final class DataTable {
    /** The limit on a file, and on what it unpacks to. */
    static final int MAX_MEGABYTES = 256;

    static final int MAX_CELLS = 50_000_000;
    static final int MAX_COLUMNS = 10_000;

    /** The limit on a text that is streamed. */
    static final int MAX_ROWS = 500_000_000;

    /** A text of more bytes is streamed where it may be, in blocks of so many. */
    private static final int LONG_TEXT = 8 << 20;

    private static final int BLOCK = 128 << 10;

    private final Path file;
    private final List<DataColumn> columns;
    private final List<DataColumn> time;
    private final boolean numbered;
    private final int[] blanks;
    private final List<Warning> warnings;

    /**
     * Creates a table.
     *
     * @param numbered whether the columns also answer to their numbers from 1
     * @param blanks for each empty row that may stand for a sample, the index of the row after it
     */
    DataTable(Path file, List<DataColumn> columns, boolean numbered, int[] blanks, List<Warning> warnings) {
        this.file = file;
        this.columns = List.copyOf(columns);
        this.numbered = numbered;
        this.blanks = blanks;
        this.warnings = List.copyOf(warnings);
        time = TimeColumns.of(this.columns);
    }

    /** Reads a file, which has at least one row. {@code book.xlsx#name} picks a sheet, or a MAT file's variables. */
    public static DataTable read(Path path) {
        return read(path, warning -> {});
    }

    /** Does the same, and warns if the code page was a guess, for a file whose words matter. */
    public static DataTable read(Path path, Consumer<Warning> warn) {
        Optional<ArrayFile> arrays = ArrayFile.at(path);
        if (arrays.isPresent()) {
            return arrays.get().table();
        }
        String name = String.valueOf(path.getFileName());
        int mark = name.indexOf('#', Math.max(0, name.lastIndexOf('.', name.lastIndexOf('#'))));
        boolean picks = mark > 0 && !Files.exists(path) && Files.exists(path.resolveSibling(name.substring(0, mark)));
        Path file = picks ? path.resolveSibling(name.substring(0, mark)) : path;
        String part = picks ? name.substring(mark + 1) : "";
        byte[] bytes = TextFile.bytes(file, MAX_MEGABYTES);
        String start = new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\003\004")) {
            SheetText sheet = Workbook.sheet(file, part);
            return TableParser.read(path, sheet.text(), true, sheet.warnings());
        }
        if (MatBytes.isMat(bytes)) {
            return MatTable.read(file, bytes, part);
        }
        if (start.startsWith("\320\317\021\340")) {
            throw error(file, "this is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
        }
        if (picks) {
            throw error(file, "a text file has no part " + TextFile.quote(part) + " to pick");
        }
        return TableParser.read(file, Folding.of(TextFile.text(file, bytes, warn)), false, List.of());
    }

    /**
     * Reads a file as {@link #read} does, but a long text in blocks and into a scratch, so that the heap need not hold
     * it. The table serves while the scratch is open.
     *
     * @param names the columns whose values will be asked for, beside those of time; all if there are none
     */
    public static DataTable stream(Path path, Scratch scratch, List<String> names) {
        return TextBlocks.of(path, BLOCK)
                .filter(text -> text.size() > LONG_TEXT)
                .map(text -> stream(path, text, scratch, names))
                .orElseGet(() -> read(path));
    }

    static DataTable stream(Path file, TextBlocks text, Scratch scratch, List<String> names) {
        Iterable<String> folded = () -> new Iterator<>() {
            private final Iterator<String> blocks = text.iterator();

            @Override
            public boolean hasNext() {
                return blocks.hasNext();
            }

            @Override
            public String next() {
                return Folding.of(blocks.next());
            }
        };
        return TableParser.stream(file, Folding.of(text.head()), folded, scratch, names);
    }

    /** Refuses more cells than the limit or the heap allows, beside some other bytes. */
    static void requireRoom(Path file, long cells, long bytes) {
        if (cells > MAX_CELLS) {
            throw error(file, "the table passes the limit of " + MAX_CELLS + " cells");
        }
        Memory.require(file, Double.BYTES * cells + bytes);
    }

    /** Returns the columns in the file's order. */
    public List<DataColumn> columns() {
        return columns;
    }

    /** Returns the columns but for those of time. */
    public List<DataColumn> channels() {
        return columns.stream().filter(column -> !time.contains(column)).toList();
    }

    /** Returns the column that {@link #find} does, which must be there. */
    public DataColumn column(String name) {
        return find(name)
                .orElseThrow(() -> error("there is no column " + TextFile.quote(name) + "; "
                        + Spelling.advice(
                                name, columns.stream().map(DataColumn::name).toList())));
    }

    /** Returns the one column with this heading, or failing that with this name, however it is cased and spaced. */
    public Optional<DataColumn> find(String name) {
        return single(name, column -> column.heading().equals(name))
                .or(() -> single(name, column -> column.name().equals(name)))
                .or(() -> single(
                        name,
                        column -> column.name().equalsIgnoreCase(name)
                                || column.heading().equalsIgnoreCase(name)))
                .or(() -> single(
                        name,
                        column -> words(column.name()).equals(words(name))
                                || words(column.stem()).equals(words(name))))
                .or(() -> numbered && name.matches("[1-9]\\d{0,4}")
                        ? columns.stream().skip(Integer.parseInt(name) - 1L).findFirst()
                        : Optional.empty());
    }

    /** Returns the column of time, if there is one: of several, that which tells the finest. */
    public Optional<DataColumn> time() {
        if (time.size() < 2 || TimeColumns.isParts(time)) {
            return time.stream().findFirst();
        }
        // Loggers give each channel its own column of the same times.
        DataColumn first = time.get(0);
        single(
                first.heading(),
                column -> column.equals(first)
                        || (column.heading().equals(first.heading()) && !column.hasSameNumbers(first)));
        return time.stream()
                .min(Comparator.comparingInt(column -> column.key().matches("dat(e|um|o)")
                        ? 3
                        : !column.isText() ? 0 : column.firstText().contains(":") ? 1 : 2));
    }

    /** Returns all the columns that tell the time. */
    public List<DataColumn> timeColumns() {
        return time;
    }

    /** Returns what was left out in reading the file. */
    public List<Warning> warnings() {
        return warnings;
    }

    int[] blanks() {
        return blanks;
    }

    /** Returns an error about the whole file. */
    public InputException error(String cause) {
        return error(file, cause);
    }

    static InputException error(Path file, String cause) {
        return new InputException("table", file + ": " + cause);
    }

    private static String words(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private Optional<DataColumn> single(String name, Predicate<DataColumn> test) {
        List<DataColumn> found = columns.stream().filter(test).toList();
        if (found.size() > 1) {
            throw error(found.size() + " columns answer to " + TextFile.quote(name) + "; give each a name of its own");
        }
        return found.stream().findFirst();
    }
}
