package org.vivkit.hydro.time;

import org.vivkit.core.riser.End;
import org.vivkit.modal.internal.Beam;
import org.vivkit.modal.internal.Mesh;

/** Takes a state apart into displacement and curvature at the response's positions, as {@link Beam} defines them. */
final class Curvatures {
    final double[] displacementX;
    final double[] displacementY;
    final double[] curvatureX;
    final double[] curvatureY;

    /** For each element: 3 / h, then the factors on its lower and its upper end, which are 0 for a flex joint. */
    private final double[] weights;

    /** The position of each element's lower node. */
    private final int[] positions;

    Curvatures(Mesh mesh) {
        int count = mesh.positions().length;
        int last = mesh.elements() - 1;
        displacementX = new double[count];
        displacementY = new double[count];
        curvatureX = new double[count];
        curvatureY = new double[count];
        weights = new double[Stepper.WIDTH * mesh.elements()];
        positions = new int[mesh.elements()];
        for (int e = 0, position = 0; e <= last; e++) {
            double h = mesh.length(e);
            positions[e] = position;
            if (h > 0) {
                int k = Stepper.WIDTH * e;
                weights[k] = 3 / h;
                weights[k + 1] = 2 / h * (e == 0 ? restraint(mesh.riser().bottom()) : share(mesh, e, -1));
                weights[k + 2] = 2 / h * (e == last ? restraint(mesh.riser().top()) : share(mesh, e, 1));
                position++;
            }
        }
    }

    /** The moment is continuous: a node has its mean from both sides, over the smaller stiffness. */
    private static double share(Mesh mesh, int element, int side) {
        int neighbour = mesh.length(element + side) > 0 ? element + side : element + 2 * side;
        double own = mesh.riser().sectionAt(mesh.middle(element)).bendingStiffness();
        return own
                / (2
                        * Math.min(
                                own,
                                mesh.riser().sectionAt(mesh.middle(neighbour)).bendingStiffness()));
    }

    private static double restraint(End end) {
        return end.rotationalStiffness() > 0 ? 1 : 0;
    }

    /** Fills the four arrays, and returns the sum of the curvatures' sizes. */
    double take(double[] x) {
        double[] w = weights;
        double belowX = 0;
        double belowY = 0;
        double size = 0;
        for (int e = 0; e < positions.length; e++) {
            int i = Stepper.WIDTH * e;
            if (w[i] > 0) {
                double riseX = w[i] * (x[i + 4] - x[i]) - (x[i + 1] + x[i + 5]);
                double riseY = w[i] * (x[i + 6] - x[i + 2]) - (x[i + 3] + x[i + 7]);
                double inLine = belowX + w[i + 1] * (riseX - x[i + 1]);
                double crossFlow = belowY + w[i + 1] * (riseY - x[i + 3]);
                belowX = w[i + 2] * (x[i + 5] - riseX);
                belowY = w[i + 2] * (x[i + 7] - riseY);
                size += Math.abs(inLine) + Math.abs(crossFlow);
                set(positions[e], x[i], x[i + 2], inLine, crossFlow);
            }
        }
        set(curvatureX.length - 1, x[x.length - 4], x[x.length - 2], belowX, belowY);
        return size + Math.abs(belowX) + Math.abs(belowY);
    }

    private void set(int position, double x, double y, double inLine, double crossFlow) {
        displacementX[position] = x;
        displacementY[position] = y;
        curvatureX[position] = inLine;
        curvatureY[position] = crossFlow;
    }
}
