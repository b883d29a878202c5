package org.vivkit.modal.internal;

import org.vivkit.core.internal.Check;
import org.vivkit.modal.Mode;

/** A natural mode of a beam, scaled so that its largest nodal displacement is 1 and its lowest lobe is positive. */
final class BeamMode extends Eigenmode {
    private final Beam beam;

    private BeamMode(Beam beam, int number, double frequency, double[] vector, double modalMass) {
        super(beam.mesh(), number, frequency, vector, modalMass);
        this.beam = beam;
    }

    /** Takes over an eigenvector whose modal mass is 1. */
    static BeamMode of(Beam beam, int number, double eigenvalue, double[] vector) {
        double largest = 0;
        double bulge = 0;
        for (int e = 0; e < beam.lengths.length; e++) {
            largest = Math.max(largest, Math.abs(vector[2 * e]));
            bulge = Math.max(bulge, Math.abs(vector[2 * e + 1]) * beam.lengths[e] / 4);
        }
        // On a very coarse mesh every node can be a node of the mode, which then shows only in the slopes.
        largest = Math.max(largest, bulge);
        int first = 0;
        while (first < vector.length - 2 && Math.abs(vector[first]) < 1e-3 * largest) {
            first += 2;
        }
        return new BeamMode(
                beam, number, hertz(eigenvalue), vector, scale(vector, (vector[first] < 0 ? -1 : 1) / largest));
    }

    /** Samples a mode from elsewhere at the nodes, and finds its modal mass. */
    static BeamMode sampled(Beam beam, double[] mass, int number, Mode given) {
        double frequency = Check.positive("frequency of mode " + number, given.frequency(), "Hz");
        double[] vector = new double[beam.unknowns()];
        for (int i = 0; i < vector.length; i += 2) {
            double z = beam.mesh().z(i / 2);
            vector[i] = Check.finite("shape of mode " + number, given.displacement(z), "");
            vector[i + 1] = Check.finite("slope of mode " + number, given.slope(z), "1/m");
        }
        double[] inertia = new double[vector.length];
        ElementMatrices.multiply(mass, vector, inertia);
        double modalMass = Check.positive("modal mass of mode " + number, Vectors.dot(vector, inertia), "kg");
        return new BeamMode(beam, number, frequency, vector, modalMass);
    }

    @Override
    public double displacement(double z) {
        return beam.displacement(vector, onRiser(z));
    }

    @Override
    public double slope(double z) {
        return beam.slope(vector, onRiser(z));
    }

    @Override
    public double curvature(double z) {
        return beam.curvature(vector, onRiser(z));
    }
}
