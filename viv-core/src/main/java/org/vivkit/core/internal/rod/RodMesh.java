package org.vivkit.core.internal.rod;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Grading;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.riser.FlexJoint;
import org.vivkit.core.riser.Section;

/**
 * The sizes of element that a shape needs: short in its bends, and in the bending layers at its ends, its breaks and
 * touchdown.
 */
final class RodMesh {
    private static final int MAX_ELEMENTS = 100_000;

    /** The most that an element turns, rad. */
    private static final double TURN = 0.04;

    /** An element's length in a bending layer, over the layer's. */
    private static final double LAYER = 0.15;

    /** The longest and the shortest element, over the line's length. */
    private static final double LONGEST = 1 / 80.0;

    private static final double SHORTEST = 1e-5;

    /** A mesh will do while no element is more than this many times as long as it should be. */
    private static final double SLACK = 1.6;

    private final Rod rod;
    private final double growth;
    private final double[] z;
    private final double[] sizes;

    /** Finds the sizes for a shape on a bed of a stiffness, times a coarseness. */
    RodMesh(Rod rod, double bed, double coarseness) {
        this.rod = rod;
        Line line = rod.line;
        growth = Grading.GROWTH * Math.sqrt(coarseness);
        double[] touchdowns = rod.touchdowns();
        z = DoubleStream.concat(Arrays.stream(rod.z), Arrays.stream(touchdowns))
                .sorted()
                .distinct()
                .toArray();
        sizes = new double[z.length];
        for (int i = 0; i < z.length; i++) {
            double size = Math.min(LONGEST * line.length(), TURN / bend(i));
            boolean touches = Arrays.binarySearch(touchdowns, z[i]) >= 0;
            if (touches || Arrays.binarySearch(line.breaks(), z[i]) >= 0) {
                double contact = touches || rod.isLaid(z[i]) ? bed : 0;
                size = Math.min(size, LAYER * Math.min(layer(Math.nextDown(z[i]), contact), layer(z[i], contact)));
            }
            sizes[i] = coarseness * Math.max(size, SHORTEST * line.length());
        }
        for (int i = 1; i < z.length; i++) {
            sizes[i] = Math.min(sizes[i], sizes[i - 1] + growth * (z[i] - z[i - 1]));
        }
        for (int i = z.length - 2; i >= 0; i--) {
            sizes[i] = Math.min(sizes[i], sizes[i + 1] + growth * (z[i + 1] - z[i]));
        }
    }

    /** Returns the turn of the tangent in a metre just above a point, which is smooth even on a rough shape. */
    private double bend(int i) {
        int from = Math.min(i, z.length - 2);
        return rod.tangent(z[from]).angleTo(rod.tangent(Math.nextDown(z[from + 1]))) / (z[from + 1] - z[from]);
    }

    /** Returns the length over which a disturbance of the bending dies out, under tension, weight or the bed. */
    private double layer(double at, double bed) {
        Section section = rod.line.sectionAt(at);
        double rigidity = section.bendingStiffness();
        return 1
                / Math.max(
                        Math.sqrt(Math.max(Math.abs(rod.tension(at)) / rigidity, Math.sqrt(bed / (4 * rigidity)))),
                        Math.cbrt(Math.abs(rod.line.weight(section, true)) / rigidity));
    }

    private double size(double at) {
        int i = Linear.interval(z, at);
        return Math.min(
                Math.max(sizes[i], sizes[i + 1]),
                Math.min(sizes[i] + growth * (at - z[i]), sizes[i + 1] + growth * (z[i + 1] - at)));
    }

    /** Tells whether the shape's own mesh is fine enough. */
    boolean fits() {
        return IntStream.range(0, rod.elements())
                .allMatch(e -> rod.length(e) <= SLACK * size(rod.z[e] + rod.length(e) / 2));
    }

    /** Returns the shape on elements of these sizes. */
    Rod remeshed() {
        double[] breaks = rod.line.breaks();
        DoubleStream.Builder nodes = DoubleStream.builder().add(rod.line.length());
        int count = 0;
        for (int i = 1; i < breaks.length; i++) {
            double[] piece =
                    Grading.nodes(breaks[i - 1], breaks[i], this::size, MAX_ELEMENTS - count, RodMesh::tooMany);
            count += piece.length;
            Arrays.stream(piece).forEach(nodes);
        }
        rod.line.joints().stream().mapToDouble(FlexJoint::z).forEach(nodes);
        return rod.on(nodes.build().sorted().toArray());
    }

    private static InputException tooMany() {
        return new InputException(
                "number of elements",
                "the statics need a number of elements past the limit of " + MAX_ELEMENTS
                        + "; check the bending stiffnesses, or use fewer sections");
    }
}
