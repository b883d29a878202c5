package org.vivkit.signal.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vivkit.signal.Waves.TURN;
import static org.vivkit.signal.Waves.error;
import static org.vivkit.signal.Waves.noise;
import static org.vivkit.signal.Waves.sine;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.filter.Detrend;

class EnvelopeTest {
    @Test
    void recoversAmplitudeAndFrequencyModulation() {
        DoubleUnaryOperator envelope = t -> 2 + Math.cos(TURN * 0.05 * t);
        var analytic = AnalyticSignal.of(TimeSeries.sample(
                t -> envelope.applyAsDouble(t) * Math.cos(TURN * 2 * t + Math.sin(TURN * 0.1 * t)), 2000, 20));
        assertThat(error(analytic.amplitude(), envelope, 0)).isLessThan(1e-10);
        assertThat(error(analytic.frequency(), t -> 2 + 0.1 * Math.cos(TURN * 0.1 * t), 0))
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.777, 2})
    void aRidgeReadsTheSinesAmplitude(double frequency) {
        Scalogram scalogram = Morlet.between(0.2, 5).scalogram(sine(2, frequency, 2003, 20));
        assertThat(error(scalogram.ridgeAmplitude(), t -> 2, 20)).isLessThan(1e-6);
        assertThat(error(scalogram.ridgeFrequency(), t -> frequency, 20)).isLessThan(1e-6);
    }

    @Test
    void theRidgeFollowsAChirp() {
        TimeSeries chirp = TimeSeries.sample(t -> Math.sin(TURN * (t + 0.005 * t * t)), 4000, 20);
        Scalogram scalogram = Morlet.between(0.5, 5).withMaxColumns(300).scalogram(chirp);
        assertThat(error(scalogram.ridgeFrequency(), t -> 1 + 0.01 * t, 5)).isLessThan(0.002);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 500})
    void equalsTheConvolutionInTime(int columns) {
        TimeSeries x = Detrend.MEAN.apply(noise(1, 499, 10)).withStart(3);
        Scalogram scalogram = Morlet.between(0.1, 2)
                .withOmega0(8)
                .withVoices(1)
                .withMaxColumns(columns)
                .scalogram(x);
        double[][] amplitudes = scalogram.amplitudes();
        double[] times = scalogram.times();
        for (int row = 0; row < amplitudes.length; row++) {
            double width = 8 / (TURN * scalogram.frequencies()[row]);
            for (int column = 0; column < times.length; column += 3) {
                double re = 0;
                double im = 0;
                for (int i = 0; i < x.size(); i++) {
                    double u = (x.time(i) - times[column]) / width;
                    re += x.value(i) * Math.exp(-u * u / 2) * Math.cos(8 * u);
                    im += x.value(i) * Math.exp(-u * u / 2) * Math.sin(8 * u);
                }
                double expected = 2 * Math.hypot(re, im) / (10 * width * Math.sqrt(TURN));
                assertThat(amplitudes[row][column]).isCloseTo(expected, within(1e-9));
            }
        }
    }

    @Test
    void theConeMarksWhereTheEndsLowerTheAmplitude() {
        Scalogram scalogram = Morlet.between(1, 2).scalogram(sine(1, 1, 2000, 100));
        assertThat(scalogram.coneOfInfluence(1)).isCloseTo(1.3505, within(1e-4));
        double[] row = scalogram.amplitudes()[0];
        assertThat(row[135]).isCloseTo(0.92, within(0.02));
        assertThat(IntStream.range(0, 2000).filter(column -> !scalogram.isInCone(0, column)))
                .startsWith(136)
                .endsWith(1863)
                .allMatch(column -> row[column] > 0.9);
    }
}
