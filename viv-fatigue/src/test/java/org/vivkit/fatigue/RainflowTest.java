package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.fatigue.Rainflow.HALF_CYCLES;
import static org.vivkit.fatigue.Rainflow.REPEATED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;
import org.vivkit.core.series.TimeSeries;

class RainflowTest {
    private static final double[] ASTM = {-2, 1, -3, 5, -1, 3, -4, 4, -2};

    private static Map<Double, Double> byRange(Cycles cycles) {
        Map<Double, Double> counts = new TreeMap<>();
        cycles.forEach(cycle -> counts.merge(cycle.range(), cycle.count(), Double::sum));
        return counts;
    }

    private static double[] doubles(List<Integer> values) {
        return values.stream().mapToDouble(value -> value).toArray();
    }

    @Test
    void countsTheExampleOfAstmE1049() {
        Cycles cycles = HALF_CYCLES.count(ASTM);
        assertThat(cycles)
                .containsExactly(
                        new Cycle(3, -0.5, 0.5, 0, 1),
                        new Cycle(4, -1, 0.5, 1, 2),
                        new Cycle(4, 1, 1, 4, 5),
                        new Cycle(8, 1, 0.5, 2, 3),
                        new Cycle(9, 0.5, 0.5, 3, 6),
                        new Cycle(8, 0, 0.5, 6, 7),
                        new Cycle(6, 1, 0.5, 7, 8));
        assertThat(cycles).hasToString("Cycles[4, largest range 9]");
        assertThat(cycles.equivalentRange(3)).isCloseTo(Math.cbrt(1094 / 4.0), within(1e-13));
        assertThat(cycles.equivalentRange(5, 1)).isCloseTo(Math.pow(67838, 0.2), within(1e-13));
        assertThat(cycles.scaled(1e6).damage(Risers.CUBIC)).isCloseTo(1094e-12, withinPercentage(1e-10));
        assertThat(byRange(REPEATED.count(ASTM))).isEqualTo(Map.of(3.0, 1.0, 4.0, 1.0, 7.0, 1.0, 9.0, 1.0));
    }

    @Test
    void losesNoEndsAndMovesNoPeaks() {
        assertThat(byRange(HALF_CYCLES.count(1, -1, 1, -1, 1))).isEqualTo(Map.of(2.0, 2.0));
        assertThat(byRange(HALF_CYCLES.count(0, 10, 4, 6, 0))).isEqualTo(Map.of(2.0, 1.0, 10.0, 1.0));
        assertThat(byRange(HALF_CYCLES.count(0, 1e9, 1e9 - 0x1p-20, 1e9, 0))).containsEntry(0x1p-20, 1.0);
        for (Rainflow rule : Rainflow.values()) {
            var stress = TimeSeries.of(new double[] {0, 100e6, 0}, 3);
            assertThat(rule.damage(stress, Risers.CUBIC)).isCloseTo(1e-6, withinPercentage(1e-10));
            assertThat(rule.damagePerYear(stress, Risers.CUBIC)).isCloseTo(31.5576, withinPercentage(1e-10));
        }
    }

    @Test
    void followsTheStatedResidueRule() {
        assertThat(byRange(HALF_CYCLES.count(0, 4, 1, 3, -2, 2))).isEqualTo(Map.of(2.0, 1.0, 4.0, 1.0, 6.0, 0.5));
        assertThat(REPEATED.count(0, 4, 1, 3, -2, 2))
                .containsExactly(new Cycle(2, 2, 1, 2, 3), new Cycle(2, 1, 1, 5, 0), new Cycle(6, 1, 1, 1, 4));
    }

