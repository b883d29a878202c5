package org.vivkit.hydro.time;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.NullMarked;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;

/** Lets the benchmarks time the steps alone, which are not public. */
@NullMarked
public final class StepProbe {
    private StepProbe() {}

    /** Returns a job that takes the next steps of a very long run, whose start-up is over. */
    public static Runnable of(ForceModel model, Riser riser, Current current, int elements, int steps) {
        return of(model, riser, current, elements, steps, false);
    }

    /** Returns the same for a riser that, if it is curved, is or is not linearised. */
    public static Runnable of(
            ForceModel model, Riser riser, Current current, int elements, int steps, boolean linearised) {
        var settings = new Settings(model);
        settings.linearised = linearised;
        settings.elements = OptionalInt.of(elements);
        settings.duration = OptionalDouble.of(1e6);
        var inflow = new Inflow(riser, CurrentHistory.of(new double[] {0}, List.of(current)));
        var plan = new Plan(riser, inflow, settings, Attempts.expected(riser, settings));
        var simulation = new Simulation(plan);
        simulation.advance((int) plan.startUpSteps);
        return () -> simulation.advance(steps);
    }
}
