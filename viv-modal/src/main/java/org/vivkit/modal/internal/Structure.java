package org.vivkit.modal.internal;

import java.util.function.DoubleFunction;
import org.vivkit.core.Vector3;

/**
 * A riser's stiffness and mass for small motions, as every solver sees them. Vectors and matrices are plain arrays
 * whose layout is the structure's own: a solver may copy, add and scale them, and reads or fills them only through
 * this.
 *
 * <p>A {@link Beam} is the same in every plane and stands for any one of them, so it ignores the directions that it is
 * given. A {@link LinearRod} takes the part along them.
 */
public interface Structure {
    /** Returns the mesh. */
    Mesh mesh();

    /** Returns the length of a vector. */
    int unknowns();

    /** Returns the number of modes that the mesh has. */
    int freedoms();

    /** Tells whether it can move in both of the directions that are normal to its axis. */
    boolean isSpatial();

    /** Tells whether an entry of a vector is a displacement, m. */
    boolean isDisplacement(int index);

    /** Returns a copy of the still-water mass. */
    double[] mass();

    /** Sets {@code product} to a matrix times x. */
    void multiply(double[] matrix, double[] x, double[] product);

    /** Returns xᵀ K x, twice the strain energy, for a vector that respects the supports and flex joints. */
    double energy(double[] x);

    /** Returns a new workspace for real equations. */
    Factors factors();

    /** Returns a new workspace for a mass, a frequency ω in rad/s and a loss factor η = 2ζ. */
    Steady steady(double[] mass, double omega, double loss);

    /** Returns points at these z, each in the given element, that face in a direction. */
    Probes probes(int[] elements, double[] z, DoubleFunction<Vector3> direction);

    /** Sets a node of a vector to a displacement and a slope in a direction. */
    void set(double[] x, int node, Vector3 direction, double displacement, double slope);

    /** Adds to a load what moves the top in a direction by a distance, in a solve that scales K by a factor. */
    void moveTop(double[] load, Vector3 direction, double distanceTimesFactor);

    /** Returns the displacement in a direction at each of the mesh's positions. */
    double[] displacements(double[] x, DoubleFunction<Vector3> direction);

    /** Returns the same for the turn of the axis, rad; at a flex joint, just above it. */
    double[] slopes(double[] x, DoubleFunction<Vector3> direction);

    /** Returns the same for the change of curvature; where the bending stiffness jumps, that of the softer side. */
    double[] curvatures(double[] x, DoubleFunction<Vector3> direction);

    /** Returns the change of tension at each of the mesh's positions. */
    double[] tensions(double[] x);

    /** Takes over an eigenvector whose modal mass is 1. */
    Eigenmode mode(int number, double eigenvalue, double[] vector);

    /** Solves (a K + b B) x = f for any matrix B. Not for sharing between threads. */
    interface Factors {
        /** Factors a K + b B, and returns the number of its negative eigenvalues. */
        int factor(double a, double[] other, double b);

        /** Replaces a load by the solution. */
        void solve(double[] x);
    }

    /** Solves (K (1 + i η) − ω² M + i B) x = f. Not for sharing between threads. */
    @FunctionalInterface
    interface Steady {
        /** Replaces a load by the solution, for a matrix B = ω C. */
        void solve(double[] damping, double[] re, double[] im);
    }

    /** Points on the structure, each with a direction in which it is read and loaded. */
    interface Probes {
        /** Returns a vector's displacement at a point. */
        double sample(double[] x, int point);

        /** Adds a force at a point to a load. */
        void spread(double force, int point, double[] load);

        /** Adds a point's mass, damping or stiffness to a matrix. */
        void add(double coefficient, int point, double[] matrix);
    }
}
