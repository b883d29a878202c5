package org.vivkit.modal.internal;

/** Solves (a K + b B) x = f for matrices in {@link Blocks}, by Uᵀ D U without pivoting. A workspace. */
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
        double[] u = factors;
        for (int k = 0; k < u.length; k++) {
            u[k] = a * stiffness[k] + b * other[k];
        }
        int node = blocks.node();
        int width = 2 * node;
        int negative = 0;
        for (int first = 0, row = 0; first < blocks.size(); first += node) {
            int reach = blocks.reach(first);
            for (int k = 0; k < node; k++, row += width) {
                double inverse = Beam.inverse(u[row + k], a * stiffness[row + k]);
                negative += inverse < 0 ? 1 : 0;
                u[row + k] = inverse;
                for (int i = k + 1; i < reach; i++) {
                    double multiple = u[row + i] * inverse;
                    int target = row + (i - k) * width - (i < node ? 0 : node);
                    for (int j = i; j < reach; j++) {
                        u[target + j] -= multiple * u[row + j];
                    }
                    u[row + i] = multiple;
                }
            }
        }
        return negative;
    }

    @Override
    public void solve(double[] x) {
        double[] u = factors;
        int node = blocks.node();
        int row = 0;
        for (int first = 0; first < x.length; first += node) {
            int reach = blocks.reach(first);
            for (int k = 0; k < node; k++, row += 2 * node) {
                double own = x[first + k];
                for (int j = k + 1; j < reach; j++) {
                    x[first + j] -= u[row + j] * own;
                }
                x[first + k] = own * u[row + k];
            }
        }
        for (int first = x.length - node; first >= 0; first -= node) {
            int reach = blocks.reach(first);
            for (int k = node - 1; k >= 0; k--) {
                row -= 2 * node;
                double sum = x[first + k];
                for (int j = reach - 1; j > k; j--) {
                    sum -= u[row + j] * x[first + j];
                }
                x[first + k] = sum;
            }
        }
        Beam.clearSupports(x, node);
    }
}
