package org.vivkit.hydro.time;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.vivkit.core.riser.Strouhal;

/** What a user has chosen. A {@link TimeDomain} changes only a fresh copy, before it is shared. */
final class Settings {
    ForceModel model;
    Optional<Strouhal> strouhal = Optional.empty();
    OptionalInt elements = OptionalInt.empty();
    OptionalDouble timeStep = OptionalDouble.empty();
    OptionalDouble duration = OptionalDouble.empty();
    OptionalDouble startUp = OptionalDouble.empty();
    int cycles = 400;
    long seed = 1;
    double[] stations = {};
    TopMotion topMotion = TopMotion.NONE;

    Settings(ForceModel model) {
        this.model = model;
    }

    Settings(Settings other) {
        model = other.model;
        strouhal = other.strouhal;
        elements = other.elements;
        timeStep = other.timeStep;
        duration = other.duration;
        startUp = other.startUp;
        cycles = other.cycles;
        seed = other.seed;
        stations = other.stations;
        topMotion = other.topMotion;
    }
}
