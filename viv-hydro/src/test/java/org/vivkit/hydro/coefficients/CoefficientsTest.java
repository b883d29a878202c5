package org.vivkit.hydro.coefficients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.vivkit.core.riser.Water;

class CoefficientsTest {
    @Test
    void parabolicLiftPassesThroughItsPointsAndStopsAtMinusOne() {
        assertThat(DoubleStream.of(0, 0.15, 0.3, 0.7, 1.1, 5)
                        .map(ParabolicLift.CONSERVATIVE::coefficient)
                        .toArray())
                .containsExactly(new double[] {0.3, 0.6, 0.7, 0.525, 0, -1}, within(1e-12));
    }

    @Test
    void tablesInterpolate() {
        ParabolicLift between = ExcitationTable.bareCylinder().curveAt(0.17);
        assertThat(between.peak()).isCloseTo(0.79, within(1e-12));
        assertThat(between.amplitudeAtZero()).isCloseTo(0.895, within(1e-12));
        assertThat(TabulatedLift.of(new double[] {0, 0.5, 1}, new double[] {0.1, 0.6, -0.2})
                        .amplitudeAtZero())
                .isCloseTo(0.875, within(1e-12));
        assertThat(new BellExcitation(0.17, 0.3, 0.6, 0.8)
                        .curveAt(0.17 * Math.exp(0.3))
                        .peak())
                .isCloseTo(0.6 * 0.6065307, within(1e-7));
    }

    @Test
    void venugopalDampingByHand() {
        // D = 0.5 m, ω = 2 rad/s, ν = 1e-6 m²/s: ω π ρ D² / 2 = 785.398, and 2 √(2ν / (ω D²)) = 0.004.
        var water = new Water(1000, 1e-6);
        VenugopalDamping model = VenugopalDamping.STANDARD;
        assertThat(model.inStillWater(water, 0.5, 1 / Math.PI, 0.25)).isCloseTo(785.398 * 0.054, within(1e-3));
        assertThat(model.inSlowCurrent(water, 0.5, 1 / Math.PI, 0.25, 0.3))
                .isCloseTo(785.398 * 0.054 + 27, within(1e-3));
        assertThat(model.inFastCurrent(water, 1 / Math.PI, 2)).isCloseTo(400, within(1e-9));
    }

    @Test
    void refusesCurvesThatMakeNoSense() {
        assertThatThrownBy(() -> new ParabolicLift(0.3, 0.7, 0.5, 0.4)).hasMessageContaining("A/D at zero lift is 0.4");
        assertThatThrownBy(() -> new ParabolicLift(Double.NaN, 0.7, 0.3, 1)).hasMessageContaining("at rest is NaN");
        assertThatThrownBy(() -> TabulatedLift.of(new double[] {0, 1}, new double[] {0.3, 0.1}))
                .hasMessageContaining("must be negative");
        assertThatThrownBy(() -> AddedMassCurve.table(new double[] {0.2, 0.1}, new double[2]))
                .hasMessageContaining("above the one before");
    }
}
