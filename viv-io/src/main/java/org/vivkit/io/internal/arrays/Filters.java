package org.vivkit.io.internal.arrays;

import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Unpacks a chunk of an HDF5 dataset. jhdf's own pipeline checks no checksum, inflates without limit, and runs the
 * filters that the writer skipped for a chunk.
 */
final class Filters {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER = 3;
    private static final int LZF = 32_000;
    private static final Map<Integer, String> OTHERS = Map.of(
            4,
            "szip",
            5,
            "nbit",
            6,
            "scaleoffset",
            305,
            "lzo",
            307,
            "bzip2",
            32_001,
            "blosc",
            32_004,
            "lz4",
            32_015,
            "zstd");

    private Filters() {}

    /** Returns the chunk of a variable, which must have so many bytes. */
    static byte[] decode(String variable, byte[] stored, List<FilterInfo> filters, BitSet skipped, int size) {
        byte[] bytes = stored;
        for (int i = filters.size() - 1; i >= 0; i--) {
            if (!skipped.get(i)) {
                bytes = decode(variable, bytes, filters.get(i), size);
            }
        }
        require(bytes.length == size, variable);
        return bytes;
    }

    private static byte[] decode(String variable, byte[] bytes, FilterInfo filter, int size) {
        int[] settings = filter.getData();
        return switch (filter.getId()) {
            case DEFLATE -> inflated(variable, bytes, size + Integer.BYTES);
            case FLETCHER -> checked(variable, bytes);
            case SHUFFLE -> {
                require(settings[0] > 0 && settings[0] <= size, variable);
                yield new ByteShuffleFilter().decode(bytes, settings);
            }
            case LZF -> {
                require(settings[2] == size, variable);
                yield new LzfFilter().decode(bytes, settings);
            }
            default ->
                throw Refusal.of(variable + " is packed with the filter "
                        + OTHERS.getOrDefault(filter.getId(), Integer.toString(filter.getId()))
                        + ", which is not read; pack it again, as with nccopy -d 1 or h5repack -f GZIP=1");
        };
    }

    private static byte[] inflated(String variable, byte[] bytes, int most) {
        var inflater = new Inflater();
        try {
            inflater.setInput(bytes);
            byte[] out = new byte[most + 1];
            int length = inflater.inflate(out);
            require(inflater.finished(), variable);
            return Arrays.copyOf(out, length);
        } catch (DataFormatException e) {
            throw Refusal.damaged("a chunk of " + variable + " cannot be unpacked");
        } finally {
            inflater.end();
        }
    }

    /** Fletcher's two sums are of big-endian words, modulo 65535. */
    private static byte[] checked(String variable, byte[] bytes) {
        int length = bytes.length - Integer.BYTES;
        int first = 0;
        int second = 0;
        for (int i = 0; i < length; i += 2) {
            first = (first + ((bytes[i] & 0xFF) << 8 | (i + 1 < length ? bytes[i + 1] & 0xFF : 0))) % 0xFFFF;
            second = (second + first) % 0xFFFF;
        }
        int stored = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
        if ((stored & 0xFFFF) % 0xFFFF != first || (stored >>> 16) % 0xFFFF != second) {
            throw Refusal.damaged("a chunk of " + variable + " fails its checksum");
        }
        return Arrays.copyOf(bytes, length);
    }

    private static void require(boolean sound, String variable) {
        if (!sound) {
            throw Refusal.damaged("a chunk of " + variable + " does not unpack to its size");
        }
    }
}
