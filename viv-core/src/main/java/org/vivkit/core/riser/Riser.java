package org.vivkit.core.riser;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/**
 * A straight, vertical riser under effective tension, in its water. {@code z} runs up from its lower end.
 *
 * <pre>{@code
 * Riser riser = Riser.builder().section(slick, 600).section(buoyant, 1100).topTension(7.0e6).build();
 * }</pre>
 */
public final class Riser {
    /** The most sections that a riser may have, and likewise flex joints and point masses. */
    public static final int MAX_PARTS = 5000;

    /** Positions nearer than this fraction of the length are one position. */
    private static final double RESOLUTION = 1e-6;

    private final List<Segment> segments;
    private final double[] boundaries;
    private final List<FlexJoint> flexJoints;
    private final List<PointMass> pointMasses;
    private final double[] breaks;
    private final End bottom;
    private final End top;
    private final Water water;
    private final double surface;
    private final OptionalDouble givenSurface;
    private final OptionalDouble givenTension;
    private final double dampingRatio;
    private final Tension tension;

    private Riser(Builder builder) {
        segments = List.copyOf(builder.segments);
        boundaries = DoubleStream.concat(DoubleStream.of(0), segments.stream().mapToDouble(Segment::top))
                .toArray();
        for (int i = 0; i < segments.size(); i++) {
            double length = segments.get(i).length();
            String requirement = "at least a millionth of the riser's length";
            Check.require(length >= RESOLUTION * length(), "length of section " + (i + 1), length, "m", requirement);
        }
        bottom = builder.bottom;
        top = builder.top;
        water = builder.water;
        dampingRatio = builder.dampingRatio;
        givenSurface = builder.surface;
        givenTension = builder.topTension;

        var places = new TreeSet<>(Arrays.stream(boundaries).boxed().toList());
        double level = givenSurface.orElse(length());
        surface = level > length() ? level : place(places, "water surface", level);
        flexJoints = builder.flexJoints.stream()
                .map(joint -> new FlexJoint(place(places, "flex joint z", joint.z()), joint.rotationalStiffness()))
                .sorted(Comparator.comparingDouble(FlexJoint::z))
                .toList();
        pointMasses = builder.pointMasses.stream()
                .map(body ->
                        new PointMass(place(places, "point mass z", body.z()), body.mass(), body.submergedWeight()))
                .sorted(Comparator.comparingDouble(PointMass::z))
                .toList();
        breaks = places.stream().mapToDouble(Double::doubleValue).toArray();
        checkFlexJoints();
        tension = new Tension(this, givenTension);
        if (bottom.isFree() && tension.least() < 0) {
            throw new InputException(
                    "effective tension",
                    Slips.explain(
                            "the riser hangs in compression: its effective tension is " + Text.of(tension.least())
                                    + " N at z = " + Text.of(tension.zOfLeast())
                                    + " m; add weight at the bottom or remove buoyancy",
                            this));
        }
    }

    /** Starts a riser: pinned at both ends, wholly in sea water and without structural damping, unless set. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds this riser's values, to make a variant of it. */
    public Builder toBuilder() {
        var builder = new Builder().bottom(bottom).top(top).water(water).dampingRatio(dampingRatio);
        builder.segments.addAll(segments);
        builder.flexJoints.addAll(flexJoints);
        builder.pointMasses.addAll(pointMasses);
        builder.surface = givenSurface;
        builder.topTension = givenTension;
        return builder;
    }

    /** Returns the length, m. */
    public double length() {
        return boundaries[boundaries.length - 1];
    }

    /** Returns the sections in their places, from the bottom up. */
    public List<Segment> segments() {
        return segments;
    }

    /** Returns the section at z in m; at a boundary, the upper one. */
    public Section sectionAt(double z) {
        return segments.get(Linear.interval(boundaries, within("z", z))).section();
    }

    /** Returns the flex joints inside the string, from the bottom up. */
    public List<FlexJoint> flexJoints() {
        return flexJoints;
    }

    /** Returns the point masses, from the bottom up. An end mass is the one at z = 0. */
    public List<PointMass> pointMasses() {
        return pointMasses;
    }

    /** Returns each z where something changes, m: the ends, section boundaries, surface, joints and masses. */
    public double[] breaks() {
        return breaks.clone();
    }

    /** Returns how the lower end is held. */
    public End bottom() {
        return bottom;
    }

    /** Returns how the upper end is held. */
    public End top() {
        return top;
    }

    /** Returns the water. */
    public Water water() {
        return water;
    }

    /** Returns z of the water's surface, m. It may lie above the riser's top. */
    public double surface() {
        return surface;
    }

    /** Returns the length under water, m. */
    public double wetLength() {
        return Math.min(surface, length());
    }

    /** Returns the structural damping as a fraction of critical. */
    public double dampingRatio() {
        return dampingRatio;
    }

    /** Returns the effective tension at the top, N: as given, or for a free bottom what the weights make it. */
    public double topTension() {
        return givenTension.orElseGet(() -> tension.at(length()));
    }

    /** Returns the effective tension, N, at z in m; at a point mass, just above it. */
    public double tensionAt(double z) {
        return tension.at(within("z", z));
    }

    /** Returns the least effective tension along the riser, N; negative in compression. */
    public double leastTension() {
        return tension.least();
    }

    /** Returns z of the least effective tension, m. */
    public double zOfLeastTension() {
        return tension.zOfLeast();
    }

    /**
     * Returns a warning for each value that a real riser or model rig would not have, such as a density in t/m³ or a
     * damping ratio in per cent. Each names the place, the value and the likely slip. Every analysis passes them on.
     *
     * @since 0.2.0
     */
    public List<Warning> warnings() {
        return RiserSlips.of(this);
    }

