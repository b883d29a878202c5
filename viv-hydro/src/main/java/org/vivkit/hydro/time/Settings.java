package org.vivkit.hydro.time;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
    Optional<Waves> waves = Optional.empty();
    boolean linearised;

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
        waves = other.waves;
        linearised = other.linearised;
    }

    private double waveFrequency() {
        return waves.filter(sea -> sea.height() > 0)
                .map(sea -> 1 / sea.period())
                .orElse(0.0);
    }

    /** Returns the higher of the frequencies of the top and of the waves, Hz; 0 if there are neither. */
    double frequency() {
        // A random sea's velocity has a mean frequency above its peak.
        return Math.max(
                topMotion.frequency(),
                waveFrequency() * (waves.filter(Waves::isRegular).isPresent() ? 1 : 1.5));
    }

    /** Returns the longer of their periods, s; 0 if there are neither. */
    double period() {
        return DoubleStream.of(topMotion.frequency(), waveFrequency())
                .filter(each -> each > 0)
                .map(each -> 1 / each)
                .max()
                .orElse(0);
    }

    /** Returns the time, s, in which the steady sines of the top and the waves all come round: a period, or a beat. */
    double repeat() {
        List<Double> tones = Stream.concat(
                        topMotion.scales().tones().stream(),
                        waves.filter(sea -> sea.isRegular() && sea.height() > 0).map(sea -> 1 / sea.period()).stream())
                .toList();
        return tones.stream()
                .flatMap(tone -> tones.stream()
                        .map(other ->
                                Math.abs(tone - other) > 1e-9 * tone ? Math.min(tone, Math.abs(tone - other)) : tone))
                .mapToDouble(frequency -> 1 / frequency)
                .max()
                .orElse(0);
    }

    /** Tells whether a random sea acts, for which a run has no natural length. */
    boolean isRandom() {
        return Stream.concat(
                        waves.stream(), topMotion.scales().seaways().stream().map(Scales.Seaway::waves))
                .anyMatch(sea -> !sea.isRegular());
    }

    /** Returns how far the riser may move at the surface, m. */
    double reach() {
        return 2 * topMotion.scales().amplitude() + waves.map(Waves::height).orElse(0.0);
    }
}
