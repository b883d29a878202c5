package org.vivkit.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vivkit.signal.Waves.noise;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.envelope.AnalyticSignal;
import org.vivkit.signal.envelope.Morlet;
import org.vivkit.signal.filter.Butterworth;
import org.vivkit.signal.filter.Calculus;
import org.vivkit.signal.filter.Detrend;
import org.vivkit.signal.filter.FourierFilter;
import org.vivkit.signal.filter.Resampling;
import org.vivkit.signal.quality.Quality;
import org.vivkit.signal.spectrum.AmplitudeSpectrum;
import org.vivkit.signal.spectrum.Welch;
import org.vivkit.signal.vibration.Kurtosis;
import org.vivkit.signal.vibration.LockIn;
import org.vivkit.signal.vibration.Orbit;
import org.vivkit.signal.vibration.TravellingWaves;

/** Every analysis, on very short, flat, tiny and huge series. */
class AwkwardInputTest {
    /** Analyses whose result is proportional to their input. */
    private static final List<Function<TimeSeries, double[]>> LINEAR = List.of(
            x -> AmplitudeSpectrum.of(x).amplitudes(),
            x -> Welch.standard().amplitudes(x).amplitudes(),
            x -> Butterworth.bandPass(3, 1, 2).apply(x).values(),
            x -> Butterworth.lowPass(1, 2).apply(x).values(),
            x -> FourierFilter.bandPass(x, 0, 2).values(),
            x -> Detrend.LINEAR.apply(x).values(),
            x -> Calculus.integrateTwice(x, 3).values(),
            x -> Calculus.differentiateTwice(x, 4).values(),
            x -> Resampling.toRate(x, 13).values(),
            x -> Resampling.byRatio(x, 2, 3).values(),
            x -> AnalyticSignal.of(x).amplitude().values(),
            x -> Morlet.between(2, 4).scalogram(x).ridgeAmplitude().values());

    /** Analyses whose result does not depend on their input's scale. */
    private static final List<Function<TimeSeries, double[]>> SCALE_FREE = List.of(
            x -> Welch.ofSegment(4).cross(x, noise(9, x.size(), 10)).coherence(),
            x -> AnalyticSignal.of(x).frequency().values(),
            x -> Morlet.between(2, 4).scalogram(x).ridgeFrequency().values(),
            x -> Orbit.of(x, x).phaseAngle().map(Math::cos).values(),
            x -> new double[] {Kurtosis.of(x), LockIn.of(x, 2).share()},
            x -> new double[] {Quality.of(x).warnings().size()},
            x -> new double[] {
                TravellingWaves.of(
                                new double[] {0, 1, 2},
                                List.of(x, AnalyticSignal.of(x).imaginary(), x),
                                0,
                                5)
                        .index()
            });

    @ParameterizedTest
    @ValueSource(doubles = {1e-280, 1e280})
    void tinyAndHugeSamplesGiveTheSameAnswers(double scale) {
        TimeSeries x = noise(1, 301, 10);
        TimeSeries scaled = x.map(value -> value * scale);
        for (var analysis : LINEAR) {
            assertThat(Arrays.stream(analysis.apply(scaled))
                            .map(value -> value / scale)
                            .toArray())
                    .containsExactly(analysis.apply(x), within(1e-9));
        }
        for (var analysis : SCALE_FREE) {
            assertThat(analysis.apply(scaled)).containsExactly(analysis.apply(x), within(1e-9));
        }
        assertThatThrownBy(() -> Welch.standard().psd(scaled)).hasMessageContaining("spectral density within range");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 16, 23, 64})
    void anyOtherSeriesGetsFiniteNumbersOrAnInputError(int size) {
        TimeSeries x = noise(size, size, 10);
        List<TimeSeries> inputs = List.of(
                x, x.map(v -> 0), x.map(v -> 0.1), x.map(v -> Math.signum(v) * 1.7e308), x.map(v -> v * 1e-322));
        int answered = 0;
        for (var analysis : Stream.concat(LINEAR.stream(), SCALE_FREE.stream()).toList()) {
            for (TimeSeries input : inputs) {
                try {
                    assertThat(Arrays.stream(analysis.apply(input))).allMatch(Double::isFinite);
                    answered++;
                } catch (InputException e) {
                    assertThat(e).hasMessageContaining("must");
                }
            }
        }
        assertThat(answered).isGreaterThan(size == 64 ? 60 : 10);
    }

    @Test
    void aFlatSeriesHasNoVibration() {
        TimeSeries flat = TimeSeries.sample(t -> 0.1, 1001, 10);
        assertThat(Welch.standard().psd(flat).peak()).isEmpty();
        assertThat(Welch.standard().cross(flat, flat).coherence()).containsOnly(0);
        assertThat(Butterworth.lowPass(4, 1).apply(flat)).isEqualTo(flat);
        assertThat(Butterworth.highPass(4, 1).apply(flat).rms()).isZero();
        assertThat(Calculus.integrateTwice(flat, 1).rms()).isZero();
        assertThat(Morlet.between(1, 2).scalogram(flat).ridgeFrequency().max()).isZero();
        assertThat(LockIn.of(flat, 10).events()).isEmpty();
        assertThatThrownBy(() -> Kurtosis.of(flat)).hasMessage("series is 0.1 throughout; it must vary");
    }
}
