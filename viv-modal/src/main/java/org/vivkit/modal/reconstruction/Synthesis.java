package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Makes the histories of one segment in one plane, at one position after another. */
final class Synthesis {
    /** Up to this many shapes, summing their histories is quicker than a transform at each position. */
    private static final int FEW = 24;

    private static final int MOST_SAMPLES_KEPT = 1 << 22;

    private final Field field;
    private final Grid grid;
    private final DoubleUnaryOperator direction;
    private final List<Shape> shapes;
    private final List<double[]> spectra = new ArrayList<>();
    private final List<double[]> histories = new ArrayList<>();

    Synthesis(History history, Field field, Plane plane) {
        this.field = field;
        direction = z -> history.heading().at(plane, z);
        grid = field.grid();
        shapes = field.used();
        if (!field.hasBounds()
                && !history.riser().isCurved()
                && shapes.size() <= FEW
                && (long) shapes.size() * grid.resolvedSize() <= MOST_SAMPLES_KEPT) {
            for (Shape shape : shapes) {
                double[] spectrum = field.spectrum(direction.applyAsDouble(0), other -> other == shape ? 1 : 0);
                spectra.add(spectrum);
                histories.add(grid.resolved(spectrum));
            }
        }
    }

    /** Returns the sum of the weights, each times a value of its shape at z, with the power that was not seen. */
    Trace trace(double z, ToDoubleFunction<Shape> value) {
        return histories.isEmpty()
                ? transformed(spectrum -> field.expected(direction.applyAsDouble(z), z, value, spectrum))
                : summed(value);
    }

    /** Returns the curvature at z in the same way. */
    Trace bending(double z) {
        return histories.isEmpty()
                ? transformed(spectrum -> field.bending(direction.applyAsDouble(z), z, spectrum))
                : summed(shape -> shape.at(z).curvature());
    }

    private Trace transformed(Function<double[], Doubt.Spread> writer) {
        double[] spectrum = grid.spectrum();
        Doubt.Spread spread = writer.apply(spectrum);
        boolean still = Grid.power(spectrum, grid.from, grid.to) == 0;
        return new Trace(spectrum, still ? new double[grid.resolvedSize()] : grid.resolved(spectrum), spread);
    }

    private Trace summed(ToDoubleFunction<Shape> value) {
        double[] spectrum = grid.spectrum();
        double[] history = new double[grid.resolvedSize()];
        for (int n = 0; n < shapes.size(); n++) {
            double factor = value.applyAsDouble(shapes.get(n));
            Grid.add(factor, spectra.get(n), spectrum);
            Grid.add(factor, histories.get(n), history);
        }
        return new Trace(spectrum, history, Doubt.Spread.NONE);
    }

    /** One quantity at one position. */
    final class Trace {
        private final double[] spectrum;
        private final double[] history;
        private final Doubt.Spread spread;

        private Trace(double[] spectrum, double[] history, Doubt.Spread spread) {
            this.spectrum = spectrum;
            this.history = history;
            this.spread = spread;
        }

        double[] history() {
            return history;
        }

        Doubt.Spread spread() {
            return spread;
        }

        /** Returns the share of the power between 0.5 and 1.5 times a frequency in Hz. */
        double shareNear(double frequency) {
            double total = Grid.power(spectrum, grid.from, grid.to);
            return total == 0 ? 0 : Grid.power(spectrum, grid.bin(0.5 * frequency), grid.bin(1.5 * frequency)) / total;
        }
    }
}
