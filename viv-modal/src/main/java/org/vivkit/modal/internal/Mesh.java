package org.vivkit.modal.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Grading;
import org.vivkit.core.internal.Hermite;
import org.vivkit.core.internal.Linear;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.FlexJoint;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Statics;

/**
 * Nodes along a riser, with one at each of its breaks. Element e joins nodes e and e + 1. A flex joint is an element
 * of zero length, so its two nodes share a z.
 */
public final class Mesh {
    /** The most elements in a mesh. */
    public static final int MAX_ELEMENTS = 200_000;

    /** Wavenumber times element length. Curvature at a node is too high by its square over twelve: 0.3 %. */
    private static final double RESOLUTION = 0.2;

    /** Past this wavenumber times length, curvature is off by more than about 3 %. */
    private static final double COARSE = 0.6;

    /** The length of element where touchdown travels, over that which the statics needed at touchdown. */
    private static final double TRAVELLING = 1.5;

    private static final int MIN_ELEMENTS = 100;
    private static final double SHORTEST = 1e-6;

    private final Riser riser;
    private final double[] positions;
    private final double[] nodes;

    private Mesh(Riser riser, double[] positions) {
        this.riser = riser;
        this.positions = positions;
        nodes = DoubleStream.concat(
                        Arrays.stream(positions), riser.flexJoints().stream().mapToDouble(FlexJoint::z))
                .sorted()
                .toArray();
    }

    /** Checks a number of elements that a user asks for. */
    public static int checkElements(int elements) {
        return Check.count("number of elements", elements, 2, MAX_ELEMENTS);
    }

    /** Returns the given number of elements if there is one, and otherwise a mesh converged at a frequency in Hz. */
    public static Mesh of(Riser riser, OptionalInt elements, double frequency) {
        return elements.isPresent() ? even(riser, elements.getAsInt()) : converged(riser, frequency);
    }

    /** Returns just this many elements, flex joints aside, as even in length as the breaks allow. */
    public static Mesh even(Riser riser, int elements) {
        double[] breaks = riser.breaks();
        int pieces = breaks.length - 1;
        String requirement =
                "at least " + pieces + ", one for each stretch between sections, joints, masses and the surface";
        Check.require(checkElements(elements) >= pieces, "number of elements", elements, "", requirement);
        int[] counts = new int[pieces];
        Arrays.fill(counts, 1);
        var longestFirst =
                new PriorityQueue<Integer>(Comparator.comparingDouble(i -> (breaks[i] - breaks[i + 1]) / counts[i]));
        IntStream.range(0, pieces).forEach(longestFirst::add);
        for (int placed = pieces; placed < elements; placed++) {
            int piece = longestFirst.remove();
            counts[piece]++;
            longestFirst.add(piece);
        }
        DoubleStream.Builder z = DoubleStream.builder();
        for (int i = 0; i < pieces; i++) {
            for (int k = 0; k < counts[i]; k++) {
                z.add(breaks[i] + (breaks[i + 1] - breaks[i]) * k / counts[i]);
            }
        }
        return new Mesh(riser, z.add(riser.length()).build().toArray());
    }

    /** Returns a mesh whose curvature has converged up to a frequency in Hz: fine at short waves and breaks. */
    public static Mesh converged(Riser riser, double frequency) {
        return converged(riser, frequency, spacing(riser));
    }

    /** Returns such a mesh that is also fine all over a stretch of z on which touchdown travels. */
    public static Mesh converged(Riser riser, double frequency, double from, double to) {
        DoubleUnaryOperator ofStatics = spacing(riser);
        double fine = touchdownLength(riser);
        return converged(
                riser,
                frequency,
                z -> Math.min(
                        ofStatics.applyAsDouble(z), fine + Grading.GROWTH * Math.max(0, Math.max(from - z, z - to))));
    }

    /** Returns the length of element, m, that resolves a touchdown point which travels; infinite without a bed. */
    public static double touchdownLength(Riser riser) {
        return riser.seabed().isPresent()
                ? TRAVELLING
                        * spacing(riser)
                                .applyAsDouble(riser.statics()
                                        .orElseThrow()
                                        .touchdownZ()
                                        .orElse(0))
                : Double.POSITIVE_INFINITY;
    }

