package org.vivkit.io.internal.analysis;

import java.util.List;
import java.util.Locale;
import org.vivkit.io.internal.json.Json;
import org.vivkit.modal.reconstruction.SensorFault;

/** The faults of sensors, as results hold them. */
public final class SensorFaultOutput {
    private SensorFaultOutput() {}

    /** Returns an object for each, with its angle in degrees. */
    public static List<Json> describe(List<SensorFault> faults) {
        return faults.stream()
                .map(fault -> new Json()
                        .put("column", fault.channel())
                        .put(
                                "fault",
                                fault.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .put("angle", Math.toDegrees(fault.angle()))
                        .put("gain", fault.gain())
                        .put("z", fault.z())
                        .put("corrected", fault.corrected()))
                .toList();
    }
}
