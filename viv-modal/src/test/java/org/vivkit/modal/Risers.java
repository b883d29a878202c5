package org.vivkit.modal;

import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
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

    /** Returns a steel catenary riser in 1,500 m of water, whose plane has an azimuth in rad. */
    public static Riser.Builder catenary(double azimuth) {
        Section pipe = section(0.3239, 233.843, 1464.98, 5.53134e7).toBuilder()
                .axialStiffness(4.93058e9)
                .youngsModulus(2.07e11)
                .build();
        return Riser.builder()
                .section(pipe, 2300)
                .surface(1500)
                .topPosition(1350 * Math.cos(azimuth), 1350 * Math.sin(azimuth), 1480)
                .seabed(Seabed.of(1e5));
    }

    /** Returns a power cable in a lazy wave, which has no Young's modulus. */
    public static Riser.Builder lazyWave() {
        Section bare = section(0.16, 36.7, 157.8, 1.99e4).toBuilder()
                .stressDiameter(0.16)
                .axialStiffness(4.69e8)
                .stressPerCurvature(3.6e8)
                .stressPerTension(230)
                .build();
        Section buoyed = bare.toBuilder()
                .diameter(0.29)
                .mass(59.53)
                .submergedWeight(-80.153)
                .build();
        return Riser.builder()
                .section(bare, 52.101)
                .section(buoyed, 50)
                .section(bare, 68.114)
                .surface(80)
                .topPosition(120, 0, 66)
                .seabed(Seabed.of(1.6e4));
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
