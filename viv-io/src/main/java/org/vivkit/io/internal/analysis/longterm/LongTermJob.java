package org.vivkit.io.internal.analysis.longterm;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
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
import org.vivkit.io.internal.output.Output;

/** The sum over {@code current.profiles} or {@code current.file}. Its parts are the currents. */
public final class LongTermJob implements DividedJob {
    private final Riser riser;
    private final CurrentClimate climate;
    private final List<String> assumptions = new ArrayList<>();
    private final LongTerm sum;
    private final double[] stations;

    /** Reads the currents, and all else but the solver's own keys. */
    public LongTermJob(CaseInput input, Function<Current, ? extends Response> solver) {
        riser = input.riser();
        climate = ClimateKeys.climate(input, assumptions::add);
        Fatigue fatigue = input.fatigue()
                .orElseThrow(() -> input.root()
                        .error("the key \"fatigue\" is missing; a sum over many currents is a sum of fatigue damage"));
        sum = LongTerm.of(fatigue, solver).withCircumference(input.circumference());
        stations = input.stations();
    }

    @Override
    public void run(Output output) {
        describe(sum.assess(climate, output.progress()), output);
    }

    @Override
    public byte[] part(int number) {
        return sum.damage(climate, number).toBytes();
    }

    @Override
    public void run(Output output, Workers workers) {
        Iterator<byte[]> parts =
                workers.parts(IntStream.range(0, climate.size()).toArray());
        Iterator<CurrentDamage> damages = Stream.generate(parts::next)
                .limit(climate.size())
                .map(CurrentDamage::fromBytes)
                .iterator();
        describe(LongTerm.sum(climate, damages, output.progress()), output);
    }

    private void describe(LongTermLife life, Output output) {
        output.assume(assumptions);
        LongTermOutput.add(output, riser, life);

        StationOutput.add(output, stations);
    }
}
