package org.vivkit.modal.internal;

import java.util.Arrays;

/**
 * Solves (K (1 + i η) − ω² M + i B) x = f as {@link BlockFactors} does, in complex numbers. The matrix changes with
 * every call, so factoring and forward substitution are one pass. A workspace.
 */
final class BlockSteady implements Structure.Steady {
    private final Blocks blocks;
    private final double[] stiffness;
    private final double loss;
    private final double[] undamped;
    private final double[] real;
    private final double[] imaginary;

    BlockSteady(Blocks blocks, double[] stiffness, double[] mass, double omega, double loss) {
        this.blocks = blocks;
        this.stiffness = stiffness;
        this.loss = loss;
        undamped = blocks.zero();
        Arrays.setAll(undamped, k -> stiffness[k] - omega * omega * mass[k]);
        real = blocks.zero();
        imaginary = blocks.zero();
    }

    @Override
    public void solve(double[] damping, double[] re, double[] im) {
        System.arraycopy(undamped, 0, real, 0, real.length);
        for (int k = 0; k < imaginary.length; k++) {
            imaginary[k] = loss * stiffness[k] + damping[k];
        }
        int node = blocks.node();
        int row = 0;
        for (int first = 0; first < re.length; first += node) {
            for (int k = 0; k < node; k++, row += 2 * node) {
                eliminate(first, k, row, re, im);
            }
        }
        for (int first = re.length - node; first >= 0; first -= node) {
            int reach = blocks.reach(first);
            for (int k = node - 1; k >= 0; k--) {
                row -= 2 * node;
                double sumRe = re[first + k];
                double sumIm = im[first + k];
                for (int j = reach - 1; j > k; j--) {
                    sumRe -= real[row + j] * re[first + j] - imaginary[row + j] * im[first + j];
                    sumIm -= real[row + j] * im[first + j] + imaginary[row + j] * re[first + j];
                }
                re[first + k] = sumRe;
                im[first + k] = sumIm;
            }
        }
        Beam.clearSupports(re, node);
        Beam.clearSupports(im, node);
    }

    private void eliminate(int first, int k, int row, double[] re, double[] im) {
        double[] r = real;
        double[] m = imaginary;
        int node = blocks.node();
        int reach = blocks.reach(first);
        double size = 1 / (r[row + k] * r[row + k] + m[row + k] * m[row + k]);
        double inverseRe = r[row + k] * size;
        double inverseIm = -m[row + k] * size;
        double ownRe = re[first + k];
        double ownIm = im[first + k];
        for (int i = k + 1; i < reach; i++) {
            double a = r[row + i] * inverseRe - m[row + i] * inverseIm;
            double b = r[row + i] * inverseIm + m[row + i] * inverseRe;
            int target = row + (i - k) * 2 * node - (i < node ? 0 : node);
            for (int j = i; j < reach; j++) {
                double c = r[row + j];
                double d = m[row + j];
                r[target + j] -= a * c - b * d;
                m[target + j] -= a * d + b * c;
            }
            r[row + i] = a;
            m[row + i] = b;
            re[first + i] -= a * ownRe - b * ownIm;
            im[first + i] -= a * ownIm + b * ownRe;
        }
        re[first + k] = ownRe * inverseRe - ownIm * inverseIm;
        im[first + k] = ownRe * inverseIm + ownIm * inverseRe;
    }
}
