package org.vivkit.signal.vibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vivkit.signal.Waves.TURN;
import static org.vivkit.signal.Waves.error;
import static org.vivkit.signal.Waves.noise;
import static org.vivkit.signal.Waves.sine;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.Warning;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.spectrum.Psd;
import org.vivkit.signal.spectrum.Welch;

class VibrationTest {
    private static final double[] Z =
            IntStream.range(0, 25).mapToDouble(j -> 2.5 * j).toArray();

    @Test
    void kurtosisOfASineAndOfNoise() {
        assertThat(Kurtosis.of(sine(2, 1, 1000, 10).map(x -> x + 1e6))).isCloseTo(1.5, within(1e-8));
        assertThat(Kurtosis.of(noise(1, 100_000, 10))).isCloseTo(3, within(0.05));
    }

    @Test
    void findsLockInAndNothingElse() {
        var random = new Random(1);
        TimeSeries x = TimeSeries.sample(
                t -> switch ((int) (t / 100)) {
                    case 1, 2 -> Math.sin(TURN * t) + 0.1 * random.nextGaussian();
                    case 3 -> Math.sin(TURN * t) + Math.sin(TURN * 1.3 * t);
                    case 4 -> t;
                    case 5 -> 0;
                    case 6 -> Math.signum(Math.sin(TURN * t + 0.1));
                    default -> random.nextGaussian();
                },
                8050,
                10);
        LockIn lockIn = LockIn.of(x, 100);
        assertThat(lockIn.events()).containsExactly(new LockIn.Event(100, 300));
        assertThat(lockIn.share()).isEqualTo(0.25);
        assertThat(lockIn.blocks().get(3).kurtosis()).hasValueCloseTo(2.25, within(1e-9));
        assertThat(lockIn.blocks().get(5).kurtosis()).isEmpty();
        assertThat(lockIn.withThreshold(2.3).events()).containsExactly(new LockIn.Event(100, 500));
        assertThatThrownBy(() -> LockIn.of(x, 900)).hasMessageContaining("from 1.6 to 805 s");
    }

    @ParameterizedTest
    @CsvSource({
        "0, CLOCKWISE_EIGHT",
        "40, CLOCKWISE_EIGHT",
        "50, MIRRORED_C",
        "180, COUNTER_CLOCKWISE_EIGHT",
        "-140, COUNTER_CLOCKWISE_EIGHT",
        "-90, C"
    })
    void orbitsFollowShisEquation(double degrees, Orbit.Shape shape) {
        double theta = Math.toRadians(degrees);
        Orbit orbit = Orbit.of(
                TimeSeries.sample(t -> 4 + 0.3 * Math.sin(2 * TURN * t + theta), 1000, 20)
                        .slice(7, 987),
                TimeSeries.sample(t -> Math.sin(TURN * t), 1000, 20).slice(7, 987));
        assertThat(error(orbit.phaseAngle().map(angle -> Math.sin((angle - theta) / 2)), t -> 0, 0))
                .isLessThan(1e-10);
        assertThat(orbit.shape()).isEqualTo(shape);
        assertThat(orbit.share(shape)).isOne();
    }

    @Test
    void unlockedPlanesHaveNoSteadyOrbit() {
        assertThat(Orbit.of(sine(1, 2.3, 2000, 20), sine(1, 1, 2000, 20)).steadiness())
                .isLessThan(1e-6);
    }

    @Test
    void harmonicsShareTheVariance() {
        Function<Double, Psd> withThird = third -> Welch.standard()
                .psd(TimeSeries.sample(
                        t -> 4 * Math.sin(TURN * 1.03 * t)
                                + third * Math.sin(TURN * 3.09 * t)
                                + Math.sin(TURN * 5.15 * t),
                        9000,
                        20));
        HarmonicShares shares = HarmonicShares.of(withThird.apply(2.0));
        assertThat(new double[] {shares.share(1), shares.share(2), shares.share(3), shares.share(5)})
                .containsExactly(new double[] {16 / 21.0, 0, 4 / 21.0, 1 / 21.0}, within(1e-4));
        assertThat(shares.warnings()).isEmpty();
        assertThat(HarmonicShares.of(withThird.apply(6.0)).warnings())
                .extracting(Warning::code)
                .containsExactly("harmonics-cut-off", "fundamental-uncertain");
        assertThat(HarmonicShares.of(withThird.apply(6.0), 1.03).share(3)).isCloseTo(36 / 53.0, within(1e-4));
    }

    private static TravellingWaves waves(double[] z, DoubleBinaryOperator ofZAndTime) {
        List<TimeSeries> sensors = Arrays.stream(z)
                .mapToObj(at -> TimeSeries.sample(t -> ofZAndTime.applyAsDouble(at, t), 400, 10))
                .toList();
        return TravellingWaves.of(z, sensors, 0.5, 1.5);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, UP", "0, 1, DOWN", "1, 1, NONE", "3, 1, UP", "2, 3, DOWN"})
    void opposedWavesGiveTheirClosedForm(double up, double down, TravellingWaves.Direction direction) {
        DoubleBinaryOperator motion =
                (z, t) -> up * Math.cos(TURN * (t - z / 12.5) + 1) + down * Math.cos(TURN * (t + z / 12.5));
        TravellingWaves waves = waves(Z, motion);
        assertThat(waves.index()).isCloseTo(Math.abs(up - down) / (up + down), within(1e-6));
        assertThat(waves.direction()).isEqualTo(direction);
        assertThat(waves.share()).isCloseTo(1, within(1e-9));
        double[] uneven = {0, 1, 3, 7, 8, 12, 15, 16, 19, 23, 26, 28};
        assertThat(waves(uneven, motion).index()).isCloseTo(waves.index(), within(0.15));
    }

    @Test
    void wavesFromTheMiddleGoBothWays() {
        TravellingWaves waves = waves(Z, (z, t) -> Math.cos(TURN * (t - Math.abs(z - 30) / 20)));
        assertThat(waves.direction()).isEqualTo(TravellingWaves.Direction.BOTH);
        assertThat(waves.phaseLags()[0]).isCloseTo(-TURN / 8, within(1e-9));
    }

    @Test
    void twoStandingModesInNoiseDoNotTravel() {
        var random = new Random(1);
        TravellingWaves waves = waves(
                Z,
                (z, t) -> Math.sin(TURN * z / 30) * Math.cos(TURN * t)
                        + 0.7 * Math.sin(TURN * z / 24) * Math.sin(TURN * 1.2 * t)
                        + 0.2 * random.nextGaussian());
        assertThat(waves.index()).isLessThan(0.05);
        assertThat(waves.share()).isCloseTo(1 / 1.49, within(0.03));
        assertThatThrownBy(() -> waves(Z, (z, t) -> Math.sin(TURN * 3 * t))).hasMessageContaining("in the band");
    }
}
