package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.vivkit.core.internal.Check;

/**
 * A smooth curve through scattered values along the riser: a Gaussian process, whose reach and noise are those that
 * make the values likeliest (Rasmussen and Williams 2006, equations 2.30 and 5.12).
 */
final class Trend {
    /** The reaches that are tried, as shares of the length. */
    private static final double[] REACHES = {0.05, 0.075, 0.11, 0.16, 0.24, 0.36};

    /** The variances of the noise that are tried, over that of the curve. */
    private static final double[] NOISES = {0.01, 0.03, 0.1, 0.3, 1};

    /** The variance of the mean level, over that of the curve. */
    private static final double LEVEL = 3;

    private final double[] z;
    private final double reach;
    private final double mean;
    private final double[] weights;
    private final double[] misses;
    private final double cost;

    private Trend(double[] z, double[] values, double reach, double noise) {
        Check.notInterrupted();
        this.z = z;
        this.reach = reach;
        int size = z.length;
        mean = Arrays.stream(values).average().orElseThrow();
        var matrix = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix.set(i, j, kernel(z[i] - z[j]) + (i == j ? noise : 0));
            }
        }
        var cholesky = DecompositionFactory_DDRM.chol(size, true);
        cholesky.decompose(matrix);
        DMatrixRMaj root = cholesky.getT(null);
        double logarithm = IntStream.range(0, size)
                .mapToDouble(i -> 2 * Math.log(root.get(i, i)))
                .sum();
        TriangularSolver_DDRM.invertLower(root.data, size);
        DMatrixRMaj white = CommonOps_DDRM.mult(
                root,
                new DMatrixRMaj(Arrays.stream(values).map(value -> value - mean).toArray()),
                null);
        weights = CommonOps_DDRM.multTransA(root, white, null).data;
        cost = logarithm + size * Math.log(Double.MIN_NORMAL + CommonOps_DDRM.dot(white, white));
        misses = IntStream.range(0, size)
                .mapToDouble(j -> weights[j]
                        / IntStream.range(j, size)
                                .mapToDouble(i -> root.get(i, j) * root.get(i, j))
                                .sum())
                .toArray();
    }

    /** Returns the curve through values at positions in m, on a riser of a length in m. */
    static Trend of(double[] z, double[] values, double length) {
        return DoubleStream.of(REACHES)
                .boxed()
                .flatMap(
                        reach -> DoubleStream.of(NOISES).mapToObj(noise -> new Trend(z, values, reach * length, noise)))
                .min(Comparator.comparingDouble(trend -> trend.cost))
                .orElseThrow();
    }

    private double kernel(double distance) {
        return LEVEL + Math.exp(-distance * distance / (2 * reach * reach));
    }

    double at(double position) {
        double sum = mean;
        for (int j = 0; j < z.length; j++) {
            sum += weights[j] * kernel(position - z[j]);
        }
        return sum;
    }

    /** Returns how far a value lies above the curve through all the others. */
    double miss(int index) {
        return misses[index];
    }
}
