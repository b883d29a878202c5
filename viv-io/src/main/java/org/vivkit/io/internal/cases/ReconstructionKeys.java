package org.vivkit.io.internal.cases;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.reconstruction.Reconstruction;

/** Reads how a riser's motion is to be reconstructed. */
public final class ReconstructionKeys {
    /** The keys that are read here. */
    public static final List<String> KEYS = List.of(
            "method",
            "modes",
            "mode_count",
            "band",
            "shapes",
            "modes_file",
            "modes_unit",
            "segments",
            "synchronised",
            "check_sensors",
            "elements");

    private ReconstructionKeys() {}

    /** Returns the method under {@code analysis}, with its settings. */
    public static Reconstruction method(CaseInput input) {
        Node node = input.analysis();
        Map<String, Reconstruction> methods = Stream.of(
                        Reconstruction.spectral(),
                        Reconstruction.gravityCorrected(),
                        Reconstruction.wwa(),
                        Reconstruction.modifiedWwa())
                .collect(Collectors.toMap(Reconstruction::name, method -> method));
        Reconstruction method =
                node.find("method").map(name -> name.choice(methods)).orElse(Reconstruction.standard());
        if (node.has("modes") && node.has("mode_count")) {
            throw node.get("mode_count").error("give the modes or their number, not both");
        }
        method = node.with(
                method,
                "modes",
                (base, value) -> base.withModes(
                        value.list().stream().mapToInt(Node::integer).toArray()));
        method = node.with(method, "mode_count", (base, value) -> base.withModeCount(value.integer()));
        method = node.with(method, "band", (base, value) -> {
            double[] band = value.range(Dimension.FREQUENCY);
            return base.withBand(band[0], band[1]);
        });
        method = node.with(
                method,
                "shapes",
                (base, value) -> value.choice(Map.of("sine", true, "natural", false))
                        ? base.withSineShapes()
                        : base.withNaturalShapes());
        method = node.with(
                method,
                "segments",
                (base, value) -> value.isList()
                        ? base.withSegmentsAt(value.numbers(Dimension.TIME))
                        : base.withSegments(value.integer()));
        method = node.with(
                method, "synchronised", (base, value) -> value.flag() ? base : base.withUnsynchronisedClocks());
        method = node.with(method, "check_sensors", (base, value) -> value.flag() ? base : base.withoutSensorChecks());
        method = node.with(method, "modes_file", (base, value) -> {
            if (node.has("shapes")) {
                throw value.error("give shapes or modes_file, not both");
            }
            return base.withShapes(ModesKeys.modes(input, node));
        });
        return node.with(method, "elements", (base, value) -> base.withElements(value.integer()));
    }
}
