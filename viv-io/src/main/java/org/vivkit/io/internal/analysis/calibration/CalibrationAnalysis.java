package org.vivkit.io.internal.analysis.calibration;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.hydro.calibration.Calibration;
import org.vivkit.hydro.calibration.Parameter;
import org.vivkit.io.internal.analysis.Analysis;
import org.vivkit.io.internal.analysis.frequency.FrequencyAnalysis;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;

/** Reads a case that compares a frequency-domain method with measured events, and perhaps fits it to them. */
public final class CalibrationAnalysis implements Analysis {
    @Override
    public String type() {
        return "calibration";
    }

    @Override
    public List<String> keys() {
        return Stream.concat(
                        new FrequencyAnalysis().keys().stream().filter(key -> !key.equals("stations")),
                        Stream.of("campaign", "events", "least_rms", "fit", "most_fitted"))
                .toList();
    }

    @Override
    public Job read(CaseInput input) {
        input.requireStraight("calibration", "compare its prediction with the reconstruction instead");
        Node node = input.analysis();
        Calibration calibration = Calibration.of(input.riser(), FrequencyAnalysis.method(input));
        Optional<Fatigue> fatigue = input.fatigue();
        if (fatigue.isPresent()) {
            calibration = calibration.withDamage(
                    response -> fatigue.get().assess(response).damagePerYear());
        }
        boolean fits = node.has("fit");
        if (fits) {
            calibration = node.with(
                    parameters(node, calibration),
                    "most_fitted",
                    (base, value) -> base.withMostFitted(value.integer()));
        }
        var events = new Observations(input);
        Calibration chosen = calibration;
        return output -> {
            output.warn(events.warnings());
            output.assume(events.assumptions());
            if (fits) {
                CalibrationOutput.add(output, chosen.fit(events.list(), output.progress()));
            } else {
                CalibrationOutput.add(output, input.riser(), chosen.compare(events.list()));
            }
        };
    }

    /** Each is a name, or {@code {parameter, bounds}}. */
    private static Calibration parameters(Node analysis, Calibration base) {
        Calibration calibration = base;
        var seen = new HashSet<Parameter>();
        for (Node item : analysis.get("fit").list()) {
            Parameter parameter = (item.isScalar()
                            ? item
                            : item.only("parameter", "bounds").get("parameter"))
                    .choice(Parameter.class);
            if (!seen.add(parameter)) {
                throw item.error("the " + parameter + " is listed twice");
            }
            if (analysis.has("modes_file") && (parameter == Parameter.TENSION || parameter == Parameter.ADDED_MASS)) {
                throw item.error("the " + parameter + " cannot be fitted: it does not change the modes of modes_file");
            }
            Calibration before = calibration;
            calibration = item.check(() -> {
                if (!item.has("bounds")) {
                    return before.fitting(parameter);
                }
                double[] bounds =
                        item.get("bounds").range(parameter == Parameter.TENSION ? Dimension.FORCE : Dimension.NUMBER);
                return before.fitting(parameter, bounds[0], bounds[1]);
            });
        }
        return calibration;
    }
}
