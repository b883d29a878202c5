package org.vivkit.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.vivkit.io.internal.text.Memory;

/** Holds a workbook to the limits before its XML is parsed. */
final class ZipGuard {
    private static final int MAX_PARTS = 10_000;
    private static final int MAX_DEPTH = 64;
    private static final int LONGEST_RUN = 1 << 20;

    /** The bytes of {@code r="}, which open the address of a cell, and of {@code <!DO}. */
    private static final int ADDRESS = (' ' << 24) | ('r' << 16) | ('=' << 8) | '"';

    private static final int DOCTYPE = ('<' << 24) | ('!' << 16) | ('D' << 8) | 'O';

    private final Path file;
    private int recent;
    private int depth;
    private int run;
    private int letters = -1;
    private long inRow;
    private boolean wide;

    private ZipGuard(Path file) {
        this.file = file;
    }

    static void check(Path file, ZipFile zip) throws IOException {
        double size =
                zip.stream().mapToDouble(entry -> Math.max(0, entry.getSize())).sum();
        if (zip.size() > MAX_PARTS || size > DataTable.MAX_MEGABYTES << 20) {
            throw DataTable.error(
                    file,
                    "unpacked, the workbook passes the limit of " + DataTable.MAX_MEGABYTES + " MB or " + MAX_PARTS
                            + " parts");
        }
        Memory.require(file, (long) size);
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : zip.stream().toList()) {
            try (InputStream in = zip.getInputStream(entry)) {
                new ZipGuard(file).scan(entry, in, buffer);
            }
        }
    }

    static boolean isXml(ZipEntry entry) {
        return entry.getName().matches("(?i).*\\.(xml|rels)");
    }

    private void scan(ZipEntry entry, InputStream in, byte[] buffer) throws IOException {
        boolean xml = isXml(entry);
        long left = entry.getSize();
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            left -= count;
            if (left < 0) {
                throw DataTable.error(
                        file, "the workbook is damaged: a part unpacks past the limit of its stated size");
            }
            for (int i = 0; xml && i < count; i++) {
                take(buffer[i] & 0xFF);
            }
        }
    }

    private void take(int next) {
        int last = recent & 0xFF;
        if (last == '<' && next != '?' && next != '!') {
            depth += next == '/' ? -1 : 1;
            // A sheet's rows are at the third level, and a whole one is held.
            inRow = depth <= 2 ? 0 : inRow + 1;
        } else if (last == '/' && next == '>') {
            depth--;
        }
        recent = (recent << 8) | next;
        run = next == '<' ? 0 : run + 1;
        wide = letters > 3 && next >= '0' && next <= '9';
        letters = recent == ADDRESS ? 0 : letters >= 0 && next >= 'A' ? letters + 1 : -1;
        requireLimits();
    }

    private void requireLimits() {
        if (wide) {
            throw DataTable.error(file, "a cell lies past the limit of " + DataTable.MAX_COLUMNS + " columns");
        }
        if (depth > MAX_DEPTH || run > LONGEST_RUN || inRow > LONGEST_RUN || recent == DOCTYPE) {
            throw DataTable.error(
                    file,
                    "the workbook's XML passes the limit of " + MAX_DEPTH
                            + " levels, of 1 MB in a value or of a million tags in a row, or declares entities");
        }
    }
}
