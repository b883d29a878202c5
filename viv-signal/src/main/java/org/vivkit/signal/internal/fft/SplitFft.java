package org.vivkit.signal.internal.fft;

import org.vivkit.core.internal.Check;

/** Cooley and Tukey's split of a length into two factors, working on a few columns at a time to stay in the cache. */
final class SplitFft implements ComplexFft {
    private static final int BLOCK = 16;

    private final int rows;
    private final int columns;
    private final ComplexFft first;
    private final ComplexFft second;
    private final Roots roots;

    SplitFft(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        first = ComplexFft.of(rows);
        second = ComplexFft.of(columns);
        roots = new Roots(rows * columns);
    }

    @Override
    public void forward(double[] in, double[] out) {
        double[][] block = new double[Math.min(BLOCK, rows)][2 * columns];
        double[] spare = new double[2 * columns];
        for (int column = 0; column < columns; column += block.length) {
            int width = Math.min(block.length, columns - column);
            gather(in, rows, columns, column, width, block);
            for (int b = 0; b < width; b++) {
                first.forward(block[b], spare);
                twiddle(spare, column + b, out);
            }
        }
        for (int row = 0; row < rows; row += block.length) {
            Check.notInterrupted();
            int width = Math.min(block.length, rows - row);
            gather(out, columns, rows, row, width, block);
            for (int b = 0; b < width; b++) {
                double[] input = block[b];
                second.forward(input, spare);
                block[b] = spare;
                spare = input;
            }
            scatter(block, row, width, out);
        }
    }

    private static void gather(double[] matrix, int height, int stride, int column, int width, double[][] block) {
        for (int i = 0; i < height; i++) {
            int at = 2 * (i * stride + column);
            for (int b = 0; b < width; b++) {
                block[b][2 * i] = matrix[at + 2 * b];
                block[b][2 * i + 1] = matrix[at + 2 * b + 1];
            }
        }
    }

    private void scatter(double[][] block, int row, int width, double[] out) {
        for (int i = 0; i < columns; i++) {
            int at = 2 * (i * rows + row);
            for (int b = 0; b < width; b++) {
                out[at + 2 * b] = block[b][2 * i];
                out[at + 2 * b + 1] = block[b][2 * i + 1];
            }
        }
    }

    private void twiddle(double[] values, int column, double[] out) {
        int at = 2 * column * rows;
        for (int k = 0; k < rows; k++) {
            double re = roots.re(k * column);
            double im = roots.im(k * column);
            out[at + 2 * k] = values[2 * k] * re - values[2 * k + 1] * im;
            out[at + 2 * k + 1] = values[2 * k] * im + values[2 * k + 1] * re;
        }
    }
}
