package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.vivkit.core.riser.Segment;

/**
 * Shares a riser out in space. Bare spans and straked ones each have their own ranking, so that a slow mode which bare
 * pipe excites cannot silence the strakes in the faster water above it. If it could, more strakes would shorten the
 * life.
 */
final class Territory {
    /** The contenders for the spans of one suppression, the strongest there first, and the rest of the riser. */
    private record Contest(List<Contender> ranked, Zone elsewhere) {}

    private final List<Contest> contests = new ArrayList<>();

    /** Takes the contenders in order of rank. */
    Territory(Problem problem, List<Contender> contenders) {
        List<Segment> segments = problem.riser.segments();
        double[] kinds = segments.stream()
                .mapToDouble(Territory::suppression)
                .filter(suppression -> suppression < 1)
                .distinct()
                .toArray();
        for (double kind : kinds) {
            Zone elsewhere = Zone.of(segments.stream()
                    .filter(segment -> suppression(segment) != kind)
                    .map(segment -> new Stretch(segment.bottom(), segment.top()))
                    .toList());
            contests.add(new Contest(kinds.length == 1 ? contenders : rank(problem, contenders, kind), elsewhere));
        }
    }

    private static double suppression(Segment segment) {
        return segment.section().hydrodynamics().suppression();
    }

    private static List<Contender> rank(Problem problem, List<Contender> contenders, double suppression) {
        return contenders.stream()
                .map(contender -> Map.entry(contender, priority(problem, contender, suppression)))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A mode that lies partly along the flow keeps that discount in every contest. */
    private static double priority(Problem problem, Contender contender, double suppression) {
        Forces forces = problem.forces(contender.zone(), contender.frequency());
        double whole = forces.excitationParameter();
        return whole == 0 ? 0 : contender.priority() / whole * forces.excitationParameter(suppression);
    }

    /** Returns the zone of each contender that is still in the running. The higher rank takes any overlap. */
    Map<Contender, Zone> allot(Predicate<Contender> running) {
        var zones = new IdentityHashMap<Contender, Zone>();
        for (Contest contest : contests) {
            Zone taken = contest.elsewhere();
            for (Contender contender : contest.ranked()) {
                if (running.test(contender)) {
                    Zone zone = contender.zone().minus(taken);
                    zones.merge(contender, zone, Zone::plus);
                    taken = taken.plus(zone);
                }
            }
        }
        return zones;
    }
}
