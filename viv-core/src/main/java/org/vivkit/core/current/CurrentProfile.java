package org.vivkit.core.current;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Vector3;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;

/**
 * A {@link Current} laid along one riser. Above the wet length its speed is zero. On a curved riser the speed is that
 * of the part normal to the axis, and it is zero where the riser lies on the seabed.
 */
public final class CurrentProfile {
    private final Knots knots;
    private final @Nullable NormalFlow normal;
    private final double wetLength;
    private final double principalDirection;
    private final double transverseShare;

    CurrentProfile(Knots knots, @Nullable NormalFlow normal, double wetLength) {
        this.knots = knots;
        this.normal = normal;
        this.wetLength = wetLength;
        double cos2 = integral(angle -> Math.cos(2 * angle));
        double sin2 = integral(angle -> Math.sin(2 * angle));
        double total = integral(angle -> 1);
        double axis = total > 0 ? Math.atan2(sin2, cos2) / 2 : 0;
        boolean against = integral(angle -> Math.cos(angle - axis)) < -Knots.TOLERANCE * total;
        principalDirection = against ? axis + (axis > 0 ? -Math.PI : Math.PI) : axis;
        transverseShare = total > 0 ? Math.max(0, (1 - Math.hypot(cos2, sin2) / total) / 2) : 0;
    }

    /** Returns each z, m, between which speed and direction are linear, from 0 to the wet length. */
    public double[] z() {
        return DoubleStream.concat(
                        DoubleStream.of(0, wetLength),
                        Arrays.stream(normal != null ? normal.z : knots.positions)
                                .filter(at -> at > 0 && at < wetLength))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the speed, m/s, at z in m. */
    public double speedAt(double z) {
        if (Check.finite("z", z, "m") > wetLength || wetLength == 0) {
            return 0;
        }
        return normal != null ? normal.speed(z) : knots.speed(z);
    }

    /**
     * Returns the speed of the whole, level current, m/s, at z in m. On a straight riser under water it is {@link
     * #speedAt}; in air it is that at the surface.
     *
     * @since 0.2.0
     */
    public double levelSpeedAt(double z) {
        return normal != null ? normal.wholeSpeed(z) : knots.speed(Check.finite("z", z, "m"));
    }

    /** Returns the direction of the whole, level current, rad from −π to π, at z in m. */
    public double directionAt(double z) {
        return normal != null ? normal.direction(z) : knots.direction(Check.finite("z", z, "m"));
    }

    /**
     * Returns the in-line unit vector at z in m. On a straight riser it is the principal direction. On a curved one it
     * is normal to the axis and along the flow, or in the riser's plane where the flow runs along the axis and in still
     * water.
     *
     * @since 0.2.0
     */
    public Vector3 inLineAt(double z) {
        return normal != null ? normal.inLine(z) : Vector3.towards(principalDirection);
    }

    /**
     * Returns the cross-flow unit vector at z in m: a quarter turn anticlockwise about the axis from in-line.
     *
     * @since 0.2.0
     */
    public Vector3 crossFlowAt(double z) {
        return (normal != null ? normal.tangent(z) : Vector3.UP).cross(inLineAt(z));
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
        return knots.warnings;
    }

    @Override
    public String toString() {
        return "CurrentProfile[up to " + Text.of(maxSpeed()) + " m/s towards "
                + Text.of(Math.toDegrees(principalDirection)) + "°]";
    }

    /** Integrates U² weight(direction) over the wet length, by the two-point Gauss rule on quarters of each piece. */
    private double integral(DoubleUnaryOperator weight) {
        double[] points = z();
        double sum = 0;
        for (int i = 1; i < points.length; i++) {
            double step = (points[i] - points[i - 1]) / 4;
            for (int quarter = 0; quarter < 4; quarter++) {
                for (int side = -1; side <= 1; side += 2) {
                    double at = points[i - 1] + step * (quarter + 0.5 + side / Math.sqrt(12));
                    sum += Math.pow(speedAt(at), 2) * weight.applyAsDouble(directionAt(at)) * step / 2;
                }
            }
        }
        return sum;
    }
}
