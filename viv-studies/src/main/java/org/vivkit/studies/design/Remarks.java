package org.vivkit.studies.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;

/** Gathers the members' warnings by code and their assumptions by solver, each in the words of the likeliest member. */
final class Remarks {
    /** What the design life is there to average over, or says in words of its own. */
    private static final Set<String> ANSWERED =
            Set.of("close-rival", "weak-response", "reynolds-number", "implausible-current");

    /** What some members of any study say, and matters only if most do. */
    private static final Set<String> BY_MAJORITY = Set.of("not-settled", "few-cycles");

    /** The share of the weight under which a warning concerns only what lies outside the bounds. */
    private static final double RARE = 0.05;

    private record Example(DesignMember member, List<String> texts) {}

    private final Study study;
    private final Map<String, Example> warnings = new LinkedHashMap<>();
    private final Map<String, Example> assumptions = new LinkedHashMap<>();

    Remarks(Study study) {
        this.study = study;
    }

    void add(DesignMember member, Outcome outcome) {
        for (String code : member.warningCodes()) {
            List<String> texts = outcome.warnings().stream()
                    .filter(warning -> warning.code().equals(code))
                    .map(Warning::message)
                    .toList();
            warnings.merge(code, new Example(member, texts), Remarks::likelier);
        }
        assumptions.merge(member.solver(), new Example(member, outcome.assumptions()), Remarks::likelier);
    }

    private static Example likelier(Example first, Example second) {
        return second.member.weight() > first.member.weight() ? second : first;
    }

    /** Returns the warnings that matter. */
    List<Warning> warnings(List<DesignMember> members, Importance importance) {
        Map<String, Double> byTime = shares(members, DesignMember::weight);
        Map<String, Double> byDamage = shares(members, importance::of);
        var all = new ArrayList<Warning>();
        warnings.forEach((code, example) -> {
            double damage = byDamage.getOrDefault(code, 0.0);
            double share = Math.max(byTime.getOrDefault(code, 0.0), damage);
            boolean matters = switch (code) {
                case "cannot-tell" -> importance.cannotTell();
                case "not-converged" -> true;
                default -> BY_MAJORITY.contains(code) ? damage > 0.5 : share >= RARE;
            };
            if (matters && !ANSWERED.contains(code)) {
                String extent = share > 0.995
                        ? ""
                        : "In " + (share < 0.01 ? "under 1" : Math.round(100 * share)) + " % of the members by weight,"
                                + " such as " + study.describe(example.member.trial) + ": ";
                example.texts.forEach(text -> all.add(new Warning(code, extent + text)));
            }
        });
        return all;
    }

    private static Map<String, Double> shares(List<DesignMember> members, ToDoubleFunction<DesignMember> weight) {
        double total = members.stream().mapToDouble(weight).sum();
        var shares = new HashMap<String, Double>();
        members.forEach(member -> member.warningCodes()
                .forEach(code -> shares.merge(code, weight.applyAsDouble(member) / total, Double::sum)));
        return shares;
    }

    /** Returns what all solvers assume, and then what one member of each does besides. */
    List<String> assumptions() {
        List<String> shared = assumptions.size() == 1
                ? List.of()
                : assumptions.values().stream()
                        .flatMap(example -> example.texts.stream())
                        .distinct()
                        .filter(text -> assumptions.values().stream().allMatch(example -> example.texts.contains(text)))
                        .toList();
        var all = new ArrayList<>(shared);
        assumptions.forEach((solver, example) -> all.add("The member by " + study.describe(example.member.trial)
                + ", as an example: "
                + example.texts.stream().filter(text -> !shared.contains(text)).collect(Collectors.joining(" "))));
        return all;
    }
}
