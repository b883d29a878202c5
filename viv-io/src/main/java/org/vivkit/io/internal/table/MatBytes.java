package org.vivkit.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.zip.InflaterInputStream;
import org.vivkit.io.internal.text.Memory;

/**
 * Unpacks a MAT file of version 5 and holds it to the limits, for its library allots whatever memory the file asks
 * for. The layout is that of MathWorks' "MAT-File Format": a header, then elements that each start with a type and a
 * size.
 */
final class MatBytes {
    private static final int HEADER = 128;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int MAX_DEPTH = 20;
    private static final int MAX_ARRAYS = 100_000;
    private static final int OPAQUE = 17;
    private static final int SPARSE = 5;

    private final Path file;
    private final byte[] bytes;
    private final ByteOrder order;
    private int arrays;

    /** Whether the file has a table, a datetime or another object, which only MATLAB can read. */
    boolean hasObjects;

    MatBytes(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
        order = bytes[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    static boolean isMat(byte[] bytes) {
        return bytes.length >= HEADER
                && new String(bytes, HEADER - 2, 2, StandardCharsets.ISO_8859_1).matches("IM|MI")
                && (bytes[HEADER - 4] == 0 || bytes[HEADER - 3] == 0);
    }

    /** Returns the file with nothing compressed, and without objects. */
    ByteBuffer unpacked() throws IOException {
        ByteBuffer all = ByteBuffer.wrap(bytes).order(order);
        if (all.getShort(HEADER - 4) != 0x100) {
            throw DataTable.error(file, "this is a MAT file of version 7.3; save it again with save(..., '-v7')");
        }
        var starts = new ArrayList<Integer>();
        long total = HEADER;
        for (long at = HEADER; at + 8 <= bytes.length; at += 8 + Integer.toUnsignedLong(all.getInt((int) at + 4))) {
            starts.add((int) at);
            count(1);
            try (InputStream in = open(all, (int) at)) {
                total += 16
                        + Integer.toUnsignedLong(
                                ByteBuffer.wrap(in.readNBytes(8)).order(order).getInt(4));
            }
            if (total > DataTable.MAX_MEGABYTES << 20) {
                throw DataTable.error(
                        file, "unpacked, the file passes the limit of " + DataTable.MAX_MEGABYTES + " MB");
            }
        }
        Memory.require(file, bytes.length + 2 * total);
        byte[] store = new byte[(int) total];
        ByteBuffer plain =
                ByteBuffer.wrap(store).order(order).put(bytes, 0, HEADER).putLong(HEADER - 12, 0);
        for (int start : starts) {
            append(all, start, store, plain);
        }
        return ByteBuffer.wrap(store, 0, plain.position()).slice();
    }

    private void append(ByteBuffer all, int start, byte[] into, ByteBuffer plain) throws IOException {
        int at = plain.position();
        try (InputStream in = open(all, start)) {
            in.readNBytes(into, at, 8);
            int size = plain.getInt(at + 4);
            // Reading past the end makes the inflater test its checksum.
            if (plain.getInt(at) != MATRIX
                    || in.readNBytes(into, at + 8, size) != size
                    || (in.read() >= 0 && all.getInt(start) == COMPRESSED)) {
                throw new IOException("an array is cut short");
            }
            boolean plainData = check(plain.slice(at + 8, size).order(order), 1);
            // What follows an object is MATLAB's own store, which has no name.
            boolean store = start == all.getLong(HEADER - 12);
            hasObjects |= !plainData;
            plain.position(plainData && !store ? at + 8 + padded(size) : at);
        }
    }

    private InputStream open(ByteBuffer all, int at) {
        return all.getInt(at) == COMPRESSED
                ? new InflaterInputStream(new ByteArrayInputStream(bytes, at + 8, all.getInt(at + 4)))
                : new ByteArrayInputStream(bytes, at, bytes.length - at);
    }

    /** Checks that an array has the bytes that its sizes claim, and returns whether it is free of objects. */
    private boolean check(ByteBuffer array, int depth) {
        count(depth);
        if (!array.hasRemaining()) {
            return true;
        }
        int kind = element(array).getInt() & 0xFF;
        if (kind >= OPAQUE - 1) {
            return false;
        }
        double cells = 1;
        for (ByteBuffer sizes = element(array); sizes.hasRemaining(); ) {
            cells *= (double) Integer.toUnsignedLong(sizes.getInt());
        }
        if (kind != SPARSE && !(cells <= array.remaining())) {
            throw new BufferUnderflowException();
        }
        boolean plain = kind != SPARSE;
        while (array.hasRemaining()) {
            boolean nested = array.getInt(array.position()) == MATRIX;
            ByteBuffer part = element(array);
            plain &= !nested || check(part, depth + 1);
        }
        return plain;
    }

    /** Returns the data of the next element. One of up to four bytes shares a word with its size. */
    private ByteBuffer element(ByteBuffer from) {
        int tag = from.getInt();
        boolean small = tag >>> 16 != 0;
        int size = small ? tag >>> 16 : from.getInt();
        if (tag == COMPRESSED || (small && size > 4)) {
            throw new BufferUnderflowException();
        }
        ByteBuffer data = from.slice(from.position(), size).order(order);
        from.position(Math.min(from.limit(), from.position() + (small ? 4 : padded(size))));
        return data;
    }

    private static int padded(int size) {
        return (size + 7) & -8;
    }

    private void count(int depth) {
        if (++arrays > MAX_ARRAYS || depth > MAX_DEPTH) {
            throw DataTable.error(
                    file, "the file passes the limit of " + MAX_ARRAYS + " arrays or " + MAX_DEPTH + " levels");
        }
    }
}
