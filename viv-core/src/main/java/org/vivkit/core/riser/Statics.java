package org.vivkit.core.riser;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Largest;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.rod.Equilibrium;
import org.vivkit.core.internal.rod.Rod;

/**
 * The shape and the tension of a curved riser at rest: those of a rod that stretches and bends but has no torsion,
 * (EI r″)″ − ((T − EI κ²) r′)′ = q. z is the unstretched length from the lower end, and positions are from that end.
 *
 * <pre>{@code
 * Statics statics = riser.statics().orElseThrow();
 * double radius = 1 / statics.curvatureAt(statics.zOfLargestCurvature()).length();
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Statics {
    /** The angle, rad, by which a planar riser may leave its plane. */
    private static final double PLANAR = 1e-7;

    private final Equilibrium state;
    private final Rod rod;
    private final Vector3 offset;
    private final @Nullable Statics still;
    private final double[] z;
    private final Vector3 sideways;

    Statics(Equilibrium state, Vector3 offset, @Nullable Statics still) {
        this.state = state;
        this.offset = offset;
        this.still = still;
        rod = state.rod();
        z = rod.nodes();
        sideways = rod.line().sideways();
    }

    Statics in(SteadyFlow flow) {
        return new Statics(state.in(flow), offset, this);
    }

    /** Returns the nodes on which it was solved, m. They are close in bends, at touchdown and at breaks. */
    public double[] z() {
        return z.clone();
    }

    /** Returns the position of the centre line, m, at z in m. */
    public Vector3 positionAt(double z) {
        return rod.position(within(z));
    }

    /** Returns the unit tangent, which points towards the top, at z in m; at a flex joint, just above it. */
    public Vector3 tangentAt(double z) {
        return rod.tangent(within(z));
    }

    /**
     * Returns the curvature, 1/m, at z in m. It points to the centre of the bend. Where the bending stiffness jumps, it
     * is that of the softer side.
     */
    public Vector3 curvatureAt(double z) {
        return rod.curvature(within(z));
    }

    /** Returns the effective tension, N, at z in m; at a point mass, just above it. */
    public double tensionAt(double z) {
        return rod.tension(within(z));
    }

    /**
     * Returns the first of the pipe's own two axes at z in m: the unit normal in the vertical plane in which the riser
     * was installed. It points down on the seabed, and away from the lower end on a vertical part.
     */
    public Vector3 inPlaneAt(double z) {
        return outOfPlaneAt(z).cross(tangentAt(z));
    }

    /** Returns the second of the pipe's own axes, a quarter turn anticlockwise about the tangent from the first. */
    public Vector3 outOfPlaneAt(double z) {
        Vector3 tangent = tangentAt(z);
        Vector3 normal = sideways.normalTo(tangent);
        return (normal.length() > PLANAR ? normal : Vector3.UP.cross(tangent)).unit();
    }

    /**
     * Returns the level unit normal of the vertical plane that holds the riser and its ends' directions, if one does.
     */
    public Optional<Vector3> plane() {
        Vector3 widest = Arrays.stream(z)
                .mapToObj(rod::tangent)
                .map(Vector3.UP::cross)
                .reduce(sideways.times(PLANAR), (a, b) -> b.length() > a.length() ? b : a)
                .unit();
        Vector3 normal = widest.dot(sideways) < 0 ? widest.times(-1) : widest;
        boolean holds = DoubleStream.concat(
                        Arrays.stream(z).map(at -> rod.tangent(at).dot(normal)),
                        DoubleStream.of(
                                bottomDirection().dot(normal), topDirection().dot(normal)))
                .allMatch(angle -> Math.abs(angle) <= PLANAR);
        return holds ? Optional.of(normal) : Optional.empty();
    }

    /** Returns the level unit normal of the vertical plane in which the riser was installed. */
    public Vector3 installedPlane() {
        return sideways;
    }

    /** Returns the effective tension at the top, N. */
    public double topTension() {
        return rod.tension(length());
    }

    /** Returns the force with which the vessel holds the top, N: the effective tension and the shear. */
    public Vector3 topForce() {
        return rod.force(length());
    }

    /** Returns the angle of the tangent at the top from the vertical, rad. */
    public double topAngle() {
        return rod.tangent(length()).angleTo(Vector3.UP);
    }

    /** Returns the tangent at which the bottom's spring or clamp is at rest; for a pinned end, its own tangent. */
    public Vector3 bottomDirection() {
        return state.bottomRest();
    }

    /** Returns the same for the top. */
    public Vector3 topDirection() {
        return state.topRest();
    }

    /** Returns how far the top has been moved from where it was installed, m. */
    public Vector3 offset() {
        return offset;
    }

    /** Returns z, m, at which the riser leaves the seabed for the last time; empty if it lies on none. */
    public OptionalDouble touchdownZ() {
        return Arrays.stream(touchdowns()).max();
    }

    /** Returns each z, m and rising, at which the riser meets or leaves the seabed. */
    public double[] touchdowns() {
        return rod.touchdowns();
    }

    /** Returns whether the riser lies on the seabed at z in m. */
    public boolean isLaidAt(double z) {
        return rod.isLaid(within(z));
    }

    /** Returns z, m and rising, of the lowest point of each sag bend that hangs clear of the seabed. */
    public double[] sags() {
        return turningPoints(1);
    }

    /** Returns z, m and rising, of the highest point of each hog bend. */
    public double[] hogs() {
        return turningPoints(-1);
    }

    /** The ripples of a pipe on an elastic bed, all within a tenth of a diameter of it, are no bends. */
    private double[] turningPoints(int sign) {
        return Arrays.stream(rod.zeros(at -> rod.tangent(at).up()))
                .filter(at -> sign * rod.curvature(at).up() > 0)
                .filter(at -> rod.line().seabed().isEmpty()
                        || rod.position(at).up()
                                > 0.1 * rod.line().sectionAt(at).diameter())
                .toArray();
    }

    /** Returns z of the largest curvature, m. */
    public double zOfLargestCurvature() {
        return Largest.among(z, at -> rod.curvature(at).length());
    }

    /** Returns the height of the lowest point, m. */
    public double lowest() {
        return heights().getMin();
    }

    /** Returns the height of the highest point, m. */
    public double highest() {
        return heights().getMax();
    }

    private DoubleSummaryStatistics heights() {
        return Arrays.stream(z).map(at -> rod.position(at).up()).summaryStatistics();
    }

    /** Returns whether the riser bears the drag of a flow. */
    public boolean isInFlow() {
        return still != null;
    }

    /** Returns the statics without the flow, with the same offset. */
    public Statics inStillWater() {
        return still != null ? still : this;
    }

    double wetLength() {
        return rod.wetLength();
    }

    /** The least tension may be on either side of a node. */
    Tension tension() {
        double[] sides = Arrays.stream(z)
                .flatMap(at -> DoubleStream.of(Math.max(0, Math.nextDown(at)), at))
                .toArray();
        double weakest = Largest.among(sides, at -> -rod.tension(at));
        return new Tension() {
            @Override
            public double at(double z) {
                return rod.tension(z);
            }

            @Override
            public double zOfLeast() {
                return weakest;
            }
        };
    }

    private double length() {
        return z[z.length - 1];
    }

    private double within(double at) {
        return Stack.within("z", at, length());
    }

    @Override
    public String toString() {
        OptionalDouble touchdown = touchdownZ();
        return "Statics[top tension " + Text.of(topTension()) + " N at " + Text.of(Math.toDegrees(topAngle())) + "°"
                + (touchdown.isPresent() ? ", touchdown at z = " + Text.of(touchdown.getAsDouble()) + " m]" : "]");
    }
}
