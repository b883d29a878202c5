package org.vivkit.signal.filter;

import java.util.Arrays;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.internal.Signals;
import org.vivkit.signal.internal.fft.Fft;

/** The ideal filter of Kaasen et al. (2000): bins outside a band are set to zero. */
public final class FourierFilter {
    private FourierFilter() {}

    /**
     * Returns the part of a series with {@code low <= f <= high}, in Hz. A lower limit of 0 keeps the mean, and the
     * upper may be the Nyquist frequency. The series is taken to repeat, so a jump between its ends rings; a {@link
     * Butterworth} filter rings less.
     */
    public static TimeSeries bandPass(TimeSeries series, double low, double high) {
        int[] bins = Signals.binsWithin(series, low, high);
        Fft fft = Fft.of(series.size());
        double[] spectrum = fft.forward(Samples.view(series));
        Arrays.fill(spectrum, 0, 2 * bins[0], 0);
        Arrays.fill(spectrum, 2 * bins[1] + 2, spectrum.length, 0);
        double[] filtered = new double[series.size()];
        fft.inverseOverwriting(spectrum, filtered);
        return Signals.result("filtered series", filtered, series);
    }
}
