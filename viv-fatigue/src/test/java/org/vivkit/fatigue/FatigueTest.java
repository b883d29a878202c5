package org.vivkit.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.fatigue.Risers.CUBIC;
import static org.vivkit.fatigue.Risers.YEAR;
import static org.vivkit.fatigue.Risers.pipe;
import static org.vivkit.fatigue.Risers.response;
import static org.vivkit.fatigue.Risers.tone;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.SnCurve;

class FatigueTest {
    private static final Percentage EXACTLY = withinPercentage(1e-9);
    private static final Fatigue STEADY = Fatigue.of(CUBIC).withCycleModel(CycleModel.HARMONIC);

    /** A range of 10 MPa at 1 Hz on N = 10¹² / S³. */
    private static final double BASE = 1e-9 * YEAR;

    private static FatigueLife assess(Fatigue fatigue, Section.Builder lower, Section.Builder upper) {
        return fatigue.assess(response(Risers.of(lower, upper), new Harmonics(Sharing.TIME, List.of(tone(1, 1, 5)))));
    }

    @Test
    void oneToneGivesTheClosedForms() {
        for (Sharing sharing : Sharing.values()) {
            FatigueLife life = STEADY.assess(response(sharing, tone(1, 1, 5)));
            assertThat(life.shortestLifeYears()).isCloseTo(1 / BASE, EXACTLY);
            assertThat(life.rmsStress().max()).isCloseTo(5e6 / Math.sqrt(2), EXACTLY);
            assertThat(life.warnings()).isEmpty();
            FatigueLife random = Fatigue.of(CUBIC).assess(response(sharing, tone(1, 1, Math.sqrt(200))));
            assertThat(random.damagePerYear().max() / YEAR).isCloseTo(3.00795393e-8, withinPercentage(1e-6));
        }
    }

    @Test
    void factorsScaleStressAndDamage() {
        var fatigue = Fatigue.of(CUBIC.withThicknessCorrection(0.025, 0.25))
                .withCycleModel(CycleModel.HARMONIC)
                .withScf(2)
                .withDesignFactor(10);
        FatigueLife life = assess(fatigue, pipe(), pipe().wallThickness(0.05));
        assertThat(life.lifeYearsAt(25)).isCloseTo(1 / (80 * BASE), EXACTLY);
        assertThat(life.lifeYears()[3]).isCloseTo(1 / (80 * Math.pow(2, 0.75) * BASE), EXACTLY);
        assertThat(life.worstZ()).isEqualTo(50);
        assertThat(life.rmsStress().max()).isCloseTo(5e6 / Math.sqrt(2), EXACTLY);
        assertThat(life.warnings()).extracting(Warning::code).containsExactly("wall-thickness-unknown");
        assertThat(life.warnings().get(0).message()).endsWith("section 1.");
        assertThat(life.assumptions()).anyMatch(text -> text.contains("1.189 in section 2"));
    }

    @Test
    void timeSharingAddsDamageAndSpaceSharingAddsVariance() {
        FatigueLife inTurn = STEADY.assess(response(Sharing.TIME, tone(1, 0.75, 5), tone(2, 0.25, 10)));
        assertThat(inTurn.damagePerYear().max()).isCloseTo((0.75 + 0.25 * 2 * 8) * BASE, EXACTLY);
        FatigueLife atOnce = Fatigue.of(CUBIC).assess(response(Sharing.SPACE, tone(1, 1, 10), tone(7, 1, 10)));
        assertThat(atOnce.damagePerYear().max() / YEAR).isCloseTo(5 * 3.00795393e-8, withinPercentage(1e-6));
    }

