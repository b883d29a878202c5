package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.riser.SnCurve;

class PowerLawCurveTest {
    @Test
    void takesRangesNotAmplitudesAndReachesTheSecondSlope() {
        SnCurve d = DnvC203Edition2014.D.inAir();
        assertThat(d.cyclesToFailure(100e6)).isCloseTo(1.4588e6, withinPercentage(0.005));
        assertThat(d.cyclesToFailure(40e6)).isCloseTo(3.942e7, withinPercentage(0.01));
        assertThat(d.cyclesToFailure(0)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(d.cyclesToFailure(-0.0)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(PowerLawCurve.F2.cyclesToFailure(10e6)).isCloseTo(4.266e8, withinPercentage(1e-10));
    }

    @Test
    void theTabulatedLinesMeetAtTheirKneesAndFallFromClassToClass() {
        double above = Double.POSITIVE_INFINITY;
        for (DnvC203Edition2014 detail : DnvC203Edition2014.values()) {
            Map.of(1e7, detail.inAir(), 1e6, detail.inSeawaterWithProtection()).forEach((knee, curve) -> {
                double range = curve.stressRangeAt(knee);
                assertThat(curve.cyclesToFailure(range * 0.999999)).isCloseTo(knee, withinPercentage(0.4));
                assertThat(curve.cyclesToFailure(range / 2)).isCloseTo(32 * knee, withinPercentage(0.4));
            });
            double corroding = detail.inFreeCorrosion().cyclesToFailure(50e6);
            assertThat(corroding)
                    .isLessThan(above)
                    .isLessThan(detail.inSeawaterWithProtection().cyclesToFailure(50e6));
            above = corroding;
        }
    }

    @Property(seed = "1", tries = 200)
    void aSecondSlopeIsContinuousAndInvertible(
            @ForAll @DoubleRange(min = 2, max = 6) double m, @ForAll @DoubleRange(min = 3, max = 12) double logCycles) {
        PowerLawCurve curve = PowerLawCurve.of(m, 13).withSecondSlope(m + 2, 1e7);
        double cycles = Math.pow(10, logCycles);
        assertThat(curve.cyclesToFailure(curve.stressRangeAt(cycles))).isCloseTo(cycles, withinPercentage(1e-9));
        assertThat(curve.cyclesToFailure(curve.stressRangeAt(1e7) * (1 - 1e-12)))
                .isCloseTo(1e7, withinPercentage(1e-7));
    }

    @Test
    void correctsOnlyWallsThickerThanTheReference() {
        SnCurve f1 = DnvC203Edition2014.F1.inAir();
        assertThat(f1.thicknessFactor(0.02)).isEqualTo(1);
        assertThat(f1.thicknessFactor(0.4)).isCloseTo(2, within(1e-14));
        assertThat(f1)
                .hasToString("DNV-RP-C203 (2014) F1 in air [m 3, log a 11.699;"
                        + " under 36.84 MPa m 5, log a 14.832; k 0.25 above 25 mm]");
    }

    @Test
    void refusesTheUsualSlips() {
        assertThatThrownBy(() -> PowerLawCurve.of(-3, 12)).hasMessageContaining("slope m is -3");
        assertThatThrownBy(() -> PowerLawCurve.of(3, 4.266e11)).hasMessageContaining("log a is 4.266e11");
        assertThatThrownBy(() -> Risers.CUBIC.withSecondSlope(5, 7)).hasMessageContaining("knee is 7");
        assertThatThrownBy(() -> Risers.CUBIC.withSecondSlope(5, 16, 1e7)).hasMessageContaining("about 15.33");
        assertThatThrownBy(() -> Risers.CUBIC.withThicknessCorrection(25, 0.2)).hasMessageContaining("25 m");
        assertThatThrownBy(() -> Risers.CUBIC.cyclesToFailure(Double.NaN)).isInstanceOf(InputException.class);
    }
}