    @Test
    void copesWithEmptyShortFlatTinyAndHugeRecords() {
        for (Rainflow rule : Rainflow.values()) {
            for (double[] none : new double[][] {{}, {3}, {3, 3, 3}, {0.0, -0.0, 0.0}}) {
                assertThat(rule.count(none)).isEmpty();
                assertThat(rule.count(none).equivalentRange(3)).isZero();
                assertThat(rule.count(none).histogram(2).counts()).containsExactly(0, 0);
                assertThat(rule.damage(none, Risers.CUBIC)).isZero();
            }
            for (double size : new double[] {Double.MIN_VALUE, 1e-200, 1e300}) {
                assertThat(byRange(rule.count(-size, size, -size))).isEqualTo(Map.of(2 * size, 1.0));
                assertThat(rule.count(-size, size, -size).equivalentRange(5)).isEqualTo(2 * size);
            }
        }
        assertThat(HALF_CYCLES.count(1, 1, 2, 2, 5, 5, 3, 3))
                .containsExactly(new Cycle(4, 3, 0.5, 0, 5), new Cycle(2, 4, 0.5, 5, 7));
        assertThatThrownBy(() -> HALF_CYCLES.damage(new double[] {0, 1e300}, Risers.CUBIC))
                .hasMessageContaining("too large");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE})
    void neverCountsWhatIsNotData(double bad) {
        double[] samples = new double[5000];
        samples[4321] = bad;
        assertThatThrownBy(() -> REPEATED.count(bad, bad)).hasMessageContaining("index 0 ");
        assertThatThrownBy(() -> REPEATED.count(0, 1, 2, bad)).hasMessageContaining("index 3 ");
        assertThatThrownBy(() -> HALF_CYCLES.count(samples))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("index 4321");
        RainflowCounter counter = HALF_CYCLES.counter();
        counter.add(0, 2);
        assertThatThrownBy(() -> counter.add(9, -9, bad)).hasMessageContaining("index 4 ");
        assertThat(counter.samples()).isEqualTo(2);
        assertThat(counter.remaining()).containsExactly(new Cycle(2, 1, 0.5, 0, 1));
    }

    /** Small integers, so that ties and plateaus abound. */
    @Property(seed = "1", tries = 500)
    void agreesWithTheStandardsStepsTakenLiterally(
            @ForAll @Size(max = 60) List<@IntRange(min = -4, max = 4) Integer> values) {
        List<Integer> reversals = new ArrayList<>();
        for (int value : values) {
            int n = reversals.size();
            if (n >= 2 && (value - reversals.get(n - 1)) * (reversals.get(n - 1) - reversals.get(n - 2)) >= 0) {
                reversals.set(n - 1, value);
            } else if (n == 0 || value != reversals.get(n - 1)) {
                reversals.add(value);
            }
        }
        List<List<Double>> expected = new ArrayList<>();
        List<Integer> open = new ArrayList<>();
        for (int reversal : reversals) {
            open.add(reversal);
            for (int n = open.size(); n >= 3; n = open.size()) {
                double a = open.get(n - 3);
                double b = open.get(n - 2);
                if (Math.abs(reversal - b) < Math.abs(a - b)) {
                    break;
                }
                expected.add(List.of(Math.abs(a - b), (a + b) / 2, n == 3 ? 0.5 : 1));
                open.subList(n - 3, n == 3 ? 1 : n - 1).clear();
            }
        }
        for (int i = 1; i < open.size(); i++) {
            expected.add(
                    List.of(1.0 * Math.abs(open.get(i) - open.get(i - 1)), (open.get(i) + open.get(i - 1)) / 2.0, 0.5));
        }
        assertThat(HALF_CYCLES.count(doubles(values)))
                .map(c -> List.of(c.range(), c.mean(), c.count()))
                .isEqualTo(expected);
    }

    @Property(seed = "2", tries = 500)
    void repetitionCountsWhatOneMoreBlockAdds(
            @ForAll @Size(max = 40) List<@IntRange(min = -4, max = 4) Integer> values) {
        double[] block = doubles(values);
        IntFunction<Map<Double, Double>> blocks = n -> byRange(HALF_CYCLES.count(IntStream.range(0, n * block.length)
                .mapToDouble(i -> block[i % block.length])
                .toArray()));
        Map<Double, Double> sum = blocks.apply(2);
        for (Cycle cycle : REPEATED.count(block)) {
            sum.merge(cycle.range(), cycle.count(), Double::sum);
            assertThat(cycle.count()).isEqualTo(1);
            assertThat(Math.abs(block[(int) cycle.start()] - block[(int) cycle.end()]))
                    .isEqualTo(cycle.range());
            assertThat((block[(int) cycle.start()] + block[(int) cycle.end()]) / 2)
                    .isEqualTo(cycle.mean());
        }
        assertThat(sum).isEqualTo(blocks.apply(3));
    }

    @Property(seed = "3", tries = 100)
    void streamingDoesNotDependOnTheCuts(
            @ForAll long seed, @ForAll Rainflow rule, @ForAll @IntRange(min = 1, max = 11) int bits) {
        var random = new Random(seed);
        double[] samples =
                random.ints(3000, 0, 1 + bits * bits).asDoubleStream().toArray();
        RainflowCounter counter = rule.counter();
        List<Cycle> streamed = new ArrayList<>();
        for (int from = 0; from < samples.length; ) {
            int to = Math.min(samples.length, from + random.nextInt(1 << bits));
            streamed.addAll(counter.add(Arrays.copyOfRange(samples, from, to)).toList());
            counter.remaining();
            from = to;
        }
        streamed.addAll(counter.remaining().toList());
        assertThat(streamed).isEqualTo(rule.count(samples).toList());
    }

    @Test
    void holdsOnlyTheResidueHoweverDeep() {
        double[] steady = IntStream.range(0, 100_000).mapToDouble(i -> i % 2).toArray();
        double[] dying = IntStream.range(0, 100_000)
                .mapToDouble(i -> (i % 2 - 0.5) * (100_000 - i))
                .toArray();
        for (Rainflow rule : Rainflow.values()) {
            RainflowCounter counter = rule.counter();
            counter.add(steady);
            assertThat(counter.toString()).matches("RainflowCounter\\[100000 samples, [23] reversals held]");
            assertThat(rule.count(dying).count()).isEqualTo(rule == REPEATED ? 50_000 : 49_999.5);
        }
    }

    @Property(seed = "4", tries = 300)
    void roundingAddsNoBinAndLosesNoCycle(
            @ForAll @DoubleRange(min = 0.01, max = 100) double largest,
            @ForAll @IntRange(min = 1, max = 100) int bins) {
        Histogram histogram = HALF_CYCLES.count(0, largest, 0).histogram(bins);
        assertThat(histogram.counts()).hasSize(bins).endsWith(1);
        assertThat(histogram.rangeEdges())
                .hasSize(bins + 1)
                .isSorted()
                .startsWith(0)
                .endsWith(largest);
    }

    @Test
    void binsByRangeAndMean() {
        assertThat(HALF_CYCLES.count(0, 1.1, 0).histogram(15).counts())
                .hasSize(15)
                .endsWith(1);
        Cycles cycles = HALF_CYCLES.count(ASTM);
        Histogram histogram = cycles.histogram(3, 2);
        assertThat(histogram.meanEdges()).containsExactly(-1, 0, 1);
        assertThat(histogram.matrix()).isDeepEqualTo(new double[][] {{0, 0}, {1, 1}, {0, 2}});
        assertThat(cycles.histogram(new double[] {0, 4, 10}).counts()).containsExactly(0.5, 3.5);
        assertThatThrownBy(() -> cycles.histogram(new double[] {0, 8})).hasMessageContaining("range is 9");
        assertThatThrownBy(() -> cycles.histogram(0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> cycles.histogram(100_000, 100_000)).hasMessageContaining("number of bins");
    }

    @Property(seed = "5", tries = 50)
    void findsThePlaneOfBendingAndTheSideThatTensionWorsens(@ForAll @DoubleRange(min = 0.01, max = 6.27) double angle) {
        var stress = TimeSeries.sample(t -> 50e6 * Math.cos(2 * Math.PI * t), 200, 20);
        TimeSeries x = stress.map(s -> s * Math.cos(angle));
        TimeSeries y = stress.map(s -> s * Math.sin(angle));
        WorstPoint bent = REPEATED.worstPoint(x, y, Risers.CUBIC);
        assertThat(bent.angle()).isCloseTo(angle % Math.PI, within(1e-4));
        assertThat(bent.damagePerYear()).isCloseTo(31.5576, withinPercentage(1e-6));
        WorstPoint pulled = REPEATED.worstPoint(x, y, stress, Risers.CUBIC);
        assertThat(pulled.angle()).isCloseTo(angle, within(1e-4));
        assertThat(pulled.damage()).isCloseTo(8e-5, withinPercentage(1e-6));
        assertThat(pulled.stress().max()).isCloseTo(100e6, withinPercentage(1e-6));
    }

    @Test
    void theWorstPointNeedsSimultaneousSeriesButNoMotion() {
        var still = TimeSeries.of(new double[10], 1);
        assertThat(HALF_CYCLES.worstPoint(still, still, Risers.CUBIC)).hasToString("WorstPoint[damage 0 at 0°]");
        assertThatThrownBy(() -> HALF_CYCLES.worstPoint(still, still.slice(0, 9), Risers.CUBIC))
                .hasMessageContaining("bending stress y");
    }
}
