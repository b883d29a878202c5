package org.vivkit.core.internal.rod;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Hermite;
import org.vivkit.core.internal.Linear;

/**
 * The shape of a line in cubic elements, with the position r and its derivative r′ by unstretched length at each node.
 * A flex joint is an element of no length. Immutable once it has left its solver.
 */
public final class Rod {
    /** The unknowns of a node: for each of the three axes, the position and then its derivative. */
    static final int NODE = 6;

    final Line line;
    final double[] z;
    final double[] x;

    /** The force with which the line above pulls on the line below, at the lower and upper end of each element. */
    private final Vector3[] forces;

    Rod(Line line, double[] z, double[] x, Vector3[] forces) {
        this.line = line;
        this.z = z;
        this.x = x;
        this.forces = forces;
    }

    /** Returns the rod through a curve, with a tension along it. */
    static Rod along(
            Line line,
            double[] z,
            DoubleFunction<Vector3> position,
            DoubleFunction<Vector3> tangent,
            DoubleUnaryOperator tension) {
        double[] x = new double[NODE * z.length];
        Vector3[] forces = new Vector3[2 * (z.length - 1)];
        for (int node = 0; node < z.length; node++) {
            boolean underJoint = node + 1 < z.length && z[node + 1] == z[node];
            double at = underJoint ? Math.nextDown(z[node]) : z[node];
            Vector3 direction = tangent.apply(at);
            double pull = tension.applyAsDouble(at);
            add(x, NODE * node, position.apply(at), 1);
            add(x, NODE * node + 1, direction, 1 + pull / line.axialStiffness(at));
            Arrays.fill(
                    forces, Math.max(0, 2 * node - 1), Math.min(forces.length, 2 * node + 1), direction.times(pull));
        }
        return new Rod(line, z, x, forces);
    }

    /** Returns this shape on other nodes. */
    Rod on(double[] nodes) {
        return along(line, nodes, this::position, this::tangent, this::tension);
    }

    /** Returns the vector that starts at an index of a nodal array. */
    static Vector3 get(double[] values, int index) {
        return new Vector3(values[index], values[index + 2], values[index + 4]);
    }

    /** Adds a multiple of a vector at an index of a nodal array. */
    static void add(double[] values, int index, Vector3 vector, double factor) {
        values[index] += factor * vector.x();
        values[index + 2] += factor * vector.y();
        values[index + 4] += factor * vector.up();
    }

    /** Returns the index of the vector that one of an element's four shape functions multiplies. */
    static int index(int element, int shape) {
        return NODE * (element + shape / 2) + shape % 2;
    }

    /** Returns the sum of four shape functions times an element's vectors. */
    static Vector3 combine(double[] shapes, double[] values, int element) {
        int i = NODE * element;
        return new Vector3(sum(shapes, values, i), sum(shapes, values, i + 2), sum(shapes, values, i + 4));
    }

    private static double sum(double[] shapes, double[] values, int i) {
        return shapes[0] * values[i]
                + shapes[1] * values[i + 1]
                + shapes[2] * values[i + NODE]
                + shapes[3] * values[i + NODE + 1];
    }

    /** Returns the line. */
    public Line line() {
        return line;
    }

    /** Returns the distinct z of the nodes. */
    public double[] nodes() {
        return Arrays.stream(z).distinct().toArray();
    }

    int elements() {
        return z.length - 1;
    }

    double length(int element) {
        return z[element + 1] - z[element];
    }

    /** Returns the position at z. */
    public Vector3 position(double at) {
        int e = elementAt(at);
        double[] shapes = new double[4];
        Hermite.values(fraction(e, at), length(e), shapes, 0);
        return combine(shapes, x, e);
    }

    /** Returns the unit tangent at z; at a flex joint, just above it. */
    public Vector3 tangent(double at) {
        int e = elementAt(at);
        double[] shapes = new double[4];
        Hermite.slopes(fraction(e, at), length(e), shapes, 0);
        return combine(shapes, x, e).unit();
    }

    /** Returns the force with which the line above z pulls on the line below; at a point mass, just above it. */
    public Vector3 force(double at) {
        int e = elementAt(at);
        return between(forces[2 * e], forces[2 * e + 1], fraction(e, at));
    }

