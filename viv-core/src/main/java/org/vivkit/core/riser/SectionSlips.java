package org.vivkit.core.riser;

import java.util.stream.DoubleStream;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/** Finds what cannot be true of a real section, which is mostly a slip of units. */
final class SectionSlips {
    /** The mean density over the hydrodynamic diameter, kg/m³, lies between an air can's and that of any metal. */
    private static final double LIGHTEST = 50;

    private static final double DENSEST = 25_000;

    /** No slip of units gives less than this, kg/m³: it stands for no mass, since zero is refused. */
    private static final double MASSLESS = 1e-6;

    /** Auxiliary lines and flanges displace water outside the diameter, but not this many times that inside it. */
    private static final double MOST_DISPLACED = 1.8;

    /** A solid bar's EI times this is that of a tube whose wall is a hundredth of its diameter. */
    private static final double THIN_TUBE = 1 - Math.pow(0.98, 4);

    /** The same for a wall of a four-hundredth, which no pipe has. */
    private static final double FOIL = 1 - Math.pow(0.995, 4);

    /** A pipe's material is a metal above this density, kg/m³. */
    private static final double METAL_DENSITY = 2500;

    private static final double METAL_MODULUS = 5e10;

    private final Section section;
    private final String place;
    private final Slips slips;

    SectionSlips(Section section, String place, Slips slips) {
        this.section = section;
        this.place = place;
        this.slips = slips;
    }

    /** Tells a metal pipe from a polymer one, and from a cable or flexible pipe whose layers slide. */
    static boolean isMetalPipe(Section section) {
        double modulus = section.youngsModulus().orElse(0);
        return modulus > METAL_MODULUS && section.bendingStiffness() > FOIL * modulus * solid(section.stressDiameter());
    }

    /** Returns the area that carries tension, m²: the wall's, as given or as a metal pipe's EI implies, or else all. */
    static double bearingArea(Section section) {
        double outer = section.stressDiameter();
        if (section.wallThickness().isPresent()) {
            return Pipe.area(outer)
                    - Pipe.area(outer - 2 * section.wallThickness().getAsDouble());
        }
        if (isMetalPipe(section)) {
            double share = section.bendingStiffness() / (section.youngsModulus().orElseThrow() * solid(outer));
            return Pipe.area(outer) * (1 - Math.sqrt(Math.max(0, 1 - share)));
        }
        return Pipe.area(section.diameter());
    }

    /** Checks all that holds in air as in water. */
    void checkStructure(Water water) {
        section.pipe().ifPresent(pipe -> pipe.checkDensities(slips, place));
        double diameter = section.diameter();
        double density = section.mass() / Pipe.area(diameter);
        if (slips.check(Usual.DIAMETER, place, diameter)
                && ((density < LIGHTEST && density > MASSLESS) || density > DENSEST)) {
            doubt("the mass of " + Text.of(section.mass()) + " kg/m in a diameter of " + Text.of(diameter)
                    + " m is a mean density of " + Text.of(density) + " kg/m³. "
                    + (density < LIGHTEST
                            ? "Was the mass given in t/m, or the diameter in mm or inches?"
                            : "Was the mass given in g/m or as a weight in N/m, or is the diameter too small?"));
        }
        double weight = section.submergedWeight(water);
        if (weight > 1.01 * section.mass() * Water.GRAVITY) {
            doubt("it weighs " + Text.of(weight) + " N/m in water, more than its mass of " + Text.of(section.mass())
                    + " kg/m weighs in air. Was the mass given in t/m, or without the contents?");
        }
        double ratio = section.stressDiameter() / diameter;
        if (ratio > 1.05 || ratio < 0.005) {
            doubt("the stress diameter of " + Text.of(section.stressDiameter()) + " m is " + Text.of(ratio)
                    + " times the hydrodynamic one. Was either given in mm or inches, or were they swapped?");
        } else if (!section.hasStressPerCurvature()) {
            section.youngsModulus().ifPresent(this::checkStiffness);
        }
        checkStressFactors();
    }

    /** Each factor implies a modulus: of a wire from 0.2 mm across to the whole diameter, and of the whole area. */
    private void checkStressFactors() {
        double perCurvature = section.stressPerCurvature().orElse(0);
        if (section.hasStressPerCurvature() && (perCurvature < 1e6 || perCurvature > 5e11 * section.diameter() / 2)) {
            doubt("the stress per curvature of " + Text.of(perCurvature) + " Pa·m is that of no wire or pipe in a "
                    + "diameter of " + Text.of(section.diameter()) + " m. Was it given in kPa·m or MPa·m?");
        }
        double modulus =
                section.stressPerTension().orElse(0) * section.axialStiffness().orElse(0);
        if (section.hasStressPerCurvature() && modulus > 0 && (modulus < 1e9 || modulus > 1e12)) {
            doubt("the stress per tension times the axial stiffness is a modulus of " + Text.of(modulus)
                    + " Pa, which no wire has. Was it given in MPa/kN or Pa/kN?");
        }
    }

