package org.vivkit.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes xlsx workbooks from their XML, by ECMA-376. Style 1 is a date and a time unless it is given. */
final class Books {
    private static final String OPEN = "http://schemas.openxmlformats.org/";
    private static final String KIND = OPEN + "officeDocument/2006/relationships";

    private Books() {}

    /** Returns a sheet's rows from cells parted by commas: =7 is a formula, @7 has style 1, and ! an ISO date. */
    static String sheet(String text) {
        var xml = new StringBuilder();
        int number = 0;
        for (String line : text.split("\\|", -1)) {
            xml.append("<row r=\"").append(++number).append("\">");
            char column = 'A';
            for (String cell : line.split(",", -1)) {
                String start = "<c r=\"" + column++ + number + "\"";
                if (!cell.isEmpty()) {
                    xml.append(start)
                            .append(
                                    switch (cell.charAt(0)) {
                                        case '=' -> "><f>1+1</f><v>" + cell.substring(1) + "</v>";
                                        case '@' -> " s=\"1\"><v>" + cell.substring(1) + "</v>";
                                        case '!' -> " t=\"d\"><v>" + cell.substring(1) + "</v>";
                                        case '#' -> " t=\"e\"><v>" + cell + "</v>";
                                        default ->
                                            cell.matches("[-\\d.]+")
                                                    ? "><v>" + cell + "</v>"
                                                    : " t=\"inlineStr\"><is><t>" + cell + "</t></is>";
                                    })
                            .append("</c>");
                }
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    /** Returns a workbook whose sheets are called S1, S2 and so on. */
    static byte[] of(String... sheets) throws IOException {
        return of(KIND, "m/d/yy h:mm", "", sheets);
    }

    /** Returns a workbook of one sheet, in which style 1 has a format and other tags follow the rows. */
    static byte[] styled(String format, String rows, String after) throws IOException {
        return of(KIND, format, after, new String[] {rows});
    }

    /** Returns a workbook in Strict Open XML, whose links have other names. */
    static byte[] strict(String rows) throws IOException {
        return of("http://purl.oclc.org/ooxml/officeDocument/relationships", "General", "", new String[] {rows});
    }

    private static byte[] of(String kind, String format, String after, String[] sheets) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var list = new StringBuilder();
        var links = new StringBuilder();
        try (var zip = new ZipOutputStream(bytes)) {
            for (int i = 1; i <= sheets.length; i++) {
                list.append("<sheet name=\"S" + i + "\" sheetId=\"" + i + "\" r:id=\"r" + i + "\"/>");
                links.append("<Relationship Id=\"r" + i + "\" Type=\"" + kind + "/worksheet\" Target=\"worksheets/sheet"
                        + i + ".xml\"/>");
                part(
                        zip,
                        "xl/worksheets/sheet" + i + ".xml",
                        "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData>" + after + "</worksheet>");
            }
            String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
            part(
                    zip,
                    "[Content_Types].xml",
                    "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + type + "sheet.main+xml\"/>"
                            + "<Override PartName=\"/xl/styles.xml\" ContentType=\"" + type + "styles+xml\"/></Types>");
            part(zip, "xl/workbook.xml", "<workbook xmlns:r=\"" + kind + "\"><sheets>" + list + "</sheets></workbook>");
            part(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
            part(
                    zip,
                    "xl/styles.xml",
                    "<styleSheet><numFmts><numFmt numFmtId=\"164\" formatCode=\"" + format.replace("\"", "&quot;")
                            + "\"/></numFmts>"
                            + "<cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"164\"/></cellXfs></styleSheet>");
        }
        return bytes.toByteArray();
    }

    private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
