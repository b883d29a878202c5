package org.vivkit.io.internal.cases;

import static org.vivkit.io.internal.text.Dimension.NUMBER;

import java.util.List;
import java.util.Map;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.hydro.coefficients.BellExcitation;
import org.vivkit.hydro.coefficients.ExcitationTable;
import org.vivkit.hydro.coefficients.ParabolicLift;
import org.vivkit.hydro.coefficients.TabulatedLift;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.io.internal.text.Spelling;
import org.vivkit.io.internal.yaml.Node;

/** Reads hydrodynamic coefficients, which a section or an analysis may give. */
public final class HydroKeys {
    private HydroKeys() {}

    static Hydrodynamics hydrodynamics(Node node) {
        node.only(
                "added_mass",
                "drag",
                "strouhal",
                "excitation",
                "lift_factor",
                "bandwidth",
                "damping",
                "strake_suppression",
                "axial_drag",
                "axial_added_mass");
        Hydrodynamics all = node.with(Hydrodynamics.bare(), "added_mass", NUMBER, Hydrodynamics::withAddedMass);
        all = node.with(all, "drag", NUMBER, Hydrodynamics::withDrag);
        all = node.with(all, "axial_drag", NUMBER, Hydrodynamics::withAxialDrag);
        all = node.with(all, "axial_added_mass", NUMBER, Hydrodynamics::withAxialAddedMass);
        all = node.with(all, "strouhal", (base, value) -> base.withStrouhal(strouhal(value)));
        all = node.with(all, "excitation", (base, value) -> base.withExcitation(excitation(value)));
        all = node.with(all, "lift_factor", NUMBER, Hydrodynamics::withLiftFactor);
        all = node.with(all, "bandwidth", NUMBER, Hydrodynamics::withBandwidth);
        all = node.with(all, "damping", (base, value) -> base.withDamping(damping(value)));
        return node.with(all, "strake_suppression", NUMBER, Hydrodynamics::withStrakes);
    }

    /** Reads a number, or a list of {@code {reynolds, strouhal}}. */
    public static Strouhal strouhal(Node node) {
        if (!node.isList()) {
            return node.check(() -> Strouhal.of(node.number(NUMBER)));
        }
        node.rows("reynolds", "strouhal");
        return node.check(() -> Strouhal.table(node.column("reynolds", NUMBER), node.column("strouhal", NUMBER)));
    }

    /**
     * Reads the name of a ready excitation, or one of {@code parabola}, {@code points}, {@code table} and {@code
     * bell}.
     */
    public static Excitation excitation(Node node) {
        if (node.isScalar()) {
            return node.choice(Map.<String, Excitation>of(
                    "flexible-riser",
                    BellExcitation.FLEXIBLE_RISER,
                    "bare-cylinder",
                    ExcitationTable.bareCylinder(),
                    "conservative",
                    ParabolicLift.CONSERVATIVE,
                    "shear7-1",
                    ExcitationTable.shear7(1),
                    "shear7-2",
                    ExcitationTable.shear7(2),
                    "shear7-3",
                    ExcitationTable.shear7(3),
                    "shear7-4",
                    ExcitationTable.shear7(4)));
        }
        List<String> forms = List.of("parabola", "points", "table", "bell");
        List<String> given = forms.stream().filter(node.only(forms)::has).toList();
        if (given.size() != 1) {
            throw node.error("give exactly one of " + Spelling.list(forms));
        }
        Node form = node.get(given.get(0));
        return form.check(() -> switch (given.get(0)) {
            case "parabola" ->
                parabola(form.only("at_rest", "peak", "amplitude_at_peak", "amplitude_at_zero", "floor"));
            case "points" -> points(form);
            case "table" -> table(form);
            default -> bell(form);
        });
    }

    private static ParabolicLift parabola(Node node) {
        return node.check(() -> new ParabolicLift(
                node.number("at_rest", NUMBER),
                node.number("peak", NUMBER),
                node.number("amplitude_at_peak", NUMBER),
                node.number("amplitude_at_zero", NUMBER),
                node.find("floor").map(value -> value.number(NUMBER)).orElse(ParabolicLift.CONSERVATIVE.floor())));
    }

    private static Excitation points(Node node) {
        node.rows("amplitude", "coefficient");
        return TabulatedLift.of(node.column("amplitude", NUMBER), node.column("coefficient", NUMBER));
    }

    private static Excitation table(Node node) {
        List<Node> rows = node.rows("frequency", "at_rest", "peak", "amplitude_at_peak", "amplitude_at_zero", "floor");
        return ExcitationTable.of(
                node.column("frequency", NUMBER),
                rows.stream().map(HydroKeys::parabola).toList());
    }

    private static Excitation bell(Node node) {
        node.only("centre", "width", "peak", "amplitude_at_zero");
        return new BellExcitation(
                node.number("centre", NUMBER),
                node.number("width", NUMBER),
                node.number("peak", NUMBER),
                node.number("amplitude_at_zero", NUMBER));
    }

    /** Reads any of Venugopal's three coefficients. */
    public static VenugopalDamping damping(Node node) {
        node.only("still_water", "slow_current", "fast_current");
        VenugopalDamping standard = VenugopalDamping.STANDARD;
        return new VenugopalDamping(
                node.find("still_water").map(value -> value.number(NUMBER)).orElse(standard.stillWater()),
                node.find("slow_current").map(value -> value.number(NUMBER)).orElse(standard.slowCurrent()),
                node.find("fast_current").map(value -> value.number(NUMBER)).orElse(standard.fastCurrent()));
    }
}
