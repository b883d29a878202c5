package org.vivkit.studies.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Warning;
import org.vivkit.fatigue.CurrentDamage;
import org.vivkit.fatigue.FatigueLife;

/** A study's result under way. Besides a row for each member, its memory is bounded. */
final class Gathering {
    private static final int POSITIONS = 2000;

    private final Study study;
    private final List<DesignMember> members = new ArrayList<>();
    private final Remarks remarks;
    private @Nullable DamageSums sums;

    Gathering(Study study) {
        this.study = study;
        remarks = new Remarks(study);
    }

    void add(Trial trial, Outcome outcome) {
        var member = new DesignMember(study, trial, outcome);
        members.add(member);
        remarks.add(member, outcome);
        outcome.damage().ifPresent(damage -> sums(damage).add(trial, damage));
    }

    /** The first member is the fastest, so its mesh is fine enough for all. */
    private DamageSums sums(CurrentDamage first) {
        if (sums == null) {
            sums = new DamageSums(study, positions(first.life().z()));
        }
        return sums;
    }

    /**
     * Touchdown moves from current to current, and its peak is narrow, so a climate needs close positions all along.
     */
    private double[] positions(double[] z) {
        if (study.single || study.riser.seabed().isEmpty()) {
            return z;
        }
        double spacing = study.riser.length() / POSITIONS;
        return IntStream.range(0, z.length)
                .boxed()
                .flatMapToDouble(i -> {
                    int parts = i == 0 ? 1 : (int) Math.ceil((z[i] - z[i - 1]) / spacing);
                    return IntStream.range(0, parts)
                            .mapToDouble(k -> z[i] - (z[i] - z[Math.max(0, i - 1)]) * (parts - 1 - k) / parts);
                })
                .toArray();
    }

    DesignResult finish() {
        var importance = new Importance(study, members);
        Scatter scatter = Scatter.over(members, importance::of);
        List<Warning> warnings = Stream.concat(
                        remarks.warnings(members, importance).stream(),
                        Notes.warnings(study, importance.mode()).stream())
                .distinct()
                .toList();
        List<String> assumptions = Stream.concat(
                        Notes.assumptions(study, scatter, importance.leading()).stream(),
                        remarks.assumptions().stream())
                .toList();
        Optional<DamageSums.Summary> summary =
                Optional.ofNullable(sums).map(all -> all.summary(study.sigma(importance.leading())));
        return new DesignResult(
                study,
                List.copyOf(members),
                summary.map(it ->
                        FatigueLife.of(it.damage(), Optional.of(it.bounds()), it.stress(), assumptions, warnings)),
                summary.map(DamageSums.Summary::curves).orElse(List.of()),
                influences(summary.map(DamageSums.Summary::variances).orElseGet(() -> ofCurvature(scatter.sigma()))),
                scatter.sigma(),
                warnings,
                assumptions);
    }

    /** Returns the variances of the logarithm of the largest RMS curvature. */
    private Map<Uncertainty, Double> ofCurvature(double scatter) {
        Map<Uncertainty, Double> variances = DesignResponse.squares(study, members, DesignMember::largestRmsCurvature)
                .variances(2 * scatter);
        variances.replaceAll((uncertainty, ofSquare) -> ofSquare / 4);
        return variances;
    }

    private static List<Influence> influences(Map<Uncertainty, Double> variances) {
        double total =
                variances.values().stream().mapToDouble(Double::doubleValue).sum();
        return variances.entrySet().stream()
                .map(entry -> new Influence(
                        entry.getKey(),
                        total > 0 ? entry.getValue() / total : 0,
                        Math.exp(Spread.Z95 * Math.sqrt(entry.getValue()))))
                .sorted(Comparator.comparingDouble(Influence::share).reversed())
                .toList();
    }
}
