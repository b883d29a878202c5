package org.vivkit.core.riser;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/**
 * A riser in its water: straight and vertical under a top tension, or curved between two positions. {@code z} is the
 * unstretched length along it from its lower end, and heights are measured up from that end.
 *
 * <pre>{@code
 * Riser straight = Riser.builder().section(slick, 600).section(buoyant, 1100).topTension(7.0e6).build();
 * Riser catenary = Riser.builder().section(pipe, 2300).topPosition(1350, 0, 1480).seabed(Seabed.of(1e5)).build();
 * }</pre>
 */
public final class Riser {
    /** The most sections that a riser may have, and likewise flex joints, point masses and SCF points. */
    public static final int MAX_PARTS = 5000;

    private final Stack stack;
    private final Rigging rigging;
    private final double dampingRatio;
    private final double surface;
    private final @Nullable Statics statics;
    private final Tension tension;

    /** Takes the statics in still water if they are known already. */
    private Riser(Builder builder, @Nullable Statics known) {
        rigging = builder.rigging.copy();
        dampingRatio = builder.dampingRatio;
        OptionalDouble waterline = rigging.isCurved() ? OptionalDouble.empty() : rigging.surface;
        Stack parts = builder.parts.stack(waterline);
        if (rigging.isCurved()) {
            Statics still = known != null ? known : rigging.still(parts);
            statics = rigging.loaded(still);
            stack = parts.wetUpTo(statics.wetLength());
            surface = rigging.level().orElse(still.highest());
            tension = statics.tension();
        } else {
            statics = null;
            stack = parts;
            surface = parts.waterline;
            tension = new Weights(this, rigging);
        }
        rigging.requireDepth(surface);
        Weights.requireHanging(this);
    }

    /** Starts a riser: pinned at both ends, wholly in sea water and without structural damping, unless set. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds this riser's values, to make a variant of it. */
    public Builder toBuilder() {
        var builder = new Builder().dampingRatio(dampingRatio);
        builder.parts.addAll(stack);
        builder.rigging = rigging.copy();
        return builder;
    }

    /** Returns the length, m. */
    public double length() {
        return stack.length();
    }

    /** Returns the sections in their places, from the bottom up. */
    public List<Segment> segments() {
        return stack.segments;
    }

    /** Returns the section at z in m; at a boundary, the upper one. */
    public Section sectionAt(double z) {
        return stack.sectionAt(z);
    }

    /** Returns the flex joints inside the string, from the bottom up. */
    public List<FlexJoint> flexJoints() {
        return stack.flexJoints;
    }

    /** Returns the point masses, from the bottom up. An end mass is the one at z = 0. */
    public List<PointMass> pointMasses() {
        return stack.pointMasses;
    }

    /**
     * Returns the stress concentrations at points, from the bottom up.
     *
     * @since 0.2.0
     */
    public List<ScfPoint> scfPoints() {
        return stack.scfPoints;
    }

    /** Returns each z where something changes, m: the ends, boundaries, surface, joints, masses and SCF points. */
    public double[] breaks() {
        return stack.breaks.clone();
    }

    /** Returns how the lower end is held. */
    public End bottom() {
        return rigging.bottom;
    }

    /** Returns how the upper end is held. */
    public End top() {
        return rigging.top;
    }

    /** Returns the water. */
    public Water water() {
        return rigging.water;
    }

    /** Returns the height of the water's surface, m. It may lie above the riser's top. */
    public double surface() {
        return surface;
    }

    /** Returns the length under water, m, from the lower end. */
    public double wetLength() {
        return Math.min(stack.waterline, length());
    }

    /** Returns the structural damping as a fraction of critical. */
    public double dampingRatio() {
        return dampingRatio;
    }

    /** Returns the effective tension at the top, N: as given, or what the weights or the statics make it. */
    public double topTension() {
        return rigging.topTension.orElseGet(() -> tension.atTop(length()));
    }

