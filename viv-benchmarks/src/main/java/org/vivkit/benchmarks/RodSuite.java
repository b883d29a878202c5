package org.vivkit.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.StepProbe;
import org.vivkit.hydro.time.Synchronisation;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.hydro.time.TopMotion;

/** A whole time step of a catenary riser beside a straight riser's, on 1,000 elements, and a whole run under heave. */
@Fork(
        value = 1,
        jvmArgs = {})
public class RodSuite extends Suite {
    private static final int ELEMENTS = 1000;

    /** Enough for the work that is done a block at a time, rainflow and spectra, to have its full share. */
    private static final int STEPS = 2048;

    private static final Current CURRENT =
            Current.byDepth(new double[] {0, 1500}, new double[] {0.6, 0.1}, new double[] {0.8, 0.8});

    private Runnable beam = () -> {};
    private Runnable linearised = () -> {};
    private Runnable nonlinear = () -> {};

    /** Starts runs that have passed their start-up, so that every step gathers statistics. */
    @Setup
    public void setUp() {
        Riser catenary =
                CURRENT.deflect(BenchmarkRiser.catenary().dampingRatio(0.003).build());
        beam = StepProbe.of(Synchronisation.standard(), BenchmarkRiser.RISER, Current.linear(0.1, 1), ELEMENTS, STEPS);
        linearised = StepProbe.of(Synchronisation.standard(), catenary, CURRENT, ELEMENTS, STEPS, true);
        nonlinear = StepProbe.of(Synchronisation.standard(), catenary, CURRENT, ELEMENTS, STEPS, false);
    }

    @Override
    public List<Target> targets() {
        double simulated = heave().duration();
        return List.of(
                Target.time("linearised", "beam").atMost(8),
                Target.time("nonlinear", "beam").atMost(40),
                // JMH's own few kilobytes are shared among the steps. One object in a step would be 16 bytes or more.
                Target.allocation("linearised").atMost(15),
                Target.allocation("nonlinear").atMost(15),
                Target.of("seconds for a simulated second, heave", r -> r.seconds("heave") / simulated)
                        .atMost(0.008));
    }

    /** The baseline. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void beam() {
        beam.run();
    }

    /** The linearised rod, with the default forces and all statistics. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void linearised() {
        linearised.run();
    }

    /** The same for the nonlinear rod. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void nonlinear() {
        nonlinear.run();
    }

    /** The catenary under 2 m of heave at 10 s without shedding, from its sections to its response, on the defaults. */
    @Benchmark
    public TimeDomainResponse heave() {
        return TimeDomain.of(ForceModel.drag())
                .withTopMotion(TopMotion.heave(2, 10, 0))
                .solve(BenchmarkRiser.catenary().build(), Current.uniform(0));
    }
}
