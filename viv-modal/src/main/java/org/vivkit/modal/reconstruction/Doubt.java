package org.vivkit.modal.reconstruction;

import java.util.List;

/**
 * The part of the motion along one axis that the sensors leave unknown.
 *
 * @param parts one for each band of frequencies; none if the method gives no bounds
 */
record Doubt(List<Part> parts) {
    static final Doubt NONE = new Doubt(List.of());

    /** The posterior covariance of the weights of the first shapes, summed over a band's bins. */
    static final class Part {
        private final int from;
        private final int to;
        private final double kept;

        private final double[][] covariance;

        /** Takes over the lower triangle of the covariance's real part, and the share of the seen power to keep. */
        Part(int from, int to, double[][] covariance, double kept) {
            this.kept = kept;
            this.from = from;
            this.to = to;

            this.covariance = covariance;
        }

        private double variance(double[] factors) {
            double sum = 0;
            for (int n = 0; n < covariance.length; n++) {
                double[] row = covariance[n];
                double inner = row[n] * factors[n] / 2;
                for (int m = 0; m < n; m++) {
                    inner += row[m] * factors[m];
                }
                sum += 2 * inner * factors[n];
            }
            return Math.max(0, sum);
        }
    }

    /**
     * How well a quantity's mean square is known, in the units of a spectrum's power.
     *
     * @param expected its expected value
     * @param variance its variance
     */
    record Spread(double expected, double variance) {
        static final Spread NONE = new Spread(0, 0);

        /** The normal distribution's 95 % point. */
        private static final double QUANTILE = 1.645;

        /** Returns the spread of this plus a multiple of an independent mean square. */
        Spread plus(double factor, Spread other) {
            return new Spread(expected + factor * other.expected, variance + factor * factor * other.variance);
        }

        /** Returns the spread of this plus a multiple of a mean square that errs the same way. */
        Spread plusAlike(double factor, Spread other) {
            double deviation = Math.sqrt(variance) + factor * Math.sqrt(other.variance);
            return new Spread(expected + factor * other.expected, deviation * deviation);
        }

        /** Returns the spread with a variance of the mean square's logarithm. */
        static Spread of(double expected, double logVariance) {
            return new Spread(expected, expected * expected * Math.expm1(logVariance));
        }

        /** Returns the variance of the mean square's logarithm, taking it to be log-normal. */
        double logVariance() {
            return expected > 0 ? Math.log1p(variance / expected / expected) : 0;
        }

        /** Returns the factor from the expected RMS to its 5 % bound (side −1) or its 95 % bound (side 1). */
        double factor(int side) {
            return Math.exp(side * QUANTILE * Math.sqrt(logVariance()) / 2);
        }
    }

    /** Returns the variance of a band's power. Its bins may all hold one shape, so their errors count as one. */
    static double variance(double seen, double unseen) {
        return unseen * (2 * seen + unseen);
    }

    /**
     * Raises each band of a best estimate to the power that is expected there, seen and unseen together. The best
     * estimate fades between sensors, where the motion does not; its own cycles would give too little damage.
     *
     * @param spectrum of the best estimate, which is changed
     * @param factors what the estimate takes of each weight
     */
    Spread fill(double[] spectrum, double[] factors) {
        double expected = 0;

        double variance = 0;
        for (Part part : parts) {
            double seen = part.kept * Grid.power(spectrum, part.from, part.to);
            double unseen = part.variance(factors);
            if (seen > 1e-20 * unseen) {
                double gain = Math.sqrt(part.kept * (1 + unseen / seen));
                for (int i = 2 * part.from; i < 2 * part.to; i++) {
                    spectrum[i] *= gain;
                }
            } else {
                spectrum[2 * ((part.from + part.to) / 2)] = Math.sqrt(unseen);
            }
            expected += seen + unseen;

            variance += variance(seen, unseen);
        }
        return new Spread(expected, variance);
    }

    /** Returns the power of a weight that the sensors did not see. */
    double unseen(int column) {
        return parts.stream()
                .filter(part -> column < part.covariance.length)
                .mapToDouble(part -> Math.max(0, part.covariance[column][column]))
                .sum();
    }

    /** Returns a copy of a spectrum without the bins that hold only noise. */
    double[] within(double[] spectrum) {
        double[] kept = new double[spectrum.length];
        parts.forEach(
                part -> System.arraycopy(spectrum, 2 * part.from, kept, 2 * part.from, 2 * (part.to - part.from)));
        return kept;
    }
}
