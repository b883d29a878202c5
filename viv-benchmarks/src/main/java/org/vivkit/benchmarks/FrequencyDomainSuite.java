package org.vivkit.benchmarks;

import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.IterationProbe;

/** One iteration of the {@code zones} response beside LAPACK's banded complex solve alone, and a whole analysis. */
public class FrequencyDomainSuite extends Suite {
    private static final int STEPS = 20;
    private static final Current CURRENT = Current.linear(0.1, 1);

    private Runnable small = () -> {};
    private Runnable large = () -> {};

    /** Finds the modes and zones, which the iteration starts from. */
    @Setup
    public void setUp() {
        small = IterationProbe.of(BenchmarkRiser.RISER, CURRENT, 5000, STEPS);
        large = IterationProbe.of(BenchmarkRiser.RISER, CURRENT, 50_000, STEPS);
    }

    @Override
    public Map<String, double[]> arrays() {
        return Map.of("riser", BenchmarkRiser.properties(5000));
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.speed("iteration", "scipy.zgbsv").atLeast(1),
                Target.time("tenfold", "iteration").atMost(13),
                Target.of("allocation of tenfold / iteration", r -> r.bytes("tenfold") / r.bytes("iteration"))
                        .atMost(11));
    }

    /** The mean of the first twenty on 5,000 elements: forces, assembly, solve, relaxation and power balance. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void iteration() {
        small.run();
    }

    /** The same on 50,000 elements. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void tenfold() {
        large.run();
    }

    /** From the riser to the response, on the mesh that vivkit chooses. */
    @Benchmark
    public Response wholeAnalysis() {
        return FrequencyDomain.standard().solve(BenchmarkRiser.RISER, CURRENT);
    }
}