    /** Returns the effective tension at z; at a point mass, just above it. */
    public double tension(double at) {
        int e = elementAt(at);
        double s = fraction(e, at);
        return (1 - s) * tension(e, 0) + s * tension(e, 1);
    }

    /** Returns the tension at the lower (0) or the upper (1) end of an element. */
    double tension(int element, int end) {
        return forces[2 * element + end].dot(get(x, NODE * (element + end) + 1).unit());
    }

    /** Returns the curvature at z, towards the centre of the bend; where the stiffness jumps, of the softer side. */
    public Vector3 curvature(double at) {
        int e = elementAt(at);
        double s = fraction(e, at);
        double rigidity = rigidity(e);
        if (s == 0 && e > 0) {
            rigidity = Math.min(rigidity, rigidity(below(e)));
        }
        return between(moment(e), moment(e + 1), s).times(1 / rigidity);
    }

    /** Returns EI times the curvature at a node: the mean from its two sides, but for the kink at a flex joint. */
    private Vector3 moment(int node) {
        if (node == 0 || node == elements()) {
            boolean pinned = (node == 0 ? line.bottom() : line.top()).rotationalStiffness() == 0;
            return pinned ? Vector3.ZERO : node == 0 ? moment(0, 0) : moment(node - 1, 1);
        }
        if (length(node) == 0) {
            return moment(node - 1, 1);
        }
        return length(node - 1) == 0 ? moment(node, 0) : between(moment(node - 1, 1), moment(node, 0), 0.5);
    }

    private Vector3 moment(int element, int end) {
        double[] shapes = new double[4];
        Hermite.curvatures(end, length(element), shapes);
        Vector3 derivative = get(x, NODE * (element + end) + 1);
        return combine(shapes, x, element).normalTo(derivative.unit()).times(rigidity(element) / derivative.length());
    }

    /** Returns each z, rising, at which the centre line passes through a height. */
    public double[] crossings(double height) {
        return zeros(at -> position(at).up() - height);
    }

    /** Returns each z, rising, at which a function along the rod changes sign between two nodes. */
    public double[] zeros(DoubleUnaryOperator function) {
        DoubleStream.Builder found = DoubleStream.builder();
        // An end that lies on the level itself counts with the line beside it.
        double from = z[1] / 2;
        boolean negative = function.applyAsDouble(from) < 0;
        for (int node = 1; node < z.length; node++) {
            double to = node < elements() ? z[node] : (z[node - 1] + z[node]) / 2 + 0.499999 * length(node - 1);
            if (function.applyAsDouble(to) < 0 != negative) {
                found.add(Roots.between(function, from, to));
                negative = !negative;
            }
            from = to;
        }
        return found.build().toArray();
    }

    /** Returns z at which the line leaves the water for good; its length if the top is under water. */
    public double wetLength() {
        if (x[x.length - 2] <= line.surface()) {
            return line.length();
        }
        double[] crossings = crossings(line.surface());
        boolean dry =
                crossings.length == 0 || (line.surface() == 0 && line.seabed().isPresent());
        return dry ? 0 : crossings[crossings.length - 1];
    }

    /** Tells whether the line lies on the bed at z. */
    public boolean isLaid(double at) {
        return line.seabed().isPresent() && position(Math.max(at, z[1] / 2)).up() < 0;
    }

    /** Returns each z, rising, at which the line meets or leaves the bed. */
    public double[] touchdowns() {
        return line.seabed().isPresent() ? crossings(0) : new double[0];
    }

    private double rigidity(int element) {
        return line.sectionAt((z[element] + z[element + 1]) / 2).bendingStiffness();
    }

    private int below(int element) {
        return length(element - 1) > 0 ? element - 1 : element - 2;
    }

    private int elementAt(double at) {
        int element = Linear.interval(z, at);
        return length(element) == 0 ? element + 1 : element;
    }

    private double fraction(int element, double at) {
        return (at - z[element]) / length(element);
    }

    private static Vector3 between(Vector3 below, Vector3 above, double s) {
        return below.times(1 - s).plus(above.times(s));
    }
}
