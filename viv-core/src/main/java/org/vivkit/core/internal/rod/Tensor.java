package org.vivkit.core.internal.rod;

import org.vivkit.core.Vector3;

/** A 3 × 3 matrix by its rows, such as the stiffness between two vectors. */
public record Tensor(Vector3 x, Vector3 y, Vector3 up) {
    /** The identity. */
    public static final Tensor ONE = new Tensor(new Vector3(1, 0, 0), new Vector3(0, 1, 0), Vector3.UP);

    /** Returns a bᵀ. */
    public static Tensor outer(Vector3 a, Vector3 b) {
        return new Tensor(b.times(a.x()), b.times(a.y()), b.times(a.up()));
    }

    /** Returns the matrix that is one number along a unit axis, and another normal to it. */
    public static Tensor about(Vector3 axis, double along, double normal) {
        return ONE.times(normal).plus(outer(axis.times(along - normal), axis));
    }

    /** Returns the sum. */
    public Tensor plus(Tensor other) {
        return new Tensor(x.plus(other.x), y.plus(other.y), up.plus(other.up));
    }

    /** Returns a multiple. */
    public Tensor times(double factor) {
        return new Tensor(x.times(factor), y.times(factor), up.times(factor));
    }

    /** Returns the product with a vector. */
    public Vector3 times(Vector3 vector) {
        return new Vector3(x.dot(vector), y.dot(vector), up.dot(vector));
    }
}
