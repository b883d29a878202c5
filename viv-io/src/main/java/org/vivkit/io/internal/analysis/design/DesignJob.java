package org.vivkit.io.internal.analysis.design;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.Progress;
import org.vivkit.io.internal.analysis.DividedJob;
import org.vivkit.io.internal.analysis.StationOutput;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.ClimateKeys;
import org.vivkit.io.internal.cases.EventKeys.Event;
import org.vivkit.io.internal.cases.SeaKeys;
import org.vivkit.io.internal.output.Output;
import org.vivkit.studies.design.DesignLife;
import org.vivkit.studies.design.DesignPlan;
import org.vivkit.studies.design.DesignResult;

/** The design life of a case's current or climate, and of each of its events. Its parts are their members. */
final class DesignJob implements DividedJob {
    private final List<DesignPlan> plans = new ArrayList<>();
    private final List<Event> events;
    private final List<String> assumptions = new ArrayList<>();
    private final OptionalDouble service;
    private final double[] stations;

    DesignJob(CaseInput input, SeaKeys sea, DesignLife design) {
        boolean climate = ClimateKeys.isGiven(input);
        plans.add(
                climate
                        ? design.withCircumference(input.circumference())
                                .plan(input.riser(), ClimateKeys.climate(input, assumptions::add))
                        : design.plan(input.riser(), input.current(sea)));
        events = climate ? input.events() : List.of();
        events.forEach(event -> plans.add(design.plan(input.riser(), event.current())));
        service = input.serviceLife();
        stations = input.fatigue().isPresent() ? input.stations() : new double[0];
    }

    @Override
    public void run(Output output) {
        describe(output, DesignPlan::run);
    }

    @Override
    public byte[] part(int number) {
        int plan = 0;
        int member = number;
        while (plan < plans.size() - 1 && member >= plans.get(plan).size()) {
            member -= plans.get(plan++).size();
        }
        return plans.get(plan).solve(member);
    }

    @Override
    public void run(Output output, Workers workers) {
        Iterator<byte[]> parts = workers.parts(IntStream.range(0, parts()).toArray());
        describe(
                output,
                (plan, progress) -> plan.gather(
                        Stream.generate(parts::next).limit(plan.size()).iterator(), progress));
    }

    private int parts() {
        return plans.stream().mapToInt(DesignPlan::size).sum();
    }

    private void describe(Output output, BiFunction<DesignPlan, Progress, DesignResult> solve) {
        var results = new ArrayList<DesignResult>();
        int done = 0;
        for (DesignPlan plan : plans) {
            int before = done;
            results.add(solve.apply(
                    plan, fraction -> output.progress().report((before + fraction * plan.size()) / parts())));
            done += plan.size();
        }
        DesignOutput.add(output, results.get(0));
        output.assume(assumptions);
        service.ifPresent(seconds -> DesignOutput.service(output, results.get(0), seconds));
        for (int i = 0; i < events.size(); i++) {
            DesignOutput.event(output, events.get(i), results.get(i + 1));
        }
        StationOutput.add(output, stations);
    }
}
