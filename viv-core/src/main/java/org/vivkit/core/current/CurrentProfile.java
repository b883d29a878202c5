package org.vivkit.core.current;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;

/** A {@link Current} laid along one riser. Above the wet length its speed is zero. */
public final class CurrentProfile {
    private static final double TOLERANCE = 1e-6;

    private final double[] z;
    private final double[] speeds;
    /** Unwrapped, so that linear interpolation turns the shorter way. */
    private final double[] directions;

    private final double wetLength;
    private final double principalDirection;
    private final double transverseShare;
    private final List<Warning> warnings;

    CurrentProfile(double[] z, double[] speeds, double[] directions, double wetLength) {
        this.wetLength = wetLength;
        var notes = new ArrayList<>(CurrentSlips.of(speeds, directions, wetLength));
        notes.addAll(coverage(z[0], z[z.length - 1], wetLength));
        List<Point> points = points(z, speeds, directions, notes);
        warnings = List.copyOf(notes);
        this.z = points.stream().mapToDouble(Point::z).toArray();
        this.speeds = points.stream().mapToDouble(Point::speed).toArray();
        this.directions = points.stream().mapToDouble(Point::direction).toArray();

        double cos2 = integral(angle -> Math.cos(2 * angle));
        double sin2 = integral(angle -> Math.sin(2 * angle));
        double total = integral(angle -> 1);
        double axis = total > 0 ? Math.atan2(sin2, cos2) / 2 : 0;
        boolean against = integral(angle -> Math.cos(angle - axis)) < -TOLERANCE * total;
        principalDirection = against ? axis + (axis > 0 ? -Math.PI : Math.PI) : axis;
        transverseShare = total > 0 ? Math.max(0, (1 - Math.hypot(cos2, sin2) / total) / 2) : 0;
    }

    /** Returns each z, m, between which speed and direction are linear, from 0 to the wet length. */
    public double[] z() {
        return DoubleStream.concat(
                        DoubleStream.of(0, wetLength), Arrays.stream(z).filter(at -> at > 0 && at < wetLength))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the speed, m/s, at z in m. */
    public double speedAt(double z) {
        return Check.finite("z", z, "m") > wetLength || wetLength == 0 ? 0 : Linear.at(this.z, speeds, z);
    }

    /** Returns the direction, rad from −π to π, at z in m. */
    public double directionAt(double z) {
        return Math.IEEEremainder(Linear.at(this.z, directions, Check.finite("z", z, "m")), 2 * Math.PI);
    }

    /** Returns the highest speed on the wet length, m/s. */
    public double maxSpeed() {
        return Arrays.stream(z()).map(this::speedAt).max().orElseThrow();
    }

    /**
     * Returns the principal direction, rad: the axis ½ atan2(∫ 2uv, ∫ (u² − v²)) of Kaasen et al. (2000, equations 20
     * and 21), pointing the way that the drag pulls. It is 0 in slack water.
     */
    public double principalDirection() {
        return principalDirection;
    }

    /** Returns the share of ∫ U² dz that lies across the principal direction: 0 for a current in one plane. */
    public double transverseShare() {
        return transverseShare;
    }

    /** Returns warnings of likely slips of units, of points that stop short of the wet length, and of reversals. */
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return "CurrentProfile[up to " + Text.of(maxSpeed()) + " m/s towards "
                + Text.of(Math.toDegrees(principalDirection)) + "°]";
    }

    /** Integrates U² weight(direction) over the wet length, by the two-point Gauss rule on quarters of each piece. */
    private double integral(DoubleUnaryOperator weight) {
        double[] knots = z();
        double sum = 0;
        for (int i = 1; i < knots.length; i++) {
            double step = (knots[i] - knots[i - 1]) / 4;
            for (int quarter = 0; quarter < 4; quarter++) {
                for (int side = -1; side <= 1; side += 2) {
                    double at = knots[i - 1] + step * (quarter + 0.5 + side / Math.sqrt(12));
                    sum += Math.pow(speedAt(at), 2) * weight.applyAsDouble(directionAt(at)) * step / 2;
                }
            }
        }
        return sum;
    }

    /** Unwraps the directions. Slack water has none, so a slack point lets the direction jump. */
    private static List<Point> points(double[] z, double[] speeds, double[] directions, List<Warning> notes) {
        var points = new ArrayList<Point>();
        points.add(new Point(z[0], speeds[0], Math.IEEEremainder(directions[0], 2 * Math.PI)));
        for (int i = 1; i < z.length; i++) {
            Point last = points.get(points.size() - 1);
            double turn = speeds[i] == 0 ? 0 : Math.IEEEremainder(directions[i] - last.direction(), 2 * Math.PI);
            if (turn != 0 && (last.speed() == 0 || Math.PI - Math.abs(turn) < TOLERANCE)) {
                double slack = last.z() + (z[i] - last.z()) * last.speed() / (last.speed() + speeds[i]);
                if (slack > last.z()) {
                    points.add(new Point(slack, 0, last.direction()));
                    notes.add(new Warning(
                            "current-reverses",
                            "The current turns by exactly 180° between z = " + Text.of(last.z()) + " and "
                                    + Text.of(z[i])
                                    + " m, so it was taken to pass through slack water. If it "
                                    + "swings round at speed, add a point between."));
                }
                points.add(new Point(slack + 1e-9 * (z[i] - slack), 1e-9 * speeds[i], last.direction() + turn));
            }
            points.add(new Point(z[i], speeds[i], last.direction() + turn));
        }
        return points;
    }

    private static List<Warning> coverage(double from, double to, double wetLength) {
        double slack = TOLERANCE * wetLength;
        if (wetLength == 0 || (from <= slack && to >= wetLength - slack)) {
            return List.of();
        }
        String fact = "is given from z = " + Text.exact(from) + " to " + Text.exact(to)
                + " m, and the riser is wet from 0 to " + Text.exact(wetLength) + " m";
        if (from < to ? to <= 0 || from >= wetLength : to < 0 || from > wetLength) {
            throw new InputException("current z", "the current " + fact + "; z runs up from the riser's lower end");
        }
        return List.of(
                new Warning("current-extended", "The current " + fact + ". Its nearest point was used over the rest."));
    }

    private record Point(double z, double speed, double direction) {}
}
