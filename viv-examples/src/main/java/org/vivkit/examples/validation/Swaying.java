package org.vivkit.examples.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.Vector3;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Statics;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.SpatialMode;
import org.vivkit.modal.internal.Eigenmode;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * Records of a curved riser by exact geometry, with none of the estimators' code. The centre line is moved, a frame
 * is carried up it without twist and then rolled evenly to meet the top's, and the sensors ride on that frame.
 */
final class Swaying {
    private static final int PIECES = 150;

    /** One frequency, Hz, with the weights of the modes in its cosine and its sine, m. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Tone(double frequency, double[][] weights) {}

    private final Riser riser;
    private final Statics statics;
    private final List<SpatialMode> modes;
    private final List<Tone> tones = new ArrayList<>();

    Swaying(NaturalModes natural) {
        riser = natural.riser();
        statics = riser.statics().orElseThrow();
        modes = natural.spatial();
    }

    /** Adds one mode at its natural frequency. */
    Swaying mode(int number, double amplitude) {
        double[][] weights = new double[2][modes.size()];
        weights[0][number - 1] = amplitude * Math.cos(number);
        weights[1][number - 1] = amplitude * Math.sin(number);
        tones.add(new Tone(modes.get(number - 1).frequency(), weights));
        return this;
    }

    /** Adds the response, at 4 % of damping, to random forces on the upper half; its weights have this norm, m. */
    private Swaying forced(double frequency, double size, Random random) {
        double[][] weights = new double[2][modes.size()];
        for (int force = 0; force < 6; force++) {
            double z = riser.length() * (0.5 + 0.5 * random.nextDouble());
            Vector3 direction = force % 2 == 0 ? statics.inPlaneAt(z) : statics.outOfPlaneAt(z);
            double phase = 2 * Math.PI * random.nextDouble();
            for (int n = 0; n < modes.size(); n++) {
                double ratio = modes.get(n).frequency() / frequency;
                // Each force is spread over about half a wave, and so hardly drives much shorter waves.
                double load = Math.exp(-ratio * ratio / 2)
                        * modes.get(n).displacementVector(z).dot(direction)
                        / ((Eigenmode) modes.get(n)).modalMass()
                        / Math.hypot(ratio * ratio - 1, 0.08 * ratio);
                double lag = phase + Math.atan2(0.08 * ratio, ratio * ratio - 1);
                weights[0][n] += load * Math.cos(lag);
                weights[1][n] += load * Math.sin(lag);
            }
        }
        double norm = Math.sqrt(Arrays.stream(weights)
                .flatMapToDouble(Arrays::stream)
                .map(w -> w * w)
                .sum());
        Arrays.stream(weights).forEach(part -> Arrays.setAll(part, n -> part[n] * size / norm));
        tones.add(new Tone(frequency, weights));
        return this;
    }

    /** Adds three such responses at random frequencies within a fifth of one in Hz. */
    Swaying near(double frequency, double size, Random random) {
        for (int tone = 0; tone < 3; tone++) {
            forced(frequency * (0.8 + 0.4 * random.nextDouble()), size, random);
        }
        return this;
    }

