package org.vivkit.signal.filter;

import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.Signals;

/** What to take out of a series, as in SciPy's {@code detrend}. */
public enum Detrend {
    /** Nothing. */
    NONE,
    /** The mean. */
    MEAN,
    /** The least-squares straight line. */
    LINEAR;

    /** Returns the series without this trend. */
    public TimeSeries apply(TimeSeries series) {
        if (this == NONE) {
            return series;
        }
        double[] values = series.values();
        if (this == MEAN) {
            Signals.removeMean(values);
        } else {
            Signals.removeLine(values);
        }
        return Signals.result("detrended series", values, series);
    }
}
