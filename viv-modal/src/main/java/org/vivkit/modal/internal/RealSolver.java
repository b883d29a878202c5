package org.vivkit.modal.internal;

/**
 * Solves (a K + b B) x = f for a beam's stiffness K and any {@link ElementMatrices} B, by a block LDLᵀ sweep from
 * the bottom up. A workspace: not for sharing between threads.
 *
 * <p>With S the stiffness of everything below a node, A the element without its bending Kb, and R the rigid transfer
 * from the upper node to the lower: G = S + A₁₁, H = A₁₂ + G R, D = G + Kb. The next S is A₂₂ + A₁₂ᵀ R + Rᵀ H −
 * Hᵀ D⁻¹ H, in which Kb is never subtracted from itself.
 */
final class RealSolver implements Structure.Factors {
    /** Numbers kept for each node: D⁻¹ as 11 12 22, then P = R − D⁻¹ H as 11 12 21 22. */
    static final int STRIDE = 7;

    private final Beam beam;
    private final double[] factors;

    /** Creates a workspace for a beam. */
    RealSolver(Beam beam) {
        this.beam = beam;
        factors = new double[STRIDE * (beam.lengths.length + 1)];
    }

    /** Factors a K + b B, and returns the number of its negative eigenvalues. */
    @Override
    public int factor(double a, double[] other, double b) {
        double[] stiffness = beam.stiffness;
        int elements = beam.lengths.length;
        int negative = 0;
        double s11 = 0;
        double s12 = 0;
        double s22 = 0;
        for (int e = 0; e < elements; e++) {
            int k = ElementMatrices.SIZE * e;
            double c = e == 0 && beam.held ? 0 : 1;
            double h = c * beam.lengths[e];
            double g11 = s11 + (a * stiffness[k] + b * other[k]);
            double g12 = s12 + (a * stiffness[k + 1] + b * other[k + 1]);
            double g22 = s22 + (a * stiffness[k + 2] + b * other[k + 2]);
            double a13 = a * stiffness[k + 3] + b * other[k + 3];
            double a14 = a * stiffness[k + 4] + b * other[k + 4];
            double a23 = a * stiffness[k + 5] + b * other[k + 5];
            double a24 = a * stiffness[k + 6] + b * other[k + 6];
            double h11 = a13 + c * g11;
            double h12 = a14 + c * g12 - h * g11;
            double h21 = a23 + c * g12;
            double h22 = a24 + c * g22 - h * g12;
            double d11 = g11 + a * beam.bending[3 * e];
            double d12 = g12 + a * beam.bending[3 * e + 1];
            double d22 = g22 + a * beam.bending[3 * e + 2];
            double inverse = Beam.inverse(d11 * d22 - d12 * d12, d12 * d12);
            negative += negatives(d11, inverse);
            double q11 = (d22 * h11 - d12 * h21) * inverse;
            double q12 = (d22 * h12 - d12 * h22) * inverse;
            double q21 = (d11 * h21 - d12 * h11) * inverse;
            double q22 = (d11 * h22 - d12 * h12) * inverse;
            s11 = a * stiffness[k + 7] + b * other[k + 7] + c * (a13 + h11) - (h11 * q11 + h21 * q21);
            s12 = a * stiffness[k + 8] + b * other[k + 8] + c * (a23 + h12) - h * a13 - (h11 * q12 + h21 * q22);
            s22 = a * stiffness[k + 9] + b * other[k + 9] + c * (a24 + h22) - h * (a14 + h12) - (h12 * q12 + h22 * q22);
            int f = storeInverse(e, d11, d12, d22, inverse);
            factors[f + 3] = c - q11;
            factors[f + 4] = -h - q12;
            factors[f + 5] = -q21;
            factors[f + 6] = c - q22;
        }
        double inverse = Beam.inverse(s11 * s22 - s12 * s12, s12 * s12);
        storeInverse(elements, s11, s12, s22, inverse);
        return negative + negatives(s11, inverse);
    }

    private int storeInverse(int node, double d11, double d12, double d22, double inverse) {
        int f = STRIDE * node;
        factors[f] = d22 * inverse;
        factors[f + 1] = -d12 * inverse;
        factors[f + 2] = d11 * inverse;
        return f;
    }

    static int negatives(double first, double determinant) {
        if (determinant < 0) {
            return 1;
        }
        return first < 0 ? 2 : 0;
    }

    /** Replaces a load by the solution: gᵢ₊₁ = fᵢ₊₁ + Pᵢᵀ gᵢ going up, then xᵢ = Dᵢ⁻¹ gᵢ + Pᵢ xᵢ₊₁ going down. */
    @Override
    public void solve(double[] x) {
        double u = x[0];
        double v = x[1];
        for (int i = 2, f = 0; i < x.length; i += 2, f += STRIDE) {
            double next = x[i] + factors[f + 3] * u + factors[f + 5] * v;
            v = x[i + 1] + factors[f + 4] * u + factors[f + 6] * v;
            u = next;
            x[i] = u;
            x[i + 1] = v;
        }
        for (int i = x.length - 2, f = factors.length - STRIDE; i >= 0; i -= 2, f -= STRIDE) {
            double next = factors[f] * x[i] + factors[f + 1] * x[i + 1] + factors[f + 3] * u + factors[f + 4] * v;
            v = factors[f + 1] * x[i] + factors[f + 2] * x[i + 1] + factors[f + 5] * u + factors[f + 6] * v;
            u = next;
            x[i] = u;
            x[i + 1] = v;
        }
        Beam.clearSupports(x, 2);
    }

    /** Returns a copy of the factors, {@link #STRIDE} for each node, for a caller with a sweep of its own. */
    double[] factors() {
        return factors.clone();
    }
}
