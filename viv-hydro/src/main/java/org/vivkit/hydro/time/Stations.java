package org.vivkit.hydro.time;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.modal.internal.Stepper;

/** Records displacement, slope and curvature at the stations, at every step. */
final class Stations {
    /** The most stations times steps: their histories then take 480 MB. */
    private static final long MAX_SAMPLES = 10_000_000;

    private final Plan plan;
    private final Stepper.Gauge[] gauges;

    /** By station: displacement, slope and curvature in line, then the same across the flow. */
    private final double[][][] values;

    Stations(Plan plan, Stepper stepper) {
        this.plan = plan;
        double[] z = plan.settings.stations;
        Check.require(
                z.length * plan.steps <= MAX_SAMPLES,
                "number of stations",
                z.length,
                "",
                "at most " + MAX_SAMPLES / plan.steps + " for histories of " + plan.steps
                        + " steps, to stay within the memory limit; or set a shorter duration");
        gauges = Arrays.stream(z).mapToObj(stepper::gauge).toArray(Stepper.Gauge[]::new);
        values = new double[z.length][6][z.length == 0 ? 0 : (int) plan.steps + 1];
    }

    void record(long step) {
        for (int s = 0; s < gauges.length; s++) {
            for (int k = 0; k < 6; k++) {
                values[s][k][(int) step] = gauges[s].read(k / 3, k % 3);
            }
        }
    }

    List<History> histories() {
        OptionalDouble inLine =
                plan.riser.isCurved() ? OptionalDouble.empty() : OptionalDouble.of(plan.inflow.direction);
        return IntStream.range(0, gauges.length)
                .mapToObj(s -> new History(plan.settings.stations[s], inLine, trace(s, 0), trace(s, 3)))
                .toList();
    }

    private History.Trace trace(int station, int first) {
        IntFunction<TimeSeries> series = k -> Samples.adopt("history", values[station][first + k], 1 / plan.step, 0);
        return new History.Trace(series.apply(0), series.apply(1), series.apply(2));
    }
}
