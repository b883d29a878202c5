package org.vivkit.examples.validation;

import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;

/** The curved risers of docs/validation.md, with pinned ends and a damping ratio of 0.3 %. */
public final class CurvedRisers {
    private CurvedRisers() {}

    /** Returns a 12 inch steel catenary riser in 1,500 m of water, made up for this project. */
    public static Riser.Builder catenary() {
        Section pipe = section(0.3239, 233.843, 1464.98, 5.53134e7, 4.93058e9)
                .youngsModulus(2.07e11)
                .wallThickness(0.0254)
                .build();
        return riser(1500, 1350, 1480).section(pipe, 2300).seabed(Seabed.of(1e5));
    }

    /**
     * Returns the lazy-wave power cable in 80 m of water of Lozon et al. (2025), as the CableDyn project defines it.
     */
    public static Riser.Builder powerCable() {
        Hydrodynamics flow = Hydrodynamics.bare().withAxialDrag(0.1);
        Section bare =
                section(0.16, 36.7, 157.8, 1.99e4, 4.69e8).hydrodynamics(flow).build();
        Section buoyant = section(0.29, 59.53, -80.153, 1.99e4, 4.69e8)
                .hydrodynamics(flow)
                .build();
        return riser(80, 120, 66)
                .section(bare, 52.101)
                .section(buoyant, 50)
                .section(bare, 68.114)
                .seabed(Seabed.of(1.6e4));
    }

    /** Returns the hanging flexible riser of Low and Langley (2006), as MoorDyn's tests define it. */
    public static Riser.Builder jumper() {
        Section hose = section(0.396, 165, 410.28, 1.208e5, 5e8)
                .hydrodynamics(Hydrodynamics.bare().withDrag(1))
                .build();
        return riser(55, 100, 50).section(hose, 170).water(Water.FRESH).waterDepth(100);
    }

    /** Returns the model catenary of Wang, Fu, Baarholm, Wu and Larsen (2014), as the CableDyn project defines it. */
    public static Riser.Builder model() {
        return riser(9.5, 21.0425, 9)
                .section(section(0.024, 0.69, 2.33, 10.5, 6.66e5).build(), 23.71)
                .water(Water.FRESH)
                .seabed(Seabed.of(1000).withFriction(0.2));
    }

    private static Riser.Builder riser(double surface, double x, double height) {
        return Riser.builder().surface(surface).topPosition(x, 0, height).dampingRatio(0.003);
    }

    static Section.Builder section(double diameter, double mass, double weight, double bending, double axial) {
        return Section.builder()
                .diameter(diameter)
                .mass(mass)
                .submergedWeight(weight)
                .bendingStiffness(bending)
                .axialStiffness(axial);
    }
}