    /** Returns the effective tension, N, at z in m; at a point mass, just above it. */
    public double tensionAt(double z) {
        return tension.at(Stack.within("z", z, length()));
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
     * Returns whether the riser hangs from a position, and so has {@link #statics()}, even if it hangs vertically.
     *
     * @since 0.2.0
     */
    public boolean isCurved() {
        return statics != null;
    }

    /**
     * Returns the shape and the tension of a curved riser.
     *
     * @since 0.2.0
     */
    public Optional<Statics> statics() {
        return Optional.ofNullable(statics);
    }

    /**
     * Returns the seabed under a curved riser, if it has one.
     *
     * @since 0.2.0
     */
    public Optional<Seabed> seabed() {
        return rigging.seabed;
    }

    /**
     * Returns the stiffness of a straight riser's tensioner, N/m, if it has one.
     *
     * @since 0.2.0
     */
    public OptionalDouble tensioner() {
        return rigging.tensioner;
    }

    /**
     * Returns the depth of the water, m: as given, or else that of the riser's lowest point.
     *
     * @since 0.2.0
     */
    public double waterDepth() {
        return rigging.depth.orElse(surface - (statics == null || rigging.seabed.isPresent() ? 0 : statics.lowest()));
    }

    /**
     * Returns the depth under the surface, m, at z in m; negative in air.
     *
     * @since 0.2.0
     */
    public double depthAt(double z) {
        return surface - (statics != null ? statics.positionAt(z).up() : Stack.within("z", z, length()));
    }

    /**
     * Returns this curved riser under the drag of a flow, in place of any that it bore before.
     *
     * @throws InputException if the riser is straight, or the flow leaves it too slack
     * @since 0.2.0
     */
    public Riser inFlow(SteadyFlow flow) {
        Builder builder = toBuilder();
        builder.rigging.flow = Optional.of(flow);
        builder.rigging.check();
        return new Riser(builder, statics().orElseThrow().inStillWater());
    }

    /**
     * Returns this riser without the drag of any flow, with the same offset.
     *
     * @since 0.2.0
     */
    public Riser inStillWater() {
        if (rigging.flow.isEmpty()) {
            return this;
        }
        Builder builder = toBuilder();
        builder.rigging.flow = Optional.empty();
        return new Riser(builder, statics().orElseThrow().inStillWater());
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
        return "Riser[" + Text.of(length()) + " m, " + segments().size()
                + (segments().size() == 1 ? " section" : " sections") + (isCurved() ? ", curved" : "") + ", bottom "
                + bottom() + ", top " + top()
                + ", top tension " + Text.of(topTension()) + " N]";
    }

    /** Stacks a riser from the bottom up. */
    public static final class Builder {
        private final Parts parts = new Parts();
        private Rigging rigging = new Rigging();
        private double dampingRatio;

        private Builder() {}

        @Override
        public String toString() {
            int count = parts.segments.size();
            return "Riser.Builder[" + Text.of(parts.length()) + " m, " + count
                    + (count == 1 ? " section]" : " sections]");
        }

        /** Adds a length in m of a section on top of those so far. */
        public Builder section(Section section, double length) {
            parts.add(section, length);
            return this;
        }

        /** Replaces each section so far with what a function makes of it, in the same place. */
        public Builder replaceSections(UnaryOperator<Section> change) {
            parts.segments.replaceAll(old -> new Segment(
                    Objects.requireNonNull(change.apply(old.section()), "section"), old.bottom(), old.top()));
            return this;
        }

        /** Adds a flex joint inside the string, at z in m, of a rotational stiffness in N·m/rad. */
        public Builder flexJoint(double z, double rotationalStiffness) {
            parts.add(new FlexJoint(z, rotationalStiffness));
            return this;
        }

        /** Adds a {@link PointMass} at z in m, of a mass in kg and a submerged weight in N. */
        public Builder pointMass(double z, double mass, double submergedWeight) {
            parts.add(new PointMass(z, mass, submergedWeight));
            return this;
        }

        /** Adds a {@link PointMass} at the bottom, of a mass in kg and a submerged weight in N. */
        public Builder endMass(double mass, double submergedWeight) {
            return pointMass(0, mass, submergedWeight);
        }

        /**
         * Adds an {@link ScfPoint}: a stress concentration factor that holds at one z in m.
         *
         * @since 0.2.0
         */
        public Builder scfAt(double z, double scf) {
            parts.add(new ScfPoint(z, scf));
            return this;
        }

        /** Sets how the lower end is held. */
        public Builder bottom(End end) {
            rigging.bottom = Objects.requireNonNull(end, "end");
            return this;
        }

        /** Sets how the upper end is held. It cannot be free. */
        public Builder top(End end) {
            rigging.holdTop(end);
            return this;
        }

        /** Sets the effective tension at the top, N. Leave it out for a free bottom, where the weights give it. */
        public Builder topTension(double tension) {
            rigging.pullTop(tension);
            return this;
        }

        /**
         * Sets a straight riser's effective tension at z = 0, N, above any end mass. It replaces a top tension.
         *
         * @since 0.2.0
         */
        public Builder bottomTension(double tension) {
            rigging.pullBottom(tension);
            return this;
        }

        /**
         * Makes the riser a curved one, with its top at this position from the lower end, m. It takes the place of a
         * top tension or a hang-off angle. With a free bottom, the position is from any point that you choose.
         *
         * @since 0.2.0
         */
        public Builder topPosition(double x, double y, double height) {
            rigging.place(x, y, height);
            return this;
        }

        /**
         * Makes the riser a curved one whose top is where a pinned riser in still water leaves it at an angle.
         *
         * @param angle of the tangent from the vertical, rad
         * @param height of the top above the lower end, m
         * @param azimuth the direction from the lower end to the top, rad anticlockwise from x
         * @since 0.2.0
         */
        public Builder hangOff(double angle, double height, double azimuth) {
            rigging.hang(angle, height, azimuth);
            return this;
        }

        /**
         * Sets how far the vessel has moved a curved riser's top from where it was installed, m along x and y.
         *
         * @since 0.2.0
         */
        public Builder offset(double x, double y) {
            rigging.move(x, y);
            return this;
        }

        /**
         * Puts a seabed under a curved riser, at the height of its lower end.
         *
         * @since 0.2.0
         */
        public Builder seabed(Seabed seabed) {
            rigging.seabed = Optional.of(seabed);
            return this;
        }

        /**
         * Sets the depth of the water, m, where the lower end is not on the bed. No part may hang deeper.
         *
         * @since 0.2.0
         */
        public Builder waterDepth(double depth) {
            rigging.depth = OptionalDouble.of(Check.positive("water depth", depth, "m"));
            return this;
        }

        /**
         * Hangs a straight riser on a tensioner of a stiffness in N/m, through which heave changes its tension. Without
         * one the top follows the heave, and the sections need an axial stiffness.
         *
         * @since 0.2.0
         */
        public Builder tensioner(double stiffness) {
            rigging.tensioner = OptionalDouble.of(Check.between("tensioner's stiffness", stiffness, 0, 1e12, "N/m"));
            return this;
        }

        /** Sets the water. */
        public Builder water(Water water) {
            rigging.water = Objects.requireNonNull(water, "water");
            return this;
        }

        /**
         * Sets the height of the surface, m. Above it a section has its dry weight, and no added mass or fluid force.
         */
        public Builder surface(double z) {
            rigging.flood(z);
            return this;
        }

        /** Sets the structural damping as a fraction of critical, up to 0.5: 0.003 for 0.3 %. */
        public Builder dampingRatio(double ratio) {
            dampingRatio = Usual.DAMPING.guard(ratio, () -> Check.between("damping ratio", ratio, 0, 0.5, ""));
            return this;
        }

        /**
         * Returns the riser. A curved one's statics are solved now; whether a straight one buckles is found when it is
         * analysed.
         *
         * @throws InputException if it has no section, its top tension is missing or is given for a free bottom, a
         * joint or mass is off the riser, it hangs in compression, or it is curved and too short, too slack or unstable
         * @throws ConvergenceException if the statics of a curved one are not found
         */
        public Riser build() {
            if (parts.segments.isEmpty()) {
                throw new InputException("sections", "the riser has no sections; it needs at least one");
            }
            rigging.check();
            return new Riser(this, null);
        }
    }
}
