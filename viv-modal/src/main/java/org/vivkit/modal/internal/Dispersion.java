package org.vivkit.modal.internal;

import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;

/**
 * The two wavenumbers, rad/m, of a tensioned beam at one frequency: the roots of EI k⁴ ± T k² = m ω².
 *
 * @param travelling that of the waves
 * @param decaying the inverse thickness of the bending layers beside supports and section changes
 */
public record Dispersion(double travelling, double decaying) {
    private static final int SAMPLES = 16;

    /** Returns the still-water wavenumbers at z, for a frequency in Hz. */
    public static Dispersion at(Riser riser, double z, double frequency) {
        double stiffness = riser.sectionAt(z).bendingStiffness();
        double tension = riser.tensionAt(z);
        double inertia = Beam.massAt(riser, z) * Math.pow(2 * Math.PI * frequency, 2);
        double larger = (Math.abs(tension) + Math.sqrt(tension * tension + 4 * stiffness * inertia)) / (2 * stiffness);
        double smaller = larger == 0 ? 0 : inertia / (stiffness * larger);
        return tension >= 0
                ? new Dispersion(Math.sqrt(smaller), Math.sqrt(larger))
                : new Dispersion(Math.sqrt(larger), Math.sqrt(smaller));
    }

    /**
     * Returns the number of half waves that the riser holds at a frequency in Hz: about the mode number. A curved
     * riser holds them in two planes, but the bed holds its laid part in one or in both.
     */
    public static double halfWaves(Riser riser, double frequency) {
        double[] breaks = riser.breaks();
        double phase = 0;
        for (int i = 1; i < breaks.length; i++) {
            double step = (breaks[i] - breaks[i - 1]) / SAMPLES;
            for (int k = 0; k < SAMPLES; k++) {
                double z = breaks[i - 1] + (k + 0.5) * step;
                phase += planes(riser, z) * step * at(riser, z, frequency).travelling();
            }
        }
        return phase / Math.PI;
    }

    private static int planes(Riser riser, double z) {
        if (!riser.isCurved()) {
            return 1;
        }
        return !riser.statics().orElseThrow().isLaidAt(z)
                ? 2
                : riser.seabed().orElseThrow().lateral() == Seabed.Lateral.FREE ? 1 : 0;
    }

    /** Returns a frequency, Hz, a little above that of a mode, for choosing a mesh before the modes are known. */
    public static double frequencyAbove(Riser riser, int mode) {
        double low = 1e-12;
        double high = 1e12;
        while (high > 1.02 * low) {
            double middle = Math.sqrt(low * high);
            if (halfWaves(riser, middle) < mode + (riser.isCurved() ? 3 : 1)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
