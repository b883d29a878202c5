package org.vivkit.signal.spectrum;

import org.vivkit.core.internal.Text;

/**
 * A local maximum of a spectrum, placed between its bins.
 *
 * @param frequency Hz
 * @param height in the unit of the spectrum
 */
public record Peak(double frequency, double height) {
    @Override
    public String toString() {
        return Text.of(height) + " at " + Text.of(frequency) + " Hz";
    }
}
