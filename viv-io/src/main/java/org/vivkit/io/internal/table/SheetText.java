package org.vivkit.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;

/** Turns one sheet into text, a line for each row, so that it is laid out as any other table. */
final class SheetText {
    private static final int MAX_ROWS = 1 << 20;
    private static final int LONGEST_TEXT = 400;

    /** Cells that show as one. Rows count from 1 and columns from 0. */
    private record Merged(String name, int top, int left, int bottom, int right) {}

    private final Path file;
    private final XlsxParts parts;
    private final StringBuilder text = new StringBuilder();
    private final List<String> row = new ArrayList<>();
    private final List<Merged> merges = new ArrayList<>();
    private final Deque<Merged> waiting;
    private final Map<Merged, String> open = new HashMap<>();
    private final List<String> spread = new ArrayList<>();
    private final List<String> hidden = new ArrayList<>();
    private int line;
    private long cells;
    private boolean numbers;

    private SheetText(Path file, XlsxParts parts, XlsxParts.Sheet sheet, List<Merged> known)
            throws IOException, XMLStreamException {
        this.file = file;
        this.parts = parts;
        waiting = new ArrayDeque<>(
                known.stream().sorted(Comparator.comparingInt(Merged::top)).toList());
        parts.read(sheet.part(), this::take);
        endRow();
    }

    /** A sheet lists its merged cells last, so one that has any is read twice. */
    static SheetText of(Path file, XlsxParts parts, XlsxParts.Sheet sheet) throws IOException, XMLStreamException {
        var read = new SheetText(file, parts, sheet, List.of());
        return read.merges.isEmpty() ? read : new SheetText(file, parts, sheet, read.merges);
    }

    String text() {
        return text.toString();
    }

    boolean hasNumbers() {
        return numbers;
    }

    List<Warning> warnings() {
        var warnings = new ArrayList<Warning>();
        if (!spread.isEmpty()) {
            warnings.add(new Warning(
                    "merged-cells",
                    "In " + file.getFileName() + ", a merged number is taken to hold for each cell that it covers: "
                            + Spelling.list(spread) + "."));
        }
        if (!hidden.isEmpty()) {
            warnings.add(new Warning(
                    "hidden-cells",
                    "Hidden rows and columns of " + file.getFileName() + " are read like the others: "
                            + Spelling.list(hidden) + "."));
        }
        return warnings;
    }

    private void take(String name, XMLStreamReader xml) throws XMLStreamException {
        switch (name) {
            case "c" -> addCell(xml);
            case "row" -> startRow(xml);
            case "col" -> {
                if (XlsxParts.isOn(xml, "hidden")) {
                    hidden.add("column " + XlsxParts.attribute(xml, "min"));
                }
            }
            case "mergeCell" -> {
                String range = XlsxParts.attribute(xml, "ref");
                String last = range.substring(range.indexOf(':') + 1);
                merges.add(new Merged(
                        range,
                        row(range),
                        column(range),
                        row(last),
                        Math.min(column(last), DataTable.MAX_COLUMNS - 1)));
            }
            default -> {}
        }
    }

    private void startRow(XMLStreamReader xml) {
        endRow();
        String given = XlsxParts.attribute(xml, "r");
        long number = given.isEmpty() ? line + 1 : Long.parseLong(given);
        if (number > MAX_ROWS || text.length() > DataTable.MAX_MEGABYTES << 20) {
            throw DataTable.error(
                    file, "the sheet passes the limit of " + MAX_ROWS + " rows or " + DataTable.MAX_MEGABYTES + " MB");
        }
        for (line++; line < number; line++) {
            text.append('\n');
        }
        if (XlsxParts.isOn(xml, "hidden")) {
            hidden.add("row " + line);
        }
    }

