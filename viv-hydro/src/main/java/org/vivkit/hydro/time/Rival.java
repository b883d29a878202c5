package org.vivkit.hydro.time;

import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Motion;
import org.vivkit.signal.spectrum.Psd;

/**
 * A riser that has locked in at one frequency can swap to the next mode for a small change of current or seed. One run
 * cannot tell how near that is, so this warns wherever the wake could reach that mode.
 */
final class Rival {
    /** A response with this share of its variance in a narrow band is locked in. */
    private static final double LOCKED = 0.4;

    private static final double BAND = 0.07;

    /** A wake locks on up to about this many times its own frequency; further if its coefficients say so. */
    private static final double REACH = 1.5;

    /** A few per cent more current must be allowed for. */
    private static final double MARGIN = 1.03;

    /** Under this fraction of its natural frequency, a mode is forced and has yet to lock in. */
    private static final double FORCED = 0.9;

    private Rival() {}

    private static double reach(ForceModel model) {
        return model instanceof Synchronisation wake
                ? Math.max(REACH, MARGIN * (1 + wake.range() / wake.centre()))
                : REACH;
    }

    static List<Warning> warnings(Plan plan, Statistics.Summary summary) {
        Motion motion = summary.crossFlow();
        int mode = motion.dominantMode();
        double frequency = motion.dominantFrequency();
        if (frequency == 0 || mode == plan.modes.size()) {
            return List.of();
        }
        int rival = frequency < FORCED * plan.modes.get(mode - 1).frequency() ? mode : mode + 1;
        double next = plan.modes.get(rival - 1).frequency();
        Psd spectrum = summary.crossFlowSpectra().displacement();
        if (next > reach(plan.settings.model) * plan.survey.highestFrequency()
                || spectrum.bandPower((1 - BAND) * frequency, (1 + BAND) * frequency) < LOCKED * spectrum.variance()) {
            return List.of();
        }
        return List.of(new Warning(
                "close-rival",
                "The riser vibrates mainly at " + Text.of(frequency) + " Hz, and the wake can also lock on to mode "
                        + rival + " at " + Text.of(next) + " Hz. Where it does, a small change of current or seed moves"
                        + " the life several times, either way. The design life averages over that."));
    }
}
