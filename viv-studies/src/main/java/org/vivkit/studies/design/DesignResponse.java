package org.vivkit.studies.design;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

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
                .filter(member -> member.frequency() > 0 && member.mode() > 0 && member.weight() > 0)
                .toList();
        frequency = quantiles(vibrating, DesignMember::frequency, scatter);
        mode = quantiles(vibrating, DesignMember::mode, 0);
    }

    /** Returns the table of the square of an RMS value, which is what the wander averages. */
    static Table squares(Study study, List<DesignMember> members, ToDoubleFunction<DesignMember> rms) {
        var table = new Table(study, 2);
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
        Bounds square = squares.bounds(2 * scatter);
        return new Bounds(Math.sqrt(square.low()), Math.sqrt(square.best()), Math.sqrt(square.high()));
    }

    /** A record shows one mode or another, never their mean, so these are the points of the members themselves. */
    private static Bounds quantiles(List<DesignMember> members, ToDoubleFunction<DesignMember> value, double scatter) {
        if (members.isEmpty()) {
            return new Bounds(0, 0, 0);
        }
        double[] points = DoubleStream.of(0.05, 0.5, 0.95)
                .map(fraction -> quantile(members, value, scatter, fraction))
                .toArray();
        return new Bounds(points[0], points[1], points[2]);
    }

    /** Bisects down to neighbouring doubles, so that without scatter the answer is some member's very value. */
    private static double quantile(
            List<DesignMember> members, ToDoubleFunction<DesignMember> value, double scatter, double fraction) {
        double wanted =
                fraction * members.stream().mapToDouble(DesignMember::weight).sum();
        double low = 0;
        double high = Math.exp(2 * scatter)
                * members.stream().mapToDouble(value).max().orElseThrow();
        while (Math.nextUp(low) < high) {
            double middle = (low + high) / 2;
            double below = members.stream()
                    .mapToDouble(
                            member -> member.weight() * new Spread(value.applyAsDouble(member), scatter).upTo(middle))
                    .sum();
            if (below < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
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

    /**
     * Returns the dominant mode among the members that vibrate, in whole numbers and without scatter; 0 if none does.
     */
    public Bounds mode() {
        return mode;
    }

    @Override
    public String toString() {
        return "DesignResponse[" + frequency + " Hz, RMS up to " + displacement + " m]";
    }
}
