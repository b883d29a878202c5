package org.vivkit.benchmarks;

import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.vivkit.modal.NaturalModes;

/** 100 natural modes with their shapes, assembly included, beside ARPACK with shift-invert on the same matrices. */
public class ModesSuite extends Suite {
    @Override
    public Map<String, double[]> arrays() {
        return Map.of("riser", BenchmarkRiser.properties(5000), "frequencies", modes().frequencies());
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.speed("modes", "scipy.eigsh").atLeast(2),
                Target.time("tenfold", "modes").atMost(13),
                Target.of("allocation of tenfold / modes", r -> r.bytes("tenfold") / r.bytes("modes"))
                        .atMost(11),
                Target.allocation("modes"));
    }

    /** 5,000 elements. */
    @Benchmark
    public NaturalModes modes() {
        return NaturalModes.of(BenchmarkRiser.RISER, 100, 5000);
    }

    /** 50,000 elements. */
    @Benchmark
    public NaturalModes tenfold() {
        return NaturalModes.of(BenchmarkRiser.RISER, 100, 50_000);
    }
}