    private void endRow() {
        if (line == 0) {
            return;
        }
        while (!waiting.isEmpty() && waiting.getFirst().top() <= line) {
            Merged merged = waiting.removeFirst();
            if (merged.top() == line
                    && merged.left() < row.size()
                    && !row.get(merged.left()).isEmpty()) {
                open.put(merged, row.get(merged.left()));
            }
        }
        open.keySet().removeIf(merged -> merged.bottom() < line);
        if (!open.isEmpty()) {
            boolean valued = row.stream().anyMatch(Words::isValue);
            open.forEach((merged, value) -> fill(merged, value, valued));
        }
        while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
            row.remove(row.size() - 1);
        }
        cells += row.size();
        DataTable.requireRoom(file, cells, 4L * text.length());
        text.append(String.join("\t", row)).append('\n');
        row.clear();
    }

    /** Values fill their cells, units run across, and words run down the rows of values. Titles stay as they are. */
    private void fill(Merged merged, String value, boolean valued) {
        boolean number = Words.isValue(value);
        boolean across = number || Dimension.isUnit(value.replaceAll("^[\\[(]|[\\])]$", ""));
        if (!valued && (number || line > merged.top())) {
            return;
        }
        int right = across ? merged.right() : merged.left();
        cells += Math.max(0, right - merged.left());
        for (int column = merged.left(); column <= right; column++) {
            put(column, value);
        }
        if (line == merged.top() && Decimals.isNumber(value)) {
            spread.add(merged.name());
        }
    }

    private void put(int column, String value) {
        if (column >= DataTable.MAX_COLUMNS) {
            throw DataTable.error(file, "a cell lies past the limit of " + DataTable.MAX_COLUMNS + " columns");
        }
        while (row.size() <= column) {
            row.add("");
        }
        row.set(column, value);
    }

    private void addCell(XMLStreamReader xml) throws XMLStreamException {
        String address = XlsxParts.attribute(xml, "r");
        String type = XlsxParts.attribute(xml, "t");
        String style = XlsxParts.attribute(xml, "s");
        String value = "";
        String formula = "";
        while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
            switch (xml.getLocalName()) {
                case "v" -> value = xml.getElementText().strip();
                case "f" -> formula = "=" + xml.getElementText();
                default -> value += XlsxParts.richText(xml);
            }
        }
        String shown = value.isEmpty() ? words(type.equals("str") ? "" : formula) : shown(value, type, style);
        if (!shown.isEmpty() || address.isEmpty()) {
            put(address.isEmpty() ? row.size() : column(address), shown);
        }
    }

    private String shown(String value, String type, String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        CellFormat format = index < parts.formats.size() ? parts.formats.get(index) : CellFormat.PLAIN;
        return switch (type) {
            case "", "n" -> {
                numbers = true;
                yield format.text(TextFile.oneLine(value), parts.from1904);
            }
            case "s" -> words(parts.words.get(Integer.parseInt(value)));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "d" -> words(isoTime(value, format));
            default -> words(value);
        };
    }

    /** A time of day may be stored after a T or after the day 0, and an elapsed one as a duration. */
    private static String isoTime(String value, CellFormat format) {
        if (value.startsWith("P")) {
            double days = Duration.parse(value).toNanos() / (1e9 * Timestamps.DAY);
            return new CellFormat(CellFormat.Kind.ELAPSED, "").text(Double.toString(days), false);
        }
        return value.replaceFirst(format.kind() == CellFormat.Kind.CLOCK ? "^(?:1899-12-3[01])?T" : "^T", "");
    }

    private String words(String given) {
        String words = TextFile.oneLine(given.substring(0, Math.min(given.length(), LONGEST_TEXT)))
                .strip();
        numbers |= Decimals.isNumber(words);
        return words.contains("\"") ? '"' + words.replace("\"", "\"\"") + '"' : words;
    }

    private static int column(String address) {
        int column = 0;
        for (int i = 0; i < Math.min(4, address.length()) && address.charAt(i) >= 'A'; i++) {
            column = 26 * column + (address.charAt(i) & 31);
        }
        return column - 1;
    }

    private static int row(String address) {
        return Integer.parseInt(address.replaceAll("^\\D+|:.*", ""));
    }
}
