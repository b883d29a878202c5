package org.vivkit.hydro;

import org.vivkit.core.riser.LiftCurve;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;

/** Risers and lift curves that the tests share. */
public final class Rigs {
    /** A 0.1 m pipe so supple that its modes are those of a string. */
    public static final Section STRING = Section.builder()
            .diameter(0.1)
            .mass(20)
            .submergedWeight(0)
            .bendingStiffness(100)
            .build();

    /** Mass with added mass, kg/m. */
    public static final double MASS = 20 + 1000 * Math.PI * 0.01 / 4;

    private Rigs() {}

    /** Returns a string in fresh water whose mode n has the frequency n times the given one, Hz. */
    public static Riser.Builder string(Section section, double length, double fundamental) {
        return Riser.builder()
                .water(Water.FRESH)
                .section(section, length)
                .topTension(MASS * Math.pow(2 * length * fundamental, 2));
    }

    /** Returns a lift coefficient that does not depend on amplitude, as the closed forms assume. */
    public static LiftCurve constantLift(double coefficient) {
        return new LiftCurve() {
            @Override
            public double coefficient(double amplitudeRatio) {
                return coefficient;
            }

            @Override
            public double amplitudeAtZero() {
                return 1;
            }
        };
    }

    /** Returns a drilling riser with slick and buoyant joints. */
    public static Riser.Builder drilling() {
        Pipe pipe = Pipe.of(0.5334, 0.02, Material.STEEL).withContents(1200);
        return Riser.builder()
                .section(pipe.toSection(), 300)
                .section(pipe.withBuoyancy(1.0, 600).toSection(), 500)
                .topTension(2.5e6)
                .dampingRatio(0.003);
    }
}
