package org.vivkit.hydro.time;

import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.modal.internal.BeamMode;
import org.vivkit.modal.internal.ElementMatrices;

/** The variance of each natural mode's weight in one plane's displacement. */
final class ModalWeights {
    private final List<BeamMode> modes;
    private final double[] mass;
    private final int offset;
    private final double[] vector;
    private final double[] inertia;
    private final double[] weights;
    private final Moments moments;

    /** Follows the plane whose displacement is at this offset in each node of a state. */
    ModalWeights(Plan plan, int offset) {
        modes = plan.modes;
        mass = plan.beam.mass();
        this.offset = offset;
        vector = new double[plan.beam.unknowns()];
        inertia = new double[vector.length];
        weights = new double[modes.size()];
        moments = new Moments(weights.length);
    }

    void add(double[] state) {
        for (int i = 0; i < vector.length; i += 2) {
            vector[i] = state[2 * i + offset];
            vector[i + 1] = state[2 * i + offset + 1];
        }
        ElementMatrices.multiply(mass, vector, inertia);
        for (int m = 0; m < weights.length; m++) {
            weights[m] = modes.get(m).weight(inertia);
        }
        moments.add(weights);
    }

    /** Returns the RMS weight of each mode, m. */
    double[] rms() {
        return IntStream.range(0, weights.length)
                .mapToDouble(m -> Math.sqrt(moments.variance(m)))
                .toArray();
    }
}
