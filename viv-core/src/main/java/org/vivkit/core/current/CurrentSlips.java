package org.vivkit.core.current;

import java.util.Arrays;
import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/** Finds what cannot be true of a real current, which is mostly a slip of units. */
final class CurrentSlips {
    private CurrentSlips() {}

    /** Takes speeds in m/s and directions in rad as they were given, and the riser's wet length in m. */
    static List<Warning> of(double[] speeds, double[] directions, double wetLength) {
        var slips = new Slips();
        double fastest = Arrays.stream(speeds).max().orElseThrow();
        if (fastest > 0) {
            slips.check(Usual.CURRENT_SPEED, "current", fastest);
        }
        slips.check(
                Usual.ANGLE,
                "direction of the current",
                Arrays.stream(directions).map(Math::abs).max().orElseThrow());
        if (wetLength == 0 && fastest > 0) {
            slips.add(
                    "implausible-surface",
                    "water",
                    "the surface is at z = 0, so the current of " + Text.of(fastest) + " m/s meets no part of the "
                            + "riser. Was it given as an elevation? z runs up from the riser's lower end.");
        }
        return slips.warnings();
    }
}
