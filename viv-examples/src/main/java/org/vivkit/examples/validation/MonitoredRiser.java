package org.vivkit.examples.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.examples.PublishedRisers;
import org.vivkit.examples.VirtualSensors;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.modal.reconstruction.Sensor;

/** A simulated riser with many places for two-axis loggers, which are mounted and calibrated as well as real ones. */
final class MonitoredRiser {
    static final int PLACES = 48;

    /** Standard deviations: of a logger's angle in rad, of a channel's gain, and of its noise over its RMS. */
    private static final double SKEW = 0.035;

    private static final double GAIN = 0.02;
    private static final double NOISE = 0.02;
    private static final List<Sensor.Axis> AXES = List.of(Sensor.Axis.X, Sensor.Axis.Y);
    private static final int CYCLES = 200;
    private static final int SAMPLES_PER_CYCLE = 24;

    /** Each in the middle of its range of currents. */
    private static final List<String> SITES = List.of(
            "Drilling, Gulf of Mexico",
            "Drilling, Helland-Hansen",
            "Drilling, staggered 1:1",
            "Production, stress joint",
            "Production, 25 % strakes",
            "Tendon, 900 m");

    final TimeDomainResponse truth;
    private final double[] z;
    private final double rate;
    private final Map<Sensor, double[]> readings = new ConcurrentHashMap<>();

    MonitoredRiser(Riser riser, Current current) {
        var random = new Random(PLACES);
        z = IntStream.range(0, PLACES)
                .mapToDouble(i -> riser.length() * (0.02 + 0.96 * (i + 0.1 + 0.8 * random.nextDouble()) / PLACES))
                .toArray();
        truth = TimeDomain.standard().withCycles(CYCLES).withStations(z).solve(riser, current);
        rate = SAMPLES_PER_CYCLE * truth.crossFlow().dominantFrequency();
    }

    /** Returns the risers by name, each simulated when it is asked for. */
    static Map<String, Supplier<MonitoredRiser>> all() {
        Map<String, Supplier<MonitoredRiser>> all = new LinkedHashMap<>();
        Riser ndp = NdpCase.SHEARED.get(0).riser();
        for (FullScaleRisers.Site site : FullScaleRisers.all()) {
            if (SITES.contains(site.name())) {
                all.put(
                        site.name(),
                        () -> new MonitoredRiser(
                                site.riser(), site.current(Math.sqrt(site.slowest() * site.fastest()))));
            }
        }
        all.put("NDP, sheared", () -> new MonitoredRiser(ndp, Current.linear(0, 0.9)));
        all.put("NDP, uniform", () -> new MonitoredRiser(ndp, Current.uniform(0.8)));
        return all;
    }

    /** Returns that riser with the damping of steel. Without any, it rings far above what a logger records. */
    static Riser hellandHansen() {
        return PublishedRisers.hellandHansen().toBuilder().dampingRatio(0.003).build();
    }

    /** Returns the places of some loggers: one at random in each equal share of the length. */
    static int[] layout(int loggers, Random random) {
        int share = PLACES / loggers;
        return IntStream.range(0, loggers)
                .map(i -> i * share + random.nextInt(share))
                .toArray();
    }

    /** Returns the name of a logger's channel along an axis, 0 or 1. */
    static String channel(int logger, int axis) {
        return "S" + (logger + 1) + "xy".charAt(axis);
    }

    List<Sensor> sensors(int[] layout, Sensor.Kind kind) {
        return IntStream.range(0, 2 * layout.length)
                .mapToObj(i -> Sensor.of(channel(i / 2, i % 2), z[layout[i / 2]], kind, AXES.get(i % 2)))
                .toList();
    }

    /** Returns the samples of each logger's two channels, in a current from any direction. */
    double[][][] samples(int[] layout, Sensor.Kind kind, Random random) {
        double heading = 2 * Math.PI * random.nextDouble();
        double[][][] samples = new double[layout.length][2][];
        for (int logger = 0; logger < layout.length; logger++) {
            for (int axis = 0; axis < 2; axis++) {
                samples[logger][axis] = readings.computeIfAbsent(
                                Sensor.of("any", z[layout[logger]], kind, AXES.get(axis)),
                                sensor -> VirtualSensors.read(truth, List.of(sensor), rate, 0, 0)
                                        .channel("any")
                                        .values())
                        .clone();
            }
            turn(samples[logger], heading + SKEW * random.nextGaussian());
            for (double[] values : samples[logger]) {
                double gain = 1 + GAIN * random.nextGaussian();
                double noise = NOISE * Channel.of("any", values, rate).series().rms();
                Arrays.setAll(values, i -> gain * values[i] + noise * random.nextGaussian());
            }
        }
        return samples;
    }

    /** Turns a logger anticlockwise by an angle in rad. */
    static void turn(double[][] logger, double angle) {
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        for (int i = 0; i < logger[0].length; i++) {
            double x = logger[0][i];
            logger[0][i] = cosine * x + sine * logger[1][i];
            logger[1][i] = cosine * logger[1][i] - sine * x;
        }
    }

    Recording recording(double[][][] samples) {
        var channels = new ArrayList<Channel>();
        for (int i = 0; i < 2 * samples.length; i++) {
            channels.add(Channel.of(channel(i / 2, i % 2), samples[i / 2][i % 2], rate));
        }
        return Recording.of(channels);
    }
}
