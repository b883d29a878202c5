package org.vivkit.modal.reconstruction;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;

/**
 * A response that was reconstructed from sensors, and so also has a history at every position. Series are made when
 * asked for, at the record's own times.
 *
 * <p>Under {@code spectral} a series is the best estimate of the history, which fades where the sensors tell little.
 * The profiles and the bending cycles also hold the motion that the sensors did not see, so they are the larger there.
 *
 * <p>A curved riser's modes are numbered through both of its planes, as in {@link #naturalFrequencies()}. Each one's
 * weight is listed under the plane, in-line or cross-flow, that lies nearer to its own.
 */
public final class ReconstructedResponse extends Response {
    /** What is kept of one plane. */
    record Details(Participation participation, Optional<Interval> displacement) {}

    private final History history;
    private final Recording recording;
    private final List<Sensor> sensors;
    private final List<SensorFault> faults;
    private final List<Details> details;

    ReconstructedResponse(
            Response response,
            History history,
            Recording recording,
            List<Sensor> sensors,
            List<SensorFault> faults,
            List<Details> details) {
        super(response);
        this.history = history;
        this.recording = recording;
        this.sensors = sensors;
        this.faults = faults;
        this.details = details;
    }

    /** Returns the record that this was reconstructed from. */
    public Recording recording() {
        return recording;
    }

    /** Returns the sensors that were used, with any faults corrected. */
    public List<Sensor> sensors() {
        return sensors;
    }

    /**
     * Returns the faults that were found in the sensors, one for each channel that has one. Each is also in a warning.
     *
     * @since 0.2.0
     */
    public List<SensorFault> sensorFaults() {
        return faults;
    }

    /** Returns the motion in a plane. */
    public Motion motion(Plane plane) {
        return plane == Plane.IN_LINE ? inLine() : crossFlow();
    }

    /** Returns the displacement in time, m, at z in m. */
    public TimeSeries displacement(Plane plane, double z) {
        checkPosition(z);
        return series(history.heading().at(plane, z), shape -> shape.at(z).displacement());
    }

    /**
     * Returns the displacement in time without mode 0, m, at z in m.
     *
     * @since 0.2.0
     */
    public TimeSeries vibration(Plane plane, double z) {
        checkPosition(z);
        return series(history.heading().at(plane, z), vibrationAt(z));
    }

    private static ToDoubleFunction<Shape> vibrationAt(double z) {
        return shape -> shape.number() == 0 ? 0 : shape.at(z).displacement();
    }

    /**
     * Returns the angle of a plane about the pipe at z in m, rad anticlockwise from the x of a {@link Sensor}.
     *
     * @since 0.2.0
     */
    public double angleAt(Plane plane, double z) {
        checkPosition(z);
        return history.heading().at(plane, z);
    }

    /** Returns the curvature in time, 1/m, at z in m; where the bending stiffness jumps, that of the softer side. */
    public TimeSeries curvature(Plane plane, double z) {
        checkPosition(z);
        return series(history.heading().at(plane, z), shape -> shape.at(z).curvature());
    }

    /** Returns what a sensor would have read, within the pass band. It need not be one of those that were used. */
    public TimeSeries reading(Sensor sensor) {
        checkPosition(sensor.z());
        double gain = sensor.gain(riser());
        return history.series(field -> field.reading(sensor)).map(value -> gain * value);
    }

    /** Returns the numbers of the modes that the motion is built from, in order. */
    public List<Integer> modes() {
        return history.fields().stream()
                .flatMap(field -> field.used().stream())
                .map(Shape::label)
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the weight of a mode in time, m; zero if it was not used. For modified WWA it is that of the sine. */
    public TimeSeries modalWeight(Plane plane, int mode) {
        checkMode(mode);
        return series(history.heading().ofModes(plane), shape -> shape.label() == mode && !shape.isSecond() ? 1 : 0);
    }

    /** Returns the RMS weight of a mode at whatever frequency, m; for modified WWA, sine and cosine together. */
    public double participationByShape(Plane plane, int mode) {
        return details(plane).participation().byShape()[checkMode(mode)];
    }

    /**
     * Returns the RMS of all the weights together, m, at the frequencies nearer to this mode's natural frequency than
     * to any other. That of mode 0 is 0 Hz. This suits travelling waves, which spread over many shapes.
     */
    public double participationByFrequency(Plane plane, int mode) {
        return details(plane).participation().byFrequency()[checkMode(mode)];
    }

    /** Returns the RMS displacement without mode 0, m: the vibration alone, as Kaasen et al. (2000) plot it. */
    public Profile rmsVibration(Plane plane) {
        double[] z = z();
        double[] squares = new double[z.length];
        for (Field field : history.fields()) {
            var synthesis = new Synthesis(history, field, plane);
            for (int i = 0; i < z.length; i++) {
                double[] moved = synthesis.trace(z[i], vibrationAt(z[i])).history();
                squares[i] += history.share(field) * Extent.of(moved).meanSquare();
            }
        }
        return Profile.of(z, squares).map(Math::sqrt);
    }

    /** Returns the 90 % bounds on the RMS displacement, m, if the method gives any. */
    public Optional<Interval> rmsDisplacementInterval(Plane plane) {
        return details(plane).displacement();
    }

    private TimeSeries series(double direction, ToDoubleFunction<Shape> value) {
        return history.series(field -> field.spectrum(direction, value));
    }

    private Details details(Plane plane) {
        return details.get(plane == Plane.IN_LINE ? 0 : 1);
    }

    private void checkPosition(double z) {
        Check.between("z", z, 0, riser().length(), "m");
    }

    private int checkMode(int mode) {
        return Check.count("mode number", mode, 0, history.frequencies().length);
    }
}
