package org.vivkit.modal.internal.monitoring;

import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.riser.Statics;
import org.vivkit.modal.Mode;
import org.vivkit.modal.SpatialMode;

/**
 * A mode of a planar curved riser as a sensor on its wall feels it: along one of the pipe's own axes, which turn with
 * the pipe. The slope is the turn of the tangent.
 *
 * <p>Bending out of the plane also rolls the pipe about its axis, by φ. The torque is the same all along, so φ′ = c /
 * GJ − κ w′, with κ the static curvature, GJ in proportion to EI, and c such that both ends are held. A seabed
 * that holds the pipe sideways also keeps it from rolling.
 */
public final class PipeMode implements Mode {
    private final SpatialMode mode;
    private final Nodes nodes;
    private final boolean outOfPlane;
    private final double scale;

    /** At each node: the displacement and the roll without torque. Empty in the plane. */
    private final double[] moved;

    private final double[] rolled;

    /**
     * What the modes of one mesh share.
     *
     * @param statics the shape
     * @param z the nodes
     * @param bends the mean static curvature of each element, towards the in-plane axis
     * @param compliance the share of the torsional compliance that lies under each node
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Nodes(Statics statics, double[] z, double[] bends, double[] compliance) {}

    PipeMode(SpatialMode mode, Nodes nodes, boolean outOfPlane, double scale) {
        this.mode = mode;
        this.nodes = nodes;
        this.outOfPlane = outOfPlane;
        this.scale = scale;
        moved = new double[outOfPlane ? nodes.z.length : 0];
        rolled = new double[moved.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = displacement(nodes.z[i]);
            rolled[i] = i == 0 ? 0 : rolled[i - 1] - nodes.bends[i - 1] * (moved[i] - moved[i - 1]);
        }
    }

    /** Returns what an accelerometer's axis dips by, rad, in any mode at z in m. It then reads −g times that. */
    public static double dip(Mode mode, double z) {
        if (!(mode instanceof PipeMode pipe)) {
            return mode.slope(z);
        }
        Statics statics = pipe.nodes.statics;
        return statics.tangentAt(z).up() * pipe.slope(z) + statics.inPlaneAt(z).up() * pipe.roll(z);
    }

    @Override
    public int number() {
        return mode.number();
    }

    @Override
    public double frequency() {
        return mode.frequency();
    }

    @Override
    public double displacement(double z) {
        return along(mode.displacementVector(z), z);
    }

    @Override
    public double slope(double z) {
        return along(mode.slopeVector(z), z);
    }

    /** The roll turns a part of the static bend towards the out-of-plane axis. */
    @Override
    public double curvature(double z) {
        double bend = nodes.statics.curvatureAt(z).dot(nodes.statics.inPlaneAt(z));
        return along(mode.curvatureVector(z), z) - bend * roll(z);
    }

    /** Returns the change of the effective tension, N/m, at z in m. */
    public double tension(double z) {
        return scale * mode.tension(z);
    }

    private double along(Vector3 vector, double z) {
        return scale * vector.dot(outOfPlane ? nodes.statics.outOfPlaneAt(z) : nodes.statics.inPlaneAt(z));
    }

    private double roll(double z) {
        if (!outOfPlane) {
            return 0;
        }
        int e = Linear.interval(nodes.z, z);
        return rolled[e]
                - nodes.bends[e] * (displacement(z) - moved[e])
                - rolled[rolled.length - 1] * Linear.at(nodes.z, nodes.compliance, z);
    }
}
