package org.vivkit.modal.internal;

import java.util.List;
import java.util.function.IntFunction;
import org.vivkit.core.Vector3;

/** Points on a rod, each with a factor for every unknown of its element: a shape function times a cosine. */
final class RodProbes implements Structure.Probes {
    private final Blocks blocks;
    private final int[] elements;
    private final int width;
    private final double[] factors;

    RodProbes(Blocks blocks, List<Vector3> axes, int[] elements, double[] shapes, IntFunction<Vector3> direction) {
        this.blocks = blocks;
        this.elements = elements;
        width = 2 * blocks.node();
        factors = new double[width * elements.length];
        for (int point = 0; point < elements.length; point++) {
            Vector3 facing = direction.apply(point);
            for (int c = 0; c < axes.size(); c++) {
                double cosine = facing.dot(axes.get(c));
                for (int a = 0; a < 4; a++) {
                    factors[width * point + a / 2 * blocks.node() + 2 * c + a % 2] = cosine * shapes[4 * point + a];
                }
            }
        }
    }

    @Override
    public double sample(double[] x, int point) {
        int first = blocks.node() * elements[point];
        double sum = 0;
        for (int i = 0; i < width; i++) {
            sum += factors[width * point + i] * x[first + i];
        }
        return sum;
    }

    @Override
    public void spread(double force, int point, double[] load) {
        int first = blocks.node() * elements[point];
        for (int i = 0; i < width; i++) {
            load[first + i] += force * factors[width * point + i];
        }
    }

    @Override
    public void add(double coefficient, int point, double[] matrix) {
        blocks.addOuter(matrix, elements[point], coefficient, factors, width * point);
    }
}
