package org.vivkit.studies.design;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The cross-flow response to one current, with its 90 % bounds.
 *
 * @since 0.2.0
 */
public final class DesignResponse {
    private final Bounds displacement;
    private final Bounds curvature;
    private final Bounds spanCurvature;
    private final Bounds frequency;
    private final Bounds mode;

    DesignResponse(Study study, List<DesignMember> members, double scatter) {
        displacement = rms(squares(study, members, DesignMember::largestRmsDisplacement), scatter);
        curvature = rms(squares(study, members, DesignMember::largestRmsCurvature), scatter);
        spanCurvature = rms(squares(study, members, member -> member.figures.spanCurvature()), scatter);
        List<DesignMember> vibrating = members.stream()
                .filter(member -> member.frequency() > 0 && member.weight() > 0)
                .sorted(Comparator.comparingInt(DesignMember::mode))
                .toList();
        // A record shows one frequency or another, never their mean, so the wander counts in its bounds.
        frequency = Spread.fitting(vibrating.stream().mapToDouble(DesignMember::frequency).toArray(), weights(vibrating))
                .widened(scatter)
                .bounds();
        mode = new Bounds(mode(vibrating, 0.05), mode(vibrating, 0.5), mode(vibrating, 0.95));
    }

    /** Returns the table of the square of an RMS value, which is what the wander averages. */
    static Table squares(Study study, List<DesignMember> members, ToDoubleFunction<DesignMember> rms) {
        var table = new Table(study.families.size(), 2);
        for (DesignMember member : members) {
            double square = Math.pow(rms.applyAsDouble(member), 2);
            Table.share(
                    member.trial,
                    study.family(member.trial).isRandom(),
                    (index, weight) -> table.add(member.trial.family(), index, weight * square));
        }
        return table;
    }

    private static Bounds rms(Table squares, double scatter) {
        Spread square = squares.spread(2 * scatter);
        return new Spread(Math.sqrt(square.median()), square.sigma() / 2).bounds();
    }

    private static int mode(List<DesignMember> rising, double fraction) {
        double[] weights = weights(rising);
        double below = 0;
        for (int i = 0; i < weights.length; i++) {
            below += weights[i];
            if (below >= fraction) {
                return rising.get(i).mode();
            }
        }
        return 0;
    }

    private static double[] weights(List<DesignMember> members) {
        double total = members.stream().mapToDouble(DesignMember::weight).sum();
        return members.stream().mapToDouble(member -> member.weight() / total).toArray();
    }

    /** Returns the largest RMS displacement along the riser, m. */
    public Bounds largestRmsDisplacement() {
        return displacement;
    }

    /** Returns the largest RMS curvature along the riser, 1/m. */
    public Bounds largestRmsCurvature() {
        return curvature;
    }

    /** Returns the RMS curvature in time and along the riser, 1/m. */
    public Bounds spanRmsCurvature() {
        return spanCurvature;
    }

    /** Returns the dominant frequency if the riser vibrates, Hz; 0 if no member does. */
    public Bounds frequency() {
        return frequency;
    }

    /** Returns the dominant mode among the members that vibrate, in whole numbers and without scatter; 0 if none does. */
    public Bounds mode() {
        return mode;
    }

    @Override
    public String toString() {
        return "DesignResponse[" + frequency + " Hz, RMS up to " + displacement + " m]";
    }
}
