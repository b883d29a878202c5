package org.vivkit.signal;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.vivkit.core.series.TimeSeries;

/** Signals for tests. */
public final class Waves {
    /** A whole turn, rad. */
    public static final double TURN = 2 * Math.PI;

    private Waves() {}

    /** Returns a sine that starts at a phase of 0.7. */
    public static TimeSeries sine(double amplitude, double frequency, int size, double rate) {
        return TimeSeries.sample(t -> amplitude * Math.sin(TURN * frequency * t + 0.7), size, rate);
    }

    /** Returns Gaussian white noise of unit variance. */
    public static TimeSeries noise(long seed, int size, double rate) {
        var random = new Random(seed);
        return TimeSeries.sample(t -> random.nextGaussian(), size, rate);
    }

    /** Returns the largest distance from a function of time, leaving out a margin in s at each end. */
    public static double error(TimeSeries series, DoubleUnaryOperator exact, double margin) {
        TimeSeries inner = series.between(series.start() + margin, series.start() + series.duration() - margin);
        return IntStream.range(0, inner.size())
                .mapToDouble(i -> Math.abs(inner.value(i) - exact.applyAsDouble(inner.time(i))))
                .max()
                .orElseThrow();
    }
}