    @Override
    public String toString() {
        return "Riser[" + Text.of(length()) + " m, " + segments.size()
                + (segments.size() == 1 ? " section" : " sections") + ", bottom " + bottom + ", top " + top
                + ", top tension " + Text.of(topTension()) + " N]";
    }

    /** Allows for the rounding in a sum of lengths, and refuses anything further out. */
    private double within(String quantity, double z) {
        double slack = RESOLUTION * length();
        if (z >= -slack && z <= length() + slack) {
            return z <= 0 ? 0 : Math.min(length(), z);
        }
        throw Check.invalid(quantity, z, "m", "on the riser, from 0 to " + Text.exact(length()) + " m");
    }

    private double place(NavigableSet<Double> places, String quantity, double z) {
        double inside = within(quantity, z);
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

    /** Stacks a riser from the bottom up. */
    public static final class Builder {
        private final List<Segment> segments = new ArrayList<>();
        private final List<FlexJoint> flexJoints = new ArrayList<>();
        private final List<PointMass> pointMasses = new ArrayList<>();
        private End bottom = End.PINNED;
        private End top = End.PINNED;
        private Water water = Water.SEA;
        private OptionalDouble surface = OptionalDouble.empty();
        private OptionalDouble topTension = OptionalDouble.empty();
        private double dampingRatio;

        private Builder() {}

        @Override
        public String toString() {
            double length =
                    segments.isEmpty() ? 0 : segments.get(segments.size() - 1).top();
            return "Riser.Builder[" + Text.of(length) + " m, " + segments.size()
                    + (segments.size() == 1 ? " section]" : " sections]");
        }

        /** Adds a length in m of a section on top of those so far. */
        public Builder section(Section section, double length) {
            Check.positive("length", length, "m");
            double from =
                    segments.isEmpty() ? 0 : segments.get(segments.size() - 1).top();
            // Summed in decimal, so that 0.1 m on 0.2 m ends at the 0.3 m that the user will type elsewhere.
            double to = BigDecimal.valueOf(from).add(BigDecimal.valueOf(length)).doubleValue();
            Usual.LENGTH.guard(to, () -> Check.plausible("length of the riser", to, 1e6, "m"));
            return add("sections", segments, new Segment(Objects.requireNonNull(section, "section"), from, to));
        }

        /** Replaces each section so far with what a function makes of it, in the same place. */
        public Builder replaceSections(UnaryOperator<Section> change) {
            segments.replaceAll(old -> new Segment(
                    Objects.requireNonNull(change.apply(old.section()), "section"), old.bottom(), old.top()));
            return this;
        }

        /** Adds a flex joint inside the string, at z in m, of a rotational stiffness in N·m/rad. */
        public Builder flexJoint(double z, double rotationalStiffness) {
            return add("flex joints", flexJoints, new FlexJoint(z, rotationalStiffness));
        }

        /** Adds a {@link PointMass} at z in m, of a mass in kg and a submerged weight in N. */
        public Builder pointMass(double z, double mass, double submergedWeight) {
            return add("point masses", pointMasses, new PointMass(z, mass, submergedWeight));
        }

        /** Adds a {@link PointMass} at the bottom, of a mass in kg and a submerged weight in N. */
        public Builder endMass(double mass, double submergedWeight) {
            return pointMass(0, mass, submergedWeight);
        }

        /** Sets how the lower end is held. */
        public Builder bottom(End end) {
            bottom = Objects.requireNonNull(end, "end");
            return this;
        }

        /** Sets how the upper end is held. It cannot be free. */
        public Builder top(End end) {
            if (end.isFree()) {
                throw new InputException("top end", "the top end is free; only the bottom can be");
            }
            top = end;
            return this;
        }

        /** Sets the effective tension at the top, N. Leave it out for a free bottom, where the weights give it. */
        public Builder topTension(double tension) {
            topTension = OptionalDouble.of(Check.plausible("top tension", tension, 1e13, "N"));
            return this;
        }

        /** Sets the water. */
        public Builder water(Water water) {
            this.water = Objects.requireNonNull(water, "water");
            return this;
        }

        /** Sets z of the surface, m. Above it a section has its dry weight, and no added mass or fluid force. */
        public Builder surface(double z) {
            String requirement = "finite and not negative; z runs up from the riser's lower end";
            surface = OptionalDouble.of(
                    Check.require(z >= 0 && Double.isFinite(z), "water surface", z, "m", requirement));
            return this;
        }

        /** Sets the structural damping as a fraction of critical, up to 0.5: 0.003 for 0.3 %. */
        public Builder dampingRatio(double ratio) {
            dampingRatio = Usual.DAMPING.guard(ratio, () -> Check.between("damping ratio", ratio, 0, 0.5, ""));
            return this;
        }

        /**
         * Returns the riser. Whether one with a held bottom buckles is found when it is analysed.
         *
         * @throws InputException if it has no section, its top tension is missing or is given for a free bottom, a
         *     joint or mass is off the riser, or it hangs in compression
         */
        public Riser build() {
            if (segments.isEmpty()) {
                throw new InputException("sections", "the riser has no sections; it needs at least one");
            }
            if (bottom.isFree() && topTension.isPresent()) {
                throw Check.invalid(
                        "top tension",
                        topTension.getAsDouble(),
                        "N",
                        "left out for a free bottom, where the weights give it");
            }
            if (!bottom.isFree() && topTension.isEmpty()) {
                throw new InputException(
                        "top tension", "top tension is missing; it is needed unless the bottom is free");
            }
            return new Riser(this);
        }

        private <T> Builder add(String kind, List<T> parts, T part) {
            Check.count("number of " + kind, parts.size() + 1, 1, MAX_PARTS);
            parts.add(part);
            return this;
        }
    }
}
