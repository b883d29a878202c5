package org.vivkit.io.internal.arrays;

import io.jhdf.Constants;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ImplicitChunkIndex;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * Reads part of an HDF5 dataset. Its chunks are put together here, for jhdf would give zeros for those that were never
 * written.
 */
final class Storage {
    private static final int MAX_CHUNK_MEGABYTES = 256;

    private final HdfBackingStorage file;
    private final DatasetBase dataset;
    private final String name;
    private final long[] sizes;
    private final int bytes;

    Storage(HdfBackingStorage file, DatasetBase dataset, String name) {
        this.file = file;
        this.dataset = dataset;
        this.name = name;
        sizes = dataset.getDimensionsAsLong();
        bytes = dataset.getDataType().getSize();
    }

    double[] read(int[][] indices, Element element) {
        double[] values = Block.blank(indices);
        DataLayoutMessage layout = dataset.getHeader().getMessageOfType(DataLayoutMessage.class);
        if (dataset instanceof ChunkedDatasetBase chunked) {
            readChunks(indices, element, chunked.getChunkDimensions(), layout, values);
        } else if (!dataset.isEmpty()) {
            // The oldest files do not state the size.
            if (layout instanceof ContiguousDataLayoutMessage whole
                    && whole.getSize() >= 0
                    && whole.getSize() != dataset.getSizeInBytes()) {
                throw Refusal.damaged("the size of " + name + " is not that of its dimensions");
            }
            ByteBuffer stored = dataset.getDataBuffer().slice().order(element.order());
            new Block(indices, new long[sizes.length], sizes)
                    .copy(Block.strides(sizes, bytes), at -> element.read(stored, at), values);
        }
        return values;
    }

    private void readChunks(int[][] indices, Element element, int[] shape, DataLayoutMessage layout, double[] values) {
        double size = Arrays.stream(shape).asDoubleStream().reduce(bytes, (a, b) -> a * b);
        if (size > MAX_CHUNK_MEGABYTES << 20) {
            throw Refusal.of("a chunk of " + name + " passes the limit of " + MAX_CHUNK_MEGABYTES + " MB");
        }
        Refusal.requireRoom(size / Double.BYTES, "a chunk of " + name);
        long[] strides = Block.strides(Arrays.stream(shape).asLongStream().toArray(), bytes);
        List<FilterInfo> filters = dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(message -> message.getFilters().stream())
                .toList();
        for (Chunk chunk : chunks(layout, shape, (int) size)) {
            long[] origin = chunk.getChunkOffset();
            long[] end = new long[sizes.length];
            for (int axis = 0; axis < end.length; axis++) {
                if (origin[axis] < 0 || origin[axis] % shape[axis] != 0) {
                    throw Refusal.damaged("a chunk of " + name + " is out of place");
                }
                end[axis] = Math.min(sizes[axis], origin[axis] + shape[axis]);
            }
            var block = new Block(indices, origin, end);
            if (chunk.getAddress() != Constants.UNDEFINED_ADDRESS && block.isWanted()) {
                ByteBuffer packed = file.map(chunk.getAddress(), chunk.getSize());
                byte[] stored = new byte[packed.remaining()];
                packed.get(stored);
                ByteBuffer plain = ByteBuffer.wrap(
                                Filters.decode(name, stored, filters, chunk.getFilterMask(), (int) size))
                        .order(element.order());
                block.copy(strides, at -> element.read(plain, at), values);
            }
        }
    }

    private Collection<Chunk> chunks(DataLayoutMessage layout, int[] shape, int size) {
        if (layout instanceof ChunkedDataLayoutMessage old) {
            return old.getBTreeAddress() == Constants.UNDEFINED_ADDRESS
                    ? List.of()
                    : BTreeV1.createDataBTree(file, old.getBTreeAddress(), sizes.length)
                            .getChunks();
        }
        var index = (ChunkedDataLayoutMessageV4) layout;
        long address = index.getAddress();
        if (address == Constants.UNDEFINED_ADDRESS) {
            return List.of();
        }
        // An array of chunks is laid out for the size that the dataset may grow to.
        var grown = new DatasetInfo(size, dataset.getMaxSize(), shape);
        var array = new ChunkArray(file, dataset.getMaxSize(), shape, size);
        return switch (index.getIndexingType()) {
            case ChunkedDataLayoutMessageV4.SINGLE_CHUNK_INDEX -> new SingleChunkIndex(index, grown).getAllChunks();
            case ChunkedDataLayoutMessageV4.IMPLICIT_INDEX -> implicit(address, grown);
            case ChunkedDataLayoutMessageV4.FIXED_ARRAY_INDEX -> array.fixed(address);
            case ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX -> array.extensible(address);
            default -> new BTreeIndex(file, address, new DatasetInfo(size, sizes, shape)).getAllChunks();
        };
    }

    private Collection<Chunk> implicit(long address, DatasetInfo info) {
        Collection<Chunk> chunks = new ImplicitChunkIndex(address, info).getAllChunks();
        if ((long) chunks.size() * info.getChunkSizeInBytes() > file.size()) {
            throw Refusal.damaged("the chunks of " + name + " run past its end");
        }
        return chunks;
    }
}
