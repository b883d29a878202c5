package org.vivkit.hydro.time;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.vivkit.core.Vector3;
import org.vivkit.core.Warning;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.riser.Riser;

/** A {@link CurrentHistory} laid along a riser. */
final class Inflow {
    private static final int SAMPLES = 200;

    final double[] times;
    final List<CurrentProfile> profiles;

    /** The profile with the highest speed. */
    final CurrentProfile strongest;

    /** The in-line direction, rad anticlockwise from x. */
    final double direction;

    Inflow(Riser riser, CurrentHistory history) {
        times = history.times();
        profiles =
                history.currents().stream().map(current -> current.along(riser)).toList();
        strongest = Collections.max(profiles, Comparator.comparingDouble(CurrentProfile::maxSpeed));
        direction = varies()
                ? principalDirection(riser.wetLength())
                : profiles.get(0).principalDirection();
    }

    /** Returns the in-line direction at z of the strongest current. */
    Vector3 inLineAt(double z) {
        return strongest.inLineAt(z);
    }

    boolean varies() {
        return times.length > 1;
    }

    /** Returns the highest speed at z at any time, m/s. */
    double peakSpeed(double z) {
        return profiles.stream()
                .mapToDouble(profile -> profile.speedAt(z))
                .max()
                .orElseThrow();
    }

    /** Returns the first warning of each kind; the other currents mostly repeat it. */
    List<Warning> warnings() {
        var codes = new HashSet<String>();
        return profiles.stream()
                .flatMap(profile -> profile.warnings().stream())
                .filter(warning -> codes.add(warning.code()))
                .toList();
    }

    /** The axis of {@link CurrentProfile#principalDirection()}, with the integrals taken over time as well. */
    private double principalDirection(double wetLength) {
        double cos2 = 0;
        double sin2 = 0;
        double dragX = 0;
        double dragY = 0;
        for (int k = 0; k < times.length; k++) {
            double time = times[Math.min(k + 1, times.length - 1)] - times[Math.max(k - 1, 0)];
            for (int i = 0; i < SAMPLES; i++) {
                double z = (i + 0.5) * wetLength / SAMPLES;
                double weight = time * Math.pow(profiles.get(k).speedAt(z), 2);
                double angle = profiles.get(k).directionAt(z);
                cos2 += weight * Math.cos(2 * angle);
                sin2 += weight * Math.sin(2 * angle);
                dragX += weight * Math.cos(angle);
                dragY += weight * Math.sin(angle);
            }
        }
        double axis = Math.atan2(sin2, cos2) / 2;
        boolean against = dragX * Math.cos(axis) + dragY * Math.sin(axis) < -1e-6 * Math.hypot(cos2, sin2);
        return against ? axis + (axis > 0 ? -Math.PI : Math.PI) : axis;
    }
}
