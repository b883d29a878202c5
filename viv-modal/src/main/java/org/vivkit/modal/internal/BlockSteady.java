package org.vivkit.modal.internal;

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

    /** The inverse of the present pivot: 11 12 22, each real then imaginary. */
    private final double[] inverse = new double[6];

    BlockSteady(Blocks blocks, double[] stiffness, double[] mass, double omega, double loss) {
        this.blocks = blocks;
        this.stiffness = stiffness;
        this.loss = loss;
        undamped = blocks.zero();
        Rows.combine(undamped, 1, stiffness, -omega * omega, mass);
        real = blocks.zero();
        imaginary = blocks.zero();
    }

    @Override
    public void solve(double[] damping, double[] re, double[] im) {
        System.arraycopy(undamped, 0, real, 0, real.length);
        Rows.combine(imaginary, loss, stiffness, 1, damping);
        int node = blocks.node();
        int row = 0;
        for (int first = 0; first < re.length; first += node) {
            for (int k = 0; k < blocks.axes(); k++, row += blocks.row()) {
                invert(row + 4 * k);
                eliminate(first, k, row, re, im);
            }
        }
        for (int first = re.length - node; first >= 0; first -= node) {
            for (int i = first + node - 2; i >= first; i -= 2) {
                row -= blocks.row();
                substitute(first, i, row, re, im);
            }
        }
        Beam.clearSupports(re, node);
        Beam.clearSupports(im, node);
    }

    private void invert(int p) {
        ComplexSolver.invert(
                real[p], imaginary[p], real[p + 1], imaginary[p + 1], real[p + 3], imaginary[p + 3], inverse);
    }

    private void eliminate(int first, int k, int row, double[] re, double[] im) {
        double[] r = real;
        double[] m = imaginary;
        double[] d = inverse;
        int axes = blocks.axes();
        int end = row + 2 * blocks.reach(first);
        int own = first + 2 * k;
        for (int i = k + 1, s = row + 4 * i; s < end; i++, s += 4) {
            int shift = (i - k) * 8 * axes - (i < axes ? 0 : 4 * axes);
            // Each column of D⁻¹ times this tile clears one row of the tiles under the pivot's.
            for (int c = 0; c < 2; c++) {
                double ar = d[0] * r[s + c] - d[1] * m[s + c] + (d[2] * r[s + c + 2] - d[3] * m[s + c + 2]);
                double ai = d[0] * m[s + c] + d[1] * r[s + c] + (d[2] * m[s + c + 2] + d[3] * r[s + c + 2]);
                double br = d[2] * r[s + c] - d[3] * m[s + c] + (d[4] * r[s + c + 2] - d[5] * m[s + c + 2]);
                double bi = d[2] * m[s + c] + d[3] * r[s + c] + (d[4] * m[s + c + 2] + d[5] * r[s + c + 2]);
                for (int t = s, to = s + shift + 2 * c; t < end; t += 4, to += 4) {
                    double re1 = ar * r[t] - ai * m[t] + (br * r[t + 2] - bi * m[t + 2]);
                    double im1 = ar * m[t] + ai * r[t] + (br * m[t + 2] + bi * r[t + 2]);
                    double re2 = ar * r[t + 1] - ai * m[t + 1] + (br * r[t + 3] - bi * m[t + 3]);
                    double im2 = ar * m[t + 1] + ai * r[t + 1] + (br * m[t + 3] + bi * r[t + 3]);
                    r[to] -= re1;
                    m[to] -= im1;
                    r[to + 1] -= re2;
                    m[to + 1] -= im2;
                }
                int j = first + 2 * i + c;
                re[j] -= ar * re[own] - ai * im[own] + (br * re[own + 1] - bi * im[own + 1]);
                im[j] -= ar * im[own] + ai * re[own] + (br * im[own + 1] + bi * re[own + 1]);
            }
        }
        int p = row + 4 * k;
        for (int entry = 0; entry < 3; entry++) {
            r[p + entry] = d[2 * entry];
            m[p + entry] = d[2 * entry + 1];
        }
    }

    /** The tiles over the diagonal are left as they were at their elimination, and the pivot's holds D⁻¹. */
    private void substitute(int first, int i, int row, double[] re, double[] im) {
        double[] r = real;
        double[] m = imaginary;
        double ur = re[i];
        double ui = im[i];
        double vr = re[i + 1];
        double vi = im[i + 1];
        int t = row + 2 * blocks.reach(first) - 4;
        for (int j = first + blocks.reach(first) - 2; j > i; j -= 2, t -= 4) {
            ur -= r[t] * re[j] - m[t] * im[j] + (r[t + 1] * re[j + 1] - m[t + 1] * im[j + 1]);
            ui -= r[t] * im[j] + m[t] * re[j] + (r[t + 1] * im[j + 1] + m[t + 1] * re[j + 1]);
            vr -= r[t + 2] * re[j] - m[t + 2] * im[j] + (r[t + 3] * re[j + 1] - m[t + 3] * im[j + 1]);
            vi -= r[t + 2] * im[j] + m[t + 2] * re[j] + (r[t + 3] * im[j + 1] + m[t + 3] * re[j + 1]);
        }
        re[i] = r[t] * ur - m[t] * ui + (r[t + 1] * vr - m[t + 1] * vi);
        im[i] = r[t] * ui + m[t] * ur + (r[t + 1] * vi + m[t + 1] * vr);
        re[i + 1] = r[t + 1] * ur - m[t + 1] * ui + (r[t + 2] * vr - m[t + 2] * vi);
        im[i + 1] = r[t + 1] * ui + m[t + 1] * ur + (r[t + 2] * vi + m[t + 2] * vr);
    }
}
