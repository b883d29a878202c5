package org.vivkit.signal.vibration;

import java.util.Arrays;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.envelope.AnalyticSignal;
import org.vivkit.signal.filter.Detrend;
import org.vivkit.signal.internal.Signals;

/**
 * The path of a cross-section, by the phase angle θ in x = Ax sin(2ωt + θ), y = Ay sin ωt (Shi et al., 2010, equation
 * 1). Seen with the current and x to the right and y up. It is immutable.
 */
public final class Orbit {
    /** The four classes of Shi et al., each a quarter turn of θ wide. */
    public enum Shape {
        /** θ near 0: a figure of eight that moves upstream at its cross-flow extremes. */
        CLOCKWISE_EIGHT,
        /** θ near π/2: a crescent with its tips upstream. */
        MIRRORED_C,
        /** θ near π: a figure of eight that moves downstream at its cross-flow extremes. */
        COUNTER_CLOCKWISE_EIGHT,
        /** θ near -π/2: a crescent with its tips downstream. */
        C;

        /** Returns the class of a phase angle, rad. */
        public static Shape of(double phaseAngle) {
            return values()[
                    Math.floorMod(Math.round(Check.finite("phase angle", phaseAngle, "rad") / (Math.PI / 2)), 4)];
        }
    }

    private final TimeSeries angle;
    private final double meanCos;
    private final double meanSin;

    private Orbit(TimeSeries angle) {
        this.angle = angle;
        meanCos = angle.map(Math::cos).mean();
        meanSin = angle.map(Math::sin).mean();
    }

    /** Returns the orbit of two simultaneous displacements about their means. Filter each to its own band first. */
    public static Orbit of(TimeSeries inLine, TimeSeries crossFlow) {
        Samples.requireSimultaneous("cross-flow series", crossFlow, inLine);
        // The analytic phases are those of cosines, a quarter turn behind those of the sines.
        return new Orbit(phase("in-line series", inLine)
                .combine(
                        phase("cross-flow series", crossFlow),
                        (x, y) -> Math.IEEEremainder(x - 2 * y - Math.PI / 2, 2 * Math.PI)));
    }

    private static TimeSeries phase(String name, TimeSeries series) {
        Signals.requireVarying(name, series);
        return AnalyticSignal.of(Detrend.MEAN.apply(series)).phase();
    }

    /** Returns θ at each instant, from -π to π. */
    public TimeSeries phaseAngle() {
        return angle;
    }

    /** Returns the circular mean of θ, from -π to π. */
    public double meanPhaseAngle() {
        return Math.atan2(meanSin, meanCos);
    }

    /** Returns the length of the mean of exp(iθ): 1 for a steady orbit, near 0 if the planes are not locked 2 to 1. */
    public double steadiness() {
        return Math.min(1, Math.hypot(meanSin, meanCos));
    }

    /** Returns the class of the mean phase angle. It says little when the {@link #steadiness()} is low. */
    public Shape shape() {
        return Shape.of(meanPhaseAngle());
    }

    /** Returns the share of the time spent in a class, from 0 to 1. */
    public double share(Shape shape) {
        return (double) Arrays.stream(Samples.view(angle))
                        .filter(theta -> Shape.of(theta) == shape)
                        .count()
                / angle.size();
    }

    @Override
    public String toString() {
        return shape() + " orbit at " + Text.of(Math.toDegrees(meanPhaseAngle())) + " degrees, steadiness "
                + Text.of(steadiness());
    }
}
