package org.vivkit.modal.internal;

import java.util.function.DoubleFunction;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Hermite;
import org.vivkit.core.riser.Riser;

/**
 * Reads a moving rod in line and across the flow. Displacement is along those directions as they were at the start.
 * Curvature is along them as the pipe has carried them since, so that it is what a gauge on the wall reads.
 */
final class RodSampler {
    private final RodState state;
    private final int[] nodes;

    /** By plane and node, the direction at the start; and the same as the plain numbers of a state. */
    private final Vector3[][] directions;

    private final double[][] axes;

    /** The positions in still water, and the unit tangents at the start. */
    private final double[] still;

    /** For each node: the elements under and over it, what their curvatures count for, and the smaller EI. */
    private final int[][] beside;

    private final double[][] shares;
    private final double[] rigidity;

    /** For each node, the tension at the start less EI κ². */
    private final double[] pull;

    private final Roll roll;

    /** At each node, the angle by which the wall has rolled past its least turn. */
    private final double[] rolls;

    /** The unit tangents of a state. */
    private final double[] units;

    private final double[] second = new double[3];
    private final double[] bend = new double[2];
    private long rolledAt = -1;

    RodSampler(RodState state, DoubleFunction<Vector3> inLine) {
        this.state = state;
        Mesh mesh = state.mesh;
        Riser riser = mesh.riser();
        int count = state.elements + 1;
        nodes = mesh.distinctNodes().toArray();
        directions = new Vector3[2][count];
        axes = new double[2][state.start.length];
        still = state.start.clone();
        beside = new int[2][count];
        shares = new double[2][count];
        rigidity = new double[count];
        pull = new double[count];
        roll = new Roll(mesh);
        rolls = new double[count];
        units = new double[still.length];
        for (int node = 0; node < count; node++) {
            int i = RodState.NODE * node;
            double z = mesh.z(node);
            Vector3 tangent = RodState.get(still, i + 1).unit();
            RodState.set(still, i + 1, tangent);
            riser.statics()
                    .ifPresent(statics ->
                            RodState.set(still, i, statics.inStillWater().positionAt(z)));
            directions[0][node] = inLine.apply(z).normalTo(tangent).unit();
            directions[1][node] = tangent.cross(directions[0][node]);
            RodState.set(axes[0], i, directions[0][node]);
            RodState.set(axes[1], i, directions[1][node]);
            beside[0][node] = node > 0 ? mesh.below(node) : 0;
            beside[1][node] = node < count - 1 ? mesh.above(node) : node - 1;
            shares[0][node] = node > 0 ? mesh.curvatureShare(beside[0][node], 1) : 0;
            shares[1][node] = node < count - 1 ? mesh.curvatureShare(beside[1][node], 0) : 0;
            rigidity[node] = Math.min(
                    riser.sectionAt(mesh.middle(beside[0][node])).bendingStiffness(),
                    riser.sectionAt(mesh.middle(beside[1][node])).bendingStiffness());
            bend(state.start, node);
            pull[node] = riser.tensionAt(z) - rigidity[node] * (bend[0] * bend[0] + bend[1] * bend[1]);
        }
    }

    private static double dot(double[] a, int i, double[] b, int j) {
        return a[i] * b[j] + a[i + 2] * b[j + 2] + a[i + 4] * b[j + 4];
    }

    private double displacement(double[] x, int node, int plane) {
        int i = RodState.NODE * node;
        double[] axis = axes[plane];
        return (x[i] - still[i]) * axis[i]
                + (x[i + 2] - still[i + 2]) * axis[i + 2]
                + (x[i + 4] - still[i + 4]) * axis[i + 4];
    }

    private double slope(double[] x, int node, int plane) {
        return dot(x, RodState.NODE * node + 1, axes[plane], RodState.NODE * node);
    }

