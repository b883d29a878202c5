package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.Mode;

/** A shape that motion is built from: a mode, the straight line of mode 0, or the cosine beside a sine. */
final class Shape {
    /** A shape's value, slope in 1/m and curvature in 1/m² at one position. */
    record Point(double displacement, double slope, double curvature) {}

    private final int number;
    private final boolean cosine;
    private final DoubleFunction<Point> points;
    private final Point amplitude;
    private final double sign;

    private Shape(int number, boolean cosine, double length, DoubleFunction<Point> points) {
        this.number = number;
        this.cosine = cosine;
        this.points = points;
        int count = 4 * number + 25;
        double[] squares = new double[3];
        double first = 0;
        for (int i = 0; i < count; i++) {
            Point point = at(length * (i + 0.5) / count);
            squares[0] += point.displacement() * point.displacement();
            squares[1] += point.slope() * point.slope();
            squares[2] += point.curvature() * point.curvature();
            first = first == 0 ? point.displacement() : first;
        }
        Arrays.setAll(squares, i -> Math.sqrt(2 * squares[i] / count));
        amplitude = new Point(squares[0], squares[1], squares[2]);
        Check.positive("size of mode " + number, squares[0], "");
        Check.finite("slope and curvature of mode " + number, squares[1] + squares[2], "");
        sign = first < 0 ? -1 : 1;
    }

    static Shape of(int number, Mode mode, double length) {
        return new Shape(number, false, length, z -> new Point(mode.displacement(z), mode.slope(z), mode.curvature(z)));
    }

    /** Returns mode 0, which follows the vessel. */
    static Shape line(Riser riser) {
        double length = riser.length();
        boolean hanging = riser.bottom().isFree();
        return new Shape(0, false, length, z -> hanging ? new Point(1, 0, 0) : new Point(z / length, 1 / length, 0));
    }

    /** Returns sin(n π z / L), or its cosine. */
    static Shape wave(int number, boolean cosine, double length) {
        double k = number * Math.PI / length;
        return new Shape(number, cosine, length, z -> {
            double[] parts = Row.components(k * z);
            double value = cosine ? parts[0] : parts[1];
            return new Point(value, k * (cosine ? -parts[1] : parts[0]), -k * k * value);
        });
    }

    int number() {
        return number;
    }

    boolean isCosine() {
        return cosine;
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
