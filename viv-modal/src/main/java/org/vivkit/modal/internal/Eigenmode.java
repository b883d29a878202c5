package org.vivkit.modal.internal;

import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.modal.Mode;

/** A natural mode of a {@link Structure}, with its vector. */
public abstract class Eigenmode implements Mode {
    final double[] vector;
    private final int number;
    private final double frequency;
    private final double modalMass;
    private final Mesh mesh;
    private final double length;

    Eigenmode(Mesh mesh, int number, double frequency, double[] vector, double modalMass) {
        this.number = number;
        this.frequency = frequency;
        this.vector = vector;
        this.modalMass = modalMass;
        this.mesh = mesh;
        length = mesh.riser().length();
    }

    /** Scales an eigenvector of unit modal mass in place, and returns its new modal mass. */
    static double scale(double[] vector, double factor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
        return factor * factor;
    }

    static double hertz(double eigenvalue) {
        return Math.sqrt(eigenvalue) / (2 * Math.PI);
    }

    @Override
    public final int number() {
        return number;
    }

    @Override
    public final double frequency() {
        return frequency;
    }

    /** Returns φᵀ M φ, kg. */
    public final double modalMass() {
        return modalMass;
    }

    /** Returns the mesh that the vector is on. */
    public final Mesh mesh() {
        return mesh;
    }

    /** Returns a copy of the vector. */
    public final double[] vector() {
        return vector.clone();
    }

    /** Returns this mode's weight in a vector x, given M x. */
    public final double weight(double[] massTimesVector) {
        return Vectors.dot(vector, massTimesVector) / modalMass;
    }

    /** Takes this mode out of x, given M x. */
    public final void removeFrom(double[] x, double[] massTimesVector) {
        double weight = weight(massTimesVector);
        for (int i = 0; i < x.length; i++) {
            x[i] -= weight * vector[i];
        }
    }

    final double onRiser(double z) {
        // The last of evenly spaced positions may pass the top by a rounding.
        return z > length && z <= length * (1 + 1e-12) ? length : Check.between("z", z, 0, length, "m");
    }

    @Override
    public final String toString() {
        return "Mode[" + number + ", " + Text.of(frequency) + " Hz]";
    }
}
