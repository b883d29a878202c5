package org.vivkit.modal.internal.monitoring;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vivkit.core.Vector3;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Statics;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.SpatialMode;
import org.vivkit.modal.internal.Eigenmode;
import org.vivkit.modal.internal.LinearRod;
import org.vivkit.modal.internal.Mesh;
import org.vivkit.modal.internal.Structure;

/** The modes of a planar curved riser along the pipe's two axes: axis 0 is in its plane, and axis 1 out of it. */
public final class PipeModes {
    /** The fewest modes along each axis, and the number that is taken out of the pull. */
    private static final int FEWEST = 4;

    /** Motion across the pipe, over that of the top along it, which does not count. */
    private static final double SLIGHT = 1e-3;

    private final NaturalModes natural;
    private final Statics statics;

    private PipeModes(NaturalModes natural) {
        this.natural = natural;
        statics = natural.riser().statics().orElseThrow();
    }

    /** Returns at least this many modes in all, and a few along each axis, of a riser that is {@link Planar}. */
    public static PipeModes of(Riser riser, int count) {
        NaturalModes natural = NaturalModes.of(riser, count);
        return family(natural, 0).size() < FEWEST || family(natural, 1).size() < FEWEST
                ? of(riser, 2 * count)
                : new PipeModes(natural);
    }

    private static List<SpatialMode> family(NaturalModes natural, int axis) {
        return natural.spatial().stream()
                .filter(mode -> (mode.plane() == ModePlane.OUT_OF_PLANE) == (axis == 1))
                .toList();
    }

    /** Returns the modes of both axes together. */
    public NaturalModes natural() {
        return natural;
    }

    /** Returns the modes along an axis, rising. They keep the numbers that they have among all the modes. */
    public List<Mode> along(int axis) {
        return family(natural, axis).stream()
                .<Mode>map(mode -> new PipeMode(mode, statics, axis == 1, 1))
                .toList();
    }

    /** Returns mode 0: the change of the static shape when the top moves by 1 m along one of its axes. */
    public Mode followingTop(int axis) {
        double top = natural.riser().length();
        return following(axis, axis == 1 ? statics.outOfPlaneAt(top) : statics.inPlaneAt(top), List.of());
    }

    /**
     * Returns what the lowest modes cannot give of the change of shape when the top moves by 1 m along the pipe, as in
     * heave: they all keep the distance between the ends. It is empty if that does not bend the riser.
     */
    public Optional<Mode> pulled() {
        Vector3 tangent = statics.tangentAt(natural.riser().length());
        Mode pulled = following(0, tangent, family(natural, 0).subList(0, FEWEST));
        return Optional.of(pulled)
                .filter(mode -> Arrays.stream(natural.z()).anyMatch(z -> Math.abs(mode.displacement(z)) > SLIGHT));
    }

    private Mode following(int axis, Vector3 direction, List<SpatialMode> without) {
        Riser riser = natural.riser();
        Vector3 normal = statics.plane().orElseThrow();
        Mesh mesh = ((Eigenmode) natural.mode(1)).mesh();
        Structure rod = axis == 1 ? LinearRod.outOfPlane(mesh, normal) : LinearRod.inPlane(mesh, normal);
        double[] vector = new double[rod.unknowns()];
        rod.moveTop(vector, direction, 1);
        Structure.Factors factors = rod.factors();
        factors.factor(1, rod.mass(), 0);
        factors.solve(vector);
        double[] inertia = new double[vector.length];
        rod.multiply(rod.mass(), vector, inertia);
        without.forEach(mode -> ((Eigenmode) mode).removeFrom(vector, inertia));
        var mode = (SpatialMode) rod.mode(0, 0, vector);
        return new PipeMode(
                mode,
                statics,
                axis == 1,
                1 / mode.displacementVector(riser.length()).dot(direction));
    }
}
