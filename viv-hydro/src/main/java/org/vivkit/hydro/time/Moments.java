package org.vivkit.hydro.time;

/** The mean and variance of a row of values, summed about the first row so that a large mean swamps nothing. */
final class Moments {
    private final double[] origin;
    private final double[] sums;
    private final double[] squares;
    private final double[] firstSums;
    private final double[] firstSquares;
    private double count;
    private double firstCount;

    Moments(int size) {
        origin = new double[size];
        sums = new double[size];
        squares = new double[size];
        firstSums = new double[size];
        firstSquares = new double[size];
    }

    void add(double[] row) {
        if (count++ == 0) {
            System.arraycopy(row, 0, origin, 0, origin.length);
        }
        add(row, origin, sums, squares);
    }

    private static void add(double[] row, double[] origin, double[] sums, double[] squares) {
        for (int i = 0; i < row.length; i++) {
            double value = row[i] - origin[i];
            sums[i] += value;
            squares[i] += value * value;
        }
    }

    /** Ends the first half of the record. */
    void split() {
        System.arraycopy(sums, 0, firstSums, 0, sums.length);
        System.arraycopy(squares, 0, firstSquares, 0, sums.length);
        firstCount = count;
    }

    double mean(int i) {
        return origin[i] + sums[i] / count;
    }

    double variance(int i) {
        return variance(sums[i], squares[i], count);
    }

    double varianceOfFirstHalf(int i) {
        return variance(firstSums[i], firstSquares[i], firstCount);
    }

    double varianceOfSecondHalf(int i) {
        return variance(sums[i] - firstSums[i], squares[i] - firstSquares[i], count - firstCount);
    }

    /** Returns the mean of the second half less that of the first. */
    double shift(int i) {
        return (sums[i] - firstSums[i]) / (count - firstCount) - firstSums[i] / firstCount;
    }

    private static double variance(double sum, double square, double count) {
        return Math.max(0, (square - sum * sum / count) / count);
    }
}
