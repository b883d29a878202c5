package org.vivkit.signal.internal.fft;

/** The n-th roots of unity, exp(-2πik/n), from two tables of about √n entries each. */
final class Roots {
    private final int shift;
    private final int mask;
    private final double[] coarse;
    private final double[] fine;

    Roots(int n) {
        shift = (33 - Integer.numberOfLeadingZeros(n)) / 2;
        mask = (1 << shift) - 1;
        fine = table(mask + 1, 1, n);
        coarse = table((n >> shift) + 1, mask + 1, n);
    }

    private static double[] table(int size, int step, int n) {
        double[] table = new double[2 * size];
        for (int i = 0; i < size; i++) {
            double angle = -2 * Math.PI * i * step / n;
            table[2 * i] = Math.cos(angle);
            table[2 * i + 1] = Math.sin(angle);
        }
        return table;
    }

    double re(int k) {
        int c = 2 * (k >> shift);
        int f = 2 * (k & mask);
        return coarse[c] * fine[f] - coarse[c + 1] * fine[f + 1];
    }

    double im(int k) {
        int c = 2 * (k >> shift);
        int f = 2 * (k & mask);
        return coarse[c] * fine[f + 1] + coarse[c + 1] * fine[f];
    }
}
