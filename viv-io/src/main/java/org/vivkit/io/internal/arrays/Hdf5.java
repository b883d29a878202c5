package org.vivkit.io.internal.arrays;

import io.jhdf.HdfFile;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.vivkit.core.InputException;

/** An HDF5 file that is open in jhdf, and the variables that have been found in it. */
final class Hdf5 {
    final HdfFile root;
    final HdfBackingStorage file;
    final List<Variable> variables = new ArrayList<>();
    final List<String> unread = new ArrayList<>();
    private int visits;

    private Hdf5(ByteBuffer bytes) {
        root = HdfFile.fromByteBuffer(bytes);
        file = root.getHdfBackingStorage();
        long length = file.getSuperblock().getEndOfFileAddress();
        if (length > bytes.capacity()) {
            throw Refusal.damaged("it has " + bytes.capacity() + " of its " + length + " bytes");
        }
    }

    static Contents read(ByteBuffer bytes, boolean matlab) {
        return guarded(
                () -> matlab ? new MatlabTree(new Hdf5(bytes)).contents() : new GroupTree(new Hdf5(bytes)).contents());
    }

    /** The library throws whatever a damaged structure happens to cause, and follows one that loops until it cannot. */
    private static <T> T guarded(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof UnsupportedHdfException) {
                    throw Refusal.of("the file is damaged, or uses a part of HDF5 that is not read ("
                            + cause.getMessage() + "); copy what is needed to a new file, as with h5repack or nccopy");
                }
            }
            throw Refusal.of(
                    "the file is damaged, or uses a part of HDF5 that is not read: its structure cannot be followed");
        }
    }

    /** Counts an object against the limits. */
    void visit(int level) {
        if (++visits > Refusal.MAX_VARIABLES || level > Refusal.MAX_LEVELS) {
            throw Refusal.of("the file passes the limit of " + Refusal.MAX_VARIABLES + " arrays and groups, in "
                    + Refusal.MAX_LEVELS + " levels");
        }
    }

    /** Returns the axes of a dataset, without names. */
    static List<Axis> axes(DatasetBase dataset) {
        long[] sizes = dataset.getDimensionsAsLong();
        if (sizes.length > Refusal.MAX_RANK) {
            throw Refusal.damaged("an array has " + sizes.length + " dimensions");
        }
        for (int axis = 0; axis < sizes.length; axis++) {
            if (Long.compareUnsigned(sizes[axis], dataset.getMaxSize()[axis]) > 0) {
                throw Refusal.damaged("an array is larger than it may grow");
            }
        }
        return Arrays.stream(sizes).mapToObj(size -> Axis.of("", size)).toList();
    }

    Variable variable(String path, DatasetBase dataset, Element element, List<Axis> axes, Attributes attributes) {
        var storage = new Storage(file, dataset, path.replace('/', '.'));
        return new Variable(
                path,
                axes,
                attributes,
                element.encoding,
                indices -> guarded(() -> storage.read(indices, element)),
                element.words);
    }

    Attributes attributes(Node node) {
        return HdfAttributes.of(file, node.getAddress());
    }
}
