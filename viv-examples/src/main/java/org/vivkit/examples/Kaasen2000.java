package org.vivkit.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentStatistics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.reconstruction.Plane;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.signal.filter.Calculus;

/**
 * Kaasen et al. (2000) on the Helland-Hansen riser: a made-up second-mode lock-in under a drifting vessel is read by
 * six loggers, and found again. Integrating the accelerations twice is shown beside it. The loggers' positions are
 * assumed. Given a path, the program also writes a short, synthetic record there for examples/logger-record.yaml.
 */
public final class Kaasen2000 {
    private static final double[] LOGGERS = {60, 150, 270, 400, 520, 620};
    private static final Riser RISER = PublishedRisers.hellandHansen();
    private static final NaturalModes MODES = NaturalModes.of(RISER, 4);

    /** One mode's motion along an axis, with an amplitude in m and a frequency in Hz. */
    private record Part(Sensor.Axis axis, int mode, double amplitude, double frequency) {
        /** Returns the displacement or the slope, or one of their derivatives in time. */
        double at(double z, double t, boolean slope, int order) {
            double omega = 2 * Math.PI * frequency;
            double shape = mode == 0
                    ? (slope ? 1 : z) / RISER.length()
                    : slope ? MODES.mode(mode).slope(z) : MODES.mode(mode).displacement(z);
            return amplitude * shape * Math.pow(omega, order) * Math.cos(omega * t + mode + order * Math.PI / 2);
        }
    }

    private static final List<Part> MOTION = List.of(
            new Part(Sensor.Axis.Y, 2, 0.40, 0.0561),
            new Part(Sensor.Axis.Y, 3, 0.05, 0.0753),
            new Part(Sensor.Axis.Y, 0, 0.15, 0.0167),
            new Part(Sensor.Axis.X, 4, 0.06, 0.1122),
            new Part(Sensor.Axis.X, 0, 0.30, 0.0153));

    private Kaasen2000() {}

    /** Runs the program. */
    public static void main(String[] args) {
        Recording recording = record(20_400, 10);
        Current current = Current.linear(0.15, 0.23);
        ReconstructedResponse response = Reconstruction.gravityCorrected()
                .withModes(0, 1, 2, 3, 4)
                .withBand(0.01, 0.16)
                .prepare(RISER, sensors())
                .reconstruct(recording, current);
        System.out.println(CurrentStatistics.of(current.along(RISER)));
        System.out.println(response);
        System.out.println("| z, m | Cross-flow RMS, m | Error of `gravity-corrected` | Error of double integration |");
        System.out.println("|---|---|---|---|");
        for (int i = 0; i < LOGGERS.length; i++) {
            double z = LOGGERS[i];
            TimeSeries truth = TimeSeries.sample(t -> motion(Sensor.Axis.Y, z, t, false, 0), recording.size(), 10);
            TimeSeries integrated = Calculus.integrateTwice(recording.series("ay" + (i + 1)), 0.015);
            System.out.printf(
                    Locale.ROOT,
                    "| %.0f | %.2f | %.1f %% | %.0f %% |%n",
                    z,
                    truth.rms(),
                    error(response.displacement(Plane.CROSS_FLOW, z), truth),
                    error(integrated, truth));
        }
        if (args.length > 0) {
            write(record(450, 0.5), Path.of(args[0]));
        }
    }

    /** Leaves out the ends of the record, where integration has not settled. */
    private static double error(TimeSeries found, TimeSeries truth) {
        return 100 * found.combine(truth, (a, b) -> a - b).between(300, 1740).rms() / truth.rms();
    }

    private static List<Sensor> sensors() {
        var sensors = new ArrayList<Sensor>();
        for (int unit = 1; unit <= LOGGERS.length; unit++) {
            for (Sensor.Axis axis : Sensor.Axis.values()) {
                String name = axis.name().toLowerCase(Locale.ROOT) + unit;
                sensors.add(Sensor.acceleration("a" + name, LOGGERS[unit - 1], axis));
                if (unit == 3 || unit == 4 || unit == 6) {
                    sensors.add(Sensor.rotationRate("r" + name, LOGGERS[unit - 1], axis));
                }
            }
        }
        return sensors;
    }

    private static double motion(Sensor.Axis axis, double z, double t, boolean slope, int order) {
        return MOTION.stream()
                .filter(part -> part.axis() == axis)
                .mapToDouble(part -> part.at(z, t, slope, order))
                .sum();
    }

    /** Equation 1, with a bias and white noise on each channel. */
    private static Recording record(int samples, double rate) {
        var random = new Random(2000);
        var channels = new ArrayList<Channel>();
        for (Sensor sensor : sensors()) {
            double z = sensor.z();
            DoubleUnaryOperator reading = sensor.kind() == Sensor.Kind.ACCELERATION
                    ? t -> motion(sensor.axis(), z, t, false, 2) - Water.GRAVITY * motion(sensor.axis(), z, t, true, 0)
                    : t -> sensor.axis() == Sensor.Axis.Y
                            ? motion(Sensor.Axis.X, z, t, true, 1)
                            : -motion(Sensor.Axis.Y, z, t, true, 1);
            double noise = sensor.kind() == Sensor.Kind.ACCELERATION ? 1e-3 : 2e-5;
            double bias = 50 * noise * random.nextGaussian();
            channels.add(Channel.of(
                    sensor.channel(),
                    TimeSeries.sample(
                            t -> reading.applyAsDouble(t) + bias + noise * random.nextGaussian(), samples, rate)));
        }
        return Recording.of(channels);
    }

    private static void write(Recording recording, Path file) {
        var lines = new ArrayList<>(List.of(
                "# Synthetic: made by org.vivkit.examples.Kaasen2000, in SI units",
                "time," + String.join(",", recording.names())));
        List<TimeSeries> series =
                recording.names().stream().map(recording::series).toList();
        IntStream.range(0, recording.size())
                .forEach(i -> lines.add(series.get(0).time(i)
                        + series.stream()
                                .map(channel -> String.format(Locale.ROOT, ",%.6f", channel.value(i)))
                                .collect(Collectors.joining())));
        try {
            Files.write(file, lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
