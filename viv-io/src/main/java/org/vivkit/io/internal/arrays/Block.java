package org.vivkit.io.internal.arrays;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Copies the wanted values out of a box of an array that lies in bytes: the whole array, or a chunk of it. */
final class Block {
    private final int[][] indices;
    private final long[] origin;
    private final int[] from;
    private final int[] to;

    /** Takes the wanted indices, and the box as the first index and the one after the last along each axis. */
    Block(int[][] indices, long[] origin, long[] end) {
        this.indices = indices;
        this.origin = origin;
        from = new int[indices.length];
        to = new int[indices.length];
        Arrays.setAll(from, axis -> place(indices[axis], origin[axis]));
        Arrays.setAll(to, axis -> place(indices[axis], end[axis]));
    }

    /** Returns room for the wanted values, all missing. */
    static double[] blank(int[][] indices) {
        double[] values =
                new double[Arrays.stream(indices).mapToInt(some -> some.length).reduce(1, Math::multiplyExact)];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** Returns the bytes from one index to the next along each axis, where the last runs fastest. */
    static long[] strides(long[] sizes, int bytes) {
        long[] strides = new long[sizes.length];
        long stride = bytes;
        for (int axis = sizes.length - 1; axis >= 0; axis--) {
            strides[axis] = stride;
            stride *= sizes[axis];
        }
        return strides;
    }

    boolean isWanted() {
        for (int axis = 0; axis < from.length; axis++) {
            if (from[axis] >= to[axis]) {
                return false;
            }
        }
        return true;
    }

    /** Takes what reads the value that starts so many bytes into the box. */
    void copy(long[] strides, IntToDoubleFunction read, double[] values) {
        if (isWanted()) {
            copy(0, 0, 0, strides, read, values);
        }
    }

    private void copy(int axis, long at, int place, long[] strides, IntToDoubleFunction read, double[] values) {
        if (axis == indices.length) {
            values[place] = read.applyAsDouble(Math.toIntExact(at));
            return;
        }
        for (int i = from[axis]; i < to[axis]; i++) {
            long next = at + (indices[axis][i] - origin[axis]) * strides[axis];
            copy(axis + 1, next, place * indices[axis].length + i, strides, read, values);
        }
    }

    private static int place(int[] rising, long index) {
        int found = Arrays.binarySearch(rising, (int) Math.min(index, Integer.MAX_VALUE));
        return found < 0 ? -found - 1 : found;
    }
}
