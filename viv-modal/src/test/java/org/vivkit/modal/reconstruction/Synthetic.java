package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.SnCurve;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.modal.Risers;

/** Records made from closed-form waves, with none of the estimators' code: a sin(k z + χ) cos(ω t + φ) each. */
public final class Synthetic {
    /** The length of {@link #RISER}, m. */
    public static final double LENGTH = 700;

    /** A uniform riser without weight, whose natural modes are sines; mode 1 is at about 0.031 Hz. */
    public static final Riser RISER = riser(1);

    /** N = 4.266e11 / S³, with S in MPa. */
    public static final SnCurve F2 = range -> 4.266e11 / Math.pow(range / 1e6, 3);

    private record Wave(
            double direction, double amplitude, double halfWaves, double shift, double frequency, double phase) {
        /** Returns a derivative, of some order in z and in time, of the motion along a direction. */
        double at(double towards, double z, double t, int inZ, int inTime) {
            double k = halfWaves * Math.PI / LENGTH;
            double omega = 2 * Math.PI * frequency;
            double line = inZ == 0 ? z / LENGTH : inZ == 1 ? 1 / LENGTH : 0;
            double shape = halfWaves == 0 ? line : Math.pow(k, inZ) * Math.sin(k * z + shift + inZ * Math.PI / 2);
            return Math.cos(direction - towards)
                    * amplitude
                    * shape
                    * Math.pow(omega, inTime)
                    * Math.cos(omega * t + phase + inTime * Math.PI / 2);
        }
    }

    private final List<Wave> waves = new ArrayList<>();

    /** Returns the riser with all its natural frequencies multiplied by a factor. */
    public static Riser riser(double factor) {
        Section pipe = Risers.plain(1600, 0, 2e8 * factor * factor).toBuilder()
                .diameter(0.5)
                .stressDiameter(0.5)
                .youngsModulus(2.1e11)
                .build();
        return Riser.builder()
                .section(pipe, LENGTH)
                .topTension(3e6 * factor * factor)
                .build();
    }

    /** Returns the closed-form natural frequency for a number of half waves, Hz. */
    public static double frequency(double halfWaves) {
        double k = halfWaves * Math.PI / LENGTH;
        return Math.sqrt((3e6 * k * k + 2e8 * Math.pow(k, 4)) / 1600) / (2 * Math.PI);
    }

    /** Returns gauges towards y, named g0, g1 and so on, at fractions of the length. */
    public static List<Sensor> gauges(double... fractions) {
        return IntStream.range(0, fractions.length)
                .mapToObj(i -> Sensor.strain("g" + i, fractions[i] * LENGTH, Sensor.Axis.Y))
                .toList();
    }

    /** Adds a standing wave along a direction in rad; mode 0 is the straight line. */
    public Synthetic standing(double direction, int mode, double amplitude, double frequency, double phase) {
        waves.add(new Wave(direction, amplitude, mode, 0, frequency, phase));
        return this;
    }

    /** Adds a wave along y that travels up the riser. */
    public Synthetic travelling(double halfWaves, double amplitude, double frequency, double phase) {
        waves.add(new Wave(Math.PI / 2, amplitude, halfWaves, 0, frequency, phase));
        waves.add(new Wave(Math.PI / 2, -amplitude, halfWaves, Math.PI / 2, frequency, phase - Math.PI / 2));
        return this;
    }

    /** Returns a derivative, of some order in z and in time, of the motion along a direction. */
    public double at(double direction, double z, double t, int inZ, int inTime) {
        double sum = 0;
        for (Wave wave : waves) {
            sum += wave.at(direction, z, t, inZ, inTime);
        }
        return sum;
    }

    /** Returns a sensor's reading by Kaasen et al. (2000), equation 1: θ about y is ∂x/∂z, and φ about x is −∂y/∂z. */
    public double read(Sensor sensor, double t) {
        double x = sensor.angle();
        double y = x + Math.PI / 2;
        boolean first = sensor.axis() == Sensor.Axis.X;
        double z = sensor.z();
        return switch (sensor.kind()) {
            case ACCELERATION -> at(first ? x : y, z, t, 0, 2) - 9.80665 * at(first ? x : y, z, t, 1, 0);
            case ROTATION_RATE -> first ? -at(y, z, t, 1, 1) : at(x, z, t, 1, 1);
            case STRAIN -> 0.25 * at(first ? x : y, z, t, 2, 0);
        };
    }

    /** Returns a record whose channels have noise and a bias, each a share of their own RMS. */
    public Recording record(List<Sensor> sensors, int samples, double rate, double noise, double bias) {
        var random = new Random(7);
        return Recording.of(sensors.stream()
                .map(sensor -> {
                    TimeSeries clean = TimeSeries.sample(t -> read(sensor, t), samples, rate);
                    double rms = clean.rms();
                    double offset = bias * rms * random.nextGaussian();
                    return Channel.of(
                            sensor.channel(), clean.map(value -> value + offset + noise * rms * random.nextGaussian()));
                })
                .toList());
    }

    /** Returns the RMS error of a displacement over its RMS, ends of the record included. */
    public double error(ReconstructedResponse response, Plane plane, double z) {
        TimeSeries found = response.displacement(plane, z);
        double direction = response.inLineDirection() + (plane == Plane.IN_LINE ? 0 : Math.PI / 2);
        TimeSeries truth = TimeSeries.sample(t -> at(direction, z, t, 0, 0), found.size(), found.sampleRate());
        return Math.sqrt(found.combine(truth, (a, b) -> (a - b) * (a - b)).mean()) / truth.rms();
    }

    /** Returns the largest such error in both planes at several positions. */
    public double worstError(ReconstructedResponse response) {
        return DoubleStream.of(90, 260, 415, 600)
                .flatMap(z -> Stream.of(Plane.values()).mapToDouble(plane -> error(response, plane, z)))
                .max()
                .orElseThrow();
    }

    /** Returns six loggers of accelerometers, three with rate sensors, each turned by its own multiple of an angle. */
    public static List<Sensor> loggers(double turn) {
        double[] z = {70, 160, 290, 380, 520, 630};
        var sensors = new ArrayList<Sensor>();
        for (int i = 0; i < z.length; i++) {
            for (Sensor.Axis axis : Sensor.Axis.values()) {
                sensors.add(Sensor.acceleration("a" + axis + i, z[i], axis).withAngle(turn * (i + 1)));
                if (i == 2 || i == 3 || i == 5) {
                    sensors.add(Sensor.rotationRate("r" + axis + i, z[i], axis).withAngle(turn * (i + 1)));
                }
            }
        }
        return sensors;
    }

    /** Returns a record with one channel changed. */
    public static Recording changed(Recording recording, String name, Consumer<double[]> change) {
        return Recording.of(recording.channels().stream()
                .map(channel -> {
                    double[] values = channel.values();
                    if (channel.name().equals(name)) {
                        change.accept(values);
                    }
                    return Channel.of(channel.name(), values, channel.sampleRate());
                })
                .toList());
    }
}
