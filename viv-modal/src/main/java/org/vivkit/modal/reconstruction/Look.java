package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.vivkit.core.internal.Check;

/**
 * All the channels in one narrow band, and how likely their readings are if they are mounted in some way. The motion is
 * the waves of a {@link Prior} along the riser, times one ellipse across it. For one thread.
 */
final class Look {
    /** The share of its station's power that a sound channel may have to itself, however well the others agree. */
    private static final double TOLERANCE = 0.003;

    private final Stations stations;
    private final List<Slice> axes;
    private final List<Shapes> shapes;
    private final List<Map<Integer, double[]>> transfers = List.of(new HashMap<>(), new HashMap<>());
    private final Slice slice;
    private final double weight;
    private final boolean phases;
    private final int size;

    /** The real part of the sum of the readings' outer products. */
    private final double[][] products;

    private final Hermitian matrix;
    private final double[] white;

    /** Takes the band's share in the evidence, and whether the clocks let phases be compared. */
    Look(Stations stations, Slice slice, List<Shapes> shapes, Grid grid, double share, boolean phases) {
        this.stations = stations;
        this.slice = slice;
        this.shapes = shapes;
        this.phases = phases;
        axes = shapes.get(0) == shapes.get(1) ? List.of(slice) : List.of(slice, slice.on(shapes.get(1), grid));
        weight = share * slice.looks;
        size = slice.rows.size();
        matrix = new Hermitian(size);
        white = new double[2 * size];
        products = new double[size][size];
        for (double[] sample : slice.samples) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    products[i][j] += sample[2 * i] * sample[2 * j] + sample[2 * i + 1] * sample[2 * j + 1];
                }
            }
        }
    }

    double weight() {
        return weight;
    }

    boolean seesVessel() {
        return slice.seesVessel();
    }

    /** Returns the power of a channel's readings. */
    double power(int channel) {
        return products[channel][channel];
    }

    /** Returns the mean squares xx, yy and xy of the motion at a station that sees both planes. */
    double[] ellipse(int station, Belief belief) {
        int[] own = stations.channels(station);
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int i : own) {
            xx += belief.x[i] * belief.x[i];
            yy += belief.y[i] * belief.y[i];
            xy += belief.x[i] * belief.y[i];
        }
        double determinant = Math.max(1e-3, xx * yy - xy * xy);
        double[] ellipse = new double[3];
        for (int i : own) {
            double xi = (yy * belief.x[i] - xy * belief.y[i]) / determinant;
            double yi = (xx * belief.y[i] - xy * belief.x[i]) / determinant;
            for (int j : own) {
                double xj = (yy * belief.x[j] - xy * belief.y[j]) / determinant;
                double yj = (xx * belief.y[j] - xy * belief.x[j]) / determinant;
                double product = products[i][j]
                        / (belief.mount(i).gain() * belief.mount(j).gain());
                ellipse[0] += product * xi * xj;
                ellipse[1] += product * yi * yj;
                ellipse[2] += product * xi * yj;
            }
        }
        return ellipse;
    }

    Waves under(Prior prior) {
        return new Waves(prior);
    }

    /** The covariance of the readings under one prior. */
    final class Waves {
        private final double own;
        private final Slice.Mixer[] mixers;
        private final double[][][] mixed;

        /** By axis, the covariance of the stations, on a scale on which the mean of each kind is {@link #usual}. */
        private final Hermitian[] shared;

        private final double[] scales;
        private final double[] usual = new double[Row.KINDS.size()];

        private Waves(Prior prior) {
            Check.notInterrupted();
            own = TOLERANCE + Math.exp(prior.get(Prior.OWN));
            mixers = axes.stream().map(axis -> axis.mixer(prior)).toArray(Slice.Mixer[]::new);
            mixed = new double[axes.size()][stations.count()][];
            shared = new Hermitian[axes.size()];
            scales = new double[axes.size()];
            int[] counts = new int[usual.length];
            for (int s = 0; s < stations.count(); s++) {
                counts[kind(s)]++;
            }
            for (int axis = 0; axis < axes.size(); axis++) {
                for (int s = 0; s < stations.count(); s++) {
                    mixed[axis][s] = mix(axis, s);
                }
                shared[axis] = new Hermitian(stations.count());
                shared[axis].setProduct(mixed[axis]);
                for (int s = 0; s < stations.count(); s++) {
                    usual[kind(s)] += (shared[axis].diagonal(s) + Double.MIN_NORMAL) / counts[kind(s)] / axes.size();
                }
            }
            for (int axis = 0; axis < axes.size(); axis++) {
                double sum = Double.MIN_NORMAL;
                for (int s = 0; s < stations.count(); s++) {
                    sum += shared[axis].diagonal(s) / usual[kind(s)];
                }
                scales[axis] = stations.count() / sum;
            }
        }

        private int kind(int place) {
            return Row.KINDS.indexOf(stations.place(place).kind());
        }

        private double[] mix(int axis, int place) {
            Slice along = axes.get(axis);
            double[] row = new double[2 * along.count];
            double[] transfer = transfers
                    .get(axis)
                    .computeIfAbsent(
                            place,
                            key -> along.transfer(
                                    stations.place(place).kind(),
                                    shapes.get(axis)
                                            .points(stations.place(place).z()),
                                    2 * Math.PI * along.frequency()));
            mixers[axis].mix(transfer, row);
            return row;
        }

        /** Returns what the waves lead one to expect of the power at a station, beside that at the others. */
        double expected(int station) {
            double sum = own * usual[kind(station)];
            for (int axis = 0; axis < axes.size(); axis++) {
                sum += scales[axis] * shared[axis].diagonal(station) / axes.size();
            }
            return sum;
        }

        /** Returns the ellipse of the whole riser. No station counts for more than the middle one. */
        private double[] commonEllipse(Belief belief) {
            double[][] each = new double[stations.count()][];
            int found = 0;
            for (int s = 0; s < stations.count(); s++) {
                if (stations.spans(s)) {
                    double[] ellipse = ellipse(s, belief);
                    for (int k = 0; k < 3; k++) {
                        ellipse[k] /= usual[kind(s)];
                    }
                    each[found++] = ellipse;
                }
            }
            double[] sum = {Double.MIN_NORMAL, Double.MIN_NORMAL, 0};
            if (2 * found < stations.count() || found == 0) {
                double[] seen = {1e-9, 1e-9};
                for (int i = 0; i < size; i++) {
                    double power = power(i)
                            / Math.pow(belief.mount(i).gain(), 2)
                            / usual[kind(belief.mount(i).place())];
                    seen[0] += belief.x[i] * belief.x[i];
                    seen[1] += belief.y[i] * belief.y[i];
                    sum[0] += power * belief.x[i] * belief.x[i];
                    sum[1] += power * belief.y[i] * belief.y[i];
                }
                sum[0] /= seen[0];
                sum[1] /= seen[1];
            } else {
                double[] traces = new double[found];
                Arrays.setAll(traces, s -> each[s][0] + each[s][1] + Double.MIN_NORMAL);
                Arrays.sort(traces);
                for (int s = 0; s < found; s++) {
                    Grid.add(1 / Math.max(traces[found / 2], each[s][0] + each[s][1]), each[s], sum);
                }
            }
            double trace = sum[0] + sum[1];
            return new double[] {sum[0] / trace, sum[1] / trace, axes.size() == 1 ? sum[2] / trace : 0};
        }

        /** Factors the channels' covariance, and returns the logarithm of its determinant. */
        private double factor(Belief belief) {
            double[] ellipse = commonEllipse(belief);
            var elsewhere = new HashMap<Integer, double[]>();
            for (double[] row : matrix.rows) {
                Arrays.fill(row, 0);
            }
            for (int axis = 0; axis < axes.size(); axis++) {
                int along = axis;
                elsewhere.clear();
                add(
                        axis,
                        belief,
                        axes.size() == 1 ? ellipse : new double[] {(1 - axis) * ellipse[0], axis * ellipse[1], 0},
                        place -> place < stations.count()
                                ? mixed[along][place]
                                : elsewhere.computeIfAbsent(place, key -> mix(along, place)));
            }
            double model = Double.MIN_NORMAL;
            double data = Double.MIN_NORMAL;
            for (int i = 0; i < size; i++) {
                Mount mount = belief.mount(i);
                double unit = mount.gain() * mount.gain() * usual[kind(mount.place())];
                model += matrix.diagonal(i) / unit;
                data += power(i) / unit;
            }
            for (int i = 0; i < size; i++) {
                Mount mount = belief.mount(i);
                double unit = mount.gain() * mount.gain() * usual[kind(mount.place())];
                matrix.rows[i][2 * i] += own * (matrix.diagonal(i) + unit * model / size) / 2
                        + slice.rows.get(i).floor * (slice.to - slice.from) * model / data;
            }
            return matrix.factor();
        }

        private void add(int axis, Belief belief, double[] ellipse, IntFunction<double[]> rows) {
            for (int i = 0; i < size; i++) {
                Mount one = belief.mount(i);
                double x = scales[axis] * one.gain() * (ellipse[0] * belief.x[i] + ellipse[2] * belief.y[i]);
                double y = scales[axis] * one.gain() * (ellipse[2] * belief.x[i] + ellipse[1] * belief.y[i]);
                double[] row = matrix.rows[i];
                for (int j = 0; j <= i; j++) {
                    Mount other = belief.mount(j);
                    int p = one.place();
                    int q = other.place();
                    double factor = other.gain() * (x * belief.x[j] + y * belief.y[j]);
                    if (p == q) {
                        // A station's own motion also adds to what the waves bring there.
                        row[2 * j] += factor * one.local() * usual[kind(p)] / scales[axis];
                    } else {
                        factor *= phases ? Math.sqrt((1 - one.local()) * (1 - other.local())) : 0;
                    }
                    if (p >= stations.count() || q >= stations.count()) {
                        Hermitian.addProduct(factor, rows.apply(p), rows.apply(q), axes.get(axis).count, row, j);
                    } else {
                        double[] known = shared[axis].rows[Math.max(p, q)];
                        row[2 * j] += factor * known[2 * Math.min(p, q)];
                        row[2 * j + 1] += (p < q ? -factor : factor) * known[2 * Math.min(p, q) + 1];
                    }
                }
            }
        }

        /** Returns minus the log likelihood of the readings, up to a constant, at the best scale of the waves. */
        double cost(Belief belief) {
            double logarithm = factor(belief);
            double squares = Double.MIN_NORMAL;
            for (double[] sample : slice.samples) {
                squares += matrix.whitenedPower(sample, white);
            }
            return weight * (logarithm + size * Math.log(squares));
        }

        /**
         * Adds how far each station misses what the others predict for it, in power: over that expected, and over its
         * own.
         */
        void addMisses(Belief belief, double[] surprises, double[] shares) {
            factor(belief);
            double[][] inverse = matrix.inverseColumns();
            double[][] whitened =
                    Arrays.stream(slice.samples).map(matrix::whiten).toArray(double[][]::new);
            double squares = Double.MIN_NORMAL
                    + Arrays.stream(whitened)
                            .mapToDouble(sample -> Grid.power(sample, 0, size))
                            .sum();
            for (int s = 0; s < surprises.length; s++) {
                double[][] own = Arrays.stream(stations.channels(s))
                        .mapToObj(i -> inverse[i])
                        .toArray(double[][]::new);
                var precision = new Hermitian(own.length);
                precision.setProduct(own);
                precision.factor();
                double[][] back = precision.inverseColumns();
                double measured = Double.MIN_NORMAL
                        + Arrays.stream(stations.channels(s))
                                .mapToDouble(Look.this::power)
                                .sum();
                for (double[] sample : whitened) {
                    double[] pull = new double[2 * own.length];
                    double[] miss = new double[2 * own.length];
                    for (int i = 0; i < own.length; i++) {
                        Hermitian.addProduct(1, sample, own[i], size, pull, i);
                    }
                    precision.whitenInPlace(pull);
                    for (int i = 0; i < own.length; i++) {
                        Hermitian.addProduct(1, pull, back[i], own.length, miss, i);
                    }
                    surprises[s] += weight * Grid.power(pull, 0, own.length) * size / squares / own.length;
                    shares[s] += weight * Math.min(1e6, Grid.power(miss, 0, own.length) / measured);
                }
            }
        }
    }
}