    /** Returns the readings, steady parts and all, each with white noise of a share of its own deviation. */
    Recording record(List<Sensor> sensors, int samples, double rate, double noise, Random random) {
        double step = 1e-5 * riser.length();
        double[] z = DoubleStream.concat(
                        IntStream.rangeClosed(0, PIECES).mapToDouble(i -> riser.length() * i / PIECES),
                        sensors.stream().flatMapToDouble(s -> DoubleStream.of(s.z() - step, s.z(), s.z() + step)))
                .sorted()
                .distinct()
                .toArray();
        List<DoubleFunction<Vector3>> tangents = Arrays.stream(z)
                .mapToObj(at -> moving(statics.tangentAt(at), mode -> mode.slopeVector(at)))
                .toList();
        List<DoubleFunction<Vector3>> positions = sensors.stream()
                .map(sensor -> moving(Vector3.ZERO, mode -> mode.displacementVector(sensor.z())))
                .toList();
        double[][] values = new double[sensors.size()][samples];
        double dt = 0.01 / rate;
        for (int k = 0; k < samples; k++) {
            double t = k / rate;
            Vector3[] axis =
                    tangents.stream().map(tangent -> tangent.apply(t).unit()).toArray(Vector3[]::new);
            Vector3[] sideways = carried(z, axis);
            for (int s = 0; s < values.length; s++) {
                Sensor sensor = sensors.get(s);
                int i = Arrays.binarySearch(z, sensor.z());
                double angle = sensor.angle() + (sensor.axis() == Sensor.Axis.Y ? Math.PI / 2 : 0);
                Vector3 along =
                        sideways[i].cross(axis[i]).times(Math.cos(angle)).plus(sideways[i].times(Math.sin(angle)));
                DoubleFunction<Vector3> r = positions.get(s);
                DoubleFunction<Vector3> tangent = tangents.get(i);
                values[s][k] = along.dot(
                        switch (sensor.kind()) {
                            case ACCELERATION ->
                                r.apply(t + dt)
                                        .plus(r.apply(t - dt))
                                        .minus(r.apply(t).times(2))
                                        .times(1 / (dt * dt))
                                        .plus(Vector3.UP.times(Water.GRAVITY));
                            case ROTATION_RATE ->
                                tangent.apply(t - dt)
                                        .unit()
                                        .cross(tangent.apply(t + dt).unit())
                                        .times(0.5 / dt);
                            case STRAIN ->
                                axis[i + 1]
                                        .minus(axis[i - 1])
                                        .times(riser.sectionAt(z[i]).stressDiameter() / 2 / (z[i + 1] - z[i - 1]));
                        });
            }
        }
        var channels = new ArrayList<Channel>();
        for (int s = 0; s < values.length; s++) {
            double[] own = values[s];
            double deviation = noise * TimeSeries.of(own, rate).rms();
            Arrays.setAll(own, k -> own[k] + deviation * random.nextGaussian());
            channels.add(Channel.of(sensors.get(s).channel(), own, rate));
        }
        return Recording.of(channels);
    }

    /** Returns the pipe's y axis at each node. */
    private Vector3[] carried(double[] z, Vector3[] axis) {
        Vector3[] y = new Vector3[z.length];
        int top = z.length - 1;
        y[0] = turned(statics.outOfPlaneAt(0), statics.tangentAt(0), axis[0]);
        for (int i = 1; i <= top; i++) {
            y[i] = turned(y[i - 1], axis[i - 1], axis[i]);
        }
        Vector3 held = turned(statics.outOfPlaneAt(z[top]), statics.tangentAt(z[top]), axis[top]);
        double gap = Math.asin(y[top].cross(held).dot(axis[top]));
        for (int i = 0; i <= top; i++) {
            y[i] = y[i].plus(axis[i].cross(y[i]).times(gap * z[i] / z[top])).unit();
        }
        return y;
    }

    /** Returns a normal of one tangent after the least rotation to another. */
    private static Vector3 turned(Vector3 normal, Vector3 from, Vector3 to) {
        return normal.minus(from.plus(to).times(normal.dot(to) / (1 + from.dot(to))));
    }

    private DoubleFunction<Vector3> moving(Vector3 rest, Function<SpatialMode, Vector3> shape) {
        List<Vector3> shapes = modes.stream().map(shape).toList();
        Vector3[] parts = tones.stream()
                .flatMap(tone -> Arrays.stream(tone.weights()))
                .map(weights -> IntStream.range(0, weights.length)
                        .mapToObj(n -> shapes.get(n).times(weights[n]))
                        .reduce(Vector3.ZERO, Vector3::plus))
                .toArray(Vector3[]::new);
        return t -> {
            Vector3 sum = rest;
            for (int i = 0; i < tones.size(); i++) {
                double phase = 2 * Math.PI * tones.get(i).frequency() * t;
                sum = sum.plus(parts[2 * i].times(Math.cos(phase))).plus(parts[2 * i + 1].times(Math.sin(phase)));
            }
            return sum;
        };
    }
}
