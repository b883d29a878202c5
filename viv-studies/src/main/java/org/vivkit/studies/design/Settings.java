package org.vivkit.studies.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.InOrder;
import org.vivkit.core.response.Solver;
import org.vivkit.fatigue.Circumference;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.hydro.time.Waves;

/** What a user has chosen. A {@link DesignLife} changes only a fresh copy, before it is shared. */
final class Settings {
    static final Spread STANDARD_TENSION = Spread.between("", 1 / 1.05, 1.05, 0, 2);

    private static final List<Solver> STANDARD_SOLVERS =
            List.of(FrequencyDomain.standard(), TimeDomain.standard().withCycles(DesignLife.CYCLES));

    final Optional<Fatigue> fatigue;
    List<Solver> solvers = STANDARD_SOLVERS;
    Optional<Spread> strouhal = Optional.empty();
    Optional<TopMotion> topMotion = Optional.empty();
    Optional<Waves> waves = Optional.empty();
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
        topMotion = other.topMotion;
        waves = other.waves;
        wander = other.wander;
        tension = other.tension;
        lift = other.lift;
        scatter = other.scatter;
        seed = other.seed;
        circumference = other.circumference;
        threads = other.threads;
    }

    /**
     * Returns the settings with the top motion and the waves handed to the solvers. Only the time domain takes them.
     */
    Settings moving() {
        var copy = new Settings(this);
        if (topMotion.isEmpty() && waves.isEmpty()) {
            return copy;
        }
        copy.solvers = solvers.stream()
                .filter(solver -> solver instanceof TimeDomain || !solvers.equals(STANDARD_SOLVERS))
                .<Solver>map(solver -> {
                    if (!(solver instanceof TimeDomain time)) {
                        throw new InputException(
                                "solvers",
                                "only the time domain takes a top motion or waves; leave the other solvers out");
                    }
                    TimeDomain moved = topMotion.map(time::withTopMotion).orElse(time);
                    return waves.map(moved::withWaves).orElse(moved);
                })
                .toList();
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
