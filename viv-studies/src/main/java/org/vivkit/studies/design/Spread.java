package org.vivkit.studies.design;

import org.apache.commons.math3.special.Erf;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * A log-normal quantity.
 *
 * @param median its median, which may be zero
 * @param sigma the standard deviation of its logarithm
 */
record Spread(double median, double sigma) {
    /** The 95 % point of the standard normal distribution. */
    static final double Z95 = 1.6448536269514722;

    /** Returns the quantity with this 90 % range, whose ends must lie in order within limits. */
    static Spread between(String quantity, double low, double high, double min, double max) {
        Check.between("low end of the " + quantity, low, min, max, "");
        Check.between("high end of the " + quantity, high, min, max, "");
        Check.require(high >= low, "high end of the " + quantity, high, "", "at least the low end, " + Text.exact(low));
        return new Spread(Math.sqrt(low * high), Math.log(high / low) / (2 * Z95));
    }

    /** Returns ln(1 + variance / mean²), which for a log-normal quantity is the variance of its logarithm. */
    static double logVariance(double[] values, double[] weights) {
        double mean = mean(values, weights);
        double sum = 0;
        for (int i = 0; i < values.length && mean > 0; i++) {
            sum += weights[i] * Math.pow(values[i] / mean - 1, 2);
        }
        return Math.log1p(sum);
    }

    static double mean(double[] values, double[] weights) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }

    /** Returns the value so many standard deviations from the median. */
    double at(double deviations) {
        return median * Math.exp(deviations * sigma);
    }

    /** Returns the probability of a value or less. */
    double upTo(double value) {
        if (sigma == 0) {
            return value >= median ? 1 : 0;
        }
        return Erf.erfc(Math.log(median / value) / (sigma * Math.sqrt(2))) / 2;
    }

    @Override
    public String toString() {
        return Text.of(Math.rint(1000 * at(-Z95)) / 1000) + " to " + Text.of(Math.rint(1000 * at(Z95)) / 1000);
    }
}
