package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.SnCurve;

class FatigueSlipsTest {
    private static final Section PIPE = Pipe.of(0.5, 0.03, Material.STEEL).toSection();
    private static final Riser RISER = Riser.builder()
            .section(PIPE, 100)
            .section(PIPE, 100)
            .topTension(2e6)
            .build();
    private static final PowerLawCurve WELD = PowerLawCurve.of(3, 12.164);

    private static String only(List<Warning> warnings) {
        assertThat(warnings).extracting(Warning::code).containsExactly("implausible-fatigue");
        return warnings.get(0).message();
    }

    private static String on(SnCurve curve) {
        return only(FatigueSlips.of(RISER, curve, 1.3, 10));
    }

    @Test
    void noStandardCurveRaisesAny() {
        for (DnvC203Edition2014 detail : DnvC203Edition2014.values()) {
            for (SnCurve curve : List.of(detail.inAir(), detail.inSeawaterWithProtection(), detail.inFreeCorrosion())) {
                assertThat(FatigueSlips.of(RISER, curve, 5, 20)).isEmpty();
            }
        }
    }

    /** The weld endures (10^12.164 / 2e6)^⅓ = 90.02 MPa for two million cycles. */
    @Test
    void aCurveInAnotherUnitIsNamedByItsStrength() {
        assertThat(on(PowerLawCurve.of(3, 12.164 + 18))).contains("90020000 MPa", "for Pa");
        assertThat(on(PowerLawCurve.of(3, 12.164 + 3 * Math.log10(145.04)))).contains("13060 MPa", "psi");
        assertThat(on(PowerLawCurve.of(3, 12.164 - 3 * Math.log10(6.895)))).contains("13.06 MPa", "ksi");
        assertThat(on(range -> Math.pow(10, 12.164) / Math.pow(range, 3))).contains("take MPa for Pa");
    }

    @Test
    void aCurveThatRefusesLargeRangesIsLeftAlone() {
        SnCurve table = range -> {
            if (range > 5e8) {
                throw new IllegalArgumentException("past the table");
            }
            return WELD.cyclesToFailure(range);
        };
        assertThat(FatigueSlips.of(RISER, table, 1, 1)).isEmpty();
    }

    @Test
    void aReferenceThicknessInAnotherUnit() {
        assertThat(on(WELD.withThicknessCorrection(1, 0.2))).contains("1 m", "inches");
        assertThatThrownBy(() -> WELD.withThicknessCorrection(25, 0.2)).hasMessageContaining("in mm");
    }

    @Test
    void factorsInPerCentAreNamedWithTheirPlace() {
        assertThat(only(FatigueSlips.of(RISER, WELD, 130, 1))).contains("Fatigue: ", "is 130", "per cent");
        assertThat(only(FatigueSlips.of(RISER, WELD, 1, 1000))).contains("design fatigue factor is 1000");
        Section joint = PIPE.toBuilder()
                .name("Joint")
                .fatigueDetail(FatigueDetail.standard().withScf(130))
                .build();
        assertThat(only(FatigueSlips.of(RISER.toBuilder().section(joint, 5).build(), WELD, 1, 1)))
                .startsWith("Section 3 (Joint): ");
    }
}
