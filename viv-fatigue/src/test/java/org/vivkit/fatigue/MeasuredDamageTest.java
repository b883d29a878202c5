package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Profile;

class MeasuredDamageTest {
    private static final double[] Z = {0, 5, 10};
    private static final double HOUR = 3600;

    /** Adds 15 minutes whose rates at the two ends are given as damage per hour. */
    private static MeasuredDamage.Builder add(MeasuredDamage.Builder sum, double hour, double bottom, double top) {
        Profile rate =
                Profile.of(new double[] {0, 10}, new double[] {bottom, top}).map(value -> value * 8766);
        return sum.add(
                hour * HOUR,
                900,
                rate,
                Optional.of(new Interval(rate.map(value -> value / 2), rate.map(value -> 3 * value))),
                rate.map(value -> 1e6));
    }

    @Test
    void aSkippedRecordAndAnOutageAreChargedAtTheMeanRate() {
        var builder = MeasuredDamage.builder(Z, 2 * HOUR);
        add(builder, 0, 0.001, 0.004).skip(2 * HOUR);
        add(builder, 4, 0.005, 0.001);
        MeasuredDamage sum = add(builder, 18, 0.003, 0.001).build();

        // By hand: 20 h, of which three records stand for 6 h at a mean of 0.003 and 0.002 an hour.
        assertThat(sum.period()).isEqualTo(20 * HOUR);
        assertThat(sum.coveredTime()).isEqualTo(6 * HOUR);
        assertThat(sum.recordedTime()).isEqualTo(2700);
        assertThat(sum.recorded().values()).containsExactly(new double[] {0.00225, 0.001875, 0.0015}, within(1e-12));
        assertThat(sum.accumulated().values()).containsExactly(new double[] {0.06, 0.05, 0.04}, within(1e-12));
        assertThat(sum.accumulatedWithWorstGaps().at(0)).isCloseTo(0.018 + 14 * 0.005, within(1e-12));
        assertThat(sum.remainingLifeYears(0.34) * 8766).isCloseTo(200, within(1e-9));
        assertThat(sum.remainingLifeYears(0.95)).isZero();
        assertThat(sum.life().damageInterval().orElseThrow().upper().at(0) / 8766)
                .isCloseTo(0.009, within(1e-12));
        assertThat(sum.steps().stream()
                        .mapToDouble(MeasuredDamage.Step::accumulated)
                        .toArray())
                .containsExactly(new double[] {0.008, 0.012, 0.018}, within(1e-12));
        assertThat(sum.life().warnings()).extracting(Warning::code).contains("time-not-covered");
    }

    @Test
    void recordsWeighAsTheTimeTheyStandFor() {
        var builder = MeasuredDamage.builder(Z, 2 * HOUR);
        add(builder, 0, 0.01, 0);
        add(builder, 0.125, 0, 0);
        MeasuredDamage sum = add(builder, 3, 0, 0).build();
        assertThat(sum.accumulated().max()).isCloseTo(0.00125, within(1e-12));
        assertThat(sum.recordedTime()).isEqualTo(450 + 900 + 900);
        assertThat(sum.coveredTime()).isEqualTo(sum.period());
    }

    @Property(tries = 50, seed = "7")
    void aSteadyRateGivesTheSameDamageWhateverIsSkipped(@ForAll long seed) {
        var random = new Random(seed);
        var builder = add(MeasuredDamage.builder(Z, 2 * HOUR), 0, 1e-4, 0);
        for (int hour = 2; hour < 98; hour += 2) {
            switch (random.nextInt(3)) {
                case 0 -> builder.skip(hour * HOUR);
                case 1 -> add(builder, hour + random.nextDouble(), 1e-4, 0);
                default -> {}
            }
        }
        assertThat(builder.skip(98 * HOUR).build().accumulated().max()).isCloseTo(0.01, within(1e-12));
    }

    @Test
    void refusesRecordsOutOfOrderAndASumOfNone() {
        assertThatThrownBy(() -> add(MeasuredDamage.builder(Z, HOUR), 1, 0, 0).skip(HOUR))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("after that of the one before");
        assertThatThrownBy(() -> MeasuredDamage.builder(Z, HOUR).skip(0).build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("analysed records");
    }
}
