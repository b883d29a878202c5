package org.vivkit.modal.internal;

import java.util.Arrays;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;

/**
 * A curved pipe that bends out of its plane rolls about its axis, by φ, which turns a part of its static bend towards
 * the other axis of its wall. The torque is the same all along, so φ′ = c / GJ − t · (κ × δt), with κ the static
 * curvature, GJ in proportion to EI, and c such that both ends are held. A seabed that holds the pipe sideways keeps it
 * from rolling.
 */
final class Roll {
    /** The share of the torsional compliance that lies under each node. */
    private final double[] compliance;

    Roll(Mesh mesh) {
        Riser riser = mesh.riser();
        boolean holds = riser.seabed()
                .filter(bed -> bed.lateral() == Seabed.Lateral.HELD)
                .isPresent();
        compliance = new double[mesh.elements() + 1];
        for (int e = 0; e < mesh.elements(); e++) {
            boolean held = holds && riser.statics().orElseThrow().isLaidAt(mesh.middle(e));
            compliance[e + 1] = compliance[e]
                    + (held
                            ? 0
                            : mesh.length(e) / riser.sectionAt(mesh.middle(e)).bendingStiffness());
        }
        double whole = compliance[mesh.elements()];
        Arrays.setAll(compliance, node -> whole > 0 ? compliance[node] / whole : 0);
    }

    /** Takes the roll at each node without torque, from zero at the first, and adds that of the torque. */
    void hold(double[] roll) {
        Rows.combine(roll, 1, roll, -roll[roll.length - 1], compliance);
    }
}
