package org.vivkit.hydro.vessel;

import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;

/** Risers for the tests; the first two are those of Joseph (2017), sections 4.3 and 6.2. */
final class Thesis {
    static final Riser WATER_INTAKE = Riser.builder()
            .water(Water.FRESH)
            .section(section(0.165, 21.281, -0.991, 12_022).build(), 35.66)
            .bottom(End.FREE)
            .endMass(13.53, 132.7)
            .dampingRatio(0.05)
            .build();

    static final Riser MINING = Riser.builder()
            .section(section(0.38, 696.8, 5693, 1.98e8).build(), 5000)
            .bottom(End.FREE)
            .endMass(203_200, 1_732_500)
            .dampingRatio(0.01)
            .build();

    static final Riser CONNECTED = connected(Hydrodynamics.bare(), 0.005);

    private Thesis() {}

    /** Returns a weightless riser of 1,000 m and 1 m diameter, pinned to the seabed under 4,000 kN. */
    static Riser connected(Hydrodynamics hydrodynamics, double dampingRatio) {
        return Riser.builder()
                .section(section(1, 800, 0, 2e8).hydrodynamics(hydrodynamics).build(), 1000)
                .topTension(4e6)
                .dampingRatio(dampingRatio)
                .build();
    }

    private static Section.Builder section(double diameter, double mass, double weight, double stiffness) {
        return Section.builder()
                .diameter(diameter)
                .mass(mass)
                .submergedWeight(weight)
                .bendingStiffness(stiffness);
    }

    static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }
}
