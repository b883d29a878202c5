package org.vivkit.core.current;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;

/** A current's speed and direction at rising positions, which are z or heights, over the span that a riser wets. */
final class Knots {
    static final double TOLERANCE = 1e-6;

    final double[] positions;
    final List<Warning> warnings;
    private final double[] speeds;
    private final boolean slack;

    /** Unwrapped, so that linear interpolation turns the shorter way. */
    private final double[] directions;

    /**
     * The span that a riser wets.
     *
     * @param axis the name of the positions, "z" or "height"
     */
    record Wet(String axis, double from, double to) {}

    private record Point(double at, double speed, double direction) {}

    Knots(double[] given, double[] speeds, double[] directions, Wet wet) {
        var notes = new ArrayList<>(CurrentSlips.of(speeds, directions, wet.to() - wet.from()));
        notes.addAll(coverage(given[0], given[given.length - 1], wet));
        List<Point> points = points(given, speeds, directions, wet.axis(), notes);
        slack = Arrays.stream(speeds).allMatch(speed -> speed == 0);
        warnings = List.copyOf(notes);
        positions = points.stream().mapToDouble(Point::at).toArray();
        this.speeds = points.stream().mapToDouble(Point::speed).toArray();
        this.directions = points.stream().mapToDouble(Point::direction).toArray();
    }

    boolean isSlack() {
        return slack;
    }

    double speed(double at) {
        return Linear.at(positions, speeds, at);
    }

    double direction(double at) {
        return Math.IEEEremainder(Linear.at(positions, directions, at), 2 * Math.PI);
    }

    /** Unwraps the directions. Slack water has none, so a slack point lets the direction jump. */
    private static List<Point> points(
            double[] at, double[] speeds, double[] directions, String axis, List<Warning> notes) {
        var points = new ArrayList<Point>();
        points.add(new Point(at[0], speeds[0], Math.IEEEremainder(directions[0], 2 * Math.PI)));
        for (int i = 1; i < at.length; i++) {
            Point last = points.get(points.size() - 1);
            double turn = speeds[i] == 0 ? 0 : Math.IEEEremainder(directions[i] - last.direction(), 2 * Math.PI);
            if (turn != 0 && (last.speed() == 0 || Math.PI - Math.abs(turn) < TOLERANCE)) {
                double slack = last.at() + (at[i] - last.at()) * last.speed() / (last.speed() + speeds[i]);
                if (slack > last.at()) {
                    points.add(new Point(slack, 0, last.direction()));
                    notes.add(new Warning(
                            "current-reverses",
                            "The current turns by exactly 180° between " + axis + " = " + Text.of(last.at()) + " and "
                                    + Text.of(at[i]) + " m, so it was taken to pass through slack water. If it "
                                    + "swings round at speed, add a point between."));
                }
                points.add(new Point(slack + 1e-9 * (at[i] - slack), 1e-9 * speeds[i], last.direction() + turn));
            }
            points.add(new Point(at[i], speeds[i], last.direction() + turn));
        }
        return points;
    }

    private static List<Warning> coverage(double from, double to, Wet wet) {
        double slack = TOLERANCE * (wet.to() - wet.from());
        if (slack == 0 || (from <= wet.from() + slack && to >= wet.to() - slack)) {
            return List.of();
        }
        String fact = "is given from " + wet.axis() + " = " + Text.exact(from) + " to " + Text.exact(to)
                + " m, and the riser is wet from " + Text.exact(wet.from()) + " to " + Text.exact(wet.to()) + " m";
        if (from < to ? to <= wet.from() || from >= wet.to() : to < wet.from() || from > wet.to()) {
            throw new InputException(
                    "current z", "the current " + fact + "; " + wet.axis() + " runs up from the riser's lower end");
        }
        return List.of(
                new Warning("current-extended", "The current " + fact + ". Its nearest point was used over the rest."));
    }
}
