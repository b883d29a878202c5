package org.vivkit.studies.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Solver;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.ZonesMethod;
import org.vivkit.hydro.internal.Sections;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.ForcedOscillation;
import org.vivkit.hydro.time.Synchronisation;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;

/**
 * One solver of a study, and how its members are varied.
 *
 * @param name its name in the results, which no other solver of the study has
 * @param weight its share of the study, which goes as one over the square of its error
 * @param strouhal the middle of the range of the Strouhal number, if it is known
 */
record Family(String name, Kind kind, Solver solver, double weight, Optional<Strouhal> strouhal) {
    /** What is known of a kind of solver. */
    enum Kind {
        ZONES("zones", 0.26),
        MODAL("modal", 0.42),
        SYNCHRONISATION("synchronisation", 0.19),
        FORCED_OSCILLATION("forced-oscillation", 0.33),
        OTHER("own", 0.42);

        private final String name;

        /**
         * The RMS of ln(predicted / measured curvature) in model tests, of a study by it alone; for others the worst.
         */
        final double error;

        Kind(String name, double error) {
            this.name = name;
            this.error = error;
        }

        static Kind of(Solver solver) {
            if (solver instanceof FrequencyDomain) {
                return solver instanceof ZonesMethod ? ZONES : MODAL;
            }
            ForceModel model = solver instanceof TimeDomain time ? time.model() : ForceModel.drag();
            return model instanceof Synchronisation
                    ? SYNCHRONISATION
                    : model instanceof ForcedOscillation ? FORCED_OSCILLATION : OTHER;
        }
    }

    static List<Family> of(Settings settings) {
        var families = new ArrayList<Family>();
        double total = settings.solvers.stream()
                .mapToDouble(solver -> Math.pow(Kind.of(solver).error, -2))
                .sum();
        for (Solver solver : settings.solvers) {
            Kind kind = Kind.of(solver);
            boolean again = families.stream().anyMatch(family -> family.kind == kind);
            Optional<Strouhal> strouhal =
                    settings.strouhal.map(range -> Strouhal.of(range.median())).or(() -> middle(solver, kind));
            String name = kind.name + (again ? " " + (families.size() + 1) : "");
            families.add(new Family(name, kind, solver, Math.pow(kind.error, -2) / total, strouhal));
        }
        return List.copyOf(families);
    }

    /** A number that the user gave the solver stands; a default one rises at full scale. */
    private static Optional<Strouhal> middle(Solver solver, Kind kind) {
        if (solver instanceof FrequencyDomain method) {
            FrequencyDomain standard = kind == Kind.ZONES ? FrequencyDomain.zones() : FrequencyDomain.modal();
            Strouhal own = method.strouhal();
            return Optional.of(own.equals(standard.strouhal()) ? FullScale.raise(own) : own);
        }
        if (solver instanceof TimeDomain time && kind != Kind.OTHER) {
            Strouhal own = time.model() instanceof Synchronisation model ? model.strouhal() : Strouhal.of(0.2);
            return time.strouhal().or(() -> Optional.of(FullScale.raise(own)));
        }
        return Optional.empty();
    }

    boolean isRandom() {
        return solver instanceof TimeDomain && kind != Kind.FORCED_OSCILLATION;
    }

    /** Tells whether the top or the waves make a flow, besides the current's. */
    boolean moves() {
        return solver instanceof TimeDomain time
                && (time.topMotion().isPresent() || time.waves().isPresent());
    }

    /** Returns the highest speed of the top, m/s. */
    double topSpeed() {
        return solver instanceof TimeDomain time
                ? time.topMotion().map(TopMotion::peakSpeed).orElse(0.0)
                : 0;
    }

    /**
     * Tells whether a member changes the Strouhal number itself. Another speed cannot stand for it where that would
     * change the riser's shape, or leave a part of the flow as it was.
     */
    boolean scalesStrouhal(Riser riser) {
        return solver instanceof TimeDomain && strouhal.isPresent() && (riser.isCurved() || moves());
    }

    /**
     * Returns this with every Strouhal number times a factor, the sections' own too, and solves as {@link #solve} does.
     */
    Response solveScaled(Riser riser, Current current, double lift, long seed, double factor) {
        UnaryOperator<Strouhal> scaled = number -> reynolds -> factor * number.at(reynolds);
        return new Family(name, kind, solver, weight, strouhal.map(scaled))
                .solve(
                        Sections.change(
                                riser,
                                own -> own.strouhal()
                                        .map(scaled)
                                        .map(own::withStrouhal)
                                        .orElse(own)),
                        current,
                        lift,
                        seed);
    }

    /** Returns the response with a factor on the lift, and a seed. */
    Response solve(Riser riser, Current current, double lift, long seed) {
        if (solver instanceof FrequencyDomain method) {
            return method.withStrouhal(strouhal.orElseThrow())
                    .withExcitation(new ScaledLift(method.excitation(), lift))
                    .withJumpCheck(false)
                    .withFixedShape(true)
                    .solve(ScaledLift.onSections(riser, lift), current);
        }
        if (solver instanceof TimeDomain time) {
            return strouhal.map(time::withStrouhal)
                    .orElse(time)
                    .withModel(varied(time.model(), lift))
                    .withSeed(seed)
                    .solve(ScaledLift.onSections(riser, lift), current);
        }
        return solver.solve(
                strouhal.map(number -> Sections.withStrouhal(riser, number)).orElse(riser), current);
    }

    private static ForceModel varied(ForceModel model, double lift) {
        if (model instanceof Synchronisation wake) {
            return wake.withLift(lift * wake.lift(), wake.thirdHarmonic());
        }
        return model instanceof ForcedOscillation forced
                ? forced.withExcitation(new ScaledLift(forced.excitation(), lift))
                : model;
    }
}
