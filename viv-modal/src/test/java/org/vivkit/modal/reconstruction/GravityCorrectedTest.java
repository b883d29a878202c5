package org.vivkit.modal.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.CountedCycles;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.modal.Mode;
import org.vivkit.modal.NaturalModes;

class GravityCorrectedTest {
    private static final double Y = Math.PI / 2;
    private static final Reconstruction METHOD = Reconstruction.gravityCorrected();
    private static final Reconstruction PAPER =
            METHOD.withSineShapes().withModes(0, 1, 2, 3, 4).withBand(0.01, 0.16);
    private static final List<Sensor> LOGGERS = Synthetic.loggers(0);

    /** Whole cycles in 1,000 s, unless the frequencies are stretched. */
    private static Synthetic motion(double stretch) {
        return new Synthetic()
                .standing(0, 0, 0.5, 0.016 * stretch, 0.3)
                .standing(0, 4, 0.1, 0.122 * stretch, 1)
                .standing(0, 1, 0.1, 0.030 * stretch, 4)
                .standing(Y, 0, 0.2, 0.018 * stretch, 2)
                .standing(Y, 2, 0.4, 0.061 * stretch, 2.5)
                .standing(Y, 3, 0.15, 0.094 * stretch, 0);
    }

    private static final Synthetic WHOLE = motion(1);
    private static final Recording CLEAN = WHOLE.record(LOGGERS, 2000, 2, 0, 0);

    private static ReconstructedResponse run(Reconstruction method, List<Sensor> sensors, Recording recording) {
        return method.prepare(Synthetic.RISER, sensors).reconstruct(recording);
    }

    @Test
    void cleanWholeCyclesComeBackInBothPlanes() {
        ReconstructedResponse response = run(PAPER.withStations(175), LOGGERS, CLEAN);
        assertThat(WHOLE.worstError(response)).isLessThan(1e-9);
        assertThat(response.warnings()).isEmpty();
        assertThat(response.crossFlow().dominantMode()).isEqualTo(2);
        assertThat(response.crossFlow().dominantFrequency()).isCloseTo(0.061, within(1e-9));
        assertThat(response.participationByShape(Plane.CROSS_FLOW, 3)).isCloseTo(0.15 / Math.sqrt(2), within(1e-9));
        assertThat(response.modalWeight(Plane.IN_LINE, 0).value(0)).isCloseTo(0.5 * Math.cos(0.3), within(1e-9));
        double third = 0.15 * Math.sin(0.75 * Math.PI);
        double vibration = Math.hypot(0.4, third) / Math.sqrt(2);
        assertThat(response.rmsVibration(Plane.CROSS_FLOW).at(175)).isCloseTo(vibration, within(1e-9));
        assertThat(response.crossFlow().rmsDisplacement().at(175))
                .isCloseTo(Math.hypot(vibration, 0.05 / Math.sqrt(2)), within(1e-9));
        double second = 0.4 * Math.pow(2 * Math.PI / 700, 2) / Math.sqrt(2);
        assertThat(response.crossFlow().rmsCurvatureFundamental().at(175)).isCloseTo(second, withinPercentage(1e-6));
        assertThat(response.bendingFactors()).isEmpty();
        for (Sensor sensor : LOGGERS) {
            assertThat(response.reading(sensor).value(77)).isCloseTo(WHOLE.read(sensor, 38.5), within(1e-10));
        }
    }

    @Test
    void needsNeitherModesNorBandNorSines() {
        ReconstructedResponse response = run(METHOD, LOGGERS, CLEAN);
        assertThat(response.modes()).contains(0, 1, 2, 3, 4);
        assertThat(WHOLE.worstError(response)).isLessThan(1e-6);
    }

    @Property(tries = 4, seed = "3")
    void noiseBiasAndFrequenciesBetweenBinsCostUnderFivePercent(
            @ForAll @DoubleRange(min = 0.9, max = 1.1) double stretch, @ForAll boolean automatic) {
        Synthetic motion = motion(stretch + 0.0037);
        Recording recording = motion.record(LOGGERS, 20_400, 10, 0.05, 2);
        assertThat(motion.worstError(run(automatic ? METHOD : PAPER, LOGGERS, recording)))
                .isLessThan(0.05);
    }

