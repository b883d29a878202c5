package org.vivkit.modal.internal;

import java.util.ArrayList;
import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.TabulatedModes;

/**
 * Modes from another program, on a beam that carries them, without those that repeat others. True modes are orthogonal
 * in the riser's mass. An export keeps only one direction of each, so modes that differ in the other directions can
 * come out with one frequency and one shape, and a sum of modes would count that resonance several times.
 */
public final class IndependentModes {
    /** A mode is left out if modes near its frequency hold more than this part of its kinetic energy. */
    private static final double COPY = 0.5;

    /** It is doubted if one mode, or those near its frequency, hold more than this. */
    private static final double OVERLAP = 0.2;

    /** The ratio of frequencies within which modes resonate together. */
    private static final double NEAR = 1.1;

    /** Each mode is held against this many of those kept before it. */
    private static final int NEIGHBOURS = 20;

    private final List<Eigenmode> kept = new ArrayList<>();
    private final List<String> copies = new ArrayList<>();
    private final List<String> overlaps = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    /** Sifts given modes. Those that are kept keep their numbers. */
    public IndependentModes(Beam carrier, ModeBasis given) {
        double[] mass = carrier.mass();
        double[] inertia = new double[carrier.unknowns()];
        int number = 0;
        for (Mode shape : given.modes()) {
            Check.notInterrupted();
            number++;
            Eigenmode mode = carrier.carry(number, shape);
            carrier.multiply(mass, mode.vector, inertia);
            sift(mode, inertia);
        }
        if (given instanceof TabulatedModes table) {
            warnings.addAll(table.warnings());
        }
        if (!copies.isEmpty()) {
            warnings.add(new Warning(
                    "modes-repeated",
                    "Some of the given modes have nearly the frequency and the shape of others: " + list(copies)
                            + ". The modal method leaves them out, since it would count one resonance several times."
                            + " Leave them out of the export."));
        }
        if (!overlaps.isEmpty()) {
            warnings.add(new Warning(
                    "modes-overlap",
                    "Some of the given modes are not independent for this riser's mass: " + list(overlaps)
                            + ". Their common part counts twice. Are they this riser's, and all of one family,"
                            + " transverse or in-line?"));
        }
    }

    /** Sifts a table of a riser's modes on its own nodes. */
    public static IndependentModes of(Riser riser, TabulatedModes table) {
        return new IndependentModes(Beam.carrier(Mesh.through(riser, table.z())), table);
    }

    private void sift(Eigenmode mode, double[] inertia) {
        double near = 0;
        double most = 0;
        int likest = 0;
        for (Eigenmode other : kept.subList(Math.max(0, kept.size() - NEIGHBOURS), kept.size())) {
            double shared = Math.pow(other.weight(inertia), 2) * other.modalMass() / mode.modalMass();
            near += Math.abs(Math.log(mode.frequency() / other.frequency())) < Math.log(NEAR) ? shared : 0;
            if (shared > most) {
                most = shared;
                likest = other.number();
            }
        }
        if (near > COPY) {
            copies.add("mode " + mode.number() + " repeats " + likest);
            return;
        }
        kept.add(mode);
        if (Math.max(near, most) > OVERLAP) {
            overlaps.add("mode " + mode.number() + " shares " + Text.rough(100 * most) + " % with " + likest);
        }
    }

    private static String list(List<String> items) {
        int shown = Math.min(8, items.size());
        return String.join(", ", items.subList(0, shown))
                + (items.size() > shown ? " and " + (items.size() - shown) + " more" : "");
    }

    /** Returns the modes that are kept, in order. */
    public List<Eigenmode> modes() {
        return List.copyOf(kept);
    }

    /** Returns the doubts about the given modes, with those of their table. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
