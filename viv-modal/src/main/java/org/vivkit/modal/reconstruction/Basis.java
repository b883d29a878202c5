package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Straight;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.internal.Dispersion;
import org.vivkit.modal.internal.monitoring.PipeModes;
import org.vivkit.modal.internal.monitoring.Planar;

/**
 * A riser's shapes, found when a record first needs them. They come in a few fixed numbers, so that a result never
 * depends on which records went before it.
 */
final class Basis {
    /** Allows for natural frequencies that the model puts too high. */
    private static final double MARGIN = 1.35;

    /** A curved riser may be turned this far, rad, to put it in its plane. */
    private static final double MOST_TURN = Math.toRadians(15);

    private final List<Warning> warnings = new ArrayList<>();
    private final Riser riser;
    private final Settings settings;
    private final Map<Integer, List<Shapes>> found = new ConcurrentHashMap<>();

    Basis(Riser riser, Settings settings) {
        if (settings.sines) {
            Straight.require(
                    riser,
                    settings.method + " on sines",
                    "they miss touchdown and the bends, so use spectral, or natural shapes");
        } else if (settings.basis != null) {
            Straight.require(
                    riser, "reconstruction on given shapes", "its two planes differ, so use its natural shapes");
        }
        this.riser = Planar.of(Objects.requireNonNull(riser, "riser"), "reconstruction");
        this.settings = settings;
        double turn = riser.isCurved() && !this.riser.equals(riser) ? Planar.angleBetween(riser, this.riser) : 0;
        String angle = Text.of(Math.toDegrees(turn)) + "°";
        if (turn > MOST_TURN) {
            throw new InputException(
                    "top position",
                    "reconstruction cannot take a curved riser that drag or offset has turned by " + angle
                            + " from its planar shape; the limit is " + Text.of(Math.toDegrees(MOST_TURN)) + "°");
        }
        if (turn > 0) {
            warnings.add(new Warning(
                    "planar-shape",
                    "The riser has left its plane. Its shape in still water, without the offset across the plane,"
                            + " is used instead. That differs by up to " + angle
                            + ", and touchdown may lie elsewhere."));
        }
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** Returns the riser, in its plane if it is curved. */
    Riser riser() {
        return riser;
    }

    /** Returns the shapes along each axis that a record needs up to a frequency in Hz, or as many as there are. */
    List<Shapes> reaching(double frequency) {
        ModeBasis given = settings.basis;
        if (given != null) {
            return found.computeIfAbsent(0, key -> Collections.nCopies(2, new Shapes(riser, given, settings)));
        }
        int planes = riser.isCurved() ? 2 : 1;
        double needed = Dispersion.halfWaves(riser, MARGIN * frequency) + 6 * planes;
        if (!settings.modes.isEmpty() && settings.method != Method.SPECTRAL) {
            needed = frequency == 0 ? 0 : Math.max(Math.min(needed, 64 * planes), Collections.max(settings.modes));
        }
        int count = 16 * planes;
        while (count < Math.min(needed, Reconstruction.MAX_MODE)) {
            count += Integer.highestOneBit(count) / 2;
        }
        return found.computeIfAbsent(count, this::natural);
    }

    private List<Shapes> natural(int count) {
        if (!riser.isCurved()) {
            return Collections.nCopies(2, new Shapes(riser, NaturalModes.of(riser, count), settings));
        }
        PipeModes modes = PipeModes.of(riser, count);
        return List.of(new Shapes(riser, modes, 0, settings), new Shapes(riser, modes, 1, settings));
    }
}
