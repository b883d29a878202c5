package org.vivkit.modal.reconstruction;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;

/**
 * Widens the posterior's spread by what it cannot know. The prior is learnt from the very sensors that it then judges,
 * so it is too sure when they are few, and it cannot see the motion grow or fade where there are none. All terms are
 * variances of the logarithm of a mean square. Their coefficients are fitted to closed loops of 16 simulated risers.
 */
final class Scatter {
    /** The posterior's own variance grows by this over the squared number of positions. */
    private static final double LEARNT = 50;

    /** Over the same square: curvature that is not measured, but follows from motion. */
    private static final double INDIRECT = 0.45;

    /** Times the squared distance to the nearest sensor over the length: on an even riser, and per unevenness. */
    private static final double[] BETWEEN = {1.5, 10};

    /** The same times the distance above the highest sensor, where the flow is as a rule strongest. */
    private static final double[] ABOVE = {4, 16};

    /** The bounds then lie a factor of 5 from the RMS, which is as good as not knowing it. */
    private static final double MOST = 4;

    private final double[] z;
    private final double length;
    private final double unevenness;
    private final double inflation;
    private final double everywhere;

    /** Takes one plane's sensors, and the variance by which they miss each other more than the posterior expects. */
    Scatter(Riser riser, List<Row> rows, double misfit) {
        z = rows.stream().mapToDouble(row -> row.sensor.z()).distinct().sorted().toArray();
        length = riser.length();
        unevenness = deviation(riser, section -> Math.log(section.diameter()))
                + 2 * deviation(riser, section -> section.hydrodynamics().suppression());
        double square = Math.max(1, z.length * z.length);
        inflation = 1 + LEARNT / square;
        everywhere = misfit + (rows.stream().anyMatch(row -> row.kind() == Sensor.Kind.STRAIN) ? 0 : INDIRECT / square);
    }

    private static double deviation(Riser riser, ToDoubleFunction<Section> value) {
        double mean = mean(riser, value);
        return Math.sqrt(mean(riser, section -> Math.pow(value.applyAsDouble(section) - mean, 2)));
    }

    private static double mean(Riser riser, ToDoubleFunction<Section> value) {
        return riser.segments().stream()
                        .mapToDouble(segment -> segment.length() * value.applyAsDouble(segment.section()))
                        .sum()
                / riser.length();
    }

    /** Returns the posterior's spread at a position in m, widened. */
    Doubt.Spread widen(Doubt.Spread spread, double position) {
        if (z.length == 0) {
            return spread;
        }
        double nearest = length;
        for (double sensor : z) {
            nearest = Math.min(nearest, Math.abs(position - sensor));
        }
        double own = spread.logVariance();
        double variance = inflation * own
                + everywhere
                + (BETWEEN[0] + BETWEEN[1] * unevenness) * Math.pow(nearest / length, 2)
                + (ABOVE[0] + ABOVE[1] * unevenness) * Math.max(0, position - z[z.length - 1]) / length;
        return Doubt.Spread.of(spread.expected(), Math.max(own, Math.min(MOST, variance)));
    }
}
