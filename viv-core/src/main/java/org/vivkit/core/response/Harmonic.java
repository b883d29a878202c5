package org.vivkit.core.response;

import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * Cross-flow vibration at one frequency: y(z, t) = amplitude(z) cos(2π f t + phase(z)). A phase that changes steadily
 * along the riser is a travelling wave.
 *
 * @param frequency Hz
 * @param share the fraction of the time for which it acts; 1 under space sharing
 * @param amplitude of displacement while it acts, m
 * @param phase of displacement, rad, unwrapped along the riser
 * @param curvatureAmplitude while it acts, 1/m; where the bending stiffness jumps, that of the softer side
 */
public record Harmonic(double frequency, double share, Profile amplitude, Profile phase, Profile curvatureAmplitude) {
    /** Checks the values. */
    public Harmonic {
        Check.positive("frequency", frequency, "Hz");
        Check.between("time share", share, 0, 1, "");
    }

    @Override
    public String toString() {
        return "Harmonic[" + Text.of(frequency) + " Hz, up to " + Text.of(amplitude.max()) + " m, "
                + Text.of(100 * share) + " % of the time]";
    }
}
