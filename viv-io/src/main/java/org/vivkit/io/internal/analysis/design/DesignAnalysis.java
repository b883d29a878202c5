package org.vivkit.io.internal.analysis.design;

import static org.vivkit.io.internal.text.Dimension.NUMBER;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.vivkit.core.response.Solver;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.time.ForcedOscillation;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.io.internal.analysis.Analysis;
import org.vivkit.io.internal.analysis.frequency.FrequencyAnalysis;
import org.vivkit.io.internal.analysis.time.TimeAnalysis;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.SeaKeys;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.studies.design.DesignLife;

/** Reads the solvers and the ranges of a design life. */
public final class DesignAnalysis implements Analysis {
    private static final Solver ZONES = FrequencyDomain.zones();
    private static final Solver SYNCHRONISATION = TimeDomain.standard().withCycles(DesignLife.CYCLES);
    private static final Map<String, Solver> METHODS = Map.of(
            "zones",
            ZONES,
            "modal",
            FrequencyDomain.modal(),
            "synchronisation",
            SYNCHRONISATION,
            "forced-oscillation",
            TimeDomain.of(ForcedOscillation.standard()).withCycles(DesignLife.CYCLES));

    /** A solver's keys, but for those that the study sets for all. */
    private static final List<String> SOLVER_KEYS = Stream.concat(
                    new FrequencyAnalysis().keys().stream(), new TimeAnalysis().keys().stream())
            .distinct()
            .filter(key -> !List.of("stations", "seed", "jump_check").contains(key))
            .toList();

    @Override
    public String type() {
        return "design";
    }

    @Override
    public List<String> keys() {
        return List.of("solvers", "uncertainty", "seed", "elements", "stations");
    }

    @Override
    public Job read(CaseInput input) {
        Node node = input.analysis();
        // Ignored with a warning, these would leave the life of another model than the one that was asked for.
        SOLVER_KEYS.stream()
                .filter(key -> node.has(key) && !keys().contains(key))
                .findFirst()
                .ifPresent(key -> {
                    throw node.get(key)
                            .error("a design life takes this for each solver, as in solvers: [{method: modal,"
                                    + " cut_off: 0.3}," + " synchronisation]; its ranges go under uncertainty");
                });
        DesignLife design = input.fatigue().map(DesignLife::of).orElseGet(DesignLife::ofResponse);
        SeaKeys sea = SeaKeys.read(input);
        design = sea.topMotion().map(design::withTopMotion).orElse(design);
        design = sea.waves().map(design::withWaves).orElse(design);
        if (node.has("solvers") || node.has("elements")) {
            design = design.withSolvers(solvers(input, sea));
        }
        design = node.with(design, "uncertainty", DesignAnalysis::ranges);
        return new DesignJob(input, sea, node.with(design, "seed", (base, value) -> base.withSeed(value.integer())));
    }

    private static Solver[] solvers(CaseInput input, SeaKeys sea) {
        Node analysis = input.analysis();
        if (!analysis.has("solvers")) {
            return (sea.isGiven() ? Stream.of(SYNCHRONISATION) : Stream.of(ZONES, SYNCHRONISATION))
                    .map(solver -> onMesh(solver, analysis))
                    .toArray(Solver[]::new);
        }
        Node node = analysis.get("solvers");
        List<Node> items = node.isList() ? node.list() : List.of(node);
        long imported = items.stream().filter(item -> item.has("modes_file")).count();
        if (imported > 0 && imported < items.size()) {
            throw node.error("one solver has modes_file, so all must; the others would solve a straight riser");
        }
        return items.stream()
                .map(item ->
                        item.has("elements") ? solver(input, sea, item) : onMesh(solver(input, sea, item), analysis))
                .toArray(Solver[]::new);
    }

    private static Solver onMesh(Solver solver, Node analysis) {
        return analysis.with(
                solver,
                "elements",
                (base, count) -> base instanceof TimeDomain time
                        ? time.withElements(count.integer())
                        : ((FrequencyDomain) base).withElements(count.integer()));
    }

    private static Solver solver(CaseInput input, SeaKeys sea, Node item) {
        Solver named = (item.isScalar() ? item : item.only(SOLVER_KEYS).get("method")).choice(METHODS);
        if (item.isScalar()) {
            return named;
        }
        if (named instanceof FrequencyDomain) {
            return FrequencyAnalysis.method(input, item);
        }
        TimeDomain solver = TimeAnalysis.options(item, input.riser().isCurved() || sea.heaves());
        return item.has("cycles") ? solver : solver.withCycles(DesignLife.CYCLES);
    }

    private static DesignLife ranges(DesignLife standard, Node node) {
        node.only("strouhal", "wander", "tension", "lift", "scatter");
        DesignLife design = node.with(standard, "strouhal", range(DesignLife::withStrouhal));
        design = node.with(design, "wander", NUMBER, DesignLife::withWander);
        design = node.with(design, "tension", range(DesignLife::withTension));
        design = node.with(design, "lift", range(DesignLife::withLift));
        return node.with(design, "scatter", NUMBER, DesignLife::withScatter);
    }

    private interface RangeSetter {
        DesignLife set(DesignLife design, double low, double high);
    }

    /** One number alone fixes the quantity. */
    private static BiFunction<DesignLife, Node, DesignLife> range(RangeSetter setter) {
        return (design, node) -> {
            double[] ends = node.isList() ? node.range(NUMBER) : new double[] {node.number(NUMBER)};
            return setter.set(design, ends[0], ends[ends.length - 1]);
        };
    }
}
