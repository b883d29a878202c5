package org.vivkit.modal.internal;

import java.util.Arrays;

/**
 * The layout of a symmetric matrix that joins each node to the next. The unknowns come in pairs, a displacement along
 * one axis and its derivative, so the matrix is kept in tiles of 2 × 2, as 11 12 21 22. A row of tiles holds the
 * columns of its own node and of the next, of which those from the diagonal on are used.
 *
 * @param axes the pairs at a node
 * @param size all the unknowns
 */
record Blocks(int axes, int size) {
    double[] zero() {
        return new double[4 * axes * size];
    }

    double[] vector() {
        return new double[size];
    }

    /** Returns the unknowns at a node. */
    int node() {
        return 2 * axes;
    }

    /** Returns the numbers in a row of tiles. */
    int row() {
        return 8 * axes;
    }

    /** Returns where the tile of two pairs is, by their first unknowns. */
    int tile(int i, int j) {
        return i / 2 * row() + 2 * (j - i / node() * node());
    }

    /** Returns the number of unknowns that belong to the node from an index on, and to the next if there is one. */
    int reach(int first) {
        return Math.min(2 * node(), size - first);
    }

    /** Adds weight × n nᵀ to an element's part, where n is the two nodes' worth of {@code shapes} from {@code at}. */
    void addOuter(double[] matrix, int element, double weight, double[] shapes, int at) {
        int node = node();
        for (int i = 0, row = row() * axes * element; i < 2 * node; i += 2, row += row()) {
            double first = weight * shapes[at + i];
            double second = weight * shapes[at + i + 1];
            for (int j = i, t = row + 2 * (i < node ? i : i - node); j < 2 * node; j += 2, t += 4) {
                matrix[t] += first * shapes[at + j];
                matrix[t + 1] += first * shapes[at + j + 1];
                matrix[t + 2] += second * shapes[at + j];
                matrix[t + 3] += second * shapes[at + j + 1];
            }
        }
    }

    void multiply(double[] m, double[] x, double[] product) {
        Arrays.fill(product, 0);
        int node = node();
        for (int first = 0, row = 0; first < size; first += node) {
            int end = first + reach(first);
            for (int i = first; i < first + node; i += 2, row += row()) {
                int t = row + 2 * (i - first);
                double u = x[i];
                double v = x[i + 1];
                double force = m[t] * u + m[t + 1] * v;
                double moment = m[t + 1] * u + m[t + 3] * v;
                for (int j = i + 2; j < end; j += 2) {
                    t += 4;
                    force += m[t] * x[j] + m[t + 1] * x[j + 1];
                    moment += m[t + 2] * x[j] + m[t + 3] * x[j + 1];
                    product[j] += m[t] * u + m[t + 2] * v;
                    product[j + 1] += m[t + 1] * u + m[t + 3] * v;
                }
                product[i] += force;
                product[i + 1] += moment;
            }
        }
    }
}