    private static Mesh converged(Riser riser, double frequency, DoubleUnaryOperator ofStatics) {
        double[] breaks = riser.breaks();
        DoubleStream.Builder z = DoubleStream.builder();
        int elements = 0;
        for (int i = 1; i < breaks.length; i++) {
            double[] piece = graded(riser, frequency, ofStatics, breaks[i - 1], breaks[i], MAX_ELEMENTS - elements);
            elements += piece.length;
            Arrays.stream(piece).forEach(z);
        }
        return new Mesh(riser, z.add(riser.length()).build().toArray());
    }

    /** Returns a mesh with a node at each of these rising positions, but for those that all but meet another node. */
    public static Mesh through(Riser riser, double[] positions) {
        checkElements(Math.max(2, positions.length - 1));
        var z = new TreeSet<>(Arrays.stream(riser.breaks()).boxed().toList());
        double slack = SHORTEST * riser.length();
        for (double at : positions) {
            if (at > 0
                    && at < riser.length()
                    && z.subSet(at - slack, at + slack).isEmpty()) {
                z.add(at);
            }
        }
        return new Mesh(riser, z.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static double[] graded(
            Riser riser, double frequency, DoubleUnaryOperator ofStatics, double from, double to, int allowed) {
        double inset = 1e-9 * riser.length();
        double atBottom =
                RESOLUTION / Dispersion.at(riser, from + inset, frequency).decaying();
        double atTop = RESOLUTION / Dispersion.at(riser, to - inset, frequency).decaying();
        DoubleUnaryOperator sizes = z -> {
            double size = Math.min(atBottom + Grading.GROWTH * (z - from), atTop + Grading.GROWTH * (to - z));
            size = Math.min(size, ofStatics.applyAsDouble(z));
            size = Math.min(
                    size, RESOLUTION / Dispersion.at(riser, z, frequency).travelling());
            return Math.max(Math.min(size, riser.length() / MIN_ELEMENTS), SHORTEST * riser.length());
        };
        return Grading.nodes(
                from,
                to,
                sizes,
                allowed,
                () -> new InputException(
                        "number of elements",
                        "converged curvature at " + Text.of(frequency)
                                + " Hz needs a number of elements past the limit of " + MAX_ELEMENTS
                                + "; check the riser's properties, or set the number of elements"));
    }

    /** Returns the length of element that a curved riser's statics needed at z, which resolves bends and touchdown. */
    private static DoubleUnaryOperator spacing(Riser riser) {
        if (!riser.isCurved()) {
            return z -> Double.POSITIVE_INFINITY;
        }
        double[] nodes = riser.statics().orElseThrow().z();
        double[] lengths = new double[nodes.length];
        Arrays.setAll(
                lengths,
                i -> Math.max(
                        nodes[i] - nodes[Math.max(0, i - 1)], nodes[Math.min(nodes.length - 1, i + 1)] - nodes[i]));
        return z -> Linear.at(nodes, lengths, z);
    }

    /** Returns the riser. */
    public Riser riser() {
        return riser;
    }

    /** Returns the distinct z of the nodes: the positions of a response. */
    public double[] positions() {
        return positions.clone();
    }

    /** Returns the number of elements, flex joints included. */
    public int elements() {
        return nodes.length - 1;
    }

    /** Returns z of a node. */
    public double z(int node) {
        return nodes[node];
    }

    /** Returns the length of an element; zero for a flex joint. */
    public double length(int element) {
        return nodes[element + 1] - nodes[element];
    }

    /** Returns z of the middle of an element. */
    public double middle(int element) {
        return (nodes[element] + nodes[element + 1]) / 2;
    }

    /** Returns the element of some length that holds z; at a node, the upper one. */
    public int elementAt(double z) {
        int element = Linear.interval(nodes, z);
        return length(element) == 0 ? element + 1 : element;
    }

    /** Returns the number of modes that one plane has. */
    int freedoms() {
        long fixed = Stream.of(riser.bottom(), riser.top())
                .filter(end -> Double.isInfinite(end.rotationalStiffness()))
                .count();
        return 2 * nodes.length - riser.flexJoints().size() - (riser.bottom().isFree() ? 1 : 2) - (int) fixed;
    }

    /** Returns the node at each position; at a flex joint, the upper one. */
    IntStream distinctNodes() {
        return IntStream.rangeClosed(0, elements()).filter(node -> node == elements() || length(node) > 0);
    }

    /** Returns the element of some length that ends at a node's z. */
    int below(int node) {
        return length(node - 1) > 0 ? node - 1 : node - 2;
    }

    /** Returns the element of some length that begins at a node's z. */
    int above(int node) {
        return length(node) > 0 ? node : node + 1;
    }

    /**
     * Returns what the curvature at an element's lower (0) or upper (1) end counts for in that at the node. The moment
     * is continuous, so a node has its mean from both sides, over the smaller stiffness. A pinned end has none.
     */
    double curvatureShare(int element, int end) {
        int node = element + end;
        if (node == 0 || node == elements()) {
            return (node == 0 ? riser.bottom() : riser.top()).rotationalStiffness() > 0 ? 1 : 0;
        }
        double own = riser.sectionAt(middle(element)).bendingStiffness();
        double other =
                riser.sectionAt(middle(end == 0 ? below(node) : above(node))).bendingStiffness();
        return own / (2 * Math.min(own, other));
    }

    /** Returns the four shape functions at each of some z, which lie in the given elements. */
    double[] shapes(int[] elements, double[] z) {
        double[] shapes = new double[4 * z.length];
        for (int point = 0; point < z.length; point++) {
            int e = elements[point];
            Hermite.values((z[point] - nodes[e]) / length(e), length(e), shapes, 4 * point);
        }
        return shapes;
    }

    /** Returns a warning if the mesh is too coarse for curvature at a frequency in Hz. */
    public List<Warning> warnings(double frequency) {
        double worst = COARSE;
        int where = -1;
        double[] touchdowns = riser.statics().map(Statics::touchdowns).orElse(new double[0]);
        for (int e = 0; e < elements(); e++) {
            Dispersion waves = Dispersion.at(riser, middle(e), frequency);
            double coarseness =
                    length(e) * Math.max(waves.travelling(), besideLayer(e, touchdowns) ? waves.decaying() : 0);
            if (coarseness > worst) {
                worst = coarseness;
                where = e;
            }
        }
        if (where < 0) {
            return List.of();
        }
        return List.of(new Warning(
                "coarse-mesh",
                "The mesh is too coarse for converged curvature at " + Text.of(frequency) + " Hz: near z = "
                        + Text.of(middle(where)) + " m an element is " + Text.of(length(where))
                        + " m long and should be under "
                        + Text.of(length(where) * COARSE / worst)
                        + " m. Use more elements, or leave their number out."));
    }

    /**
     * Tells whether an element touches a restrained end, a flex joint, a point mass or touchdown, where bending
     * gathers.
     */
    private boolean besideLayer(int e, double[] touchdowns) {
        if (Arrays.stream(touchdowns).anyMatch(z -> z >= nodes[e] && z <= nodes[e + 1])) {
            return true;
        }
        boolean below = e == 0 ? riser.bottom().rotationalStiffness() > 0 : length(e - 1) == 0;
        boolean above = e == elements() - 1 ? riser.top().rotationalStiffness() > 0 : length(e + 1) == 0;
        return below || above || (e > 0 && riser.pointMasses().stream().anyMatch(body -> body.z() == nodes[e]));
    }

    /** Returns the mesh in words, for a result's assumptions. */
    public String describe() {
        var lengths = IntStream.range(0, elements())
                .mapToDouble(this::length)
                .filter(length -> length > 0)
                .summaryStatistics();
        return lengths.getCount() + " cubic elements of " + Text.of(lengths.getMin()) + " to "
                + Text.of(lengths.getMax()) + " m";
    }
}
