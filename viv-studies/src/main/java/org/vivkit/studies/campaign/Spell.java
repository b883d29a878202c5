package org.vivkit.studies.campaign;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.vivkit.modal.reconstruction.SensorFault;

/**
 * A stretch of a campaign in which one channel has one fault.
 *
 * @param fault as the events of that stretch show it together
 * @param first the start of its first event, or the earliest instant if it may have been there all along
 * @param last the same of its last
 * @param evidence the logarithm of how much likelier it is than chance
 */
record Spell(SensorFault fault, Instant first, Instant last, double evidence) {
    /** One event that could tell, and the fault that it found in the channel, if any. */
    record Vote(Instant start, Optional<SensorFault> fault) {}

    /** What an event adds if it finds the fault: half do if it is there, and at most one in fifty if it is not. */
    private static final double FOUND = Math.log(0.5 / 0.02);

    private static final double MISSED = Math.log(0.5 / 0.98);

    /** A spell needs this much evidence, besides the logarithm of the number of events where it could have begun. */
    private static final double ENOUGH = 4;

    /** A spell reaches to an end of the campaign unless the events there miss it less often than this by chance. */
    private static final double CHANCE = 0.02;

    private static final double SAME_ANGLE = Math.toRadians(20);
    private static final double SAME_GAIN = 2;

    /** Returns the spells of one channel, from its votes in order of time. The surest comes first. */
    static List<Spell> among(List<Vote> votes) {
        var kinds = new ArrayList<SensorFault>();
        votes.forEach(vote -> vote.fault
                .filter(fault -> kinds.stream().noneMatch(known -> isAlike(known, fault)))
                .ifPresent(kinds::add));
        var spells = new ArrayList<Spell>();
        kinds.forEach(kind -> search(votes, 0, votes.size(), kind, spells));
        spells.sort(Comparator.comparingDouble(spell -> -spell.evidence));
        return spells;
    }

    /** Tells whether two faults of a channel call for the same to be done about it, near enough. */
    static boolean isAlike(SensorFault one, SensorFault other) {
        return one.corrected() == other.corrected()
                && (!one.corrected()
                        || (Math.cos(one.angle() - other.angle()) > Math.cos(SAME_ANGLE)
                                && Math.abs(Math.log(one.gain() / other.gain())) < Math.log(SAME_GAIN)
                                && one.z() == other.z()));
    }

    /** Finds the run of votes with most evidence, by Kadane's algorithm, and then those on either side of it. */
    private static void search(List<Vote> votes, int from, int to, SensorFault kind, List<Spell> spells) {
        double most = 0;
        double sum = 0;
        int first = from;
        int last = from;
        for (int i = from, begun = from; i < to; i++) {
            begun = sum > 0 ? begun : i;
            sum = Math.max(0, sum) + (like(votes.get(i), kind).isPresent() ? FOUND : MISSED);
            if (sum > most) {
                most = sum;
                first = begun;
                last = i;
            }
        }
        if (most < ENOUGH + Math.log(votes.size())) {
            return;
        }
        List<SensorFault> finds = votes.subList(first, last + 1).stream()
                .flatMap(vote -> like(vote, kind).stream())
                .toList();
        double misses = Math.log(CHANCE) / Math.log(1 - finds.size() / (last - first + 2.0));
        spells.add(new Spell(
                middle(finds),
                first <= misses ? Instant.MIN : votes.get(first).start,
                votes.size() - 1 - last <= misses ? Instant.MAX : votes.get(last).start,
                most));
        search(votes, from, first, kind, spells);
        search(votes, last + 1, to, kind, spells);
    }

    private static Optional<SensorFault> like(Vote vote, SensorFault kind) {
        return vote.fault.filter(fault -> isAlike(kind, fault));
    }

    /** Returns the middle one of the commonest kind. Being one of the finds, it seldom moves as events are added. */
    private static SensorFault middle(List<SensorFault> finds) {
        List<SensorFault> commonest = Arrays.stream(SensorFault.Kind.values())
                .map(kind ->
                        finds.stream().filter(fault -> fault.kind() == kind).toList())
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        ToDoubleFunction<SensorFault> angle = fault ->
                Math.rint(1e6 * Math.sin(fault.angle() - commonest.get(0).angle()));
        return commonest.stream()
                .sorted(Comparator.comparingDouble(angle)
                        .thenComparingDouble(SensorFault::gain)
                        .thenComparingDouble(SensorFault::z))
                .skip(commonest.size() / 2)
                .findFirst()
                .orElseThrow();
    }

    boolean covers(Instant start) {
        return !start.isBefore(first) && !start.isAfter(last);
    }
}
