package org.vivkit.modal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;

/** What every result that rests on the beam must say about it. */
public final class BeamNotes {
    private BeamNotes() {}

    /** Returns the warnings on a mesh used up to a frequency in Hz, and on its riser. */
    public static List<Warning> warnings(Mesh mesh, double frequency) {
        var warnings = new ArrayList<>(mesh.warnings(frequency));
        Riser riser = mesh.riser();
        if (riser.leastTension() < 0) {
            warnings.add(new Warning(
                    "compression",
                    "The effective tension is " + Text.of(riser.leastTension()) + " N at z = "
                            + Text.of(riser.zOfLeastTension())
                            + " m. The riser does not buckle, but only its bending stiffness holds it there."));
        }
        warnings.addAll(onSections(riser));
        return warnings;
    }

    /** Returns a warning for each section that cannot be real. */
    public static List<Warning> onSections(Riser riser) {
        var warnings = new ArrayList<Warning>();
        for (int i = 0; i < riser.segments().size(); i++) {
            String name = "Section " + (i + 1);
            doubts(riser.segments().get(i).section(), riser)
                    .forEach(doubt -> warnings.add(new Warning("implausible-section", name + doubt)));
        }
        return warnings;
    }

    /** Returns what cannot be true of a real section, which is mostly a slip of units. */
    private static List<String> doubts(Section section, Riser riser) {
        var doubts = new ArrayList<String>();
        double solid = Math.PI * Math.pow(Math.max(section.diameter(), section.stressDiameter()), 4) / 64;
        section.youngsModulus().ifPresent(modulus -> {
            if (section.bendingStiffness() > 2 * modulus * solid) {
                doubts.add(" is " + Text.of(section.bendingStiffness() / (modulus * solid))
                        + " times as stiff as a solid bar of its diameter with its Young's modulus of "
                        + Text.of(modulus) + " Pa. Check the units: stress and life rest on that modulus.");
            }
        });
        double weight = section.submergedWeight(riser.water());
        if (weight > 1.01 * section.mass() * Water.GRAVITY) {
            doubts.add(" weighs " + Text.of(weight) + " N/m in water, more than its mass of " + Text.of(section.mass())
                    + " kg/m weighs in air.");
        }
        return doubts;
    }

    /** Returns the assumptions behind the beam. */
    public static List<String> assumptions(Mesh mesh) {
        Riser riser = mesh.riser();
        var assumptions = new ArrayList<String>();
        assumptions.add(mesh.describe());
        assumptions.add("The water has density " + Text.of(riser.water().density()) + " kg/m³ and kinematic viscosity "
                + Text.of(riser.water().viscosity()) + " m²/s. "
                + (riser.wetLength() < riser.length()
                        ? "Above z = " + Text.exact(riser.surface())
                                + " m the riser has its dry weight, no added mass and no fluid force."
                        : "The whole riser is under water."));
        assumptions.add("Natural frequencies are for still water, with an added-mass coefficient of "
                + riser.segments().stream()
                        .map(segment ->
                                Text.of(segment.section().hydrodynamics().addedMass()))
                        .distinct()
                        .collect(Collectors.joining(" or "))
                + " on the hydrodynamic diameter.");
        if (!riser.pointMasses().isEmpty()) {
            assumptions.add("Point masses include their added mass, and have no rotary inertia, drag or lift.");
        }
        return assumptions;
    }
}
