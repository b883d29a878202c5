package org.vivkit.signal.internal.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.response.CountedCycles;

class BendingCounterTest {
    private static final double[] Z = {0, 10};

    private static double powerSum(CountedCycles cycles, int position, int direction, double m) {
        double[] ranges = cycles.ranges(position, direction);
        double[] rates = cycles.rates(position, direction);
        return IntStream.range(0, rates.length)
                        .mapToDouble(i -> rates[i] * Math.pow(ranges[i], m))
                        .sum()
                * cycles.duration();
    }

    @Property(seed = "1", tries = 30)
    void binsKeepTheDamageOfTheExactCount(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0, max = 1.9) double memory,
            @ForAll @IntRange(min = -12, max = 2) int decade) {
        var random = new Random(seed);
        int n = 5000;
        double[][] planes = new double[2][n];
        var counter = new BendingCounter(Z, 0.1);
        for (int t = 0; t < n; t++) {
            for (double[] plane : planes) {
                double noise = random.nextGaussian() * Math.pow(10, decade + 4.0 * t / n);
                plane[t] = t < 2 ? 0 : memory * plane[t - 1] - memory / 2 * plane[t - 2] + noise;
            }
            counter.add(new double[] {0, planes[0][t]}, new double[] {0, planes[1][t]});
            if (t == 1000 || t == 1023) {
                counter.result();
            }
        }
        CountedCycles cycles = counter.result();
        for (int d = 0; d < cycles.directions(); d++) {
            double angle = Math.PI * d / cycles.directions();
            double[] signal = IntStream.range(0, n)
                    .mapToDouble(t -> Math.cos(angle) * planes[0][t] + Math.sin(angle) * planes[1][t])
                    .toArray();
            for (double m : new double[] {0, 3, 4, 5}) {
                double[] exact = {0};
                CycleSink sink = (range, mean, count, start, end) -> exact[0] += count * Math.pow(range, m);
                var whole = new CycleCounter(false);
                whole.add(signal, 0, n, sink);
                whole.remaining(sink);
                assertThat(powerSum(cycles, 1, d, m)).isCloseTo(exact[0], withinPercentage(m % 4 == 0 ? 1e-9 : 0.1));
            }
            assertThat(cycles.ranges(0, d)).isEmpty();
        }
    }

    @Test
    void countsTheExampleOfAstmE1049() {
        var counter = new BendingCounter(Z, 0.5);
        for (double value : new double[] {-2, 1, -3, 5, -1, 3, -4, 4, -2}) {
            counter.add(new double[2], new double[] {value, 0});
        }
        CountedCycles cycles = counter.result();
        assertThat(cycles.duration()).isEqualTo(4);
        assertThat(cycles.ranges(0, 4)).containsExactly(3, 4, 6, 8, 9);
        assertThat(cycles.rates(0, 4)).containsExactly(0.125, 0.375, 0.125, 0.25, 0.125);
        assertThat(cycles.ranges(0, 0)).isEmpty();
    }

    @Test
    void findsTheLargestRmsBesideALargeMeanAndAllocatesNothing() {
        var counter = new BendingCounter(Z, 1);
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] inLine = new double[2];
        double[] crossFlow = new double[2];
        long before = 0;
        for (int t = 0; t < 400_000; t++) {
            before = t == 1000 ? threads.getCurrentThreadAllocatedBytes() : before;
            inLine[0] = 1 + 3e-8 * Math.sin(Math.PI * t / 10);
            crossFlow[0] = 4e-8 * Math.sin(Math.PI * t / 10);
            counter.add(inLine, crossFlow);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000);
        assertThat(counter.result().rmsCurvature().at(0)).isCloseTo(5e-8 / Math.sqrt(2), withinPercentage(1e-4));
    }

    @Test
    void refusesNaNAndLosesNothing() {
        var counter = new BendingCounter(Z, 1);
        counter.add(new double[2], new double[2]);
        assertThatThrownBy(counter::result).hasMessageContaining("number of samples is 1");
        assertThatThrownBy(() -> counter.add(new double[] {5, 0}, new double[] {0, Double.NaN}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sample 1 at z = 10 m: curvature is NaN");
        counter.add(new double[] {2, 0}, new double[2]);
        assertThat(counter.result().ranges(0, 0)).containsExactly(2);
    }
}
