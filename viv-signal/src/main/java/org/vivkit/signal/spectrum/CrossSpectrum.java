package org.vivkit.signal.spectrum;

import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/** The one-sided cross-spectral density of x and y, the mean of conj(X) Y, as in SciPy. It is immutable. */
public final class CrossSpectrum {
    private final double spacing;
    private final double[] magnitude;
    private final double[] phase;
    private final double[] coherence;
    private final int segments;

    CrossSpectrum(double spacing, double[] magnitude, double[] phase, double[] coherence, int segments) {
        this.spacing = spacing;
        this.magnitude = Check.allFinite("cross-spectral density", magnitude);
        this.phase = phase;
        this.coherence = coherence;
        this.segments = segments;
    }

    /** Returns the frequencies, Hz. */
    public double[] frequencies() {
        return Psd.grid(spacing, magnitude.length);
    }

    /** Returns the magnitude, in the product of the two units per Hz. */
    public double[] magnitude() {
        return magnitude.clone();
    }

    /** Returns the angle by which y leads x, from -π to π. */
    public double[] phase() {
        return phase.clone();
    }

    /**
     * Returns the magnitude-squared coherence, from 0 to 1, and 0 where either series has no power. Unrelated series
     * give about 1 / {@link #segments()}.
     *
     * @throws InputException if there was only one segment, which would give 1 for any two series
     */
    public double[] coherence() {
        Check.require(segments > 1, "number of segments", segments, "", "at least 2 for coherence; shorten them");
        return coherence.clone();
    }

    /** Returns the number of segments that were averaged. */
    public int segments() {
        return segments;
    }

    @Override
    public String toString() {
        return "cross-spectrum in " + magnitude.length + " bins of " + Text.of(spacing) + " Hz, from " + segments
                + " segments";
    }
}
