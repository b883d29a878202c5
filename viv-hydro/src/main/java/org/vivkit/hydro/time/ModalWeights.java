package org.vivkit.hydro.time;

import java.util.List;
import java.util.stream.IntStream;
import org.vivkit.modal.internal.Eigenmode;
import org.vivkit.modal.internal.Rows;
import org.vivkit.modal.internal.Stepper;
import org.vivkit.modal.internal.Structure;

/** The variance of each natural mode's weight in one plane's displacement, and the frequency at which it moves. */
final class ModalWeights {
    /** A mode whose own frequency is this far from another, in its logarithm, counts half at that one. */
    private static final double NEAR = 0.1;

    private final List<Eigenmode> modes;
    private final double[] mass;
    private final Structure structure;
    private final Stepper stepper;
    private final int plane;
    private final double[] vector;
    private final double[] inertia;
    private final double[] weights;
    private final Moments moments;
    private final double[] changes;
    private final Moments changeMoments;

    /** Follows one plane of a stepper. */
    ModalWeights(Plan plan, Stepper stepper, int plane) {
        modes = plan.modes;
        mass = plan.structure.mass();
        structure = plan.structure;
        this.stepper = stepper;
        this.plane = plane;
        vector = new double[plan.structure.unknowns()];
        inertia = new double[vector.length];
        weights = new double[modes.size()];
        moments = new Moments(weights.length);
        changes = new double[weights.length];
        changeMoments = new Moments(weights.length);
    }

    void add() {
        split(weights);
        moments.add(weights);
    }

    /** Takes the state one sample after the last that was added. */
    void addNext() {
        split(changes);
        Rows.combine(changes, 1, changes, -1, weights);
        changeMoments.add(changes);
    }

    /**
     * Returns the number of the mode that carries a frequency in Hz, for samples a time in s apart. Each mode's weight
     * counts for less the further its own mean frequency lies from that one. Natural frequencies would not do, since
     * lock-in shifts them.
     */
    int modeAt(double frequency, double interval) {
        double[] scores = rms();
        for (int m = 0; m < scores.length; m++) {
            double own = Math.sqrt(changeMoments.variance(m)) / (2 * Math.PI * interval * scores[m]);
            double distance = Math.log(own / frequency) / NEAR;
            scores[m] /= Double.isFinite(distance) ? 1 + distance * distance : 1;
        }
        return 1
                + IntStream.range(0, scores.length)
                        .reduce((a, b) -> scores[b] > scores[a] ? b : a)
                        .orElseThrow();
    }

    private void split(double[] into) {
        stepper.vector(plane, vector);
        structure.multiply(mass, vector, inertia);
        for (int m = 0; m < weights.length; m++) {
            into[m] = modes.get(m).weight(inertia);
        }
    }

    /** Returns the RMS weight of each mode, m. */
    double[] rms() {
        return IntStream.range(0, weights.length)
                .mapToDouble(m -> Math.sqrt(moments.variance(m)))
                .toArray();
    }
}
