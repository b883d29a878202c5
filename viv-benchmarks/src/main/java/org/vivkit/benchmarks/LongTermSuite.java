package org.vivkit.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.LongTerm;
import org.vivkit.fatigue.LongTermLife;
import org.vivkit.hydro.frequency.FrequencyDomain;

/**
 * 2,000 sheared, turning currents on 400 elements of a 1,713 m slick drilling riser, by the {@code zones} method, on
 * one thread and on two. The heap is small and the collector is the one that users get.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Fork(
        value = 1,
        jvmArgs = {"-Xms256m", "-Xmx256m"})
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class LongTermSuite extends Suite {
    private static final int PROFILES = 2000;
    private static final Riser RISER = Riser.builder()
            .section(BenchmarkRiser.RISER.sectionAt(0), 1713)
            .topTension(7e6)
            .dampingRatio(0.003)
            .build();
    private static final FrequencyDomain SOLVER = FrequencyDomain.standard().withElements(400);
    private static final LongTerm SUM = LongTerm.of(
            Fatigue.of(DnvC203Edition2014.F1.inSeawaterWithProtection()), current -> SOLVER.solve(RISER, current));
    private static final CurrentClimate CLIMATE = climate();

    /** Twenty bins each, under surface speeds from 0.1 to 1.2 m/s. */
    private static CurrentClimate climate() {
        var random = new SplittableRandom(1);
        double[] depths = IntStream.range(0, 20)
                .mapToDouble(bin -> RISER.length() * bin / 19)
                .toArray();
        var currents = new ArrayList<Current>();
        for (int i = 0; i < PROFILES; i++) {
            double surface = random.nextDouble(0.1, 1.2);
            double decay = random.nextDouble(200, 1500);
            double turn = random.nextDouble(-1, 1) / RISER.length();
            currents.add(Current.byDepth(
                    depths,
                    Arrays.stream(depths)
                            .map(depth -> surface * Math.exp(-depth / decay) + random.nextDouble(0.05))
                            .toArray(),
                    Arrays.stream(depths).map(depth -> turn * depth).toArray()));
        }
        return CurrentClimate.equallyLikely(currents);
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.speed("twoThreads", "oneThread").atLeast(1.7),
                Target.of("seconds on two threads", results -> results.seconds("twoThreads"))
                        .atMost(30));
    }

    /** The baseline. */
    @Benchmark
    public LongTermLife oneThread() {
        return SUM.withThreads(1).assess(CLIMATE);
    }

    /** The same sum on two threads. */
    @Benchmark
    public LongTermLife twoThreads() {
        return SUM.withThreads(2).assess(CLIMATE);
    }
}
