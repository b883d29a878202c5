package org.vivkit.io.internal.analysis.longterm;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.InOrder;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.CurrentDamage;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.LongTerm;
import org.vivkit.fatigue.LongTermLife;
import org.vivkit.io.internal.analysis.DividedJob;
import org.vivkit.io.internal.analysis.StationOutput;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.ClimateKeys;
import org.vivkit.io.internal.cases.EventKeys.Event;
import org.vivkit.io.internal.output.Output;

/** The sum over {@code current.profiles} or {@code current.file}. Its parts are the currents, then the events. */
public final class LongTermJob implements DividedJob {
    private final Riser riser;
    private final CurrentClimate climate;
    private final List<String> assumptions = new ArrayList<>();
    private final LongTerm sum;
    private final double[] stations;
    private final List<Event> events;
    private final OptionalDouble service;
    private final Function<Current, CurrentDamage> assess;

    /** Reads the currents, and all else but the solver's own keys. */
    public LongTermJob(CaseInput input, Function<Current, ? extends Response> solver) {
        riser = input.riser();
        climate = ClimateKeys.climate(input, assumptions::add);
        Fatigue fatigue = input.fatigue()
                .orElseThrow(() -> input.root()
                        .error("the key \"fatigue\" is missing; a sum over many currents is a sum of fatigue damage"));
        sum = LongTerm.of(fatigue, solver).withCircumference(input.circumference());
        stations = input.stations();
        events = input.events();
        service = input.serviceLife();
        assess = current -> CurrentDamage.of(fatigue, current, solver.apply(current));
    }

    @Override
    public void run(Output output) {
        try (var damages = new InOrder<>(parts(), InOrder.allCores(), this::damage)) {
            describe(damages, output);
        }
    }

    @Override
    public byte[] part(int number) {
        return damage(number).toBytes();
    }

    @Override
    public void run(Output output, Workers workers) {
        Iterator<byte[]> parts = workers.parts(IntStream.range(0, parts()).toArray());
        describe(Stream.generate(parts::next).map(CurrentDamage::fromBytes).iterator(), output);
    }

    private int parts() {
        return climate.size() + events.size();
    }

    private CurrentDamage damage(int number) {
        if (number < climate.size()) {
            return sum.damage(climate, number);
        }
        Event event = events.get(number - climate.size());
        return Check.at(() -> "event " + event.name(), () -> assess.apply(event.current()));
    }

    private void describe(Iterator<CurrentDamage> damages, Output output) {
        double share = (double) climate.size() / parts();
        LongTermLife life = LongTerm.sum(
                climate,
                Stream.generate(damages::next).limit(climate.size()).iterator(),
                fraction -> output.progress().report(share * fraction));
        output.assume(assumptions);
        LongTermOutput.add(output, riser, life);
        var beside = new EventsOutput(output, life, service);
        for (int i = 0; i < events.size(); i++) {
            beside.add(events.get(i), damages.next());
            output.progress().report((climate.size() + i + 1.0) / parts());
        }
        beside.finish(riser);
        StationOutput.add(output, stations);
    }
}
