package org.vivkit.modal.internal;

import org.jspecify.annotations.Nullable;
import org.vivkit.core.Vector3;
import org.vivkit.core.riser.Statics;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.SpatialMode;

/** A natural mode of a rod, scaled so that its largest scalar displacement is 1 and its lowest lobe is positive. */
final class RodMode extends Eigenmode implements SpatialMode {
    /** The share of the motion under which a plane does not count. */
    private static final double SLIGHT = 0.05;

    private final LinearRod rod;
    private final Statics statics;

    /** The share of the squared displacement that is out of the plane. */
    private final double outOfPlane;

    /** The roll at each node, once it has been asked for. */
    private volatile double @Nullable [] rolls;

    private RodMode(LinearRod rod, int number, double frequency, double[] vector, double modalMass, double outOfPlane) {
        super(rod.mesh(), number, frequency, vector, modalMass);
        this.rod = rod;
        this.outOfPlane = outOfPlane;
        statics = rod.mesh().riser().statics().orElseThrow();
    }

    /** Takes over an eigenvector whose modal mass is 1. */
    static RodMode of(LinearRod rod, int number, double eigenvalue, double[] vector) {
        Mesh mesh = rod.mesh();
        int width = 2 * rod.axes();
        double[][] parts = new double[2][mesh.elements() + 1];
        double aside = 0;
        double whole = 0;
        double largest = 0;
        for (int node = 0; node < parts[0].length; node++) {
            Vector3 displacement = rod.vector(vector, width * node);
            double length = mesh.z(Math.min(node + 1, mesh.elements())) - mesh.z(Math.max(node - 1, 0));
            parts[0][node] = displacement.dot(rod.normal(node, false));
            parts[1][node] = displacement.dot(rod.normal(node, true));
            aside += length * parts[1][node] * parts[1][node];
            whole += length * displacement.dot(displacement);
            largest = Math.max(largest, displacement.dot(displacement));
        }
        double share = rod.axes() < 3 ? 2 - rod.axes() : whole > 0 ? aside / whole : 0;
        double[] shape = parts[share > 0.5 ? 1 : 0];
        double size = 0;
        for (double value : shape) {
            size = Math.max(size, Math.abs(value));
        }
        // A mode that only stretches the line has next to no normal part, and a coarse mesh may show none at its nodes.
        size = size * size > SLIGHT * SLIGHT * largest
                ? size
                : Math.sqrt(Math.max(largest, Vectors.dot(vector, vector) / vector.length));
        int first = 0;
        while (first < shape.length - 1 && Math.abs(shape[first]) < 0.01 * size) {
            first++;
        }
        return new RodMode(
                rod, number, hertz(eigenvalue), vector, scale(vector, (shape[first] < 0 ? -1 : 1) / size), share);
    }

    /** Returns this mode under another number. */
    RodMode numbered(int number) {
        return new RodMode(rod, number, frequency(), vector, modalMass(), outOfPlane);
    }

    @Override
    public ModePlane plane() {
        return outOfPlane < SLIGHT
                ? ModePlane.IN_PLANE
                : outOfPlane > 1 - SLIGHT ? ModePlane.OUT_OF_PLANE : ModePlane.MIXED;
    }

    private Vector3 normal(double z) {
        return rod.normalAt(z, outOfPlane > 0.5);
    }

    @Override
    public double displacement(double z) {
        return displacementVector(z).dot(normal(z));
    }

    /** The normal turns with the static curvature, and so takes in some of the motion along the axis. */
    @Override
    public double slope(double z) {
        Vector3 normal = normal(onRiser(z));
        return slopeVector(z).dot(normal)
                - statics.curvatureAt(z).dot(normal) * displacementVector(z).dot(statics.tangentAt(z));
    }

    @Override
    public double curvature(double z) {
        return curvatureVector(z).dot(normal(z));
    }

    @Override
    public Vector3 displacementVector(double z) {
        return rod.displacement(vector, onRiser(z));
    }

    @Override
    public Vector3 slopeVector(double z) {
        return rod.derivative(vector, onRiser(z)).normalTo(statics.tangentAt(z));
    }

    @Override
    public Vector3 curvatureVector(double z) {
        return rod.rolled(rod.curvature(vector, onRiser(z)), z, roll(z)).normalTo(statics.tangentAt(z));
    }

    @Override
    public double roll(double z) {
        double[] known = rolls;
        if (known == null) {
            known = rod.rolls(vector);
            rolls = known;
        }
        Mesh mesh = rod.mesh();
        int e = mesh.elementAt(onRiser(z));
        return known[e] + (known[e + 1] - known[e]) * (z - mesh.z(e)) / mesh.length(e);
    }

    @Override
    public double tension(double z) {
        return rod.tension(vector, onRiser(z));
    }
}
