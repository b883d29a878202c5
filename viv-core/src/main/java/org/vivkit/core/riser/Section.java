package org.vivkit.core.riser;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.internal.Usual;

/**
 * A riser's cross-section, without a length. Give its properties with {@link #builder()}, or have them worked out
 * from a {@link Pipe}.
 */
public final class Section {
    private final String name;
    private final double diameter;
    private final double mass;
    private final OptionalDouble submergedWeight;
    private final OptionalDouble displacedArea;
    private final double bendingStiffness;
    private final OptionalDouble stressDiameter;
    private final OptionalDouble youngsModulus;
    private final OptionalDouble wallThickness;
    private final OptionalDouble axialStiffness;
    private final OptionalDouble stressPerCurvature;
    private final OptionalDouble stressPerTension;
    private final Hydrodynamics hydrodynamics;
    private final FatigueDetail fatigueDetail;
    private final @Nullable Pipe pipe;

    private Section(Builder builder) {
        name = builder.name;
        diameter = Builder.required("diameter", builder.diameter);
        mass = Builder.required("mass", builder.mass);
        bendingStiffness = Builder.required("bending stiffness", builder.bendingStiffness);
        submergedWeight = builder.submergedWeight;
        displacedArea = builder.displacedArea;
        if (displacedArea.isEmpty()) {
            Builder.required("submerged weight", submergedWeight);
        }
        stressDiameter = builder.stressDiameter;
        youngsModulus = builder.youngsModulus;
        wallThickness = builder.wallThickness;
        axialStiffness = builder.axialStiffness;
        stressPerCurvature = builder.stressPerCurvature;
        stressPerTension = builder.stressPerTension;
        hydrodynamics = builder.hydrodynamics;
        fatigueDetail = builder.fatigueDetail;
        pipe = builder.pipe;
        wallThickness.ifPresent(wall -> Pipe.checkWall(wall, stressDiameter()));
    }

    /** Starts a section. Diameter, mass, submerged weight and bending stiffness must be given. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds this section's values, to make a variant of it. */
    public Builder toBuilder() {
        var builder = new Builder()
                .name(name)
                .diameter(diameter)
                .mass(mass)
                .bendingStiffness(bendingStiffness)
                .hydrodynamics(hydrodynamics)
                .fatigueDetail(fatigueDetail);
        builder.submergedWeight = submergedWeight;
        builder.displacedArea = displacedArea;
        builder.stressDiameter = stressDiameter;
        builder.youngsModulus = youngsModulus;
        builder.wallThickness = wallThickness;
        builder.axialStiffness = axialStiffness;
        builder.stressPerCurvature = stressPerCurvature;
        builder.stressPerTension = stressPerTension;
        builder.pipe = pipe;
        return builder;
    }

    /** Returns the name, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns the hydrodynamic diameter, m. */
    public double diameter() {
        return diameter;
    }

    /** Returns the mass with contents and without added mass, kg/m. */
    public double mass() {
        return mass;
    }

    /** Returns the weight in water with contents, N/m; negative if the section floats. */
    public double submergedWeight(Water water) {
        return submergedWeight.orElseGet(() -> (mass - water.density() * displacedArea.orElseThrow()) * Water.GRAVITY);
    }

    /** Returns the still-water added mass Ca ρ π D² / 4, kg/m. */
    public double addedMass(Water water) {
        return hydrodynamics.addedMass() * water.density() * Math.PI * diameter * diameter / 4;
    }

    /** Returns the bending stiffness EI, N·m². */
    public double bendingStiffness() {
        return bendingStiffness;
    }

    /** Returns the diameter at which bending stress is taken, m: the hydrodynamic one unless set. */
    public double stressDiameter() {
        return stressDiameter.orElse(diameter);
    }

    /** Returns Young's modulus, Pa, if given. Stress and fatigue need it, or a stress per curvature. */
    public OptionalDouble youngsModulus() {
        return youngsModulus;
    }

    /** Returns the wall thickness, m, if given. An S-N curve's thickness correction needs it. */
    public OptionalDouble wallThickness() {
        return wallThickness;
    }

    /**
     * Returns the axial stiffness EA, N, if given. A curved riser needs it.
     *
     * @since 0.2.0
     */
    public OptionalDouble axialStiffness() {
        return axialStiffness;
    }

    /**
     * Returns the nominal stress for a curvature of 1/m, Pa·m: as given, or else E D / 2 at the stress diameter.
     *
     * @since 0.2.0
     */
    public OptionalDouble stressPerCurvature() {
        return stressPerCurvature.isPresent() || youngsModulus.isEmpty()
                ? stressPerCurvature
                : OptionalDouble.of(youngsModulus.getAsDouble() * stressDiameter() / 2);
    }

    /**
     * Returns the nominal stress for a tension of 1 N, Pa/N: as given, or else E / EA.
     *
     * @since 0.2.0
     */
    public OptionalDouble stressPerTension() {
        return stressPerTension.isPresent() || youngsModulus.isEmpty() || axialStiffness.isEmpty()
                ? stressPerTension
                : OptionalDouble.of(youngsModulus.getAsDouble() / axialStiffness.getAsDouble());
    }

    /** Returns the hydrodynamic coefficients. */
    public Hydrodynamics hydrodynamics() {
        return hydrodynamics;
    }

    /** Returns the fatigue detail. */
    public FatigueDetail fatigueDetail() {
        return fatigueDetail;
    }

    /** Returns the pipe that the section was worked out from, whose values may since have been replaced. */
    Optional<Pipe> pipe() {
        return Optional.ofNullable(pipe);
    }

