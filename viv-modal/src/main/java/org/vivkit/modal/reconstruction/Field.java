package org.vivkit.modal.reconstruction;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The motion of the whole riser during one segment of a record.
 *
 * @param grid the bins of its spectra
 * @param shapes all those that it could have used along each axis
 * @param frame the direction of the first axis, rad anticlockwise from x
 * @param axes the motion along that direction, and along the one a quarter turn anticlockwise
 */
record Field(Grid grid, List<Shapes> shapes, double frame, List<Weights> axes) {
    /** Returns the best estimate's spectrum in a direction, rad from x, of the weights times a value of each shape. */
    double[] spectrum(double direction, ToDoubleFunction<Shape> value) {
        double[] along = Row.components(direction - frame);
        double[] sum = grid.spectrum();
        for (int axis = 0; axis < 2; axis++) {
            Weights weights = axes.get(axis);
            if (along[axis] != 0) {
                Grid.add(along[axis], weights.spectrum(weights.values(value), grid), sum);
            }
        }
        return sum;
    }

    /** Returns the same spectrum with the power that the sensors did not see, and how well its power is known. */
    Doubt.Spread expected(double direction, ToDoubleFunction<Shape> value, double[] sum) {
        double[] along = Row.components(direction - frame);
        Doubt.Spread spread = Doubt.Spread.NONE;
        for (int axis = 0; axis < 2; axis++) {
            Weights weights = axes.get(axis);
            if (along[axis] != 0) {
                double[] factors = weights.values(value);
                double[] spectrum = weights.spectrum(factors, grid);
                spread = spread.plus(along[axis] * along[axis], weights.doubt().fill(spectrum, factors));
                Grid.add(along[axis], spectrum, sum);
            }
        }
        return spread;
    }

    /** Returns the spectrum of what a sensor would read, for a unit gain. */
    double[] reading(Sensor sensor) {
        double z = sensor.z();
        if (sensor.kind() == Sensor.Kind.STRAIN) {
            return spectrum(sensor.direction(), shape -> shape.at(z).curvature());
        }
        boolean dips = sensor.kind() == Sensor.Kind.ACCELERATION;
        double[] slope = spectrum(
                sensor.direction(),
                shape -> dips ? shape.at(z).dip() : shape.at(z).slope());
        double[] reading = spectrum(sensor.direction(), shape -> shape.at(z).displacement());
        for (int i = 0; i < reading.length; i++) {
            double omega = grid.omega(i >> 1);
            reading[i] = dips
                    ? Row.transfer(sensor.kind(), new Shape.Point(reading[i], slope[i], 0), omega)
                    : omega * (i % 2 == 0 ? -slope[i + 1] : slope[i - 1]);
        }
        return reading;
    }

    /** Returns the shapes that are used along either axis, each once. */
    List<Shape> used() {
        return axes.stream()
                .flatMap(weights -> weights.shapes().stream())
                .distinct()
                .toList();
    }

    boolean hasBounds() {
        return axes.stream().anyMatch(weights -> !weights.doubt().parts().isEmpty());
    }
}
