package org.vivkit.studies.campaign;

import java.util.List;
import java.util.Optional;
import org.vivkit.core.internal.Check;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

/** All the settings that an event's result depends on. Every component enters its {@link Fingerprint}. */
record Setup(
        Riser riser,
        List<Sensor> sensors,
        Reconstruction method,
        Optional<Fatigue> fatigue,
        int leastChannels,
        boolean keepPoor) {
    static Setup of(Riser riser, List<Sensor> sensors) {
        return new Setup(
                riser,
                List.copyOf(sensors),
                Reconstruction.standard(),
                Optional.empty(),
                (sensors.size() + 1) / 2,
                false);
    }

    Setup withMethod(Reconstruction other) {
        return new Setup(riser, sensors, other, fatigue, leastChannels, keepPoor);
    }

    Setup withFatigue(Fatigue other) {
        return new Setup(riser, sensors, method, Optional.of(other), leastChannels, keepPoor);
    }

    Setup withLeastChannels(int count) {
        Check.count("least number of channels", count, 1, sensors.size());
        return new Setup(riser, sensors, method, fatigue, count, keepPoor);
    }

    Setup withPoorChannels() {
        return new Setup(riser, sensors, method, fatigue, leastChannels, true);
    }

    List<String> assumptions() {
        return List.of(
                "Spikes are bridged. A channel that is clipped, or repeats over 15 % of its samples, is "
                        + (keepPoor ? "kept." : "left out."),
                "An event is skipped if fewer than " + leastChannels + " of its " + sensors.size()
                        + " channels can be used.",
                "Kurtosis and lock-in are those of the reconstructed cross-flow displacement, without"
                        + " mode 0, where it is greatest. Without a current, cross-flow is whichever of x and y"
                        + " vibrates more.");
    }
}
