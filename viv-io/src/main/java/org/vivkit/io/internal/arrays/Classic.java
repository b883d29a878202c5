package org.vivkit.io.internal.arrays;

import static org.vivkit.io.internal.arrays.Encoding.BYTE;
import static org.vivkit.io.internal.arrays.Encoding.DOUBLE;
import static org.vivkit.io.internal.arrays.Encoding.FLOAT;
import static org.vivkit.io.internal.arrays.Encoding.INT;
import static org.vivkit.io.internal.arrays.Encoding.LETTER;
import static org.vivkit.io.internal.arrays.Encoding.LONG;
import static org.vivkit.io.internal.arrays.Encoding.SHORT;
import static org.vivkit.io.internal.arrays.Encoding.UNSIGNED_BYTE;
import static org.vivkit.io.internal.arrays.Encoding.UNSIGNED_INT;
import static org.vivkit.io.internal.arrays.Encoding.UNSIGNED_LONG;
import static org.vivkit.io.internal.arrays.Encoding.UNSIGNED_SHORT;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.vivkit.io.internal.arrays.Attributes.Value;

/**
 * Reads NetCDF's classic formats: CDF-1, CDF-2 with its 64-bit offsets, and CDF-5 with 64-bit sizes too. A header lists
 * the dimensions, the attributes and the variables. The variables of fixed size follow it, and then the records, each
 * with one step of every variable that runs along the unlimited dimension. All is big-endian and padded to four bytes.
 */
final class Classic {
    private static final List<Encoding> TYPES = List.of(
            BYTE, LETTER, SHORT, INT, FLOAT, DOUBLE, UNSIGNED_BYTE, UNSIGNED_SHORT, UNSIGNED_INT, LONG, UNSIGNED_LONG);
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;
    private static final int MAX_ATTRIBUTE = 1 << 20;

    /** A variable as the header has it, where the unlimited dimension has the size 0. */
    private record Entry(String name, List<Axis> axes, Attributes attributes, Encoding encoding, long begin) {
        boolean inRecords() {
            return !axes.isEmpty() && axes.get(0).size() == 0;
        }

        /** Returns the size of the variable, or of its part of a record. */
        double bytes() {
            return axes.stream().mapToDouble(axis -> Math.max(1, axis.size())).reduce(encoding.bytes, (a, b) -> a * b);
        }
    }

    private final ByteBuffer bytes;
    private final int version;

    private Classic(ByteBuffer bytes) {
        this.bytes = bytes;
        version = bytes.getInt() & 0xFF;
    }

    static Contents read(ByteBuffer bytes) {
        try {
            return new Classic(bytes).contents();
        } catch (BufferUnderflowException e) {
            throw Refusal.damaged("it ends within its header");
        }
    }

    private Contents contents() {
        long declared = size();
        var axes = new ArrayList<Axis>();
        for (int i = list(DIMENSIONS); i > 0; i--) {
            axes.add(Axis.of(name(), size()));
        }
        Attributes global = attributes();
        var entries = new ArrayList<Entry>();
        for (int i = list(VARIABLES); i > 0; i--) {
            entries.add(entry(axes));
        }
        List<Entry> recorded = entries.stream().filter(Entry::inRecords).toList();
        // A lone variable's records are not padded.
        double step = recorded.size() == 1
                ? recorded.get(0).bytes()
                : recorded.stream()
                        .mapToDouble(entry -> 4 * Math.ceil(entry.bytes() / 4))
                        .sum();
        long start = recorded.stream().mapToLong(Entry::begin).min().orElse(bytes.limit());
        // A file that was streamed does not count its records.
        long records = declared != -1 ? declared : (long) Math.ceil((bytes.limit() - start) / Math.max(1, step));
        requireLayout(entries, records, step, start);
        return new Contents(
                entries.stream()
                        .map(entry -> variable(entry, records, (long) step))
                        .toList(),
                global,
                List.of(),
                Contents.Kind.NETCDF);
    }

