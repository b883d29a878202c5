package org.vivkit.hydro.time;

import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.internal.Text;
import org.vivkit.core.series.TimeSeries;

/**
 * The motion at one station, at every step from time 0. The start-up is in it; {@link TimeDomainResponse#startUp()}
 * says where that ends. An accelerometer along x reads the acceleration less g times the slope, a rate sensor the
 * slope's derivative, and a strain gauge half the stress diameter times the curvature.
 */
public final class History {
    private final double z;

    /** None on a curved riser, where it turns along the length and is not level. */
    private final OptionalDouble inLineDirection;

    private final Trace inLine;
    private final Trace crossFlow;

    History(double z, OptionalDouble inLineDirection, Trace inLine, Trace crossFlow) {
        this.z = z;
        this.inLineDirection = inLineDirection;
        this.inLine = inLine;
        this.crossFlow = crossFlow;
    }

    /** Returns the station's z, m. */
    public double z() {
        return z;
    }

    /** Returns the motion along the response's in-line direction. */
    public Trace inLine() {
        return inLine;
    }

    /** Returns the motion across the in-line direction. */
    public Trace crossFlow() {
        return crossFlow;
    }

    /**
     * Returns the motion along a direction, rad anticlockwise from x: 0 for x, and π/2 for y.
     *
     * @throws InputException on a curved riser, whose two traces are normal to its axis and not level
     */
    public Trace along(double direction) {
        double angle = Check.finite("direction", direction, "rad")
                - inLineDirection.orElseThrow(() -> new InputException(
                        "direction",
                        "a curved riser's history is in line and across the flow, normal to its axis;"
                                + " it has none along x or y"));
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        DoubleBinaryOperator turn = (along, across) -> cosine * along + sine * across;
        return new Trace(
                inLine.displacement.combine(crossFlow.displacement, turn),
                inLine.slope.combine(crossFlow.slope, turn),
                inLine.curvature.combine(crossFlow.curvature, turn));
    }

    @Override
    public String toString() {
        return "History[z = " + Text.of(z) + " m, " + inLine.displacement.size() + " samples]";
    }

    /** The motion along one direction. */
    public static final class Trace {
        private final TimeSeries displacement;
        private final TimeSeries slope;
        private final TimeSeries curvature;

        Trace(TimeSeries displacement, TimeSeries slope, TimeSeries curvature) {
            this.displacement = displacement;
            this.slope = slope;
            this.curvature = curvature;
        }

        /** Returns the displacement, m. */
        public TimeSeries displacement() {
            return displacement;
        }

        /** Returns the displacement's derivative along z, rad; at a flex joint, just above it. */
        public TimeSeries slope() {
            return slope;
        }

        /** Returns the displacement's second derivative along z, 1/m; where the stiffness jumps, the softer side's. */
        public TimeSeries curvature() {
            return curvature;
        }

        /** Returns the velocity, m/s, by central differences. */
        public TimeSeries velocity() {
            return rateOf(displacement);
        }

        /** Returns the slope's derivative in time, rad/s, by central differences. */
        public TimeSeries slopeRate() {
            return rateOf(slope);
        }

        /** Returns the acceleration, m/s², by the second differences that the solver's inertia has. */
        public TimeSeries acceleration() {
            double rate = displacement.sampleRate();
            return differences(displacement, rate * rate, -2 * rate * rate, rate * rate);
        }

        private static TimeSeries rateOf(TimeSeries series) {
            return differences(series, -series.sampleRate() / 2, 0, series.sampleRate() / 2);
        }

        /** The riser is at rest before the first sample, and the last value continues the two before it. */
        private static TimeSeries differences(TimeSeries series, double before, double at, double after) {
            double[] x = Samples.view(series);
            double[] result = new double[x.length];
            int last = x.length - 1;
            for (int i = 0; i < last; i++) {
                result[i] = before * x[Math.max(0, i - 1)] + at * x[i] + after * x[i + 1];
            }
            result[last] = 2 * result[last - 1] - result[last - 2];
            return Samples.adopt("history", result, series);
        }

        @Override
        public String toString() {
            return "Trace[displacement: " + displacement + "]";
        }
    }
}
