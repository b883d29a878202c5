package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.Mode;
import org.vivkit.modal.internal.monitoring.PipeMode;

/** A shape that motion is built from: a mode, the straight line of mode 0, or the cosine beside a sine. */
final class Shape {
    /** A shape's value, slope in 1/m, curvature in 1/m², and the dip of an accelerometer in 1/m, at one position. */
    record Point(double displacement, double slope, double curvature, double dip) {
        /** A point of an upright riser. */
        Point(double displacement, double slope, double curvature) {
            this(displacement, slope, curvature, slope);
        }
    }

    private final int number;
    private final boolean second;
    private final DoubleFunction<Point> points;
    private final Point amplitude;
    private final double sign;
    private final @Nullable PipeMode curved;

    private Shape(int number, boolean second, double length, DoubleFunction<Point> points, @Nullable PipeMode curved) {
        this.curved = curved;
        this.number = number;
        this.second = second;
        this.points = points;
        int count = 4 * number + (curved == null ? 25 : 200);
        double[] squares = new double[4];
        double first = 0;
        double last = 0;
        for (int i = 0; i < count; i++) {
            Point point = at(length * (i + 0.5) / count);
            squares[0] += point.displacement() * point.displacement();
            squares[1] += point.slope() * point.slope();
            squares[2] += point.curvature() * point.curvature();
            squares[3] += point.dip() * point.dip();
            first = first == 0 ? point.displacement() : first;
            last = point.displacement();
        }
        Arrays.setAll(squares, i -> Math.sqrt(2 * squares[i] / count));
        amplitude = new Point(squares[0], squares[1], squares[2], squares[3]);
        Check.positive("size of mode " + number, squares[0], "");
        Check.finite("slope and curvature of mode " + number, squares[1] + squares[2], "");
        // On the seabed the lowest lobe is only a ripple, so a curved riser's lobes are counted from the top.
        double lobe = curved == null ? first : number % 2 == 0 ? -last : last;
        sign = lobe < 0 ? -1 : 1;
    }

    static Shape of(int number, Mode mode, double length) {
        if (mode instanceof PipeMode pipe) {
            return curved(number, false, pipe, length);
        }
        return new Shape(
                number, false, length, z -> new Point(mode.displacement(z), mode.slope(z), mode.curvature(z)), null);
    }

    /** Returns the second shape of a curved riser's mode 0, which follows the vessel along the pipe. */
    static Shape pull(Mode mode, double length) {
        return curved(0, true, (PipeMode) mode, length);
    }

    private static Shape curved(int number, boolean second, PipeMode mode, double length) {
        return new Shape(
                number,
                second,
                length,
                z -> new Point(mode.displacement(z), mode.slope(z), mode.curvature(z), PipeMode.dip(mode, z)),
                mode);
    }

    /** Returns mode 0, which follows the vessel. */
    static Shape line(Riser riser) {
        double length = riser.length();
        boolean hanging = riser.bottom().isFree();
        return new Shape(
                0, false, length, z -> hanging ? new Point(1, 0, 0) : new Point(z / length, 1 / length, 0), null);
    }

    /** Returns sin(n π z / L), or its cosine. */
    static Shape wave(int number, boolean cosine, double length) {
        double k = number * Math.PI / length;
        return new Shape(
                number,
                cosine,
                length,
                z -> {
                    double[] parts = Row.components(k * z);
                    double value = cosine ? parts[0] : parts[1];
                    return new Point(value, k * (cosine ? -parts[1] : parts[0]), -k * k * value);
                },
                null);
    }

    /** Returns its place among the shapes of its own axis. */
    int number() {
        return number;
    }

    /** Returns the number by which the user knows it, which on a curved riser counts the modes of both planes. */
    int label() {
        return curved == null ? number : curved.number();
    }

    /** Returns the change of tension, N/m, at z in m. */
    double tension(double z) {
        return curved == null ? 0 : curved.tension(z);
    }

    /** Tells whether it is the second shape of its number: a cosine, or the pull beside mode 0. */
    boolean isSecond() {
        return second;
    }

    Point at(double z) {
        return points.apply(z);
    }

    /** Returns √2 times the RMS values along the riser, which for a sine are its amplitudes. */
    Point amplitude() {
        return amplitude;
    }

    /** Returns the sign of the lowest lobe. */
    double sign() {
        return sign;
    }
}