    @Property(tries = 5, seed = "4")
    void turnedSensorsAndAnyInLineDirectionGiveTheSameMotion(
            @ForAll @DoubleRange(min = 0.1, max = 3) double turn,
            @ForAll @DoubleRange(min = -3, max = 3) double inLine) {
        List<Sensor> turned = Synthetic.loggers(turn).subList(1, 18);
        var current = Current.of(new double[] {0, 700}, new double[] {0.2, 0.4}, new double[] {inLine, inLine});
        var response = PAPER.prepare(Synthetic.RISER, turned).reconstruct(WHOLE.record(turned, 1000, 1, 0, 0), current);
        assertThat(response.inLineDirection()).isCloseTo(inLine, within(1e-9));
        assertThat(WHOLE.worstError(response)).isLessThan(1e-8);
    }

    @Test
    void countsTheCyclesOfASineInAnyDirection() {
        Recording recording =
                new Synthetic().standing(Math.PI / 4, 2, 0.4, 0.14, 0).record(LOGGERS, 1000, 1, 0, 0);
        ReconstructedResponse response = run(PAPER.withStations(175), LOGGERS, recording);
        var cycles = (CountedCycles) response.bending();
        int at = Arrays.binarySearch(response.z(), 175);
        double[] ranges = cycles.ranges(at, 2);
        double[] rates = cycles.rates(at, 2);
        double amplitude = 0.4 * Math.pow(2 * Math.PI / 700, 2);
        assertThat(IntStream.range(0, ranges.length)
                        .mapToDouble(i -> rates[i] * Math.pow(ranges[i], 3))
                        .sum())
                .isCloseTo(0.14 * Math.pow(2 * amplitude, 3), withinPercentage(1.5));
        assertThat(cycles.rmsCurvature().at(175)).isCloseTo(amplitude / Math.sqrt(2), withinPercentage(1e-6));
        assertThat(response.inLine().maxDisplacement().at(175)).isCloseTo(0.4 / Math.sqrt(2), withinPercentage(0.1));
    }

    @Test
    void participationByFrequencyIgnoresTheShape() {
        Recording recording = new Synthetic().standing(Y, 3, 0.2, 0.062, 0).record(LOGGERS, 1000, 1, 0, 0);
        ReconstructedResponse response = run(PAPER, LOGGERS, recording);
        assertThat(response.participationByShape(Plane.CROSS_FLOW, 2)).isLessThan(1e-9);
        assertThat(response.participationByFrequency(Plane.CROSS_FLOW, 3)).isLessThan(1e-9);
        assertThat(response.participationByFrequency(Plane.CROSS_FLOW, 2)).isCloseTo(0.2 / Math.sqrt(2), within(1e-9));
    }

    @Test
    void aLargeNoiseGivenForABadSensorKeepsItOutOfTheFit() {
        Recording spoilt = Synthetic.changed(CLEAN, "aY1", values -> Arrays.setAll(values, i -> -values[i]));
        List<Sensor> weighted = LOGGERS.stream()
                .map(sensor -> sensor.withNoise(sensor.channel().equals("aY1") ? 1 : 1e-4))
                .toList();
        assertThat(WHOLE.worstError(run(PAPER.withoutSensorChecks(), LOGGERS, spoilt)))
                .isGreaterThan(0.1);
        assertThat(WHOLE.worstError(run(PAPER.withoutSensorChecks(), weighted, spoilt)))
                .isLessThan(1e-5);
    }

    @Test
    void failedUnitsAreLeftOutWithAWarning() {
        Recording recording = Synthetic.changed(CLEAN, "aX0", values -> Arrays.fill(values, 0.3));
        recording = Synthetic.changed(recording, "aY0", values -> Arrays.fill(values, 1500, 2000, 0));
        recording = Synthetic.changed(recording, "aX4", values -> Arrays.fill(values, 900, 950, Double.NaN));
        recording = Synthetic.changed(recording, "rX2", values -> values[0] = Double.NaN);
        var sensors = new ArrayList<>(LOGGERS);
        sensors.add(Sensor.strain("lost", 100, Sensor.Axis.X));
        ReconstructedResponse response = run(PAPER, sensors, recording);
        assertThat(response.warnings())
                .extracting(Warning::code)
                .containsExactly("missing-channel", "dead-channel", "gaps", "gaps-bridged");
        assertThat(response.warnings().get(1).message()).contains("'aX0', 'aY0'");
        assertThat(response.sensors()).hasSize(15);
        assertThat(WHOLE.worstError(response)).isLessThan(0.05);
    }

