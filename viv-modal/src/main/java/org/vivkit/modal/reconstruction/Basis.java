package org.vivkit.modal.reconstruction;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.internal.Dispersion;

/**
 * A riser's shapes, found when a record first needs them. They come in a few fixed numbers, so that a result never
 * depends on which records went before it.
 */
final class Basis {
    /** Allows for natural frequencies that the model puts too high. */
    private static final double MARGIN = 1.35;

    private final Riser riser;
    private final Settings settings;
    private final Map<Integer, Shapes> found = new ConcurrentHashMap<>();

    Basis(Riser riser, Settings settings) {
        this.riser = Objects.requireNonNull(riser, "riser");
        this.settings = settings;
    }

    Riser riser() {
        return riser;
    }

    /** Returns the shapes that a record needs up to a frequency in Hz, or as many of them as there are. */
    Shapes reaching(double frequency) {
        ModeBasis given = settings.basis;
        if (given != null) {
            return found.computeIfAbsent(0, key -> new Shapes(riser, given, settings));
        }
        double needed = Dispersion.halfWaves(riser, MARGIN * frequency) + 6;
        if (!settings.modes.isEmpty() && settings.method != Method.SPECTRAL) {
            needed = frequency == 0 ? 0 : Math.max(Math.min(needed, 64), Collections.max(settings.modes));
        }
        int count = 16;
        while (count < Math.min(needed, Reconstruction.MAX_MODE)) {
            count += Integer.highestOneBit(count) / 2;
        }
        return found.computeIfAbsent(count, key -> new Shapes(riser, NaturalModes.of(riser, key), settings));
    }
}
