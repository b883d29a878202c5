package org.vivkit.hydro.internal.synthetic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.vivkit.core.current.Current;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.time.TopMotion;

/** A made-up sea: a tide on top of eddies that come and go over days, and a vessel that drifts on station. */
public final class Sea {
    /** The principal lunar tide, s. */
    private static final double TIDE = 44_714;

    private static final double DAY = 86_400;
    private static final int DEPTHS = 9;

    private final double depth;
    private final double[] phases;

    /** Makes a sea of a depth in m. */
    public Sea(double depth, long seed) {
        this.depth = depth;
        phases = new SplittableRandom(seed).doubles(6, 0, 2 * Math.PI).toArray();
    }

    /** Returns the depths of the current meter's bins, m. */
    public double[] depths() {
        return IntStream.range(0, DEPTHS)
                .mapToDouble(i -> depth * i / (DEPTHS - 1))
                .toArray();
    }

    /** Returns the speed, m/s, at a time in s and a depth in m: from about 0.1 to 0.7 at the surface. */
    public double speed(double time, double at) {
        double eddy = 0.34 + 0.12 * wave(time, 4.3 * DAY, 0) + 0.07 * wave(time, 17 * DAY, 1);
        double shear = 0.4 + 0.25 * wave(time, 2.9 * DAY, 2);
        return eddy * (1 - shear * at / depth) + 0.05 * wave(time, TIDE, 3);
    }

    /** Returns the direction, rad anticlockwise from x, at a time in s and a depth in m. */
    public double direction(double time, double at) {
        return 0.6
                + 0.7 * wave(time, 6.1 * DAY, 4)
                + 0.2 * wave(time + TIDE / 4, TIDE, 3)
                + 0.4 * wave(time, 3.7 * DAY, 5) * at / depth;
    }

    /** Returns the current at a time in s. */
    public Current current(double time) {
        double[] depths = depths();
        return Current.byDepth(
                depths,
                Arrays.stream(depths).map(at -> speed(time, at)).toArray(),
                Arrays.stream(depths).map(at -> direction(time, at)).toArray());
    }

    /** Returns a few decimetres of drift with periods of minutes, for a duration in s. */
    static TopMotion drift(double duration, SplittableRandom random) {
        return TopMotion.of(slow(duration, random), slow(duration, random));
    }

    private static TimeSeries slow(double duration, SplittableRandom random) {
        double[] omega = random.doubles(3, 2 * Math.PI / 300, 2 * Math.PI / 120).toArray();
        return TimeSeries.sample(
                t -> Arrays.stream(omega).map(each -> 0.1 * Math.sin(each * t)).sum(), (int) duration + 2, 1);
    }

    private double wave(double time, double period, int phase) {
        return Math.sin(2 * Math.PI * time / period + phases[phase]);
    }
}
