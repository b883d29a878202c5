package org.vivkit.hydro.coefficients;

import org.vivkit.core.internal.Check;

/** How cross-flow vibration raises the mean drag coefficient. */
public enum DragAmplification {
    /** No rise. */
    NONE("1"),

    /** 1 + 2 A/D: Sarpkaya (1978), as in equation 9 of Wang, Tang and Xue. */
    SARPKAYA("1 + 2 A/D (Sarpkaya)"),

    /** 1 + 1.043 (2 y_rms / D)^0.65: Vandiver's fit to field tests of 1983, model-recalled. */
    VANDIVER("1 + 1.043 (2 RMS / D)^0.65 (Vandiver)");

    private final String formula;

    DragAmplification(String formula) {
        this.formula = formula;
    }

    /** Returns the factor on the drag coefficient at a local A/D, where A is √2 times the RMS displacement. */
    public double factor(double amplitudeRatio) {
        Check.nonNegative("A/D", amplitudeRatio, "");
        return switch (this) {
            case NONE -> 1;
            case SARPKAYA -> 1 + 2 * amplitudeRatio;
            case VANDIVER -> 1 + 1.043 * Math.pow(Math.sqrt(2) * amplitudeRatio, 0.65);
        };
    }

    /** Returns the formula in words. */
    public String formula() {
        return formula;
    }
}
