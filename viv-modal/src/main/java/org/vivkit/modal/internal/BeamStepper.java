package org.vivkit.modal.internal;

/**
 * Steps both planes by Newmark's method in its three-level form, which is of second order and has no numerical damping:
 *
 * <p>M (x⁺ − 2x + x⁻) / h² + C (x⁺ − x⁻) / 2h + K (θ x⁺ + (1 − 2θ) x + θ x⁻) = F.
 *
 * <p>With Rayleigh damping, all that K multiplies is one vector y, and (K + μ M) y = F + M q for a q that is known. So
 * the matrix is factored once and K is never multiplied out. A state holds four numbers for each node: displacement
 * and slope in line, then across the flow.
 */
final class BeamStepper implements Stepper {
    static final int WIDTH = 4;

    /** At ¼ the stiffest modes have a double root, and rounding errors in them would grow. */
    private static final double THETA = 0.26;

    /** The nodes that a gauge's values depend on: at a flex joint, two on each side. */
    private static final int NODES = 4;

    private static final int UP = 16;
    private static final int DOWN = 8;

    private final int elements;

    /**
     * For each element: its mass matrix, then P, then what turns a uniform load into a force and that into a moment.
     * The strides here are powers of two, or HotSpot would check every index.
     */
    private final double[] up;

    /** For each node: D⁻¹ and P, and a twelfth of the length of the element above it. */
    private final double[] down;

    private final Beam beam;
    private final BeamSampler sampler;

    /** y = next x⁺ + now x + past x⁻. */
    private final double next;

    private final double now;
    private final double past;

    /** q = inertiaNow x + inertiaPast x⁻. */
    private final double inertiaNow;

    private final double inertiaPast;
    private final double[] work;
    private double[] state;
    private double[] previous;

    BeamStepper(Beam beam, double h, double onMass, double onStiffness) {
        this.beam = beam;
        sampler = new BeamSampler(beam.mesh());
        elements = beam.lengths.length;
        next = THETA + onStiffness / (2 * h);
        now = 1 - 2 * THETA;
        past = THETA - onStiffness / (2 * h);
        double mu = (1 / h + onMass / 2) / (h * next);
        inertiaNow = mu * now + 2 / (h * h);
        inertiaPast = mu * past - (1 / h - onMass / 2) / h;
        double[] mass = beam.mass();
        var solver = new RealSolver(beam);
        solver.factor(1, mass, mu);
        double[] factors = solver.factors();
        up = new double[UP * elements];
        down = new double[DOWN * (elements + 1)];
        for (int e = 0; e <= elements; e++) {
            System.arraycopy(factors, RealSolver.STRIDE * e, down, DOWN * e, RealSolver.STRIDE);
        }
        for (int e = 0; e < elements; e++) {
            System.arraycopy(mass, ElementMatrices.SIZE * e, up, UP * e, ElementMatrices.SIZE);
            System.arraycopy(factors, RealSolver.STRIDE * e + 3, up, UP * e + 10, 4);
            up[UP * e + 14] = beam.lengths[e] / 2;
            up[UP * e + 15] = beam.lengths[e] / 6;
            down[DOWN * e + 7] = beam.lengths[e] / 12;
        }
        work = new double[WIDTH * (elements + 1)];
        state = work.clone();
        previous = work.clone();
    }

    @Override
    public double sample(double[][] displacement, double[][] curvature) {
        return sampler.take(state, displacement, curvature);
    }

    @Override
    public void vector(int plane, double[] into) {
        for (int i = 0; i < into.length; i += 2) {
            into[i] = state[2 * (i + plane)];
            into[i + 1] = state[2 * (i + plane) + 1];
        }
    }

    @Override
    public Gauge gauge(double z) {
        int unknowns = Math.min(2 * NODES, beam.unknowns());
        int first = Math.max(0, Math.min(2 * (beam.mesh().elementAt(z) - 2), beam.unknowns() - unknowns));
        double[][] weights = new double[3][unknowns];
        double[] unit = new double[beam.unknowns()];
        for (int k = 0; k < unknowns; k++) {
            unit[first + k] = 1;
            weights[0][k] = beam.displacement(unit, z);
            weights[1][k] = beam.slope(unit, z);
            weights[2][k] = beam.curvature(unit, z);
            unit[first + k] = 0;
        }
        return (plane, quantity) -> {
            double[] w = weights[quantity];
            double sum = 0;
            for (int k = 0, i = 2 * (first + plane); k < w.length; k += 2, i += WIDTH) {
                sum += w[k] * state[i] + w[k + 1] * state[i + 1];
            }
            return sum;
        };
    }

