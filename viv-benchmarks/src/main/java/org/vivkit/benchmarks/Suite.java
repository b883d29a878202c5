package org.vivkit.benchmarks;

import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Benchmarks that are run and reported together. {@code viv-benchmarks/run time-domain} runs the {@code @Benchmark}
 * methods of the subclass {@code TimeDomainSuite} in this package, and the functions of
 * {@code scipy/time_domain_suite.py} if that file exists. A subclass may replace the annotations here. The serial
 * collector keeps all of a benchmark's work on one thread.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Fork(
        value = 1,
        jvmArgs = {"-Xms3g", "-Xmx3g", "-XX:+UseSerialGC", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public abstract class Suite {
    /** For subclasses, which need a public constructor without arguments. */
    protected Suite() {}

    /** Returns the arrays for the SciPy script, by name. It is called on a fresh instance, without any set-up. */
    public Map<String, double[]> arrays() {
        return Map.of();
    }

    /**
     * Returns the figures to report. They name a JMH benchmark by its method, {@code "welch"}, or with its parameters'
     * values in the order of their names, {@code "solve[500]"}, and a SciPy one as {@code "scipy.welch"}.
     */
    public abstract List<Target> targets();
}