    @Test
    void illPosedRequestsNameTheirModes() {
        List<Sensor> quarters = Synthetic.gauges(0.25, 0.5, 0.75);
        Recording recording = WHOLE.record(quarters, 1000, 1, 0.01, 0);
        assertThatThrownBy(() -> run(METHOD.withModes(1, 2, 3, 5), quarters, recording))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("modes 1, 2, 3, 5");
        assertThatThrownBy(() -> run(METHOD.withModes(2, 4), quarters, recording))
                .hasMessageContaining("apart mode 4:");
        assertThatThrownBy(() -> run(METHOD.withModes(2, 3, 5), quarters, recording))
                .hasMessageContaining("modes 3, 5:");
        assertThatThrownBy(() -> run(METHOD.withModes(0, 2), quarters, recording))
                .hasMessageContaining("mode 0:");
        List<Sensor> near = Synthetic.gauges(0.252, 0.5, 0.75);
        assertThat(run(METHOD.withModes(2, 3, 4), near, recording).warnings())
                .anyMatch(warning -> warning.code().equals("ill-conditioned")
                        && warning.message().contains("4"));
        assertThat(run(METHOD.withModes(1), quarters, recording).warnings())
                .extracting(Warning::code)
                .containsExactly("one-plane", "poor-fit", "modes-missing", "blind-modes");
        assertThat(run(METHOD.withModeCount(9), quarters, recording).modes())
                .contains(2, 3)
                .doesNotContain(0, 4, 5);
    }

    @Test
    void warnsOfVibrationThatNoFittedModeWouldHave() {
        Recording recording =
                new Synthetic().standing(Y, 9, 0.1, Synthetic.frequency(9), 0).record(LOGGERS, 1000, 2, 0.01, 0);
        assertThat(run(METHOD.withModes(1, 2, 3), LOGGERS, recording).warnings())
                .extracting(Warning::code)
                .contains("modes-missing");
    }

    @Test
    void warnsWhenWrongModesCancelAtTheSensorsAndGrowBetweenThem() {
        List<Sensor> low = Synthetic.gauges(0.1, 0.2, 0.3);
        Recording recording = new Synthetic().standing(Y, 5, 0.1, 0.12, 0).record(low, 1000, 1, 0, 0);
        assertThat(run(METHOD.withModes(2, 3, 4), low, recording).warnings())
                .extracting(Warning::code)
                .contains("extrapolated");
        assertThat(run(METHOD.withModes(3, 5), low, recording).warnings())
                .extracting(Warning::code)
                .containsExactly("sensors-unchecked", "dead-channel", "one-plane", "blind-modes");
    }

    @Test
    void refusesBadInputByName() {
        assertThatThrownBy(() -> run(METHOD.withBand(0.01, 1.5), LOGGERS, CLEAN))
                .hasMessageContaining("half the sample rate");
        assertThatThrownBy(() -> run(METHOD.withBand(0.0601, 0.0602), LOGGERS, CLEAN))
                .hasMessageContaining("no frequency");
        assertThatThrownBy(() -> METHOD.withBand(0.2, 0.1)).hasMessageContaining("upper end of the band is 0.1 Hz");
        assertThatThrownBy(() -> METHOD.withModes(2, 2)).hasMessageContaining("given once");
        assertThatThrownBy(() -> run(METHOD, Synthetic.gauges(1.1), CLEAN)).hasMessageContaining("z of sensor 'g0'");
        assertThatThrownBy(() -> run(METHOD, Synthetic.gauges(0.3), CLEAN)).hasMessageContaining("no sensor works");
        assertThatThrownBy(() -> run(METHOD.withSegments(100), LOGGERS, CLEAN))
                .hasMessageContaining("segment 1: number of samples is 20");
        var microstrain = Recording.of(Channel.of("g0", TimeSeries.sample(t -> 80 * Math.sin(t), 100, 1)));
        assertThatThrownBy(() -> run(METHOD, Synthetic.gauges(0.3), microstrain))
                .hasMessageContaining("microstrain");
    }

    @Test
    void takesShapesFromAnyBasisAndGivesTheSameAnswerWhateverWentBefore() {
        List<Mode> four = NaturalModes.of(Synthetic.RISER, 4, 400).modes();
        assertThat(WHOLE.worstError(run(PAPER.withShapes(() -> four), LOGGERS, CLEAN)))
                .isLessThan(1e-6);
        assertThatThrownBy(() -> run(METHOD.withShapes(() -> four).withModes(5), LOGGERS, CLEAN))
                .hasMessageContaining("mode number is 5");
        Estimator used = METHOD.prepare(Synthetic.RISER, LOGGERS);
        used.reconstruct(new Synthetic().standing(1, 20, 0.1, 0.8, 0).record(LOGGERS, 500, 4, 0.01, 0));
        assertThat(used.reconstruct(CLEAN).displacement(Plane.IN_LINE, 99))
                .isEqualTo(run(METHOD, LOGGERS, CLEAN).displacement(Plane.IN_LINE, 99));
    }
}
