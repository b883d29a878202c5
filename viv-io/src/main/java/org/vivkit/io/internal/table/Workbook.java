package org.vivkit.io.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;

/** Turns a sheet of an xlsx workbook into text, a line for each row, so that it is laid out as any other table. */
final class Workbook {
    private static final int MAX_ROWS = 1 << 20;
    private static final int LONGEST_TEXT = 400;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\\\.|\\[(?![hms]++])[^\\]]*+]|general");

    private final Path file;
    private final LocalDateTime epoch;
    private final Map<String, String> formats = new HashMap<>();
    private long cells;
    private boolean numbers;

    private Workbook(Path file, boolean from1904) {
        this.file = file;
        epoch = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    /** Returns the named sheet, or with no name the only visible one that holds numbers. */
    static String text(Path file, String name) {
        try {
            boolean styled = ZipGuard.check(file).stream()
                    .anyMatch(part -> part.toLowerCase(Locale.ROOT).endsWith("styles.xml"));
            try (var book = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, false))) {
                return new Workbook(file, book.isDate1904())
                        .pick(book.getSheets().toList(), name);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library throws whatever a damaged part happens to cause.
            throw DataTable.error(
                    file, "this is not an xlsx workbook, or it is damaged; save it again as .xlsx or CSV");
        }
    }

    private String pick(List<Sheet> sheets, String name) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (!name.isEmpty()) {
            return text(sheets.stream()
                    .filter(sheet -> sheet.getName().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> DataTable.error(
                            file, "there is no sheet " + TextFile.quote(name) + "; " + Spelling.advice(name, names))));
        }
        String found = "";
        boolean numeric = false;
        for (Sheet sheet : sheets) {
            String text = sheet.getVisibility() == SheetVisibility.VISIBLE ? text(sheet) : "";
            if (numbers && numeric) {
                throw DataTable.error(
                        file,
                        "several sheets hold numbers; pick one as in " + file.getFileName() + "#"
                                + TextFile.oneLine(sheet.getName()) + ". The sheets are " + Spelling.list(names));
            }
            found = numbers || found.isEmpty() ? text : found;
            numeric |= numbers;
            numbers = false;
        }
        return found;
    }

    private String text(Sheet sheet) throws IOException {
        var text = new StringBuilder();
        int line = 1;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> all = rows.iterator(); all.hasNext(); ) {
                Row row = all.next();
                if (row.getRowNum() > MAX_ROWS || text.length() > DataTable.MAX_MEGABYTES << 20) {
                    throw DataTable.error(
                            file,
                            "the sheet passes the limit of " + MAX_ROWS + " rows or " + DataTable.MAX_MEGABYTES
                                    + " MB");
                }
                for (; line < row.getRowNum(); line++) {
                    text.append('\n');
                }
                cells += row.getCellCount();
                DataTable.requireRoom(file, cells, 4L * text.length());
                int start = text.length();
                row.forEach(cell -> text.append(cell == null ? "" : text(cell)).append('\t'));
                while (text.length() > start && text.charAt(text.length() - 1) == '\t') {
                    text.setLength(text.length() - 1);
                }
                text.append('\n');
                line++;
            }
        }
        return text.toString();
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            numbers = true;
            String format = formats.computeIfAbsent(
                    format(cell),
                    given -> LITERALS.matcher(given.toLowerCase(Locale.ROOT)).replaceAll(""));
            boolean date = format.contains("d") || format.contains("y");
            return date || format.contains("h") || format.contains("s")
                    ? time(number.doubleValue(), date)
                    : number.toString();
        }
        String words =
                Objects.requireNonNullElse(cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getText(), "");
        if (words.isEmpty() && cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            words = "=" + cell.getFormula();
        }
        words = TextFile.oneLine(words.substring(0, Math.min(words.length(), LONGEST_TEXT)))
                .strip();
        numbers |= Decimals.isNumber(words);
        return words.contains("\"") ? '"' + words.replace("\"", "\"\"") + '"' : words;
    }

    /** The formats that are built in have numbers and no text. */
    private static String format(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 17) || id == 22) {
            return "d";
        }
        return (id >= 18 && id <= 21) || (id >= 45 && id <= 47)
                ? "h"
                : Objects.requireNonNullElse(cell.getDataFormatString(), "");
    }

    private String time(double days, boolean date) {
        double whole = Math.floor(days);
        long micros = Math.round(1e6 * Times.tidy((days - whole) * Timestamps.DAY));
        LocalDateTime time = epoch.plusDays((long) whole).plusNanos(1000 * micros);
        if (date && micros == 0) {
            return time.toLocalDate().toString();
        }
        return time.format(
                date || whole > 365 ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : DateTimeFormatter.ISO_LOCAL_TIME);
    }
}
