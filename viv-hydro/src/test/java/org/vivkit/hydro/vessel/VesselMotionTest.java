package org.vivkit.hydro.vessel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.hydro.coefficients.BellExcitation;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.ZonesMethod;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;

class VesselMotionTest {
    private static final TopMotion SURGE = TopMotion.harmonic(3, 20);

    /** The last three are the drilling riser's events in Joseph (2017), section 5.5.1. */
    @ParameterizedTest
    @CsvSource({
        "0, 1",
        "6.99, 1",
        "7, 2",
        "15, 2",
        "15.01, 3",
        "24, 3",
        "24.01, 4",
        "32.01, 5",
        "78, 10",
        "203, 26",
        "319, 40",
        "408, 51"
    })
    void theRatioFollowsKc(double kc, int ratio) {
        assertThat(FrequencyRatio.of(kc)).isEqualTo(ratio);
    }

    /** Joseph (2017), table 3.2, measured by Wang et al.; the mode is that of table A.1 nearest the frequency. */
    @ParameterizedTest
    @CsvSource({"25.5, 0.14, 2, 4", "22.5, 0.21, 2, 5", "9.9, 0.32, 1, 5", "5.33, 0.42, 1, 5", "2.28, 0.63, 1, 6"})
    void theWaterIntakeRiserAnswersAsMeasured(double topKc, double frequency, int ratio, int mode) {
        VesselMotionResponse response = VesselMotion.standard()
                .solve(Thesis.WATER_INTAKE, TopMotion.harmonic(topKc * 0.165 / (2 * Math.PI), 1 / frequency));
        assertThat(response.frequencyRatio()).isEqualTo(ratio);
        assertThat(response.responseFrequency()).isCloseTo(ratio * frequency, within(1e-12));
        assertThat(response.initialStrouhal()).isCloseTo(ratio / topKc, withinPercentage(1));
        assertThat(response.crossFlow().dominantMode()).isEqualTo(mode);
        assertThat(Thesis.codes(response.warnings()).contains("ratio-one")).isEqualTo(ratio == 1);
    }

    /** Here a higher mode is dominant for a while before St* reaches the nearest one. */
    @ParameterizedTest
    @CsvSource({"1.5, 7, 6", "1.5, 15, 5", "0.67, 1.6, 9"})
    void theSearchGoesOnPastAModeThatTakesOverEarly(double amplitude, double period, int mode) {
        assertThat(VesselMotion.standard()
                        .solve(Thesis.WATER_INTAKE, TopMotion.harmonic(amplitude, period))
                        .crossFlow()
                        .dominantMode())
                .isEqualTo(mode);
    }

    @Test
    void theFactorOnStrouhalPutsAFrequencyAtTheCentreOfTheExcitation() {
        ZonesMethod zones = FrequencyDomain.zones();
        double factor = zones.strouhalFactorFor(Thesis.CONNECTED, Current.uniform(0.5), 0.127);
        assertThat(0.127 / 0.5 / factor).isCloseTo(BellExcitation.FLEXIBLE_RISER.centre(), withinPercentage(0.01));
        assertThat(zones.withStrouhalFactor(factor)
                        .solve(Thesis.CONNECTED, Current.uniform(0.5))
                        .crossFlow()
                        .dominantMode())
                .isEqualTo(5);
        assertThat(zones.strouhalFactorFor(Thesis.CONNECTED, Current.uniform(0), 0.127))
                .isEqualTo(1);
    }

    @Test
    void aSectionsOwnStrouhalNumberDoesNotDefeatTheAdjustment() {
        Motion plain = VesselMotion.standard().solve(Thesis.CONNECTED, SURGE).crossFlow();
        Motion own = VesselMotion.standard()
                .solve(Thesis.connected(Hydrodynamics.bare().withStrouhal(0.33), 0.005), SURGE)
                .crossFlow();
        assertThat(own.dominantMode()).isEqualTo(plain.dominantMode()).isEqualTo(4);
        assertThat(own.rmsCurvature().max()).isCloseTo(plain.rmsCurvature().max(), withinPercentage(0.1));
    }

    @Test
    void saysWhatTheOtherSideOfABoundaryWouldGive() {
        assertThat(FrequencyRatio.neighbour(20)).isEmpty();
        assertThat(FrequencyRatio.neighbour(24)).hasValue(4);
        TopMotion top = TopMotion.harmonic(4.7, 20);
        VesselMotionResponse byRule = VesselMotion.standard().solve(Thesis.CONNECTED, top);
        VesselMotionResponse set = VesselMotion.standard().withFrequencyRatio(3).solve(Thesis.CONNECTED, top);
        assertThat(byRule.frequencyRatio()).isEqualTo(2);
        assertThat(byRule.warnings())
                .filteredOn(warning -> warning.code().equals("ratio-boundary"))
                .singleElement()
                .asString()
                .contains(
                        "With N = 3 the response is mode " + set.crossFlow().dominantMode(), "times the worst damage");
        assertThat(Thesis.codes(set.warnings())).contains("ratio-set").doesNotContain("ratio-boundary");
    }

