package org.vivkit.modal.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;

class WwaTest {
    private static final double Y = Math.PI / 2;
    private static final List<Sensor> GAUGES = Synthetic.gauges(0.04, 0.11, 0.19, 0.3, 0.44, 0.58, 0.71, 0.83, 0.93);

    private static Estimator prepare(Reconstruction method) {
        return method.prepare(Synthetic.RISER, GAUGES);
    }

    private static Synthetic resonant(Synthetic motion, int mode, double amplitude) {
        return motion.standing(Y, mode, amplitude, Synthetic.frequency(mode), mode);
    }

    @Test
    void choosesTheTwoHighestPeaksAndThenTheStrongestModes() {
        Synthetic motion = resonant(resonant(resonant(new Synthetic(), 5, 0.3), 4, 0.3), 14, 0.01);
        Recording recording = motion.record(GAUGES, 4000, 4, 0.02, 1);
        assertThat(prepare(Reconstruction.wwa().withModeCount(2))
                        .reconstruct(recording)
                        .modes())
                .containsExactly(5, 14);
        ReconstructedResponse response =
                prepare(Reconstruction.wwa().withModeCount(3)).reconstruct(recording);
        assertThat(response.modes()).containsExactly(4, 5, 14);
        assertThat(motion.error(response, Plane.CROSS_FLOW, 250)).isLessThan(0.03);
        DamageRatios ratios = CrossValidation.of(prepare(Reconstruction.wwa()), recording, Synthetic.F2)
                .leaveOneOut();
        assertThat(ratios.entries()).hasSize(9).noneMatch(DamageRatios.Entry::used);
        assertThat(ratios.logError()).isLessThan(0.05);
    }

    @Test
    void noiseIsNotTakenForTheSecondPeak() {
        Recording recording =
                resonant(resonant(new Synthetic(), 5, 0.3), 6, 0.1).record(GAUGES, 2000, 2, 0.02, 0);
        assertThat(prepare(Reconstruction.wwa().withModeCount(2))
                        .reconstruct(recording)
                        .modes())
                .containsExactly(5, 6);
    }

    @Test
    void onlyTheModifiedFormFollowsATravellingWave() {
        Synthetic motion = new Synthetic().travelling(6, 0.2, 0.19, 0);
        Recording recording = motion.record(GAUGES, 2000, 2, 0, 0);
        assertThat(motion.error(
                        prepare(Reconstruction.modifiedWwa().withModes(6)).reconstruct(recording),
                        Plane.CROSS_FLOW,
                        230))
                .isLessThan(1e-9);
        assertThat(motion.error(
                        prepare(Reconstruction.wwa().withModes(6)).reconstruct(recording), Plane.CROSS_FLOW, 230))
                .isGreaterThan(0.5);
        assertThatThrownBy(() -> Reconstruction.modifiedWwa().withNaturalShapes())
                .hasMessageContaining("sines");
    }

    @Test
    void segmentsChooseTheirOwnModesAndSumTheirDamage() {
        Synthetic first = resonant(new Synthetic(), 4, 0.3);
        Synthetic second = resonant(new Synthetic(), 7, 0.1);
        Recording recording = Recording.of(GAUGES.stream()
                .map(gauge -> Channel.of(
                        gauge.channel(), TimeSeries.sample(t -> (t < 400 ? first : second).read(gauge, t), 2000, 2)))
                .toList());
        Reconstruction one = Reconstruction.wwa().withModeCount(1);
        ReconstructedResponse response = prepare(one.withSegmentsAt(400)).reconstruct(recording);
        assertThat(response.modes()).containsExactly(4, 7);
        assertThat(response.displacement(Plane.CROSS_FLOW, 50).value(1500))
                .isCloseTo(second.at(Y, 50, 750, 0, 0), within(1e-3));
        assertThat(response.participationByShape(Plane.CROSS_FLOW, 4))
                .isCloseTo(0.3 * Math.sqrt(0.2), withinPercentage(1));
        assertThat(CrossValidation.of(prepare(one.withSegmentsAt(400)), recording, Synthetic.F2)
                        .using(GAUGES)
                        .logError())
                .isLessThan(0.04);
        assertThat(CrossValidation.of(prepare(one), recording, Synthetic.F2)
                        .using(GAUGES)
                        .logError())
                .isGreaterThan(1);
    }

    @Test
    void aGaugeThatReadsDoubleHasAnEighthOfItsDamageEstimated() {
        Recording recording = Synthetic.changed(
                resonant(new Synthetic(), 5, 0.3).record(GAUGES, 2000, 2, 0, 0),
                "g3",
                values -> Arrays.setAll(values, i -> 2 * values[i]));
        var validation = CrossValidation.of(prepare(Reconstruction.wwa().withModes(5)), recording, Synthetic.F2);
        DamageRatios ratios = validation.using(GAUGES.subList(0, 3));
        assertThat(ratios.quantile(0)).isCloseTo(0.125, withinPercentage(1));
        assertThat(ratios.quantile(0.5)).isCloseTo(1, withinPercentage(1));
        assertThat(ratios.leftOut().logError()).isCloseTo(Math.log(8) / Math.sqrt(6), withinPercentage(1));
        assertThat(ratios.leftOut().bias()).isCloseTo(Math.pow(8, -1.0 / 6), withinPercentage(1));
    }
}
