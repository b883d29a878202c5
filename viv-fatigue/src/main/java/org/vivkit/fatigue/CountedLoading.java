package org.vivkit.fatigue;

import java.util.Arrays;
import java.util.List;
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
    public double damageRate(int position, double stressPerCurvature, Miner miner) {
        int n = cycles.directions();
        double[] damage = new double[n];
        int worst = 0;
        for (int d = 0; d < n; d++) {
            double[] ranges = cycles.ranges(position, d);
            double[] rates = cycles.rates(position, d);
            for (int i = 0; i < ranges.length; i++) {
                damage[d] += rates[i] * miner.cycle(stressPerCurvature * ranges[i]);
            }
            worst = Miner.finite(damage[d]) > damage[worst] ? d : worst;
        }
        return n < ENOUGH_DIRECTIONS
                ? damage[worst]
                : peak(damage[(worst + n - 1) % n], damage[worst], damage[(worst + 1) % n]);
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
                + " s of response, at the worst point of the circumference, found from " + 2 * cycles.directions()
                + " points round it.");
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
