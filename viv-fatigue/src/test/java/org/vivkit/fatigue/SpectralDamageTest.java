package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.fatigue.Risers.CUBIC;
import static org.vivkit.fatigue.SpectralDamage.DIRLIK;
import static org.vivkit.fatigue.SpectralDamage.NARROW_BAND;
import static org.vivkit.fatigue.SpectralDamage.TOVO_BENASCIUTTI;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.signal.spectrum.Psd;

class SpectralDamageTest {
    private static final Psd FLAT = flat(0.5, 1.5);
    private static final PowerLawCurve TWO_SLOPES = DnvC203Edition2014.D.inAir();

    /** A band with an RMS of 10 MPa. */
    private static Psd flat(double low, double high) {
        return Psd.of(new double[] {low, high}, new double[] {1e14 / (high - low), 1e14 / (high - low)});
    }

    @Test
    void givesTheReferenceFiguresForAFlatBand() {
        assertThat(NARROW_BAND.perSecond(FLAT, CUBIC)).isCloseTo(3.13077771e-8, within(1e-16));
        assertThat(DIRLIK.perSecond(FLAT, CUBIC)).isCloseTo(2.94681624e-8, within(1e-16));
        assertThat(TOVO_BENASCIUTTI.perSecond(FLAT, CUBIC)).isCloseTo(2.87648707e-8, within(1e-16));
        assertThat(DIRLIK.perYear(FLAT, CUBIC)).isCloseTo(2.94681624e-8 * Risers.YEAR, within(1e-8));
    }

    /**
     * From the methods' densities in their usual form, each side of the knee at 10^(5.164/3) MPa integrated by
     * {@code scipy.integrate.quad(lambda S: density(S) / N(S), low, high, epsrel=1e-12)}.
     */
    @Test
    void agreesWithScipyForAWideBandOnTwoSlopes() {
        Psd psd = Psd.of(new double[] {0.1, 0.3, 0.5, 3}, new double[] {0, 900, 40, 20})
                .scaled(1e6);
        assertThat(NARROW_BAND.perSecond(psd, TWO_SLOPES)).isCloseTo(7.709025849e-08, withinPercentage(1e-6));
        assertThat(DIRLIK.perSecond(psd, TWO_SLOPES)).isCloseTo(4.718522558e-08, withinPercentage(1e-6));
        assertThat(TOVO_BENASCIUTTI.perSecond(psd, TWO_SLOPES)).isCloseTo(4.755584126e-08, withinPercentage(1e-6));
    }

    @Test
    void allTendToTheSameDamageForOneLine() {
        for (SpectralDamage method : SpectralDamage.values()) {
            assertThat(method.perSecond(Psd.ofBins(1, new double[] {0, 1e14, 0}), CUBIC))
                    .isCloseTo(3.00795393e-8, within(1e-16));
            for (double width = 0.1; width > 1e-12; width /= 1.5) {
                assertThat(method.perSecond(flat(1 - width, 1 + width), CUBIC))
                        .isCloseTo(3.00795393e-8, withinPercentage(100 * width * width + 1e-6));
            }
        }
    }

    @Test
    void stillOrFaintStressDoesNoDamageAndVastStressIsRefused() {
        for (SpectralDamage method : SpectralDamage.values()) {
            assertThat(method.perSecond(FLAT.scaled(0), TWO_SLOPES)).isZero();
            assertThat(method.perSecond(FLAT.scaled(1e-160), TWO_SLOPES)).isZero();
            assertThat(method.perSecond(Psd.ofBins(1, new double[] {1e14, 0}), TWO_SLOPES))
                    .isZero();
            assertThatThrownBy(() -> method.perSecond(FLAT.scaled(1e130), TWO_SLOPES))
                    .hasMessageContaining("too large");
        }
    }

    @Property(seed = "1", tries = 300)
    void anyTwoLinesGiveAPositiveDamageThatAgreesWithQuadrature(
            @ForAll @IntRange(min = 0, max = 30) int low,
            @ForAll @IntRange(min = 1, max = 300) int gap,
            @ForAll @DoubleRange(min = -12, max = 6) double logRatio,
            @ForAll SpectralDamage method) {
        double[] density = new double[low + gap + 1];
        density[low] = 3e14;
        density[low + gap] = 3e14 * Math.pow(10, logRatio);
        Psd psd = Psd.ofBins(1, density);
        assertThat(method.perSecond(psd, CUBIC)).isPositive();
        assertThat(TOVO_BENASCIUTTI.perSecond(psd, CUBIC)).isLessThan((1 + 1e-12) * NARROW_BAND.perSecond(psd, CUBIC));
        assertThat(method.perSecond(psd, TWO_SLOPES::cyclesToFailure))
                .isCloseTo(method.perSecond(psd, TWO_SLOPES), withinPercentage(0.01));
    }

    @Test
    void predictsTheRainflowDamageOfGaussianNoiseOnTwoSlopes() {
        // 400 sines spread evenly over the band, at random phases; the RMS of 15 MPa puts damage on both slopes.
        var random = new Random(1);
        double[] stress = new double[100_000];
        for (int k = 0; k < 400; k++) {
            double step = 2 * Math.PI * (0.5 + (k + random.nextDouble()) / 400) / 30;
            double phase = 2 * Math.PI * random.nextDouble();
            for (int i = 0; i < stress.length; i++) {
                stress[i] += 15e6 * Math.sqrt(2 / 400.0) * Math.sin(step * i + phase);
            }
        }
        double counted = Rainflow.HALF_CYCLES.damagePerYear(TimeSeries.of(stress, 30), TWO_SLOPES);
        Psd psd = FLAT.scaled(1.5);
        assertThat(DIRLIK.perYear(psd, TWO_SLOPES)).isCloseTo(counted, withinPercentage(7));
        assertThat(TOVO_BENASCIUTTI.perYear(psd, TWO_SLOPES)).isCloseTo(counted, withinPercentage(7));
        assertThat(NARROW_BAND.perYear(psd, TWO_SLOPES)).isGreaterThan(counted);
    }
}
