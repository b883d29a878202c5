package org.vivkit.modal.internal.monitoring;

import org.vivkit.core.Vector3;
import org.vivkit.core.riser.Statics;
import org.vivkit.modal.Mode;
import org.vivkit.modal.SpatialMode;

/**
 * A mode of a planar curved riser as a sensor on its wall feels it: along one of the pipe's own axes, which turn with
 * the pipe. The slope is the turn of the tangent.
 */
public final class PipeMode implements Mode {
    private final SpatialMode mode;
    private final Statics statics;
    private final boolean outOfPlane;
    private final double scale;

    PipeMode(SpatialMode mode, Statics statics, boolean outOfPlane, double scale) {
        this.mode = mode;
        this.statics = statics;
        this.outOfPlane = outOfPlane;
        this.scale = scale;
    }

    /** Returns what an accelerometer's axis dips by, rad, in any mode at z in m. It then reads −g times that. */
    public static double dip(Mode mode, double z) {
        if (!(mode instanceof PipeMode pipe)) {
            return mode.slope(z);
        }
        Statics statics = pipe.statics;
        return statics.tangentAt(z).up() * pipe.slope(z) + statics.inPlaneAt(z).up() * pipe.scale * pipe.mode.roll(z);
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

    @Override
    public double curvature(double z) {
        return along(mode.curvatureVector(z), z);
    }

    /** Returns the change of the effective tension, N/m, at z in m. */
    public double tension(double z) {
        return scale * mode.tension(z);
    }

    private double along(Vector3 vector, double z) {
        return scale * vector.dot(outOfPlane ? statics.outOfPlaneAt(z) : statics.inPlaneAt(z));
    }
}
