package org.vivkit.hydro.time;

import java.util.Objects;
import java.util.Optional;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.frequency.Stretch;

/**
 * Starts a run. A curved riser starts from its shape under the current's drag, on a mesh that is fine wherever
 * touchdown is expected to go. If it goes further, the run starts again on a mesh that is fine there too.
 */
final class Attempts {
    /** The factor on the drag of a riser that sheds vortices, until its own motion takes over. */
    private static final double AMPLIFICATION = 1.3;

    /** How many times as far as the top touchdown is expected to travel. */
    private static final double TRAVEL = 12;

    private static final int MOST = 4;

    private Attempts() {}

    static TimeDomainResponse solve(Riser given, CurrentHistory currents, Settings settings, Progress progress) {
        Riser riser = start(given, currents, settings);
        var inflow = new Inflow(riser, currents);
        Stretch fine = expected(riser, settings);
        double[] reported = {0};
        Progress rising = done -> {
            reported[0] = Math.max(reported[0], done);
            progress.report(reported[0]);
        };
        for (int attempt = 1; ; attempt++) {
            var simulation = new Simulation(new Plan(riser, inflow, settings, fine));
            Optional<Stretch> strayed = simulation.run(rising, attempt < MOST);
            if (strayed.isEmpty()) {
                TimeDomainResponse response = simulation.response();
                progress.report(1);
                return response;
            }
            Stretch travel = strayed.get();
            double margin = Math.max(fine.length(), travel.length()) / 2;
            fine = new Stretch(
                    travel.bottom() < fine.bottom() ? travel.bottom() - margin : fine.bottom(),
                    travel.top() > fine.top() ? travel.top() + margin : fine.top());
        }
    }

    static Stretch expected(Riser riser, Settings settings) {
        double reach = TRAVEL * settings.topMotion.scales().amplitude();
        double touchdown =
                riser.statics().map(statics -> statics.touchdownZ().orElse(0)).orElse(0.0);
        return new Stretch(touchdown - reach, touchdown + reach);
    }

    private static Riser start(Riser riser, CurrentHistory currents, Settings settings) {
        Current first = currents.currents().get(0);
        if (!Objects.requireNonNull(riser, "riser").isCurved()) {
            return riser;
        }
        if (currents.currents().stream().anyMatch(current -> !current.offset().equals(first.offset()))) {
            throw new InputException(
                    "vessel offset",
                    "the currents of a history have different vessel offsets; give a slow drift as a top motion");
        }
        if (!riser.statics().orElseThrow().isInFlow() && first.along(riser).maxSpeed() == 0) {
            return first.move(riser);
        }
        boolean sheds = settings.model.frequency(riser.sectionAt(riser.wetLength() / 2), riser.water(), 1) > 0;
        return first.deflect(riser, z -> sheds ? AMPLIFICATION : 1);
    }
}
