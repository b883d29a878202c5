package org.vivkit.modal.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Interval;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;

class SpectralTest {
    private static final double Y = Math.PI / 2;
    private static final List<Sensor> EIGHT = Synthetic.gauges(0.04, 0.12, 0.23, 0.37, 0.55, 0.71, 0.86, 0.95);

    /** Random waves up the riser, each of its own natural wavelength, between two numbers of half waves. */
    private static Synthetic sea(double from, double to, long seed) {
        var random = new Random(seed);
        var motion = new Synthetic();
        for (int i = 0; i < 24; i++) {
            double halfWaves = from + (to - from) * random.nextDouble();
            double frequency = Synthetic.frequency(halfWaves);
            int below = (int) halfWaves;
            double phase = 7 * random.nextDouble();
            // Neighbouring modes a quarter period apart make a wave that travels, and still meets the pinned ends.
            motion.standing(Y, below, 0.02 * (below + 1 - halfWaves), frequency, phase)
                    .standing(Y, below + 1, 0.02 * (halfWaves - below), frequency, phase + Math.PI / 2);
        }
        return motion;
    }

    private static List<Sensor> withOthers(List<Sensor> used) {
        var all = new ArrayList<>(used);
        IntStream.range(1, 20).forEach(i -> all.add(Sensor.strain("check" + i, 35.0 * i - 9, Sensor.Axis.Y)));
        return all;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1, 1.2})
    void eightGaugesFollowTwelveModesThoughTheModelIsOff(double detuning) {
        List<Sensor> all = withOthers(EIGHT);
        Recording recording = sea(4, 15, 1).record(all, 1500, 3, 0.02, 1);
        Riser model = Synthetic.riser(detuning);
        DamageRatios ratios = CrossValidation.of(Reconstruction.standard().prepare(model, all), recording, Synthetic.F2)
                .using(EIGHT)
                .leftOut();
        DamageRatios wwa = CrossValidation.of(
                        Reconstruction.wwa().withModeCount(7).prepare(model, all), recording, Synthetic.F2)
                .using(EIGHT)
                .leftOut();
        assertThat(ratios.logError()).isLessThan(0.2).isLessThan(wwa.logError() / 2);
        assertThat(ratios.coverage()).isGreaterThan(0.8);
    }

    @Test
    void takesAnyMixOfTurnedSensorsAndTheVesselsMotion() {
        var sensors = new ArrayList<>(Synthetic.loggers(0.4));
        sensors.add(Sensor.strain("sx", 30, Sensor.Axis.X));
        sensors.add(Sensor.strain("sy", 30, Sensor.Axis.Y));
        Synthetic motion =
                sea(2, 6, 2).standing(0.3, 0, 0.4, 0.0173, 1).standing(0, 8, 0.05, Synthetic.frequency(8), 2);
        ReconstructedResponse response = Reconstruction.spectral()
                .prepare(Synthetic.RISER, sensors)
                .reconstruct(motion.record(sensors, 3000, 3, 0.02, 1), 0.2);
        assertThat(motion.worstError(response)).isLessThan(0.05);
        assertThat(response.warnings()).isEmpty();
        Interval bounds = response.rmsDisplacementInterval(Plane.CROSS_FLOW).orElseThrow();
        double truth = TimeSeries.sample(t -> motion.at(0.2 + Y, 222, t, 0, 0), 3000, 3)
                .rms();
        assertThat(truth).isBetween(bounds.lower().at(222), bounds.upper().at(222));
        assertThat(bounds.upper().at(222) / bounds.lower().at(222)).isLessThan(1.5);
    }

    @Test
    void farFromTheSensorsTheSeriesFadesButTheBendingDoesNotAndItsBoundsWiden() {
        List<Sensor> low = Synthetic.gauges(0.03, 0.05);
        Synthetic motion = sea(10, 14, 3);
        ReconstructedResponse response = Reconstruction.spectral()
                .withStations(35, 500)
                .prepare(Synthetic.RISER, low)
                .reconstruct(motion.record(low, 1500, 3, 0.02, 0));
        double truth =
                TimeSeries.sample(t -> motion.at(Y, 500, t, 2, 0), 1500, 3).rms();
        double expected = response.crossFlow().rmsCurvature().at(500);
        Interval factors = response.bendingFactors().orElseThrow();
        assertThat(response.curvature(Plane.CROSS_FLOW, 500).rms()).isLessThan(0.8 * expected);
        assertThat(truth / expected)
                .isBetween(factors.lower().at(500), factors.upper().at(500));
        assertThat(factors.upper().at(500)).isGreaterThan(1.1 * factors.upper().at(35));
    }

    @Test
    void findsTheOffsetsOfStandAloneLoggers() {
        double[] offsets = {0, 4.1, -7.3, 2.2, 9, -3.6, 0.7, -11};
        Synthetic motion = sea(3, 9, 4);
        Recording recording = Recording.of(IntStream.range(0, 8)
                .mapToObj(i ->
                        Channel.of("g" + i, TimeSeries.sample(t -> motion.read(EIGHT.get(i), t - offsets[i]), 2000, 2)))
                .toList());
        Reconstruction plain = Reconstruction.spectral().withElements(10);
        ReconstructedResponse aligned =
                plain.withUnsynchronisedClocks().prepare(Synthetic.RISER, EIGHT).reconstruct(recording);
        assertThat(motion.error(aligned, Plane.CROSS_FLOW, 320)).isLessThan(0.3);
        assertThat(motion.error(plain.prepare(Synthetic.RISER, EIGHT).reconstruct(recording), Plane.CROSS_FLOW, 320))
                .isGreaterThan(0.7);
        assertThat(aligned.warnings()).extracting(Warning::code).contains("clocks-estimated");
        assertThatThrownBy(() -> Reconstruction.wwa().withUnsynchronisedClocks())
                .hasMessageContaining("wwa needs synchronised");
    }

    @Property(tries = 3, seed = "2")
    void theResultScalesWithTheRecord(@ForAll @IntRange(min = -20, max = 3) int power) {
        Estimator estimator = Reconstruction.spectral().withElements(10).prepare(Synthetic.RISER, EIGHT);
        Recording recording = sea(3, 6, 5).record(EIGHT, 400, 1, 0.05, 0);
        double factor = Math.scalb(1.0, power);
        Recording scaled = Recording.of(recording.channels().stream()
                .map(channel -> Channel.of(channel.name(), channel.series().map(value -> factor * value)))
                .toList());
        assertThat(estimator.reconstruct(scaled).crossFlow().rmsCurvature().max())
                .isCloseTo(
                        factor
                                * estimator
                                        .reconstruct(recording)
                                        .crossFlow()
                                        .rmsCurvature()
                                        .max(),
                        withinPercentage(1e-3));
    }

    @Test
    void oneSensorOrMereNoiseGivesWarningsAndNoHugeNumber() {
        List<Sensor> one = List.of(Sensor.acceleration("a", 100, Sensor.Axis.Y));
        Estimator estimator = Reconstruction.spectral().withModes(2).prepare(Synthetic.RISER, one);
        ReconstructedResponse alone = estimator.reconstruct(
                new Synthetic().standing(Y, 2, 0.3, 0.063, 0).record(one, 1000, 1, 0.02, 0));
        assertThat(alone.warnings()).extracting(Warning::code).contains("few-sensors", "one-plane", "modes-ignored");
        assertThat(alone.crossFlow().rmsDisplacement().max()).isBetween(0.1, 0.6);
        var random = new Random(1);
        ReconstructedResponse noise = estimator.reconstruct(Recording.of(
                Channel.of("a", TimeSeries.sample(t -> 1e-3 * random.nextGaussian(), 1000, 1))));
        assertThat(noise.warnings()).extracting(Warning::code).contains("no-vibration");
        assertThat(noise.crossFlow().rmsDisplacement().max()).isLessThan(0.05);
    }

    @Test
    void reportsProgressAndStopsWhenInterrupted() {
        Recording recording = sea(3, 6, 5).record(EIGHT, 400, 1, 0.05, 0);
        var heard = new ArrayList<Double>();
        Estimator estimator = Reconstruction.spectral()
                .withSegments(2)
                .withProgress(heard::add)
                .prepare(Synthetic.RISER, EIGHT);
        estimator.reconstruct(recording);
        assertThat(heard).isSorted().endsWith(1.0);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> estimator.reconstruct(recording)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
