package org.vivkit.core.internal.rod;

import java.util.List;
import java.util.Optional;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.FlexJoint;
import org.vivkit.core.riser.PointMass;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Segment;
import org.vivkit.core.riser.Water;

/**
 * All that a riser's statics rest on, but for where its top is.
 *
 * @param breaks each z where a section, a flex joint or a point mass is, with both ends
 * @param surface the surface's height; infinite if the whole riser is under water wherever it lies
 * @param azimuth the direction of the vertical plane in which it was installed, rad anticlockwise from x
 */
@SuppressWarnings("ArrayRecordComponent") // Lines only pass through, and are never compared.
public record Line(
        List<Segment> segments,
        double[] boundaries,
        double[] breaks,
        List<FlexJoint> joints,
        List<PointMass> masses,
        End bottom,
        End top,
        Water water,
        double surface,
        Optional<Seabed> seabed,
        double azimuth) {

    double length() {
        return breaks[breaks.length - 1];
    }

    /** Returns the section at z; at a boundary, the upper one. */
    public Section sectionAt(double z) {
        return segments.get(Linear.interval(boundaries, z)).section();
    }

    double axialStiffness(double z) {
        return sectionAt(z).axialStiffness().orElseThrow();
    }

    /** Returns the weight, N/m. */
    double weight(Section section, boolean wet) {
        return wet ? section.submergedWeight(water) : section.mass() * Water.GRAVITY;
    }

    /** Returns the weight, N. */
    double weight(PointMass body, boolean wet) {
        return wet ? body.submergedWeight() : body.mass() * Water.GRAVITY;
    }

    /** Returns a force, N, of the size that holds the line up. */
    double force() {
        return segments.stream()
                        .mapToDouble(segment -> Math.abs(weight(segment.section(), surface > 0)) * segment.length())
                        .sum()
                + masses.stream()
                        .mapToDouble(body -> Math.abs(body.submergedWeight()))
                        .sum()
                + sectionAt(0).bendingStiffness() / (length() * length());
    }

    /** Returns the level unit vector that is normal to the plane in which it was installed. */
    public Vector3 sideways() {
        return Vector3.UP.cross(Vector3.towards(azimuth));
    }
}
