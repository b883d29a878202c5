package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;

/** What the readings of one plane say of its modal weights, band by band. */
final class Posterior {
    /** That of a gauge which is calibrated to 2 %. */
    private static final double LEAST_MISFIT = 0.002;

    /** The prior was learnt from the sensors that check it, so they miss each other by too little. */
    static final double OPTIMISM = 1.5;

    /** The misfit is averaged with that of this many sensors that have none. */
    private static final double USUAL_COUNT = 3;

    /** Transfers are found again when the frequency has grown by this factor. */
    private static final double DRIFT = 1.004;

    /** Short waves begin at this share of the band's own mode number. */
    private static final double SHORT = 0.7;

    private final Grid grid;
    private final Shapes shapes;
    private final List<double[]> spectra = new ArrayList<>();
    private final List<Doubt.Part> parts = new ArrayList<>();
    private final double[] measured;
    private final double[] predicted;
    private final double[] variance;
    private double unexplained;

    Posterior(Grid grid, Shapes shapes, int rows) {
        this.grid = grid;
        this.shapes = shapes;
        measured = new double[rows];
        predicted = new double[rows];
        variance = new double[rows];
    }

    void add(Slice slice, Prior prior) {
        while (spectra.size() < slice.count) {
            spectra.add(grid.spectrum());
        }
        Slice.Covariance middle = slice.covariance(prior);
        double[][] factors = factors(slice, middle);
        double[][] gains = gains(slice, middle, factors);
        double[][] whitened = new double[slice.to - slice.from][];
        double scale = 0;
        for (int k = slice.from; k < slice.to; ) {
            Check.notInterrupted();
            int end = slice.isSteady() ? slice.to : (int) Math.min(slice.to, k * DRIFT + 1);
            Slice.Covariance local =
                    slice.isSteady() ? middle : slice.covariance(prior, grid.omega((k + end - 1) / 2.0));
            double[][] localGains = slice.isSteady() ? gains : gains(slice, local, factors);
            for (; k < end; k++) {
                double[] readings = slice.conjugateReadings(k);
                double[] white = local.readings.whiten(readings);
                for (int n = 0; n < slice.count; n++) {
                    Hermitian.addProduct(1, localGains[n], white, slice.rows.size(), spectra.get(n), k);
                }
                scale += Grid.power(white, 0, slice.rows.size()) / slice.rows.size();
                whitened[k - slice.from] = middle.readings.whiten(readings);
            }
        }
        double[][] covariance = new double[slice.count][];
        for (int n = 0; n < slice.count; n++) {
            covariance[n] = new double[n + 1];
            for (int m = 0; m <= n; m++) {
                double before = n - m > 2 * Prior.REACH ? 0 : dot(factors[n], factors[m]);
                covariance[n][m] = scale * (before - dot(gains[n], gains[m]));
            }
        }
        double own = Math.exp(prior.get(Prior.OWN));
        double stray = Math.min(0.5, own / (1 + own));
        spread(slice, covariance, stray, scale * bending(factors));
        parts.add(new Doubt.Part(slice.from, slice.to, covariance, 1 - stray));
        leaveEachOut(slice, middle, whitened, scale);
    }

    /** Returns the prior's power of curvature, from the rows of A. */
    private double bending(double[][] factors) {
        return IntStream.range(0, factors.length)
                .mapToDouble(n -> dot(factors[n], factors[n])
                        * Math.pow(shapes.column(n).amplitude().curvature(), 2))
                .sum();
    }

    /**
     * Moves a share of the bending into short waves of any phase. What the sensors do not have in common may be their
     * own error, but may as well be bending that the waves do not describe; then no node is as deep as they make it.
     */
    private void spread(Slice slice, double[][] covariance, double share, double power) {
        int first = (int) Math.min(slice.count - 1, SHORT * shapes.numberAt(slice.frequency()) + 1 + shapes.pulls());
        for (int n = 0; n < slice.count; n++) {
            for (int m = 0; m <= n; m++) {
                covariance[n][m] *= 1 - share;
            }
            if (n >= first) {
                covariance[n][n] += share
                        * power
                        / (slice.count - first)
                        / Math.pow(shapes.column(n).amplitude().curvature(), 2);
            }
        }
    }

