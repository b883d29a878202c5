package org.vivkit.studies.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How much each current matters, by the damage that its members do. */
final class Importance {
    /** Currents in which the solvers cannot tell matter if they could do this share of the damage. */
    private static final double MATERIAL = 0.2;

    private final Study study;
    private final List<DesignMember> members;

    /** Each current's mean largest damage per year, and the largest of those. */
    private final double[] damage;

    private final double most;

    Importance(Study study, List<DesignMember> members) {
        this.study = study;
        this.members = members;
        damage = new double[study.climate.size()];
        members.forEach(member -> damage[member.trial.current()] += share(member) * member.damage);
        most = Arrays.stream(damage).max().orElseThrow();
    }

    /** Returns a member's weight when each current counts by its damage, or by its probability if none does any. */
    double of(DesignMember member) {
        return share(member) * of(member.trial.current());
    }

    /** Returns the current that matters most. */
    int leading() {
        return IntStream.range(0, damage.length)
                .boxed()
                .max(Comparator.comparingDouble(this::of))
                .orElseThrow();
    }

    /** Returns the mean mode of the members that vibrate; 0 if none does. */
    double mode() {
        double vibrating = members.stream()
                .filter(member -> member.mode() > 0)
                .mapToDouble(this::of)
                .sum();
        return vibrating == 0
                ? 0
                : members.stream()
                                .mapToDouble(member -> of(member) * member.mode())
                                .sum()
                        / vibrating;
    }

    /**
     * Tells whether the result rests on currents in which most members cannot tell. As in a long-term sum, such a
     * current could do the damage of the next faster one.
     */
    boolean cannotTell() {
        double[] doubt = new double[damage.length];
        members.stream()
                .filter(member -> member.warningCodes().contains("cannot-tell"))
                .forEach(member -> doubt[member.trial.current()] += share(member));
        double doubtful = 0;
        double sure = 0;
        double faster = 0;
        for (int current : members.stream()
                .mapToInt(member -> member.trial.current())
                .distinct()
                .toArray()) {
            double probability = study.climate.probability(current);
            if (doubt[current] > 0.5) {
                doubtful += probability * Math.max(Math.max(faster, damage[current]), Double.MIN_NORMAL);
            } else {
                sure += probability * damage[current];
                faster = damage[current];
            }
        }
        return doubtful > MATERIAL * (doubtful + sure);
    }

    private double of(int current) {
        return study.climate.probability(current) * (most > 0 ? damage[current] / most : 1);
    }

    private double share(DesignMember member) {
        return member.trial.weight() * study.family(member.trial).weight();
    }
}
