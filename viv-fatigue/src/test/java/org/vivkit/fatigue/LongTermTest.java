package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.current.CurrentClimate.Probabilities;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.Riser;

class LongTermTest {
    private static final Riser RISER = Risers.of(Risers.pipe(), Risers.pipe());
    private static final Fatigue FATIGUE = Fatigue.of(Risers.CUBIC).withCycleModel(CycleModel.HARMONIC);
    private static final LongTerm SUM = LongTerm.of(FATIGUE, LongTermTest::standingWave);

    /** U Hz and 10 U MPa in mode ⌈5 U⌉, on a mesh of the speed's own. */
    private static Response standingWave(Current current) {
        double speed = current.along(RISER).maxSpeed();
        int mode = (int) Math.ceil(5 * speed);
        int elements = 2 * (30 + (int) (150 * speed));
        double[] z = IntStream.rangeClosed(0, elements)
                .mapToDouble(i -> 100.0 * i / elements)
                .toArray();
        Profile zero = Profile.of(z, new double[z.length]);
        Profile curvature = Profile.of(z, z)
                .map(at -> 1e7 * speed * Math.abs(Math.sin(mode * Math.PI * at / 100)) / Risers.STRESS_PER_CURVATURE);
        List<Harmonic> tones = speed == 0 ? List.of() : List.of(new Harmonic(speed, 1, zero, zero, curvature));
        return Response.builder(
                        RISER, "test", Motion.steady(zero), Motion.steady(zero), new Harmonics(Sharing.SPACE, tones))
                .warnings(speed > 0.5 ? List.of(new Warning("fast", "It reaches " + speed + " m/s.")) : List.of())
                .assumptions(List.of("There are " + elements + " elements."))
                .build();
    }

    private static CurrentClimate random(int count, long seed) {
        return CurrentClimate.equallyLikely(new SplittableRandom(seed)
                .doubles(count)
                .mapToObj(Current::uniform)
                .toList());
    }

    private static Profile alone(CurrentClimate climate, int index) {
        return FATIGUE.assess(standingWave(climate.current(index))).damagePerYear();
    }

    private static double[] weightedParts(CurrentClimate climate, double[] z) {
        double[] sum = new double[z.length];
        for (int i = 0; i < climate.size(); i++) {
            Profile part = alone(climate, i);
            double probability = climate.probability(i);
            Arrays.setAll(sum, k -> sum[k] + probability * part.at(z[k]));
        }
        return sum;
    }

    @Test
    void theSumIsMinersByHand() {
        CurrentClimate climate = CurrentClimate.builder()
                .add("slack", 0.5, Current.uniform(0))
                .add("mode 1", 0.49, Current.uniform(0.2))
                .add("mode 3", 0.01, Current.uniform(0.6))
                .build();
        LongTermLife sum = SUM.assess(climate);

        double slow = 0.49 * 0.2 * Risers.YEAR * Math.pow(4, 3) / 1e12;
        double fast = 0.01 * 0.6 * Risers.YEAR * Math.pow(12, 3) / 1e12;
        assertThat(sum.life().worstZ()).isEqualTo(50);
        assertThat(sum.life().shortestLifeYears()).isCloseTo(1 / (slow + fast), withinPercentage(1e-9));
        assertThat(sum.life().rmsStress().at(50))
                .isCloseTo(1e6 * Math.sqrt(0.49 * 2 + 0.01 * 18), withinPercentage(1e-9));
        assertThat(sum.contributions()).extracting(Contribution::name).containsExactly("mode 3", "mode 1", "slack");
        Contribution first = sum.contributions().get(0);
        assertThat(first.share().orElseThrow()).isCloseTo(fast / (slow + fast), within(1e-12));
        assertThat(sum.damageOf(first).orElseThrow().at(50)).isCloseTo(fast, withinPercentage(1e-9));
    }

    @Property(tries = 20, seed = "7")
    void aFewCurrentsSumExactlyOnAllTheirMeshes(@ForAll @IntRange(min = 1, max = 5) int count, @ForAll long seed) {
        CurrentClimate climate = random(count, seed);
        Profile sum = SUM.assess(climate).life().damagePerYear();
        for (int i = 0; i < count; i++) {
            double[] z = alone(climate, i).z();
            assertThat(Arrays.stream(z).map(sum::at).toArray())
                    .containsExactly(weightedParts(climate, z), within(1e-9 * sum.max()));
        }
    }

