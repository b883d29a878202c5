package org.vivkit.modal;

import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;

/** Risers that the tests share. */
public final class Risers {
    private Risers() {}

    /** Returns a section whose mass is all its own, so that closed forms need no added mass. */
    public static Section plain(double mass, double weight, double stiffness) {
        return section(0.1, mass, weight, stiffness).toBuilder()
                .hydrodynamics(Hydrodynamics.bare().withAddedMass(0))
                .build();
    }

    /** Returns a bare section. */
    public static Section section(double diameter, double mass, double weight, double stiffness) {
        return Section.builder()
                .diameter(diameter)
                .mass(mass)
                .submergedWeight(weight)
                .bendingStiffness(stiffness)
                .build();
    }

    /** Returns a riser with one of everything: three sections, a dry part, springs, a flex joint and a mass. */
    public static Riser.Builder mixed() {
        return Riser.builder()
                .section(section(0.5, 700, 4000, 2e8), 120)
                .section(section(1.1, 1100, 300, 9e8), 200)
                .section(section(0.5, 700, 4000, 2e8), 80)
                .surface(385)
                .flexJoint(350, 1e6)
                .pointMass(60, 2e4, 1e5)
                .bottom(End.rotationalSpring(6e6))
                .top(End.FIXED)
                .topTension(1.6e6);
    }
}
