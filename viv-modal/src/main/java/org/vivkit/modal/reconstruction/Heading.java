package org.vivkit.modal.reconstruction;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.vivkit.core.Vector3;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Statics;

/**
 * Where in-line points. Angles about the pipe are in rad, anticlockwise from a sensor's x.
 *
 * @param direction the level direction, rad anticlockwise from the earth's x
 * @param local the angle about the pipe at each z, which on a straight riser is that direction
 * @param modal the angle under which modes count as in-line: on a curved riser, that of the nearer of its two planes
 */
record Heading(double direction, DoubleUnaryOperator local, double modal) {
    private static final int SAMPLES = 100;

    /** The sine of the angle within which a flow runs along the pipe. */
    private static final double ALONG = 1e-6;

    /** Returns the heading without a current: x, or a curved riser's plane. */
    static Heading still(Riser riser) {
        double direction = riser.statics()
                .map(statics -> statics.installedPlane().cross(Vector3.UP))
                .map(level -> Math.atan2(level.y(), level.x()))
                .orElse(0.0);
        return new Heading(direction, z -> 0, 0);
    }

    /** Returns the heading of a level flow towards a direction. */
    static Heading towards(Riser riser, double direction) {
        return of(riser, direction, z -> Vector3.towards(direction));
    }

    static Heading of(Riser riser, CurrentProfile profile) {
        return riser.isCurved() && profile.maxSpeed() == 0
                ? still(riser)
                : of(riser, profile.principalDirection(), profile::inLineAt);
    }

    private static Heading of(Riser riser, double direction, DoubleFunction<Vector3> flow) {
        if (!riser.isCurved()) {
            return new Heading(direction, z -> direction, direction);
        }
        Statics statics = riser.statics().orElseThrow();
        DoubleUnaryOperator local = z -> {
            Vector3 inLine = flow.apply(z);
            double x = inLine.dot(statics.inPlaneAt(z));
            double y = inLine.dot(statics.outOfPlaneAt(z));
            return Math.hypot(x, y) < ALONG ? 0 : Math.atan2(y, x);
        };
        double inPlane = IntStream.range(0, SAMPLES)
                .mapToDouble(i -> riser.length() * (i + 0.5) / SAMPLES)
                .filter(z -> !statics.isLaidAt(z))
                .map(z -> Math.cos(2 * local.applyAsDouble(z)))
                .sum();
        return new Heading(direction, local, inPlane >= 0 ? 0 : Math.PI / 2);
    }

    /** Returns the angle of a plane about the pipe at z in m. */
    double at(Plane plane, double z) {
        return local.applyAsDouble(z) + turn(plane);
    }

    /** Returns the angle along which a plane's modal weights are taken. */
    double ofModes(Plane plane) {
        return modal + turn(plane);
    }

    private static double turn(Plane plane) {
        return plane == Plane.IN_LINE ? 0 : Math.PI / 2;
    }
}
