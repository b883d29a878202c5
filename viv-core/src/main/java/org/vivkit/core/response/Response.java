package org.vivkit.core.response;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Riser;

/**
 * How a riser moves: the result of every solver and every estimator, and the input to fatigue and reports. A method
 * that has more to tell, such as its reasoning, returns a subclass.
 */
public class Response {
    private final Riser riser;
    private final String method;
    private final double[] naturalFrequencies;
    private final double inLineDirection;
    private final Motion inLine;
    private final Motion crossFlow;
    private final Bending bending;
    private final Optional<Interval> bendingFactors;
    private final List<Flexure> flexures;
    private final boolean driven;
    private final List<Warning> warnings;
    private final List<String> assumptions;

    private Response(Builder builder) {
        riser = builder.riser;
        method = builder.method;
        naturalFrequencies = builder.naturalFrequencies;
        inLineDirection = builder.inLineDirection;
        inLine = builder.inLine;
        crossFlow = builder.crossFlow;
        bending = builder.bending;
        bendingFactors = builder.bendingFactors;
        flexures = builder.flexures;
        driven = builder.driven;
        warnings = List.copyOf(builder.warnings);
        assumptions = List.copyOf(builder.assumptions);
    }

    /** Copies a response, for a subclass that adds what its method has to tell. */
    protected Response(Response response) {
        this(response.toBuilder());
    }

    /**
     * Starts a response. This is for those who write a solver or an estimator.
     *
     * @param method the method's name, as in a case file
     * @throws InputException if the motions and the bending are not all at the same positions
     */
    public static Builder builder(Riser riser, String method, Motion inLine, Motion crossFlow, Bending bending) {
        return new Builder(riser, method, inLine, crossFlow, bending);
    }

    private Builder toBuilder() {
        Builder builder = builder(riser, method, inLine, crossFlow, bending);
        bendingFactors.ifPresent(builder::bendingFactors);
        return builder.naturalFrequencies(naturalFrequencies)
                .inLineDirection(inLineDirection)
                .flexures(flexures)
                .driven(driven)
                .warnings(warnings)
                .assumptions(assumptions);
    }

    /** Returns the riser. A curved one is as the current's drag holds it. */
    public final Riser riser() {
        return riser;
    }

    /** Returns the name of the method that gave this, as in a case file. */
    public final String method() {
        return method;
    }

    /** Returns the positions of every profile, m. They rise, and include each section boundary once. */
    public final double[] z() {
        return crossFlow.rmsDisplacement().z();
    }

    /** Returns the still-water natural frequencies from mode 1, Hz, as far as the method needed them. */
    public final double[] naturalFrequencies() {
        return naturalFrequencies.clone();
    }

    /**
     * Returns the in-line direction, rad anticlockwise from x: the current's principal direction, or x without a
     * current. Cross-flow is a quarter turn anticlockwise from it. On a curved riser both are normal to the axis, and
     * turn with it: along the local flow, and across it.
     */
    public final double inLineDirection() {
        return inLineDirection;
    }

    /** Returns the motion along the in-line direction. */
    public final Motion inLine() {
        return inLine;
    }

    /** Returns the motion across the in-line direction. */
    public final Motion crossFlow() {
        return crossFlow;
    }

    /** Returns the bending cycles, from which fatigue is assessed. */
    public final Bending bending() {
        return bending;
    }

    /**
     * Returns, for each of the {@link Harmonics} of a curved riser, its bending in both planes and its tension. Fatigue
     * is then assessed from these. There are none for a straight riser.
     *
     * @since 0.2.0
     */
    public final List<Flexure> flexures() {
        return flexures;
    }

    /**
     * Returns whether its top or waves drive the riser, so that it would move in still water too.
     *
     * @since 0.2.0
     */
    public final boolean isDriven() {
        return driven;
    }

    /** Returns the factors on the bending's ranges that give its 90 % bounds, if the method gives bounds. */
    public final Optional<Interval> bendingFactors() {
        return bendingFactors;
    }