    /** Returns the rows of A, which makes the weights in m from independent parts. */
    private static double[][] factors(Slice slice, Slice.Covariance covariance) {
        double[][] factors = new double[slice.count][2 * slice.count];
        double[] row = new double[slice.count];
        for (int n = 0; n < slice.count; n++) {
            row[n] = slice.unit(n);
            covariance.mixer.mix(row, factors[n]);
            row[n] = 0;
        }
        return factors;
    }

    /** Returns the rows of A Gᴴ L⁻ᴴ, which makes the weights from the whitened readings. */
    private static double[][] gains(Slice slice, Slice.Covariance covariance, double[][] factors) {
        double[][] gains = new double[slice.count][];
        for (int n = 0; n < slice.count; n++) {
            double[] cross = new double[2 * slice.rows.size()];
            for (int j = 0; j < slice.rows.size(); j++) {
                Hermitian.addProduct(
                        1, factors[n], covariance.g[j], Math.min(slice.count, n + Prior.REACH + 1), cross, j);
            }
            gains[n] = covariance.readings.whiten(cross);
        }
        return gains;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Predicts each sensor from the others: it misses by (K⁻¹ y)ⱼ / K⁻¹ⱼⱼ, with the variance 1 / K⁻¹ⱼⱼ. */
    private void leaveEachOut(Slice slice, Slice.Covariance covariance, double[][] whitened, double scale) {
        double[][] inverse = covariance.readings.inverseColumns();
        for (int j = 0; j < inverse.length; j++) {
            double precision = Grid.power(inverse[j], 0, inverse.length);
            double[] spectrum = slice.rows.get(j).spectrum;
            double seen = 0;
            for (int k = slice.from; k < slice.to; k++) {
                double[] estimate = {spectrum[2 * k], spectrum[2 * k + 1]};
                Hermitian.addProduct(-1 / precision, inverse[j], whitened[k - slice.from], inverse.length, estimate, 0);
                seen += Grid.power(estimate, 0) * slice.toCurvature(j);
                estimate[0] -= spectrum[2 * k];
                estimate[1] -= spectrum[2 * k + 1];
                unexplained += Grid.power(estimate, 0)
                        * Math.pow(precision * covariance.unshared[j], 2)
                        * slice.toCurvature(j);
            }
            double unseen = scale / precision * slice.toCurvature(j);
            measured[j] += Grid.power(spectrum, slice.from, slice.to) * slice.toCurvature(j);
            predicted[j] += seen + unseen;
            variance[j] += Doubt.variance(seen, unseen);
        }
    }

    Weights weights() {
        return new Weights(
                IntStream.range(0, spectra.size()).mapToObj(shapes::column).toList(), spectra, new Doubt(parts));
    }

    /** Returns the variance of the logarithm of power by which the sensors miss each other beyond expectation. */
    double misfit() {
        double excess = 0;
        for (int j = 0; j < measured.length; j++) {
            if (measured[j] > 0 && predicted[j] > 0) {
                excess += OPTIMISM * Math.pow(Math.log(measured[j] / predicted[j]), 2)
                        - new Doubt.Spread(predicted[j], variance[j]).logVariance();
            }
        }
        return LEAST_MISFIT + Math.max(0, excess) / (measured.length + USUAL_COUNT);
    }

    /** Returns the power of the curvature that the readings stand for. */
    double power() {
        return DoubleStream.of(measured).sum();
    }

    /** Returns the part of that power that the fit leaves over, white noise aside. */
    double unexplained() {
        return unexplained;
    }

    /** Returns what holds the bending of these weights to the gauges among the rows. */
    Gauges gauges(List<Row> rows) {
        return new Gauges(weights(), grid, rows, measured, predicted, shapes.length());
    }
}