    @Test
    void manyMeshesKeepThePositionsFewAndThePeak() {
        CurrentClimate climate = random(300, 1);
        Profile sum = SUM.assess(climate).life().damagePerYear();
        double[] everyNode = IntStream.range(0, 300)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(alone(climate, i).z()))
                .distinct()
                .toArray();

        assertThat(everyNode.length).isGreaterThan(10_000);
        assertThat(sum.z().length).isLessThan(3000);
        assertThat(sum.max())
                .isCloseTo(
                        Arrays.stream(weightedParts(climate, everyNode)).max().orElseThrow(), withinPercentage(0.05));
    }

    @Test
    void threadsAndBytesChangeNoBit() {
        CurrentClimate climate = random(100, 2);
        LongTermLife one = SUM.withThreads(1).assess(climate);
        Iterator<CurrentDamage> sent = IntStream.range(0, 100)
                .mapToObj(i -> CurrentDamage.fromBytes(SUM.damage(climate, i).toBytes()))
                .iterator();
        for (LongTermLife other : List.of(
                SUM.withThreads(2).assess(climate),
                SUM.withThreads(7).assess(climate),
                LongTerm.sum(climate, sent, Progress.NONE))) {
            assertThat(other)
                    .usingRecursiveComparison()
                    .ignoringFields("contributions.climate")
                    .isEqualTo(one);
        }
    }

    @Test
    void inALongSumOnlyTheLeastDamagingGoWithoutAShare() {
        List<Contribution> rows = SUM.assess(random(10_000, 3)).contributions();
        assertThat(rows).hasSize(10_000);
        assertThat(rows.stream().filter(row -> row.share().isEmpty()))
                .hasSizeGreaterThan(1000)
                .allMatch(row -> row.maxSpeed() < 0.5);
        assertThat(rows.stream().mapToDouble(row -> row.share().orElse(0)).sum())
                .isBetween(0.95, 1.0);
    }

    @Test
    void aSpikeThatDecidesALongRecordIsPointedOut() {
        var currents = new ArrayList<>(Collections.nCopies(150, Current.uniform(0.1)));
        assertThat(SUM.assess(CurrentClimate.equallyLikely(currents)).life().warnings())
                .isEmpty();
        currents.set(7, Current.uniform(0.5));
        assertThat(SUM.assess(CurrentClimate.equallyLikely(currents)).life().warnings())
                .singleElement()
                .matches(warning -> warning.message().contains("current 8 alone"));
    }

    @Test
    void warningsAndAssumptionsAreGathered() {
        FatigueLife life = SUM.assess(CurrentClimate.equallyLikely(DoubleStream.of(0.1, 0.6, 0.9, 0.7)
                        .mapToObj(Current::uniform)
                        .toList()))
                .life();
        assertThat(life.warnings())
                .containsExactly(new Warning(
                        "fast", "In 3 of 4 currents, 75 % of the time, such as current 3: It reaches 0.9 m/s."));
        assertThat(life.assumptions())
                .filteredOn(text -> text.contains("elements"))
                .containsExactly("For current 3, as an example: There are 330 elements.");
    }

    @Test
    void probabilitiesSumToOneOrTheUserChooses() {
        CurrentClimate.Builder half =
                CurrentClimate.builder().add(0.2, Current.uniform(0.2)).add(0.3, Current.uniform(0.6));
        assertThatThrownBy(half::build).isInstanceOf(InputException.class).hasMessageContaining("probabilities is 0.5");
        assertThat(SUM.assess(half.build(Probabilities.REST_CALM)).life().shortestLifeYears())
                .isCloseTo(
                        2
                                * SUM.assess(half.build(Probabilities.NORMALISE))
                                        .life()
                                        .shortestLifeYears(),
                        withinPercentage(1e-9));
        assertThatThrownBy(() -> half.add(0.6, Current.uniform(1)).build(Probabilities.REST_CALM))
                .hasMessageContaining("at most 1");
        assertThatThrownBy(() -> half.add(Double.NaN, Current.uniform(1))).isInstanceOf(InputException.class);
    }

    @Test
    void aCurrentThatFailsOrIsMissingStopsTheSum() {
        CurrentClimate climate = CurrentClimate.equallyLikely(
                List.of(Current.uniform(0.1), Current.of(new double[] {200}, new double[] {1})));
        assertThatThrownBy(() -> SUM.assess(climate))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("current 2: ");
        CurrentDamage first = SUM.damage(climate, 0);
        for (List<CurrentDamage> wrong : List.of(List.of(first), List.of(first, first))) {
            assertThatThrownBy(() -> LongTerm.sum(climate, wrong.iterator(), Progress.NONE))
                    .isInstanceOf(InputException.class);
        }
    }
}
