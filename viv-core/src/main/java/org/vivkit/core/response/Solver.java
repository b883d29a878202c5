package org.vivkit.core.response;

import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;

/**
 * Predicts how a riser moves in a steady current. The frequency-domain and time-domain methods of viv-hydro are
 * solvers, and so is any function of your own. Studies call a solver on several threads at once.
 *
 * @since 0.2.0
 */
@FunctionalInterface
public interface Solver {
    /** Returns the riser's response to a current. */
    Response solve(Riser riser, Current current);

    /** Returns the riser's response to a current, and reports progress: at least at the end. */
    default Response solve(Riser riser, Current current, Progress progress) {
        Response response = solve(riser, current);
        progress.report(1);
        return response;
    }
}
