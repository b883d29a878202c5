package org.vivkit.modal.internal.monitoring;

import java.util.Arrays;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Statics;

/**
 * Puts a curved riser back in the plane in which it was installed, where each mode moves along one axis of the pipe.
 */
public final class Planar {
    /** The angle, rad, between two planes that count as one. */
    private static final double SAME = 1e-6;

    private Planar() {}

    /**
     * Returns a riser itself if it is straight or in its plane, and otherwise in still water and without the part of
     * its offset that is across the plane.
     *
     * @throws InputException with the name of the analysis, if an end holds the riser out of its plane
     */
    public static Riser of(Riser riser, String analysis) {
        if (!riser.isCurved() || isPlanar(riser)) {
            return riser;
        }
        Riser still = riser.inStillWater();
        if (isPlanar(still)) {
            return still;
        }
        Vector3 offset = still.statics().orElseThrow().offset().normalTo(sideways(still));
        Riser planar = still.toBuilder().offset(offset.x(), offset.y()).build();
        if (!isPlanar(planar)) {
            throw new InputException(
                    "direction of an end",
                    analysis
                            + " cannot take a curved riser whose ends point out of its plane; leave out their"
                            + " azimuths");
        }
        return planar;
    }

    /** Returns the largest angle, rad, between the tangents of two shapes of one curved riser. */
    public static double angleBetween(Riser one, Riser other) {
        Statics first = one.statics().orElseThrow();
        Statics second = other.statics().orElseThrow();
        return Arrays.stream(first.z())
                .map(z -> first.tangentAt(z).angleTo(second.tangentAt(z)))
                .max()
                .orElseThrow();
    }

    private static boolean isPlanar(Riser riser) {
        return riser.statics()
                .flatMap(Statics::plane)
                .filter(normal -> normal.cross(sideways(riser)).length() < SAME)
                .isPresent();
    }

    private static Vector3 sideways(Riser riser) {
        return riser.statics().orElseThrow().installedPlane();
    }
}
