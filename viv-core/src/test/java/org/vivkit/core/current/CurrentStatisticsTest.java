package org.vivkit.core.current;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;

class CurrentStatisticsTest {
    private static final Riser RISER = Riser.builder()
            .section(
                    Section.builder()
                            .diameter(0.5)
                            .mass(500)
                            .submergedWeight(0)
                            .bendingStiffness(1e8)
                            .build(),
                    100)
            .topTension(1e6)
            .build();

    @Test
    void linearShearObeysEquation24() {
        var statistics = CurrentStatistics.of(Current.linear(0.2, 1.0).along(RISER));
        assertThat(statistics.meanSpeed()).isCloseTo(0.6, within(1e-12));
        assertThat(statistics.maxSpeed()).isCloseTo(1, within(1e-12));
        assertThat(statistics.vandiverShear()).isCloseTo(0.8 / 0.6, within(1e-12));
        assertThat(statistics.shear()).isCloseTo(0.8 / 0.6 / Math.sqrt(12), within(1e-12));
        assertThat(statistics.spread()).isZero();
    }

    @Test
    void theSignOfTheVelocityDoesNotCount() {
        var reversing = Current.of(new double[] {0, 100}, new double[] {1, 1}, new double[] {0, Math.PI});
        var statistics = CurrentStatistics.of(reversing.along(RISER));
        assertThat(statistics.meanSpeed()).isCloseTo(0.5, within(1e-6));
        assertThat(statistics.vandiverShear()).isCloseTo(2, within(1e-6));
        assertThat(statistics.shear()).isCloseTo(1 / Math.sqrt(3), within(1e-6));
    }

    @Property(tries = 20, seed = "5")
    void aFanOfDirectionsHasItsClosedFormWhicheverWayItPoints(@ForAll @DoubleRange(min = -3, max = 3) double middle) {
        var fan = Current.of(new double[] {0, 100}, new double[] {1, 1}, new double[] {middle - 0.5, middle + 0.5});
        var statistics = CurrentStatistics.of(fan.along(RISER));
        assertThat(statistics.principalDirection()).isCloseTo(middle, within(1e-9));
        assertThat(statistics.spread()).isCloseTo(Math.sqrt((1 - Math.sin(1)) / (1 + Math.sin(1))), within(1e-4));
        assertThat(statistics.meanSpeed()).isCloseTo(2 * Math.sin(0.5), within(1e-9));
        assertThat(statistics.crossFlowAt(100)).isCloseTo(Math.sin(0.5), within(1e-9));
    }

    @Test
    void slackWaterGivesZeros() {
        var statistics = CurrentStatistics.of(Current.uniform(0).along(RISER));
        assertThat(new double[] {statistics.shear(), statistics.vandiverShear(), statistics.spread()})
                .containsOnly(0);
    }
}
