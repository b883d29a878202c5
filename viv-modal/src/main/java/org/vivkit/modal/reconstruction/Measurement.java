package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;

/**
 * A record in the frequency domain.
 *
 * @param grid its bins
 * @param frame the direction of the first of the two axes in which it is solved, rad anticlockwise from x
 * @param rows one for each sensor
 */
record Measurement(Grid grid, double frame, List<Row> rows) {
    private static final int NOISE_BLOCKS = 16;

    /** The squared sine of the least angle, about 18°, at which two sensors tell two planes apart. */
    private static final double SPANNING = 0.1;

    static Measurement of(List<Signal> signals, double rate, Band band, Riser riser) {
        var continuation = new Continuation(signals, rate, band);
        var grid = new Grid(signals.get(0).values().length, rate, continuation.size(), band);
        // A curved riser's modes lie along the pipe's own axes, however its sensors are turned.
        double frame = riser.isCurved() ? 0 : commonestFrame(signals);
        double[] continued = new double[continuation.size()];
        double[] whole = new double[2 * grid.whole().bins()];
        var rows = new ArrayList<Row>();
        for (Signal signal : signals) {
            Check.notInterrupted();
            Sensor sensor = signal.sensor();
            continuation.write(signal, continued);
            grid.whole().forward(continued, whole);
            double gain = sensor.gain(riser);
            double scale = 1 / (gain * continued.length);
            boolean turned = sensor.kind() == Sensor.Kind.ROTATION_RATE;
            double[] spectrum = grid.spectrum();
            for (int i = 2 * grid.from; i < spectrum.length; i += 2) {
                spectrum[i] = scale * (turned ? whole[i + 1] : whole[i]);
                spectrum[i + 1] = scale * (turned ? -whole[i] : whole[i + 1]);
            }
            rows.add(new Row(
                    sensor,
                    Row.components(sensor.direction() - frame),
                    spectrum,
                    scale * scale * floor(whole),
                    sensor.noise().orElse(0) / gain));
        }
        return new Measurement(grid, frame, rows);
    }

    /** Returns the mean power of a bin in the quietest part of a spectrum. */
    private static double floor(double[] spectrum) {
        int bins = spectrum.length / 2 - 1;
        int block = Math.max(8, bins / NOISE_BLOCKS);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 1; k + block <= bins + 1; k += block) {
            least = Math.min(least, Grid.power(spectrum, k, k + block) / block);
        }
        return least;
    }

    private static double commonestFrame(List<Signal> signals) {
        double best = 0;
        int most = -1;
        for (int i = -1; i < signals.size(); i++) {
            double frame = i < 0 ? 0 : signals.get(i).sensor().angle();
            int aligned = 0;
            for (Signal signal : signals) {
                aligned += Math.abs(Math.IEEEremainder(signal.sensor().angle() - frame, Math.PI / 2)) < 1e-9 ? 1 : 0;
            }
            if (aligned > most) {
                most = aligned;
                best = frame;
            }
        }
        return best;
    }

    /**
     * Returns this with every row along one axis, and of positive sign. Turned sensors of one kind at one z become
     * two such rows; one that has no partner is left out.
     */
    Measurement resolved(Notes notes) {
        var groups = new LinkedHashMap<List<Object>, List<Row>>();
        rows.forEach(row -> groups.computeIfAbsent(List.of(row.sensor.z(), row.kind()), key -> new ArrayList<>())
                .add(row));
        var resolved = new ArrayList<Row>();
        var alone = new ArrayList<Sensor>();
        for (List<Row> group : groups.values()) {
            double xx = group.stream()
                    .mapToDouble(row -> row.along[0] * row.along[0])
                    .sum();
            double xy = group.stream()
                    .mapToDouble(row -> row.along[0] * row.along[1])
                    .sum();
            double yy = group.size() - xx;
            double determinant = xx * yy - xy * xy;
            if (group.stream().anyMatch(Row::isOblique) && determinant > SPANNING) {
                resolved.add(combined(group, 0, row -> (yy * row.along[0] - xy * row.along[1]) / determinant));
                resolved.add(combined(group, 1, row -> (xx * row.along[1] - xy * row.along[0]) / determinant));
                continue;
            }
            for (Row row : group) {
                if (row.isOblique()) {
                    alone.add(row.sensor);
                } else {
                    resolved.add(combined(List.of(row), row.along[0] != 0 ? 0 : 1, own -> own.along[0] + own.along[1]));
                }
            }
        }
        notes.leaveOut("unpaired-sensor", "for being turned from the others without a partner at the same z", alone);
        if (resolved.isEmpty()) {
            throw new InputException(
                    "sensors",
                    "on a curved riser the spectral method needs sensors along the pipe's axes, or turned ones in pairs"
                            + " at one z; there are none, so use gravity-corrected");
        }
        return new Measurement(grid, frame, resolved);
    }

    private Row combined(List<Row> group, int axis, ToDoubleFunction<Row> factor) {
        double[] spectrum = grid.spectrum();
        double floor = 0;
        for (Row row : group) {
            Grid.add(factor.applyAsDouble(row), row.spectrum, spectrum);
            floor += Math.pow(factor.applyAsDouble(row), 2) * row.floor;
        }
        return new Row(group.get(0).sensor, new double[] {1 - axis, axis}, spectrum, floor, 0);
    }

    /** Returns the rows that sense the motion along one axis of the frame. */
    List<Row> rows(int axis) {
        return rows.stream().filter(row -> row.along[axis] != 0).toList();
    }

    /** Warns if the motion along one axis is not measured. */
    void noteBlindAxis(Notes notes) {
        for (int axis = 0; axis < 2; axis++) {
            if (rows(axis).isEmpty()) {
                double degrees = Math.toDegrees(frame) + 90 * axis;
                notes.warn(
                        "one-plane",
                        "No sensor sees motion "
                                + (frame == 0
                                        ? "along " + (axis == 0 ? "x" : "y")
                                        : "at " + Text.of(degrees) + "° from x")
                                + ". It is given as zero, and its share of the damage is missing.");
            }
        }
    }
}
