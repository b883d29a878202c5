package org.vivkit.hydro.frequency;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;

/**
 * Space sharing gives the overlap wholly to the higher rank, so the answer jumps where two frequencies swap places.
 * This looks over the edge: would a rival with a fair claim bend the riser much more?
 */
final class Rivalry {
    /** The runner-up has a claim with this fraction of the leader's rank: a few per cent of speed would swap them. */
    private static final double CLOSE = 0.8;

    /** If the leader hardly moves the riser, up to this many rivals have a claim, with a tenth of its rank. */
    private static final int MANY = 8;

    /** A rise in curvature that is worth a warning: it takes a third to a half off the life. */
    private static final double WORSE = 1.15;

    private Rivalry() {}

    /** Returns a warning on the worst rival, given each one's largest curvature alone over that of the result. */
    static Optional<Warning> warning(
            List<Contender> ranked, boolean weakLeader, ToDoubleFunction<Contender> curvatureRatio) {
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        Contender leader = ranked.get(0);
        return ranked.stream()
                .skip(1)
                .filter(rival -> rival.priority() > (weakLeader ? 0.1 : CLOSE) * leader.priority())
                .filter(rival ->
                        weakLeader || rival.mode().number() > leader.mode().number())
                .limit(weakLeader ? MANY : 1)
                .map(rival -> Map.entry(rival, curvatureRatio.applyAsDouble(rival)))
                .max(Map.Entry.comparingByValue())
                .filter(worst -> worst.getValue() > WORSE)
                .map(worst -> new Warning(
                        "close-rival",
                        "Mode " + worst.getKey().mode().number() + " ranks at "
                                + Text.of(Math.rint(100 * worst.getKey().priority() / leader.priority()))
                                + " % of mode " + leader.mode().number()
                                + ", and given its whole zone would bend the riser "
                                + Text.of(Math.rint(100 * worst.getValue()) / 100)
                                + " times as much as this result. The life can jump with a "
                                + "small change of current or tension: try a range."));
    }
}
