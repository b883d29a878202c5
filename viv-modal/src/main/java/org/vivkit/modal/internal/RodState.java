package org.vivkit.modal.internal;

import org.vivkit.core.Vector3;
import org.vivkit.core.riser.Riser;

/**
 * Where a rod is now and was in the last two steps. A node holds the position r and its derivative r′ along x, y and
 * up in turn. A straight riser starts upright, with its stretch taken into its length.
 */
final class RodState {
    static final int NODE = 6;

    final Mesh mesh;
    final Blocks blocks;
    final int elements;

    /** Whether the geometry stays that of the start. */
    final boolean linear;

    final double[] start;
    double[] now;
    double[] last;
    long steps;
    private double[] before;

    RodState(Mesh mesh, boolean linear) {
        this.mesh = mesh;
        this.linear = linear;
        elements = mesh.elements();
        blocks = new Blocks(3, NODE * (elements + 1));
        start = blocks.vector();
        Riser riser = mesh.riser();
        for (int node = 0; node <= elements; node++) {
            double z = node < elements && mesh.length(node) == 0 ? Math.nextDown(mesh.z(node)) : mesh.z(node);
            set(
                    start,
                    NODE * node,
                    riser.statics().map(statics -> statics.positionAt(z)).orElse(Vector3.UP.times(z)));
            set(
                    start,
                    NODE * node + 1,
                    riser.statics()
                            .map(statics -> statics.tangentAt(z)
                                    .times(1
                                            + riser.tensionAt(z)
                                                    / riser.sectionAt(z)
                                                            .axialStiffness()
                                                            .orElseThrow()))
                            .orElse(Vector3.UP));
        }
        now = start.clone();
        last = start.clone();
        before = start.clone();
    }

    static void set(double[] values, int index, Vector3 vector) {
        values[index] = vector.x();
        values[index + 2] = vector.y();
        values[index + 4] = vector.up();
    }

    static Vector3 get(double[] values, int index) {
        return new Vector3(values[index], values[index + 2], values[index + 4]);
    }

    /** Returns the shape that gives the directions. */
    double[] geometry() {
        return linear ? start : now;
    }

    /** Sets out = now + a (now − last) + b (before − now). */
    void extrapolate(double[] out, double a, double b) {
        for (int i = 0; i < out.length; i++) {
            out[i] = now[i] + a * (now[i] - last[i]) + b * (before[i] - now[i]);
        }
    }

    /** Steps on by a second difference. */
    void advance(double[] change) {
        double[] next = before;
        Rows.combine(next, 2, now, -1, last, 1, change);
        before = last;
        last = now;
        now = next;
        steps++;
    }
}
