package org.vivkit.hydro.vessel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.signal.spectrum.Psd;

class ForcedMotionTest {
    @Test
    void withoutDragItIsTheStandingWaveOfATensionedBeam() {
        Riser riser = Thesis.connected(Hydrodynamics.bare().withDrag(0), 0);
        double omega = 2 * Math.PI / 17;
        double mass = 800 + 1025 * Math.PI / 4;
        double root = Math.sqrt(4e6 * 4e6 + 4 * 2e8 * mass * omega * omega);
        double k = Math.sqrt((root - 4e6) / 4e8);
        double s = Math.sqrt((root + 4e6) / 4e8);
        Profile amplitude =
                ForcedMotion.of(riser, TopMotion.harmonic(0.5, 17)).motion().maxDisplacement();
        for (double z : amplitude.z()) {
            double exact = 0.5
                    * (s * s * Math.sin(k * z) / Math.sin(k * 1000) + k * k * Math.exp(s * (z - 1000)))
                    / (s * s + k * k);
            assertThat(amplitude.at(z)).isCloseTo(Math.abs(exact), within(1e-4));
        }
    }

    @Test
    void aSlowDriftLeavesTheRiserStraight() {
        ForcedMotion forced = ForcedMotion.of(Thesis.CONNECTED, TopMotion.harmonic(10, 2000, 1));
        assertThat(forced.kc().at(250)).isCloseTo(2 * Math.PI * 2.5, withinPercentage(0.1));
        assertThat(forced.representativeKc()).isCloseTo(2 * Math.PI * 5, withinPercentage(0.1));
        assertThat(forced.typicalSpeed().at(500)).isCloseTo(5 * 2 * Math.PI / 2000, withinPercentage(0.1));
        assertThat(forced.peakSpeed().at(500)).isCloseTo(5 * 2 * Math.PI / 2000, withinPercentage(0.2));
        assertThat(forced.snapshots().stream()
                        .mapToDouble(speed -> speed.at(1000))
                        .average()
                        .orElseThrow())
                .isCloseTo(2 / Math.PI * forced.peakSpeed().max(), withinPercentage(0.3));
        assertThat(forced.direction()).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"true, 5, 15", "false, 3, 12"})
    void agreesWithTheTimeDomainWithoutShedding(boolean hanging, double amplitude, double period) {
        Riser riser = hanging ? Thesis.MINING : Thesis.CONNECTED;
        TopMotion top = TopMotion.harmonic(amplitude, period);
        Motion steady = ForcedMotion.of(riser, top).motion();
        Motion stepped = TimeDomain.of(ForceModel.drag())
                .withTopMotion(top)
                .withStartUp(60 * period)
                .withDuration(70 * period)
                .solve(riser, Current.uniform(0))
                .inLine();
        for (double z : stepped.rmsDisplacement().z()) {
            assertThat(steady.rmsDisplacement().at(z))
                    .isCloseTo(stepped.rmsDisplacement().at(z), within(0.005 * amplitude));
            assertThat(steady.rmsCurvature().at(z))
                    .isCloseTo(
                            stepped.rmsCurvature().at(z),
                            within(0.05 * stepped.rmsCurvature().max()));
        }
    }

    @Test
    void aRecordOfASineIsRegularAndMovesTheRiserAsTheSineDoes() {
        TimeSeries sine = TimeSeries.sample(time -> 3 * Math.sin(2 * Math.PI * time / 12), 1500, 2);
        ForcedMotion record =
                ForcedMotion.of(Thesis.CONNECTED, TopMotion.of(sine.map(x -> 0.6 * x), sine.map(x -> 0.8 * x)));
        ForcedMotion harmonic = ForcedMotion.of(Thesis.CONNECTED, TopMotion.harmonic(3, 12));
        assertThat(record.isIrregular()).isFalse();
        assertThat(record.warnings()).isEmpty();
        assertThat(record.direction()).isCloseTo(Math.atan2(0.8, 0.6), within(1e-9));
        assertThat(record.frequency()).isCloseTo(1 / 12.0, withinPercentage(0.1));
        assertThat(record.representativeKc()).isCloseTo(harmonic.representativeKc(), withinPercentage(1));
        assertThat(record.snapshots()).hasSize(16);
        for (double z = 100; z <= 1000; z += 100) {
            assertThat(record.typicalSpeed().at(z))
                    .isCloseTo(harmonic.typicalSpeed().at(z), withinPercentage(3));
        }
    }

    @Property(tries = 20, seed = "1")
    void randomMotionHasItsSpectrumsVarianceAndFollowsItsSeed(@ForAll long seed) {
        Psd flat = Psd.of(new double[] {0.05, 0.15}, new double[] {40, 40});
        TopMotion motion = TopMotion.irregular(flat, 1000, seed);
        assertThat(TimeSeries.sample(motion::x, 4000, 4).rms()).isCloseTo(2, withinPercentage(0.2));
        assertThat(motion.peakFrequency()).isCloseTo(0.1, within(1e-12));
        assertThat(TopMotion.irregular(flat, 1000, seed).x(77)).isEqualTo(motion.x(77));
        assertThat(TopMotion.irregular(flat, 1000, seed + 1).x(77)).isNotEqualTo(motion.x(77));
        TimeSeries sea = TimeSeries.sample(TopMotion.irregular(1.5, 10, 3000, seed)::x, 5000, 2);
        assertThat(sea.rms()).isCloseTo(1.5, withinPercentage(6));
        assertThat(TopMotion.of(sea).peakFrequency()).isCloseTo(0.1, withinPercentage(5));
    }

    @Property(tries = 25, seed = "1")
    void convergesForAnyMotionAndKeepsTheTopsKc(
            @ForAll @DoubleRange(min = 0.01, max = 10) double amplitude,
            @ForAll @DoubleRange(min = 4, max = 400) double period) {
        for (Riser riser : List.of(Thesis.MINING, Thesis.CONNECTED)) {
            assertThat(ForcedMotion.of(riser, TopMotion.harmonic(amplitude, period))
                            .kc()
                            .at(riser.length()))
                    .isCloseTo(2 * Math.PI * amplitude / riser.sectionAt(1).diameter(), withinPercentage(1e-6));
        }
    }

    @Test
    void warnsOfDriftWithWavesAndOfACircle() {
        TimeSeries mixed = TimeSeries.sample(time -> 5 * Math.sin(time / 30) + Math.sin(time * 0.6), 1000, 1);
        TimeSeries across = TimeSeries.sample(time -> 0.7 * Math.cos(time * 0.6), 1000, 1);
        assertThat(Thesis.codes(ForcedMotion.of(Thesis.CONNECTED, TopMotion.of(mixed, across))
                        .warnings()))
                .containsExactlyInAnyOrder("broad-motion", "few-periods", "motion-turns");
    }

    @Test
    void refusesTooShortARecordOrSpectrum() {
        TopMotion brief = TopMotion.of(TimeSeries.sample(time -> Math.sin(time / 10), 70, 1));
        assertThatThrownBy(() -> ForcedMotion.of(Thesis.CONNECTED, brief))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("two periods");
        assertThatThrownBy(() -> TopMotion.irregular(1, 10, 50, 1)).hasMessageContaining("ten periods");
        assertThatThrownBy(() -> TopMotion.irregular(1, 10, 1e12, 1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> TopMotion.irregular(1, 10, Double.NaN, 1)).isInstanceOf(InputException.class);
    }
}
