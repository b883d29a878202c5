package org.vivkit.hydro.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.internal.Mesh;
import org.vivkit.modal.internal.Structure;

/**
 * The current on the wet part of a mesh, in cells that each lie in one element and one piece of the current's
 * profile. Speed and shedding frequency are linear in a cell, so zones end where they should, not at nodes.
 */
final class Flow {
    /** A cell, with the speed in m/s and the shedding frequency in Hz at its bottom and its top. */
    record Cell(
            int element,
            Section section,
            double bottom,
            double top,
            double speedBelow,
            double speedAbove,
            double sheddingBelow,
            double sheddingAbove) {
        double speed(double z) {
            return between(speedBelow, speedAbove, z);
        }

        double shedding(double z) {
            return between(sheddingBelow, sheddingAbove, z);
        }

        private double between(double below, double above, double z) {
            double s = Math.min(1, (z - bottom) / (top - bottom));
            return (1 - s) * below + s * above;
        }
    }

    final Structure structure;
    final CurrentProfile current;
    private final Mesh mesh;
    private final List<Cell> cells = new ArrayList<>();

    /** Multiplies every speed by a factor. */
    Flow(Structure structure, CurrentProfile current, Settings settings, double factor) {
        this.structure = structure;
        this.current = current;
        mesh = structure.mesh();
        Riser riser = mesh.riser();
        double[] z = DoubleStream.concat(Arrays.stream(mesh.positions()), Arrays.stream(current.z()))
                .filter(at -> at <= riser.wetLength())
                .sorted()
                .toArray();
        for (int i = 1; i < z.length; i++) {
            if (z[i] > z[i - 1]) {
                int element = mesh.elementAt(z[i - 1]);
                Section section = riser.sectionAt(mesh.middle(element));
                double below = factor * current.speedAt(z[i - 1]);
                double above = factor * current.speedAt(z[i]);
                cells.add(new Cell(
                        element,
                        section,
                        z[i - 1],
                        z[i],
                        below,
                        above,
                        settings.sheddingFrequency(section, riser.water(), below),
                        settings.sheddingFrequency(section, riser.water(), above)));
            }
        }
    }

    Mesh mesh() {
        return mesh;
    }

    List<Cell> cells() {
        return cells;
    }

    /** Returns the highest shedding frequency anywhere, Hz. */
    double fastestShedding() {
        return highestFrequency(section -> new Band(Band.SHEDDING, Band.SHEDDING));
    }

    /** Returns the highest frequency that can be excited anywhere, Hz, given each section's band. */
    double highestFrequency(Function<Section, Band> bands) {
        return cells.stream()
                .mapToDouble(cell -> bands.apply(cell.section())
                        .highestFrequency(Math.max(cell.sheddingBelow(), cell.sheddingAbove())))
                .max()
                .orElse(0);
    }

    /** Returns where the current can excite a frequency in Hz. */
    Zone zone(double frequency, Band band) {
        return zone(frequency, section -> band);
    }

    /** Returns the same where each section has its own band. */
    Zone zone(double frequency, Function<Section, Band> bands) {
        var spans = new ArrayList<Stretch>();
        for (Cell cell : cells) {
            Band band = bands.apply(cell.section());
            double slowest = band.slowestShedding(frequency);
            double fastest = band.fastestShedding(frequency);
            double below = cell.sheddingBelow();
            double above = cell.sheddingAbove();
            if (Math.max(below, above) < slowest
                    || Math.min(below, above) > fastest
                    || cell.section().hydrodynamics().suppression() == 1) {
                continue;
            }
            spans.add(new Stretch(
                    crossing(cell, below, cell.bottom(), slowest, fastest),
                    crossing(cell, above, cell.top(), slowest, fastest)));
        }
        return Zone.of(spans);
    }

    /** Returns a cell's end if its shedding frequency is in range, and otherwise where the range begins. */
    private static double crossing(Cell cell, double shedding, double end, double slowest, double fastest) {
        if (shedding >= slowest && shedding <= fastest) {
            return end;
        }
        double s = ((shedding < slowest ? slowest : fastest) - cell.sheddingBelow())
                / (cell.sheddingAbove() - cell.sheddingBelow());
        return cell.bottom() + s * (cell.top() - cell.bottom());
    }
}
