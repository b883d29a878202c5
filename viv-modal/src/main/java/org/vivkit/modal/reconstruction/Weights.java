package org.vivkit.modal.reconstruction;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The motion along one axis, as the spectra of the weights of some shapes.
 *
 * @param shapes none if the motion is not measured
 * @param spectra one for each shape
 * @param doubt what the sensors leave unknown
 */
record Weights(List<Shape> shapes, List<double[]> spectra, Doubt doubt) {
    Weights(List<Shape> shapes, List<double[]> spectra) {
        this(shapes, spectra, Doubt.NONE);
    }

    /** Returns a value of each shape. */
    double[] values(ToDoubleFunction<Shape> value) {
        return shapes.stream().mapToDouble(value).toArray();
    }

    /** Returns the spectrum of a sum of the weights, each times its factor. */
    double[] spectrum(double[] factors, Grid grid) {
        double[] sum = grid.spectrum();
        for (int n = 0; n < factors.length; n++) {
            Grid.add(factors[n], spectra.get(n), sum);
        }
        return sum;
    }

    /** Writes the same into an empty spectrum, with the power that was not seen; returns how well that is known. */
    Doubt.Spread expected(double[] factors, double[] empty) {
        for (int n = 0; n < factors.length; n++) {
            Grid.add(factors[n], spectra.get(n), empty);
        }
        return doubt.fill(empty, factors);
    }
}
