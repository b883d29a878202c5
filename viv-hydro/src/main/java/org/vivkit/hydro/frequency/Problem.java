package org.vivkit.hydro.frequency;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.Vector3;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Statics;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModeBasis;
import org.vivkit.modal.TabulatedModes;
import org.vivkit.modal.internal.Beam;
import org.vivkit.modal.internal.Dispersion;
import org.vivkit.modal.internal.Eigenmode;
import org.vivkit.modal.internal.Eigensolver;
import org.vivkit.modal.internal.Families;
import org.vivkit.modal.internal.IndependentModes;
import org.vivkit.modal.internal.LinearRod;
import org.vivkit.modal.internal.Mesh;
import org.vivkit.modal.internal.Structure;

/** A riser in a current, meshed and with the modes that the current can reach: where both methods start. */
final class Problem {
    /** Results list at least this many natural frequencies, whatever the current. */
    private static final int MIN_MODES = 10;

    private static final int PROBE_ELEMENTS = 50;

    /** A rough solve's mesh is converged up to this part of the highest frequency. */
    private static final double ROUGH_MESH = 0.25;

    /** The angle, rad, by which a current in a riser's plane may leave it. */
    private static final double IN_PLANE = 1e-7;

    final Riser riser;
    final CurrentProfile current;
    final Settings settings;
    final Structure structure;
    final double[] mass;
    final Flow flow;

    /** The highest frequency that the current can excite, Hz. */
    final double highest;

    /** The structure's modes. A current in a planar riser's plane excites only those out of it, so it has no others. */
    final List<Eigenmode> modes;

    /** All the riser's modes, as results list them. */
    final ModeBasis basis;

    /** The modes as the user gave them, if they are not the riser's own. */
    final @Nullable ModeBasis given;

    /** The doubts about given modes. */
    final List<Warning> onModes;

    private record StillWaterModes(List<Mode> modes) implements ModeBasis {}

    /** Finds the modes up to {@code reach} times the highest frequency that can be excited. */
    Problem(Riser riser, Current current, Settings settings, Band band, double reach) {
        this(riser, current, settings, section -> band, reach);
    }

    /** Does the same where each section has its own band. */
    Problem(Riser riser, Current current, Settings settings, Function<Section, Band> bands, double reach) {
        this.riser = riser;
        this.current = current.along(riser);
        this.settings = settings;
        given = null;
        onModes = List.of();
        Flow probe = probe(riser, this.current, settings);
        highest = probe.highestFrequency(bands);
        double halfWaves = Dispersion.halfWaves(riser, reach * highest);
        if (!(halfWaves < Eigensolver.MAX_MODES)) {
            throw new InputException(
                    "number of modes",
                    "a current of " + Text.of(this.current.maxSpeed()) + " m/s needs "
                            + (Double.isFinite(halfWaves) ? "about " + Text.of(Math.ceil(halfWaves)) : "countless")
                            + " modes of this riser, past the limit of "
                            + Eigensolver.MAX_MODES + "; check the speeds, diameters and tension");
        }
        int planes = riser.isCurved() ? 2 : 1;
        double resolved = Math.min(highest, settings.meshFrequency()) * (settings.rough() ? ROUGH_MESH : 1);
        Mesh mesh = Mesh.of(
                riser, settings.elements(), Math.max(resolved, Dispersion.frequencyAbove(riser, planes * MIN_MODES)));
        Optional<Vector3> plane =
                riser.statics().flatMap(Statics::plane).filter(normal -> liesIn(this.current, normal));
        structure = plane.isPresent()
                ? LinearRod.outOfPlane(mesh, plane.get())
                : riser.isCurved() ? LinearRod.of(mesh) : Beam.of(mesh);
        mass = structure.mass();
        flow = new Flow(structure, this.current, settings, 1);
        var eigensolver = new Eigensolver(structure, mass);
        int reached = highest > 0 ? eigensolver.countBelow(reach * highest) : 0;
        int families = structure.isSpatial() ? 2 : 1;
        List<Eigenmode> found = eigensolver.lowest(
                Math.min(structure.freedoms(), Math.max(families * MIN_MODES, reached + 2 * families)), Progress.NONE);
        modes = structure.isSpatial() ? Twins.aligned(found, flow) : found;
        basis = new StillWaterModes(List.copyOf(
                plane.isPresent() && !settings.rough() ? Families.around(mesh, plane.get(), modes) : modes));
    }

    /** Takes modes from elsewhere. A beam then only carries their shapes and the mass. */
    Problem(Riser riser, Current current, Settings settings, Function<Section, Band> bands, ModeBasis given) {
        this.riser = riser;
        this.current = current.along(riser);
        this.settings = settings;
        this.given = given;
        basis = given;
        int count = Check.count("number of modes", given.modes().size(), 1, Eigensolver.MAX_MODES);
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
        Beam beam = Beam.carrier(mesh);
        structure = beam;
        mass = beam.mass();
        flow = new Flow(beam, this.current, settings, 1);
        highest = flow.highestFrequency(bands);
        var independent = new IndependentModes(beam, given);
        modes = independent.modes();
        onModes = independent.warnings();
    }

    private Problem(Problem base, Flow flow, double highest) {
        riser = base.riser;
        current = base.current;
        settings = base.settings;
        structure = base.structure;
        mass = base.mass;
        modes = base.modes;
        basis = base.basis;
        given = base.given;
        onModes = base.onModes;
        this.flow = flow;
        this.highest = highest;
    }

    /** Tells whether a current flows in the vertical plane with this normal, wherever it meets the riser. */
    private static boolean liesIn(CurrentProfile current, Vector3 normal) {
        double[] z = current.z();
        return IntStream.range(0, 2 * z.length - 1)
                .mapToDouble(i -> (z[i / 2] + z[(i + 1) / 2]) / 2)
                .allMatch(at -> current.speedAt(at) == 0
                        || Math.abs(Vector3.towards(current.directionAt(at)).dot(normal)) < IN_PLANE);
    }

    /** Returns the problem with the speeds of its {@link #flow} times a factor near 1, on the same mesh and modes. */
    Problem faster(double factor) {
        return new Problem(this, new Flow(structure, current, settings, factor), factor * highest);
    }

    /** Returns the flow on a coarse mesh, for what must be known before the mesh is chosen. */
    static Flow probe(Riser riser, CurrentProfile current, Settings settings) {
        return new Flow(Beam.carrier(Mesh.even(riser, PROBE_ELEMENTS + riser.breaks().length)), current, settings, 1);
    }

    /** Returns the number that one of the structure's modes has among all the riser's. */
    int number(Eigenmode mode) {
        List<Mode> all = basis.modes();
        return given != null || all.size() == modes.size()
                ? mode.number()
                : all.stream()
                        .filter(other -> other.frequency() == mode.frequency())
                        .findFirst()
                        .orElseThrow()
                        .number();
    }

    Forces forces(Zone zone, double frequency) {
        return new Forces(flow, zone, frequency, settings);
    }
}
