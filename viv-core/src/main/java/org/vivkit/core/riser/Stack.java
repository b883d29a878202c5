package org.vivkit.core.riser;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;

/** A riser's parts in their places along it. Places that all but meet are made one. */
final class Stack {
    /** Positions nearer than this fraction of the length are one position. */
    private static final double RESOLUTION = 1e-6;

    final List<Segment> segments;
    final double[] boundaries;
    final List<FlexJoint> flexJoints;
    final List<PointMass> pointMasses;
    final List<ScfPoint> scfPoints;
    final double[] breaks;

    /** Where the water ends, if that was given; it may be above the top. */
    final double waterline;

    Stack(
            List<Segment> segments,
            List<FlexJoint> joints,
            List<PointMass> masses,
            List<ScfPoint> points,
            OptionalDouble waterline) {
        this.segments = List.copyOf(segments);
        boundaries = DoubleStream.concat(DoubleStream.of(0), segments.stream().mapToDouble(Segment::top))
                .toArray();
        for (int i = 0; i < segments.size(); i++) {
            double length = segments.get(i).length();
            String requirement = "at least a millionth of the riser's length";
            Check.require(length >= RESOLUTION * length(), "length of section " + (i + 1), length, "m", requirement);
        }
        var places = new TreeSet<>(Arrays.stream(boundaries).boxed().toList());
        double level = waterline.orElse(length());
        this.waterline = level > length() ? level : place(places, "water surface", level);
        flexJoints = joints.stream()
                .map(joint -> new FlexJoint(place(places, "flex joint z", joint.z()), joint.rotationalStiffness()))
                .sorted(Comparator.comparingDouble(FlexJoint::z))
                .toList();
        pointMasses = masses.stream()
                .map(body ->
                        new PointMass(place(places, "point mass z", body.z()), body.mass(), body.submergedWeight()))
                .sorted(Comparator.comparingDouble(PointMass::z))
                .toList();
        scfPoints = points.stream()
                .map(point -> new ScfPoint(place(places, "z of the stress concentration", point.z()), point.scf()))
                .sorted(Comparator.comparingDouble(ScfPoint::z))
                .toList();
        for (int i = 1; i < scfPoints.size(); i++) {
            double z = scfPoints.get(i).z();
            Check.require(z > scfPoints.get(i - 1).z(), "z of the stress concentration", z, "m", "given only once");
        }
        breaks = places.stream().mapToDouble(Double::doubleValue).toArray();
        checkFlexJoints();
    }

    /** Returns the same parts with a waterline that statics gave. One within a radius of a break is on it. */
    Stack wetUpTo(double z) {
        double nearest = Arrays.stream(breaks)
                .boxed()
                .min(Comparator.comparingDouble(at -> Math.abs(at - z)))
                .orElseThrow();
        double level = Math.abs(nearest - z) < Math.min(sectionAt(z).diameter() / 2, 1e-3 * length()) ? nearest : z;
        return new Stack(segments, flexJoints, pointMasses, scfPoints, OptionalDouble.of(level));
    }

    Section sectionAt(double z) {
        return segments.get(Linear.interval(boundaries, within("z", z, length())))
                .section();
    }

    double length() {
        return boundaries[boundaries.length - 1];
    }

    /** Allows for the rounding in a sum of lengths, and refuses anything further out. */
    static double within(String quantity, double z, double length) {
        double slack = RESOLUTION * length;
        if (z >= -slack && z <= length + slack) {
            return z <= 0 ? 0 : Math.min(length, z);
        }
        throw Check.invalid(quantity, z, "m", "on the riser, from 0 to " + Text.exact(length) + " m");
    }

    private double place(NavigableSet<Double> places, String quantity, double z) {
        double inside = within(quantity, z, length());
        double slack = RESOLUTION * length();
        NavigableSet<Double> near = places.subSet(inside - slack, true, inside + slack, true);
        if (near.isEmpty()) {
            places.add(inside);
        }
        return near.first();
    }

    private void checkFlexJoints() {
        double below = 0;
        for (FlexJoint joint : flexJoints) {
            Check.require(
                    joint.z() > below && joint.z() < length(),
                    "flex joint z",
                    joint.z(),
                    "m",
                    "inside the string and apart from other flex joints; at an end, give the end a rotational spring");
            below = joint.z();
        }
    }
}
