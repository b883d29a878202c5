package org.vivkit.modal.internal;

import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.modal.Mode;

/** A natural mode of a beam, scaled so that its largest nodal displacement is 1 and its lowest lobe is positive. */
public final class BeamMode implements Mode {
    private final Beam beam;
    private final int number;
    private final double frequency;
    private final double[] vector;
    private final double modalMass;

    /** Takes over an eigenvector whose modal mass is 1. */
    BeamMode(Beam beam, int number, double eigenvalue, double[] vector) {
        this.beam = beam;
        this.number = number;
        this.frequency = Math.sqrt(eigenvalue) / (2 * Math.PI);
        this.vector = vector;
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
        double scale = (vector[first] < 0 ? -1 : 1) / largest;
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= scale;
        }
        modalMass = scale * scale;
    }

    /** Samples a mode from elsewhere at the nodes, and finds its modal mass for a mass as {@link ElementMatrices}. */
    public BeamMode(Beam beam, double[] mass, int number, Mode given) {
        this.beam = beam;
        this.number = number;
        frequency = Check.positive("frequency of mode " + number, given.frequency(), "Hz");
        vector = new double[beam.unknowns()];
        for (int i = 0; i < vector.length; i += 2) {
            double z = beam.mesh().z(i / 2);
            vector[i] = Check.finite("shape of mode " + number, given.displacement(z), "");
            vector[i + 1] = Check.finite("slope of mode " + number, given.slope(z), "1/m");
        }
        double[] inertia = new double[vector.length];
        ElementMatrices.multiply(mass, vector, inertia);
        modalMass = Check.positive("modal mass of mode " + number, ElementMatrices.dot(vector, inertia), "kg");
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public double frequency() {
        return frequency;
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

    /** Returns φᵀ M φ, kg. */
    public double modalMass() {
        return modalMass;
    }

    /** Returns a copy of the nodal vector. */
    public double[] vector() {
        return vector.clone();
    }

    /** Returns this mode's weight in a nodal vector x, given M x. */
    public double weight(double[] massTimesVector) {
        return ElementMatrices.dot(vector, massTimesVector) / modalMass;
    }

    /** Takes this mode out of x, given M x. */
    void removeFrom(double[] x, double[] massTimesVector) {
        double weight = weight(massTimesVector);
        for (int i = 0; i < x.length; i++) {
            x[i] -= weight * vector[i];
        }
    }

    private double onRiser(double z) {
        double length = beam.mesh().riser().length();
        // The last of evenly spaced positions may pass the top by a rounding.
        return z > length && z <= length * (1 + 1e-12) ? length : Check.between("z", z, 0, length, "m");
    }

    @Override
    public String toString() {
        return "Mode[" + number + ", " + Text.of(frequency) + " Hz]";
    }
}
