package org.vivkit.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Hermite;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;
import org.vivkit.modal.internal.Eigensolver;
import org.vivkit.modal.internal.Mesh;

/**
 * Modes given at nodes, as another program exports them. Each is scaled to a largest displacement of 1. Between nodes
 * the shape is cubic and the curvature linear. For a curved riser, z is the length along it. Where shape and
 * curvature change sign together between two nodes, as they do in an export whose local direction turns over, the sign
 * is turned back.
 */
public final class TabulatedModes implements ModeBasis {
    private final double[] z;
    private final List<Mode> modes;
    private final List<Warning> warnings;

    private TabulatedModes(double[] z, List<Mode> modes, List<Warning> warnings) {
        this.warnings = warnings;
        this.z = z;
        this.modes = modes;
    }

    /**
     * Returns the modes of these tables, each indexed by mode and then by node.
     *
     * @param z the nodes, m, rising from 0 to the riser's length; at least three
     * @param frequencies Hz, none lower than the one before
     * @param slopes dφ/dz, 1/m; where a mode's are all zero they are found from its shape
     * @param curvatures 1/m² for a shape without unit
     * @throws InputException also if the curvatures are not of the size that the shapes and z imply, which is how
     *     feet or a wrong length show
     */
    public static TabulatedModes of(
            double[] z, double[] frequencies, double[][] shapes, double[][] slopes, double[][] curvatures) {
        double[] nodes = Check.risingCopy("z of the nodes", z, "m");
        Check.count("number of nodes", nodes.length, 3, Mesh.MAX_ELEMENTS + 1);
        Check.require(nodes[0] == 0, "z of the first node", nodes[0], "m", "0");
        int count = Check.count("number of modes", frequencies.length, 1, Eigensolver.MAX_MODES);
        Stream.of(shapes, slopes, curvatures).forEach(table -> Check.length("a table of modes", table.length, count));
        var tables = new ArrayList<ModeTable>();
        for (int n = 0; n < count; n++) {
            try {
                Check.positive("frequency", frequencies[n], "Hz");
                Check.require(
                        n == 0 || frequencies[n] >= frequencies[n - 1],
                        "frequency",
                        frequencies[n],
                        "Hz",
                        "no lower than that of the mode before");
                tables.add(new ModeTable(nodes, shapes[n], slopes[n], curvatures[n]));
            } catch (InputException e) {
                throw e.at("mode " + (n + 1));
            }
        }
        var warnings = new ArrayList<>(SignFlips.undo(tables));
        warnings.addAll(ModeScale.check(tables, nodes[nodes.length - 1]));
        warnings.addAll(Irregularities.of(tables));
        return new TabulatedModes(
                nodes,
                IntStream.range(0, count)
                        .<Mode>mapToObj(n -> new Tabulated(n + 1, frequencies[n], tables.get(n)))
                        .toList(),
                List.copyOf(warnings));
    }

    /**
     * Returns the doubts about the tables: changes of sign that were undone, a length that does not quite fit, and
     * values that stand out. The {@code modal} method passes them on.
     *
     * @since 0.2.0
     */
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public List<Mode> modes() {
        return modes;
    }

    /** Returns the nodes, m. */
    public double[] z() {
        return z.clone();
    }

    /**
     * Checks that these are the modes of a riser of a length in m.
     *
     * @throws InputException if they are not
     */
    public void requireLength(double length) {
        double own = z[z.length - 1];
        Check.require(
                Math.abs(own / length - 1) < 1e-9,
                "z of the last node",
                own,
                "m",
                "the riser's length, " + Text.exact(length) + " m");
    }

    @Override
    public String toString() {
        return "TabulatedModes[" + modes.size() + " modes at " + z.length + " nodes]";
    }

    private static final class Tabulated implements Mode {
        private final int number;
        private final double frequency;
        private final double[] z;
        /** Displacement and slope for each node. */
        private final double[] vector;

        private final double[] curvatures;

        Tabulated(int number, double frequency, ModeTable table) {
            this.number = number;
            this.frequency = frequency;
            z = table.z;
            double[] slopes = table.hasSlopes()
                    ? table.slopes
                    : Arrays.stream(z)
                            .map(new SplineInterpolator()
                                    .interpolate(z, table.shape)
                                    .derivative()::value)
                            .toArray();
            vector = new double[2 * z.length];
            Arrays.setAll(vector, i -> i % 2 == 0 ? table.shape[i / 2] : slopes[i / 2]);
            curvatures = table.curvatures;
        }

        @Override
        public int number() {
            return number;
        }

        @Override
        public double frequency() {
            return frequency;
        }

        @Override
        public double displacement(double at) {
            int i = Linear.interval(z, onRiser(at));
            double[] shapes = new double[4];
            Hermite.values((at - z[i]) / (z[i + 1] - z[i]), z[i + 1] - z[i], shapes, 0);
            return Hermite.combine(shapes, 0, vector, i);
        }

        @Override
        public double slope(double at) {
            int i = Linear.interval(z, onRiser(at));
            double[] shapes = new double[4];
            Hermite.slopes((at - z[i]) / (z[i + 1] - z[i]), z[i + 1] - z[i], shapes, 0);
            return Hermite.combine(shapes, 0, vector, i);
        }

        @Override
        public double curvature(double at) {
            return Linear.at(z, curvatures, onRiser(at));
        }

        private double onRiser(double at) {
            return Check.between("z", at, 0, z[z.length - 1] * (1 + 1e-9), "m");
        }

        @Override
        public String toString() {
            return "Mode[" + number + ", " + Text.of(frequency) + " Hz]";
        }
    }
}
