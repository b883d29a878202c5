package org.vivkit.signal.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vivkit.signal.Waves.TURN;
import static org.vivkit.signal.Waves.error;
import static org.vivkit.signal.Waves.noise;
import static org.vivkit.signal.Waves.sine;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.series.TimeSeries;

class FilterTest {
    @Test
    void aNarrowFilterIsStable() {
        var filter = Butterworth.bandPass(4, 0.1, 0.2);
        TimeSeries y = filter.apply(sine(1, 0.15, 80_000, 200));
        assertThat(error(y, t -> Math.sin(TURN * 0.15 * t + 0.7), filter.settlingTime(200)))
                .isLessThan(5e-4);
    }

    @Property(tries = 30, seed = "2")
    void aSineComesOutInPhaseWithTheStatedGain(
            @ForAll @IntRange(min = 1, max = 20) int order,
            @ForAll @DoubleRange(min = 0.1, max = 4.9) double frequency) {
        for (var filter : List.of(
                Butterworth.lowPass(order, 2),
                Butterworth.highPass(order, 2),
                Butterworth.bandPass(order, 0.5, 4),
                Butterworth.bandStop(order, 1, 3))) {
            double gain = filter.gain(frequency, 10);
            TimeSeries y = filter.apply(sine(1, frequency, 6000, 10));
            assertThat(error(y, t -> gain * Math.sin(TURN * frequency * t + 0.7), 4 * filter.settlingTime(10)))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void refusesCornersThatCannotBeMet() {
        TimeSeries x = noise(1, 100, 10);
        assertThatThrownBy(() -> Butterworth.bandPass(4, 1, 5).apply(x))
                .hasMessage("corner frequency is 5 Hz; it must be below the Nyquist frequency, 5 Hz");
        assertThatThrownBy(() -> Butterworth.highPass(4, 1e-9).apply(x)).hasMessageContaining("resample");
        assertThatThrownBy(() -> Butterworth.bandPass(4, 2, 1)).hasMessageContaining("above the lower");
        assertThatThrownBy(() -> Butterworth.lowPass(4, Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> Butterworth.lowPass(4, 1).apply(x.slice(0, 15)))
                .hasMessageContaining("at least 16");
        assertThatThrownBy(() -> FourierFilter.bandPass(x, 1.01, 1.02)).hasMessageContaining("0.1 Hz apart");
    }

    @Test
    void theFourierFilterKeepsItsBandWithBothLimits() {
        DoubleUnaryOperator kept = t -> Math.sin(TURN * t) + Math.cos(TURN * 2 * t);
        TimeSeries x = TimeSeries.sample(t -> 3 + kept.applyAsDouble(t) + Math.sin(TURN * 2.2 * t), 55, 11);
        assertThat(error(FourierFilter.bandPass(x, 1, 2), kept, 0)).isLessThan(1e-13);
    }

    @ParameterizedTest
    @CsvSource({"2000, 20", "2007, 20", "2013, 20", "503, 5", "20011, 200"})
    void doubleIntegrationDoesNotDrift(int size, double rate) {
        TimeSeries acceleration = TimeSeries.sample(t -> 0.01 - TURN * TURN * Math.sin(TURN * t), size, rate);
        TimeSeries displacement = Calculus.integrateTwice(acceleration, 0.2);
        assertThat(error(displacement, t -> Math.sin(TURN * t), 15)).isLessThan(0.01);
        assertThat(error(displacement, t -> Math.sin(TURN * t), 40)).isLessThan(1e-3);
        assertThat(error(displacement, t -> Math.sin(TURN * t), 0)).isLessThan(1.2);
    }

    @Test
    void derivativesAreExactAtFourSamplesAPeriod() {
        TimeSeries x = TimeSeries.sample(t -> 5 + 2 * t + Math.sin(TURN * t + 1), 403, 4);
        assertThat(error(Calculus.differentiate(x, 1.2), t -> 2 + TURN * Math.cos(TURN * t + 1), 2.5))
                .isLessThan(0.005 * TURN);
        assertThat(error(Calculus.differentiateTwice(x, 1.2), t -> -TURN * TURN * Math.sin(TURN * t + 1), 10))
                .isLessThan(2e-4 * TURN * TURN);
    }

    @Property(tries = 40, seed = "3")
    void resamplingKeepsThePassBandAndRemovesAliases(
            @ForAll @DoubleRange(min = 2, max = 30) double rate, @ForAll @DoubleRange(min = 0, max = 1) double along) {
        double lower = Math.min(rate, 10);
        double kept = 0.4 * lower * along;
        TimeSeries y = Resampling.toRate(sine(1, kept, 601, 10).withStart(5), rate);
        assertThat(y.time(y.size() - 1)).isBetween(65 - 1 / rate, 65 + 1e-9);
        assertThat(error(y, t -> Math.sin(TURN * kept * (t - 5) + 0.7), 34 / lower))
                .isLessThan(2e-5);
        if (rate < 10) {
            TimeSeries alias = Resampling.toRate(sine(1, rate / 2 + along * (5 - rate / 2), 601, 10), rate);
            assertThat(error(alias, t -> 0, 34 / lower)).isLessThan(1e-5);
        }
    }

    @Test
    void refusesAResultTooLargeToHold() {
        assertThatThrownBy(() -> Resampling.toRate(noise(1, 100, 1), 1e9)).hasMessageContaining("after resampling");
    }
}