    @Override
    public void advance(double[][] force, double[] moved, double[][] mean) {
        double topX = moved[0];
        double topY = moved[1];
        int top = WIDTH * elements;
        Rows.combine(work, inertiaNow, state, inertiaPast, previous);
        sweepUp(work, force[0], force[1]);
        work[top] += Beam.RIGID * (next * topX + now * state[top] + past * previous[top]);
        work[top + 2] += Beam.RIGID * (next * topY + now * state[top + 2] + past * previous[top + 2]);
        sweepDown(work);
        double[] newest = previous;
        Rows.combine(newest, 1 / next, work, -now / next, state, -past / next, previous);
        newest[top] = topX;
        newest[top + 2] = topY;
        previous = state;
        state = newest;
        average(newest, mean[0], mean[1]);
    }

    /** Replaces q by the forward sweep of F + M q, which it forms on the way; see {@link RealSolver#solve}. */
    private void sweepUp(double[] q, double[] forceX, double[] forceY) {
        double[] m = up;
        double x1 = q[0];
        double x2 = q[1];
        double y1 = q[2];
        double y2 = q[3];
        double forceOfX = 0;
        double momentOfX = 0;
        double forceOfY = 0;
        double momentOfY = 0;
        for (int e = 0; e < elements; e++) {
            int i = WIDTH * e;
            int k = UP * e;
            double half = m[k + 14];
            double arm = m[k + 15];

            double x3 = q[i + 4];
            double x4 = q[i + 5];
            double load = half * forceX[e];
            double u = forceOfX + (load + m[k] * x1 + m[k + 1] * x2 + (m[k + 3] * x3 + m[k + 4] * x4));
            double v = momentOfX + (arm * load + m[k + 1] * x1 + m[k + 2] * x2 + (m[k + 5] * x3 + m[k + 6] * x4));
            forceOfX = load
                    + m[k + 3] * x1
                    + m[k + 5] * x2
                    + (m[k + 7] * x3 + m[k + 8] * x4)
                    + (m[k + 10] * u + m[k + 12] * v);
            momentOfX = m[k + 4] * x1
                    + m[k + 6] * x2
                    - arm * load
                    + (m[k + 8] * x3 + m[k + 9] * x4)
                    + (m[k + 11] * u + m[k + 13] * v);
            x1 = x3;
            x2 = x4;

            double y3 = q[i + 6];
            double y4 = q[i + 7];
            load = half * forceY[e];
            double r = forceOfY + (load + m[k] * y1 + m[k + 1] * y2 + (m[k + 3] * y3 + m[k + 4] * y4));
            double s = momentOfY + (arm * load + m[k + 1] * y1 + m[k + 2] * y2 + (m[k + 5] * y3 + m[k + 6] * y4));
            forceOfY = load
                    + m[k + 3] * y1
                    + m[k + 5] * y2
                    + (m[k + 7] * y3 + m[k + 8] * y4)
                    + (m[k + 10] * r + m[k + 12] * s);
            momentOfY = m[k + 4] * y1
                    + m[k + 6] * y2
                    - arm * load
                    + (m[k + 8] * y3 + m[k + 9] * y4)
                    + (m[k + 11] * r + m[k + 13] * s);
            y1 = y3;
            y2 = y4;

            q[i] = u;
            q[i + 1] = v;
            q[i + 2] = r;
            q[i + 3] = s;
        }
        int top = WIDTH * elements;
        q[top] = forceOfX;
        q[top + 1] = momentOfX;
        q[top + 2] = forceOfY;
        q[top + 3] = momentOfY;
    }

    private void sweepDown(double[] g) {
        double[] p = down;
        double u = 0;
        double v = 0;
        double r = 0;
        double s = 0;
        for (int node = elements; node >= 0; node--) {
            int i = WIDTH * node;
            int f = DOWN * node;
            double x = p[f] * g[i] + p[f + 1] * g[i + 1] + p[f + 3] * u + p[f + 4] * v;
            v = p[f + 1] * g[i] + p[f + 2] * g[i + 1] + p[f + 5] * u + p[f + 6] * v;
            u = x;
            double y = p[f] * g[i + 2] + p[f + 1] * g[i + 3] + p[f + 3] * r + p[f + 4] * s;
            s = p[f + 1] * g[i + 2] + p[f + 2] * g[i + 3] + p[f + 5] * r + p[f + 6] * s;
            r = y;
            g[i] = u;
            g[i + 1] = v;
            g[i + 2] = r;
            g[i + 3] = s;
        }
    }

    /** Takes each element's mean displacement: what a uniform load does work on. */
    private void average(double[] x, double[] meanX, double[] meanY) {
        for (int e = 0; e < elements; e++) {
            int i = WIDTH * e;
            double arm = down[DOWN * e + 7];
            meanX[e] = 0.5 * (x[i] + x[i + 4]) + arm * (x[i + 1] - x[i + 5]);
            meanY[e] = 0.5 * (x[i + 2] + x[i + 6]) + arm * (x[i + 3] - x[i + 7]);
        }
    }
}
