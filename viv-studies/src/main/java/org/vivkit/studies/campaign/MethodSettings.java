package org.vivkit.studies.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vivkit.modal.reconstruction.Reconstruction;

/**
 * What a campaign must know of its method, which has no accessors for it.
 *
 * @param highest the upper end of the band, Hz, or 0 if the record decides
 * @param elements 0 if the record decides
 */
record MethodSettings(double highest, int segments, int elements, List<Double> stations) {
    static MethodSettings of(Reconstruction method) {
        Map<String, Object> settings = Fingerprint.fields(get(Fingerprint.fields(method), "settings"));
        return new MethodSettings(
                (Double) get(settings, "high"),
                (Integer) get(settings, "segments"),
                (Integer) get(settings, "elements"),
                Arrays.stream((double[]) get(settings, "stations"))
                        .mapToObj(z -> z + 0.0)
                        .toList());
    }

    private static Object get(Map<String, Object> fields, String name) {
        return Objects.requireNonNull(fields.get(name), name);
    }
}
