package org.vivkit.modal.internal;

import java.util.Arrays;

/**
 * Solves (K (1 + i η) − ω² M + i B) x = f by the sweep of {@link RealSolver}, in complex numbers. The matrix changes
 * with every call, so factoring and forward substitution are one pass. A workspace: not for sharing between threads.
 */
final class ComplexSolver implements Structure.Steady {
    private final Beam beam;
    private final double loss;
    private final double[] real;
    /** For each node, P as 11 12 21 22, each real then imaginary. */
    private final double[] transfer;
    /** G or, once a node is eliminated, the next S: 11 12 22, each real then imaginary. */
    private final double[] below = new double[6];
    /** H as 11 12 21 22, each real then imaginary. */
    private final double[] coupling = new double[8];
    /** D⁻¹, laid out as {@link #below}. */
    private final double[] inverse = new double[6];

    /** Creates a workspace for a mass as {@link ElementMatrices}, a frequency ω in rad/s and a loss factor η = 2ζ. */
    ComplexSolver(Beam beam, double[] mass, double omega, double loss) {
        this.beam = beam;
        this.loss = loss;
        real = new double[mass.length];
        Arrays.setAll(real, k -> beam.stiffness[k] - omega * omega * mass[k]);
        transfer = new double[8 * beam.lengths.length];
    }

    /** Replaces a load by the solution, for B = ω C given as {@link ElementMatrices}. */
    @Override
    public void solve(double[] damping, double[] re, double[] im) {
        int elements = beam.lengths.length;
        Arrays.fill(below, 0);
        for (int e = 0; e < elements; e++) {
            double c = e == 0 && beam.held ? 0 : 1;
            double h = c * beam.lengths[e];
            gather(damping, e, c, h);
            eliminate(e, c, h);
            forward(e, re, im);
            applyInverse(2 * e, re, im);
        }
        invert(below[0], below[1], below[2], below[3], below[4], below[5], inverse);
        applyInverse(2 * elements, re, im);
        double[] p = transfer;
        for (int i = 2 * elements - 2, t = p.length - 8; i >= 0; i -= 2, t -= 8) {
            double ur = re[i + 2];
            double ui = im[i + 2];
            double vr = re[i + 3];
            double vi = im[i + 3];
            re[i] += p[t] * ur - p[t + 1] * ui + (p[t + 2] * vr - p[t + 3] * vi);
            im[i] += p[t] * ui + p[t + 1] * ur + (p[t + 2] * vi + p[t + 3] * vr);
            re[i + 1] += p[t + 4] * ur - p[t + 5] * ui + (p[t + 6] * vr - p[t + 7] * vi);
            im[i + 1] += p[t + 4] * ui + p[t + 5] * ur + (p[t + 6] * vi + p[t + 7] * vr);
        }
        Beam.clearSupports(re, 2);
        Beam.clearSupports(im, 2);
    }

    private double entry(double[] damping, int k, int part) {
        return part == 0 ? real[k] : loss * beam.stiffness[k] + damping[k];
    }

    /** Forms H and D⁻¹, and the next S but for its term Hᵀ D⁻¹ H. */
    private void gather(double[] damping, int e, double c, double h) {
        int k = ElementMatrices.SIZE * e;
        for (int part = 0; part < 2; part++) {
            double g11 = below[part] + entry(damping, k, part);
            double g12 = below[2 + part] + entry(damping, k + 1, part);
            double g22 = below[4 + part] + entry(damping, k + 2, part);
            double a13 = entry(damping, k + 3, part);
            double a14 = entry(damping, k + 4, part);
            double a23 = entry(damping, k + 5, part);
            double a24 = entry(damping, k + 6, part);
            double h11 = a13 + c * g11;
            double h12 = a14 + c * g12 - h * g11;
            double h22 = a24 + c * g22 - h * g12;
            coupling[part] = h11;
            coupling[2 + part] = h12;
            coupling[4 + part] = a23 + c * g12;
            coupling[6 + part] = h22;
            double scale = part == 0 ? 1 : loss;
            inverse[part] = g11 + scale * beam.bending[3 * e];
            inverse[2 + part] = g12 + scale * beam.bending[3 * e + 1];
            inverse[4 + part] = g22 + scale * beam.bending[3 * e + 2];
            below[part] = entry(damping, k + 7, part) + c * (a13 + h11);
            below[2 + part] = entry(damping, k + 8, part) + c * (a23 + h12) - h * a13;
            below[4 + part] = entry(damping, k + 9, part) + c * (a24 + h22) - h * (a14 + h12);
        }
        invert(inverse[0], inverse[1], inverse[2], inverse[3], inverse[4], inverse[5], inverse);
    }

