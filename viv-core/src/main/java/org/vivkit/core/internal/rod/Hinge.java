package org.vivkit.core.internal.rod;

import org.vivkit.core.Vector3;

/**
 * A spring with the energy ½ k θ², where θ is the angle between two tangents. One of them may be a support's direction.
 * The terms that join turning to the tangents' tiny change of length are left out of its stiffness.
 *
 * @param stiffness k, N·m/rad
 * @param first the unit tangent on which the forces act
 * @param second the other unit tangent
 */
public record Hinge(double stiffness, Vector3 first, Vector3 second) {
    /** A spring this many times as stiff as the element beside it is a clamp. */
    private static final double CLAMP = 1e6;

    /** Returns the hinge beside an element of a bending stiffness and a length; the spring may be infinite. */
    public static Hinge of(double stiffness, double rigidity, double length, Vector3 first, Vector3 second) {
        return new Hinge(limited(stiffness, rigidity, length), first, second);
    }

    /** Returns the stiffness that stands for a spring, which may be infinite, beside such an element. */
    public static double limited(double stiffness, double rigidity, double length) {
        return Math.min(stiffness, CLAMP * rigidity / length);
    }

    /** Returns the stiffness, N/m, that keeps a joint's two nodes together beside an element of this EA and length. */
    public static double tie(double axialStiffness, double length) {
        return 10 * axialStiffness / length;
    }

    /** Returns the same spring as the other tangent meets it. */
    public Hinge reversed() {
        return new Hinge(stiffness, second, first);
    }

    /** Returns the energy's gradient by the first tangent. */
    Vector3 moment() {
        return second.normalTo(first).times(-stiffness * overSine());
    }

    /** Returns the second derivative by the first tangent: k in the plane of the turn, and k θ cot θ across it. */
    public Tensor own() {
        Vector3 turn = second.normalTo(first).unit();
        double across = overSine() * first.dot(second);
        return Tensor.about(first, 0, across)
                .plus(Tensor.outer(turn, turn).times(1 - across))
                .times(stiffness);
    }

    /** Returns the second derivative by the first tangent (rows) and the second (columns). */
    public Tensor mutual() {
        Vector3 mine = second.normalTo(first);
        Vector3 theirs = first.normalTo(second);
        // The product of the two normal projections is 1 − a aᵀ − (b normal to a) bᵀ.
        Tensor both = Tensor.about(first, 0, 1).plus(Tensor.outer(mine, second).times(-1));
        return both.times(-overSine())
                .plus(Tensor.outer(mine.unit(), theirs.unit()).times(1 - overSine() * first.dot(second)))
                .times(stiffness);
    }

    private double overSine() {
        double angle = first.angleTo(second);
        return angle < 1e-8 ? 1 : angle / Math.sin(angle);
    }
}
