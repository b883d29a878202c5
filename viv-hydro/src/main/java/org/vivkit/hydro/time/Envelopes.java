package org.vivkit.hydro.time;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.hydro.frequency.Stretch;
import org.vivkit.modal.internal.Rows;

/**
 * The extremes of a run after its start-up. Tension is the effective one, and curvature is the size of the whole, its
 * static part included.
 *
 * @since 0.2.0
 */
public final class Envelopes {
    private static final int POINTS = 4;
    private static final double DIAGONAL = Math.sqrt(0.5);

    private final double[] z;
    private final double[] leastTension;
    private final double[] largestTension;

    /** Of the squared curvature. */
    private final double[] leastBend;

    private final double[] largestBend;
    private final double[] bend;

    /** Of the curvature towards each of four points in half a turn. */
    private final double[][] least = new double[POINTS][];

    private final double[][] largest = new double[POINTS][];
    private double topTensions;
    private long samples;
    private double lowestTouchdown = Double.POSITIVE_INFINITY;
    private double highestTouchdown;

    /** Only the run that fills it changes it, before its response is made. */
    Envelopes(double[] z) {
        this.z = z;
        bend = new double[z.length];
        leastTension = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(z.length)
                .toArray();
        largestTension = Arrays.stream(leastTension).map(value -> -value).toArray();
        leastBend = leastTension.clone();
        largestBend = largestTension.clone();
        Arrays.setAll(least, k -> leastTension.clone());
        Arrays.setAll(largest, k -> largestTension.clone());
    }

    void add(double[][] curvatures, double[] tensions, double touchdown) {
        Rows.dot(bend, curvatures[0], curvatures[0], curvatures[1], curvatures[1]);
        Rows.widen(bend, leastBend, largestBend);
        for (int k = 0; k < 2; k++) {
            Rows.widen(curvatures[k], least[k], largest[k]);
            Rows.combine(bend, DIAGONAL, curvatures[0], (1 - 2 * k) * DIAGONAL, curvatures[1]);
            Rows.widen(bend, least[2 + k], largest[2 + k]);
        }
        Rows.widen(tensions, leastTension, largestTension);
        topTensions += tensions[z.length - 1];
        samples++;
        lowestTouchdown = Math.min(lowestTouchdown, touchdown);
        highestTouchdown = Math.max(highestTouchdown, touchdown);
    }

    /** Returns the least tension at each position, N; negative in compression. */
    public Profile leastTension() {
        return Profile.of(z, leastTension);
    }

    /** Returns the largest tension at each position, N. */
    public Profile largestTension() {
        return Profile.of(z, largestTension);
    }

    /** Returns the least tension at the top, N. */
    public double leastTopTension() {
        return leastTension[z.length - 1];
    }

    /** Returns the mean tension at the top, N. */
    public double meanTopTension() {
        return Math.max(leastTopTension(), Math.min(largestTopTension(), topTensions / samples));
    }

    /** Returns the largest tension at the top, N. */
    public double largestTopTension() {
        return largestTension[z.length - 1];
    }

    /** Returns the largest curvature at each position, 1/m. */
    public Profile largestCurvature() {
        return Profile.of(z, largestBend).map(Math::sqrt);
    }

    /**
     * Returns the range of the curvature at the worst of eight points round the wall, 1/m, which is what gives a range
     * of stress. The true worst point may have up to 8 % more.
     */
    public Profile bendingRange() {
        return Profile.of(
                z,
                IntStream.range(0, z.length)
                        .mapToDouble(i -> IntStream.range(0, POINTS)
                                .mapToDouble(k -> largest[k][i] - least[k][i])
                                .max()
                                .orElseThrow())
                        .toArray());
    }

    /**
     * Returns the largest size of the curvature less the least at each position, 1/m. It does not see bending that
     * reverses or that turns; for stress, use {@link #bendingRange()}.
     */
    public Profile curvatureRange() {
        return Profile.of(
                z,
                IntStream.range(0, z.length)
                        .mapToDouble(i -> Math.sqrt(largestBend[i]) - Math.sqrt(leastBend[i]))
                        .toArray());
    }

    /** Returns the stretch of z over which touchdown travels, if the riser ever lies on the seabed. */
    public Optional<Stretch> touchdown() {
        return highestTouchdown > 0 ? Optional.of(new Stretch(lowestTouchdown, highestTouchdown)) : Optional.empty();
    }

    @Override
    public String toString() {
        return "Envelopes[top tension " + Text.of(leastTopTension()) + " to " + Text.of(largestTopTension())
                + " N, curvature up to " + Text.of(largestCurvature().max()) + " 1/m]";
    }
}
