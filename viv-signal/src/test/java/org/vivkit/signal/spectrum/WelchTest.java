package org.vivkit.signal.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.signal.Waves.noise;
import static org.vivkit.signal.Waves.sine;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vivkit.core.series.TimeSeries;

class WelchTest {
    @Test
    void theLastBinIsDoubledOnlyAtOddLengths() {
        TimeSeries even = TimeSeries.of(new double[] {1, -1, 1, -1}, 1);
        assertThat(Welch.periodogram()
                        .psd(TimeSeries.of(new double[] {1, -1, 0}, 1))
                        .density())
                .containsExactly(new double[] {0, 2}, within(1e-14));
        assertThat(Welch.periodogram().psd(even).density()).containsExactly(new double[] {0, 0, 4}, within(1e-14));
        assertThat(AmplitudeSpectrum.of(even).amplitudes()).containsExactly(new double[] {0, 0, 1}, within(1e-14));
    }

    @Property(tries = 60, seed = "1")
    void thePeriodogramHoldsTheVariance(@ForAll @IntRange(min = 2, max = 6000) int size) {
        TimeSeries x = noise(size, size, 7);
        assertThat(Welch.periodogram().psd(x).variance()).isCloseTo(x.rms() * x.rms(), withinPercentage(1e-9));
    }

    @Test
    void amplitudesFollowKaasensEquation() {
        TimeSeries x = noise(1, 101, 4);
        double[] expected = Arrays.stream(Welch.periodogram().psd(x).density())
                .map(density -> Math.sqrt(2 * density / x.duration()))
                .toArray();
        assertThat(AmplitudeSpectrum.of(x).amplitudes()).containsExactly(expected, within(1e-13));
    }

    @ParameterizedTest
    @EnumSource(Window.class)
    void peaksGiveBackASineBetweenBins(Window window) {
        for (double frequency = 2; frequency < 2.0101; frequency += 0.001) {
            Peak peak = Welch.periodogram()
                    .withWindow(window)
                    .amplitudes(sine(3, frequency, 1000, 10))
                    .peak()
                    .orElseThrow();
            double tolerance = window == Window.RECTANGULAR ? 2e-3 : 2e-4;
            assertThat(peak.frequency()).isCloseTo(frequency, within(0.05 * tolerance));
            assertThat(peak.height()).isCloseTo(3, within(3 * tolerance));
        }
    }

    @Test
    void densityPeaksComeHighestFirst() {
        TimeSeries x = sine(1, 1.013, 20_000, 20).combine(sine(2, 3.037, 20_000, 20), Double::sum);
        Psd psd = Welch.ofResolution(0.05).psd(x);
        assertThat(psd.frequencies()[1]).isEqualTo(0.05);
        assertThat(psd.peaks(2).stream().mapToDouble(Peak::frequency).toArray())
                .containsExactly(new double[] {3.037, 1.013}, within(0.001));
        assertThat(psd.bandPower(2, 4)).isCloseTo(2, within(1e-4));
    }

    @Test
    void refusesWhatWouldMislead() {
        TimeSeries x = noise(1, 100, 10);
        assertThat(Welch.standard().cross(x, x).segments()).isEqualTo(8);
        assertThatThrownBy(() -> Welch.ofSegment(128).psd(x)).hasMessageContaining("at least 128");
        assertThatThrownBy(() -> Welch.ofResolution(0.01).psd(x)).hasMessageContaining("at least 0.1 Hz");
        assertThatThrownBy(() -> Welch.periodogram().cross(x, x).coherence()).hasMessageContaining("at least 2");
        assertThatThrownBy(() -> Welch.standard().cross(x, noise(1, 100, 11))).hasMessageContaining("11 Hz");
    }
}
