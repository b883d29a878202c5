package org.vivkit.hydro.frequency;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.TabulatedModes;
import org.vivkit.modal.internal.Beam;
import org.vivkit.modal.internal.BeamMode;
import org.vivkit.modal.internal.Dispersion;
import org.vivkit.modal.internal.Eigensolver;
import org.vivkit.modal.internal.Mesh;

/** A riser in a current, meshed and with the modes that the current can reach: where both methods start. */
final class Problem {
    /** Results list at least this many natural frequencies, whatever the current. */
    private static final int MIN_MODES = 10;

    private static final int PROBE_ELEMENTS = 50;

    final Riser riser;
    final CurrentProfile current;
    final Settings settings;
    final Beam beam;
    final double[] mass;
    final Flow flow;
    /** The highest frequency that the current can excite, Hz. */
    final double highest;

    final List<BeamMode> modes;
    /** The modes as the user gave them, if they are not the beam's own. */
    final @Nullable ModeBasis given;

    /** Finds the modes up to {@code reach} times the highest frequency that can be excited. */
    Problem(Riser riser, Current current, Settings settings, Band band, double reach) {
        this.riser = riser;
        this.current = current.along(riser);
        this.settings = settings;
        given = null;
        Flow probe = probe(riser, this.current, settings);
        highest = band.highestFrequency(probe.fastestShedding());
        double halfWaves = Dispersion.halfWaves(riser, reach * highest);
        if (!(halfWaves < Eigensolver.MAX_MODES)) {
            throw new InputException(
                    "number of modes",
                    "a current of " + Text.of(this.current.maxSpeed()) + " m/s needs about "
                            + Text.of(Math.ceil(halfWaves)) + " modes of this riser, past the limit of "
                            + Eigensolver.MAX_MODES + "; check the speeds, diameters and tension");
        }
        beam = Beam.of(Mesh.of(
                riser,
                settings.elements(),
                Math.max(Math.min(highest, settings.meshFrequency()), Dispersion.frequencyAbove(riser, MIN_MODES))));
        mass = beam.mass();
        flow = new Flow(beam.mesh(), this.current, settings);
        var eigensolver = new Eigensolver(beam, mass);
        int reached = highest > 0 ? eigensolver.countBelow(reach * highest) : 0;
        modes = eigensolver.lowest(Math.min(beam.freedoms(), Math.max(MIN_MODES, reached + 2)), Progress.NONE);
    }

    /** Takes modes from elsewhere. The beam then only carries their shapes and the mass. */
    Problem(Riser riser, Current current, Settings settings, Band band, ModeBasis given) {
        this.riser = riser;
        this.current = current.along(riser);
        this.settings = settings;
        this.given = given;
        List<Mode> shapes = given.modes();
        int count = Check.count("number of modes", shapes.size(), 1, Eigensolver.MAX_MODES);
        Mesh mesh = Mesh.even(riser, settings.elements().orElse(riser.breaks().length + Math.max(400, 20 * count)));
        if (given instanceof TabulatedModes table) {
            table.requireLength(riser.length());
            mesh = settings.elements().isPresent() ? mesh : Mesh.through(riser, table.z());
        }
        Check.between(
                "number of modes times elements",
                (double) count * mesh.elements(),
                1,
                (double) Eigensolver.MAX_SIZE,
                "");
        beam = Beam.carrier(mesh);
        mass = beam.mass();
        flow = new Flow(mesh, this.current, settings);
        highest = band.highestFrequency(flow.fastestShedding());
        modes = IntStream.range(0, count)
                .mapToObj(i -> new BeamMode(beam, mass, i + 1, shapes.get(i)))
                .toList();
    }

    private Problem(Problem base, Flow flow, double highest) {
        riser = base.riser;
        current = base.current;
        settings = base.settings;
        beam = base.beam;
        mass = base.mass;
        modes = base.modes;
        given = base.given;
        this.flow = flow;
        this.highest = highest;
    }

    /** Returns the problem with the speeds of its {@link #flow} times a factor near 1, on the same mesh and modes. */
    Problem faster(double factor) {
        return new Problem(this, new Flow(beam.mesh(), current, settings, factor), factor * highest);
    }

    /** Returns the flow on a coarse mesh, for what must be known before the mesh is chosen. */
    static Flow probe(Riser riser, CurrentProfile current, Settings settings) {
        return new Flow(Mesh.even(riser, PROBE_ELEMENTS + riser.breaks().length), current, settings);
    }

    Forces forces(Zone zone, double frequency) {
        return new Forces(flow, zone, frequency, settings);
    }
}
