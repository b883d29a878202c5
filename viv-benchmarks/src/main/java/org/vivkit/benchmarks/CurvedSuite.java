package org.vivkit.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.NaturalModes;

/** The statics and 50 modes of a steel catenary riser, beside 50 modes of a straight one on as many elements. */
@Fork(
        value = 1,
        jvmArgs = {})
public class CurvedSuite extends Suite {
    private static final int MODES = 50;

    private final Riser.Builder catenary = BenchmarkRiser.catenary();
    private final Riser straight = Riser.builder()
            .section(catenary.build().sectionAt(0), 2300)
            .topTension(4e6)
            .build();
    private final int elements = NaturalModes.of(catenary.build(), MODES).z().length - 1;

    @Override
    public List<Target> targets() {
        return List.of(
                Target.time("curved", "straight").atMost(10),
                Target.time("tenfold", "fine").atMost(13),
                Target.of("allocation of tenfold / fine", r -> r.bytes("tenfold") / r.bytes("fine"))
                        .atMost(11));
    }

    /** The statics alone. */
    @Benchmark
    public Riser statics() {
        return catenary.build();
    }

    /** Statics and modes on the default mesh. */
    @Benchmark
    public NaturalModes curved() {
        return NaturalModes.of(catenary.build(), MODES);
    }

    /** The baseline. */
    @Benchmark
    public NaturalModes straight() {
        return NaturalModes.of(straight, MODES, elements);
    }

    /** Statics and modes on 2,000 elements. */
    @Benchmark
    public NaturalModes fine() {
        return NaturalModes.of(catenary.build(), MODES, 2000);
    }

    /** On 20,000 elements. */
    @Benchmark
    public NaturalModes tenfold() {
        return NaturalModes.of(catenary.build(), MODES, 20_000);
    }
}
