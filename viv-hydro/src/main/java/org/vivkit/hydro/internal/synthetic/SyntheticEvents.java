package org.vivkit.hydro.internal.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.Channel;
import org.vivkit.hydro.time.History;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * What stand-alone accelerometers on a riser would record, 15 minutes at a time at 10 Hz. They feel gravity as the
 * riser tilts, are strapped on a little askew, and have noise, rounding, spikes and gaps. Their clocks drift. The fifth
 * and the last but two die partway, the eighth is at times too coarse, and the second has too small a range.
 */
public final class SyntheticEvents {
    /** The sample rate, Hz. */
    public static final double RATE = 10;

    /** The samples of one event. */
    public static final int SAMPLES = 9000;

    private static final double START_UP = 600;
    private static final double NOISE = 1e-3;
    private static final double RESOLUTION = 3e-4;
    private static final double COARSE_RESOLUTION = 0.01;
    private static final double SMALL_RANGE = 0.3;

    /** How far the clocks have drifted by the last event, in samples. */
    private static final int DRIFT = 2;

    private final Riser riser;
    private final List<Sensor> sensors;
    private final double[] loggers;
    private final int events;
    private final long seed;

    /**
     * One event.
     *
     * @param channels of the loggers that still work, m/s²
     * @param truth the motion that they recorded
     */
    public record Simulated(List<Channel> channels, Response truth) {}

    /** Prepares a number of events for accelerometers along x and y. Those at one z are one logger. */
    public SyntheticEvents(Riser riser, List<Sensor> sensors, int events, long seed) {
        this.riser = riser;
        this.sensors = List.copyOf(sensors);
        loggers = sensors.stream().mapToDouble(Sensor::z).distinct().toArray();
        this.events = events;
        this.seed = seed;
    }

    /** Simulates an event, counted from 0. The same seed gives the same one, in any order and on any thread. */
    public Simulated simulate(int event, Current current) {
        var random = new SplittableRandom(new SplittableRandom(seed).nextLong() + event);
        double duration = START_UP + (SAMPLES + 2 * DRIFT) / RATE;
        TimeDomainResponse truth = TimeDomain.standard()
                .withTimeStep(1 / RATE)
                .withStartUp(START_UP)
                .withDuration(duration)
                .withTopMotion(Sea.drift(duration + 1, random))
                .withStations(loggers)
                .withSeed(random.nextLong())
                .solve(riser, current);
        var channels = new ArrayList<Channel>();
        for (int logger = 0; logger < loggers.length; logger++) {
            var own = new SplittableRandom(seed + 1000L * (logger + 1));
            int first = (int) (START_UP * RATE + DRIFT + Math.round(own.nextDouble(-DRIFT, DRIFT) * event / events));
            boolean coarse = logger == 7 && random.nextDouble() < 0.2;
            History history = truth.histories().get(logger);
            for (Sensor sensor : sensors) {
                if (sensor.z() == history.z() && event <= lastEvent(logger)) {
                    History.Trace trace = history.along(sensor.axis() == Sensor.Axis.X ? 0 : Math.PI / 2);
                    double[] values = trace.acceleration()
                            .combine(trace.slope(), (acceleration, slope) -> acceleration - Water.GRAVITY * slope)
                            .slice(first, first + SAMPLES)
                            .values();
                    measure(
                            values,
                            Water.GRAVITY * Math.toRadians(own.nextDouble(-1, 1)),
                            coarse ? COARSE_RESOLUTION : RESOLUTION,
                            logger == 1 ? SMALL_RANGE : Water.GRAVITY,
                            random);
                    if (event == lastEvent(logger)) {
                        Arrays.fill(values, SAMPLES / 3, SAMPLES, Double.NaN);
                    }
                    channels.add(Channel.of(sensor.channel(), values, RATE));
                }
            }
        }
        return new Simulated(List.copyOf(channels), truth);
    }

    private int lastEvent(int logger) {
        return logger == 4 ? events * 3 / 5 : logger == loggers.length - 3 ? events * 4 / 5 : events;
    }

    private static void measure(
            double[] values, double bias, double resolution, double range, SplittableRandom random) {
        for (int i = 0; i < values.length; i++) {
            double reading = Math.max(-range, Math.min(range, values[i] + bias + NOISE * random.nextGaussian()));
            values[i] = resolution * Math.rint(reading / resolution);
        }
        if (random.nextDouble() < 0.01) {
            values[random.nextInt(values.length)] += 1;
        }
        if (random.nextDouble() < 0.01) {
            int from = random.nextInt(values.length - 50);
            Arrays.fill(values, from, from + (random.nextBoolean() ? 2 : 50), Double.NaN);
        }
    }
}
