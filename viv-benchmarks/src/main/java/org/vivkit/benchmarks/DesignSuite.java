package org.vivkit.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;
import org.vivkit.core.response.Response;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.io.Case;
import org.vivkit.io.Results;

/** The design life of examples/drilling-riser.yaml on all cores, each time in a new JVM with its default flags. */
@BenchmarkMode(Mode.SingleShotTime)
@Fork(
        value = 3,
        jvmArgs = {})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class DesignSuite extends Suite {
    private static final Case CASE = Case.read(Path.of("..", "examples", "drilling-riser.yaml"));

    @Override
    public List<Target> targets() {
        return List.of(
                Target.time("design", "oneSolve"),
                Target.of("seconds for the design life", results -> results.seconds("design"))
                        .atMost(15));
    }

    /** The whole study. */
    @Benchmark
    public Results design() {
        return CASE.run();
    }

    /** The baseline: one time-domain solve of the same riser and current, with every default. */
    @Benchmark
    public Response oneSolve() {
        return TimeDomain.standard().solve(CASE.riser(), TimeDomainSuite.GULF);
    }
}