    @Test
    void theStiffSideOfABoundaryBendsLessAndMayStillBeWorse() {
        Section.Builder stiff = pipe().bendingStiffness(8e8);
        var weld = FatigueDetail.standard().withScf(6).withCurve(PowerLawCurve.of(3, 11));
        assertThat(assess(STEADY, pipe(), stiff).damagePerYear().at(50)).isCloseTo(BASE, EXACTLY);
        stiff.fatigueDetail(weld).stressDiameter(1).youngsModulus(1e11);
        for (FatigueLife life : List.of(assess(STEADY, pipe(), stiff), assess(STEADY, stiff, pipe()))) {
            assertThat(life.damagePerYear().at(50)).isCloseTo(10 * Math.pow(1.5, 3) * BASE, EXACTLY);
            assertThat(life.rmsStress().at(50)).isCloseTo(5e6 / 4 / Math.sqrt(2), EXACTLY);
        }
    }

    @Test
    void onlyAssessedSectionsNeedAModulus() {
        Section.Builder body = Section.builder()
                .name("body")
                .diameter(1)
                .mass(500)
                .submergedWeight(0)
                .bendingStiffness(1e8);
        assertThatThrownBy(() -> assess(STEADY, pipe(), body))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Young's modulus of section \"body\" is missing");
        FatigueLife life = assess(STEADY, pipe(), body.fatigueDetail(FatigueDetail.notAssessed()));
        assertThat(life.damagePerYear().at(50)).isCloseTo(BASE / 8, EXACTLY);
        assertThat(life.lifeYearsAt(75)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThatThrownBy(() -> assess(STEADY, body, body)).hasMessageContaining("no section");
    }

    @Test
    void slackWaterGivesAnInfiniteLife() {
        for (Sharing sharing : Sharing.values()) {
            for (Response still : List.of(response(sharing), response(sharing, tone(1, 1, 0)))) {
                FatigueLife life = Fatigue.of(DnvC203Edition2014.B1.inAir()).assess(still);
                assertThat(life.lifeYears()).containsOnly(Double.POSITIVE_INFINITY);
                assertThat(life).hasToString("FatigueLife[no damage; 0 warnings]");
            }
        }
    }

    @Property(seed = "2", tries = 100)
    void quadratureOfAnyCurveAgreesWithTheTwoSlopeClosedForm(@ForAll @DoubleRange(min = -2, max = 3) double logMpa) {
        PowerLawCurve curve = DnvC203Edition2014.D.inAir();
        Response response = response(Sharing.TIME, tone(1, 1, Math.pow(10, logMpa)));
        assertThat(Fatigue.of(curve::cyclesToFailure).assess(response).shortestLifeYears())
                .isCloseTo(Fatigue.of(curve).assess(response).shortestLifeYears(), withinPercentage(1e-3));
    }

    @Property(seed = "3", tries = 100)
    void quadratureFindsACutOff(@ForAll @DoubleRange(min = 1, max = 60) double limitMpa) {
        SnCurve curve = range -> range < limitMpa * 1e6 ? Double.POSITIVE_INFINITY : 1e24 / (range * range);
        double x = limitMpa * limitMpa / 100;
        FatigueLife life = Fatigue.of(curve).assess(response(Sharing.TIME, tone(1, 1, 5)));
        assertThat(life.damagePerYear().max() / YEAR).isCloseTo(1e-10 * (1 + x) * Math.exp(-x), withinPercentage(1e-3));
        assertThat(life.assumptions().get(0)).contains("the user's own S-N curve");
    }

    @Test
    void warnsOfDoubtfulInputAndRefusesBadInput() {
        assertThat(STEADY.withScf(0.9)
                        .assess(response(Sharing.TIME, tone(1, 1, 400)))
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("scf-under-one", "low-cycle-fatigue");
        Response ordinary = response(Sharing.TIME, tone(1, 1, 5));
        assertThatThrownBy(() -> Fatigue.of(range -> Double.NaN).assess(ordinary))
                .hasMessageContaining("cycles to failure is NaN");
        assertThatThrownBy(() -> STEADY.withDesignFactor(0.1)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> STEADY.withScf(Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> STEADY.assess(response(Sharing.TIME, tone(1, 1, 5), tone(2, 1, 5))))
                .hasMessageContaining("time shares is 2");
        assertThatThrownBy(() -> STEADY.assess(response(Sharing.TIME, tone(1, 1, 1e200))))
                .hasMessageContaining("too large");
    }
}
