package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;

/** The readings of one plane in one narrow band of frequencies, and how likely a {@link Prior} makes them. */
final class Slice {
    /** The relative width of a band. */
    private static final double WIDTH = 0.06;

    private static final int FEWEST_BINS = 5;

    /** A band with less than this share of its power above the noise floor is taken to be noise. */
    private static final double FAINT = 0.5;

    /** The most independent looks at the riser that a band counts for: its bins often hold the same shape. */
    private static final double MOST_LOOKS = 3;

    /** The size that is expected of the pull beside mode 0, in slope, over that of mode 0. */
    private static final double PULL = 5;

    final int from;
    final int to;
    final List<Row> rows;

    /** The number of {@link Shapes#column}s that the band may hold. */
    final int count;

    private final Shapes shapes;
    private final Shape.Point[][] points;
    private final double frequency;
    private final double[][] transfers;
    private final double[] kindPower = new double[Row.KINDS.size()];
    private final int[] kindCount = new int[Row.KINDS.size()];
    private final double[] toCurvature;

    /** The conjugates of vectors whose outer products sum to those of the bins' readings. */
    final double[][] samples;

    private final double excess;

    /** How many independent looks at the riser the band counts for. */
    final double looks;

    private final double importance;

    /** Takes each row's points of the shapes, by column. */
    private Slice(List<Row> rows, Shape.Point[][] points, Shapes shapes, Grid grid, int from, int to) {
        this.rows = rows;
        this.points = points;
        this.shapes = shapes;
        this.from = from;
        this.to = to;
        double noise = 0;
        for (Row row : rows) {
            kindPower[row.group] += Grid.power(row.spectrum, from, to) + Double.MIN_NORMAL;
            kindCount[row.group]++;
        }
        for (Row row : rows) {
            noise += row.floor * (to - from) * weight(row);
        }
        excess = Math.max(0, 1 - noise / rows.size());
        double sum = 0;
        double squares = 0;
        double moment = 0;
        for (int k = from; k < to; k++) {
            double power = Double.MIN_NORMAL;
            for (Row row : rows) {
                power += Grid.power(row.spectrum, k) * weight(row);
            }
            sum += power;
            squares += power * power;
            moment += power * k;
        }
        looks = squares > 0 ? Math.min(MOST_LOOKS, sum * sum / squares) : 0;
        frequency = grid.frequency(moment / sum);
        count = (int) Math.min(shapes.highest(), 1.7 * shapes.numberAt(frequency) + 8) + 1 + shapes.pulls();
        transfers = transfers(2 * Math.PI * frequency);
        Shape usual = shapes.get((int) Math.max(1, Math.min(shapes.highest(), Math.round(shapes.numberAt(frequency)))));
        toCurvature = rows.stream()
                .mapToDouble(row -> Math.pow(
                        usual.amplitude().curvature() / Row.reach(row.kind(), usual, 2 * Math.PI * frequency), 2))
                .toArray();
        importance = excess
                * IntStream.range(0, rows.size())
                        .mapToDouble(j -> toCurvature[j] * Grid.power(rows.get(j).spectrum, from, to))
                        .sum();
        samples = samples();
    }

    /** Cuts the band of some rows into slices, and returns those that hold more than noise. */
    static List<Slice> cut(List<Row> rows, Shapes shapes, Grid grid) {
        Shape.Point[][] points = points(rows, shapes);
        var slices = new ArrayList<Slice>();
        for (int from = grid.from; from < grid.to && !rows.isEmpty(); ) {
            int width = Math.max(FEWEST_BINS, (int) (WIDTH * from));
            int to = grid.to - from < 1.5 * width ? grid.to : from + width;
            var slice = new Slice(rows, points, shapes, grid, from, to);
            if (slice.excess() >= FAINT && slice.importance() > 0) {
                slices.add(slice);
            }
            from = to;
        }
        return slices;
    }

    /** Returns the same readings on other shapes. */
    Slice on(Shapes others, Grid grid) {
        return others == shapes ? this : new Slice(rows, points(rows, others), others, grid, from, to);
    }

    private static Shape.Point[][] points(List<Row> rows, Shapes shapes) {
        var found = new HashMap<Double, Shape.Point[]>();
        return rows.stream()
                .map(row -> found.computeIfAbsent(row.sensor.z(), shapes::points))
                .toArray(Shape.Point[][]::new);
    }

