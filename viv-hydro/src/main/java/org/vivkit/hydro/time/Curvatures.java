package org.vivkit.hydro.time;

import java.util.stream.IntStream;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.internal.Beam;
import org.vivkit.modal.internal.Mesh;

/** Takes a state apart into displacement and curvature at the response's positions, as {@link Beam} defines them. */
final class Curvatures {
    final double[] displacementX;
    final double[] displacementY;
    final double[] curvatureX;
    final double[] curvatureY;

    /** For each position, where the element below it starts in a state, and where the one above it does. */
    private final int[] below;

    private final int[] above;

    /** For each position: the factors on the rise, the far slope and the near slope of those two elements. */
    private final double[] weights;

    Curvatures(Mesh mesh) {
        int[] real = IntStream.range(0, mesh.elements())
                .filter(e -> mesh.length(e) > 0)
                .toArray();
        int count = real.length + 1;
        displacementX = new double[count];
        displacementY = new double[count];
        curvatureX = new double[count];
        curvatureY = new double[count];
        below = new int[count];
        above = new int[count];
        weights = new double[4 * count];
        Riser riser = mesh.riser();
        for (int i = 0; i < count; i++) {
            int lower = real[Math.max(0, i - 1)];
            int upper = real[Math.min(real.length - 1, i)];
            double stiffnessBelow = riser.sectionAt(mesh.middle(lower)).bendingStiffness();
            double stiffnessAbove = riser.sectionAt(mesh.middle(upper)).bendingStiffness();
            double softer = 2 * Math.min(stiffnessBelow, stiffnessAbove);
            double shareBelow = i == 0 ? 0 : i == count - 1 ? restraint(riser.top()) : stiffnessBelow / softer;
            double shareAbove = i == count - 1 ? 0 : i == 0 ? restraint(riser.bottom()) : stiffnessAbove / softer;
            below[i] = Stepper.WIDTH * lower;
            above[i] = Stepper.WIDTH * upper;
            weights[4 * i] = 3 / mesh.length(lower);
            weights[4 * i + 1] = 2 * shareBelow / mesh.length(lower);
            weights[4 * i + 2] = 3 / mesh.length(upper);
            weights[4 * i + 3] = 2 * shareAbove / mesh.length(upper);
        }
    }

    private static double restraint(End end) {
        return end.rotationalStiffness() > 0 ? 1 : 0;
    }

    /** Fills the four arrays, and returns the sum of the curvatures' sizes. */
    double take(double[] x) {
        double[] w = weights;
        double size = 0;
        for (int i = 0; i < below.length; i++) {
            int b = below[i];
            int a = above[i];
            int k = 4 * i;
            double inLine = w[k + 1] * (x[b + 1] + 2 * x[b + 5] - w[k] * (x[b + 4] - x[b]))
                    + w[k + 3] * (w[k + 2] * (x[a + 4] - x[a]) - 2 * x[a + 1] - x[a + 5]);
            double crossFlow = w[k + 1] * (x[b + 3] + 2 * x[b + 7] - w[k] * (x[b + 6] - x[b + 2]))
                    + w[k + 3] * (w[k + 2] * (x[a + 6] - x[a + 2]) - 2 * x[a + 3] - x[a + 7]);
            displacementX[i] = x[a];
            displacementY[i] = x[a + 2];
            curvatureX[i] = inLine;
            curvatureY[i] = crossFlow;
            size += Math.abs(inLine) + Math.abs(crossFlow);
        }
        displacementX[below.length - 1] = x[x.length - 4];
        displacementY[below.length - 1] = x[x.length - 2];
        return size;
    }
}
