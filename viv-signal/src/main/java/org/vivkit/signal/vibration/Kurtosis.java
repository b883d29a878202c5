package org.vivkit.signal.vibration;

import org.vivkit.core.InputException;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.Signals;

/** The kurtosis m4 / m2² about the mean: 1.5 for a sine and 3 for Gaussian noise (Vandiver, 2000). */
public final class Kurtosis {
    private Kurtosis() {}

    /**
     * Returns the kurtosis of a series: SciPy's {@code kurtosis(x, fisher=False)}. {@link LockIn} gives it by blocks.
     *
     * @throws InputException if the series is flat, for then it has none
     */
    public static double of(TimeSeries series) {
        Signals.requireVarying("series", series);
        double second = 0;
        double fourth = 0;
        for (double x : Signals.centred(series, Samples.scale(Samples.view(series)), series.size())) {
            second += x * x;
            fourth += x * x * x * x;
        }
        return series.size() * fourth / (second * second);
    }
}
