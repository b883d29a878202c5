package org.vivkit.modal.internal;

import java.util.stream.IntStream;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;

/**
 * The inertia, bending, stretch and weight of a rod's elements in one step.
 *
 * <p>The axial force acts along the present tangent t, and is EA (t · r̄′ + |Δr′ₙ|² / 3) plus a constant, for the
 * blend r̄′ of the time levels. The square, of the last step's turn, makes that the blend of the true strains, so a
 * rotation gives no false tension.
 */
final class MovingElements {
    /** The stretch of a section that has no axial stiffness, under the top tension: as good as none. */
    private static final double INEXTENSIBLE = 1e-5;

    /** Where a point keeps its axial force: of the last step, its constant part, at the start, and of the blend. */
    private static final int FORCE = 3;

    private static final int CONSTANT = 4;
    private static final int AT_START = 5;
    private static final int BLENDED = 6;

    /** Where it keeps 1 / |r′|, and t · r̄′. */
    private static final int INVERSE = 7;

    private static final int ALONG = 8;
    private static final int POINT = 9;

    /** By axis and element, the unit tangent at the middle. */
    final double[][] tangents;

    /** The part of each element that is under water. */
    final double[] wet;

    /** For each element, how much its mean axial force has risen since the start, N. */
    final double[] rise;

    private final RodState state;
    private final double surface;
    private final double onMass;
    private final double[] lengths;
    private final Part[] parts;

    /** For each element's ends and middle in turn: the three parts of t, and then the numbers named above. */
    private final double[] points;

    /** What an element is made of; the masses and weights are for a metre. */
    private record Part(
            double rigidity, double axial, double mass, double addedMass, double axialAddedMass, double wetWeight) {}

    /** Takes the factor on the mass in the damping, over the step. */
    MovingElements(RodState state, double onMass) {
        this.state = state;
        this.onMass = onMass;
        Mesh mesh = state.mesh;
        Riser riser = mesh.riser();
        surface = riser.wetLength() > 0 ? riser.surface() : Double.NEGATIVE_INFINITY;
        lengths = IntStream.range(0, state.elements).mapToDouble(mesh::length).toArray();
        tangents = new double[3][lengths.length];
        wet = new double[lengths.length];
        rise = new double[lengths.length];
        points = new double[3 * POINT * lengths.length];
        parts = new Part[lengths.length];
        for (int e = 0; e < lengths.length; e++) {
            Section section = riser.sectionAt(mesh.middle(e));
            parts[e] = new Part(
                    section.bendingStiffness(),
                    axialStiffness(riser, section),
                    section.mass(),
                    section.addedMass(riser.water()),
                    section.hydrodynamics().axialAddedMass()
                            * riser.water().density()
                            * Math.PI
                            * Math.pow(section.diameter(), 2)
                            / 4,
                    section.submergedWeight(riser.water()));
        }
        orient();
        for (int k = 0; k < 3 * lengths.length; k++) {
            int e = k / 3;
            double z = k % 3 == 2 ? Math.nextDown(mesh.z(e + 1)) : mesh.z(e) + k % 3 * lengths[e] / 2;
            double curvature = riser.statics()
                    .map(statics -> statics.curvatureAt(z).length())
                    .orElse(0.0);
            int p = POINT * k;
            points[p + FORCE] = riser.tensionAt(z) - parts[e].rigidity() * curvature * curvature;
            points[p + CONSTANT] = points[p + FORCE] - parts[e].axial() / points[p + INVERSE];
            points[p + AT_START] = points[p + FORCE];
        }
    }

    static double axialStiffness(Riser riser, Section section) {
        return section.axialStiffness().orElse(riser.topTension() / INEXTENSIBLE);
    }

