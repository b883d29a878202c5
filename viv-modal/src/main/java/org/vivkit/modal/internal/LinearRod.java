package org.vivkit.modal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Gauss;
import org.vivkit.core.internal.Hermite;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Statics;

/**
 * A curved riser for small motions u about its statics. Twice its strain energy is ∫ EI |u″|² + (T − EI κ²) |u′ₙ|² +
 * EA (t · u′)² dz, with that of the bed and the springs, where t is the tangent and ₙ the part normal to it.
 *
 * <p>It moves along one, two or three fixed axes. A planar riser moves in its plane and out of it independently, so it
 * is two small rods. A node holds the displacement and its derivative along each axis in turn.
 */
public final class LinearRod implements Structure {
    /** The most rounding in the stiffness, over the stiffness of the whole riser. */
    private static final double ROUNDING = 0.005;

    private final Mesh mesh;
    private final List<Vector3> axes;
    private final Blocks blocks;
    private final double[] mass;
    private final double[] soft;
    private final double[] stiffness;

    /** For each element: EI and EA, and the tangents at its ends and its middle. */
    private final double[] rigidity;

    private final double[] axial;
    private final Vector3[] tangents;

    /** Those tangents along each axis. */
    private final double[] cosines;

    /** The level normal of the riser's plane, if it has one. */
    private final Optional<Vector3> plane;

    /** At each node, the normal in that plane and the one out of it. */
    private final Vector3[] normals;

    private final Roll roll;

    private LinearRod(Mesh mesh, List<Vector3> axes) {
        this.mesh = mesh;
        this.axes = axes;
        Riser riser = mesh.riser();
        Statics statics = riser.statics().orElseThrow();
        int elements = mesh.elements();
        blocks = new Blocks(axes.size(), 2 * axes.size() * (elements + 1));
        rigidity = new double[elements];
        axial = new double[elements];
        tangents = new Vector3[3 * elements];
        for (int e = 0; e < elements; e++) {
            Section section = riser.sectionAt(mesh.middle(e));
            rigidity[e] = section.bendingStiffness();
            axial[e] = section.axialStiffness().orElseThrow();
            tangents[3 * e] = statics.tangentAt(mesh.z(e));
            tangents[3 * e + 1] = statics.tangentAt(mesh.middle(e));
            tangents[3 * e + 2] = statics.tangentAt(Math.nextDown(mesh.z(e + 1)));
        }
        requireResolved();
        cosines = new double[tangents.length * axes.size()];
        Arrays.setAll(cosines, i -> tangents[i / axes.size()].dot(axes.get(i % axes.size())));
        plane = statics.plane();
        normals = new Vector3[2 * (elements + 1)];
        Arrays.setAll(normals, i -> normalAt(mesh.z(i / 2), i % 2 == 1));
        roll = new Roll(mesh);
        var assembly = new RodAssembly(mesh, axes, blocks, tangents);
        mass = assembly.mass;
        soft = assembly.soft;
        stiffness = assembly.stiffness;
    }

    /** Refuses elements so short that the rounding in their bending stiffness would rival that of mode 1. */
    private void requireResolved() {
        Riser riser = mesh.riser();
        double rounding = 0;
        int shortest = 0;
        for (int e = 0; e < rigidity.length; e++) {
            double h = mesh.length(e);
            rounding += h > 0 ? Math.ulp(1.0) * 12 * rigidity[e] / (h * h * h) : 0;
            shortest = h > 0 && h < mesh.length(shortest) ? e : shortest;
        }
        double stiffness = Math.max(riser.topTension() / riser.length(), rigidity[0] / Math.pow(riser.length(), 3));
        if (rounding > ROUNDING * stiffness) {
            throw new InputException(
                    "number of elements",
                    "the number of elements is " + rigidity.length + ", and near z = " + Text.of(mesh.middle(shortest))
                            + " m one is " + Text.of(mesh.length(shortest))
                            + " m long. That is too short for this curved"
                            + " riser, whose lowest modes would be lost in rounding; use at most about "
                            + Text.rough(rigidity.length * Math.pow(ROUNDING * stiffness / rounding, 0.25))
                            + " elements, and no very short section");
        }
    }

