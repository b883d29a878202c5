package org.vivkit.core.riser;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Usual;

/** A riser's parts as they are gathered, before they make a {@link Stack}. It is changed only inside a builder. */
final class Parts {
    final List<Segment> segments = new ArrayList<>();
    private final List<FlexJoint> flexJoints = new ArrayList<>();
    private final List<PointMass> pointMasses = new ArrayList<>();
    private final List<ScfPoint> scfPoints = new ArrayList<>();

    void addAll(Stack stack) {
        segments.addAll(stack.segments);
        flexJoints.addAll(stack.flexJoints);
        pointMasses.addAll(stack.pointMasses);
        scfPoints.addAll(stack.scfPoints);
    }

    double length() {
        return segments.isEmpty() ? 0 : segments.get(segments.size() - 1).top();
    }

    void add(Section section, double length) {
        Check.positive("length", length, "m");
        // Summed in decimal, so that 0.1 m on 0.2 m ends at the 0.3 m that the user will type elsewhere.
        double to = BigDecimal.valueOf(length()).add(BigDecimal.valueOf(length)).doubleValue();
        Usual.LENGTH.guard(to, () -> Check.plausible("length of the riser", to, 1e6, "m"));
        add("sections", segments, new Segment(Objects.requireNonNull(section, "section"), length(), to));
    }

    void add(FlexJoint joint) {
        add("flex joints", flexJoints, joint);
    }

    void add(PointMass body) {
        add("point masses", pointMasses, body);
    }

    void add(ScfPoint point) {
        add("stress concentrations", scfPoints, point);
    }

    private static <T> void add(String kind, List<T> parts, T part) {
        Check.count("number of " + kind, parts.size() + 1, 1, Riser.MAX_PARTS);
        parts.add(part);
    }

    Stack stack(OptionalDouble waterline) {
        return new Stack(segments, flexJoints, pointMasses, scfPoints, waterline);
    }
}
