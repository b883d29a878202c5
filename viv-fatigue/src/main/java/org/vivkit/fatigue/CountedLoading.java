package org.vivkit.fatigue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.CountedCycles;

/** Cycles that were counted in a time history, in several directions round the pipe. */
final class CountedLoading implements Loading {
    /** With fewer directions than this, the peak between two of them cannot be told from its neighbours. */
    private static final int ENOUGH_DIRECTIONS = 8;

    /** With fewer cycles than this, the half cycles at the record's ends and chance decide much of the damage. */
    private static final int ENOUGH_CYCLES = 20;

    private final CountedCycles cycles;
    private final double[] rmsCurvature;

    CountedLoading(CountedCycles cycles) {
        this.cycles = cycles;
        rmsCurvature = cycles.rmsCurvature().values();
    }

    @Override
    public boolean hasTension() {
        return cycles.hasTension();
    }

    private boolean isFine() {
        return cycles.directions() >= (hasTension() ? 2 : 1) * ENOUGH_DIRECTIONS;
    }

    @Override
    public double damageRate(int position, double stressPerCurvature, Miner miner) {
        int n = cycles.directions();
        double[] damage = new double[n];
        int worst = 0;
        for (int d = 0; d < n; d++) {
            damage[d] = damageRate(position, d, stressPerCurvature, miner);
            worst = Miner.finite(damage[d]) > damage[worst] ? d : worst;
        }
        return !isFine() ? damage[worst] : peak(damage[(worst + n - 1) % n], damage[worst], damage[(worst + 1) % n]);
    }

    private double damageRate(int position, int direction, double stressPerCurvature, Miner miner) {
        return sum(position, direction, range -> miner.cycle(stressPerCurvature * range));
    }

    /** Returns Σ cycles per second · f(range) in a counted direction. */
    private double sum(int position, int direction, DoubleUnaryOperator f) {
        double[] ranges = cycles.ranges(position, direction);
        double[] rates = cycles.rates(position, direction);
        double sum = 0;
        for (int i = 0; i < ranges.length; i++) {
            sum += rates[i] * f.applyAsDouble(ranges[i]);
        }
        return sum;
    }

    /**
     * Damage is too peaked to interpolate, but the sum of the squared ranges is nearly a + b cos 2θ + c sin 2θ. So that
     * is interpolated, and a point takes the cycles of the two directions beside it, scaled to its own size. For
     * bending in one plane this is exact on any S-N curve. With few directions, every point is as bad as the worst.
     */
    @Override
    public double[] ring(int position, double stressPerCurvature, Miner miner) {
        int n = cycles.directions();
        double[] ring = new double[hasTension() ? Ring.FULL : Ring.POINTS];
        if (!isFine()) {
            Arrays.fill(ring, damageRate(position, stressPerCurvature, miner));
            return ring;
        }
        double[] squares = new double[n];
        Arrays.setAll(squares, d -> sum(position, d, range -> range * range));
        for (int k = 0; k < ring.length; k++) {
            double place = (double) k * n / ring.length;
            double square = Math.max(0, periodic(squares, place));
            double weights = 0;
            for (int d = (int) place; d < place + 1; d++) {
                double weight = (1 - Math.abs(place - d)) * squares[d % n];
                if (weight > 0) {
                    double scale = Math.sqrt(square / squares[d % n]);
                    ring[k] += weight * damageRate(position, d % n, stressPerCurvature * scale, miner);
                    weights += weight;
                }
            }
            ring[k] = weights > 0 ? ring[k] / weights : 0;
        }
        return ring;
    }

    /** Trigonometric interpolation in one period of samples, by the barycentric formula; the place counts samples. */
    private static double periodic(double[] samples, double place) {
        if (place == Math.rint(place)) {
            return samples[(int) place];
        }
        int n = samples.length;
        double sum = 0;
        double weights = 0;
        for (int d = 0; d < n; d++) {
            double half = Math.PI * (place - d) / n;
            double weight = (d % 2 == 0 ? 1 : -1) / (n % 2 == 0 ? Math.tan(half) : Math.sin(half));
            sum += weight * samples[d];
            weights += weight;
        }
        return sum / weights;
    }

    /** The top of the parabola through three logarithms. The best of 8 directions alone can be 9 % low. */
    private static double peak(double before, double best, double after) {
        double rise = Math.log(best / before);
        double fall = Math.log(best / after);
        double bend = rise + fall;
        return bend > 0 && Double.isFinite(bend) ? best * Math.exp((rise - fall) * (rise - fall) / (8 * bend)) : best;
    }

    @Override
    public double rmsCurvature(int position) {
        return rmsCurvature[position];
    }

    @Override
    public List<String> assumptions() {
        return List.of("Stress ranges are the rainflow cycles of " + Text.of(cycles.duration())
                + " s of response, at the worst point of the circumference, found from "
                + (hasTension() ? 1 : 2) * cycles.directions()
                + " points round it." + (hasTension() ? " They are of bending and tension together." : ""));
    }

    @Override
    public List<Warning> warnings(int worstPosition) {
        double most = IntStream.range(0, cycles.directions())
                .mapToDouble(d -> Arrays.stream(cycles.rates(worstPosition, d)).sum() * cycles.duration())
                .max()
                .orElseThrow();
        if (most == 0 || most >= ENOUGH_CYCLES) {
            return List.of();
        }
        String message = "The shortest life rests on only " + Text.of(most) + " cycles; analyse a longer history.";
        return List.of(new Warning("few-cycles", message));
    }
}
