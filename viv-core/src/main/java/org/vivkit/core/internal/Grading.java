package org.vivkit.core.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Spreads elements of a varying size over a stretch. */
public final class Grading {
    /** How much longer than its neighbour an element may be, as a fraction. */
    public static final double GROWTH = 0.2;

    private Grading() {}

    /**
     * Returns the lower end of each element. It walks up in half elements, then spreads a whole number of elements over
     * that walk.
     */
    public static double[] nodes(
            double from, double to, DoubleUnaryOperator size, int allowed, Supplier<RuntimeException> tooMany) {
        DoubleStream.Builder walk = DoubleStream.builder().add(from);
        double halves = 0;
        for (double z = from; z < to; ) {
            double step = size.applyAsDouble(z) / 2;
            halves += Math.min(1, (to - z) / step);
            z += step;
            walk.add(z);
            if (!(halves <= 2.0 * allowed)) {
                throw tooMany.get();
            }
        }
        double[] steps = walk.build().toArray();
        double[] z = new double[(int) Math.ceil(halves / 2)];
        for (int k = 0; k < z.length; k++) {
            double index = halves * k / z.length;
            int whole = (int) index;
            z[k] = steps[whole] + (index - whole) * (steps[whole + 1] - steps[whole]);
        }
        return z;
    }
}
