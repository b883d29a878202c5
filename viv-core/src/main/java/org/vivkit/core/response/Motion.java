package org.vivkit.core.response;

import java.util.Arrays;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * Statistics of the riser's motion in one plane. RMS values are about the mean. Where the bending stiffness jumps,
 * curvature is that of the softer side, which is the larger.
 *
 * @param meanDisplacement m
 * @param rmsDisplacement m
 * @param maxDisplacement the largest distance from the mean, m
 * @param rmsCurvature 1/m
 * @param rmsCurvatureFundamental the part between 0.5 and 1.5 times the dominant frequency, 1/m
 * @param dominantFrequency the frequency with most of the displacement's variance, Hz; 0 without vibration
 * @param dominantMode the natural mode that moves most at that frequency, from 1; 0 without vibration
 */
public record Motion(
        Profile meanDisplacement,
        Profile rmsDisplacement,
        Profile maxDisplacement,
        Profile rmsCurvature,
        Profile rmsCurvatureFundamental,
        double dominantFrequency,
        int dominantMode) {

    /** Checks the values. */
    public Motion {
        Check.nonNegative("dominant frequency", dominantFrequency, "Hz");
        Check.nonNegative("dominant mode", dominantMode, "");
        double[] z = meanDisplacement.z();
        if (!Stream.of(rmsDisplacement, maxDisplacement, rmsCurvature, rmsCurvatureFundamental)
                .allMatch(profile -> Arrays.equals(profile.z(), z))) {
            throw new InputException("z", "the profiles of a motion must have the same positions");
        }
    }

    /** Returns a mean displacement, m, without vibration. */
    public static Motion steady(Profile meanDisplacement) {
        Profile zero = meanDisplacement.map(value -> 0);
        return new Motion(meanDisplacement, zero, zero, zero, zero, 0, 0);
    }

    @Override
    public String toString() {
        return rmsDisplacement.max() == 0
                ? "no vibration"
                : "mode " + dominantMode + " at " + Text.of(dominantFrequency) + " Hz, RMS up to "
                        + Text.of(rmsDisplacement.max()) + " m";
    }
}
