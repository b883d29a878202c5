package org.vivkit.io.internal.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What the sheets of an xlsx workbook share: their names, their words and their formats (ECMA-376, part 1, section 18).
 * Tags are known by their local names, so the transitional and the strict form read alike.
 */
final class XlsxParts {
    /** A sheet, and the part that holds it. */
    record Sheet(String name, boolean visible, String part) {}

    /** Takes each opening tag of a part. */
    interface Tags {
        void open(String name, XMLStreamReader xml) throws XMLStreamException;
    }

    final List<Sheet> sheets = new ArrayList<>();
    final List<String> words = new ArrayList<>();
    final List<CellFormat> formats = new ArrayList<>();
    boolean from1904;

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    XlsxParts(ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        zip.stream().forEach(entry -> entries.put(plain(entry.getName()), entry));
        String book = links("").getOrDefault("officeDocument", "xl/workbook.xml");
        Map<String, String> links = links(book);
        read(book, (name, xml) -> {
            if (name.equals("workbookPr")) {
                from1904 = isOn(xml, "date1904");
            } else if (name.equals("sheet")) {
                sheets.add(new Sheet(
                        attribute(xml, "name"),
                        attribute(xml, "state").matches("|visible"),
                        links.getOrDefault(attribute(xml, "id"), "")));
            }
        });
        if (sheets.isEmpty()) {
            throw new IOException("no sheets");
        }
        read(links.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), (name, xml) -> {
            if (name.equals("si")) {
                words.add(richText(xml));
            }
        });
        readFormats(links.getOrDefault("styles", "xl/styles.xml"));
    }

    private void readFormats(String part) throws IOException, XMLStreamException {
        var codes = new HashMap<String, String>();
        var within = new StringBuilder();
        read(part, (name, xml) -> {
            if (name.matches("numFmts|cellStyleXfs|cellXfs|dxfs")) {
                within.replace(0, within.length(), name);
            } else if (name.equals("numFmt") && "numFmts".contentEquals(within)) {
                codes.put(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
            } else if (name.equals("xf") && "cellXfs".contentEquals(within)) {
                String id = attribute(xml, "numFmtId");
                formats.add(CellFormat.of(codes.getOrDefault(id, CellFormat.builtIn(id))));
            }
        });
    }

    /** Returns the parts to which one links, by the link's name and by the last word of its type. */
    private Map<String, String> links(String part) throws IOException, XMLStreamException {
        int name = part.lastIndexOf('/') + 1;
        var links = new HashMap<String, String>();
        read(part.substring(0, name) + "_rels/" + part.substring(name) + ".rels", (tag, xml) -> {
            String type = attribute(xml, "Type").replaceFirst(".*/", "");
            if (type.matches("officeDocument|worksheet|sharedStrings|styles")) {
                String target = URI.create("/" + part.replace(" ", "%20"))
                        .resolve(attribute(xml, "Target").replace('\\', '/').replace(" ", "%20"))
                        .getPath();
                links.put(attribute(xml, "Id"), plain(target));
                links.put(type, plain(target));
            }
        });
        return links;
    }

    private static String plain(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** Goes through a part, if the workbook has it. */
    void read(String part, Tags tags) throws IOException, XMLStreamException {
        ZipEntry entry = entries.get(plain(part));
        if (entry == null) {
            return;
        }
        if (!ZipGuard.isXml(entry)) {
            throw new IOException("not XML");
        }
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(entry)) {
            for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    tags.open(xml.getLocalName(), xml);
                }
            }
        }
    }

    /** Returns the words within the tag that has just opened, without the guides to their pronunciation. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        var text = new StringBuilder();
        boolean guide = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals("t")) {
                String run = xml.getElementText();
                text.append(guide ? "" : run);
            } else if (event == XMLStreamReader.START_ELEMENT) {
                guide |= xml.getLocalName().equals("rPh");
                depth++;
            } else if (event == XMLStreamReader.END_ELEMENT) {
                depth--;
            }
        }
        return text.indexOf("_x00") < 0 ? text.toString() : text.toString().replaceAll("_x00[01]\\p{XDigit}_", " ");
    }

    /** Returns an attribute of any namespace, or nothing. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    static boolean isOn(XMLStreamReader xml, String name) {
        String value = attribute(xml, name);
        return value.equals("1") || value.equals("true");
    }
}
