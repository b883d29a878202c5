package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.examples.validation.FullScaleRisers.Shear;
import org.vivkit.examples.validation.FullScaleRisers.Site;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.ZonesMethod;

/** Full-scale risers on which 0.1.0 gave a wrong life in silence. */
class FrequencyDomainFaultsTest {
    private static final ZonesMethod ZONES = FrequencyDomain.zones().withJumpCheck(false);

    private static double life(Response response) {
        return FullScaleRisers.FATIGUE.assess(response).shortestLifeYears();
    }

    private static Current eddy(Riser riser, double speed) {
        return Current.byDepth(
                new double[] {0, 50, 150, 300, 500, 800, riser.surface()},
                new double[] {speed, speed, 0.75 * speed, 0.45 * speed, 0.25 * speed, 0.12 * speed, 0.08 * speed});
    }

    static Stream<ZonesMethod> addedMasses() {
        return Stream.of(ZONES, ZONES.withAddedMass(AddedMassCurve.stillWater()));
    }

    /** The life was 222 years, but 20 with 0.2 % more speed or on 351 elements. */
    @ParameterizedTest
    @MethodSource("addedMasses")
    void oneModeOnOneZoneHasOneAnswer(ZonesMethod zones) {
        Riser riser = partlyStraked();
        double life = life(zones.solve(riser, eddy(riser, 1.09)));
        assertThat(life(zones.withElements(351).solve(riser, eddy(riser, 1.09))))
                .isCloseTo(life, withinPercentage(10));
        for (double speed = 1.09 * 1.002; speed < 1.12; speed *= 1.002) {
            double next = life(zones.solve(riser, eddy(riser, speed)));
            assertThat(next).isCloseTo(life, withinPercentage(10));
            life = next;
        }
    }

    /** From 20 to 30 % of strakes the life fell 16 times, as the straked part's own modes were let in. */
    @Test
    void moreStrakesDoNotShortenTheLifeInAnEddy() {
        double before = 0;
        for (int tenths = 1; tenths <= 6; tenths++) {
            Riser riser = FullScaleRisers.straked(tenths / 10.0);
            double life = life(ZONES.solve(riser, eddy(riser, 0.8)));
            assertThat(life).as("%d0 %% of strakes", tenths).isGreaterThan(before);
            before = life;
        }
    }

    /** From 2.2 to 2.9 m/s the life was infinite. */
    @Test
    void aConductorStaysLockedInUntilItsSecondModeTakesOver() {
        Riser riser = Riser.builder()
                .section(
                        Pipe.of(0.762, 0.0254, Material.STEEL)
                                .withContents(1200)
                                .toSection(),
                        75)
                .surface(60)
                .bottom(End.FIXED)
                .topTension(6e5)
                .dampingRatio(0.01)
                .build();
        for (double speed = 1; speed < 4; speed *= 1.02) {
            assertThat(life(ZONES.solve(riser, Current.uniform(speed)))).isLessThan(0.01);
            Response modal = FrequencyDomain.modal().withJumpCheck(false).solve(riser, Current.uniform(speed));
            if (life(modal) > 1) {
                assertThat(modal.warnings()).extracting(Warning::code).contains("cannot-tell");
            }
        }
    }

    /** The life fell 450 times, as a mode that is trapped in the top joints took all the time. */
    @Test
    void aModeAtTheEdgeOfItsBandDoesNotLockIn() {
        Riser riser = ModalValidation.staggered();
        FrequencyDomain modal = FrequencyDomain.modal().withJumpCheck(false);
        var faster = modal.solve(riser, eddy(riser, 1.45));
        assertThat(faster.isLockIn()).isFalse();
        assertThat(life(modal.solve(riser, eddy(riser, 1.42))) / life(faster)).isBetween(1.0, 3.0);
    }

    /** With a cut-off of 0.5, that mode came in at once, and the life fell 81 times in one step. */
    @Test
    void thatModeTakesOverByDegreesAndWithAWarning() {
        Riser riser = ModalValidation.staggered();
        var tally = JumpValidation.sweep(FrequencyDomain.modal(), new Site("Drilling", riser, Shear.EDDY, 1.46, 1.6));
        assertThat(tally.unwarned()).isZero();
        FrequencyDomain modal = FrequencyDomain.modal().withJumpCheck(false);
        double before = life(modal.solve(riser, eddy(riser, 1.45)));
        for (double speed = 1.46; speed < 1.62; speed += 0.01) {
            double next = life(modal.solve(riser, eddy(riser, speed)));
            assertThat(before / next).isBetween(1.0, 2.0);
            before = next;
        }
    }

    @Test
    void lesserModesThatSwapTheTopJointsWarn() {
        var tally = JumpValidation.sweep(
                FrequencyDomain.zones(), new Site("Drilling", ModalValidation.staggered(), Shear.EDDY, 1.8, 1.88));
        assertThat(tally.jumps()).isPositive();
        assertThat(tally.unwarned()).isZero();
    }

    /** A production riser on a tapered stress joint, with strakes on the top 30 % of its wet length. */
    private static Riser partlyStraked() {
        Riser.Builder riser = Riser.builder();
        for (int step = 0; step < 8; step++) {
            double wall = 0.066619 - 0.0067626 * step;
            riser.section(
                    Pipe.of(0.3079 + 2 * wall, wall, Material.STEEL)
                            .withContents(900)
                            .toSection(),
                    1.5);
        }
        Section bare = Pipe.of(0.3397, 0.0159, Material.STEEL).withContents(900).toSection();
        Section straked = bare.toBuilder()
                .hydrodynamics(
                        Hydrodynamics.bare().withStrakes(0.8).withAddedMass(1.5).withDrag(1.6))
                .build();
        return riser.section(bare, 831.6)
                .section(straked, 356.4)
                .section(bare, 25)
                .surface(1200)
                .bottom(End.FIXED)
                .topTension(2.2e6)
                .dampingRatio(0.003)
                .build();
    }
}