    /** The format has no checksums, but its variables must follow each other and end within the file. */
    private void requireLayout(List<Entry> entries, long records, double step, long start) {
        double end = bytes.position();
        for (Entry entry :
                entries.stream().sorted(Comparator.comparingLong(Entry::begin)).toList()) {
            if (entry.inRecords() && records == 0) {
                continue;
            }
            if (entry.begin() < end || (entry.inRecords() && entry.begin() + entry.bytes() > start + step)) {
                throw Refusal.damaged("the values of " + entry.name() + " overlap others");
            }
            end = entry.begin() + entry.bytes();
            if (end + (entry.inRecords() ? (records - 1) * step : 0) > bytes.limit()) {
                throw Refusal.damaged("the values of " + entry.name() + " run past its " + bytes.limit() + " bytes");
            }
        }
    }

    private Variable variable(Entry entry, long records, long step) {
        List<Axis> axes = entry.axes().stream()
                .map(axis -> axis.size() == 0 ? Axis.of(axis.name(), records) : axis)
                .toList();
        long[] sizes = axes.stream().mapToLong(Axis::size).toArray();
        long[] strides = Block.strides(sizes, entry.encoding().bytes);
        if (entry.inRecords()) {
            strides[0] = step;
        }
        Variable.Source source = indices -> {
            double[] values = Block.blank(indices);
            new Block(indices, new long[sizes.length], sizes)
                    .copy(strides, at -> entry.encoding().read(bytes, (int) entry.begin() + at), values);
            return values;
        };
        return new Variable(entry.name(), axes, entry.attributes(), entry.encoding(), source, List.of());
    }

    private Entry entry(List<Axis> all) {
        String name = name();
        var axes = new ArrayList<Axis>();
        for (int i = count(Refusal.MAX_RANK); i > 0; i--) {
            long id = size();
            if (id < 0 || id >= all.size() || (all.get((int) id).size() == 0 && !axes.isEmpty())) {
                throw Refusal.damaged(name + " has a dimension that cannot be");
            }
            axes.add(all.get((int) id));
        }
        Attributes attributes = attributes();
        Encoding encoding = type();
        long padded = size();
        var entry = new Entry(name, axes, attributes, encoding, version == 1 ? bytes.getInt() : bytes.getLong());
        // Writers differ on whether this size is padded, and on that of a variable without records.
        if (padded > 0 && Math.ceil(padded / 4.0) != Math.ceil(entry.bytes() / 4)) {
            throw Refusal.damaged("the size of " + name + " is not that of its dimensions");
        }
        return entry;
    }

    private Attributes attributes() {
        var values = new LinkedHashMap<String, Value>();
        for (int i = list(ATTRIBUTES); i > 0; i--) {
            String name = name();
            Encoding encoding = type();
            byte[] stored = padded(count(encoding == LETTER ? bytes.remaining() : MAX_ATTRIBUTE) * encoding.bytes);
            if (encoding == LETTER) {
                values.put(name, Value.of(List.of(Contents.text(stored))));
            } else {
                double[] numbers = new double[stored.length / encoding.bytes];
                Arrays.setAll(numbers, n -> encoding.read(ByteBuffer.wrap(stored), n * encoding.bytes));
                values.put(name, Value.of(encoding, numbers));
            }
        }
        return new Attributes(values);
    }

    private int list(int tag) {
        int found = bytes.getInt();
        int count = count(Refusal.MAX_VARIABLES);
        if (found != tag && (found != 0 || count != 0)) {
            throw Refusal.damaged("its header is out of order");
        }
        return count;
    }

    private Encoding type() {
        int type = bytes.getInt();
        if (type < 1 || type > TYPES.size()) {
            throw Refusal.damaged("its header has the unknown type " + type);
        }
        return TYPES.get(type - 1);
    }

    private String name() {
        return Contents.text(padded(count(MAX_ATTRIBUTE))).replace('/', '_');
    }

    private byte[] padded(int length) {
        if (length > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] content = new byte[length];
        bytes.get(content).get(new byte[-length & 3]);
        return content;
    }

    private int count(int limit) {
        long count = size();
        if (count < 0 || count > limit) {
            throw Refusal.damaged("a count of " + count + " in its header passes the limit of " + limit);
        }
        return (int) count;
    }

    private long size() {
        return version == 5 ? bytes.getLong() : bytes.getInt();
    }
}
