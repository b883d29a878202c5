package org.vivkit.core.internal.rod;

import java.util.Arrays;
import org.vivkit.core.Vector3;

/**
 * The rod's tangent stiffness, which joins each node to its neighbours and which drag and friction make unsymmetric.
 * It is factored without pivoting, so the signs of its pivots tell whether a symmetric one is stable.
 */
final class BandLu {
    private static final int NODE = Rod.NODE;

    /** A row holds the columns of the node below, its own and the one above. */
    private static final int ROW = 3 * NODE;

    private final int size;
    private final double[] entries;

    BandLu(int size) {
        this.size = size;
        entries = new double[ROW * size];
    }

    /** Returns where column 0 of a row would be. */
    private static int row(int i) {
        return ROW * i + NODE - i / NODE * NODE;
    }

    void clear() {
        Arrays.fill(entries, 0);
    }

    /** Adds a multiple of a stiffness between the vectors that start at two indices. */
    void add(int i, int j, Tensor tensor, double factor) {
        int at = row(i) + j;
        addRow(at, tensor.x(), factor);
        addRow(at + 2 * ROW, tensor.y(), factor);
        addRow(at + 4 * ROW, tensor.up(), factor);
    }

    private void addRow(int at, Vector3 row, double factor) {
        Rod.add(entries, at, row, factor);
    }

    /** Factors in place, and returns the number of pivots that are not positive. */
    int factor() {
        int negative = 0;
        for (int k = 0; k < size; k++) {
            int end = end(k);
            int pivot = row(k);
            negative += entries[pivot + k] > 0 ? 0 : 1;
            double inverse = 1 / entries[pivot + k];
            for (int i = k + 1; i < end; i++) {
                int row = row(i);
                double multiple = entries[row + k] * inverse;
                entries[row + k] = multiple;
                for (int j = k + 1; multiple != 0 && j < end; j++) {
                    entries[row + j] -= multiple * entries[pivot + j];
                }
            }
        }
        return negative;
    }

    /** Replaces a load by the solution. */
    void solve(double[] x) {
        for (int i = 0; i < size; i++) {
            x[i] -= product(i, Math.max(0, (i / NODE - 1) * NODE), i, x);
        }
        for (int i = size - 1; i >= 0; i--) {
            x[i] = (x[i] - product(i, i + 1, end(i), x)) / entries[row(i) + i];
        }
    }

    private double product(int i, int from, int to, double[] x) {
        int row = row(i);
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += entries[row + j] * x[j];
        }
        return sum;
    }

    private int end(int i) {
        return Math.min(size, (i / NODE + 2) * NODE);
    }
}
