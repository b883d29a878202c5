package org.vivkit.modal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Statics;

/** What every result that rests on the beam must say about it. */
public final class BeamNotes {
    private BeamNotes() {}

    /** Returns the warnings on a response that is predicted on a mesh up to a frequency in Hz, and on its riser. */
    public static List<Warning> warnings(Mesh mesh, double frequency) {
        var warnings = new ArrayList<>(onSections(mesh.riser()));
        warnings.addAll(onBeam(mesh, frequency));
        return warnings;
    }

    /** Returns the warnings on the values of a riser whose response is predicted, and so rests on its damping. */
    public static List<Warning> onSections(Riser riser) {
        var warnings = new ArrayList<>(riser.warnings());
        if (riser.dampingRatio() == 0) {
            warnings.add(new Warning(
                    "no-damping",
                    "Riser: the damping ratio is 0, which no real riser has. Was it left out? "
                            + "0.003 is usual for steel pipe."));
        }
        return warnings;
    }

    /** Returns the warnings on a mesh used up to a frequency in Hz, and on the tension in it. */
    public static List<Warning> onBeam(Mesh mesh, double frequency) {
        var warnings = new ArrayList<>(mesh.warnings(frequency));
        Riser riser = mesh.riser();
        if (riser.leastTension() < 0) {
            warnings.add(new Warning(
                    "compression",
                    "The effective tension is " + Text.of(riser.leastTension()) + " N at z = "
                            + Text.of(riser.zOfLeastTension())
                            + " m. The riser does not buckle, but only its bending stiffness holds it there."));
        }
        return warnings;
    }

    /** Returns the assumptions behind the beam. */
    public static List<String> assumptions(Mesh mesh) {
        return assumptions(mesh, false);
    }

    /** Returns them for a riser that is, or is not, run as a nonlinear rod. */
    public static List<String> assumptions(Mesh mesh, boolean nonlinear) {
        Riser riser = mesh.riser();
        var assumptions = new ArrayList<String>();
        assumptions.add("The riser is "
                + (nonlinear
                        ? "a rod without torsion, in large motions"
                        : riser.isCurved()
                                ? "a rod without torsion, linearised about its static shape"
                                : "a straight, linear beam under steady effective tension")
                + ", in " + mesh.describe() + ".");
        riser.statics().ifPresent(statics -> assumptions.addAll(onStatics(riser, statics, nonlinear)));
        assumptions.add("The water has density " + Text.of(riser.water().density()) + " kg/m³ and kinematic viscosity "
                + Text.of(riser.water().viscosity()) + " m²/s. "
                + (riser.wetLength() < riser.length()
                        ? "Above z = " + (riser.isCurved() ? Text.of(riser.wetLength()) : Text.exact(riser.surface()))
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

    /** Returns the assumptions behind a curved riser's static shape. */
    public static List<String> onShape(Riser riser, Statics statics) {
        var assumptions = new ArrayList<String>();
        assumptions.add("The static shape is found with stretch and bending on " + (statics.z().length - 1)
                + " elements, "
                + (statics.isInFlow() ? "under the current's drag" : "in still water")
                + (statics.offset().length() > 0 ? ", with the top moved by " + statics.offset() + " m." : "."));
        if (Stream.of(riser.bottom(), riser.top())
                .anyMatch(end -> end.rotationalStiffness() > 0 && end.angle().isEmpty())) {
            assumptions.add("A restrained end without a direction is at rest as a pinned one lies in still water,"
                    + " before any offset.");
        }
        return assumptions;
    }

    private static List<String> onStatics(Riser riser, Statics statics, boolean nonlinear) {
        var assumptions = new ArrayList<>(onShape(riser, statics));
        if (nonlinear) {
            riser.seabed()
                    .ifPresent(bed -> assumptions.add("The seabed pushes with " + Text.of(bed.stiffness())
                            + " N/m per metre and " + Text.of(100 * bed.damping())
                            + " % of critical damping, and its coefficient of friction is " + Text.of(bed.friction())
                            + " in every direction."));
        } else if (statics.touchdownZ().isPresent()) {
            Seabed bed = riser.seabed().orElseThrow();
            assumptions.add("The laid part vibrates on linear springs of " + Text.of(bed.stiffness())
                    + " N/m per metre, without damping, and touchdown stays in its place. Sideways it is "
                    + (bed.lateral() == Seabed.Lateral.HELD ? "held by the same springs" : "free")
                    + ". Friction does not act along it.");
        }
        return assumptions;
    }
}
