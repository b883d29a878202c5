package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bending along one axis, held to the strain gauges that measured it. The waves are fitted to all sensors at once,
 * and so pass beside each. Two things bring the bending back to the gauges:
 *
 * <ul>
 *   <li>Where a smooth curve through the gauges' own power predicts each gauge better than the waves do, the waves'
 *       crests and nodes are not to be trusted, and the power is drawn towards that curve.
 *   <li>What a gauge read and the fit lacks is added at the gauge, and fades within a small part of a wave.
 * </ul>
 */
final class Gauges {
    /** What a gauge alone saw has half faded this far from it, in radians of the wave. */
    private static final double NEAR = 0.2;

    /** Trust in the waves is given up only on this much evidence, in squared logarithms of power. */
    private static final double TRUST = 0.1;

    /** A curve through fewer gauges says nothing of its own error. */
    private static final int FEWEST = 6;

    /** A gauge's position in m, and its power as if the modes were unrelated. */
    private record Tie(double z, double plain) {}

    private final Weights weights;
    private final Grid grid;
    private final double[] modal;
    private final double near;
    private final List<Tie> ties = new ArrayList<>();

    /** For each tie, the spectrum of what the gauge read and the fit lacks. */
    private final List<double[]> lacks = new ArrayList<>();

    private @Nullable Trend trend;
    private double trust = 1;

    /** Takes the power of curvature that each row measured, and that the other rows predict for it. */
    Gauges(Weights weights, Grid grid, List<Row> rows, double[] measured, double[] predicted, double length) {
        this.weights = weights;
        this.grid = grid;
        modal = IntStream.range(0, weights.shapes().size())
                .mapToDouble(n -> Grid.power(weights.spectra().get(n), grid.from, grid.to)
                        + weights.doubt().unseen(n))
                .toArray();
        near = NEAR / wavenumber();
        int[] own = IntStream.range(0, rows.size())
                .filter(j -> rows.get(j).kind() == Sensor.Kind.STRAIN)
                .filter(j -> measured[j] > 0
                        && predicted[j] > 0
                        && plain(rows.get(j).sensor.z()) > 0)
                .toArray();
        double[] z = IntStream.of(own).mapToDouble(j -> rows.get(j).sensor.z()).toArray();
        if (own.length >= FEWEST) {
            double[] levels = new double[own.length];
            for (int i = 0; i < own.length; i++) {
                levels[i] = Math.log(measured[own[i]] / plain(z[i]));
            }
            Trend smooth = Trend.of(z, levels, length);
            double both = TRUST;
            double apart = TRUST;
            for (int i = 0; i < own.length; i++) {
                double difference =
                        smooth.miss(i) - Math.sqrt(Posterior.OPTIMISM) * Math.log(measured[own[i]] / predicted[own[i]]);
                both += difference * smooth.miss(i);
                apart += difference * difference;
            }
            trust = Math.max(0, Math.min(1, both / apart));
            trend = smooth;
        }
        for (int j : own) {
            double at = rows.get(j).sensor.z();
            double[] lacking = weights.doubt().within(rows.get(j).spectrum);
            double[] fitted = grid.spectrum();
            levelled(at, fitted);
            Grid.add(-1, fitted, lacking);
            ties.add(new Tie(at, plain(at)));
            lacks.add(lacking);
        }
    }

    /** Returns the wavenumber of the bending, rad/m. */
    private double wavenumber() {
        double power = Double.MIN_NORMAL;
        double moment = Double.MIN_NORMAL;
        for (int n = 0; n < modal.length; n++) {
            Shape.Point size = weights.shapes().get(n).amplitude();
            double part = modal[n] * size.curvature() * size.curvature();
            power += part;
            moment += part * size.slope() / size.displacement();
        }
        return moment / power;
    }

    /** Returns the power of curvature at z if the modes were unrelated: what joints and ends alone make of it. */
    private double plain(double z) {
        double sum = 0;
        for (int n = 0; n < modal.length; n++) {
            double curvature = weights.shapes().get(n).at(z).curvature();
            sum += modal[n] * curvature * curvature;
        }
        return sum;
    }

    private Doubt.Spread levelled(double z, double[] spectrum) {
        Doubt.Spread spread =
                weights.expected(weights.values(shape -> shape.at(z).curvature()), spectrum);
        if (trend == null || trust == 1 || spread.expected() == 0) {
            return spread;
        }
        double gain = Math.pow(plain(z) * Math.exp(trend.at(z)) / spread.expected(), 1 - trust);
        Grid.add(Math.sqrt(gain) - 1, spectrum, spectrum);
        return Doubt.Spread.NONE.plus(gain, spread);
    }

    /** Writes the spectrum of the curvature at z in m into an empty one, and returns how well its power is known. */
    Doubt.Spread bending(double z, double[] spectrum) {
        Doubt.Spread spread = levelled(z, spectrum);
        if (ties.isEmpty()) {
            return spread;
        }
        double[] pulls = ties.stream()
                .mapToDouble(tie -> 1 / (1e-12 + Math.pow((z - tie.z) / near, 4)))
                .toArray();
        double all = 1 + Arrays.stream(pulls).sum();
        double here = plain(z);
        for (int j = 0; j < pulls.length; j++) {
            Tie tie = ties.get(j);
            if (pulls[j] > 1e-4 * all) {
                Grid.add(pulls[j] / all * Math.min(1, Math.sqrt(here / tie.plain)), lacks.get(j), spectrum);
            }
        }
        double power = Grid.power(spectrum, grid.from, grid.to);
        return Doubt.Spread.of(power, spread.logVariance() / all);
    }
}
