package org.vivkit.hydro.time;

import java.util.stream.IntStream;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.series.TimeSeries;

/** The natural cubic spline through evenly spaced samples, the first of which is at time 0. */
final class Spline {
    private final double[] values;
    private final double rate;

    /** A sixth of the second derivative at each sample, with the sample interval as the unit of time. */
    private final double[] bends;

    Spline(TimeSeries series) {
        values = Samples.view(series);
        rate = series.sampleRate();
        int last = values.length - 1;
        bends = new double[values.length];
        double[] inverses = new double[values.length];
        for (int i = 1; i < last; i++) {
            inverses[i] = 1 / (4 - inverses[i - 1]);
            bends[i] = (secondDifference(values, i) - bends[i - 1]) * inverses[i];
        }
        for (int i = last - 1; i > 0; i--) {
            bends[i] -= inverses[i] * bends[i + 1];
        }
    }

    /** Returns the root of the sum of the squared second differences. */
    static double bending(TimeSeries series) {
        double[] values = Samples.view(series);
        return Math.sqrt(IntStream.range(1, values.length - 1)
                .mapToDouble(i -> Math.pow(secondDifference(values, i), 2))
                .sum());
    }

    private static double secondDifference(double[] values, int i) {
        return values[i - 1] - 2 * values[i] + values[i + 1];
    }

    double at(double time) {
        int i = Math.min(values.length - 2, (int) (time * rate));
        double s = time * rate - i;
        double r = 1 - s;
        return r * (values[i] + (r * r - 1) * bends[i]) + s * (values[i + 1] + (s * s - 1) * bends[i + 1]);
    }
}
