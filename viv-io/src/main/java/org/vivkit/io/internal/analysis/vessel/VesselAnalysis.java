package org.vivkit.io.internal.analysis.vessel;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.hydro.frequency.ZonesMethod;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.hydro.vessel.EquivalentCurrent;
import org.vivkit.hydro.vessel.MeasuredMotion;
import org.vivkit.hydro.vessel.VesselMotion;
import org.vivkit.hydro.vessel.VesselMotionResponse;
import org.vivkit.io.internal.analysis.Analysis;
import org.vivkit.io.internal.analysis.FatigueOutput;
import org.vivkit.io.internal.analysis.StationOutput;
import org.vivkit.io.internal.analysis.frequency.FrequencyAnalysis;
import org.vivkit.io.internal.analysis.reconstruct.Measurements;
import org.vivkit.io.internal.analysis.time.TimeAnalysis;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.TopMotionKeys;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;

/** Reads the options of the vessel-motion method, for a top motion or for loggers' records. */
public final class VesselAnalysis implements Analysis {
    @Override
    public String type() {
        return "vessel-motion";
    }

    @Override
    public List<String> keys() {
        return List.of(
                "elements",
                "stations",
                "equivalent_current",
                "frequency_ratio",
                "amplitude_factor",
                "time_domain",
                "excitation",
                "damping",
                "excitation_band",
                "sharing",
                "added_mass",
                "max_iterations",
                "record",
                "sample_rate",
                "channels",
                "band");
    }

    @Override
    public Job read(CaseInput input) {
        Node root = input.root();
        Node node = input.analysis();
        Riser riser = input.riser();
        ZonesMethod zones = FrequencyAnalysis.zones(node);
        VesselMotion method = method(node).withZones(zones);
        Optional<Current> current = root.has("current") ? Optional.of(input.current()) : Optional.empty();
        Optional<Fatigue> fatigue = input.fatigue();
        double[] stations = input.stations();
        BiConsumer<Output, VesselMotionResponse> tell = (output, response) -> {
            fatigue.ifPresent(assessment -> FatigueOutput.add(output, response.riser(), assessment.assess(response)));
            describe(response, output);
            StationOutput.add(output, stations);
        };
        if (node.has("record") || node.has("channels")) {
            input.requireStraight("vessel motion from loggers", "give top_motion, or reconstruct the record");
            if (root.has("top_motion")) {
                throw root.get("top_motion").error("give either top_motion or analysis.record, not both");
            }
            Supplier<MeasuredMotion> loggers = loggers(input);
            return output -> {
                MeasuredMotion measured = loggers.get();
                tell.accept(output, method.solve(measured.forcedMotion()));
                VerdictOutput.add(output, measured, current);
                current.ifPresent(flow ->
                        ComparisonOutput.add(output, fatigue, Optional.of(zones.solve(riser, flow)), Optional.empty()));
            };
        }
        TopMotion motion = TopMotionKeys.topMotion(input, root.get("top_motion"));
        if (root.get("top_motion").has("rao")) {
            input.warn(new Warning(
                    "wave-load-left-out",
                    "The waves only move the vessel. This analysis leaves out their load on the"
                            + " riser; type: time-domain has it."));
        }
        Optional<TimeDomain> timeDomain =
                node.find("time_domain").flatMap(keys -> timeDomain(keys, riser.isCurved() || motion.heaves()));
        return output -> {
            Progress progress = output.progress();
            double split = timeDomain.isPresent() ? 0.1 : 1;
            tell.accept(output, method.solve(riser, motion, done -> progress.report(split * done)));
            ComparisonOutput.add(
                    output,
                    fatigue,
                    current.map(flow -> zones.solve(riser, flow)),
                    timeDomain.map(solver -> solver.withTopMotion(motion)
                            .solve(
                                    riser,
                                    current.orElse(Current.uniform(0)),
                                    done -> progress.report(1 - (1 - split) * (1 - done)))));
        };
    }

    @Override
    public boolean made(Response response) {
        return response instanceof VesselMotionResponse;
    }

    @Override
    public void describe(Response response, Output output) {
        VesselOutput.add(output, (VesselMotionResponse) response);
    }

    private static VesselMotion method(Node node) {
        VesselMotion method = VesselMotion.standard();
        method = node.with(method, "elements", (base, value) -> base.withElements(value.integer()));
        method = node.with(method, "frequency_ratio", (base, value) -> base.withFrequencyRatio(value.integer()));
        method = node.with(method, "amplitude_factor", Dimension.NUMBER, VesselMotion::withAmplitudeFactor);
        return node.with(
                method,
                "equivalent_current",
                (base, value) -> base.withEquivalentCurrent(value.choice(EquivalentCurrent.class)));
    }

    private static Optional<TimeDomain> timeDomain(Node node, boolean rod) {
        if (node.isScalar()) {
            return node.flag() ? Optional.of(TimeDomain.standard()) : Optional.empty();
        }
        List<String> keys = new TimeAnalysis()
                .keys().stream().filter(key -> !key.equals("stations")).toList();
        return Optional.of(TimeAnalysis.options(node.only(keys), rod));
    }

    private static Supplier<MeasuredMotion> loggers(CaseInput input) {
        Measurements given = Measurements.read(input);
        Riser riser = input.riser();
        Optional<double[]> band = input.analysis().find("band").map(value -> value.range(Dimension.FREQUENCY));
        return () -> band.map(range -> MeasuredMotion.of(riser, given.recording(), given.sensors(), range[0], range[1]))
                .orElseGet(() -> MeasuredMotion.of(riser, given.recording(), given.sensors()));
    }
}
