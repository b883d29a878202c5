package org.vivkit.core.internal;

import java.util.function.DoubleUnaryOperator;

/** Finds where a quantity is largest. */
public final class Largest {
    private Largest() {}

    /** Returns the first of some positions at which a quantity is largest. */
    public static double among(double[] positions, DoubleUnaryOperator quantity) {
        double best = positions[0];
        double largest = Double.NEGATIVE_INFINITY;
        for (double at : positions) {
            double value = quantity.applyAsDouble(at);
            if (value > largest) {
                best = at;
                largest = value;
            }
        }
        return best;
    }
}
