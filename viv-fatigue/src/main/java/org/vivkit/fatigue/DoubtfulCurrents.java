package org.vivkit.fatigue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;

/**
 * Finds whether a long-term sum rests on currents whose single solves cannot be trusted. Such a current may do much
 * more than it seems to, so it is judged by what it would do if it were as damaging as the next faster one.
 */
final class DoubtfulCurrents {
    /** A fraction of the damage from which a doubt matters. */
    private static final double MATERIAL = 0.2;

    /** Currents whose highest speeds are within this factor meet the same jump. */
    private static final double ALIKE = 1.02;

    /** About the largest jump in damage that single solves of full-scale risers have shown. */
    private static final double JUMP = 50;

    private static final int NAMED = 3;
    private static final String ADVICE =
            " Use the design life (analysis.type: design), which averages over what is uncertain.";

    /** The currents that flow at all, from the slowest. */
    private final List<Contribution> rows;

    /** For each, the damage per year of the next faster damaging one that the method can tell; 0 if there is none. */
    private final double[] next;

    private final double total;

    DoubtfulCurrents(List<Contribution> all) {
        rows = all.stream()
                .filter(row -> row.probability() > 0)
                .sorted(Comparator.comparingDouble(Contribution::maxSpeed))
                .toList();
        total = rows.stream().mapToDouble(Contribution::weightedPeak).sum();
        next = new double[rows.size()];
        int faster = 0;
        for (int i = 0; i < next.length; i++) {
            while (faster < next.length && !bounds(rows.get(faster), rows.get(i))) {
                faster++;
            }
            next[i] = faster < next.length ? 1 / rows.get(faster).lifeAloneYears() : 0;
        }
    }

    private static boolean bounds(Contribution faster, Contribution row) {
        return faster.maxSpeed() > ALIKE * row.maxSpeed() && faster.weightedPeak() > 0 && !faster.cannotTell();
    }

    /** Jumps go either way, so those at different speeds add as a root sum of squares, and many small ones cancel. */
    Optional<Warning> jumps() {
        Predicate<Contribution> nearJump = row -> row.warningCodes().contains("close-rival");
        double squares = 0;
        double group = 0;
        double groupSpeed = 0;
        for (int i = 0; i < rows.size(); i++) {
            Contribution row = rows.get(i);
            if (nearJump.test(row) && total > 0) {
                if (row.maxSpeed() > ALIKE * groupSpeed) {
                    squares += group * group;
                    group = 0;
                    groupSpeed = row.maxSpeed();
                }
                group += couldDo(row, pastJump(i));
            }
        }
        if (Math.sqrt(squares + group * group) < MATERIAL) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "sum-rests-on-jumps",
                "The long-term life rests on currents near a jump, where a small change of speed changes the damage"
                        + " several times: " + extent(nearJump) + ". They may do much more or less, and the climate"
                        + " has too few speeds to average that out." + ADVICE));
    }

    /** Missing damage goes one way only, so no number of currents averages it out. */
    Optional<Warning> unknowns() {
        double could = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).cannotTell()) {
                could += next[i] > 0 ? couldDo(rows.get(i), next[i]) : Double.POSITIVE_INFINITY;
            }
        }
        if (could < MATERIAL) {
            return Optional.empty();
        }
        String bound = Double.isFinite(could)
                ? "As damaging as the next faster current, they would do " + Text.of(100 * could)
                        + " % of the present sum."
                : "No faster current shows how much they could do.";
        return Optional.of(new Warning(
                "sum-cannot-tell",
                "The long-term life rests on currents whose response the method cannot tell: "
                        + extent(Contribution::cannotTell) + ". " + bound + ADVICE));
    }

    /** Returns the damage per year that a current may do on the other side of its jump. */
    private double pastJump(int i) {
        double own = 1 / rows.get(i).lifeAloneYears();
        if (next[i] == 0) {
            // The fastest currents of a record are many, and lie on both sides of their jumps.
            return rows.size() >= LongTermSum.RECORD ? own : JUMP * own;
        }
        return own > 0 ? Math.min(next[i], JUMP * own) : next[i];
    }

    /** Returns the fraction of the damage that a current does or, with another damage per year, would do. */
    private double couldDo(Contribution row, double damage) {
        return Math.max(row.share().orElse(0), row.probability() * Math.max(1 / row.lifeAloneYears(), damage) / total);
    }

    private String extent(Predicate<Contribution> which) {
        List<Contribution> found = rows.stream()
                .filter(which)
                .sorted(Comparator.comparingDouble(row -> -row.share().orElse(0)))
                .toList();
        double time = found.stream().mapToDouble(Contribution::probability).sum();
        double share = found.stream().mapToDouble(row -> row.share().orElse(0)).sum();
        return (found.size() == 1 ? "current " : "currents ")
                + found.stream().limit(NAMED).map(Contribution::name).collect(Collectors.joining(", "))
                + (found.size() > NAMED ? " and " + (found.size() - NAMED) + " more" : "")
                + ", with " + Text.of(100 * time) + " % of the time and " + Text.of(100 * share)
                + " % of the damage at the worst point";
    }
}
