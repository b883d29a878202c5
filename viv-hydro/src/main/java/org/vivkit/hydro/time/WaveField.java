package org.vivkit.hydro.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.vivkit.core.Vector3;
import org.vivkit.core.riser.Riser;
import org.vivkit.modal.internal.Rows;

/** The water's motion under waves at the places where the strips lie at the start, by Airy's theory. */
final class WaveField {
    /** A component reaches down to where it has fallen to this part of its size at the surface. */
    private static final double FAINT = 1e-3;

    private final double alongX;
    private final double alongY;
    private final Waves.Component[] components;

    /** For each component, the first strip that it reaches. */
    private final int[] firsts;

    /** By component: the level velocity's parts with cos ω t and with sin ω t, then the upward one's, at each strip. */
    private final double[][][] parts;

    /** Along the waves and upwards: the velocity, and then the acceleration. */
    private final double[][] sums;

    WaveField(Plan plan, Waves waves, Strips strips) {
        Riser riser = plan.riser;
        alongX = Math.cos(waves.direction() - plan.frame);
        alongY = Math.sin(waves.direction() - plan.frame);
        components = waves.components().toArray(Waves.Component[]::new);
        firsts = new int[components.length];
        parts = new double[components.length][4][strips.count()];
        sums = new double[4][strips.count()];
        double[] ahead = strips.each(i -> riser.statics()
                .map(statics -> statics.positionAt(strips.z(i))
                        .minus(statics.positionAt(riser.length()))
                        .dot(Vector3.towards(waves.direction())))
                .orElse(0.0));
        double[] depths = strips.each(i -> depthAt(riser, strips.z(i)));
        for (int n = 0; n < components.length; n++) {
            Waves.Component wave = components[n];
            double k = wave.wavenumber(riser.waterDepth());
            firsts[n] = strips.count();
            for (int i = strips.count() - 1; i >= 0; i--) {
                double level = wave.amplitude() * wave.omega() * decay(k, depths[i], riser.waterDepth(), 1);
                double upward = wave.amplitude() * wave.omega() * decay(k, depths[i], riser.waterDepth(), -1);
                double phase = wave.phase() - k * ahead[i];
                parts[n][0][i] = level * Math.cos(phase);
                parts[n][1][i] = -level * Math.sin(phase);
                parts[n][2][i] = -upward * Math.sin(phase);
                parts[n][3][i] = -upward * Math.cos(phase);
                firsts[n] = Math.exp(-k * depths[i]) > FAINT ? i : firsts[n];
            }
        }
    }

    /** Above the mean surface, and in the bed, the water moves as it does there. */
    private static double depthAt(Riser riser, double z) {
        return Math.max(0, Math.min(riser.waterDepth(), riser.depthAt(z)));
    }

    /**
     * Returns cosh k (d − depth) / sinh k d, or with a sign of −1 the same with sinh, in a form that cannot overflow.
     */
    private static double decay(double k, double depth, double bed, int sign) {
        return (Math.exp(-k * depth) + sign * Math.exp(-k * (2 * bed - depth))) / -Math.expm1(-2 * k * bed);
    }

    /** Returns the amplitude of the level velocity at each z, m/s; in a random sea, twice its RMS. */
    static DoubleUnaryOperator speeds(Riser riser, Waves waves) {
        List<Waves.Component> all = waves.components();
        double[] wavenumbers = all.stream()
                .mapToDouble(wave -> wave.wavenumber(riser.waterDepth()))
                .toArray();
        return z -> {
            double depth = depthAt(riser, z);
            return Math.sqrt((waves.isRegular() ? 1 : 2)
                    * IntStream.range(0, all.size())
                            .mapToDouble(n -> Math.pow(
                                    all.get(n).amplitude()
                                            * all.get(n).omega()
                                            * decay(wavenumbers[n], depth, riser.waterDepth(), 1),
                                    2))
                            .sum());
        };
    }

    /** Adds a multiple of the velocity and the acceleration at a time in s, along as many axes as there are rows. */
    void add(double time, double factor, double[][] velocity, double[][] acceleration) {
        for (double[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        for (int n = 0; n < components.length; n++) {
            double omega = components[n].omega();
            double cosine = factor * Math.cos(omega * time);
            double sine = factor * Math.sin(omega * time);
            for (int way = 0; way < velocity.length - 1; way++) {
                add(sums[way], firsts[n], cosine, parts[n][2 * way], sine, parts[n][2 * way + 1]);
                add(sums[2 + way], firsts[n], -omega * sine, parts[n][2 * way], omega * cosine, parts[n][2 * way + 1]);
            }
        }
        for (int axis = 0; axis < velocity.length; axis++) {
            double share = axis == 0 ? alongX : axis == 1 ? alongY : 1;
            Rows.combine(velocity[axis], 1, velocity[axis], share, sums[axis / 2]);
            Rows.combine(acceleration[axis], 1, acceleration[axis], share, sums[2 + axis / 2]);
        }
    }

    private static void add(double[] sum, int first, double a, double[] x, double b, double[] y) {
        for (int i = first; i < sum.length; i++) {
            sum[i] += a * x[i] + b * y[i];
        }
    }
}
