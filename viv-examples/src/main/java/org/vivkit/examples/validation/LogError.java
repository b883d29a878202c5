package org.vivkit.examples.validation;

import java.util.List;
import java.util.Locale;

/**
 * How far predictions lie from measurements.
 *
 * @param logRatios ln(predicted / measured) for each case
 */
public record LogError(List<Double> logRatios) {
    /** Returns the log error: the RMS of the log ratios. */
    public double rms() {
        return Math.sqrt(
                logRatios.stream().mapToDouble(ratio -> ratio * ratio).average().orElseThrow());
    }

    /** Returns the mean of the log ratios; negative if the predictions are low. */
    public double bias() {
        return logRatios.stream().mapToDouble(ratio -> ratio).average().orElseThrow();
    }

    /** Returns the mean size of the difference from the measurement, as a fraction of it. */
    public double meanDifference() {
        return logRatios.stream()
                .mapToDouble(ratio -> Math.abs(Math.expm1(ratio)))
                .average()
                .orElseThrow();
    }

    /** Returns the log error and, in brackets, the bias; or a dash if the method does not predict the quantity. */
    @Override
    public String toString() {
        return Double.isFinite(rms()) ? String.format(Locale.ROOT, "%.2f (%+.2f)", rms(), bias()) : "-";
    }
}