    /** Returns what to know before trusting this result. */
    public final List<Warning> warnings() {
        return warnings;
    }

    /** Returns every setting and default behind this result, a sentence each. */
    public final List<String> assumptions() {
        return assumptions;
    }

    @Override
    public String toString() {
        return "Response[" + method + "; cross-flow: " + crossFlow + "; in-line: " + inLine + "; " + warnings.size()
                + (warnings.size() == 1 ? " warning]" : " warnings]");
    }

    /** Collects the parts of a response. */
    public static final class Builder {
        private final Riser riser;
        private final String method;
        private final Motion inLine;
        private final Motion crossFlow;
        private final Bending bending;
        private final Set<Warning> warnings = new LinkedHashSet<>();
        private final Set<String> assumptions = new LinkedHashSet<>();
        private double[] naturalFrequencies = {};
        private List<Flexure> flexures = List.of();
        private boolean driven;
        private double inLineDirection;
        private Optional<Interval> bendingFactors = Optional.empty();

        private Builder(Riser riser, String method, Motion inLine, Motion crossFlow, Bending bending) {
            this.riser = Objects.requireNonNull(riser, "riser");
            this.method = Objects.requireNonNull(method, "method");
            this.inLine = inLine;
            this.crossFlow = crossFlow;
            this.bending = Objects.requireNonNull(bending, "bending");
            requireSamePositions(inLine.rmsDisplacement());
            if (bending instanceof Harmonics harmonics) {
                harmonics.components().forEach(harmonic -> requireSamePositions(harmonic.curvatureAmplitude()));
            } else if (bending instanceof CountedCycles cycles) {
                requireSamePositions(cycles.rmsCurvature());
            }
        }

        private void requireSamePositions(Profile profile) {
            if (!Arrays.equals(profile.z(), crossFlow.rmsDisplacement().z())) {
                throw new InputException("z", "the profiles of a response must have the same positions");
            }
        }

        /** Sets the still-water natural frequencies from mode 1, Hz. */
        public Builder naturalFrequencies(double[] frequencies) {
            naturalFrequencies = Check.finiteCopy("natural frequency", frequencies);
            return this;
        }

        /** Sets the in-line direction, rad anticlockwise from x; 0 if not set. */
        public Builder inLineDirection(double direction) {
            inLineDirection = Check.finite("in-line direction", direction, "rad");
            return this;
        }

        /** Sets the factors on the bending's ranges that give its 90 % bounds; the lower must not be negative. */
        public Builder bendingFactors(Interval factors) {
            requireSamePositions(factors.lower());
            Arrays.stream(factors.lower().values()).forEach(factor -> Check.nonNegative("bending factor", factor, ""));
            bendingFactors = Optional.of(factors);
            return this;
        }

        /**
         * Sets one flexure for each of the harmonics, in their order, or none.
         *
         * @since 0.2.0
         */
        public Builder flexures(List<Flexure> each) {
            if (!each.isEmpty()) {
                int count = bending instanceof Harmonics harmonics
                        ? harmonics.components().size()
                        : 0;
                Check.length("the list of flexures", each.size(), count);
            }
            each.stream()
                    .flatMap(flexure -> Stream.of(flexure.inPlane(), flexure.outOfPlane(), flexure.tension()))
                    .forEach(phasor -> requireSamePositions(phasor.real()));
            flexures = List.copyOf(each);
            return this;
        }

        /**
         * Sets whether its top or waves drive the riser; by default not.
         *
         * @since 0.2.0
         */
        public Builder driven(boolean driven) {
            this.driven = driven;
            return this;
        }

        /** Adds warnings; a repeated one is kept once. */
        public Builder warnings(List<Warning> more) {
            warnings.addAll(more);
            return this;
        }

        /** Adds assumptions, a sentence each; a repeated one is kept once. */
        public Builder assumptions(List<String> more) {
            assumptions.addAll(more);
            return this;
        }

        /** Returns the response. */
        public Response build() {
            return new Response(this);
        }
    }
}
