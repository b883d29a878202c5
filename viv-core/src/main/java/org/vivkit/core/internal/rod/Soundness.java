package org.vivkit.core.internal.rod;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Largest;
import org.vivkit.core.internal.Text;

/** Refuses a shape that no riser can have, or that vivkit does not model, and says why. */
final class Soundness {
    private static final String QUANTITY = "top position";

    /** The most strain in a line that is stretched between its ends, and in any line. */
    private static final double TAUT = 0.02;

    private static final double ELASTIC = 0.25;

    /** The axial stress, Pa, that no riser bears. */
    private static final double STRONGEST = 1e9;

    private Soundness() {}

    /** Refuses a top that the line cannot reach. */
    static void requireReach(Line line, Vector3 top) {
        if (line.seabed().isPresent() && top.up() < 0) {
            throw new InputException(
                    QUANTITY, "the top's height is " + Text.exact(top.up()) + " m, which is under the seabed at 0");
        }
        if (line.bottom().isFree()) {
            return;
        }
        if (top.length() > (1 + TAUT) * line.length()) {
            throw tooShort(line, top, "");
        }
        if (Math.hypot(top.x(), top.y()) < Catenary.PLUMB * line.length() && top.up() < (1 - TAUT) * line.length()) {
            throw new InputException(
                    QUANTITY,
                    "the riser is too slack: it is " + Text.exact(line.length()) + " m long, and its top is straight"
                            + " over the lower end at a height of " + Text.exact(top.up())
                            + " m, so it would fold. Move the top aside, or shorten the riser");
        }
    }

    /** Refuses a hang-off angle that the line reaches only by being stretched. */
    static void requireSpan(Line line, Vector3 top, double angle) {
        if (top.length() > (1 + TAUT) * line.length()) {
            throw new InputException(
                    QUANTITY,
                    "the riser is too short for a hang-off angle of " + Text.of(Math.toDegrees(angle))
                            + "°, or too soft: its "
                            + Text.exact(line.length()) + " m would be stretched over " + Text.of(top.length())
                            + " m. Was its axial stiffness, " + Text.of(line.axialStiffness(line.length()))
                            + " N at the top, given in kN or MN?");
        }
    }

    /** Refuses a rod that is in balance but that cannot stay so. */
    static void require(Rod rod, boolean inFlow) {
        Optional<InputException> fault = explain(rod, false, inFlow)
                .or(() -> overstretched(rod))
                .or(() -> afloat(rod))
                .or(() -> looped(rod, inFlow));
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    /** Returns why a rod has no stable shape, if that shows. */
    static Optional<InputException> explain(Rod rod, boolean unstable, boolean inFlow) {
        double laid = Largest.among(rod.z, at -> rod.isLaid(at) ? -rod.tension(at) : Double.NEGATIVE_INFINITY);
        if (rod.isLaid(laid) && rod.tension(laid) <= 0 && rod.line.seabed().isPresent()) {
            return Optional.of(slack(
                    rod,
                    laid,
                    "is too slack",
                    "so it would snake on the seabed, whose friction along it is left out",
                    inFlow));
        }
        double weakest = Largest.among(rod.z, at -> -rod.tension(at));
        return unstable
                ? Optional.of(
                        slack(rod, weakest, "is unstable", "too little to keep it from buckling or looping", inFlow))
                : Optional.empty();
    }

    private static InputException slack(Rod rod, double at, String state, String consequence, boolean inFlow) {
        return new InputException(
                QUANTITY,
                "the riser " + state + (inFlow ? " in this current" : "") + ": its effective tension is "
                        + Text.of(rod.tension(at)) + " N at z = " + Text.of(at) + " m, " + consequence + ". "
                        + (rod.line.bottom().isFree()
                                ? "A free bottom must hang clear of the seabed, under its own weight"
                                : "Move the top away, or shorten the riser"));
    }

    private static Optional<InputException> overstretched(Rod rod) {
        Line line = rod.line;
        DoubleUnaryOperator strain = at -> rod.tension(at) / line.axialStiffness(at);
        double at = Largest.among(rod.z, strain);
        double stretch = strain.applyAsDouble(at);
        Vector3 top = rod.position(line.length());
        boolean taut = !line.bottom().isFree() && top.length() > line.length();
        String fact = "stretched by " + Text.of(100 * stretch) + " % at z = " + Text.of(at) + " m";
        if (taut && stretch * line.sectionAt(at).youngsModulus().orElse(0) > STRONGEST) {
            return Optional.of(tooShort(line, top, ". It would be " + fact + ", which breaks it"));
        }
        return stretch > ELASTIC
                ? Optional.of(new InputException(
                        "axial stiffness",
                        "the riser would be " + fact + ", where its axial stiffness is "
                                + Text.of(line.axialStiffness(at)) + " N. Was that given in kN or MN?"))
                : Optional.empty();
    }

    private static InputException tooShort(Line line, Vector3 top, String more) {
        return new InputException(
                QUANTITY,
                "the riser is too short: it is " + Text.exact(line.length()) + " m long, and its ends are "
                        + Text.of(top.length()) + " m apart" + more + ". Move the top nearer, or lengthen the riser");
    }

    private static Optional<InputException> afloat(Rod rod) {
        double wetLength = rod.wetLength();
        double at = Largest.among(rod.z, z -> z < wetLength ? rod.position(z).up() : Double.NEGATIVE_INFINITY);
        double height = rod.position(at).up();
        return height > rod.line.surface() + 1e-9 * rod.line.length()
                ? Optional.of(new InputException(
                        "water surface",
                        "the riser floats up to the surface: at z = " + Text.of(at) + " m it would rise to a height of "
                                + Text.of(height) + " m, and the surface is at " + Text.exact(rod.line.surface())
                                + " m. Only its top part may be in air; use less buoyancy"))
                : Optional.empty();
    }

    /** In still water and with its ends in its plane, a line that leaves that plane has buckled out of it. */
    private static Optional<InputException> looped(Rod rod, boolean inFlow) {
        Line line = rod.line;
        Vector3 top = rod.position(line.length());
        Vector3 normal = Vector3.UP.cross(top).unit();
        DoubleUnaryOperator aside = at -> Math.abs(rod.tangent(at).dot(normal));
        boolean pushed = inFlow
                || Equilibrium.isRestrained(line.bottom())
                || Equilibrium.isRestrained(line.top())
                || normal.cross(line.sideways()).length() > 1e-9;
        return !pushed && aside.applyAsDouble(Largest.among(rod.z, aside)) > 1e-3
                ? explain(rod, true, false)
                : Optional.empty();
    }
}
