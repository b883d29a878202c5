package org.vivkit.hydro.vessel;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.internal.Beam;
import org.vivkit.modal.internal.Dispersion;
import org.vivkit.modal.internal.Eigensolver;
import org.vivkit.modal.internal.Mesh;

/** Finds the natural frequency at which a riser answers shedding of a given frequency. */
final class Resonances {
    /** Shedding excites up to this many times its own frequency: f̂ = 0.3 over 0.2. */
    static final double REACH = 1.5;

    private Resonances() {}

    /** Returns the mode nearest a frequency in Hz, unless even mode 1 is too high for it to excite. */
    static Optional<Mode> nearest(ForcedMotion forced, OptionalInt elements, double frequency) {
        Riser riser = forced.riser();
        requireWithinLimit(riser, frequency);
        if (riser.isCurved()) {
            // The riser vibrates across the plane in which it is moved.
            ModePlane moved = forced.direction() == 0 ? ModePlane.IN_PLANE : ModePlane.OUT_OF_PLANE;
            int count = (int) Dispersion.halfWaves(riser, frequency) + 6;
            List<Mode> across = NaturalModes.of(riser, count).spatial().stream()
                    .filter(mode -> mode.plane() != moved && mode.frequency() < REACH * frequency)
                    .collect(Collectors.toList());
            return across.stream().min(Comparator.comparingDouble(mode -> Math.abs(mode.frequency() - frequency)));
        }
        Beam beam = Beam.of(Mesh.of(riser, elements, frequency));
        var eigensolver = new Eigensolver(beam, beam.mass());
        if (frequency == 0 || eigensolver.countBelow(REACH * frequency) == 0) {
            return Optional.empty();
        }
        int below = eigensolver.countBelow(frequency);
        return IntStream.rangeClosed(Math.max(1, below), Math.min(beam.freedoms(), below + 1))
                .<Mode>mapToObj(number -> eigensolver.near(number, frequency))
                .min(Comparator.comparingDouble(mode -> Math.abs(mode.frequency() - frequency)));
    }

    static void requireWithinLimit(Riser riser, double frequency) {
        double halfWaves = Dispersion.halfWaves(riser, frequency);
        if (!(halfWaves < Eigensolver.MAX_MODES)) {
            throw new InputException(
                    "number of modes",
                    "vibration at " + Text.of(frequency) + " Hz needs about " + Text.of(Math.ceil(halfWaves))
                            + " modes of this riser, past the limit of " + Eigensolver.MAX_MODES
                            + "; check the top motion and the frequency ratio");
        }
    }
}