    @Test
    void irregularMotionIsReducedAndSaysSo() {
        ForcedMotion forced = ForcedMotion.of(Thesis.CONNECTED, TopMotion.irregular(2, 20, 1500, 3));
        VesselMotionResponse reduced = VesselMotion.standard().solve(forced);
        VesselMotionResponse whole =
                VesselMotion.standard().withAmplitudeFactor(1).solve(forced);
        assertThat(reduced.crossFlow().rmsCurvature().max())
                .isPositive()
                .isCloseTo(0.4 * whole.crossFlow().rmsCurvature().max(), withinPercentage(1e-9));
        assertThat(((Harmonics) reduced.bending())
                        .components()
                        .get(0)
                        .curvatureAmplitude()
                        .max())
                .isCloseTo(
                        0.4
                                * whole.zones()
                                        .harmonics()
                                        .components()
                                        .get(0)
                                        .curvatureAmplitude()
                                        .max(),
                        withinPercentage(1e-9));
        assertThat(reduced.inLine().rmsDisplacement().max())
                .isEqualTo(whole.inLine().rmsDisplacement().max());
        assertThat(Thesis.codes(reduced.warnings())).contains("amplitude-reduced");
        assertThat(Thesis.codes(whole.warnings())).doesNotContain("amplitude-reduced");
        VesselMotionResponse extreme = VesselMotion.standard()
                .withEquivalentCurrent(EquivalentCurrent.MAXIMUM)
                .solve(forced);
        assertThat(extreme.equivalentCurrent().max()
                        / reduced.equivalentCurrent().max())
                .isBetween(1.6, 3.0);
    }

    @Test
    void snapshotsGiveTheMeanOfTheirResponses() {
        VesselMotionResponse mean = VesselMotion.standard()
                .withElements(100)
                .withEquivalentCurrent(EquivalentCurrent.SNAPSHOTS)
                .solve(Thesis.CONNECTED, SURGE);
        ZonesMethod zones = FrequencyDomain.zones()
                .withAddedMass(AddedMassCurve.stillWater())
                .withElements(100)
                .withSharing(Sharing.TIME)
                .withStrouhal(mean.equivalentStrouhal());
        double displacement = 0;
        double variance = 0;
        for (Profile speed : mean.forcedMotion().snapshots()) {
            Motion one = zones.solve(Thesis.CONNECTED, Current.of(speed.z(), speed.values()))
                    .crossFlow();
            displacement += one.rmsDisplacement().at(400) / 16;
            variance += Math.pow(one.rmsCurvature().at(400), 2) / 16;
        }
        assertThat(mean.z()).hasSize(101);
        assertThat(mean.crossFlow().rmsDisplacement().at(400))
                .isPositive()
                .isCloseTo(displacement, withinPercentage(0.1));
        assertThat(((Harmonics) mean.bending())
                        .components().stream()
                                .mapToDouble(tone -> tone.share()
                                        * Math.pow(tone.curvatureAmplitude().at(400), 2)
                                        / 2)
                                .sum())
                .isCloseTo(variance, withinPercentage(0.1));
    }

    @Test
    void aSlowOrStillVesselExcitesNothing() {
        VesselMotionResponse slow = VesselMotion.standard().solve(Thesis.CONNECTED, TopMotion.harmonic(3, 600));
        assertThat(slow.crossFlow().rmsDisplacement().max()).isZero();
        assertThat(Thesis.codes(slow.warnings())).contains("below-first-mode");
        for (EquivalentCurrent profile : EquivalentCurrent.values()) {
            VesselMotionResponse still = VesselMotion.standard()
                    .withEquivalentCurrent(profile)
                    .solve(Thesis.CONNECTED, TopMotion.harmonic(0, 10));
            assertThat(still.crossFlow().rmsDisplacement().max()).isZero();
            assertThat(still.warnings()).isEmpty();
        }
    }

    @Test
    void theTimeDomainRunsTheSameMotionWithTheCurrent() {
        Comparison both = VesselMotion.standard()
                .compare(
                        Thesis.CONNECTED,
                        SURGE,
                        Current.uniform(0.3),
                        TimeDomain.standard().withDuration(600).withElements(100));
        assertThat(both.empirical().inLine().meanDisplacement().max()).isZero();
        assertThat(both.timeDomain().inLine().meanDisplacement().max()).isGreaterThan(1);
        assertThat(both.timeDomain().inLine().maxDisplacement().at(1000)).isCloseTo(3, withinPercentage(3));
        assertThat(both.toString())
                .containsPattern(
                        "Dominant mode +4 +" + both.timeDomain().crossFlow().dominantMode());
    }

    @Test
    void refusesBadSettings() {
        VesselMotion method = VesselMotion.standard();
        assertThatThrownBy(() -> method.withFrequencyRatio(0)).hasMessageContaining("frequency ratio is 0");
        assertThatThrownBy(() -> method.withAmplitudeFactor(Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> method.withAmplitudeFactor(40)).hasMessageContaining("at most 1");
        assertThatThrownBy(() -> method.solve(Thesis.MINING, TopMotion.harmonic(1e-4, 1e-3)))
                .hasMessageContaining("modes");
    }
}