    /** Puts sensors of different kinds on one scale. */
    private double weight(Row row) {
        return kindCount[row.group] / kindPower[row.group];
    }

    /** Returns the bins' readings, or if there are many, as few vectors with the same sum of outer products. */
    private double[][] samples() {
        if (to - from <= rows.size()) {
            return IntStream.range(from, to).mapToObj(this::conjugateReadings).toArray(double[][]::new);
        }
        var sum = new Hermitian(rows.size());
        sum.setProduct(rows.stream()
                .map(row -> Arrays.copyOfRange(row.spectrum, 2 * from, 2 * to))
                .toArray(double[][]::new));
        for (int j = 0; j < rows.size(); j++) {
            sum.rows[j][2 * j] *= 1 + 1e-10;
        }
        sum.factor();
        double[][] columns = new double[rows.size()][2 * rows.size()];
        for (int j = 0; j < rows.size(); j++) {
            for (int i = 0; i <= j; i++) {
                columns[i][2 * j] = sum.rows[j][2 * i];
                columns[i][2 * j + 1] = -sum.rows[j][2 * i + 1];
            }
        }
        return columns;
    }

    double[] conjugateReadings(int bin) {
        double[] readings = new double[2 * rows.size()];
        for (int j = 0; j < rows.size(); j++) {
            readings[2 * j] = rows.get(j).spectrum[2 * bin];
            readings[2 * j + 1] = -rows.get(j).spectrum[2 * bin + 1];
        }
        return readings;
    }

    /** Returns each row's reading for a unit amplitude of slope in each shape, at ω in rad/s. */
    double[][] transfers(double omega) {
        double[][] matrix = new double[rows.size()][];
        Arrays.setAll(matrix, j -> transfer(rows.get(j).kind(), points[j], omega));
        return matrix;
    }

    /** Returns the same for a sensor of any kind, from the points of the shapes at its position. */
    double[] transfer(Sensor.Kind kind, Shape.Point[] at, double omega) {
        double[] row = new double[count];
        Arrays.setAll(row, n -> Row.transfer(kind, at[n], omega) * unit(n));
        return row;
    }

    /** Returns the weight, m, of a unit amplitude of slope. Mode 0 is left out if no sensor can see it. */
    double unit(int column) {
        int number = column - shapes.pulls();
        if (number < 0) {
            return PULL / shapes.column(column).amplitude().slope();
        }
        boolean blind = number == 0 && kindCount[Row.KINDS.indexOf(Sensor.Kind.STRAIN)] == rows.size();
        Shape shape = shapes.get(Math.max(1, number));
        return blind ? 0 : shape.sign() / shape.amplitude().slope();
    }

    double frequency() {
        return frequency;
    }

    /** Returns whether the readings depend on frequency only through the weights. */
    boolean isSteady() {
        return unit(shapes.pulls()) == 0;
    }

    /** Returns whether the sensors can see any of the vessel's motion. */
    boolean seesVessel() {
        return unit(0) != 0;
    }

    /** Returns the share of the power that is above the sensors' noise. */
    double excess() {
        return excess;
    }

    /** Returns the power of the curvature that the readings stand for. */
    double importance() {
        return importance;
    }

    /** Returns the factor from a row's power to that of the curvature that it stands for. */
    double toCurvature(int row) {
        return toCurvature[row];
    }

    /** Returns minus the log likelihood of the readings, up to a constant, at the best scale of the prior. */
    double cost(Prior prior) {
        Check.notInterrupted();
        Covariance covariance = covariance(prior);
        double squares = Double.MIN_NORMAL;
        for (double[] sample : samples) {
            squares += Grid.power(covariance.readings.whiten(sample), 0, rows.size());
        }
        return looks * (covariance.logDeterminant + rows.size() * Math.log(squares));
    }

    /** Returns the same from the size of each reading alone, whatever its phase. */
    double costOfSizes(Prior prior) {
        Covariance covariance = covariance(prior);
        double logarithm = IntStream.range(0, rows.size())
                .mapToDouble(j -> Math.log(covariance.variance(j)))
                .sum();
        return looks * (logarithm + rows.size() * Math.log(sizes(covariance)));
    }

    private double sizes(Covariance covariance) {
        return Double.MIN_NORMAL
                + IntStream.range(0, rows.size())
                        .mapToDouble(j -> Grid.power(rows.get(j).spectrum, from, to) / covariance.variance(j))
                        .sum();
    }