    /** Finds the whole curvature at a node along its two directions, turned by the least angle to the new tangent. */
    private void bend(double[] x, int node) {
        int i = RodState.NODE * node;
        int below = RodState.NODE * beside[0][node];
        int above = RodState.NODE * beside[1][node];
        double under = 1 / state.mesh.length(beside[0][node]);
        double over = 1 / state.mesh.length(beside[1][node]);
        for (int c = 0; c < 3; c++, below += 2, above += 2) {
            second[c] = shares[0][node]
                            * under
                            * (2 * x[below + 1] + 4 * x[below + 7] - 6 * under * (x[below + 6] - x[below]))
                    + shares[1][node]
                            * over
                            * (6 * over * (x[above + 6] - x[above]) - 4 * x[above + 1] - 2 * x[above + 7]);
        }
        double[] t = state.linear ? state.start : x;
        double inverse = 1 / Math.sqrt(dot(t, i + 1, t, i + 1));
        double halfway =
                (along(still, i + 1) + along(t, i + 1) * inverse) / (1 + dot(still, i + 1, t, i + 1) * inverse);
        for (int plane = 0; plane < 2; plane++) {
            bend[plane] = (along(axes[plane], i) - dot(axes[plane], i, t, i + 1) * inverse * halfway) * inverse;
        }
        double half = rolls[node] / 2 * (1 + rolls[node] * rolls[node] / 12);
        double scale = 1 / (1 + half * half);
        double first = bend[0];
        bend[0] = scale * ((1 - half * half) * first + 2 * half * bend[1]);
        bend[1] = scale * ((1 - half * half) * bend[1] - 2 * half * first);
    }

    /**
     * Finds the roll. From node to node it is the area that the tangent has swept on the unit sphere since the start.
     */
    private void roll(double[] x) {
        double[] t = units;
        for (int i = 1; i < x.length; i += RodState.NODE) {
            double inverse = 1 / Math.sqrt(dot(x, i, x, i));
            t[i] = x[i] * inverse;
            t[i + 2] = x[i + 2] * inverse;
            t[i + 4] = x[i + 4] * inverse;
        }
        for (int node = 1, i = 1, j = 1 + RodState.NODE; node < rolls.length; node++, i = j, j += RodState.NODE) {
            // The area is half the cross product of the diagonals, seen along the mean of the four corners.
            double swept = 0;
            double square = 0;
            for (int a = 0, b = 2, c = 4; a < RodState.NODE; a += 2, b = (b + 2) % 6, c = (c + 2) % 6) {
                double sum = t[i + a] + t[j + a] + still[i + a] + still[j + a];
                swept += sum
                        * ((t[j + b] - still[i + b]) * (t[i + c] - still[j + c])
                                - (t[j + c] - still[i + c]) * (t[i + b] - still[j + b]));
                square += sum * sum;
            }
            rolls[node] = rolls[node - 1] - 2 * swept / square;
        }
        roll.hold(rolls);
    }

    private double along(double[] vector, int i) {
        return second[0] * vector[i] + second[1] * vector[i + 2] + second[2] * vector[i + 4];
    }

    /** Reads the state before the last step, which is the one that the step's axial forces belong to. */
    double take(double[][] displacement, double[][] curvature, double[] tension, double[] rise) {
        double size = 0;
        roll(state.last);
        rolledAt = -1;
        for (int position = 0; position < nodes.length; position++) {
            int node = nodes[position];
            bend(state.last, node);
            for (int plane = 0; plane < 2; plane++) {
                displacement[plane][position] = displacement(state.last, node, plane);
                curvature[plane][position] = bend[plane];
                size += Math.abs(bend[plane]);
            }
            tension[position] = pull[node]
                    + (rise[beside[0][node]] + rise[beside[1][node]]) / 2
                    + rigidity[node] * (bend[0] * bend[0] + bend[1] * bend[1]);
        }
        return size;
    }

    void vector(Structure structure, int plane, double[] into) {
        for (int node = 0; node <= state.elements; node++) {
            structure.set(
                    into,
                    node,
                    directions[plane][node],
                    displacement(state.last, node, plane),
                    slope(state.last, node, plane));
        }
    }

    /** All the gauges of one step share one roll. */
    private void rollNow() {
        if (rolledAt != state.steps) {
            roll(state.now);
            rolledAt = state.steps;
        }
    }

    Stepper.Gauge gauge(double z) {
        int e = state.mesh.elementAt(z);
        double h = state.mesh.length(e);
        double s = (z - state.mesh.z(e)) / h;
        double[][] shapes = new double[3][4];
        Hermite.values(s, h, shapes[0], 0);
        Hermite.slopes(s, h, shapes[1], 0);
        // The in-line direction turns over where the flow passes along the axis.
        double sign = Math.signum(directions[1][e].dot(directions[1][e + 1]));
        return (plane, quantity) -> {
            double[] x = state.now;
            if (quantity == 2) {
                rollNow();
                bend(x, e);
                double lower = bend[plane];
                bend(x, e + 1);
                return (1 - s) * lower + s * sign * bend[plane];
            }
            double[] w = shapes[quantity];
            return w[0] * displacement(x, e, plane)
                    + w[1] * slope(x, e, plane)
                    + sign * (w[2] * displacement(x, e + 1, plane) + w[3] * slope(x, e + 1, plane));
        };
    }
}
