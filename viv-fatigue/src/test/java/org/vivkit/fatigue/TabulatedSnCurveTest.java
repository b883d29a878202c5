package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabulatedSnCurveTest {
    private static final TabulatedSnCurve CURVE =
            TabulatedSnCurve.of(new double[] {20e6, 50e6, 300e6}, new double[] {1e9, 1e7, 5e4});

    @Test
    void itIsStraightOnLogarithmicAxesAndStopsAtItsCutOff() {
        assertThat(CURVE.cyclesToFailure(Math.sqrt(20e6 * 50e6))).isCloseTo(1e8, withinPercentage(1e-9));
        assertThat(CURVE.cyclesToFailure(8e6)).isCloseTo(1e11, withinPercentage(1e-9));
        assertThat(CURVE.cyclesToFailure(1800e6)).isCloseTo(250, withinPercentage(1e-9));
        assertThat(CURVE.withCutOff(20e6).cyclesToFailure(20e6)).isEqualTo(1e9);
        assertThat(CURVE.withCutOff(20e6).cyclesToFailure(19.9e6)).isInfinite();
    }

    /**
     * SciPy 1.10.1: quad(lambda s: 2*s/q**2 * exp(-(s/q)**2) / N(s), a, b, epsabs=0, epsrel=1e-12), with q = 8**.5 *
     * rms, summed from 15e6 to 50e6 and on to 50e6 + 12 q.
     */
    @ParameterizedTest
    @CsvSource({"2e6, 2.9969251441908305e-13", "10e6, 1.6093415684309134e-08", "80e6, 1.137464407391014e-05"})
    void rayleighDamageIsSciPys(double rms, double damage) {
        assertThat(new Miner(CURVE.withCutOff(15e6)).rayleigh(rms)).isCloseTo(damage, withinPercentage(1e-7));
    }

    @Property(tries = 100, seed = "15")
    void twoPointsAreAPowerLaw(
            @ForAll @DoubleRange(min = 1, max = 12) double m, @ForAll @DoubleRange(min = 2, max = 9) double logStress) {
        PowerLawCurve line = PowerLawCurve.of(m, 14);
        var points = new Miner(TabulatedSnCurve.of(
                new double[] {1e7, 1e8}, new double[] {line.cyclesToFailure(1e7), line.cyclesToFailure(1e8)}));
        double stress = Math.pow(10, logStress);
        assertThat(points.rayleigh(stress)).isCloseTo(new Miner(line).rayleigh(stress), withinPercentage(1e-6));
        assertThat(points.exponential(stress)).isCloseTo(new Miner(line).exponential(stress), withinPercentage(1e-6));
    }

    @Test
    void namesWhatIsWrong() {
        assertThatThrownBy(() -> TabulatedSnCurve.of(new double[] {2e7, 1e7}, new double[] {1e6, 1e7}))
                .hasMessageContaining("stress range is 10000000 Pa; it must be above");
        assertThatThrownBy(() -> TabulatedSnCurve.of(new double[] {1e7, 2e7}, new double[] {1e6, 1e7}))
                .hasMessageContaining("cycles to failure is 10000000; it must be under 1000000");
        assertThatThrownBy(() -> TabulatedSnCurve.of(new double[] {1e7, 1.001e7}, new double[] {1e20, 1e7}))
                .hasMessageContaining("S-N slope");
        assertThatThrownBy(() -> CURVE.withCutOff(1e9)).hasMessageContaining("cut-off stress range");
    }
}
