package org.vivkit.core.riser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BottomTensionTest {
    private static Riser.Builder riser() {
        Section pipe = Section.builder()
                .diameter(0.3)
                .mass(150)
                .submergedWeight(700)
                .bendingStiffness(3e7)
                .build();
        return Riser.builder()
                .section(pipe, 100)
                .surface(90)
                .endMass(900, 5000)
                .pointMass(40, 500, 2000)
                .pointMass(100, 100, 0);
    }

    @Test
    void theWeightsAboveTheBottomGiveTheTopTension() {
        Riser riser = riser().topTension(1).bottomTension(1e5).build();
        assertThat(riser.tensionAt(0)).isEqualTo(1e5);
        assertThat(riser.topTension()).isCloseTo(1e5 + 90 * 700 + 2000 + (10 * 150 + 100) * 9.80665, within(1e-6));
        assertThat(riser.toBuilder().topTension(riser.topTension()).build().tensionAt(0))
                .isCloseTo(1e5, within(1e-6));
        assertThat(riser.toBuilder().pointMass(50, 1, 9).build().tensionAt(0)).isEqualTo(1e5);
    }

    @Test
    void itIsRefusedWhereTheTensionFollowsFromSomethingElse() {
        assertThatThrownBy(() -> riser().bottom(End.FREE).bottomTension(1e5).build())
                .hasMessageContaining("bottom tension is 100000 N; it must be left out for a free bottom");
        assertThatThrownBy(
                        () -> riser().topPosition(10, 0, 90).bottomTension(1e5).build())
                .hasMessageContaining("the statics give it");
        assertThatThrownBy(() -> riser().bottomTension(Double.NaN)).hasMessageContaining("bottom tension");
    }
}
