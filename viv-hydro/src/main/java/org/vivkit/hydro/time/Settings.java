package org.vivkit.hydro.time;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What a user has chosen. A {@link TimeDomain} changes only a fresh copy, before it is shared. */
final class Settings {
    final ForceModel model;
    OptionalInt elements = OptionalInt.empty();
    OptionalDouble timeStep = OptionalDouble.empty();
    OptionalDouble duration = OptionalDouble.empty();
    OptionalDouble startUp = OptionalDouble.empty();
    long seed = 1;
    double[] stations = {};
    TopMotion topMotion = TopMotion.NONE;

    Settings(ForceModel model) {
        this.model = model;
    }

    Settings(Settings other) {
        model = other.model;
        elements = other.elements;
        timeStep = other.timeStep;
        duration = other.duration;
        startUp = other.startUp;
        seed = other.seed;
        stations = other.stations;
        topMotion = other.topMotion;
    }
}
