package org.vivkit.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * Undoes the changes of sign in exported modes. A program gives a mode along a local direction, and where that turns
 * over, shape and curvature change sign together from one node to the next. The signs are chosen so that the shape
 * turns at each node as its curvature says, with a price on every change.
 */
final class SignFlips {
    /** The price of a change in all modes, as a squared misfit of slope over the modes' own slopes. */
    private static final double IN_ALL = 0.1;

    /** That of a change in one mode alone, which must be plainer than the kink at a flex joint. */
    private static final double IN_ONE = 16;

    private static final int SHOWN = 8;

    private SignFlips() {}

    /** Mends the tables, and returns the warning if they needed it. */
    static List<Warning> undo(List<ModeTable> tables) {
        double ratio = ModeTable.median(
                tables.stream().mapToDouble(table -> table.curvatureRatio(1)).toArray());
        if (!(ratio > 0 && Double.isFinite(ratio))) {
            return List.of();
        }
        var gaps = new TreeSet<>(undo(tables, ratio, IN_ALL));
        tables.forEach(table -> gaps.addAll(undo(List.of(table), ratio, IN_ONE)));
        if (gaps.isEmpty()) {
            return List.of();
        }
        double[] z = tables.get(0).z;
        String places = gaps.stream()
                .limit(SHOWN)
                .map(i -> "nodes " + i + " and " + (i + 1) + " (z = " + Text.of(z[i]) + " m)")
                .collect(Collectors.joining(", "));
        return List.of(new Warning(
                "modes-sign-flip",
                "The given modes change sign, in shape and curvature together, between " + places
                        + (gaps.size() > SHOWN ? " and at " + (gaps.size() - SHOWN) + " more places" : "")
                        + ". That happens where the exporting program's local direction turns over, so the signs were"
                        + " turned back."));
    }

    /** Returns each node, from 0, whose sign differed from that of the one below it. */
    private static List<Integer> undo(List<ModeTable> tables, double ratio, double price) {
        Check.notInterrupted();
        boolean[] flips = cheapest(misfits(tables, ratio), price);
        var gaps = new ArrayList<Integer>();
        for (int i = 1; i < flips.length; i++) {
            if (flips[i]) {
                gaps.add(i);
            }
            for (int n = 0; gaps.size() % 2 == 1 && n < tables.size(); n++) {
                tables.get(n).changeSign(i);
            }
        }
        return gaps;
    }

    /** Returns four mean squared misfits for each node: with the node below turned (+2), and the one above (+1). */
    private static double[] misfits(List<ModeTable> tables, double ratio) {
        double[] z = tables.get(0).z;
        double[] misfits = new double[4 * z.length];
        for (ModeTable table : tables) {
            double[] shape = table.shape;
            // The square of the mode's slope, from its wavenumber, which no change of sign affects.
            double usual = table.size(table.curvatures) / ratio / table.size(shape) + Math.pow(z[z.length - 1], -2);
            for (int i = 1; i < z.length - 1; i++) {
                double turn = table.curvatures[i] / ratio * (z[i + 1] - z[i - 1]) / 2;
                for (int k = 0; k < 4; k++) {
                    double below = (shape[i] - (k < 2 ? 1 : -1) * shape[i - 1]) / (z[i] - z[i - 1]);
                    double above = ((k % 2 == 0 ? 1 : -1) * shape[i + 1] - shape[i]) / (z[i + 1] - z[i]);
                    // Some programs give curvature the other sign.
                    double misfit = Math.abs(above - below) - Math.abs(turn);
                    misfits[4 * i + k] += misfit * misfit / usual / tables.size();
                }
            }
        }
        return misfits;
    }

    /** Returns whether each node changes sign from the one below, for the least misfit and price (Viterbi). */
    private static boolean[] cheapest(double[] misfits, double price) {
        int nodes = misfits.length / 4;
        double[] cost = {0, price};
        boolean[] afterFlip = new boolean[2 * nodes];
        for (int i = 1; i < nodes - 1; i++) {
            double[] next = new double[2];
            for (int flip = 0; flip < 2; flip++) {
                double kept = cost[0] + misfits[4 * i + flip];
                double turned = cost[1] + misfits[4 * i + 2 + flip];
                afterFlip[2 * (i + 1) + flip] = turned < kept;
                next[flip] = Math.min(kept, turned) + flip * price;
            }
            cost = next;
        }
        boolean[] flips = new boolean[nodes];
        flips[nodes - 1] = cost[1] < cost[0];
        for (int i = nodes - 1; i > 1; i--) {
            flips[i - 1] = afterFlip[2 * i + (flips[i] ? 1 : 0)];
        }
        return flips;
    }
}
