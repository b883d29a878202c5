package org.vivkit.hydro.calibration;

import java.util.List;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Excitation;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.LiftCurve;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.ModalMethod;
import org.vivkit.hydro.internal.Sections;
import org.vivkit.hydro.internal.SharedWarnings;

/** A riser and a solver, and what each {@link Parameter} does to them. */
record Model(Riser riser, FrequencyDomain solver) {
    /** Returns the value before a fit. A Strouhal number that varies is taken at a Reynolds number. */
    double value(Parameter parameter, double reynolds) {
        return switch (parameter) {
            case STROUHAL -> solver.strouhal().at(reynolds);
            case BANDWIDTH -> solver.bandwidth();
            case LIFT, ADDED_MASS -> 1;
            case TENSION -> riser.topTension();
        };
    }

    Range usualBounds(Parameter parameter) {
        return switch (parameter) {
            case STROUHAL -> new Range(0.1, 0.4);
            case BANDWIDTH -> new Range(0.2, 1.2);
            case LIFT -> new Range(0.25, 2.5);
            case ADDED_MASS -> new Range(0.3, 3);
            case TENSION -> new Range(0.7 * riser.topTension(), 1.4 * riser.topTension());
        };
    }

    /** Refuses a parameter that would change nothing. */
    void requireEffect(Parameter parameter) {
        List<Hydrodynamics> wet = riser.segments().stream()
                .filter(part -> part.bottom() < riser.wetLength())
                .map(part -> part.section().hydrodynamics())
                .toList();
        String obstacle = switch (parameter) {
            case STROUHAL ->
                wet.stream().allMatch(own -> own.strouhal().isPresent()) ? "every wet section has its own" : "";
            case ADDED_MASS ->
                wet.stream().allMatch(own -> own.addedMass() == 0) ? "no wet section has added mass" : "";
            case TENSION -> riser.bottom().isFree() ? "the bottom is free, so the weights give it" : "";
            case BANDWIDTH ->
                solver instanceof ModalMethod
                                && wet.stream().allMatch(own -> own.bandwidth().isPresent())
                        ? "every wet section has its own"
                        : "";
            case LIFT -> "";
        };
        if (!obstacle.isEmpty()) {
            throw new InputException(parameter.toString(), "the " + parameter + " cannot be fitted: " + obstacle);
        }
    }

    Model with(Parameter parameter, double value) {
        return switch (parameter) {
            case STROUHAL -> new Model(riser, solver.withStrouhal(value));
            case BANDWIDTH -> new Model(riser, solver.withBandwidth(value));
            case LIFT ->
                new Model(
                        Sections.change(
                                riser,
                                own -> own.excitation()
                                        .map(lift -> own.withExcitation(new Scaled(lift, value)))
                                        .orElse(own)),
                        solver.withExcitation(new Scaled(solver.excitation(), value)));
            case ADDED_MASS ->
                new Model(Sections.change(riser, own -> own.withAddedMass(value * own.addedMass())), solver);
            case TENSION -> new Model(riser.toBuilder().topTension(value).build(), solver);
        };
    }

    /** At lock-in the amplitude is set by where the lift falls to zero, so its height alone would fit little. */
    private record Scaled(Excitation base, double factor) implements Excitation {
        @Override
        public LiftCurve curveAt(double frequency) {
            return new ScaledCurve(base.curveAt(frequency), factor);
        }

        @Override
        public double centre() {
            return base.centre();
        }

        @Override
        public String toString() {
            return SharedWarnings.named(base) + ", with lift and amplitude both times " + Text.of(factor);
        }
    }

    private record ScaledCurve(LiftCurve base, double factor) implements LiftCurve {
        @Override
        public double coefficient(double amplitudeRatio) {
            return factor * base.coefficient(amplitudeRatio / factor);
        }

        @Override
        public double amplitudeAtZero() {
            return factor * base.amplitudeAtZero();
        }
    }
}
