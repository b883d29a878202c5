package org.vivkit.core.riser;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;

/**
 * Effective tension along a straight riser, from its weights: linear between breaks, with a step at each point mass.
 */
final class Weights implements Tension {
    private final double[] breaks;
    private final double[] atBottom;
    private final double[] atTop;

    /** Adds up the weights from the bottom, then shifts the sum to the top tension if there is one. */
    Weights(Riser riser, OptionalDouble topTension) {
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
        double shift = topTension.isPresent() ? topTension.getAsDouble() - sum - hung[pieces] : 0;
        for (int i = 0; i < pieces; i++) {
            atBottom[i] += shift;
            atTop[i] += shift;
        }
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
