package org.vivkit.studies.campaign;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.SensorFault;

/**
 * What an event says of its sensors.
 *
 * @param found the faults that its own record shows
 * @param telling whether that record could show a fault at all
 * @param imposed the faults that it was analysed with, if the other events overruled it
 */
record Findings(List<SensorFault> found, boolean telling, Optional<List<SensorFault>> imposed) {
    static final Findings NONE = new Findings(List.of(), false, Optional.empty());

    private static final Set<String> UNTELLING = Set.of("sensors-unchecked", "no-vibration");

    static Findings of(ReconstructedResponse response) {
        return new Findings(
                response.sensorFaults(),
                response.warnings().stream().noneMatch(warning -> UNTELLING.contains(warning.code())),
                Optional.empty());
    }

    Findings imposing(List<SensorFault> faults) {
        return new Findings(found, telling, Optional.of(faults));
    }

    List<SensorFault> applied() {
        return imposed.orElse(found);
    }
}
