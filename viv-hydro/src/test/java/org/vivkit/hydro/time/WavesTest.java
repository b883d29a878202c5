package org.vivkit.hydro.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.Vector3;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.TimeSeries;

class WavesTest {
    private static final double[] NO_LAG = {0, 0};
    private static final Section PIPE = Section.builder()
            .diameter(0.3)
            .mass(150)
            .submergedWeight(700)
            .bendingStiffness(1e7)
            .build();

    /** Published tables give 92.37 m for 10 s in 10 m of water, and g T² / 2π in deep water. */
    @Test
    void theLengthOfAWaveFollowsTheDepth() {
        Waves.Component wave = Waves.regular(1, 10, 0).components().get(0);
        assertThat(2 * Math.PI / wave.wavenumber(10)).isCloseTo(92.37, within(0.03));
        assertThat(2 * Math.PI / wave.wavenumber(5000)).isCloseTo(Water.GRAVITY * 100 / (2 * Math.PI), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aRandomSeaHasItsSignificantHeight(long seed) {
        Waves sea = Waves.jonswap(4, 10, 0).withSeed(seed);
        assertThat(4 * TimeSeries.sample(sea::elevation, 10_000, 0.7).rms()).isCloseTo(4, withinPercentage(4));
    }

    /** A stiff pile bends as under a static load: the moment at its foot is that of Morison's inertia force. */
    @Test
    void aStiffPileBearsTheInertiaForceOfLinearTheory() {
        Section pile = Section.builder()
                .diameter(2)
                .mass(100)
                .submergedWeight(0)
                .bendingStiffness(1e12)
                .hydrodynamics(Hydrodynamics.bare().withDrag(0))
                .build();
        Riser riser = Riser.builder()
                .section(pile, 30)
                .topTension(1)
                .dampingRatio(0.05)
                .build();
        TimeDomainResponse response = TimeDomain.of(ForceModel.drag())
                .withWaves(Waves.regular(2, 8, 0))
                .withTimeStep(0.05)
                .withElements(60)
                .withDuration(160)
                .solve(riser, Current.uniform(0));
        double k = Waves.regular(2, 8, 0).components().get(0).wavenumber(30);
        double load = 2 * 1025 * Math.PI * Math.pow(2 * Math.PI / 8, 2) / Math.sinh(30 * k);
        double moment = load / (k * k) * ((1 + Math.cosh(30 * k)) / 2 - Math.cosh(15 * k));
        assertThat(response.envelopes().largestCurvature().at(15)).isCloseTo(moment / 1e12, withinPercentage(0.5));
    }

    @Test
    void aVesselFollowsItsOperators() {
        Waves wave = Waves.regular(2, 10, 0);
        Rao cork = Rao.at(5, 20)
                .with(Rao.Freedom.HEAVE, new double[] {1, 1}, NO_LAG)
                .with(Rao.Freedom.SURGE, new double[] {1, 1}, new double[] {Math.PI / 2, Math.PI / 2});
        TopMotion motion = TopMotion.of(wave, cork.withHeading(Math.PI / 2));
        for (double time = 0; time < 10; time++) {
            assertThat(motion.up(time)).isCloseTo(wave.elevation(time), within(1e-12));
            assertThat(motion.y(time)).isCloseTo(Math.sin(2 * Math.PI * time / 10), within(1e-12));
        }
        Waves sea = Waves.jonswap(3, 9, 1);
        assertThat(TopMotion.of(sea, cork).up(33)).isCloseTo(sea.elevation(33), within(1e-12));
    }

    /** A raft that pitches with the slope of a long wave keeps its bow on the surface. */
    @Test
    void pitchAndAnArmAddUpWithTheRightSigns() {
        Waves swell = Waves.regular(2, 20, 0);
        double slope = swell.components().get(0).wavenumber(1e4);
        Rao raft = Rao.at(20)
                .with(Rao.Freedom.HEAVE, new double[] {1}, new double[] {0})
                .with(Rao.Freedom.PITCH, new double[] {slope}, new double[] {-Math.PI / 2})
                .withHangOff(10, 0, 0);
        for (double time = 0; time < 20; time += 3) {
            assertThat(TopMotion.of(swell, raft).up(time)).isCloseTo(swell.elevation(time), within(0.006));
        }
    }

    @Test
    void motionsTurnAndAdd() {
        TopMotion random = TopMotion.irregular(0.5, 10, 200, 1);
        TopMotion both = random.along(Vector3.UP).plus(TopMotion.harmonic(1, 20));
        assertThat(both.up(33)).isEqualTo(random.x(33));
        assertThat(both.x(5)).isCloseTo(1, within(1e-12));
        assertThat(both.duration()).isEqualTo(random.duration());
        assertThat(both.isHarmonic()).isFalse();
        assertThatThrownBy(() -> both.along(Vector3.UP)).hasMessageContaining("only a motion along x");
    }

    @Test
    void slipsAreRefusedOrWarnedOf() {
        assertThatThrownBy(() -> Waves.regular(10, 4, 0)).hasMessageContaining("breaks");
        assertThatThrownBy(() -> Waves.regular(2, 10, 45)).hasMessageContaining("in degrees");
        assertThatThrownBy(() -> Rao.at(10).with(Rao.Freedom.ROLL, new double[] {3}, new double[1]))
                .hasMessageContaining("rad/m");
        Waves sea = Waves.regular(4, 14, 0);
        TopMotion motion = TopMotion.of(sea, Rao.at(5, 10).with(Rao.Freedom.SURGE, new double[] {0.1, 0.2}, NO_LAG));
        Response response = TimeDomain.of(ForceModel.drag())
                .withWaves(sea)
                .withTopMotion(motion)
                .withElements(10)
                .withDuration(30)
                .withTimeStep(0.02)
                .solve(Riser.builder().section(PIPE, 12).topTension(1e5).build(), Current.uniform(0));
        assertThat(response.warnings()).extracting(Warning::code).contains("shallow-waves", "rao-extended");
    }

    @Test
    void anOperatorKeepsItsSizeWhileItsLagTurnsTheShorterWay() {
        Rao rao = Rao.at(8, 12).with(Rao.Freedom.HEAVE, new double[] {1, 1}, new double[] {2, -2});
        assertThat(TopMotion.of(Waves.regular(2, 10, 0), rao).up(0)).isCloseTo(-1, within(1e-12));
    }

    /** A hang-off that is half a wave from the vessel's point rises in the trough. */
    @Test
    void theDepthSetsHowLongAWaveTakesToTheHangOff() {
        Rao cork = Rao.at(5, 20)
                .with(Rao.Freedom.HEAVE, new double[] {1, 1}, NO_LAG)
                .withHangOff(92.37 / 2, 0, 0);
        assertThat(TopMotion.of(Waves.regular(2, 10, 0), cork.withWaterDepth(10))
                        .up(0))
                .isCloseTo(-1, within(1e-4));
        assertThatThrownBy(() -> TopMotion.of(Waves.regular(2, 10, 0), Rao.at(5, 20)))
                .hasMessageContaining("no freedom");
    }

    private static TimeDomainResponse run(TimeDomain solver) {
        return solver.withElements(10)
                .solve(
                        Riser.builder()
                                .section(PIPE, 60)
                                .topTension(2e5)
                                .dampingRatio(0.02)
                                .build(),
                        Current.uniform(0));
    }

    @Test
    void aRecordHoldsWholeBeats() {
        TimeDomainResponse response = run(TimeDomain.of(ForceModel.drag())
                .withWaves(Waves.regular(2, 10, 0))
                .withTopMotion(TopMotion.harmonic(1, 10.25)));
        assertThat(response.duration() - response.startUp()).isCloseTo(410, within(1.0));
    }

    @Test
    void aShortSeaAndAVesselInAnotherSeaWarn() {
        Rao rao = Rao.at(1, 40).with(Rao.Freedom.SURGE, new double[] {0.5, 0.5}, NO_LAG);
        Waves sea = Waves.jonswap(2, 9, 0);
        TimeDomain solver = TimeDomain.of(ForceModel.drag()).withWaves(sea).withDuration(200);
        assertThat(run(solver.withTopMotion(TopMotion.of(sea, rao))).warnings())
                .extracting(Warning::code)
                .contains("short-sea")
                .doesNotContain("out-of-step");
        assertThat(run(solver.withTopMotion(TopMotion.of(sea.withSeed(7), rao))).warnings())
                .extracting(Warning::code)
                .contains("out-of-step");
    }
}
