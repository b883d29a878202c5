package org.vivkit.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;

/**
 * Finds single modes, and single nodes, at which shape and curvature do not agree, though the table as a whole does.
 */
final class Irregularities {
    /** A value stands out if it is this many times what its neighbours, or the other column, give. */
    private static final double OUTLIER = 4;

    /** On fewer nodes than this, a sound shape can stand out from its neighbours. */
    private static final int FEWEST_NODES = 10;

    private static final int SHOWN = 8;

    private Irregularities() {}

    static List<Warning> of(List<ModeTable> tables) {
        var found = new ArrayList<String>();
        for (int n = 0; n < tables.size(); n++) {
            ModeTable table = tables.get(n);
            String mode = " of mode " + (n + 1);
            spikeInShape(table).ifPresent(i -> found.add("the shape" + mode + " at node " + (i + 1)));
            spikeInCurvature(table).ifPresent(i -> found.add("the curvature" + mode + " at node " + (i + 1)));
            double ratio = table.curvatureRatio(table.stride());
            if (ratio > OUTLIER || ratio < 1 / OUTLIER) {
                found.add("all the curvature" + mode + ", which is " + Text.rough(ratio) + " times its shape's");
            }
        }
        if (found.isEmpty()) {
            return List.of();
        }
        return List.of(new Warning(
                "modes-irregular",
                "In the given modes, shape and curvature do not agree: see "
                        + String.join("; ", found.subList(0, Math.min(SHOWN, found.size())))
                        + (found.size() > SHOWN ? "; and " + (found.size() - SHOWN) + " more" : "")
                        + ". They are used as they are, so a wrong value gives a wrong life."));
    }

    /** Finds a largest displacement that stands alone. It would shrink the rest of the mode, and the mode's rank. */
    private static OptionalInt spikeInShape(ModeTable table) {
        int node = largest(table.shape);
        return standsOut(table.shape, node) && table.z.length > FEWEST_NODES
                ? OptionalInt.of(node)
                : OptionalInt.empty();
    }

    /** Finds a largest curvature that stands alone where the shape has no kink. At a held end it may, rightly. */
    private static OptionalInt spikeInCurvature(ModeTable table) {
        int node = largest(table.curvatures);
        if (node == 0 || node == table.z.length - 1 || !standsOut(table.curvatures, node)) {
            return OptionalInt.empty();
        }
        double shorter = Math.min(table.z[node] - table.z[node - 1], table.z[node + 1] - table.z[node]);
        double turn = table.chord(node, node + 1) - table.chord(node - 1, node);
        return Math.abs(table.curvatures[node]) * shorter > OUTLIER * Math.abs(turn)
                ? OptionalInt.of(node)
                : OptionalInt.empty();
    }

    private static int largest(double[] values) {
        double most = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        return IntStream.range(0, values.length)
                .filter(i -> Math.abs(values[i]) == most)
                .findFirst()
                .orElseThrow();
    }

    private static boolean standsOut(double[] values, int node) {
        return IntStream.of(node - 1, node + 1)
                .filter(i -> i >= 0 && i < values.length)
                .allMatch(i -> Math.abs(values[node]) > OUTLIER * Math.abs(values[i]));
    }
}
