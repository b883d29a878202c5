package org.vivkit.io.internal.analysis.time;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.hydro.time.CurrentHistory;
import org.vivkit.hydro.time.Formulation;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.io.internal.analysis.CurrentAnalysis;
import org.vivkit.io.internal.analysis.FatigueOutput;
import org.vivkit.io.internal.analysis.ResponseOutput;
import org.vivkit.io.internal.analysis.longterm.LongTermJob;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.ClimateKeys;
import org.vivkit.io.internal.cases.CurrentKeys;
import org.vivkit.io.internal.cases.HydroKeys;
import org.vivkit.io.internal.cases.SeaKeys;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;

/** Reads the options of the time-domain solver. */
public final class TimeAnalysis implements CurrentAnalysis {
    @Override
    public String type() {
        return "time-domain";
    }

    @Override
    public List<String> keys() {
        return List.of(
                "method",
                "rod",
                "elements",
                "time_step",
                "duration",
                "cycles",
                "start_up",
                "strouhal",
                "seed",
                "stations",
                "coefficients",
                "excitation",
                "damping",
                "drag_amplification");
    }

    @Override
    public Function<Current, TimeDomainResponse> solver(CaseInput input) {
        TimeDomain solver = timeDomain(input, SeaKeys.read(input));
        Riser riser = input.riser();
        return current -> solver.solve(riser, current);
    }

    @Override
    public Job read(CaseInput input) {
        if (ClimateKeys.isGiven(input)) {
            return new LongTermJob(input, solver(input));
        }
        double[] stations = input.stations();
        SeaKeys sea = SeaKeys.read(input);
        TimeDomain solver = timeDomain(input, sea).withStations(stations);
        CurrentHistory currents = currents(input, sea);
        Optional<Function<Response, FatigueLife>> fatigue = input.assessment();
        Riser riser = input.riser();
        return output -> {
            Response response = solver.solve(riser, currents, output.progress());
            fatigue.ifPresent(assessment -> FatigueOutput.add(output, response.riser(), assessment.apply(response)));
            describe(response, output);
        };
    }

    @Override
    public boolean made(Response response) {
        return response instanceof TimeDomainResponse;
    }

    @Override
    public void describe(Response response, Output output) {
        var run = (TimeDomainResponse) response;
        ResponseOutput.add(
                output,
                run,
                run.formulation() == Formulation.NONLINEAR_ROD
                        && run.envelopes().largestTopTension() > run.envelopes().leastTopTension());
        TimeOutput.add(output, run);
    }

    private static TimeDomain timeDomain(CaseInput input, SeaKeys sea) {
        TimeDomain solver = options(input.analysis(), input.riser().isCurved() || sea.heaves());
        solver = sea.topMotion().map(solver::withTopMotion).orElse(solver);
        return sea.waves().map(solver::withWaves).orElse(solver);
    }

    /**
     * Returns the solver with the options in a set of keys. {@code rod} is read only for a riser that is run as one.
     */
    public static TimeDomain options(Node node, boolean rod) {
        TimeDomain solver = TimeDomain.of(ForceModelKeys.model(node));
        if (rod) {
            solver = node.with(
                    solver,
                    "rod",
                    (base, word) ->
                            base.withLinearisedRod(word.choice(Map.of("nonlinear", false, "linearised", true))));
        }
        solver = node.with(solver, "elements", (base, value) -> base.withElements(value.integer()));
        solver = node.with(solver, "time_step", Dimension.TIME, TimeDomain::withTimeStep);
        solver = node.with(solver, "duration", Dimension.TIME, TimeDomain::withDuration);
        solver = node.with(solver, "cycles", (base, value) -> base.withCycles(value.integer()));
        solver = node.with(solver, "strouhal", (base, value) -> base.withStrouhal(HydroKeys.strouhal(value)));
        solver = node.with(solver, "start_up", Dimension.TIME, TimeDomain::withStartUp);
        return node.with(solver, "seed", (base, value) -> base.withSeed(value.integer()));
    }

    private static CurrentHistory currents(CaseInput input, SeaKeys sea) {
        Node root = input.root();
        if (root.has("current") && root.get("current").has("history")) {
            Node keys = root.get("current").only("history", "offset");
            Node history = keys.get("history");
            List<Current> currents = history.rows("time", "profile").stream()
                    .map(row -> CurrentKeys.profile(row.get("profile"), input))
                    .map(current -> CurrentKeys.withOffset(current, keys, input))
                    .toList();
            return history.check(() -> CurrentHistory.of(history.column("time", Dimension.TIME), currents));
        }
        return CurrentHistory.of(new double[] {0}, List.of(input.current(sea)));
    }
}