    /** Inverts a symmetric matrix of 2 × 2, given and returned as 11 12 22, each real then imaginary. */
    static void invert(double ar, double ai, double br, double bi, double dr, double di, double[] inverse) {
        double detRe = ar * dr - ai * di - (br * br - bi * bi);
        double detIm = ar * di + ai * dr - 2 * br * bi;
        double scale = 1 / (detRe * detRe + detIm * detIm);
        double r = detRe * scale;
        double i = -detIm * scale;
        inverse[0] = dr * r - di * i;
        inverse[1] = dr * i + di * r;
        inverse[2] = bi * i - br * r;
        inverse[3] = -br * i - bi * r;
        inverse[4] = ar * r - ai * i;
        inverse[5] = ar * i + ai * r;
    }

    /** Forms Q = D⁻¹ H a column at a time, takes Hᵀ Q from the next S, and keeps P = R − Q. */
    private void eliminate(int e, double c, double h) {
        double[] d = inverse;
        double[] m = coupling;
        for (int column = 0; column < 4; column += 2) {
            double ur = m[column];
            double ui = m[column + 1];
            double vr = m[column + 4];
            double vi = m[column + 5];
            double q1r = d[0] * ur - d[1] * ui + (d[2] * vr - d[3] * vi);
            double q1i = d[0] * ui + d[1] * ur + (d[2] * vi + d[3] * vr);
            double q2r = d[2] * ur - d[3] * ui + (d[4] * vr - d[5] * vi);
            double q2i = d[2] * ui + d[3] * ur + (d[4] * vi + d[5] * vr);
            below[column] -= m[0] * q1r - m[1] * q1i + (m[4] * q2r - m[5] * q2i);
            below[column + 1] -= m[0] * q1i + m[1] * q1r + (m[4] * q2i + m[5] * q2r);
            if (column == 2) {
                below[4] -= ur * q1r - ui * q1i + (vr * q2r - vi * q2i);
                below[5] -= ur * q1i + ui * q1r + (vr * q2i + vi * q2r);
            }
            int t = 8 * e + column;
            transfer[t] = (column == 0 ? c : -h) - q1r;
            transfer[t + 1] = -q1i;
            transfer[t + 4] = (column == 0 ? 0 : c) - q2r;
            transfer[t + 5] = -q2i;
        }
    }

    private void forward(int e, double[] re, double[] im) {
        double[] p = transfer;
        int t = 8 * e;
        int i = 2 * e;
        double ur = re[i];
        double ui = im[i];
        double vr = re[i + 1];
        double vi = im[i + 1];
        re[i + 2] += p[t] * ur - p[t + 1] * ui + (p[t + 4] * vr - p[t + 5] * vi);
        im[i + 2] += p[t] * ui + p[t + 1] * ur + (p[t + 4] * vi + p[t + 5] * vr);
        re[i + 3] += p[t + 2] * ur - p[t + 3] * ui + (p[t + 6] * vr - p[t + 7] * vi);
        im[i + 3] += p[t + 2] * ui + p[t + 3] * ur + (p[t + 6] * vi + p[t + 7] * vr);
    }

    private void applyInverse(int i, double[] re, double[] im) {
        double[] d = inverse;
        double ur = re[i];
        double ui = im[i];
        double vr = re[i + 1];
        double vi = im[i + 1];
        re[i] = d[0] * ur - d[1] * ui + (d[2] * vr - d[3] * vi);
        im[i] = d[0] * ui + d[1] * ur + (d[2] * vi + d[3] * vr);
        re[i + 1] = d[2] * ur - d[3] * ui + (d[4] * vr - d[5] * vi);
        im[i + 1] = d[2] * ui + d[3] * ur + (d[4] * vi + d[5] * vr);
    }
}
