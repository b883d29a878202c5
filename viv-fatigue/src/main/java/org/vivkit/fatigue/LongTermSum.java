package org.vivkit.fatigue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;

/** A long-term sum under way. Besides a row for each current, its memory is bounded. */
final class LongTermSum {
    /** The most memory for the damage maps that are kept to work out the shares. */
    private static final long KEPT_BYTES = 48_000_000;

    private static final int LEADING = 10;

    /** From this many currents on, they are taken for a record and not for a few chosen cases. */
    static final int RECORD = 100;

    private final CurrentClimate climate;
    private final Circumference rule;
    private final DamageSum sum;
    private final List<Contribution> rows = new ArrayList<>();
    private final Remarks warnings = new Remarks();
    private final Remarks assumptions = new Remarks();
    private final Map<List<String>, List<String>> codeLists = new HashMap<>();
    private final PriorityQueue<Curve> kept = new PriorityQueue<>(
            Comparator.comparingDouble((Curve curve) -> curve.row().weightedPeak())
                    .thenComparingInt(curve -> -curve.row().index()));
    private long keptBytes;
    private boolean driven;

    private record Curve(Contribution row, DamageMap map) {}

    LongTermSum(CurrentClimate climate, Circumference rule) {
        this.climate = climate;
        this.rule = rule;
        sum = DamageSum.of(rule);
    }

    void add(CurrentDamage part) {
        if (part.rule != rule) {
            throw new InputException(
                    "circumference",
                    "current " + climate.name(part.index) + " is for the rule " + part.rule + " and the first for "
                            + rule + "; all must be of one sum");
        }
        FatigueLife life = part.life();
        List<String> codes =
                life.warnings().stream().map(Warning::code).distinct().toList();
        var row = new Contribution(climate, part, codeLists.computeIfAbsent(codes, first -> first));
        rows.add(row);
        driven |= part.summary.driven();
        sum.add(row.probability(), part);
        warnings.add(row, life.warnings(), Warning::code, Warning::message);
        assumptions.add(row, life.assumptions(), Remarks::withoutNumbers, sentence -> sentence);
        if (row.weightedPeak() > 0) {
            kept.add(new Curve(row, part.map));
            keptBytes += part.map.bytes();
            while (keptBytes > KEPT_BYTES && kept.size() > LEADING) {
                keptBytes -= kept.remove().map().bytes();
            }
        }
    }

    LongTermLife finish() {
        Profile damage = sum.damagePerYear();
        double worst = damage.max();
        ToDoubleFunction<DamageMap> atWorstPoint = sum.atWorstPoint();
        var maps = new HashMap<Integer, DamageMap>();
        for (Curve curve : kept) {
            Contribution row = curve.row();
            double there = row.probability() * atWorstPoint.applyAsDouble(curve.map());
            rows.set(row.index(), new Contribution(row, worst > 0 ? there / worst : 0));
            maps.put(row.index(), curve.map());
        }
        rows.sort(Comparator.comparingDouble((Contribution row) -> -row.share().orElse(0))
                .thenComparingDouble(row -> -row.weightedPeak()));
        var leading = new HashMap<Integer, Profile>();
        for (Contribution row : rows.subList(0, Math.min(LEADING, rows.size()))) {
            DamageMap map = maps.get(row.index());
            if (map != null) {
                leading.put(row.index(), sum.partOf(map).map(value -> row.probability() * value));
            }
        }
        var sentences = new ArrayList<>(List.of(
                "The damage is the sum of each current's damage times its probability. Each current is steady, and"
                        + (rule == Circumference.EACH_POINT
                                ? " each point of the circumference is followed through the currents' directions."
                                : " its worst point of the circumference is taken to be the same, whatever its"
                                        + " direction."),
                climate.assumption()));
        sentences.addAll(assumptions.asAssumptions());
        var doubts = new DoubtfulCurrents(rows);
        Optional<Warning> unknowns = calm().or(doubts::unknowns);
        List<Warning> all = Stream.of(unknowns.stream(), doubts.jumps().stream(), otherWarnings().stream())
                .flatMap(some -> some)
                .toList();
        var life = new FatigueLife(
                damage, Optional.empty(), sum.rmsStress(), List.copyOf(sentences), all, unknowns.isPresent());
        return new LongTermLife(life, List.copyOf(rows), leading, sum);
    }

    /** Time that no current accounts for does no damage, which is untrue of a riser that is driven all the time. */
    private Optional<Warning> calm() {
        return Optional.of(climate.calm())
                .filter(calm -> driven && calm > 0)
                .map(calm -> new Warning(
                        "cannot-tell",
                        "The top motion or the waves tire the riser in still water too, but "
                                + Text.of(100 * calm)
                                + " % of the time was taken to do no damage. Give that time as a"
                                + " current of zero speed."));
    }

    private List<Warning> otherWarnings() {
        var all = new ArrayList<Warning>();
        Contribution first = rows.get(0);
        double share = first.share().orElse(0);
        if (rows.size() >= RECORD && share > 0.5) {
            all.add(new Warning(
                    "one-current-decides",
                    "Of " + rows.size() + " currents, current " + first.name() + " alone does "
                            + Text.of(100 * share)
                            + " % of the damage. Check that it is no fault of a meter, and that"
                            + " the record is long enough to hold the rare strong currents."));
        }
        all.addAll(warnings.asWarnings(rows.size()));
        return List.copyOf(all);
    }
}