    /** Finds the tangents, and how much of each element is wet. */
    void orient() {
        double[] x = state.geometry();
        for (int e = 0, i = 0; e < lengths.length; e++, i += RodState.NODE) {
            int p = 3 * POINT * e;
            double chord = lengths[e] > 0 ? 1.5 / lengths[e] : 0;
            direct(p, x[i + 1], x[i + 3], x[i + 5]);
            direct(p + POINT, middle(x, i, chord), middle(x, i + 2, chord), middle(x, i + 4, chord));
            direct(p + 2 * POINT, x[i + 7], x[i + 9], x[i + 11]);
            int from = chord > 0 ? p + POINT : p;
            tangents[0][e] = points[from];
            tangents[1][e] = points[from + 1];
            tangents[2][e] = points[from + 2];
            double low = Math.min(x[i + 4], x[i + 10]);
            double high = Math.max(x[i + 4], x[i + 10]);
            wet[e] = high <= surface ? 1 : low >= surface ? 0 : (surface - low) / (high - low);
        }
    }

    private static double middle(double[] x, int i, double chord) {
        return chord * (x[i + 6] - x[i]) - 0.25 * (x[i + 1] + x[i + 7]);
    }

    private void direct(int p, double x, double y, double up) {
        double inverse = 1 / Math.sqrt(x * x + y * y + up * up);
        points[p] = x * inverse;
        points[p + 1] = y * inverse;
        points[p + 2] = up * inverse;
        points[p + INVERSE] = inverse;
    }

    /** Adds the loads, N/m by axis and element, less the elastic forces of a blended shape. */
    void addForces(double[] load, double[][] force, double[] blend, double[] moved) {
        double turning = state.linear ? 0 : 1 / 3.0;
        for (int e = 0, i = 0; e < lengths.length; e++, i += RodState.NODE) {
            double h = lengths[e];
            if (h == 0) {
                continue;
            }
            Part part = parts[e];
            double chord = 1.5 / h;
            int p = 3 * POINT * e;
            pull(
                    p,
                    part.axial(),
                    turning,
                    blend[i + 1],
                    blend[i + 3],
                    blend[i + 5],
                    moved[i + 1],
                    moved[i + 3],
                    moved[i + 5]);
            pull(
                    p + POINT,
                    part.axial(),
                    turning,
                    middle(blend, i, chord),
                    middle(blend, i + 2, chord),
                    middle(blend, i + 4, chord),
                    middle(moved, i, chord),
                    middle(moved, i + 2, chord),
                    middle(moved, i + 4, chord));
            pull(
                    p + 2 * POINT,
                    part.axial(),
                    turning,
                    blend[i + 7],
                    blend[i + 9],
                    blend[i + 11],
                    moved[i + 7],
                    moved[i + 9],
                    moved[i + 11]);
            double weight = wet[e] * part.wetWeight() + (1 - wet[e]) * part.mass() * Water.GRAVITY;
            double damping = onMass * (part.mass() + wet[e] * part.addedMass());
            double stiffness = part.rigidity() / h;
            for (int c = 0, j = i; c < 3; c++, j += 2) {
                double spread = h / 2 * (force[c][e] - (c == 2 ? weight : 0) - damping * (moved[j] + moved[j + 6]) / 2);
                double turn = stiffness * (blend[j + 7] - blend[j + 1]);
                double shear = 12 * stiffness * ((blend[j + 6] - blend[j]) / h - (blend[j + 1] + blend[j + 7]) / 2);
                double inner = axialForce(p + POINT, c, middle(blend, j, chord));
                double across = shear / h + inner;
                double moment = shear / 2 + inner * h / 6;
                load[j] += spread + across;
                load[j + 1] += turn + moment + h / 6 * (spread - axialForce(p, c, blend[j + 1]));
                load[j + 6] += spread - across;
                load[j + 7] += moment - turn - h / 6 * (spread + axialForce(p + 2 * POINT, c, blend[j + 7]));
            }
        }
    }

    /** Keeps a point's axial force for the blend's r′, given the last step's change of r′. */
    private void pull(
            int p, double axial, double turning, double x, double y, double up, double dx, double dy, double dup) {
        double[] t = points;
        double along = t[p] * x + t[p + 1] * y + t[p + 2] * up;
        double grown = t[p] * dx + t[p + 1] * dy + t[p + 2] * dup;
        t[p + ALONG] = along;
        points[p + BLENDED] =
                t[p + CONSTANT] + axial * (along + turning * (dx * dx + dy * dy + dup * dup - grown * grown));
    }

    /** Returns the force along an axis at a point, given the blend's r′ along that axis. */
    private double axialForce(int p, int axis, double derivative) {
        double tangent = points[p + axis];
        return tangent * points[p + BLENDED] + tautness(p) * (derivative - tangent * points[p + ALONG]);
    }

