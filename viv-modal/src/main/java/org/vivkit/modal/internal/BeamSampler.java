package org.vivkit.modal.internal;

/** Takes a state apart into displacement and curvature at the response's positions, as {@link Beam} defines them. */
final class BeamSampler {
    /** For each element: 3 / h, then the factors on its lower and its upper end, which are 0 for a flex joint. */
    private final double[] weights;

    /** The position of each element's lower node. */
    private final int[] positions;

    BeamSampler(Mesh mesh) {
        int last = mesh.elements() - 1;
        weights = new double[BeamStepper.WIDTH * mesh.elements()];
        positions = new int[mesh.elements()];
        for (int e = 0, position = 0; e <= last; e++) {
            double h = mesh.length(e);
            positions[e] = position;
            if (h > 0) {
                int k = BeamStepper.WIDTH * e;
                weights[k] = 3 / h;
                weights[k + 1] = 2 / h * mesh.curvatureShare(e, 0);
                weights[k + 2] = 2 / h * mesh.curvatureShare(e, 1);
                position++;
            }
        }
    }

    /** Fills the arrays by plane and position, and returns the sum of the curvatures' sizes. */
    double take(double[] x, double[][] displacement, double[][] curvature) {
        double[] displacementX = displacement[0];
        double[] displacementY = displacement[1];
        double[] curvatureX = curvature[0];
        double[] curvatureY = curvature[1];
        double[] w = weights;
        double belowX = 0;
        double belowY = 0;
        double size = 0;
        for (int e = 0; e < positions.length; e++) {
            int i = BeamStepper.WIDTH * e;
            if (w[i] > 0) {
                double riseX = w[i] * (x[i + 4] - x[i]) - (x[i + 1] + x[i + 5]);
                double riseY = w[i] * (x[i + 6] - x[i + 2]) - (x[i + 3] + x[i + 7]);
                double inLine = belowX + w[i + 1] * (riseX - x[i + 1]);
                double crossFlow = belowY + w[i + 1] * (riseY - x[i + 3]);
                belowX = w[i + 2] * (x[i + 5] - riseX);
                belowY = w[i + 2] * (x[i + 7] - riseY);
                size += Math.abs(inLine) + Math.abs(crossFlow);
                int position = positions[e];
                displacementX[position] = x[i];
                displacementY[position] = x[i + 2];
                curvatureX[position] = inLine;
                curvatureY[position] = crossFlow;
            }
        }
        int top = curvatureX.length - 1;
        displacementX[top] = x[x.length - 4];
        displacementY[top] = x[x.length - 2];
        curvatureX[top] = belowX;
        curvatureY[top] = belowY;
        return size + Math.abs(belowX) + Math.abs(belowY);
    }
}
