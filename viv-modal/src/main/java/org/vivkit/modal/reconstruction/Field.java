package org.vivkit.modal.reconstruction;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * The motion of the whole riser during one segment of a record.
 *
 * @param grid the bins of its spectra
 * @param shapes all those that it could have used along each axis
 * @param frame the direction of the first axis, rad anticlockwise from x
 * @param axes the motion along that direction, and along the one a quarter turn anticlockwise
 * @param beside one for each axis, if the method gives bounds
 */
record Field(Grid grid, List<Shapes> shapes, double frame, List<Weights> axes, List<Beside> beside) {
    /** What the spectral method knows of one axis beside the weights. */
    record Beside(Gauges gauges, Scatter scatter) {}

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

    /** Adds the same at z in m, with the power that the sensors did not see, and returns how well that is known. */
    Doubt.Spread expected(double direction, double z, ToDoubleFunction<Shape> value, double[] sum) {
        return add(
                direction,
                z,
                sum,
                (axis, empty) -> axes.get(axis).expected(axes.get(axis).values(value), empty));
    }

    /** Adds the curvature at z in m in the same way. */
    Doubt.Spread bending(double direction, double z, double[] sum) {
        return beside.isEmpty()
                ? expected(direction, z, shape -> shape.at(z).curvature(), sum)
                : add(
                        direction,
                        z,
                        sum,
                        (axis, empty) -> beside.get(axis).gauges().bending(z, empty));
    }

    private Doubt.Spread add(
            double direction, double z, double[] sum, BiFunction<Integer, double[], Doubt.Spread> writer) {
        double[] along = Row.components(direction - frame);
        Doubt.Spread spread = Doubt.Spread.NONE;
        for (int axis = 0; axis < 2; axis++) {
            if (along[axis] != 0) {
                double[] spectrum = grid.spectrum();
                Doubt.Spread own = writer.apply(axis, spectrum);
                spread = spread.plus(
                        along[axis] * along[axis],
                        beside.isEmpty() ? own : beside.get(axis).scatter().widen(own, z));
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
