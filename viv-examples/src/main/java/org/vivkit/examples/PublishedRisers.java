package org.vivkit.examples;

import org.vivkit.core.riser.End;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;

/** The risers of the papers. What a paper does not give is marked as assumed. */
public final class PublishedRisers {
    private static final double MUD = 1200;

    private PublishedRisers() {}

    /**
     * Returns the Gulf of Mexico drilling riser of Joseph (2017, appendix B; data of BP and 2H Offshore), from the
     * lower flex joint up: the riser of examples/drilling-riser.yaml. Assumed: mud of 1,200 kg/m³, 7,000 kN at the
     * top, 0.3 % damping, and the upper flex joint at the very top.
     */
    public static Riser gulfOfMexico() {
        return Riser.builder()
                .section(body(joint("Lower flex joint", 1.4732, 0.49, 1.4732, 2485.25, 933.04)), 2.7)
                .section(joint("Slick", 0.5334, 0.02, 0.8636, 586.74, 510.47), 594.5)
                .section(joint("Buoyant, 5000 ft", 0.5334, 0.02, 1.3335, 957.82, 15.04), 274.3)
                .section(joint("Buoyant, 4000 ft", 0.5334, 0.02, 1.3081, 904.98, 27.54), 228.6)
                .section(joint("Buoyant, 3000 ft", 0.5334, 0.02, 1.2827, 861.72, 17.62), 548.6)
                .section(joint("40 ft pup", 0.5334, 0.02, 0.8636, 614.44, 534.56), 12.2)
                .section(joint("20 ft pup", 0.5334, 0.02, 0.5334, 740.75, 644.46), 6.1)
                .section(joint("5 ft pup", 0.5334, 0.02, 0.5334, 1391.46, 1210.49), 1.5)
                .section(joint("Termination joint", 0.5334, 0.02, 0.5334, 735.95, 640.28), 17.3)
                .section(body(joint("Intermediate flex joint", 1.1938, 0.35, 1.1938, 1904.01, 1656.52)), 2.8)
                .section(joint("Outer barrel", 0.6604, 0.04, 0.6604, 863.10, 750.89), 30.4)
                .section(joint("Inner barrel", 0.5334, 0.02, 0.5334, 787.95, 0), 9.2)
                .section(joint("16.7 ft pup", 0.5334, 0.02, 0.5334, 706.76, 614.88), 5.1)
                .section(body(joint("Diverter", 0.5334, 0.02, 0.5334, 3114.72, 0)), 4.1)
                .bottom(End.rotationalSpring(perDegree(105_690)))
                .flexJoint(1687.2, perDegree(18_970))
                .top(End.rotationalSpring(perDegree(21_680)))
                .surface(1713)
                .topTension(7.0e6)
                .dampingRatio(0.003)
                .build();
    }

    /**
     * Returns the Helland-Hansen drilling riser of Kaasen et al. (2000, table 1) at 3,000 kN. Assumed: the mass of the
     * buoyant joints, and one bare gap at mid-depth.
     */
    public static Riser hellandHansen() {
        Section bare =
                section(0.5334, 720.53, 4820, 1.82e8).youngsModulus(2.1e11).build();
        Section buoyant = section(1.1303, 1100, 701, 1.82e8)
                .youngsModulus(2.1e11)
                .stressDiameter(0.5334)
                .build();
        return Riser.builder()
                .section(bare, 34)
                .section(buoyant, 251.5)
                .section(bare, 45.75)
                .section(buoyant, 251.5)
                .section(bare, 100)
                .surface(670.46)
                .topTension(3.0e6)
                .build();
    }

    /** Returns the water intake model of Joseph (2017, section 4.3). Assumed: flooded, and a buffer of no volume. */
    public static Riser waterIntake() {
        return Riser.builder()
                .water(Water.FRESH)
                .section(
                        section(0.165, 21.281, -0.991, 12_022)
                                .youngsModulus(8.9e8)
                                .build(),
                        35.66)
                .bottom(End.FREE)
                .endMass(13.53, 132.7)
                .dampingRatio(0.05)
                .build();
    }

    /** Returns the 8 m hanging model of Joseph (2017, table 4.3). Assumed: 1.61 kg/m in all, a buffer of no volume. */
    public static Riser eightMetre() {
        return eightMetre(Hydrodynamics.bare().drag());
    }

    /** Returns the 8 m model with a drag coefficient, which the thesis does not give. */
    public static Riser eightMetre(double drag) {
        double weight = (1.61 - 1000 * Math.PI * 0.029 * 0.029 / 4) * Water.GRAVITY;
        return Riser.builder()
                .water(Water.FRESH)
                .section(
                        section(0.029, 1.61, weight, 50.8)
                                .youngsModulus(1.42e9)
                                .hydrodynamics(Hydrodynamics.bare().withDrag(drag))
                                .build(),
                        8)
                .surface(8 - 1.38)
                .bottom(End.FREE)
                .endMass(9, 9 * Water.GRAVITY)
                .build();
    }

    /** Returns the 5,000 m mining riser of Joseph (2017, chapter 6). Assumed: flooded, a steel buffer, 1 % damping. */
    public static Riser mining() {
        return Riser.builder()
                .section(
                        section(0.38, 696.8, 5693, 1.98e8)
                                .youngsModulus(2.07e11)
                                .build(),
                        5000)
                .bottom(End.FREE)
                .endMass(203_200, 1_732_500)
                .dampingRatio(0.01)
                .build();
    }

    private static Section.Builder section(double diameter, double mass, double weight, double stiffness) {
        return Section.builder()
                .diameter(diameter)
                .mass(mass)
                .submergedWeight(weight)
                .bendingStiffness(stiffness);
    }

    /** A row of table B.1, whose dry and submerged weights are in kg/m and without the mud. */
    private static Section joint(
            String name, double steel, double wall, double diameter, double dry, double submerged) {
        double bore = Math.PI * Math.pow(steel - 2 * wall, 2) / 4;
        return Pipe.of(steel, wall, Material.STEEL).toSection().toBuilder()
                .name(name)
                .diameter(diameter)
                .mass(dry + MUD * bore)
                .submergedWeight((submerged + (MUD - Water.SEA.density()) * bore) * Water.GRAVITY)
                .build();
    }

    private static Section body(Section section) {
        return section.toBuilder().fatigueDetail(FatigueDetail.notAssessed()).build();
    }

    private static double perDegree(double stiffness) {
        return stiffness / Math.toRadians(1);
    }
}
