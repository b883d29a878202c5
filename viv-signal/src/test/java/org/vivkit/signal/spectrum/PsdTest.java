package org.vivkit.signal.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class PsdTest {
    @Test
    void momentsOfACurveAreExact() {
        Psd flat = Psd.of(new double[] {0.5, 1.5}, new double[] {100, 100});
        Psd ramp = Psd.of(new double[] {0, 2}, new double[] {0, 2});
        for (int n = 0; n <= 8; n++) {
            assertThat(flat.moment(n))
                    .isCloseTo(100 * (Math.pow(1.5, n + 1) - Math.pow(0.5, n + 1)) / (n + 1), withinPercentage(1e-11));
            assertThat(ramp.moment(n)).isCloseTo(Math.pow(2, n + 2) / (n + 2), withinPercentage(1e-11));
        }
        assertThat(ramp.bandPower(1, 5)).isCloseTo(1.5, within(1e-14));
        assertThat(ramp.scaled(-3).variance()).isCloseTo(18, within(1e-13));
    }

    @Test
    void oneBinIsAPureLine() {
        Psd line = Psd.ofBins(0.5, new double[] {0, 0, 0, 0, 200, 0});
        assertThat(line.variance()).isEqualTo(100);
        assertThat(line.moment(4)).isEqualTo(1600);
        assertThat(line.peak()).contains(new Peak(2, 200));
    }

    @Test
    void adjoiningBandsAddUp() {
        Psd psd = Psd.ofBins(0.1, new double[] {1, 2, 3, 4, 5});
        assertThat(psd.bandPower(0, 0.3)).isCloseTo(0.6, within(1e-15));
        assertThat(psd.bandPower(0.3, 0.4)).isCloseTo(0.9, within(1e-15));
        assertThat(psd.bandPower(7, Double.POSITIVE_INFINITY)).isZero();
    }

    @Test
    void refusesWhatIsNoSpectrum() {
        assertThatThrownBy(() -> Psd.of(new double[] {1, 2}, new double[] {1, -1}))
                .hasMessage("2 Hz: spectral density is -1; it must be zero or more");
        assertThatThrownBy(() -> Psd.of(new double[] {2, 1}, new double[2])).hasMessageContaining("frequency is 1 Hz");
        assertThatThrownBy(() -> Psd.of(new double[0], new double[0])).hasMessageContaining("at least 2");
        assertThatThrownBy(() -> Psd.ofBins(1, new double[] {0, Double.NaN})).hasMessageContaining("index 1 is NaN");
    }
}
