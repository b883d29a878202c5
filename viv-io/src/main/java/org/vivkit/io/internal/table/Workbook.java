package org.vivkit.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.table.XlsxParts.Sheet;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.text.TextFile;

/** Picks the sheet of an xlsx workbook that holds the table. */
final class Workbook {
    private Workbook() {}

    /** Returns the named sheet, or with no name the only visible one that holds numbers. */
    static SheetText sheet(Path file, String name) {
        try (var zip = new ZipFile(file.toFile())) {
            ZipGuard.check(file, zip);
            return pick(file, new XlsxParts(zip), name);
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // A damaged part may hold anything where a number, an index or a link belongs.
            throw DataTable.error(
                    file, "this is not an xlsx workbook, or it is damaged; save it again as .xlsx or CSV");
        }
    }

    private static SheetText pick(Path file, XlsxParts parts, String name) throws IOException, XMLStreamException {
        List<String> names = parts.sheets.stream().map(Sheet::name).toList();
        if (!name.isEmpty()) {
            return SheetText.of(
                    file,
                    parts,
                    parts.sheets.stream()
                            .filter(sheet -> sheet.name().equalsIgnoreCase(name))
                            .findFirst()
                            .orElseThrow(() -> DataTable.error(
                                    file,
                                    "there is no sheet " + TextFile.quote(name) + "; "
                                            + Spelling.advice(name, names))));
        }
        SheetText found = null;
        for (Sheet sheet : parts.sheets.stream().filter(Sheet::visible).toList()) {
            SheetText read = SheetText.of(file, parts, sheet);
            if (found != null && found.hasNumbers() && read.hasNumbers()) {
                throw DataTable.error(
                        file,
                        "several sheets hold numbers; pick one as in " + file.getFileName() + "#"
                                + TextFile.oneLine(sheet.name()) + ". The sheets are " + Spelling.list(names));
            }
            found = found == null || read.hasNumbers() ? read : found;
        }
        if (found == null) {
            throw DataTable.error(file, "every sheet is hidden; pick one of " + Spelling.list(names));
        }
        return found;
    }
}
