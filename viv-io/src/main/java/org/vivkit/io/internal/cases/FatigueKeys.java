package org.vivkit.io.internal.cases;

import static org.vivkit.io.internal.text.Dimension.LENGTH;
import static org.vivkit.io.internal.text.Dimension.NUMBER;
import static org.vivkit.io.internal.text.Dimension.STRESS;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.SnCurve;
import org.vivkit.fatigue.CycleModel;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.fatigue.TabulatedSnCurve;
import org.vivkit.io.internal.yaml.Node;

/** Reads {@code fatigue}, of the case and of a section. */
final class FatigueKeys {
    private static final Map<String, Function<DnvC203Edition2014, PowerLawCurve>> ENVIRONMENTS = Map.of(
            "air", DnvC203Edition2014::inAir,
            "seawater-cp", DnvC203Edition2014::inSeawaterWithProtection,
            "cathodic-protection", DnvC203Edition2014::inSeawaterWithProtection,
            "free-corrosion", DnvC203Edition2014::inFreeCorrosion);

    private FatigueKeys() {}

    static Fatigue fatigue(Node node) {
        node.only("curve", "scf", "design_factor", "cycles", "circumference", "event_duration", "service_life");
        Fatigue fatigue = node.with(Fatigue.of(curve(node.get("curve"))), "scf", NUMBER, Fatigue::withScf);
        fatigue = node.with(fatigue, "design_factor", NUMBER, Fatigue::withDesignFactor);
        return node.with(fatigue, "cycles", (base, model) -> base.withCycleModel(model.choice(CycleModel.class)));
    }

    static FatigueDetail detail(Node node) {
        if (node.isScalar()) {
            return node.choice(Map.of("not-assessed", FatigueDetail.notAssessed()));
        }
        node.only("curve", "scf");
        FatigueDetail detail = node.with(FatigueDetail.standard(), "scf", NUMBER, FatigueDetail::withScf);
        return node.with(detail, "curve", (base, curve) -> base.withCurve(curve(curve)));
    }

    static boolean hasOwnDetail(Riser riser) {
        return !riser.scfPoints().isEmpty()
                || riser.segments().stream()
                        .map(segment -> segment.section().fatigueDetail())
                        .anyMatch(detail ->
                                detail.curve().isPresent() || detail.scf().isPresent());
    }

    /** Finds before the solver runs what the assessment would find only after it. */
    static void requireModulus(List<Node> sections, Riser riser) {
        for (int i = 0; i < riser.segments().size(); i++) {
            Section section = riser.segments().get(i).section();
            if (section.fatigueDetail().isAssessed()
                    && section.stressPerCurvature().isEmpty()) {
                throw sections.get(i)
                        .error("the key \"youngs_modulus\" is missing; fatigue needs it, unless the "
                                + "section has \"fatigue: not-assessed\" or \"stress_per_curvature\"");
            }
        }
    }

    private static SnCurve curve(Node node) {
        if (node.isScalar()) {
            return node.choice(Map.of("F2", PowerLawCurve.F2));
        }
        node.only(
                "standard",
                "class",
                "environment",
                "m",
                "log_a",
                "second_slope",
                "thickness_correction",
                "name",
                "points",
                "cut_off");
        if (node.has("points")) {
            return points(node);
        }
        if (node.has("cut_off")) {
            throw node.get("cut_off").error("only a curve that is given by points takes a cut-off");
        }
        PowerLawCurve curve =
                Stream.of("standard", "class", "environment").anyMatch(node::has) ? standard(node) : own(node);
        curve = node.with(
                curve,
                "thickness_correction",
                (base, keys) -> base.withThicknessCorrection(
                        keys.only("reference", "exponent").number("reference", LENGTH),
                        keys.number("exponent", NUMBER)));
        return node.with(curve, "name", (base, name) -> base.withName(name.text()));
    }

    private static SnCurve points(Node node) {
        for (String key : List.of(
                "standard", "class", "environment", "m", "log_a", "second_slope", "thickness_correction", "name")) {
            if (node.has(key)) {
                throw node.get(key).error("a curve that is given by points takes only a cut_off beside them");
            }
        }
        Node points = node.get("points");
        points.rows("stress_range", "cycles");
        TabulatedSnCurve curve = points.check(
                () -> TabulatedSnCurve.of(points.column("stress_range", STRESS), points.column("cycles", NUMBER)));
        return node.with(curve, "cut_off", STRESS, TabulatedSnCurve::withCutOff);
    }

    private static PowerLawCurve standard(Node node) {
        for (String key : List.of("m", "log_a", "second_slope")) {
            if (node.has(key)) {
                throw node.get(key).error("give a curve by its standard or by its slopes, not both");
            }
        }
        DnvC203Edition2014 detail = node.get("class")
                .choice(node.get("standard").choice(Map.of("dnv-rp-c203-2014", DnvC203Edition2014.class)));
        return node.get("environment").choice(ENVIRONMENTS).apply(detail);
    }

    private static PowerLawCurve own(Node node) {
        PowerLawCurve curve =
                node.check(() -> PowerLawCurve.of(node.number("m", NUMBER), node.number("log_a", NUMBER)));
        return node.with(curve, "second_slope", (base, slope) -> {
            double m = slope.only("m", "log_a", "knee_cycles").number("m", NUMBER);
            double knee = slope.number("knee_cycles", NUMBER);
            return slope.has("log_a")
                    ? base.withSecondSlope(m, slope.number("log_a", NUMBER), knee)
                    : base.withSecondSlope(m, knee);
        });
    }
}
