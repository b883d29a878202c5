package org.vivkit.core.riser;

import java.util.Objects;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/**
 * A round pipe with its contents and buoyancy, from which a {@link Section} is worked out.
 *
 * <pre>{@code
 * Pipe joint = Pipe.of(0.5334, 0.02, Material.STEEL).withContents(1200);
 * Section slick = joint.toSection();
 * Section buoyant = joint.withBuoyancy(1.1, 450).toSection();
 * }</pre>
 */
public final class Pipe {
    private final double outerDiameter;
    private final double wallThickness;
    private final Material material;
    private final double contentsDensity;
    private final double coverDiameter;
    private final double coverDensity;

    private Pipe(
            double outerDiameter,
            double wallThickness,
            Material material,
            double contentsDensity,
            double coverDiameter,
            double coverDensity) {
        this.outerDiameter = outerDiameter;
        this.wallThickness = wallThickness;
        this.material = material;
        this.contentsDensity = contentsDensity;
        this.coverDiameter = coverDiameter;
        this.coverDensity = coverDensity;
    }

    /** Returns an empty, bare pipe of an outer diameter and a wall thickness in m. */
    public static Pipe of(double outerDiameter, double wallThickness, Material material) {
        Check.positive("outer diameter", outerDiameter, "m");
        Check.positive("wall thickness", wallThickness, "m");
        checkWall(wallThickness, outerDiameter);
        return new Pipe(
                outerDiameter, wallThickness, Objects.requireNonNull(material, "material"), 0, outerDiameter, 0);
    }

    /** Returns a copy filled with a fluid of a density in kg/m³. */
    public Pipe withContents(double density) {
        Check.nonNegative("contents density", density, "kg/m³");
        return new Pipe(outerDiameter, wallThickness, material, density, coverDiameter, coverDensity);
    }

    /**
     * Returns a copy inside buoyancy modules or a coating, which add mass and volume but no stiffness.
     *
     * @param diameter their outer diameter, which becomes the hydrodynamic diameter, m
     * @param density their mean density over the whole ring round the pipe, kg/m³
     */
    public Pipe withBuoyancy(double diameter, double density) {
        Check.finite("buoyancy diameter", diameter, "m");
        String requirement = "above the pipe's outer diameter, " + Text.exact(outerDiameter) + " m";
        Usual.DIAMETER.guard(
                outerDiameter,
                () -> Check.require(diameter > outerDiameter, "buoyancy diameter", diameter, "m", requirement));
        Check.positive("buoyancy density", density, "kg/m³");
        return new Pipe(outerDiameter, wallThickness, material, contentsDensity, diameter, density);
    }

    /**
     * Returns the section, with EI = E π (D⁴ − d⁴) / 64 and EA = E π (D² − d²) / 4. Its submerged weight follows the
     * water of the riser that it is put in. Add a name, hydrodynamics or a fatigue detail through {@link
     * Section#toBuilder()}.
     */
    public Section toSection() {
        return Usual.DIAMETER.guard(outerDiameter, this::section);
    }

    private Section section() {
        double bore = outerDiameter - 2 * wallThickness;
        double mass = contentsDensity * area(bore)
                + material.density() * (area(outerDiameter) - area(bore))
                + coverDensity * (area(coverDiameter) - area(outerDiameter));
        double secondMoment = Math.PI * (Math.pow(outerDiameter, 4) - Math.pow(bore, 4)) / 64;
        return Section.builder()
                .pipe(this)
                .diameter(coverDiameter)
                .mass(mass)
                .displacedArea(area(coverDiameter))
                .bendingStiffness(material.youngsModulus() * secondMoment)
                .axialStiffness(material.youngsModulus() * (area(outerDiameter) - area(bore)))
                .stressDiameter(outerDiameter)
                .youngsModulus(material.youngsModulus())
                .wallThickness(wallThickness)
                .build();
    }

    Material material() {
        return material;
    }

    /** Standard air, 1.225 kg/m³, is taken at its word. Any other value near it is more often mud in t/m³. */
    void checkDensities(Slips slips, String place) {
        slips.check(Usual.MATERIAL_DENSITY, place, material.density());
        if (contentsDensity != 0 && contentsDensity != 1.225) {
            slips.check(Usual.CONTENTS_DENSITY, place, contentsDensity);
        }
        if (coverDensity != 0) {
            slips.check(Usual.BUOYANCY_DENSITY, place, coverDensity);
        }
    }

    static void checkWall(double wall, double diameter) {
        Usual.WALL.guard(wall, () -> Check.between("wall thickness", wall, 0, diameter / 2, "m"));
    }

    static double area(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    @Override
    public String toString() {
        return "Pipe[" + Text.of(outerDiameter) + " m by " + Text.of(wallThickness) + " m]";
    }
}
