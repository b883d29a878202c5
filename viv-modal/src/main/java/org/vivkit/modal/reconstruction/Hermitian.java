package org.vivkit.modal.reconstruction;

import java.util.Arrays;

/**
 * The Cholesky factor L of a small Hermitian matrix, in rows of re, im, re, im. A prior is learnt from thousands of
 * these, so the rows are used again and again, and nothing is copied. For one thread.
 */
final class Hermitian {
    /** The lower triangle: the matrix before {@link #factor()}, and L after it. */
    final double[][] rows;

    Hermitian(int size) {
        rows = new double[size][2 * size];
    }

    /** Adds the sum over the first few complex entries of a times the conjugate of b, times a sign, to an entry. */
    static void addProduct(double sign, double[] a, double[] b, int count, double[] into, int entry) {
        double rr = 0;
        double ii = 0;
        double ir = 0;
        double ri = 0;
        for (int i = 0; i < 2 * count; i += 2) {
            rr += a[i] * b[i];
            ii += a[i + 1] * b[i + 1];
            ir += a[i + 1] * b[i];
            ri += a[i] * b[i + 1];
        }
        into[2 * entry] += sign * (rr + ii);
        into[2 * entry + 1] += sign * (ir - ri);
    }

    /** Sets the matrix to G Gᴴ, from the rows of G. */
    void setProduct(double[][] g) {
        for (int j = 0; j < rows.length; j++) {
            Arrays.fill(rows[j], 0);
            for (int i = 0; i <= j; i++) {
                addProduct(1, g[j], g[i], g[j].length / 2, rows[j], i);
            }
        }
    }

    double diagonal(int j) {
        return rows[j][2 * j];
    }

    /**
     * Factors the matrix in place, and returns the logarithm of its determinant. A pivot lost to rounding is
     * raised.
     */
    double factor() {
        double logarithm = 0;
        for (int j = 0; j < rows.length; j++) {
            double[] row = rows[j];
            for (int i = 0; i < j; i++) {
                addProduct(-1, row, rows[i], i, row, i);
                row[2 * i] /= diagonal(i);
                row[2 * i + 1] /= diagonal(i);
            }
            double pivot = Math.max(row[2 * j] - Grid.power(row, 0, j), 1e-13 * row[2 * j] + Double.MIN_NORMAL);
            row[2 * j] = Math.sqrt(pivot);
            row[2 * j + 1] = 0;
            logarithm += Math.log(pivot);
        }
        return logarithm;
    }

    /** Returns the conjugate of L⁻¹ y, from the conjugate of y. */
    double[] whiten(double[] conjugate) {
        return whitenInPlace(conjugate.clone());
    }

    /** Does the same to the array itself, and returns it. */
    double[] whitenInPlace(double[] x) {
        for (int j = 0; j < rows.length; j++) {
            addProduct(-1, x, rows[j], j, x, j);
            x[2 * j] /= diagonal(j);
            x[2 * j + 1] /= diagonal(j);
        }
        return x;
    }

    /** Returns the squared length of L⁻¹ y, from the conjugate of y, whose leading zeros cost nothing. */
    double whitenedPower(double[] conjugate, double[] x) {
        int first = 0;
        while (first < conjugate.length && conjugate[first] == 0 && conjugate[first + 1] == 0) {
            first += 2;
        }
        double power = 0;
        for (int j = first; j < conjugate.length; j += 2) {
            double[] row = rows[j / 2];
            double re = conjugate[j];
            double im = conjugate[j + 1];
            for (int i = first; i < j; i += 2) {
                re -= x[i] * row[i] + x[i + 1] * row[i + 1];
                im -= x[i + 1] * row[i] - x[i] * row[i + 1];
            }
            double scale = 1 / row[j];
            x[j] = re * scale;
            x[j + 1] = im * scale;
            power += x[j] * x[j] + x[j + 1] * x[j + 1];
        }
        return power;
    }

    /** Returns the conjugate of each column of L⁻¹. */
    double[][] inverseColumns() {
        double[][] columns = new double[rows.length][2 * rows.length];
        for (int j = 0; j < rows.length; j++) {
            columns[j][2 * j] = 1;
            columns[j] = whiten(columns[j]);
        }
        return columns;
    }
}
