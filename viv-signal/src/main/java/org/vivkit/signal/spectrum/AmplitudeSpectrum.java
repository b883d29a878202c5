package org.vivkit.signal.spectrum;

import java.util.List;
import java.util.Optional;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;

/**
 * The amplitude of the sine at each frequency, in the signal's unit: a(f) = √(2 S(f) Δf), equation 25 of Kaasen et al.
 * (2000). Under a window Δf is its noise bandwidth, and at zero and the Nyquist frequency the 2 is left out, so that a
 * sine on any bin reads its own amplitude. It is immutable.
 */
public final class AmplitudeSpectrum {
    private final double spacing;
    private final double[] amplitudes;
    private final Window window;

    AmplitudeSpectrum(double spacing, double[] amplitudes, Window window) {
        this.spacing = spacing;
        this.amplitudes = Check.allFinite("amplitude", amplitudes);
        this.window = window;
    }

    /** Returns the spectrum of a whole series about its mean, with no window. {@link Welch#amplitudes} has options. */
    public static AmplitudeSpectrum of(TimeSeries series) {
        return Welch.periodogram().amplitudes(series);
    }

    /** Returns the frequencies, Hz. */
    public double[] frequencies() {
        return Psd.grid(spacing, amplitudes.length);
    }

    /** Returns a copy of the amplitudes. */
    public double[] amplitudes() {
        return amplitudes.clone();
    }

    /** Returns the highest peak above 0 Hz, if there is one. */
    public Optional<Peak> peak() {
        return peaks(1).stream().findFirst();
    }

    /**
     * Returns at most that many local maxima above 0 Hz, highest first. Each is the steady sine that would give,
     * through the window, the values in its bin and the higher neighbour.
     */
    public List<Peak> peaks(int count) {
        // The window reads a sine at no less than this share of its amplitude.
        return Peaks.highest(amplitudes, count, window.response(0.5) / 1.001, this::place);
    }

    private Peak place(int k) {
        if (k == 0 || k == amplitudes.length - 1) {
            return new Peak(k * spacing, amplitudes[k]);
        }
        int side = amplitudes[k + 1] > amplitudes[k - 1] ? 1 : -1;
        double ratio = amplitudes[k + side] / amplitudes[k];
        double offset = 0;
        for (double step = 0.25; step > 1e-12; step /= 2) {
            if (window.response(1 - offset - step) <= ratio * window.response(offset + step)) {
                offset += step;
            }
        }
        return new Peak((k + side * offset) * spacing, amplitudes[k] / window.response(offset));
    }

    @Override
    public String toString() {
        return "amplitudes in " + amplitudes.length + " bins of " + Text.of(spacing) + " Hz"
                + peak().map(peak -> ", peak " + peak).orElse("");
    }
}
