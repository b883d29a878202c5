package org.vivkit.io.internal.analysis.frequency;

import static org.vivkit.io.internal.text.Dimension.NUMBER;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.hydro.coefficients.DragAmplification;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;
import org.vivkit.hydro.frequency.ModalMethod;
import org.vivkit.hydro.frequency.ZonesMethod;
import org.vivkit.io.internal.analysis.CurrentAnalysis;
import org.vivkit.io.internal.analysis.ResponseOutput;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.HydroKeys;
import org.vivkit.io.internal.cases.ModesKeys;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.yaml.Node;

/** Reads the options of the two frequency-domain methods. */
public final class FrequencyAnalysis implements CurrentAnalysis {
    @Override
    public String type() {
        return "frequency-domain";
    }

    @Override
    public List<String> keys() {
        return List.of(
                "method",
                "elements",
                "stations",
                "strouhal",
                "excitation",
                "damping",
                "drag_amplification",
                "excitation_band",
                "sharing",
                "added_mass",
                "max_iterations",
                "jump_check",
                "fixed_shape",
                "bandwidth",
                "cut_off",
                "power_exponent",
                "zone_limit",
                "soft_edges",
                "modes_file",
                "modes_unit");
    }

    @Override
    public Function<Current, FrequencyDomainResponse> solver(CaseInput input) {
        FrequencyDomain solver = method(input);
        Riser riser = input.riser();
        return current -> solver.solve(riser, current);
    }

    /** Reads the method and its settings. */
    public static FrequencyDomain method(CaseInput input) {
        return method(input, input.analysis());
    }

    /** Reads the method and its settings from a set of keys. */
    public static FrequencyDomain method(CaseInput input, Node node) {
        FrequencyDomain method = node.find("method")
                .map(name -> name.choice(Map.<String, FrequencyDomain>of(
                        "zones", FrequencyDomain.zones(), "modal", FrequencyDomain.modal())))
                .orElse(node.has("modes_file") ? FrequencyDomain.modal() : FrequencyDomain.standard());
        if (method instanceof ZonesMethod && node.has("modes_file")) {
            throw node.get("modes_file").error("only the modal method can use modes from a file");
        }
        method = method instanceof ZonesMethod zones ? zones(node, zones) : modal(input, node, (ModalMethod) method);
        method = node.with(method, "elements", (base, value) -> base.withElements(value.integer()));
        method = node.with(method, "strouhal", (base, value) -> base.withStrouhal(HydroKeys.strouhal(value)));
        method = node.with(method, "jump_check", (base, value) -> base.withJumpCheck(value.flag()));
        if (input.riser().isCurved() && !node.has("modes_file")) {
            method = node.with(method, "fixed_shape", (base, value) -> base.withFixedShape(value.flag()));
        }
        method = forces(node, method);
        return node.with(
                method,
                "drag_amplification",
                (base, value) -> base.withDragAmplification(value.choice(DragAmplification.class)));
    }

    @Override
    public boolean made(Response response) {
        return response instanceof FrequencyDomainResponse;
    }

    @Override
    public void describe(Response response, Output output) {
        ResponseOutput.add(output, response);
        FrequencyOutput.add(output, (FrequencyDomainResponse) response);
    }

    /**
     * Returns {@code zones} for vessel motion: with the options that do not concern the Strouhal number, the mesh or
     * the drag, and still-water added mass unless another is given.
     */
    public static ZonesMethod zones(Node node) {
        return (ZonesMethod)
                forces(node, zones(node, FrequencyDomain.zones().withAddedMass(AddedMassCurve.stillWater())));
    }

    private static FrequencyDomain forces(Node node, FrequencyDomain standard) {
        FrequencyDomain method =
                node.with(standard, "excitation", (base, value) -> base.withExcitation(HydroKeys.excitation(value)));
        return node.with(method, "damping", (base, value) -> base.withDamping(HydroKeys.damping(value)));
    }

    private static ZonesMethod zones(Node node, ZonesMethod standard) {
        ZonesMethod method = node.with(standard, "excitation_band", (base, value) -> {
            double[] band = value.range(NUMBER);
            return base.withBand(band[0], band[1]);
        });
        method = node.with(method, "sharing", (base, value) -> base.withSharing(value.choice(Sharing.class)));
        method = node.with(method, "added_mass", (base, value) -> base.withAddedMass(addedMass(value)));
        return node.with(method, "max_iterations", (base, value) -> base.withMaxIterations(value.integer()));
    }

    private static ModalMethod modal(CaseInput input, Node node, ModalMethod standard) {
        ModalMethod method = node.with(standard, "bandwidth", NUMBER, ModalMethod::withBandwidth);
        method = node.with(method, "modes_file", (base, value) -> base.withModes(ModesKeys.modes(input, node)));
        method = node.with(method, "power_exponent", NUMBER, ModalMethod::withPowerExponent);
        method = node.with(method, "zone_limit", NUMBER, ModalMethod::withZoneLimit);
        method = node.with(method, "soft_edges", (base, value) -> base.withSoftEdges(value.flag()));
        return node.with(method, "cut_off", NUMBER, ModalMethod::withCutOff);
    }

    private static AddedMassCurve addedMass(Node node) {
        if (node.isScalar()) {
            return node.choice(Map.of(
                    "lock-in",
                    AddedMassCurve.lockIn(),
                    "still-water",
                    AddedMassCurve.stillWater(),
                    "bare-cylinder",
                    AddedMassCurve.bareCylinder()));
        }
        node.rows("frequency", "factor");
        return AddedMassCurve.table(node.column("frequency", NUMBER), node.column("factor", NUMBER));
    }
}
