package org.vivkit.modal.internal.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;

class DecimationTest {
    private static Channel thinned(double[] values) {
        return Decimation.toBand(Recording.of(Channel.of("a", values, 10)), 1 / 6.0)
                .channel("a");
    }

    private static double[] sine(double frequency) {
        return TimeSeries.sample(t -> Math.sin(2 * Math.PI * frequency * t), 9000, 10)
                .values();
    }

    @ParameterizedTest
    @CsvSource({"0.01, 1", "0.1, 1", "0.166, 1", "0.834, 0", "0.9, 0", "1.1, 0", "3.05, 0"})
    void keepsTheBandInPhaseAndStopsItsAliases(double frequency, double gain) {
        TimeSeries kept = thinned(sine(frequency)).series();
        assertThat(kept.sampleRate()).isEqualTo(1);
        for (int i = 0; i < kept.size(); i++) {
            assertThat(kept.value(i)).isCloseTo(gain * Math.sin(2 * Math.PI * frequency * kept.time(i)), within(8e-4));
        }
    }

    @Test
    void bridgesOnlyShortGaps() {
        double[] values = sine(0.05);
        Arrays.fill(values, 4000, 4003, Double.NaN);
        assertThat(thinned(values).missing()).isZero();
        values[4003] = Double.NaN;
        assertThat(thinned(values).missing()).isGreaterThan(3);
    }
}
