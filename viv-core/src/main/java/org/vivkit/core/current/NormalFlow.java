package org.vivkit.core.current;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Statics;

/** The part of a current that is normal to a curved riser's axis. The laid part is sheltered by the bed. */
final class NormalFlow {
    /** How far the speed may lie from the line between two points, over the highest speed. */
    private static final double TOLERANCE = 5e-4;

    /** A flow within this angle of the axis, rad, has no normal direction worth the name. */
    private static final double AXIAL = 1e-3;

    /** The width of the step at touchdown, over the length. */
    private static final double STEP = 1e-9;

    final double[] z;
    private final double[] speeds;
    private final Knots knots;
    private final boolean byHeight;

    /** Whether the current is level; if not, it is given normal to the axis. */
    private final boolean level;

    private final Statics statics;

    NormalFlow(Knots knots, boolean byHeight, boolean level, Riser riser) {
        this.level = level;
        this.knots = knots;
        this.byHeight = byHeight;
        statics = riser.statics().orElseThrow();
        double[] trials = trials(riser);
        double[] exact = Arrays.stream(trials).map(this::exactSpeed).toArray();
        double tolerance = TOLERANCE * Arrays.stream(exact).max().orElseThrow();
        DoubleStream.Builder kept = DoubleStream.builder().add(0);
        // A line from the last point that was kept stands while some slope passes close to every point since.
        int first = 0;
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int i = 1; i < trials.length; i++) {
            double slope = (exact[i] - exact[first]) / (trials[i] - trials[first]);
            if (slope < least || slope > most) {
                first = i - 1;
                kept.add(trials[first]);
                least = Double.NEGATIVE_INFINITY;
                most = Double.POSITIVE_INFINITY;
            }
            double run = trials[i] - trials[first];
            double slack = exact[i] == 0 ? 0 : tolerance;
            least = Math.max(least, (exact[i] - slack - exact[first]) / run);
            most = Math.min(most, (exact[i] + slack - exact[first]) / run);
        }
        z = kept.add(riser.wetLength()).build().distinct().toArray();
        speeds = Arrays.stream(z).map(this::exactSpeed).toArray();
    }

    /** Returns the nodes, and wherever the riser passes one of the current's points or leaves the bed. */
    private double[] trials(Riser riser) {
        double[] nodes = statics.z();
        DoubleStream.Builder trials = DoubleStream.builder().add(0).add(riser.wetLength());
        for (int i = 1; i < nodes.length; i++) {
            trials.add(nodes[i]).add((nodes[i - 1] + nodes[i]) / 2);
            double below = position(nodes[i - 1]);
            double above = position(nodes[i]);
            double[] points = knots.positions;
            for (int k = Linear.interval(points, Math.min(below, above));
                    k < points.length && points[k] < Math.max(below, above);
                    k++) {
                if (points[k] > Math.min(below, above)) {
                    trials.add(nodes[i - 1] + (nodes[i] - nodes[i - 1]) * (points[k] - below) / (above - below));
                }
            }
        }
        for (double touchdown : statics.touchdowns()) {
            trials.add(Math.max(0, touchdown - STEP * riser.length())).add(touchdown + STEP * riser.length());
        }
        return trials.build()
                .filter(at -> at <= riser.wetLength())
                .sorted()
                .distinct()
                .toArray();
    }

    private double position(double at) {
        return byHeight ? statics.positionAt(at).up() : at;
    }

    private double exactSpeed(double at) {
        return statics.isLaidAt(at) ? 0 : knots.speed(position(at)) * normal(at).length();
    }

    private Vector3 normal(double at) {
        double angle = knots.direction(position(at));
        return level
                ? Vector3.towards(angle).normalTo(statics.tangentAt(at))
                : statics.inPlaneAt(at)
                        .times(Math.cos(angle))
                        .plus(statics.outOfPlaneAt(at).times(Math.sin(angle)));
    }

    double speed(double at) {
        return Linear.at(z, speeds, at);
    }

    double wholeSpeed(double at) {
        if (!level) {
            throw new InputException(
                    "current", "this analysis needs a level current, not one that is given normal to the axis");
        }
        return knots.speed(position(at));
    }

    double direction(double at) {
        Vector3 aside = statics.outOfPlaneAt(at);
        double azimuth = level ? 0 : Math.atan2(-aside.x(), aside.y());
        return Math.IEEEremainder(azimuth + knots.direction(position(at)), 2 * Math.PI);
    }

    Vector3 inLine(double at) {
        Vector3 normal = normal(at);
        return normal.length() > AXIAL && (!knots.isSlack() || !level) ? normal.unit() : statics.inPlaneAt(at);
    }

    Vector3 tangent(double at) {
        return statics.tangentAt(at);
    }
}
