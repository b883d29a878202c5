package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Riser;

class ScfPointTest {
    private static final Fatigue FATIGUE = Fatigue.of(Risers.CUBIC).withScf(1.5).withCycleModel(CycleModel.HARMONIC);

    /** The damage in a year of ±10 MPa at 0.5 Hz, without an SCF. */
    private static final double PLAIN = 0.5 * Risers.YEAR * 20 * 20 * 20 / 1e12;

    private static Riser.Builder riser() {
        return Risers.of(
                Risers.pipe(),
                Risers.pipe().fatigueDetail(FatigueDetail.standard().withScf(2)))
                .toBuilder();
    }

    private static FatigueLife life(Riser.Builder riser) {
        return FATIGUE.assess(
                Risers.response(riser.build(), new Harmonics(Sharing.TIME, List.of(Risers.tone(0.5, 1, 10)))));
    }

    @Test
    void itReplacesEveryOtherFactorAtItsOwnPointAlone() {
        FatigueLife life = life(riser().scfAt(75, 1.1).scfAt(25, 3));
        assertThat(life.damagePerYear().map(damage -> Math.cbrt(damage / PLAIN)).values())
                .containsExactly(new double[] {1.5, 3, 2, 1.1, 2}, within(1e-9));
        assertThat(life.warnings()).extracting(Warning::code).doesNotContain("scf-point-missed");
        assertThat(riser().scfAt(33, 2).build().toBuilder().build().breaks()).containsExactly(0, 33, 50, 100);
    }

    @Test
    void oneThatCannotBePlacedOrIsUnlikelyIsNamed() {
        FatigueLife life = life(riser().scfAt(30, 30).scfAt(100, 0.5));
        assertThat(life.worstZ()).isEqualTo(25);
        assertThat(life.warnings())
                .extracting(Warning::code)
                .contains("scf-point-missed", "scf-under-one", "implausible-fatigue");
        assertThatThrownBy(() -> riser().scfAt(101, 2).build()).hasMessageContaining("on the riser");
        assertThatThrownBy(() -> riser().scfAt(10, 2).scfAt(10, 3).build()).hasMessageContaining("only once");
    }

    @Test
    void aProbabilityScalesTheDamageAndNotTheStress() {
        FatigueLife life = life(riser());
        assertThat(life.withProbability(0.25).shortestLifeYears()).isCloseTo(4 / (8 * PLAIN), withinPercentage(1e-9));
        assertThat(life.withProbability(0.25).rmsStress().max())
                .isEqualTo(life.rmsStress().max());
        assertThatThrownBy(() -> life.withProbability(25)).hasMessageContaining("probability is 25");
    }

    @Test
    void eachTimeSharingZoneHasTheWholeTime() {
        List<Harmonic> tones = List.of(Risers.tone(0.5, 1, 10), Risers.tone(1, 1, 10));
        assertThat(FATIGUE.assess(Risers.response(riser().build(), new Harmonics(Sharing.TIME, tones, 2)))
                        .damagePerYear()
                        .max())
                .isCloseTo(3 * 8 * PLAIN, withinPercentage(1e-9));
    }
}
