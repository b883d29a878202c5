package org.vivkit.fatigue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.vivkit.core.Warning;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;

/** A long-term sum under way. Besides a row for each current, its memory is bounded. */
final class LongTermSum {
    /** The most positions, over all the damage curves that are kept: 16 MB. */
    private static final int KEPT_POSITIONS = 1_000_000;

    private static final int LEADING = 10;

    /** From this many currents on, they are taken for a record and not for a few chosen cases. */
    private static final int RECORD = 100;

    private final CurrentClimate climate;
    private final CommonPositions sums = new CommonPositions();
    private final List<Contribution> rows = new ArrayList<>();
    private final Remarks warnings = new Remarks();
    private final Remarks assumptions = new Remarks();
    private final Map<List<String>, List<String>> codeLists = new HashMap<>();
    private final PriorityQueue<Curve> kept = new PriorityQueue<>(
            Comparator.comparingDouble((Curve curve) -> curve.row().weightedPeak())
                    .thenComparingInt(curve -> -curve.row().index()));
    private int keptPositions;

    private record Curve(Contribution row, Profile damage, int positions) {}

    LongTermSum(CurrentClimate climate) {
        this.climate = climate;
    }

    void add(CurrentDamage part) {
        FatigueLife life = part.life;
        List<String> codes =
                life.warnings().stream().map(Warning::code).distinct().toList();
        var row = new Contribution(climate, part, codeLists.computeIfAbsent(codes, first -> first));
        rows.add(row);
        double[] z = life.z();
        double[] variance = life.rmsStress().map(stress -> stress * stress).values();
        sums.add(row.probability(), z, life.damagePerYear().values(), variance);
        warnings.add(row, life.warnings(), Warning::code, Warning::message);
        assumptions.add(row, life.assumptions(), Remarks::withoutNumbers, sentence -> sentence);
        if (row.weightedPeak() > 0) {
            kept.add(new Curve(row, life.damagePerYear(), z.length));
            keptPositions += z.length;
            while (keptPositions > KEPT_POSITIONS && kept.size() > LEADING) {
                keptPositions -= kept.remove().positions();
            }
        }
    }

    LongTermLife finish() {
        Profile damage = sums.damage();
        double worstZ = damage.zOfMax();
        double worst = damage.max();
        var curves = new HashMap<Integer, Profile>();
        for (Curve curve : kept) {
            Contribution row = curve.row();
            double there = row.probability()
                    * Linear.at(curve.damage().z(), curve.damage().values(), worstZ);
            rows.set(row.index(), new Contribution(row, there / worst));
            curves.put(row.index(), curve.damage());
        }
        rows.sort(Comparator.comparingDouble((Contribution row) -> -row.share().orElse(0))
                .thenComparingDouble(row -> -row.weightedPeak()));
        var leading = new HashMap<Integer, Profile>();
        for (Contribution row : rows.subList(0, Math.min(LEADING, rows.size()))) {
            Profile curve = curves.get(row.index());
            if (curve != null) {
                leading.put(row.index(), curve.map(value -> row.probability() * value));
            }
        }
        var sentences = new ArrayList<>(List.of(
                "The damage is the sum of each current's damage times its probability. Each current is steady, and"
                        + " its worst point of the circumference is taken to be the same, whatever its direction.",
                climate.assumption()));
        sentences.addAll(assumptions.asAssumptions());
        var life = new FatigueLife(damage, sums.variance().map(Math::sqrt), List.copyOf(sentences), allWarnings());
        return new LongTermLife(life, List.copyOf(rows), leading);
    }

    private List<Warning> allWarnings() {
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
