package org.vivkit.hydro.time;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.vivkit.core.Vector3;

/** One axis of a top motion, m, by the time in s. */
final class Sines implements DoubleUnaryOperator {
    private final double[] omegas;
    private final double[] cosines;
    private final double[] sines;

    /** Takes Σ (a cos ω t + b sin ω t), and takes the arrays over. */
    Sines(double[] omegas, double[] cosines, double[] sines) {
        this.omegas = omegas;
        this.cosines = cosines;
        this.sines = sines;
    }

    /** Returns the vessel's motion along x, y and up in waves. */
    static List<Sines> of(Waves waves, Rao rao) {
        List<Waves.Component> all = waves.components();
        double[] omegas = all.stream().mapToDouble(Waves.Component::omega).toArray();
        double[][] cosines = new double[3][omegas.length];
        double[][] sines = new double[3][omegas.length];
        for (int n = 0; n < omegas.length; n++) {
            Waves.Component wave = all.get(n);
            Vector3 with =
                    rao.top(2 * Math.PI / wave.omega(), waves.direction(), 0).times(wave.amplitude());
            Vector3 behind =
                    rao.top(2 * Math.PI / wave.omega(), waves.direction(), 1).times(wave.amplitude());
            put(cosines, n, with.times(Math.cos(wave.phase())).plus(behind.times(Math.sin(wave.phase()))));
            put(sines, n, behind.times(Math.cos(wave.phase())).minus(with.times(Math.sin(wave.phase()))));
        }
        return IntStream.range(0, 3)
                .mapToObj(axis -> new Sines(omegas, cosines[axis], sines[axis]))
                .toList();
    }

    private static void put(double[][] rows, int n, Vector3 vector) {
        rows[0][n] = vector.x();
        rows[1][n] = vector.y();
        rows[2][n] = vector.up();
    }

    /** Returns the sum of the squared amplitudes of a derivative in time. */
    double power(int derivative) {
        return IntStream.range(0, omegas.length)
                .mapToDouble(
                        n -> Math.pow(omegas[n], 2.0 * derivative) * (cosines[n] * cosines[n] + sines[n] * sines[n]))
                .sum();
    }

    @Override
    public double applyAsDouble(double time) {
        double sum = 0;
        for (int n = 0; n < omegas.length; n++) {
            if (cosines[n] != 0 || sines[n] != 0) {
                sum += cosines[n] * Math.cos(omegas[n] * time) + sines[n] * Math.sin(omegas[n] * time);
            }
        }
        return sum;
    }
}
