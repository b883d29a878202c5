package org.vivkit.studies.design;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The cross-flow response to one current, with the 90 % bounds of one record of it.
 *
 * @since 0.2.0
 */
public final class DesignResponse {
    private final Bounds displacement;
    private final Bounds curvature;
    private final Bounds spanCurvature;
    private final Bounds frequency;
    private final Bounds mode;

    DesignResponse(List<DesignMember> members, double scatter) {
        displacement = bounds(members, DesignMember::largestRmsDisplacement, scatter);
        curvature = bounds(members, DesignMember::largestRmsCurvature, scatter);
        spanCurvature = bounds(members, member -> member.figures.spanCurvature(), scatter);
        List<DesignMember> vibrating = members.stream()
                .filter(member -> member.frequency() > 0 && member.weight() > 0)
                .sorted(Comparator.comparingInt(DesignMember::mode))
                .toList();
        frequency = bounds(vibrating, DesignMember::frequency, scatter);
        mode = new Bounds(mode(vibrating, 0.05), mode(vibrating, 0.5), mode(vibrating, 0.95));
    }

    private static Bounds bounds(List<DesignMember> members, ToDoubleFunction<DesignMember> value, double scatter) {
        return Spread.fitting(members.stream().mapToDouble(value).toArray(), weights(members))
                .widened(scatter)
                .bounds();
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