    /** Returns the rod that moves in every direction. */
    public static LinearRod of(Mesh mesh) {
        return new LinearRod(mesh, List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), Vector3.UP));
    }

    /** Returns a planar riser as it moves in its plane, which has this normal. */
    public static LinearRod inPlane(Mesh mesh, Vector3 normal) {
        return new LinearRod(mesh, List.of(normal.cross(Vector3.UP), Vector3.UP));
    }

    /** Returns a planar riser as it moves out of its plane. */
    public static LinearRod outOfPlane(Mesh mesh, Vector3 normal) {
        return new LinearRod(mesh, List.of(normal));
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int unknowns() {
        return blocks.size();
    }

    @Override
    public int freedoms() {
        return axes.size() * mesh.freedoms();
    }

    @Override
    public boolean isSpatial() {
        return axes.size() == 3;
    }

    @Override
    public boolean isDisplacement(int index) {
        return index % 2 == 0;
    }

    @Override
    public double[] mass() {
        return mass.clone();
    }

    @Override
    public void multiply(double[] matrix, double[] x, double[] product) {
        blocks.multiply(matrix, x, product);
    }

    /** Bending and stretch are found from differences, since in a summed matrix their rounding would swamp the rest. */
    @Override
    public double energy(double[] x) {
        double[] product = new double[x.length];
        blocks.multiply(soft, x, product);
        double sum = Vectors.dot(x, product);
        int node = blocks.node();
        for (int e = 0; e < rigidity.length; e++) {
            double h = mesh.length(e);
            if (h > 0) {
                for (int i = node * e; i < node * (e + 1); i += 2) {
                    double turn = x[i + node + 1] - x[i + 1];
                    double offset = (x[i + node] - x[i]) / h - (x[i + 1] + x[i + node + 1]) / 2;
                    sum += rigidity[e] / h * (turn * turn + 12 * offset * offset);
                }
                for (int p = 0; p < 3; p++) {
                    double strain = strain(x, e, p);
                    sum += axial[e] * h * Gauss.lobatto(p) * strain * strain;
                }
            }
        }
        return sum;
    }

    /** Returns the strain at an element's lower end (0), middle (1) or upper end (2). */
    private double strain(double[] x, int e, int p) {
        int node = blocks.node();
        double strain = 0;
        for (int c = 0, i = node * e; c < node / 2; c++, i += 2) {
            double derivative = p == 1
                    ? 1.5 * (x[i + node] - x[i]) / mesh.length(e) - (x[i + 1] + x[i + node + 1]) / 4
                    : x[i + 1 + p / 2 * node];
            strain += derivative * cosines[(3 * e + p) * node / 2 + c];
        }
        return strain;
    }

    @Override
    public Factors factors() {
        return new BlockFactors(blocks, stiffness);
    }

    @Override
    public Steady steady(double[] mass, double omega, double loss) {
        return new BlockSteady(blocks, stiffness, mass, omega, loss);
    }

    @Override
    public Probes probes(int[] elements, double[] z, DoubleFunction<Vector3> direction) {
        return new RodProbes(blocks, axes, elements, mesh.shapes(elements, z), point -> direction.apply(z[point]));
    }

    @Override
    public void set(double[] x, int node, Vector3 direction, double displacement, double slope) {
        for (int c = 0, i = blocks.node() * node; c < axes.size(); c++, i += 2) {
            double cosine = direction.dot(axes.get(c));
            x[i] = cosine * displacement;
            x[i + 1] = cosine * slope;
        }
    }

    @Override
    public void moveTop(double[] load, Vector3 direction, double distanceTimesFactor) {
        for (int c = 0; c < axes.size(); c++) {
            load[load.length - blocks.node() + 2 * c] += Beam.RIGID * distanceTimesFactor * direction.dot(axes.get(c));
        }
    }

    @Override
    public double[] displacements(double[] x, DoubleFunction<Vector3> direction) {
        return along(direction, node -> vector(x, blocks.node() * node));
    }

    @Override
    public double[] slopes(double[] x, DoubleFunction<Vector3> direction) {
        return along(direction, node -> vector(x, blocks.node() * node + 1));
    }

    @Override
    public double[] curvatures(double[] x, DoubleFunction<Vector3> direction) {
        double[] rolls = rolls(x);
        return along(direction, node -> rolled(nodeCurvature(x, node), mesh.z(node), rolls[node]));
    }

    @Override
    public double[] tensions(double[] x) {
        return mesh.distinctNodes().mapToDouble(node -> nodeTension(x, node)).toArray();
    }

    private double[] along(DoubleFunction<Vector3> direction, IntFunction<Vector3> value) {
        return mesh.distinctNodes()
                .mapToDouble(node -> value.apply(node).dot(direction.apply(mesh.z(node))))
                .toArray();
    }

    @Override
    public Eigenmode mode(int number, double eigenvalue, double[] vector) {
        return RodMode.of(this, number, eigenvalue, vector);
    }

    /** Returns the vector that starts at an index. */
    Vector3 vector(double[] x, int index) {
        Vector3 sum = axes.get(0).times(x[index]);
        for (int c = 1; c < axes.size(); c++) {
            sum = sum.plus(axes.get(c).times(x[index + 2 * c]));
        }
        return sum;
    }

    Vector3 normalAt(double z, boolean outOfPlane) {
        Statics statics = mesh.riser().statics().orElseThrow();
        Vector3 aside = plane.orElseGet(() -> statics.outOfPlaneAt(z));
        return outOfPlane ? aside : aside.cross(statics.tangentAt(z));
    }

    Vector3 normal(int node, boolean outOfPlane) {
        return normals[2 * node + (outOfPlane ? 1 : 0)];
    }

    int axes() {
        return axes.size();
    }

    Vector3 displacement(double[] x, double z) {
        int e = mesh.elementAt(z);
        double[] shapes = new double[4];
        Hermite.values((z - mesh.z(e)) / mesh.length(e), mesh.length(e), shapes, 0);
        return combine(shapes, x, e);
    }

    Vector3 derivative(double[] x, double z) {
        int e = mesh.elementAt(z);
        double[] shapes = new double[4];
        Hermite.slopes((z - mesh.z(e)) / mesh.length(e), mesh.length(e), shapes, 0);
        return combine(shapes, x, e);
    }

    /** Returns u″; where the bending stiffness jumps, that of the softer side. */
    Vector3 curvature(double[] x, double z) {
        int e = mesh.elementAt(z);
        return z == mesh.z(e) || z == mesh.z(e + 1)
                ? nodeCurvature(x, z == mesh.z(e) ? e : e + 1)
                : curvature(x, e, (z - mesh.z(e)) / mesh.length(e));
    }

    /** Returns the roll at each node, rad. Over an element δt is taken as the slope of its chord. */
    double[] rolls(double[] x) {
        double[] rolls = new double[rigidity.length + 1];
        for (int e = 0, i = 0; e < rigidity.length; e++, i += blocks.node()) {
            double h = mesh.length(e);
            Vector3 below = tangents[h > 0 ? 3 * e : 3 * e - 1];
            Vector3 above = tangents[h > 0 ? 3 * e + 2 : 3 * e + 3];
            Vector3 turn = h > 0
                    ? vector(x, i + blocks.node()).minus(vector(x, i)).times(1 / h)
                    : vector(x, i + blocks.node() + 1).plus(vector(x, i + 1)).times(0.5);
            rolls[e + 1] = rolls[e] - below.cross(above).dot(turn);
        }
        roll.hold(rolls);
        return rolls;
    }

    /** Returns a change of curvature as the wall feels it, when the pipe has rolled by an angle. */
    Vector3 rolled(Vector3 curvature, double z, double angle) {
        Statics statics = mesh.riser().statics().orElseThrow();
        return curvature.minus(
                statics.tangentAt(z).cross(statics.curvatureAt(z)).times(angle));
    }

    double tension(double[] x, double z) {
        int e = mesh.elementAt(z);
        double s = (z - mesh.z(e)) / mesh.length(e);
        return (1 - s) * nodeTension(x, e) + s * nodeTension(x, e + 1);
    }

    private Vector3 curvature(double[] x, int element, double s) {
        double[] shapes = new double[4];
        Hermite.curvatures(s, mesh.length(element), shapes);
        return combine(shapes, x, element);
    }

    private Vector3 nodeCurvature(double[] x, int node) {
        Vector3 sum = Vector3.ZERO;
        if (node > 0) {
            int below = mesh.below(node);
            sum = curvature(x, below, 1).times(mesh.curvatureShare(below, 1));
        }
        if (node < rigidity.length) {
            int above = mesh.above(node);
            sum = sum.plus(curvature(x, above, 0).times(mesh.curvatureShare(above, 0)));
        }
        return sum;
    }

    /** The strains at an element's three points scatter about their mean, which is what balances the loads. */
    private double nodeTension(double[] x, int node) {
        return IntStream.of(node > 0 ? mesh.below(node) : 0, node < axial.length ? mesh.above(node) : node - 1)
                        .mapToDouble(e -> axial[e] * (strain(x, e, 0) + 4 * strain(x, e, 1) + strain(x, e, 2)))
                        .sum()
                / 12;
    }

    private Vector3 combine(double[] shapes, double[] x, int element) {
        int node = blocks.node();
        Vector3 sum = Vector3.ZERO;
        for (int c = 0, i = node * element; c < axes.size(); c++, i += 2) {
            sum = sum.plus(axes.get(c)
                    .times(shapes[0] * x[i]
                            + shapes[1] * x[i + 1]
                            + shapes[2] * x[i + node]
                            + shapes[3] * x[i + node + 1]));
        }
        return sum;
    }
}
