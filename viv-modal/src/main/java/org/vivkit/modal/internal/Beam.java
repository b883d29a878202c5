package org.vivkit.modal.internal;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Gauss;
import org.vivkit.core.internal.Hermite;
import org.vivkit.core.internal.Slips;
import org.vivkit.core.internal.Text;
import org.vivkit.core.riser.PointMass;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.Mode;

/**
 * The riser as cubic Hermite elements in one plane: (m + mₐ) ÿ + (EI y'')'' − (T y')' = F.
 *
 * <p>An element's bending stiffness is kept apart from the rest, as a 2 × 2 matrix on its deformation d: how far the
 * lower node lies from the upper node's tangent, and how much it is turned from it. Summed into one matrix, the
 * EI / h³ of a short or stiff element would drown tension and inertia in rounding; the solvers never form that sum.
 */
public final class Beam implements Structure {
    /** The stiffness of a support: so large that it is exact, and small enough that its fourth power is finite. */
    static final double RIGID = 1e60;

    /** Length of each element. */
    final double[] lengths;

    /** For each element the entries 11, 12 and 22 of the bending stiffness on its deformation. */
    final double[] bending;

    /** The rest of the stiffness as {@link ElementMatrices}: tension, supports, and bending beside a held bottom. */
    final double[] stiffness;

    /** Whether the first element's bending is in {@link #stiffness}, because a support would drown it otherwise. */
    final boolean held;

    private final Mesh mesh;
    private final double[] mass;
    private final double[] rigidity;

    private Beam(Mesh mesh) {
        this.mesh = mesh;
        int elements = mesh.elements();
        held = !mesh.riser().bottom().isFree();
        lengths = IntStream.range(0, elements).mapToDouble(mesh::length).toArray();
        bending = new double[3 * elements];
        stiffness = new double[ElementMatrices.SIZE * elements];
        mass = new double[ElementMatrices.SIZE * elements];
        rigidity = new double[elements];
        var joints = mesh.riser().flexJoints().iterator();
        double[] shapes = new double[4];
        for (int e = 0; e < elements; e++) {
            if (lengths[e] == 0) {
                bending[3 * e] = RIGID;
                bending[3 * e + 2] = Math.min(RIGID, joints.next().rotationalStiffness());
            } else {
                addElement(e, shapes);
            }
        }
        addEndsAndMasses();
    }

    /**
     * Returns the beam on a mesh.
     *
     * @throws InputException if the riser buckles, or has nothing to hold it upright
     */
    public static Beam of(Mesh mesh) {
        var beam = new Beam(mesh);
        Riser riser = mesh.riser();
        // A mechanism has a zero eigenvalue, which rounding may put on either side: ask for a little more.
        double slowest = 2 * Math.PI * 1e-4 * Dispersion.frequencyAbove(riser, 0);
        if (riser.leastTension() <= 0 && new RealSolver(beam).factor(1, beam.mass, -slowest * slowest) > 0) {
            String tension = "its effective tension is " + Text.of(riser.leastTension()) + " N at z = "
                    + Text.of(riser.zOfLeastTension()) + " m";
            throw new InputException(
                    "effective tension",
                    Slips.explain(
                            riser.leastTension() < 0
                                    ? "the riser buckles: " + tension
                                            + ", more compression than its bending stiffness can carry;"
                                            + " raise the top tension from " + Text.of(riser.topTension()) + " N"
                                    : "the riser has nothing to hold it straight: " + tension
                                            + "; add tension or weight",
                            riser));
        }
        return beam;
    }

    /** Returns the beam without asking whether it stands, to carry modes that were found elsewhere. */
    public static Beam carrier(Mesh mesh) {
        return new Beam(mesh);
    }

    /** Returns the mass per metre at z, with the still-water added mass where the riser is wet. */
    public static double massAt(Riser riser, double z) {
        Section section = riser.sectionAt(z);
        return section.mass()
                + (z < (riser.isCurved() ? riser.wetLength() : riser.surface()) ? section.addedMass(riser.water()) : 0);
    }

