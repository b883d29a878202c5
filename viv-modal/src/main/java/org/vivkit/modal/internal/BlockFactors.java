package org.vivkit.modal.internal;

/** Solves (a K + b B) x = f for matrices in {@link Blocks}, by Uᵀ D U with a tile for each pivot. A workspace. */
final class BlockFactors implements Structure.Factors {
    private final Blocks blocks;
    private final double[] stiffness;

    /** U over the diagonal, and D⁻¹ on it. */
    private final double[] factors;

    BlockFactors(Blocks blocks, double[] stiffness) {
        this.blocks = blocks;
        this.stiffness = stiffness;
        factors = blocks.zero();
    }

    @Override
    public int factor(double a, double[] other, double b) {
        Rows.combine(factors, a, stiffness, b, other);
        int negative = 0;
        for (int first = 0, row = 0; first < blocks.size(); first += blocks.node()) {
            int tiles = blocks.reach(first) / 2;
            for (int k = 0; k < blocks.axes(); k++, row += blocks.row()) {
                negative += eliminate(factors, row, k, tiles);
            }
        }
        return negative;
    }

    /** Takes a row of tiles out of those under it, and returns the number of its pivot's negative eigenvalues. */
    private int eliminate(double[] u, int row, int k, int tiles) {
        int axes = blocks.axes();
        int p = row + 4 * k;
        double inverse = Beam.inverse(u[p] * u[p + 3] - u[p + 1] * u[p + 1], u[p + 1] * u[p + 1]);
        int negative = RealSolver.negatives(u[p], inverse);
        double d11 = u[p + 3] * inverse;
        double d12 = -u[p + 1] * inverse;
        double d22 = u[p] * inverse;
        u[p] = d11;
        u[p + 1] = d12;
        u[p + 3] = d22;
        for (int i = k + 1; i < tiles; i++) {
            int s = row + 4 * i;
            double m11 = d11 * u[s] + d12 * u[s + 2];
            double m12 = d11 * u[s + 1] + d12 * u[s + 3];
            double m21 = d12 * u[s] + d22 * u[s + 2];
            double m22 = d12 * u[s + 1] + d22 * u[s + 3];
            int shift = (i - k) * 8 * axes - (i < axes ? 0 : 4 * axes);
            for (int t = s; t < row + 4 * tiles; t += 4) {
                double r11 = u[t];
                double r12 = u[t + 1];
                double r21 = u[t + 2];
                double r22 = u[t + 3];
                u[t + shift] -= m11 * r11 + m21 * r21;
                u[t + shift + 1] -= m11 * r12 + m21 * r22;
                u[t + shift + 2] -= m12 * r11 + m22 * r21;
                u[t + shift + 3] -= m12 * r12 + m22 * r22;
            }
            u[s] = m11;
            u[s + 1] = m12;
            u[s + 2] = m21;
            u[s + 3] = m22;
        }
        return negative;
    }

    @Override
    public void solve(double[] x) {
        double[] u = factors;
        int node = blocks.node();
        int row = 0;
        for (int first = 0; first < x.length; first += node) {
            int end = first + blocks.reach(first);
            for (int i = first; i < first + node; i += 2, row += blocks.row()) {
                int t = row + 2 * (i - first);
                double force = x[i];
                double moment = x[i + 1];
                x[i] = u[t] * force + u[t + 1] * moment;
                x[i + 1] = u[t + 1] * force + u[t + 3] * moment;
                for (int j = i + 2; j < end; j += 2) {
                    t += 4;
                    x[j] -= u[t] * force + u[t + 2] * moment;
                    x[j + 1] -= u[t + 1] * force + u[t + 3] * moment;
                }
            }
        }
        for (int first = x.length - node; first >= 0; first -= node) {
            int end = first + blocks.reach(first);
            for (int i = first + node - 2; i >= first; i -= 2) {
                row -= blocks.row();
                double displacement = x[i];
                double slope = x[i + 1];
                for (int j = end - 2, t = row + 2 * (j - first); j > i; j -= 2, t -= 4) {
                    displacement -= u[t] * x[j] + u[t + 1] * x[j + 1];
                    slope -= u[t + 2] * x[j] + u[t + 3] * x[j + 1];
                }
                x[i] = displacement;
                x[i + 1] = slope;
            }
        }
        Beam.clearSupports(x, node);
    }
}
