package org.vivkit.io.internal.arrays;

import io.jhdf.Constants;
import io.jhdf.Utils;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.indexing.ChunkImpl;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads the fixed and the extensible array, in which HDF5 1.10 and later list a dataset's chunks. jhdf loses its place
 * in them wherever a chunk was never written, and so in most datasets that have room to grow.
 *
 * <p>Every block starts with a signature, a version and a kind, and ends in a checksum. A long block is cut into pages,
 * with a bit for each that says whether it was ever written.
 */
final class ChunkArray {
    private static final int PREFIX = 6;

    private final HdfBackingStorage file;
    private final long[] most;
    private final int[] shape;
    private final int chunkBytes;
    private final int addressBytes;
    private final List<Chunk> chunks = new ArrayList<>();

    /** The axes from the fastest to the slowest, which is the unlimited one wherever it stands in the dataset. */
    private final int[] order;

    private int entryBytes;
    private int page;

    /** Takes the sizes that the dataset may grow to, of which an unlimited one is negative, and those of a chunk. */
    ChunkArray(HdfBackingStorage file, long[] most, int[] shape, int chunkBytes) {
        this.file = file;
        this.most = most;
        this.shape = shape;
        this.chunkBytes = chunkBytes;
        addressBytes = file.getSizeOfOffsets();
        order = IntStream.concat(
                        IntStream.iterate(most.length - 1, axis -> axis >= 0, axis -> axis - 1)
                                .filter(axis -> most[axis] >= 0),
                        IntStream.range(0, most.length).filter(axis -> most[axis] < 0))
                .toArray();
    }

    List<Chunk> fixed(long address) {
        ByteBuffer header = block(address, PREFIX, 2L + file.getSizeOfLengths() + addressBytes);
        entryBytes = header.get();
        page = 1 << header.get();
        long count = Utils.readBytesAsUnsignedLong(header, file.getSizeOfLengths());
        long data = address(header);
        int start = PREFIX + addressBytes;
        if (data == Constants.UNDEFINED_ADDRESS) {
            return chunks;
        }
        if (count <= page) {
            entries(block(data, start, count * entryBytes), 0, count);
        } else {
            long bitmap = ((count + page - 1) / page + 7) / 8;
            pages(
                    data + start + bitmap + Integer.BYTES,
                    0,
                    count,
                    block(data, start, bitmap).slice(),
                    0);
        }
        return chunks;
    }

    /**
     * The index block holds the first few entries. Then come runs of data blocks, which double by turns in size and in
     * number. The index block points at those of the first runs, and at a secondary block for each later run.
     */
    List<Chunk> extensible(long address) {
        ByteBuffer header = block(address, PREFIX, 6 + 6L * file.getSizeOfLengths() + addressBytes);
        entryBytes = header.get();
        int bits = header.get();
        int direct = Byte.toUnsignedInt(header.get());
        int smallest = Byte.toUnsignedInt(header.get());
        int pointers = Byte.toUnsignedInt(header.get());
        page = 1 << header.get();
        long indexAddress = address(header.position(header.position() + 6 * file.getSizeOfLengths()));
        if (indexAddress == Constants.UNDEFINED_ADDRESS) {
            return chunks;
        }
        int runs = 1 + bits - Integer.numberOfTrailingZeros(smallest);
        int ownRuns = 2 * Integer.numberOfTrailingZeros(pointers);
        ByteBuffer index = block(
                indexAddress,
                PREFIX + addressBytes,
                (long) direct * entryBytes + (2L * (pointers - 1) + runs - ownRuns) * addressBytes);
        entries(index, 0, direct);
        int start = PREFIX + addressBytes + (bits + 7) / 8;
        long first = direct;
        for (int run = 0; run < runs; run++) {
            long blocks = 1L << (run / 2);
            long size = (long) smallest << ((run + 1) / 2);
            if (run < ownRuns) {
                dataBlocks(index, start, first, blocks, size, ByteBuffer.allocate(0));
            } else {
                long secondary = address(index);
                int bitmap = size > page ? Math.toIntExact(blocks * ((size / page + 7) / 8)) : 0;
                if (secondary != Constants.UNDEFINED_ADDRESS) {
                    ByteBuffer block = block(secondary, start, bitmap + blocks * addressBytes);
                    ByteBuffer written = block.slice();
                    dataBlocks(block.position(start + bitmap), start, first, blocks, size, written);
                }
            }
            first += blocks * size;
        }
        return chunks;
    }

    private void dataBlocks(ByteBuffer addresses, int start, long first, long blocks, long size, ByteBuffer written) {
        for (long i = 0; i < blocks; i++) {
            long data = address(addresses);
            if (data != Constants.UNDEFINED_ADDRESS && size <= page) {
                entries(block(data, start, size * entryBytes), first + i * size, size);
            } else if (data != Constants.UNDEFINED_ADDRESS) {
                pages(data + start + Integer.BYTES, first + i * size, size, written, i * (size / page));
            }
        }
    }

    private void pages(long address, long first, long count, ByteBuffer written, long firstBit) {
        for (long i = 0; i * page < count; i++) {
            int bit = Math.toIntExact(firstBit + i);
            if ((written.get(bit / 8) & (0x80 >> (bit % 8))) != 0) {
                long size = Math.min(page, count - i * page);
                entries(
                        block(address + i * ((long) page * entryBytes + Integer.BYTES), 0, size * entryBytes),
                        first + i * page,
                        size);
            }
        }
    }

    /** An entry is an address, and for a filtered chunk also its size and the filters that were skipped. */
    private void entries(ByteBuffer from, long first, long count) {
        for (long i = 0; i < count; i++) {
            long address = address(from);
            boolean filtered = entryBytes > addressBytes;
            long size = filtered
                    ? Utils.readBytesAsUnsignedLong(from, entryBytes - addressBytes - Integer.BYTES)
                    : chunkBytes;
            BitSet skipped = BitSet.valueOf(new long[] {filtered ? from.getInt() : 0});
            if (address != Constants.UNDEFINED_ADDRESS) {
                chunks.add(new ChunkImpl(address, Math.toIntExact(size), origin(first + i), skipped));
            }
        }
    }

    private long[] origin(long index) {
        long[] origin = new long[order.length];
        long rest = index;
        for (int axis : order) {
            long across = most[axis] < 0 ? Long.MAX_VALUE : (most[axis] + shape[axis] - 1) / shape[axis];
            origin[axis] = rest % across * shape[axis];
            rest /= across;
        }
        return origin;
    }

    private long address(ByteBuffer from) {
        return addressBytes == Long.BYTES ? from.getLong() : from.getInt();
    }

    /** Returns a block whose checksum holds, placed after its start. */
    private ByteBuffer block(long address, int start, long length) {
        ByteBuffer block = file.map(address, start + length + Integer.BYTES);
        ChecksumUtils.validateChecksum(block);
        return block.position(start);
    }
}
