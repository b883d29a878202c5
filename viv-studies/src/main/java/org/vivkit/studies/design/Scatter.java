package org.vivkit.studies.design;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.vivkit.core.internal.Text;

/**
 * The standard deviation of ln(true / predicted stress) that the ranges do not explain, in four independent parts.
 *
 * @param measured what model tests show
 * @param lowModes for the lowest modes, which those tests barely reach; a judgement
 * @param fullScale for Reynolds numbers past those tests; a judgement
 * @param wake where a member warns that its wake is wrong or barely checked; a judgement
 */
record Scatter(double measured, double lowModes, double fullScale, double wake) {
    /** The part of a solver's error in the model tests that the default ranges explain. */
    private static final double EXPLAINED = 0.12;

    /** The part at mode 1. It falls as one over the mode's number, as does the step from one mode to the next. */
    private static final double AT_MODE_ONE = 0.25;

    private static final double AT_FULL_SCALE = 0.15;

    /** With it the high bound is about twice the best estimate, as is the stress of a wake that is never weak. */
    private static final double IN_DOUBT = 0.35;

    private static final Set<String> DOUBTS = Set.of("reversing-flow", "lock-in-range");

    /** Returns the scatter of a member in a mode, 0 for none, at a Reynolds number and with its warnings' codes. */
    static Scatter of(Study study, int mode, double reynolds, List<String> codes) {
        if (study.settings.scatter.isPresent()) {
            return new Scatter(study.settings.scatter.getAsDouble(), 0, 0, 0);
        }
        // The errors of different kinds of solver are taken as independent, so their mean is better than each.
        double variance = 0;
        for (Family.Kind kind : Family.Kind.values()) {
            double weight = study.families.stream()
                    .filter(family -> family.kind() == kind)
                    .mapToDouble(Family::weight)
                    .sum();
            variance += weight * weight * (kind.error * kind.error - EXPLAINED * EXPLAINED);
        }
        return new Scatter(
                Math.sqrt(variance),
                AT_MODE_ONE / Math.max(1, study.order(mode)),
                AT_FULL_SCALE * FullScale.widening(reynolds),
                codes.stream().anyMatch(DOUBTS::contains) ? IN_DOUBT : 0);
    }

    /** Returns the RMS of each part over members with these weights. */
    static Scatter over(List<DesignMember> members, ToDoubleFunction<DesignMember> weight) {
        double total = members.stream().mapToDouble(weight).sum();
        ToDoubleFunction<ToDoubleFunction<Scatter>> rms = part -> Math.sqrt(members.stream()
                        .mapToDouble(member ->
                                weight.applyAsDouble(member) * Math.pow(part.applyAsDouble(member.scatter()), 2))
                        .sum()
                / total);
        return new Scatter(
                rms.applyAsDouble(Scatter::measured),
                rms.applyAsDouble(Scatter::lowModes),
                rms.applyAsDouble(Scatter::fullScale),
                rms.applyAsDouble(Scatter::wake));
    }

    double sigma() {
        return Math.sqrt(measured * measured + lowModes * lowModes + fullScale * fullScale + wake * wake);
    }

    String inWords() {
        return "The scatter that is left, as a standard deviation of ln stress, is " + Text.rough(sigma())
                + (lowModes == 0
                        ? ", as given."
                        : ". It joins " + Text.rough(measured) + " from model tests with, by judgement, "
                                + Text.rough(lowModes) + " for low modes and " + Text.rough(fullScale)
                                + " for full scale.")
                + (wake < 0.005
                        ? ""
                        : " The members whose wake is in doubt add " + Text.rough(wake) + ", by judgement.");
    }
}