    private void addElement(int e, double[] shapes) {
        Riser riser = mesh.riser();
        double h = lengths[e];
        double massPerMetre = massAt(riser, mesh.middle(e));
        for (int g = 0; g < Gauss.COUNT; g++) {
            double s = Gauss.point(g);
            Hermite.values(s, h, shapes, 0);
            ElementMatrices.addOuter(mass, e, Gauss.weight(g) * h * massPerMetre, shapes, 0);
            Hermite.slopes(s, h, shapes, 0);
            ElementMatrices.addOuter(stiffness, e, Gauss.weight(g) * h * riser.tensionAt(mesh.z(e) + s * h), shapes, 0);
        }
        rigidity[e] = riser.sectionAt(mesh.middle(e)).bendingStiffness();
        if (e == 0 && held) {
            // The energy of the mean curvature, and of its change along the element.
            ElementMatrices.addOuter(stiffness, e, rigidity[e] / h, new double[] {0, -1, 0, 1}, 0);
            ElementMatrices.addOuter(stiffness, e, 3 * rigidity[e] / h, new double[] {2 / h, 1, -2 / h, 1}, 0);
        } else {
            bending[3 * e] = 12 * rigidity[e] / (h * h * h);
            bending[3 * e + 1] = 6 * rigidity[e] / (h * h);
            bending[3 * e + 2] = 4 * rigidity[e] / h;
        }
    }

