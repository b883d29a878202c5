package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.linsol.qr.LinearSolverQrHouseCol_DDRM;

/**
 * Weighted least squares for modal weights at one frequency after another, by QR: Kaasen et al. (2000), equations 15
 * to 17. The matrix is real, and a spectrum's real and imaginary parts are two right-hand sides. For one thread.
 */
final class LeastSquares {
    /** One unknown: the weight of a shape along an axis of the frame. */
    record Column(int axis, Shape shape) {}

    /** Keeps a singular matrix solvable, so that the modes at fault can be named, and changes no other answer. */
    private static final double RIDGE = 1e-9;

    private final List<Row> rows;
    private final List<Column> columns;
    private final double[] weights;
    private final Shape.Point[][] points;
    private final double[] kindWeights = new double[Sensor.Kind.values().length];
    private final boolean steady;
    private final int planes;
    private final double[] scales;
    private final double[] amplification;
    private final DMatrixRMaj matrix;
    private final DMatrixRMaj readings;
    private final DMatrixRMaj solution;
    private final LinearSolverQrHouseCol_DDRM solver = new LinearSolverQrHouseCol_DDRM();
    private boolean factored;

    LeastSquares(List<Row> rows, List<Column> columns, Grid grid) {
        this.rows = rows;
        this.columns = columns;
        weights = weights(rows, grid);
        points = new Shape.Point[rows.size()][columns.size()];
        for (int j = 0; j < rows.size(); j++) {
            Row row = rows.get(j);
            Arrays.setAll(points[j], c -> columns.get(c).shape().at(row.sensor.z()));
            kindWeights[row.group] += weights[j] * weights[j] / rows.size();
        }
        steady = rows.stream().allMatch(row -> row.kind() == Sensor.Kind.STRAIN);
        planes = (int) columns.stream().map(Column::axis).distinct().count();
        scales = new double[columns.size()];
        amplification = new double[columns.size()];
        matrix = new DMatrixRMaj(rows.size() + columns.size(), columns.size());
        readings = new DMatrixRMaj(matrix.numRows, 2);
        solution = new DMatrixRMaj(columns.size(), 2);
    }

    /** Each sensor's own noise, or else the largest standard deviation among those of its kind (equation 16). */
    private static double[] weights(List<Row> rows, Grid grid) {
        double[] largest = new double[Sensor.Kind.values().length];
        for (Row row : rows) {
            int kind = row.group;
            largest[kind] = Math.max(largest[kind], Math.sqrt(Grid.power(row.spectrum, grid.from, grid.to)));
        }
        return rows.stream()
                .mapToDouble(row -> row.noise > 0 ? row.noise : largest[row.group])
                .map(deviation -> deviation > 0 ? 1 / deviation : 1)
                .toArray();
    }

    /**
     * Factors the matrix at ω in rad/s. Returns each weight's error over what it would be from one sensor at the
     * shape's crest, in an array that is used again.
     */
    double[] factor(double omega) {
        if (steady && factored) {
            return amplification;
        }
        factored = true;
        int n = columns.size();
        for (int c = 0; c < n; c++) {
            Column column = columns.get(c);
            double squares = 0;
            for (int kind = 0; kind < kindWeights.length; kind++) {
                double reach = Row.reach(Row.KINDS.get(kind), column.shape(), omega);
                squares += kindWeights[kind] * reach * reach;
            }
            scales[c] = squares > 0 ? 1 / Math.sqrt(squares) : 0;
            for (int j = 0; j < rows.size(); j++) {
                Row row = rows.get(j);
                matrix.data[j * n + c] = weights[j]
                        * scales[c]
                        * row.along[column.axis()]
                        * Row.transfer(row.kind(), points[j][c], omega);
            }
            matrix.data[(rows.size() + c) * n + c] = RIDGE;
        }
        solver.setA(matrix);
        // The weights' variances are the squared norms of the rows of R⁻¹.
        double[] r = solver.getDecomposition().getR(null, true).data;
        double[] inverse = new double[n];
        for (int c = 0; c < n; c++) {
            double squares = 0;
            for (int k = c; k < n; k++) {
                double sum = k == c ? 1 : 0;
                for (int i = c; i < k; i++) {
                    sum -= inverse[i] * r[i * n + k];
                }
                inverse[k] = sum / r[k * n + k];
                squares += inverse[k] * inverse[k];
            }
            amplification[c] = Math.sqrt(squares);
        }
        return amplification;
    }

    /** Returns the weighted power of the readings in a bin. */
    double power(int bin) {
        double sum = 0;
        for (int j = 0; j < rows.size(); j++) {
            sum += weights[j] * weights[j] * Grid.power(rows.get(j).spectrum, bin);
        }
        return sum;
    }

    /**
     * Returns the weighted power that the last solution would give to as many sensors, spread evenly along the
     * riser.
     */
    double impliedPower() {
        return rows.size() * Grid.power(solution.data, 0, columns.size()) / (2 * planes);
    }

    /** Writes a bin of each column's spectrum, by the last factors. Returns the weighted power left unexplained. */
    double solve(int bin, double[][] spectra) {
        for (int i = 0; i < 2 * rows.size(); i++) {
            readings.data[i] = weights[i / 2] * rows.get(i / 2).spectrum[2 * bin + i % 2];
        }
        solver.solve(readings, solution);
        int n = columns.size();
        for (int i = 0; i < 2 * n; i++) {
            spectra[i / 2][2 * bin + i % 2] = scales[i / 2] * solution.data[i];
        }
        double left = 0;
        for (int i = 0; i < 2 * rows.size(); i++) {
            double miss = readings.data[i];
            for (int c = 0; c < n; c++) {
                miss -= matrix.data[i / 2 * n + c] * solution.data[2 * c + i % 2];
            }
            left += miss * miss;
        }
        return left;
    }
}