    /** Checks what matters under water. A weight of exactly zero is that of a rig that lies level. */
    void checkInWater(Water water) {
        checkCoefficients();
        double weight = section.submergedWeight(water);
        if (weight == 0 || !section.hasOwnWeight() || !Usual.WATER_DENSITY.holds(water.density())) {
            return;
        }
        double displaced = section.mass() - weight / Water.GRAVITY;
        double outline = water.density() * Pipe.area(section.diameter());
        double expected = (section.mass() - outline) * Water.GRAVITY;
        boolean otherUnit = Math.abs(section.mass() / outline - 1) > 0.2
                && DoubleStream.of(Water.GRAVITY, 14.594, 1000)
                        .anyMatch(factor -> Math.abs(factor * weight / expected - 1) < 0.05);
        if (otherUnit || displaced > (section.hydrodynamics().addedMass() == 0 ? 2 : 1) * MOST_DISPLACED * outline) {
            doubt("the submerged weight is " + Text.of(weight) + " N/m, but its mass and diameter give "
                    + Text.of(expected) + " N/m. Was the weight given in kg/m, kN/m or lbf/ft, or does the mass of "
                    + Text.of(section.mass()) + " kg/m hold the added mass?");
        } else if (displaced >= -0.01 * section.mass() && displaced < section.mass() * water.density() / DENSEST) {
            doubt("the submerged weight of " + Text.of(weight) + " N/m leaves its mass of " + Text.of(section.mass())
                    + " kg/m no buoyancy. Was the weight in air given, or the mass without the contents?");
        }
    }

    /** An added mass of exactly zero says that the mass holds it already. */
    void checkCoefficients() {
        Hydrodynamics flow = section.hydrodynamics();
        if (flow.addedMass() > 0) {
            slips.check(Usual.ADDED_MASS, place, flow.addedMass());
        }
        slips.check(Usual.DRAG, place, flow.drag());
        if (flow.suppression() > 0) {
            slips.check(Usual.SUPPRESSION, place, flow.suppression());
        }
        if (flow.strouhal().orElse(null) instanceof StrouhalTable table) {
            table.numbers().forEach(number -> slips.check(Usual.STROUHAL, place, number));
        }
        flow.excitation().ifPresent(excitation -> slips.check(excitation, place));
    }

    private void checkStiffness(double modulus) {
        boolean metal = section.pipe()
                .filter(pipe -> pipe.material().density() > METAL_DENSITY)
                .isPresent();
        double stiffness = section.bendingStiffness();
        double overSolid = stiffness / (modulus * solid(Math.max(section.diameter(), section.stressDiameter())));
        if (overSolid > 2) {
            doubt("it is " + Text.of(overSolid) + " times as stiff as a solid bar of its diameter with its Young's "
                    + "modulus of " + Text.of(modulus) + " Pa. Was the modulus given in GPa, MPa or psi, or EI in "
                    + "N·mm²? Stress and life rest on that modulus.");
        } else if (slips.check(metal ? Usual.METAL_MODULUS : Usual.MODULUS, place, modulus)
                && section.fatigueDetail().isAssessed()) {
            checkTube(modulus);
        }
    }

    /** Holds EI to that of the tube in which stress is taken. A part that is not assessed need be no tube. */
    private void checkTube(double modulus) {
        double outer = section.stressDiameter();
        double wall = section.wallThickness().orElse(outer / 2);
        double tube = modulus * (solid(outer) - solid(outer - 2 * wall));
        double share = section.bendingStiffness() / tube;
        boolean known = section.wallThickness().isPresent();
        if (known && !slips.check(Usual.WALL, place, wall)) {
            return;
        }
        if (known && wall < outer / 400) {
            doubt("the wall of " + Text.of(wall) + " m is too thin for a diameter of " + Text.of(outer)
                    + " m. Was the diameter given in mm or inches?");
            return;
        }
        double least = known ? 0.5 : section.hasStressDiameter() ? FOIL : THIN_TUBE;
        // A cable may be stiffer than the thin wire in which its stress is taken.
        boolean tooStiff = share > 4 && (known || outer > 0.2 * section.diameter());
        if (share >= least && !tooStiff) {
            return;
        }
        String fact =
                "EI is " + Text.of(section.bendingStiffness()) + " N·m², or " + Text.of(share) + " times that of a "
                        + (known ? "tube" : "solid bar") + " of " + Text.of(outer) + " m with its Young's modulus. ";
        if (share < least && !section.hasStressDiameter()) {
            slips.add(
                    "no-stress-diameter",
                    place,
                    fact + "With no stress diameter, stress is taken at that hydrodynamic one. Under buoyancy, strakes "
                            + "or a sheath, give the pipe's own; otherwise, was EI given in kN·m²?");
        } else {
            doubt(fact
                    + (share < least
                            ? "Was EI given in kN·m², or is the stress diameter that of the buoyancy?"
                            : "Was the stress diameter given as a radius, or the modulus in another unit?"));
        }
    }

    private void doubt(String doubt) {
        slips.add("implausible-section", place, doubt);
    }

    /** Returns the second moment of area of a solid bar, m⁴. */
    private static double solid(double diameter) {
        return Math.PI * Math.pow(diameter, 4) / 64;
    }
}