    private void addEndsAndMasses() {
        Riser riser = mesh.riser();
        int last = stiffness.length - ElementMatrices.SIZE;
        stiffness[0] += held ? RIGID : 0;
        stiffness[2] += Math.min(RIGID, riser.bottom().rotationalStiffness());
        stiffness[last + 7] += RIGID;
        stiffness[last + 9] += Math.min(RIGID, riser.top().rotationalStiffness());
        for (PointMass body : riser.pointMasses()) {
            mass[body.z() == riser.length() ? last + 7 : ElementMatrices.SIZE * mesh.elementAt(body.z())] +=
                    body.mass();
        }
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int unknowns() {
        return 2 * (lengths.length + 1);
    }

    @Override
    public int freedoms() {
        return mesh.freedoms();
    }

    @Override
    public boolean isSpatial() {
        return false;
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
        ElementMatrices.multiply(matrix, x, product);
    }

    @Override
    public Factors factors() {
        return new RealSolver(this);
    }

    @Override
    public Steady steady(double[] mass, double omega, double loss) {
        return new ComplexSolver(this, mass, omega, loss);
    }

    /** Returns the beam at rest, to be stepped with a step in s and with the damping α M + β K. */
    public Stepper stepper(double step, double onMass, double onStiffness) {
        return new BeamStepper(this, step, onMass, onStiffness);
    }

    @Override
    public Probes probes(int[] elements, double[] z, DoubleFunction<Vector3> direction) {
        return new BeamProbes(mesh, elements, z);
    }

    @Override
    public void set(double[] x, int node, Vector3 direction, double displacement, double slope) {
        x[2 * node] = displacement;
        x[2 * node + 1] = slope;
    }

    @Override
    public void moveTop(double[] load, Vector3 direction, double distanceTimesFactor) {
        load[load.length - 2] += RIGID * distanceTimesFactor;
    }

    @Override
    public Eigenmode mode(int number, double eigenvalue, double[] vector) {
        return BeamMode.of(this, number, eigenvalue, vector);
    }

    /** Returns a mode from elsewhere as it lies on this beam's nodes. */
    public Eigenmode carry(int number, Mode given) {
        return BeamMode.sampled(this, mass, number, given);
    }

    @Override
    public double energy(double[] x) {
        double sum = 0;
        for (int e = 0, i = 0, k = 0; e < lengths.length; e++, i += 2, k += ElementMatrices.SIZE) {
            double x1 = x[i];
            double x2 = x[i + 1];
            double x3 = x[i + 2];
            double x4 = x[i + 3];
            double offset = x1 - x3 + lengths[e] * x4;
            double turn = x2 - x4;
            double[] a = stiffness;
            sum += offset * (bending[3 * e] * offset + 2 * bending[3 * e + 1] * turn)
                    + bending[3 * e + 2] * turn * turn
                    + x1 * (a[k] * x1 + 2 * (a[k + 1] * x2 + a[k + 3] * x3 + a[k + 4] * x4))
                    + x2 * (a[k + 2] * x2 + 2 * (a[k + 5] * x3 + a[k + 6] * x4))
                    + x3 * (a[k + 7] * x3 + 2 * a[k + 8] * x4)
                    + a[k + 9] * x4 * x4;
        }
        return sum;
    }

    /** Returns the displacement at z, from a nodal vector. */
    double displacement(double[] x, double z) {
        int e = mesh.elementAt(z);
        double[] shapes = new double[4];
        Hermite.values((z - mesh.z(e)) / lengths[e], lengths[e], shapes, 0);
        return Hermite.combine(shapes, 0, x, e);
    }

    /** Returns the slope at z; at a flex joint, just above it. */
    double slope(double[] x, double z) {
        int e = mesh.elementAt(z);
        double[] shapes = new double[4];
        Hermite.slopes((z - mesh.z(e)) / lengths[e], lengths[e], shapes, 0);
        return Hermite.combine(shapes, 0, x, e);
    }

    /** Returns the curvature at z; where the bending stiffness jumps, that of the softer side. */
    double curvature(double[] x, double z) {
        int e = mesh.elementAt(z);
        if (z == mesh.z(e) || z == mesh.z(e + 1)) {
            return nodeCurvature(x, z == mesh.z(e) ? e : e + 1);
        }
        return Hermite.curvature((z - mesh.z(e)) / lengths[e], lengths[e], x, e);
    }

    @Override
    public double[] displacements(double[] x, DoubleFunction<Vector3> direction) {
        return mesh.distinctNodes().mapToDouble(node -> x[2 * node]).toArray();
    }

    @Override
    public double[] slopes(double[] x, DoubleFunction<Vector3> direction) {
        return mesh.distinctNodes().mapToDouble(node -> x[2 * node + 1]).toArray();
    }

    @Override
    public double[] curvatures(double[] x, DoubleFunction<Vector3> direction) {
        return mesh.distinctNodes().mapToDouble(node -> nodeCurvature(x, node)).toArray();
    }

    @Override
    public double[] tensions(double[] x) {
        return mesh.distinctNodes().mapToDouble(node -> 0).toArray();
    }

    /** The moment is continuous: take its mean from both sides, over the smaller stiffness. */
    private double nodeCurvature(double[] x, int node) {
        if (node == 0) {
            return mesh.riser().bottom().rotationalStiffness() == 0 ? 0 : Hermite.curvature(0, lengths[0], x, 0);
        }
        int below = mesh.below(node);
        double fromBelow = Hermite.curvature(1, lengths[below], x, below);
        if (node == lengths.length) {
            return mesh.riser().top().rotationalStiffness() == 0 ? 0 : fromBelow;
        }
        double fromAbove = Hermite.curvature(0, lengths[node], x, node);
        return (rigidity[below] * fromBelow + rigidity[node] * fromAbove)
                / (2 * Math.min(rigidity[below], rigidity[node]));
    }

    /** Sets to zero what a support's finite stiffness leaves at the ends. */
    static void clearSupports(double[] x, int node) {
        for (int k = 0; k < 2 * node; k++) {
            int i = k < node ? k : x.length - 2 * node + k;
            if (Math.abs(x[i]) < 1e-40) {
                x[i] = 0;
            }
        }
    }

    /** Returns the inverse of a pivot's determinant, nudged off an exact zero. */
    static double inverse(double determinant, double scale) {
        return 1 / (determinant != 0 ? determinant : Math.ulp(scale) + 1e-150);
    }
}
