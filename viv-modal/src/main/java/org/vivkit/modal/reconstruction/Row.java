package org.vivkit.modal.reconstruction;

import java.util.List;
import java.util.stream.DoubleStream;
import org.vivkit.core.riser.Water;

/** One equation at each frequency: a sensor's spectrum, in a form that a real multiple of a modal weight explains. */
final class Row {
    static final List<Sensor.Kind> KINDS = List.of(Sensor.Kind.values());

    final Sensor sensor;

    /** The index of its kind in {@link #KINDS}. */
    final int group;

    /** How much of the motion along each of the frame's two axes it senses. */
    final double[] along;

    /** Acceleration, curvature, or rotation rate times −i. */
    final double[] spectrum;

    /** The power that white noise gives to one bin. */
    final double floor;

    /** The standard deviation of its error in the spectrum's unit, or 0 if that was not given. */
    final double noise;

    Row(Sensor sensor, double[] along, double[] spectrum, double floor, double noise) {
        this.sensor = sensor;
        group = KINDS.indexOf(sensor.kind());
        this.along = along;
        this.spectrum = spectrum;
        this.floor = floor;
        this.noise = noise;
    }

    /** Returns the cosine and sine of an angle, exactly zero where only rounding says otherwise. */
    static double[] components(double angle) {
        return DoubleStream.of(Math.cos(angle), Math.sin(angle))
                .map(part -> Math.abs(part) < 1e-9 ? 0 : part)
                .toArray();
    }

    /** Returns the row with its history moved earlier by a time in s. */
    Row advanced(double time, Grid grid) {
        double[] moved = grid.spectrum();
        for (int k = grid.from; k < grid.to; k++) {
            double cosine = Math.cos(grid.omega(k) * time);
            double sine = Math.sin(grid.omega(k) * time);
            moved[2 * k] = cosine * spectrum[2 * k] - sine * spectrum[2 * k + 1];
            moved[2 * k + 1] = sine * spectrum[2 * k] + cosine * spectrum[2 * k + 1];
        }
        return new Row(sensor, along, moved, floor, noise);
    }

    Sensor.Kind kind() {
        return sensor.kind();
    }

    boolean isOblique() {
        return along[0] != 0 && along[1] != 0;
    }

    /** Returns the reading for a shape's local values, at ω in rad/s: Kaasen et al. (2000), equation 14. */
    static double transfer(Sensor.Kind kind, Shape.Point point, double omega) {
        return switch (kind) {
            case ACCELERATION -> -omega * omega * point.displacement() - Water.GRAVITY * point.dip();
            case ROTATION_RATE -> omega * point.slope();
            case STRAIN -> point.curvature();
        };
    }

    /** Returns about the largest reading that a shape gives anywhere, at ω in rad/s. */
    static double reach(Sensor.Kind kind, Shape shape, double omega) {
        Shape.Point size = shape.amplitude();
        double inertia = omega * omega * size.displacement();
        double tilt = Water.GRAVITY * size.dip();
        return kind == Sensor.Kind.ACCELERATION
                ? Math.sqrt(inertia * inertia + tilt * tilt)
                : transfer(kind, size, omega);
    }
}
