package org.vivkit.fatigue;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.vivkit.core.internal.Linear;

/**
 * Several curves along a riser, linear between nodes, that may jump at a node. A node has one row of values, or where
 * they jump three: just under it, on it, and just over it. So nothing of one section leaks into the next.
 */
final class SidedCurves {
    /** A position within this fraction of an element from a node is on it. */
    private static final double ON_NODE = 1e-6;

    private final double[] z;
    private final double[][][] sides;

    /** Takes the arrays over. */
    SidedCurves(double[] z, double[][][] sides) {
        this.z = z;
        this.sides = sides;
    }

    static SidedCurves zero(double[] z, int curves) {
        return new SidedCurves(z, new double[z.length][1][curves]);
    }

    /** Returns the nodes, m, which must not be changed. */
    double[] z() {
        return z;
    }

    /** Returns the rows of a node, which must not be changed. */
    double[][] sides(int node) {
        return sides[node];
    }

    /** Returns the curves with a change made to every row. */
    SidedCurves map(UnaryOperator<double[]> change) {
        return new SidedCurves(
                z,
                Arrays.stream(sides)
                        .map(rows -> Arrays.stream(rows).map(change).toArray(double[][]::new))
                        .toArray(double[][][]::new));
    }

    /** Returns the same curves on other nodes. */
    SidedCurves on(double[] nodes) {
        SidedCurves other = zero(nodes, sides[0][0].length);
        other.add(1, this);
        return other;
    }

    /** Adds a multiple of other curves at the nodes of these. */
    void add(double weight, SidedCurves other) {
        double[] from = other.z;
        int below = Linear.interval(from, z[0]);
        for (int i = 0; i < z.length; i++) {
            while (below < from.length - 2 && from[below + 1] <= z[i]) {
                below++;
            }
            double t = (z[i] - from[below]) / (from[below + 1] - from[below]);
            double[][] lower = other.sides[below];
            double[][] upper = other.sides[below + 1];
            if (t <= ON_NODE || t >= 1 - ON_NODE) {
                addNode(i, weight, t <= ON_NODE ? lower : upper);
            } else {
                for (double[] row : sides[i]) {
                    addRow(row, weight * (1 - t), lower[lower.length - 1]);
                    addRow(row, weight * t, upper[0]);
                }
            }
        }
    }

    private void addNode(int node, double weight, double[][] more) {
        if (sides[node].length < more.length) {
            double[] row = sides[node][0];
            sides[node] = new double[more.length][];
            Arrays.setAll(sides[node], side -> row.clone());
        }
        for (int side = 0; side < sides[node].length; side++) {
            addRow(sides[node][side], weight, more[Math.min(side, more.length - 1)]);
        }
    }

    private static void addRow(double[] row, double weight, double[] more) {
        for (int k = 0; k < row.length; k++) {
            row[k] += weight * more[k];
        }
    }
}
