package org.vivkit.modal.reconstruction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Progress;
import org.vivkit.modal.ModeBasis;

/** The choices behind a {@link Reconstruction}, which changes them only in a fresh copy. Empty or 0 is automatic. */
final class Settings {
    final Method method;
    boolean sines;

    @Nullable
    ModeBasis basis;

    List<Integer> modes = List.of();
    int modeCount;
    double low;
    double high;
    int segments = 1;
    double[] cuts = {};
    double[] stations = {};
    int elements;
    boolean synchronised = true;

    /** The sensors' faults if they are known, and null if they are to be looked for. */
    @Nullable
    List<SensorFault> faults;

    Progress progress = Progress.NONE;

    Settings(Method method) {
        this.method = method;
        sines = method.isWwa();
    }

    Settings copy() {
        var copy = new Settings(method);
        copy.sines = sines;
        copy.basis = basis;
        copy.modes = modes;
        copy.modeCount = modeCount;
        copy.low = low;
        copy.high = high;
        copy.segments = segments;
        copy.cuts = cuts;
        copy.stations = stations;
        copy.elements = elements;
        copy.synchronised = synchronised;
        copy.faults = faults;
        copy.progress = progress;
        return copy;
    }
}
