package org.vivkit.modal.internal;

/**
 * A symmetric beam matrix kept element by element, in a flat array with ten numbers for each. An element's unknowns
 * are displacement and slope at its lower node, then at its upper; a vector has those two for each node.
 */
final class ElementMatrices {
    /** The numbers kept for an element, in the order 11 12 22, 13 14 23 24, 33 34 44. */
    static final int SIZE = 10;

    private ElementMatrices() {}

    /** Adds weight × n nᵀ to an element's matrix, where n is the four numbers of {@code shapes} from {@code at}. */
    static void addOuter(double[] matrix, int element, double weight, double[] shapes, int at) {
        int k = SIZE * element;
        double n1 = shapes[at];
        double n2 = shapes[at + 1];
        double n3 = shapes[at + 2];
        double n4 = shapes[at + 3];
        matrix[k] += weight * n1 * n1;
        matrix[k + 1] += weight * n1 * n2;
        matrix[k + 2] += weight * n2 * n2;
        matrix[k + 3] += weight * n1 * n3;
        matrix[k + 4] += weight * n1 * n4;
        matrix[k + 5] += weight * n2 * n3;
        matrix[k + 6] += weight * n2 * n4;
        matrix[k + 7] += weight * n3 * n3;
        matrix[k + 8] += weight * n3 * n4;
        matrix[k + 9] += weight * n4 * n4;
    }

    /** Sets {@code product} to the assembled matrix times x. */
    static void multiply(double[] matrix, double[] x, double[] product) {
        double force = 0;
        double moment = 0;
        int i = 0;
        for (int k = 0; k < matrix.length; k += SIZE, i += 2) {
            double x1 = x[i];
            double x2 = x[i + 1];
            double x3 = x[i + 2];
            double x4 = x[i + 3];
            product[i] = force + matrix[k] * x1 + matrix[k + 1] * x2 + matrix[k + 3] * x3 + matrix[k + 4] * x4;
            product[i + 1] = moment + matrix[k + 1] * x1 + matrix[k + 2] * x2 + matrix[k + 5] * x3 + matrix[k + 6] * x4;
            force = matrix[k + 3] * x1 + matrix[k + 5] * x2 + matrix[k + 7] * x3 + matrix[k + 8] * x4;
            moment = matrix[k + 4] * x1 + matrix[k + 6] * x2 + matrix[k + 8] * x3 + matrix[k + 9] * x4;
        }
        product[i] = force;
        product[i + 1] = moment;
    }
}