    /** In the nonlinear rod this only steadies the step, which compression needs as much as tension does. */
    private double tautness(int p) {
        return (state.linear ? points[p + AT_START] : Math.abs(points[p + FORCE])) * points[p + INVERSE];
    }

    /** Adds a multiple of the mass and another of the stiffness. */
    void addMatrix(double[] matrix, double ofMass, double ofStiffness) {
        int row = state.blocks.row();
        for (int e = 0; e < lengths.length; e++) {
            double h = lengths[e];
            if (h == 0) {
                continue;
            }
            Part part = parts[e];
            double scale = ofMass * h / 420;
            double normal = scale * (part.mass() + wet[e] * part.addedMass());
            double excess = scale * wet[e] * (part.axialAddedMass() - part.addedMass());
            double bending = ofStiffness * part.rigidity() / h;
            int p = 3 * POINT * e;
            int q = p + POINT;
            int r = q + POINT;
            double width = ofStiffness * h / 6;
            double lower = width * tautness(p);
            double inner = 4 * width * tautness(q);
            double upper = width * tautness(r);
            double axial = width * part.axial();
            double inverse = 1 / h;
            for (int c = 0; c < 3; c++) {
                for (int d = c; d < 3; d++) {
                    double same = c == d ? 1 : 0;
                    double product = points[q + c] * points[q + d];
                    double m = same * normal + excess * product;
                    double s = same * inner + (4 * axial - inner) * product;
                    double b = same * bending;
                    double shear = (12 * b + 2.25 * s) * inverse * inverse;
                    double cross = (6 * b + 0.375 * s) * inverse;
                    double own = 4 * b + s / 16 + 4 * h * h * m;
                    int t = row * (3 * e + c) + 4 * d;
                    add(
                            matrix,
                            t,
                            shear + 156 * m,
                            cross + 22 * h * m,
                            cross + 22 * h * m,
                            own + same * lower + (axial - lower) * points[p + c] * points[p + d]);
                    add(
                            matrix,
                            t + 3 * row,
                            shear + 156 * m,
                            -cross - 22 * h * m,
                            -cross - 22 * h * m,
                            own + same * upper + (axial - upper) * points[r + c] * points[r + d]);
                    double mutual = 2 * b + s / 16 - 3 * h * h * m;
                    set(matrix, t + 12, 54 * m - shear, cross - 13 * h * m, mutual);
                    set(matrix, row * (3 * e + d) + 4 * c + 12, 54 * m - shear, cross - 13 * h * m, mutual);
                }
            }
        }
    }

    private static void add(double[] matrix, int t, double a, double b, double c, double d) {
        matrix[t] += a;
        matrix[t + 1] += b;
        matrix[t + 2] += c;
        matrix[t + 3] += d;
    }

    private static void set(double[] matrix, int t, double first, double skew, double last) {
        matrix[t] = first;
        matrix[t + 1] = skew;
        matrix[t + 2] = -skew;
        matrix[t + 3] = last;
    }

    /** Finds the axial forces of the step, once its second difference is known and has this weight in the blend. */
    void settle(double[] change, double weight) {
        for (int e = 0, i = 0; e < lengths.length; e++, i += RodState.NODE) {
            double chord = lengths[e] > 0 ? 1.5 / lengths[e] : 0;
            double axial = weight * parts[e].axial();
            int p = 3 * POINT * e;
            double lower = settle(p, axial, change[i + 1], change[i + 3], change[i + 5]);
            double inner = settle(
                    p + POINT,
                    axial,
                    middle(change, i, chord),
                    middle(change, i + 2, chord),
                    middle(change, i + 4, chord));
            double upper = settle(p + 2 * POINT, axial, change[i + 7], change[i + 9], change[i + 11]);
            rise[e] = (lower + 4 * inner + upper) / 6;
        }
    }

    private double settle(int p, double axial, double x, double y, double up) {
        points[p + FORCE] = points[p + BLENDED] + axial * (points[p] * x + points[p + 1] * y + points[p + 2] * up);
        return points[p + FORCE] - points[p + AT_START];
    }
}