    /**
     * Adds the cross spectrum of the rows at one z with what the other rows lead one to expect of them. Its history
     * is the gain in log likelihood from moving those rows earlier, by each time.
     */
    void addAgreement(Prior prior, double z, double weight, double[] cross) {
        Covariance covariance = covariance(prior);
        double[][] inverse = covariance.readings.inverseColumns();
        int[] own = IntStream.range(0, rows.size())
                .filter(j -> rows.get(j).sensor.z() == z)
                .toArray();
        double factor = weight * looks * rows.size() / sizes(covariance);
        for (int k = from; k < to; k++) {
            double[] others = conjugateReadings(k);
            for (int j : own) {
                Arrays.fill(others, 2 * j, 2 * j + 2, 0);
            }
            double[] white = covariance.readings.whiten(others);
            for (int j : own) {
                double[] pull = new double[2];
                Hermitian.addProduct(1, inverse[j], white, rows.size(), pull, 0);
                Hermitian.addProduct(
                        -factor, Arrays.copyOfRange(rows.get(j).spectrum, 2 * k, 2 * k + 2), pull, 1, cross, k);
            }
        }
    }

    Covariance covariance(Prior prior) {
        return new Covariance(prior, transfers);
    }

    Covariance covariance(Prior prior, double omega) {
        return new Covariance(prior, transfers(omega));
    }

    Mixer mixer(Prior prior) {
        return new Mixer(prior);
    }

    /** The matrix A, which makes the weights from parts that are independent and of unit variance. */
    final class Mixer {
        private final double[] deviations;
        private final double[] mixing;
        private final double[] padded = new double[count + 2 * Prior.REACH];

        private Mixer(Prior prior) {
            deviations = prior.deviations(
                    shapes.numberAt(frequency * Math.exp(prior.get(Prior.SHIFT))), count - shapes.pulls());
            mixing = prior.mixing();
        }

        /** Writes a real row times A. The envelope is real, so modes above and below mix in as conjugates. */
        void mix(double[] row, double[] into) {
            int pulls = shapes.pulls();
            for (int i = 0; i <= pulls; i++) {
                into[2 * i] = row[i] * deviations[0];
            }
            System.arraycopy(row, pulls + 1, padded, Prior.REACH + 1, deviations.length - 1);
            for (int n = 1; n < deviations.length; n++) {
                int at = n + Prior.REACH;
                double re = mixing[0] * padded[at];
                double im = 0;
                for (int d = 1; d <= Prior.REACH; d++) {
                    re += mixing[2 * d] * (padded[at + d] + padded[at - d]);
                    im += mixing[2 * d + 1] * (padded[at + d] - padded[at - d]);
                }
                into[2 * (n + pulls)] = re * deviations[n];
                into[2 * (n + pulls) + 1] = im * deviations[n];
            }
        }
    }

    /** The readings as G v + noise, where v are independent and of unit variance, and the weights are A v. */
    final class Covariance {
        final Mixer mixer;
        final double[][] g;
        final Hermitian readings = new Hermitian(rows.size());
        final double logDeterminant;

        /** The variance that each reading has to itself, its white noise aside. */
        final double[] unshared = new double[rows.size()];

        private Covariance(Prior prior, double[][] transfers) {
            mixer = new Mixer(prior);
            g = new double[rows.size()][2 * count];
            for (int j = 0; j < rows.size(); j++) {
                mixer.mix(transfers[j], g[j]);
            }
            readings.setProduct(g);
            double[] mean = new double[kindCount.length];
            double expected = 0;
            for (int j = 0; j < rows.size(); j++) {
                int kind = rows.get(j).group;
                mean[kind] += readings.diagonal(j) / kindCount[kind];
                expected += readings.diagonal(j) * weight(rows.get(j));
            }
            double own = Math.exp(prior.get(Prior.OWN));
            double perPower = (to - from) * expected / (Math.max(excess, 0.05) * rows.size());
            for (int j = 0; j < rows.size(); j++) {
                Row row = rows.get(j);
                unshared[j] = own * (readings.diagonal(j) + mean[row.group]) / 2;
                readings.rows[j][2 * j] += unshared[j] + perPower * row.floor;
            }
            logDeterminant = readings.factor();
        }

        double variance(int row) {
            return Grid.power(readings.rows[row], 0, row + 1);
        }
    }
}
