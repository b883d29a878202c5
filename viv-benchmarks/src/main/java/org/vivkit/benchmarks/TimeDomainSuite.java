package org.vivkit.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.time.ForcedOscillation;
import org.vivkit.hydro.time.StepProbe;
import org.vivkit.hydro.time.Synchronisation;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.io.Case;

/** A whole time step on 1,000 elements beside LAPACK's two back-substitutions alone, and whole analyses. */
public class TimeDomainSuite extends Suite {
    private static final int ELEMENTS = 1000;

    /** Enough for the work that is done a block at a time, rainflow and spectra, to have its full share. */
    private static final int STEPS = 6144;

    private static final Current CURRENT = Current.linear(0.1, 1);
    private static final Riser DRILLING =
            Case.read(Path.of("..", "examples", "drilling-riser.yaml")).riser();
    static final Current GULF =
            Current.byDepth(new double[] {0, 100, 400, 800, 1713}, new double[] {0.8, 0.7, 0.35, 0.15, 0.1});

    private Runnable synchronisation = () -> {};
    private Runnable forcedOscillation = () -> {};

    /** Starts runs that have passed their start-up, so that every step gathers statistics. */
    @Setup
    public void setUp() {
        synchronisation = StepProbe.of(Synchronisation.standard(), BenchmarkRiser.RISER, CURRENT, ELEMENTS, STEPS);
        forcedOscillation = StepProbe.of(ForcedOscillation.standard(), BenchmarkRiser.RISER, CURRENT, ELEMENTS, STEPS);
    }

    @Override
    public Map<String, double[]> arrays() {
        return Map.of("riser", BenchmarkRiser.properties(ELEMENTS));
    }

    @Override
    public List<Target> targets() {
        double simulated = drillingRiser().duration();
        TimeDomainResponse run = wholeRun();
        double steps = run.duration() / run.timeStep();
        return List.of(
                Target.speed("step", "scipy.dpbtrs").atLeast(1),
                Target.of(
                                "speed of wholeRun, per step / scipy.dpbtrs",
                                r -> steps * r.seconds("scipy.dpbtrs") / r.seconds("wholeRun"))
                        .atLeast(1),
                Target.speed("forcedOscillationStep", "scipy.dpbtrs").atLeast(1),
                Target.allocation("step").atMost(1),
                Target.allocation("forcedOscillationStep").atMost(1),
                Target.of("simulated seconds per second, drillingRiser", r -> simulated / r.seconds("drillingRiser")));
    }

    /** Both planes, the default forces, moments, peaks, spectra and rainflow counting, at the default time step. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void step() {
        synchronisation.run();
    }

    /** The same with the other force model. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void forcedOscillationStep() {
        forcedOscillation.run();
    }

    /** The same riser from input to response: with its modes, the start-up and the summing up. */
    @Benchmark
    public TimeDomainResponse wholeRun() {
        return TimeDomain.standard().withElements(ELEMENTS).solve(BenchmarkRiser.RISER, CURRENT);
    }

    /** The riser and current of examples/drilling-riser.yaml, with every default. */
    @Benchmark
    public TimeDomainResponse drillingRiser() {
        return TimeDomain.standard().solve(DRILLING, GULF);
    }
}
