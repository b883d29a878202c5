package org.vivkit.core.response;

import java.util.Arrays;
import org.vivkit.core.InputException;

/**
 * A quantity that swings at one frequency along the riser: real(z) cos 2π f t − imaginary(z) sin 2π f t.
 *
 * @since 0.2.0
 */
public record Phasor(Profile real, Profile imaginary) {
    /** Checks that the parts have the same positions. */
    public Phasor {
        if (!Arrays.equals(real.z(), imaginary.z())) {
            throw new InputException("z", "the parts of a phasor must have the same positions");
        }
    }

    /** Returns the amplitude. */
    public Profile amplitude() {
        double[] values = real.values();
        double[] other = imaginary.values();
        Arrays.setAll(values, i -> Math.hypot(values[i], other[i]));
        return Profile.of(real.z(), values);
    }
}