    boolean hasOwnWeight() {
        return submergedWeight.isPresent();
    }

    boolean hasStressPerCurvature() {
        return stressPerCurvature.isPresent();
    }

    boolean hasStressDiameter() {
        return stressDiameter.isPresent();
    }

    @Override
    public String toString() {
        return "Section[" + (name.isEmpty() ? "" : name + ", ") + "D " + Text.of(diameter) + " m, " + Text.of(mass)
                + " kg/m, EI " + Text.of(bendingStiffness) + " N·m²]";
    }

    /** Collects a section's properties, and checks each as it is given. */
    public static final class Builder {
        private String name = "";
        private OptionalDouble diameter = OptionalDouble.empty();
        private OptionalDouble mass = OptionalDouble.empty();
        private OptionalDouble submergedWeight = OptionalDouble.empty();
        private OptionalDouble displacedArea = OptionalDouble.empty();
        private OptionalDouble bendingStiffness = OptionalDouble.empty();
        private OptionalDouble stressDiameter = OptionalDouble.empty();
        private OptionalDouble youngsModulus = OptionalDouble.empty();
        private OptionalDouble wallThickness = OptionalDouble.empty();
        private OptionalDouble axialStiffness = OptionalDouble.empty();
        private OptionalDouble stressPerCurvature = OptionalDouble.empty();
        private OptionalDouble stressPerTension = OptionalDouble.empty();
        private Hydrodynamics hydrodynamics = Hydrodynamics.bare();
        private FatigueDetail fatigueDetail = FatigueDetail.standard();
        private @Nullable Pipe pipe;

        private Builder() {}

        /** Sets the name shown in reports and messages. */
        public Builder name(String name) {
            this.name = Objects.requireNonNull(name, "name");
            return this;
        }

        /** Sets the hydrodynamic diameter, m. */
        public Builder diameter(double diameter) {
            this.diameter = Usual.DIAMETER.guard(diameter, () -> positive("diameter", diameter, 1e3, "m"));
            return this;
        }

        /** Sets the mass with contents and without added mass, kg/m. */
        public Builder mass(double mass) {
            this.mass = positive("mass", mass, 1e9, "kg/m");
            return this;
        }

        /** Sets the weight in water with contents, N/m; negative if the section floats. */
        public Builder submergedWeight(double weight) {
            submergedWeight = OptionalDouble.of(Check.plausible("submerged weight", weight, 1e10, "N/m"));
            return this;
        }

        /** Has the submerged weight follow from the mass, this displaced area in m², and the riser's water. */
        Builder displacedArea(double area) {
            displacedArea = OptionalDouble.of(area);
            return this;
        }

        Builder pipe(Pipe pipe) {
            this.pipe = pipe;
            return this;
        }

        /** Sets the bending stiffness EI, N·m². */
        public Builder bendingStiffness(double stiffness) {
            bendingStiffness = positive("bending stiffness", stiffness, 1e16, "N·m²");
            return this;
        }

        /** Sets the diameter at which bending stress is taken, m: that of the steel, under any buoyancy. */
        public Builder stressDiameter(double diameter) {
            stressDiameter = Usual.DIAMETER.guard(diameter, () -> positive("stress diameter", diameter, 1e3, "m"));
            return this;
        }

        /** Sets Young's modulus, Pa. */
        public Builder youngsModulus(double modulus) {
            youngsModulus = positive("Young's modulus", modulus, 1e13, "Pa");
            return this;
        }

        /** Sets the wall thickness, m. */
        public Builder wallThickness(double thickness) {
            wallThickness = positive("wall thickness", thickness, 1e3, "m");
            return this;
        }

        /**
         * Sets the axial stiffness EA, N.
         *
         * @since 0.2.0
         */
        public Builder axialStiffness(double stiffness) {
            axialStiffness = positive("axial stiffness", stiffness, 1e14, "N");
            return this;
        }

        /**
         * Sets the stress in the part that tires first for a curvature of 1/m, Pa·m. It takes the place of E D / 2 in a
         * cable, an umbilical or a flexible pipe, whose maker gives it.
         *
         * @since 0.2.0
         */
        public Builder stressPerCurvature(double factor) {
            stressPerCurvature = positive("stress per curvature", factor, 1e14, "Pa·m");
            return this;
        }

        /**
         * Sets the stress in that part for a tension of 1 N, Pa/N, in place of E / EA. Zero leaves tension out.
         *
         * @since 0.2.0
         */
        public Builder stressPerTension(double factor) {
            stressPerTension = OptionalDouble.of(Check.between("stress per tension", factor, 0, 1e9, "Pa/N"));
            return this;
        }

        /** Sets the hydrodynamic coefficients; {@link Hydrodynamics#bare()} if not set. */
        public Builder hydrodynamics(Hydrodynamics hydrodynamics) {
            this.hydrodynamics = Objects.requireNonNull(hydrodynamics, "hydrodynamics");
            return this;
        }

        /** Sets the fatigue detail; {@link FatigueDetail#standard()} if not set. */
        public Builder fatigueDetail(FatigueDetail detail) {
            fatigueDetail = Objects.requireNonNull(detail, "detail");
            return this;
        }

        /**
         * Returns the section.
         *
         * @throws InputException if a required property is missing
         */
        public Section build() {
            return new Section(this);
        }

        private static OptionalDouble positive(String quantity, double value, double limit, String unit) {
            return OptionalDouble.of(Check.plausible(quantity, Check.positive(quantity, value, unit), limit, unit));
        }

        private static double required(String quantity, OptionalDouble value) {
            return value.orElseThrow(() -> new InputException(quantity, "the section's " + quantity + " is missing"));
        }
    }
}
