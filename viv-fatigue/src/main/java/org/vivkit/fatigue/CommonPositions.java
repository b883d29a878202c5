package org.vivkit.fatigue;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;

/**
 * The positions of a sum of curves that each come on a mesh of their own. A sum of broken lines peaks at a node of one
 * of them, so the sum takes in their nodes, and is exact. Once it has many, it takes only those that are not close to
 * one that it has, which bounds its size by a multiple of the finest mesh and the loss at a peak by a fraction of one
 * element's change.
 */
final class CommonPositions {
    /** Until it has this many positions the sum takes every node. */
    private static final int EXACT = 2000;

    /** After that, a node is close within this fraction of the shorter element beside it. */
    private static final double CLOSE = 0.125;

    /** Nodes nearer than this fraction of an element differ by rounding alone. */
    private static final double SAME = 1e-9;

    /** The ends of two meshes of one riser agree within this fraction of its length. */
    private static final double ENDS = 1e-6;

    private CommonPositions() {}

    /** Returns the positions z of a sum, with those that it takes in from another mesh. */
    static double[] of(double[] z, double[] nodes) {
        if (Arrays.equals(z, nodes)) {
            return z;
        }
        int last = nodes.length - 1;
        double top = z[z.length - 1];
        if (Math.abs(nodes[0] - z[0]) + Math.abs(nodes[last] - top) > ENDS * (top - z[0])) {
            throw new InputException(
                    "z",
                    "one response runs from " + span(nodes) + " and another from " + span(z)
                            + "; all must be of one riser");
        }
        double closeness = z.length < EXACT ? SAME : CLOSE;
        double[] fresh = IntStream.range(1, last)
                .filter(i ->
                        distance(z, nodes[i]) > closeness * Math.min(nodes[i] - nodes[i - 1], nodes[i + 1] - nodes[i]))
                .mapToDouble(i -> nodes[i])
                .toArray();
        return fresh.length == 0
                ? z
                : DoubleStream.concat(Arrays.stream(z), Arrays.stream(fresh))
                        .sorted()
                        .toArray();
    }

    /** Requires a mesh to reach over the fixed positions z of a sum. */
    static void requireWithin(double[] z, double[] nodes) {
        double top = nodes[nodes.length - 1];
        double slack = ENDS * (top - nodes[0]);
        if (z[0] < nodes[0] - slack || z[z.length - 1] > top + slack) {
            throw new InputException(
                    "z",
                    "the sum's positions run from " + span(z) + "; they must lie within the response's, from "
                            + span(nodes));
        }
    }

    private static String span(double[] z) {
        return "z = " + Text.exact(z[0]) + " to " + Text.exact(z[z.length - 1]) + " m";
    }

    private static double distance(double[] z, double at) {
        int below = Linear.interval(z, at);
        return Math.min(Math.abs(at - z[below]), Math.abs(z[below + 1] - at));
    }
}
