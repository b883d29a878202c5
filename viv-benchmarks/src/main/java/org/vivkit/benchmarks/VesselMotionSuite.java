package org.vivkit.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.hydro.vessel.VesselMotion;
import org.vivkit.hydro.vessel.VesselMotionResponse;

/** The six regular cases of Joseph (2017), table 6.5, beside 600 s of the same riser in the time domain. */
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class VesselMotionSuite extends Suite {
    private static final Riser MINING = Riser.builder()
            .section(
                    Section.builder()
                            .diameter(0.38)
                            .mass(696.8)
                            .submergedWeight(5693)
                            .bendingStiffness(1.98e8)
                            .build(),
                    5000)
            .bottom(End.FREE)
            .endMass(203_200, 1_732_500)
            .dampingRatio(0.01)
            .build();

    /** Amplitude in m, period in s, and the thesis's N. */
    private static final double[][] CASES = {
        {1.5, 6, 2}, {1.5, 12, 2}, {2.5, 6, 3}, {2.5, 12, 3}, {5, 10, 5}, {5, 15, 5}
    };

    @Override
    public List<Target> targets() {
        return List.of(Target.time("sixCases", "timeDomain").atMost(1), Target.time("sixCases", "gentlestInTime"));
    }

    /** All six, each from the riser to its response. */
    @Benchmark
    public List<VesselMotionResponse> sixCases() {
        return Arrays.stream(CASES)
                .map(row -> VesselMotion.standard()
                        .withFrequencyRatio((int) row[2])
                        .solve(MINING, TopMotion.harmonic(row[0], row[1])))
                .toList();
    }

    /** The first case, on the default mesh and step. */
    @Benchmark
    public Response timeDomain() {
        return inTime(CASES[0]);
    }

    /** The case that needs the fewest elements and steps. */
    @Benchmark
    public Response gentlestInTime() {
        return inTime(CASES[1]);
    }

    private static Response inTime(double[] row) {
        return TimeDomain.standard()
                .withTopMotion(TopMotion.harmonic(row[0], row[1]))
                .withDuration(600)
                .solve(MINING, Current.uniform(0));
    }
}
