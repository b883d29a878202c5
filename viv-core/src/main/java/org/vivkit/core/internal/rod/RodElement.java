package org.vivkit.core.internal.rod;

import org.vivkit.core.Vector3;
import org.vivkit.core.internal.Gauss;
import org.vivkit.core.internal.Hermite;
import org.vivkit.core.riser.Section;

/**
 * One element as it adds itself to the rod's equations. Its energy is ½ EI |r″|² + ½ EA (|r′| − 1)².
 *
 * <p>The stretch is taken at the ends and the middle (Lobatto's rule), since Gauss points would lock a curved element.
 * The axial force at those points is an unknown of its own, updated along Newton's straight step (Magisano, Leonetti
 * and Garcea 2017), so the false stretch of a large turn never reaches the stiffness.
 */
final class RodElement {
    private static final double[] TURN = {0, -1, 0, 1};

    private final int number;
    private final double bottom;
    private final double length;
    private final Section section;
    private final double[] x;
    private final double[] residual;
    private final BandLu matrix;
    private final double[][] slopes = new double[3][4];
    private final double[] axial = new double[3];

    /** What it added to the residual at its two positions. */
    private Vector3 atBottom = Vector3.ZERO;

    private Vector3 atTop = Vector3.ZERO;

    RodElement(Rod start, int number, double[] x, double[] residual, BandLu matrix) {
        this.number = number;
        this.x = x;
        this.residual = residual;
        this.matrix = matrix;
        bottom = start.z[number];
        length = start.length(number);
        section = start.line.sectionAt(bottom + length / 2);
        for (int p = 0; p < axial.length; p++) {
            Hermite.slopes(p / 2.0, length, slopes[p], 0);
            axial[p] = (1 - p / 2.0) * start.tension(number, 0) + p / 2.0 * start.tension(number, 1);
        }
    }

    int number() {
        return number;
    }

    double bottom() {
        return bottom;
    }

    double length() {
        return length;
    }

    Section section() {
        return section;
    }

    /**
     * Adds the elastic forces and the loads. A false tension, N, stiffens the matrix alone. Once the rod has settled,
     * the axial unknowns are exact, while EA times the strain holds rounding.
     */
    void assemble(Loads loads, double wetLength, double falseTension, boolean settled) {
        Vector3 lower = Rod.get(residual, Rod.index(number, 0));
        Vector3 upper = Rod.get(residual, Rod.index(number, 2));
        double rigidity = section.bendingStiffness();
        double[] offset = {-1, -length / 2, 1, -length / 2};
        // The mean curvature, and its change along the element.
        addForce(TURN, combine(TURN), rigidity / length);
        addStiffness(TURN, TURN, Tensor.ONE, rigidity / length);
        double shear = 12 * rigidity / (length * length * length);
        addForce(offset, combine(offset), shear);
        addStiffness(offset, offset, Tensor.ONE, shear);
        double stiffness = section.axialStiffness().orElseThrow();
        for (int p = 0; p < axial.length; p++) {
            Vector3 derivative = combine(slopes[p]);
            double stretch = derivative.length();
            Vector3 tangent = derivative.times(1 / stretch);
            double width = Gauss.lobatto(p) * length;
            addForce(slopes[p], tangent, width * (settled ? axial[p] : stiffness * (stretch - 1)));
            addStiffness(
                    slopes[p], slopes[p], Tensor.about(tangent, stiffness, axial[p] / stretch + falseTension), width);
        }
        loads.add(this, wetLength);
        atBottom = Rod.get(residual, Rod.index(number, 0)).minus(lower);
        atTop = Rod.get(residual, Rod.index(number, 2)).minus(upper);
    }

    /** Moves the axial forces a part of the way along a step that is about to be taken. */
    void advance(double[] step, double part) {
        for (int p = 0; p < axial.length; p++) {
            Vector3 derivative = combine(slopes[p]);
            double strain = derivative.length() - 1 + derivative.unit().dot(Rod.combine(slopes[p], step, number));
            axial[p] += part * (section.axialStiffness().orElseThrow() * strain - axial[p]);
        }
    }

    /** Returns the pull of the line above on the line below, at the lower (0) or the upper (1) end. */
    Vector3 force(int end) {
        return end == 0 ? atBottom.times(-1) : atTop;
    }

    Vector3 combine(double[] shapes) {
        return Rod.combine(shapes, x, number);
    }

    /** Adds a multiple of a force that resists, so a load has a negative one. */
    void addForce(double[] shapes, Vector3 force, double factor) {
        for (int a = 0; a < 4; a++) {
            Rod.add(residual, Rod.index(number, a), force, factor * shapes[a]);
        }
    }

    void addStiffness(double[] rows, double[] columns, Tensor stiffness, double factor) {
        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < 4 && rows[a] != 0; b++) {
                matrix.add(Rod.index(number, a), Rod.index(number, b), stiffness, factor * rows[a] * columns[b]);
            }
        }
    }
}
