package org.vivkit.modal.internal;

import org.vivkit.core.internal.Hermite;

/** Points on a beam, with the four shape functions of each. */
final class BeamProbes implements Structure.Probes {
    private final int[] elements;
    private final double[] shapes;

    BeamProbes(Mesh mesh, int[] elements, double[] z) {
        this.elements = elements;
        shapes = mesh.shapes(elements, z);
    }

    @Override
    public double sample(double[] x, int point) {
        return Hermite.combine(shapes, 4 * point, x, elements[point]);
    }

    @Override
    public void spread(double force, int point, double[] load) {
        Hermite.spread(force, shapes, 4 * point, load, elements[point]);
    }

    @Override
    public void add(double coefficient, int point, double[] matrix) {
        ElementMatrices.addOuter(matrix, elements[point], coefficient, shapes, 4 * point);
    }
}
