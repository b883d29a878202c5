package org.vivkit.fatigue;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;

/**
 * Adds curves that each come on a mesh of their own. A sum of broken lines peaks at a node of one of them, so the sum
 * takes in their nodes, and is exact. Once it has many, it takes only those that are not close to one that it has,
 * which
 * bounds its size by a multiple of the finest mesh and the loss at a peak by a fraction of one element's change.
 */
final class CommonPositions {
    /** Until it has this many positions the sum takes every node. */
    private static final int EXACT = 2000;

    /** After that, a node is close within this fraction of the shorter element beside it. */
    private static final double CLOSE = 0.125;

    /** Nodes nearer than this fraction of an element differ by rounding alone. */
    private static final double SAME = 1e-9;

    private double[] z = {};
    private double[] damage = {};
    private double[] variance = {};

    void add(double probability, double[] nodes, double[] moreDamage, double[] moreVariance) {
        if (z.length == 0) {
            z = nodes;
            damage = new double[z.length];
            variance = new double[z.length];
        } else if (!Arrays.equals(z, nodes)) {
            takeIn(nodes);
        }
        double[] addedDamage = resample(nodes, moreDamage, z);
        double[] addedVariance = resample(nodes, moreVariance, z);
        for (int i = 0; i < z.length; i++) {
            damage[i] += probability * addedDamage[i];
            variance[i] += probability * addedVariance[i];
        }
    }

    Profile damage() {
        return Profile.of(z, damage);
    }

    Profile variance() {
        return Profile.of(z, variance);
    }

    private void takeIn(double[] nodes) {
        int last = nodes.length - 1;
        double top = z[z.length - 1];
        if (Math.abs(nodes[0] - z[0]) + Math.abs(nodes[last] - top) > 1e-6 * (top - z[0])) {
            throw new InputException(
                    "z",
                    "one response runs from z = " + Text.exact(nodes[0]) + " to " + Text.exact(nodes[last])
                            + " m and another from " + Text.exact(z[0]) + " to " + Text.exact(top)
                            + " m; all must be of one riser");
        }
        double closeness = z.length < EXACT ? SAME : CLOSE;
        double[] fresh = IntStream.range(1, last)
                .filter(i ->
                        distance(nodes[i]) > closeness * Math.min(nodes[i] - nodes[i - 1], nodes[i + 1] - nodes[i]))
                .mapToDouble(i -> nodes[i])
                .toArray();
        if (fresh.length > 0) {
            double[] all = DoubleStream.concat(Arrays.stream(z), Arrays.stream(fresh))
                    .sorted()
                    .toArray();
            damage = resample(z, damage, all);
            variance = resample(z, variance, all);
            z = all;
        }
    }

    private double distance(double at) {
        int below = Linear.interval(z, at);
        return Math.min(Math.abs(at - z[below]), Math.abs(z[below + 1] - at));
    }

    private static double[] resample(double[] from, double[] values, double[] to) {
        return Arrays.equals(from, to)
                ? values
                : Arrays.stream(to).map(at -> Linear.at(from, values, at)).toArray();
    }
}
