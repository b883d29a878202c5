package org.vivkit.studies.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vivkit.core.internal.InOrder;
import org.vivkit.core.internal.Straight;
import org.vivkit.core.response.Solver;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.Circumference;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.time.TimeDomain;

/** What a user has chosen. A {@link DesignLife} changes only a fresh copy, before it is shared. */
final class Settings {
    static final Spread STANDARD_TENSION = Spread.between("", 1 / 1.05, 1.05, 0, 2);

    private static final List<Solver> STANDARD_SOLVERS =
            List.of(FrequencyDomain.standard(), TimeDomain.standard().withCycles(DesignLife.CYCLES));

    final Optional<Fatigue> fatigue;
    List<Solver> solvers = STANDARD_SOLVERS;
    Optional<Spread> strouhal = Optional.empty();
    double wander = 0.08;
    Spread tension = STANDARD_TENSION;
    Spread lift = Spread.between("", 0.8, 1.25, 0, 2);
    OptionalDouble scatter = OptionalDouble.empty();
    long seed = 1;
    Circumference circumference = Circumference.EACH_POINT;
    int threads = InOrder.allCores();

    Settings(Optional<Fatigue> fatigue) {
        this.fatigue = fatigue;
    }

    Settings(Settings other) {
        fatigue = other.fatigue;
        solvers = other.solvers;
        strouhal = other.strouhal;
        wander = other.wander;
        tension = other.tension;
        lift = other.lift;
        scatter = other.scatter;
        seed = other.seed;
        circumference = other.circumference;
        threads = other.threads;
    }

    /** Returns the settings for a riser. A curved one has only the frequency domain, unless the user chose. */
    Settings on(Riser riser) {
        var copy = new Settings(this);
        if (riser.isCurved() && solvers.equals(STANDARD_SOLVERS)) {
            copy.solvers = List.of(FrequencyDomain.standard());
        } else if (solvers.stream().anyMatch(TimeDomain.class::isInstance)) {
            Straight.require(riser, "the time domain", "leave it out of the design life's solvers");
        }
        return copy;
    }

    /** Tells whether a range was given as one value. */
    boolean fixes(Uncertainty uncertainty) {
        return switch (uncertainty) {
            case STROUHAL -> strouhal.filter(range -> range.sigma() == 0).isPresent();
            case TENSION -> tension.sigma() == 0;
            case LIFT -> lift.sigma() == 0;
            default -> false;
        };
    }
}
