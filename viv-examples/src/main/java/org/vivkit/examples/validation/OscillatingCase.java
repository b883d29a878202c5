package org.vivkit.examples.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.time.CurrentHistory;
import org.vivkit.hydro.time.TimeDomain;

/**
 * A pinned cylinder swung to and fro in still water at a Keulegan-Carpenter number of 178, measured by Fu et al. (2014)
 * and read from their plots by the CableDyn project. It is run at rest in a current that swings, which differs only in
 * the inertia force. The damping is assumed, and so is a gauge at mid-span.
 *
 * @param period of the swing, s
 * @param measured the cross-flow amplitude
 */
public record OscillatingCase(double period, Envelope measured) {
    /** The cases. */
    public static final List<OscillatingCase> ALL = List.of(
            new OscillatingCase(16.5, new Envelope(0.0528, 0.2863, 0.0588, 0.0152)),
            new OscillatingCase(10.2, new Envelope(0.2341, 0.4754, 0.3533, 0.1598)));

    private static final double LENGTH = 4;
    private static final double DIAMETER = 0.024;
    private static final double SWING = 0.68;

    /** The first natural frequency, Hz, to which the measured reduced velocities refer. */
    private static final double NATURAL = 2.68;

    private static final int CURRENTS_PER_PERIOD = 64;
    private static final int START_UP_PERIODS = 2;
    private static final int PERIODS = 6;

    /**
     * The cross-flow A/D through one stroke, which is half a period. The speeds are those of the nearest readings.
     *
     * @param speedingUp at three quarters of the highest speed
     * @param largest in the stroke
     * @param slowingDown at three quarters of the highest speed
     * @param nearRest at a quarter of it, slowing down
     */
    public record Envelope(double speedingUp, double largest, double slowingDown, double nearRest) {}

    /** Returns the envelope of each stroke after the start-up. */
    public List<Envelope> run(TimeDomain solver) {
        TimeSeries y = solver.withStations(LENGTH / 2)
                .withStartUp(START_UP_PERIODS * period)
                .solve(riser(), currents())
                .histories()
                .get(0)
                .crossFlow()
                .displacement();
        double fast = Math.asin(0.75) / (2 * Math.PI) * period;
        double slow = Math.asin(0.25) / (2 * Math.PI) * period;
        return IntStream.range(2 * START_UP_PERIODS, 2 * PERIODS)
                .mapToObj(stroke -> {
                    double start = stroke * period / 2;
                    double end = start + period / 2;
                    return new Envelope(
                            amplitude(y, start + fast, 1 / NATURAL),
                            amplitude(y, start + period / 4, period / 2),
                            amplitude(y, end - fast, 1 / NATURAL),
                            amplitude(y, end - slow, 1 / NATURAL));
                })
                .toList();
    }

    /** Returns half the range of the displacement over the diameter, in a window about a time, both in s. */
    private static double amplitude(TimeSeries y, double time, double window) {
        TimeSeries part = y.between(time - window / 2, time + window / 2);
        return (part.max() - part.min()) / (2 * DIAMETER);
    }

    private static Riser riser() {
        Section section = Section.builder()
                .diameter(DIAMETER)
                .mass(0.69)
                .submergedWeight(0)
                .bendingStiffness(10.5)
                .build();
        return Riser.builder()
                .water(Water.FRESH)
                .section(section, LENGTH)
                .topTension(500)
                .dampingRatio(0.003)
                .build();
    }

    private CurrentHistory currents() {
        double[] times = IntStream.rangeClosed(0, PERIODS * CURRENTS_PER_PERIOD + 1)
                .mapToDouble(i -> i * period / CURRENTS_PER_PERIOD)
                .toArray();
        double omega = 2 * Math.PI / period;
        return CurrentHistory.of(
                times,
                Arrays.stream(times)
                        .mapToObj(time -> current(SWING * omega * Math.sin(omega * time)))
                        .toList());
    }

    private static Current current(double velocity) {
        double speed = Math.abs(velocity);
        double direction = velocity < 0 ? Math.PI : 0;
        return Current.of(new double[] {0, LENGTH}, new double[] {speed, speed}, new double[] {direction, direction});
    }
}
