package org.vivkit.modal.internal;

import java.util.Arrays;

/**
 * The layout of a symmetric matrix that joins each node to the next, for a number of unknowns at a node. A row holds
 * the columns of its own node and of the next, of which those from the diagonal on are used.
 *
 * @param node the unknowns at a node
 * @param size all the unknowns
 */
record Blocks(int node, int size) {
    double[] zero() {
        return new double[2 * node * size];
    }

    /** Returns where column 0 of a row would be. */
    int row(int i) {
        return 2 * node * i - i / node * node;
    }

    /** Returns the number of unknowns that belong to the node from an index on, and to the next if there is one. */
    int reach(int first) {
        return Math.min(2 * node, size - first);
    }

    /** Adds weight × n nᵀ to an element's part, where n is the two nodes' worth of {@code shapes} from {@code at}. */
    void addOuter(double[] matrix, int element, double weight, double[] shapes, int at) {
        int width = 2 * node;
        int row = width * node * element;
        for (int i = 0; i < width; i++, row += width) {
            double factor = weight * shapes[at + i];
            int start = i < node ? row : row - node;
            for (int j = i; j < width; j++) {
                matrix[start + j] += factor * shapes[at + j];
            }
        }
    }

    void multiply(double[] matrix, double[] x, double[] product) {
        Arrays.fill(product, 0);
        for (int first = 0, row = 0; first < size; first += node) {
            int reach = reach(first);
            for (int i = 0; i < node; i++, row += 2 * node) {
                double own = x[first + i];
                double sum = matrix[row + i] * own;
                for (int j = i + 1; j < reach; j++) {
                    sum += matrix[row + j] * x[first + j];
                    product[first + j] += matrix[row + j] * own;
                }
                product[first + i] += sum;
            }
        }
    }
}
