package org.vivkit.core.riser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Text;

class RiserTest {
    private static final Section JOINT = Section.builder()
            .diameter(0.5)
            .mass(700)
            .submergedWeight(4000)
            .bendingStiffness(2e8)
            .build();

    private static Riser.Builder riser() {
        return Riser.builder().section(JOINT, 100);
    }

    @Test
    void tensionFallsBySubmergedWeightUnderWaterAndDryWeightAbove() {
        Riser riser = riser().surface(90)
                .pointMass(40, 1000, 7000)
                .pointMass(95, 500, 1)
                .topTension(1e6)
                .build();
        double dry = (10 * 700 + 500) * 9.80665;
        assertThat(riser.tensionAt(90)).isCloseTo(1e6 - dry, within(1e-6));
        assertThat(riser.tensionAt(40)).isCloseTo(1e6 - dry - 50 * 4000, within(1e-6));
        assertThat(riser.tensionAt(0)).isCloseTo(1e6 - dry - 90 * 4000 - 7000, within(1e-6));
        assertThat(riser.leastTension()).isEqualTo(riser.tensionAt(0));
    }

    @Test
    void aHangingRiserCarriesItsOwnWeight() {
        Riser riser = riser().bottom(End.FREE).endMass(2000, 15_000).build();
        assertThat(riser.tensionAt(0)).isEqualTo(15_000);
        assertThat(riser.topTension()).isEqualTo(415_000);
        assertThat(riser.toBuilder().build().topTension()).isEqualTo(415_000);
    }

    @Test
    void positionsMeetSectionBoundariesDespiteRounding() {
        Riser riser = Riser.builder()
                .section(JOINT, 0.1)
                .section(JOINT, 0.2)
                .section(JOINT, 1)
                .flexJoint(0.1 + 0.2, 5)
                .topTension(1e6)
                .build();
        assertThat(riser.breaks()).containsExactly(0, 0.1, 0.3, 1.3);
    }

    @Test
    void aPipeGivesItsSection() {
        // 21 in by 20 mm: steel 0.0322579 m², bore 0.1912001 m², I = 1.064421e-3 m⁴.
        Pipe pipe = Pipe.of(0.5334, 0.02, Material.STEEL).withContents(1200);
        Section slick = pipe.toSection();
        assertThat(slick.mass()).isCloseTo(253.224 + 229.440, within(0.01));
        assertThat(slick.bendingStiffness()).isCloseTo(2.07e11 * 1.064421e-3, withinPercentage(1e-3));
        assertThat(slick.submergedWeight(Water.SEA)).isCloseTo((482.664 - 229.045) * 9.80665, within(0.1));

        Section buoyant = pipe.withBuoyancy(1, 400).toSection().toBuilder()
                .name("buoyant")
                .build();
        assertThat(buoyant.diameter()).isEqualTo(1);
        assertThat(buoyant.stressDiameter()).isEqualTo(0.5334);
        assertThat(buoyant.submergedWeight(Water.FRESH))
                .isCloseTo((482.664 + 224.776 - 785.398) * 9.80665, within(0.1));
    }

    @Test
    void refusesRisersThatCannotStand() {
        assertThatThrownBy(() -> riser().build()).hasMessageContaining("top tension is missing");
        assertThatThrownBy(() -> riser().bottom(End.FREE).topTension(1e6).build())
                .hasMessageContaining("left out for a free bottom");
        assertThatThrownBy(() -> riser().bottom(End.FREE).endMass(10, -500).build())
                .hasMessageContaining("hangs in compression")
                .hasMessageContaining("-500 N at z = 0 m");
        assertThatThrownBy(() -> riser().top(End.FREE)).hasMessageContaining("only the bottom");
        assertThatThrownBy(() -> Riser.builder().topTension(1).build()).hasMessageContaining("no sections");
        assertThatThrownBy(() -> riser().topTension(1e6).flexJoint(100, 1).build())
                .hasMessageContaining("inside the string");
        assertThatThrownBy(() -> riser().topTension(1e6).pointMass(101, 1, 1).build())
                .hasMessageContaining("point mass z is 101 m");
        assertThatThrownBy(() -> riser().dampingRatio(3))
                .hasMessageStartingWith("damping ratio is 3; it must be from 0 to 0.5");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1, 0})
    void refusesPropertiesThatAreNotPositive(double bad) {
        assertThatThrownBy(() -> Section.builder().diameter(bad))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("diameter is " + Text.exact(bad));
        assertThatThrownBy(() -> riser().section(JOINT, bad)).hasMessageStartingWith("length is");
        assertThatThrownBy(() -> Pipe.of(0.5, bad, Material.STEEL)).hasMessageStartingWith("wall thickness is");
    }

    @Test
    void namesAMissingProperty() {
        assertThatThrownBy(() -> Section.builder()
                        .diameter(1)
                        .mass(1)
                        .bendingStiffness(1)
                        .build())
                .hasMessageContaining("submerged weight is missing");
    }

    @Test
    void strouhalTableIsLinearInLogReynolds() {
        Strouhal table = Strouhal.table(new double[] {1e4, 1e6}, new double[] {0.2, 0.3});
        assertThat(table.at(1e5)).isCloseTo(0.25, within(1e-12));
        assertThat(table.at(0)).isEqualTo(0.2);
    }
}
