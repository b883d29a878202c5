package org.vivkit.core.riser;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Text;

/**
 * Effective tension along a straight riser, from its weights: linear between breaks, with a step at each point mass.
 */
final class Weights implements Tension {
    private final double[] breaks;
    private final double[] atBottom;
    private final double[] atTop;

    /** The weight of a point mass at the very top, which a given tension must hold as well. */
    private final double onTop;

    /** Adds up the weights from the bottom, then shifts the sum to the tension at either end if one is given. */
    Weights(Riser riser, Rigging rigging) {
        breaks = riser.breaks();
        int pieces = breaks.length - 1;
        atBottom = new double[pieces];
        atTop = new double[pieces];
        double[] hung = new double[breaks.length];
        for (PointMass body : riser.pointMasses()) {
            hung[Arrays.binarySearch(breaks, body.z())] +=
                    body.z() <= riser.surface() ? body.submergedWeight() : body.mass() * Water.GRAVITY;
        }
        double sum = 0;
        for (int i = 0; i < pieces; i++) {
            double middle = (breaks[i] + breaks[i + 1]) / 2;
            Section section = riser.sectionAt(middle);
            double weight =
                    middle < riser.surface() ? section.submergedWeight(riser.water()) : section.mass() * Water.GRAVITY;
            atBottom[i] = sum + hung[i];
            sum = atBottom[i] + weight * (breaks[i + 1] - breaks[i]);
            atTop[i] = sum;
        }
        Check.finite("weight of the riser", sum, "N");
        onTop = rigging.bottom.isFree() ? 0 : hung[pieces];
        double shift = rigging.topTension.isPresent()
                ? rigging.topTension.getAsDouble() - sum - onTop
                : rigging.bottomTension.orElse(hung[0]) - hung[0];
        for (int i = 0; i < pieces; i++) {
            atBottom[i] += shift;
            atTop[i] += shift;
        }
    }

    /** Refuses a straight riser with a free bottom that its weights put in compression. */
    static void requireHanging(Riser riser) {
        if (riser.bottom().isFree() && !riser.isCurved() && riser.leastTension() < 0) {
            throw new InputException(
                    "effective tension",
                    Slips.explain(
                            "the riser hangs in compression: its effective tension is " + Text.of(riser.leastTension())
                                    + " N at z = " + Text.of(riser.zOfLeastTension())
                                    + " m; add weight at the bottom or remove buoyancy",
                            riser));
        }
    }

    @Override
    public double atTop(double length) {
        return at(length) + onTop;
    }

    @Override
    public double at(double z) {
        int i = Linear.interval(breaks, z);
        return atBottom[i] + (atTop[i] - atBottom[i]) * (z - breaks[i]) / (breaks[i + 1] - breaks[i]);
    }

    @Override
    public double least() {
        int i = weakestPiece();
        return Math.min(atBottom[i], atTop[i]);
    }

    @Override
    public double zOfLeast() {
        int i = weakestPiece();
        return atBottom[i] <= atTop[i] ? breaks[i] : breaks[i + 1];
    }

    private int weakestPiece() {
        return IntStream.range(0, atTop.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.min(atBottom[i], atTop[i])))
                .orElseThrow();
    }
}
