package org.vivkit.hydro.vessel;

import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.vibration.Kurtosis;

/**
 * What the method needs to know of the vessel's own motion.
 *
 * @param frequency at the peak of the displacement spectrum, Hz
 * @param direction rad anticlockwise from x
 * @param irregular whether its amplitude varies as in a seaway
 */
record Drive(double frequency, double direction, boolean irregular) {
    /** The kurtosis of a sine is 1.5, that of two equal sines 2.25, and that of a seaway 3. */
    private static final double IRREGULAR = 2;

    /** The share of the variance across the principal direction past which a motion is not in one plane. */
    private static final double ACROSS = 0.1;

    /** Reads a record of the vessel's velocity along x and y, m/s, whose displacement peaks at a frequency in Hz. */
    static Drive of(TimeSeries x, TimeSeries y, double frequency, List<Warning> warnings) {
        double direction = principalDirection(x, y);
        TimeSeries along = along(direction, x, y);
        noteAcross(1 - Math.pow(along.rms() / Math.hypot(x.rms(), y.rms()), 2), "vessel's", warnings);
        return new Drive(frequency, direction, isIrregular(along));
    }

    static boolean isIrregular(TimeSeries velocity) {
        return velocity.rms() > 0 && Kurtosis.of(velocity) > IRREGULAR;
    }

    /** Warns if a share of the variance of someone's velocity lies across its principal direction. */
    static void noteAcross(double share, String whose, List<Warning> warnings) {
        if (share > ACROSS) {
            warnings.add(new Warning(
                    "motion-turns",
                    Text.of(100 * share) + " % of the variance of the " + whose + " velocity lies across its "
                            + "principal direction. The method is made for motion in one plane;"
                            + " check it in the time domain."));
        }
    }

    /** Returns the direction in which a vector varies most, rad. */
    static double principalDirection(TimeSeries x, TimeSeries y) {
        double covariance = x.combine(y, (a, b) -> a * b).mean() - x.mean() * y.mean();
        return Math.atan2(2 * covariance, x.rms() * x.rms() - y.rms() * y.rms()) / 2;
    }

    /** Returns the part of a vector along a direction in rad. */
    static TimeSeries along(double direction, TimeSeries x, TimeSeries y) {
        double cos = Math.cos(direction);
        double sin = Math.sin(direction);
        return x.combine(y, (a, b) -> cos * a + sin * b);
    }
}
