package org.vivkit.hydro.frequency;

import org.jspecify.annotations.NullMarked;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.hydro.coefficients.BellExcitation;
import org.vivkit.modal.internal.Eigenmode;

/** Lets the benchmarks time the response iteration alone, which is not public. */
@NullMarked
public final class IterationProbe {
    private IterationProbe() {}

    /** Returns a job that takes this many steps, from the start, at the frequency that dominates the response. */
    public static Runnable of(Riser riser, Current current, int elements, int steps) {
        var settings =
                Settings.of(Strouhal.of(0.2), BellExcitation.FLEXIBLE_RISER).withElements(elements);
        var band = new Band(0.125, 0.3);
        var problem = new Problem(riser, current, settings, band, 1);
        int dominant = FrequencyDomain.zones()
                .solve(riser, current)
                .candidates()
                .get(0)
                .mode();
        Eigenmode mode = problem.modes.get(dominant - 1);
        Forces forces = problem.forces(problem.flow.zone(mode.frequency(), band), mode.frequency());
        return () -> {
            var iteration = new ResponseIteration(problem.structure, problem.mass, forces, mode.vector());
            for (int i = 0; i < steps; i++) {
                iteration.step();
            }
        };
    }
}
