package org.vivkit.core.riser;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.vivkit.core.internal.Largest;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/** Finds what cannot be true of a real curved riser: mostly a slip of units, or a shape that would break it. */
final class ShapeSlips {
    /** The stress, Pa, at which line pipe yields. */
    private static final double YIELD = 4.5e8;

    /** The strain that no riser or cable has in service. */
    private static final double STRETCHED = 0.01;

    /** The least radius to which a cable or a flexible pipe is bent, in diameters. */
    private static final double TIGHTEST = 5;

    private final Riser riser;
    private final Statics statics;
    private final Slips slips;

    private ShapeSlips(Riser riser, Statics statics, Slips slips) {
        this.riser = riser;
        this.statics = statics;
        this.slips = slips;
    }

    static void check(Riser riser, Statics statics, Slips slips) {
        var check = new ShapeSlips(riser, statics, slips);
        for (int i = 0; i < riser.segments().size(); i++) {
            check.section(riser.segments().get(i).section(), Slips.section(riser, i));
        }
        check.strength();
        check.surface();
        riser.seabed().ifPresentOrElse(check::bed, check::noBed);
    }

    private void section(Section section, String place) {
        double axial = section.axialStiffness().orElseThrow();
        double gyration = Math.sqrt(section.bendingStiffness() / axial);
        double wall = section.youngsModulus().orElse(0) * SectionSlips.bearingArea(section);
        boolean unlike = SectionSlips.isMetalPipe(section) && (axial < wall / 5 || axial > 5 * wall);
        if (unlike || gyration > section.diameter()) {
            slips.add(
                    "implausible-section",
                    place,
                    "the axial stiffness of " + Text.of(axial) + " N does not go with the bending stiffness of "
                            + Text.of(section.bendingStiffness()) + " N·m² in a diameter of "
                            + Text.of(section.stressDiameter()) + " m. Was either given in kN or MN?");
        }
        slips.check(Usual.AXIAL_DRAG, place, section.hydrodynamics().axialDrag());
        slips.check(Usual.AXIAL_ADDED_MASS, place, section.hydrodynamics().axialAddedMass());
    }

    private void strength() {
        double at = where(this::utilisation);
        if (utilisation(at) > 1) {
            slips.add(
                    "overloaded",
                    "riser",
                    "at z = " + Text.of(at) + " m it is stretched by " + Text.of(100 * strain(at))
                            + " % and bent to a radius of "
                            + Text.of(Math.min(1e9, 1 / statics.curvatureAt(at).length()))
                            + " m, more than such a section bears in service. Check the top's position, the ends'"
                            + " directions and the stiffnesses.");
        }
    }

    private double utilisation(double z) {
        Section section = riser.sectionAt(z);
        double bending = statics.curvatureAt(z).length() * section.stressDiameter();
        return SectionSlips.isMetalPipe(section)
                ? section.youngsModulus().orElseThrow() * (Math.abs(strain(z)) + bending / 2) / YIELD
                : Math.max(strain(z) / STRETCHED, TIGHTEST * bending);
    }

    private double strain(double z) {
        return statics.tensionAt(z) / riser.sectionAt(z).axialStiffness().orElseThrow();
    }

    private void surface() {
        slips.check(Usual.SURFACE, "water", Math.max(0, riser.surface()));
        if (riser.surface() > 0 && riser.surface() - statics.lowest() < 0.2 * (statics.highest() - statics.lowest())) {
            slips.add(
                    "implausible-surface",
                    "water",
                    "the surface at a height of " + Text.of(riser.surface()) + " m leaves "
                            + Text.of(riser.length() - riser.wetLength()) + " m of the riser in air. Was it given as a"
                            + " depth? Heights run up from the riser's lower end.");
        }
    }

    private void noBed() {
        boolean depthGiven = riser.waterDepth() > riser.surface() - statics.lowest();
        if (!depthGiven && !riser.bottom().isFree() && statics.lowest() < -0.01 * riser.length()) {
            slips.add(
                    "no-seabed",
                    "riser",
                    "it hangs " + Text.of(-statics.lowest())
                            + " m under its lower end. Was the seabed left out? For a jumper that hangs"
                            + " clear, give the water's depth.");
        }
    }

    private void bed(Seabed bed) {
        double deepest =
                where(z -> -statics.positionAt(z).up() / riser.sectionAt(z).diameter());
        double sunk = -statics.positionAt(deepest).up();
        if (sunk > riser.sectionAt(deepest).diameter()) {
            slips.add(
                    "implausible-seabed",
                    "seabed",
                    "the riser sinks " + Text.of(sunk) + " m into a bed of " + Text.of(bed.stiffness())
                            + " N/m per metre, more than its diameter. Was the stiffness given in kN/m per metre?");
        }
        double touchdown = statics.touchdownZ().orElse(0);
        if (Arrays.stream(statics.hogs()).anyMatch(hog -> hog < touchdown)) {
            slips.add(
                    "sag-on-seabed",
                    "riser",
                    "it comes back to the seabed beyond a hog bend, and leaves it at z = " + Text.of(touchdown)
                            + " m. A lazy wave's sag bend should hang clear.");
        }
    }

    private double where(DoubleUnaryOperator quantity) {
        return Largest.among(statics.z(), quantity);
    }
}
