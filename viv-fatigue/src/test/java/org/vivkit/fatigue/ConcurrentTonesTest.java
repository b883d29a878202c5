package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.series.TimeSeries;

/** The rule for sines that act at once, against the rainflow count of their sum. */
class ConcurrentTonesTest {
    /** Each row is 150 seeded sums of two to five sines with amplitudes up to 20 times apart. */
    @ParameterizedTest
    @CsvSource({"3, 2, 0.99, 1.05", "5, 2, 0.99, 1.14", "3, 5, 0.98, 1.13", "5, 5, 0.95, 1.23"})
    void nineInTenLieInTheStatedBand(double m, double span, double low, double high) {
        var random = new Random(1);
        PowerLawCurve curve = PowerLawCurve.of(m, 12);
        Fatigue fatigue = Fatigue.of(curve).withCycleModel(CycleModel.HARMONIC);
        double[] ratios = new double[150];
        for (int trial = 0; trial < ratios.length; trial++) {
            var tones = new Harmonic[2 + random.nextInt(4)];
            double[] stress = new double[12_000];
            double rate = 30 * span;
            for (int k = 0; k < tones.length; k++) {
                double amplitude = 10 * Math.pow(20, -random.nextDouble());
                double frequency = Math.pow(span, (k + random.nextDouble()) / tones.length);
                double phase = 2 * Math.PI * random.nextDouble();
                tones[k] = Risers.tone(frequency, 1, amplitude);
                for (int i = 0; i < stress.length; i++) {
                    stress[i] += 1e6 * amplitude * Math.sin(2 * Math.PI * frequency * i / rate + phase);
                }
            }
            ratios[trial] = fatigue.assess(Risers.response(Sharing.SPACE, tones))
                            .damagePerYear()
                            .max()
                    / Rainflow.HALF_CYCLES.damagePerYear(TimeSeries.of(stress, rate), curve);
        }
        Arrays.sort(ratios);
        assertThat(ratios[7]).isGreaterThan(low);
        assertThat(ratios[142]).isLessThan(high);
    }
}
