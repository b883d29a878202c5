package org.vivkit.io.internal.analysis.time;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.hydro.coefficients.DragAmplification;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.ForcedOscillation;
import org.vivkit.hydro.time.Synchronisation;
import org.vivkit.io.internal.cases.HydroKeys;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;

/** Reads {@code analysis.method} and the keys of its force model. */
final class ForceModelKeys {
    private ForceModelKeys() {}

    static ForceModel model(Node analysis) {
        ForceModel model = analysis.find("method")
                .map(name -> name.choice(
                        Stream.of(Synchronisation.standard(), ForcedOscillation.standard(), ForceModel.drag())
                                .collect(Collectors.toMap(ForceModel::name, each -> each))))
                .orElse(Synchronisation.standard());
        if (model instanceof Synchronisation standard) {
            return analysis.with(standard, "coefficients", ForceModelKeys::coefficients);
        }
        return model instanceof ForcedOscillation standard ? forcedOscillation(analysis, standard) : model;
    }

    private static Synchronisation coefficients(Synchronisation standard, Node node) {
        node.only(
                "set",
                "lift",
                "third_harmonic",
                "weak_lift",
                "fade",
                "approach",
                "centre",
                "range",
                "in_line_force",
                "in_line_range",
                "drag_growth",
                "still_water_drag",
                "reynolds_exponent");
        Synchronisation base = node.find("set")
                .map(name -> name.choice(Map.of("standard", standard, "0.1.0", Synchronisation.release01())))
                .orElse(standard);
        return base.withLift(or(node, "lift", base.lift()), or(node, "third_harmonic", base.thirdHarmonic()))
                .withWeakLift(or(node, "weak_lift", base.weakLift()))
                .withFade(or(node, "fade", base.fade()))
                .withFrequencies(or(node, "centre", base.centre()), or(node, "range", base.range()))
                .withInLineForce(
                        or(node, "in_line_force", base.inLineForce()), or(node, "in_line_range", base.inLineRange()))
                .withDrag(
                        or(node, "drag_growth", base.dragGrowth()), or(node, "still_water_drag", base.stillWaterDrag()))
                .withApproach(or(node, "approach", base.approach()))
                .withReynoldsExponent(or(node, "reynolds_exponent", base.reynoldsExponent()));
    }

    private static double or(Node node, String key, double standard) {
        return node.has(key) ? node.number(key, Dimension.NUMBER) : standard;
    }

    private static ForcedOscillation forcedOscillation(Node node, ForcedOscillation standard) {
        ForcedOscillation model =
                node.with(standard, "excitation", (base, value) -> base.withExcitation(HydroKeys.excitation(value)));
        model = node.with(model, "damping", (base, value) -> base.withDamping(HydroKeys.damping(value)));
        return node.with(
                model,
                "drag_amplification",
                (base, value) -> base.withDragAmplification(value.choice(DragAmplification.class)));
    }
}
