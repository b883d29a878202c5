package org.vivkit.hydro.time;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.modal.internal.Beam;

/** Records displacement, slope and curvature at the stations, at every step. */
final class Stations {
    /** The most stations times steps: their histories then take 480 MB. */
    private static final long MAX_SAMPLES = 10_000_000;

    /** The nodes that a station's values depend on: at a flex joint, two on each side. */
    private static final int NODES = 4;

    private final Plan plan;
    private final int[] starts;

    /** By station and quantity, the factor on each unknown of those nodes. */
    private final double[][][] weights;

    /** By station: displacement, slope and curvature in line, then the same across the flow. */
    private final double[][][] values;

    Stations(Plan plan) {
        this.plan = plan;
        double[] z = plan.settings.stations;
        Check.require(
                z.length * plan.steps <= MAX_SAMPLES,
                "number of stations",
                z.length,
                "",
                "at most " + MAX_SAMPLES / plan.steps + " for histories of " + plan.steps
                        + " steps, to stay within the memory limit; or set a shorter duration");
        Beam beam = plan.beam;
        int unknowns = Math.min(2 * NODES, beam.unknowns());
        starts = new int[z.length];
        weights = new double[z.length][3][unknowns];
        values = new double[z.length][6][z.length == 0 ? 0 : (int) plan.steps + 1];
        double[] unit = new double[beam.unknowns()];
        for (int s = 0; s < z.length; s++) {
            int element = plan.mesh.elementAt(z[s]);
            int first = Math.max(0, Math.min(2 * (element - 2), beam.unknowns() - unknowns));
            starts[s] = 2 * first;
            for (int k = 0; k < unknowns; k++) {
                unit[first + k] = 1;
                weights[s][0][k] = beam.displacement(unit, z[s]);
                weights[s][1][k] = beam.slope(unit, z[s]);
                weights[s][2][k] = beam.curvature(unit, z[s]);
                unit[first + k] = 0;
            }
        }
    }

    void record(long step, double[] state) {
        for (int s = 0; s < starts.length; s++) {
            for (int quantity = 0; quantity < 3; quantity++) {
                double[] w = weights[s][quantity];
                double x = 0;
                double y = 0;
                for (int k = 0, i = starts[s]; k < w.length; k += 2, i += Stepper.WIDTH) {
                    x += w[k] * state[i] + w[k + 1] * state[i + 1];
                    y += w[k] * state[i + 2] + w[k + 1] * state[i + 3];
                }
                values[s][quantity][(int) step] = x;
                values[s][3 + quantity][(int) step] = y;
            }
        }
    }

    List<History> histories() {
        return IntStream.range(0, starts.length)
                .mapToObj(s -> new History(plan.settings.stations[s], plan.inflow.direction, trace(s, 0), trace(s, 3)))
                .toList();
    }

    private History.Trace trace(int station, int first) {
        IntFunction<TimeSeries> series = k -> Samples.adopt("history", values[station][first + k], 1 / plan.step, 0);
        return new History.Trace(series.apply(0), series.apply(1), series.apply(2));
    }
}
