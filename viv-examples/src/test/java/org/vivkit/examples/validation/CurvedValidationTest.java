package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Solver;
import org.vivkit.core.riser.Riser;
import org.vivkit.examples.Programs;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.LongTerm;
import org.vivkit.hydro.calibration.Calibration;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.SpatialMode;
import org.vivkit.studies.design.DesignLife;
import org.vivkit.studies.design.DesignResult;

class CurvedValidationTest {
    private static final Fatigue FATIGUE = Fatigue.of(DnvC203Edition2014.F1.inSeawaterWithProtection());
    private static final FrequencyDomain ZONES = FrequencyDomain.zones().withJumpCheck(false);

    private static Current towards(double direction, double speed) {
        return Current.byDepth(
                new double[] {0, 1500}, new double[] {speed, speed / 4}, new double[] {direction, direction});
    }

    private static double life(Solver solver, Riser riser, Current current) {
        return FATIGUE.assess(solver.solve(riser, current)).shortestLifeYears();
    }

    @Test
    void staticsAndModesAreThoseOfTheReference() {
        for (CurvedValidation.Reference reference : CurvedValidation.references()) {
            assertThat(reference.tensionError()).as(reference.name()).isCloseTo(0, within(0.002));
            assertThat(reference.curvatureError()).as(reference.name()).isCloseTo(0, within(0.01));
            assertThat(reference.touchdownError()).as(reference.name()).isCloseTo(0, within(0.1));
            assertThat(reference.frequencyError()).as(reference.name()).isLessThan(0.005);
        }
    }

    @Test
    void theModelCatenaryVibratesNearItsMeasuredFrequency() {
        Response response = ZONES.solve(CurvedRisers.model().build(), ModelCatenary.CURRENT);
        assertThat(response.crossFlow().dominantFrequency()).isCloseTo(ModelCatenary.FREQUENCY, withinPercentage(15));
        assertThat(response.warnings()).extracting(Warning::code).contains("laid-part-slides");
    }

    @Test
    void theManualShowsWhatTheProgramPrints() throws IOException {
        assertThat(Programs.text("docs/validation.md")).contains(Programs.output(CurvedValidation::main));
    }

    @ParameterizedTest
    @CsvSource({"zones, 0.3", "zones, 0.8", "modal, 0.3", "modal, 0.8"})
    void aRodHungVerticallyHasTheLifeOfTheBeam(String name, double speed) {
        FrequencyDomain method =
                name.equals("zones") ? ZONES : FrequencyDomain.modal().withJumpCheck(false);
        Riser.Builder stack = Riser.builder()
                .section(CurvedRisers.catenary().build().sectionAt(0), 1000)
                .dampingRatio(0.003);
        Riser straight = stack.topTension(1).build();
        Current current = Current.linear(0.1, speed);
        Riser rod = Riser.builder()
                .section(straight.sectionAt(0), 1000)
                .dampingRatio(0.003)
                .topPosition(0, 0, 1000.4)
                .build();
        Response curved = method.solve(rod, current);
        // Drag stretches a rod between fixed points, so the beam is given the tension that results.
        Riser beam = stack.topTension(curved.riser().topTension()).build();
        assertThat(FATIGUE.assess(curved).shortestLifeYears())
                .isCloseTo(life(method, beam, current), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7})
    void turningRiserAndCurrentTogetherChangesNothing(double heading) {
        Riser turned = CurvedRisers.catenary()
                .topPosition(1350 * Math.cos(2.2), 1350 * Math.sin(2.2), 1480)
                .build();
        assertThat(life(ZONES, turned, towards(heading + 2.2, 0.25)))
                .isCloseTo(
                        life(ZONES, CurvedRisers.catenary().build(), towards(heading, 0.25)), withinPercentage(0.01));
    }

    @Test
    void theHeadingDecidesThePlaneAndLeavesThePlaneWithoutAJump() {
        Riser riser = CurvedRisers.catenary().build();
        for (FrequencyDomain method : List.of(ZONES, FrequencyDomain.modal().withJumpCheck(false))) {
            FrequencyDomainResponse along = method.solve(riser, towards(0, 0.25));
            FrequencyDomainResponse across = method.solve(riser, towards(Math.PI / 2, 0.25));
            assertThat(plane(along)).isEqualTo(ModePlane.OUT_OF_PLANE);
            assertThat(plane(across)).isEqualTo(ModePlane.IN_PLANE);
            assertThat(life(method, riser, towards(1e-4, 0.25)))
                    .isCloseTo(FATIGUE.assess(along).shortestLifeYears(), withinPercentage(0.5));
            assertThat(FATIGUE.assess(across).damagePerYear().zOfMax())
                    .isCloseTo(
                            across.riser().statics().orElseThrow().touchdownZ().orElseThrow(), within(30.0));
            across.candidates().stream()
                    .filter(candidate -> candidate.share() > 0)
                    .forEach(candidate ->
                            assertThat(candidate.powerIn()).isCloseTo(candidate.powerOut(), withinPercentage(0.1)));
        }
    }

    private static ModePlane plane(FrequencyDomainResponse response) {
        return ((SpatialMode) response.modes().mode(response.crossFlow().dominantMode())).plane();
    }

    @Test
    void vibrationRaisesTheDragThatShapesTheRiser() {
        Riser riser = CurvedRisers.model().build();
        FrequencyDomainResponse response = ZONES.solve(riser, ModelCatenary.CURRENT);
        double own = ModelCatenary.CURRENT
                .deflect(riser, response.dragAmplification()::at)
                .topTension();
        assertThat(response.riser().topTension()).isCloseTo(own, withinPercentage(1));
        assertThat(own)
                .isGreaterThan(1.02 * ModelCatenary.CURRENT.deflect(riser).topTension());
        assertThat(ZONES.withFixedShape(true)
                        .solve(riser, ModelCatenary.CURRENT)
                        .riser())
                .isSameAs(riser);
    }

    @Test
    void offsetsSpreadTheDamageAtTouchdown() {
        Riser riser = CurvedRisers.catenary().build();
        Current across = towards(Math.PI / 2, 0.25);
        LongTerm sum = LongTerm.of(FATIGUE, ZONES, riser);
        List<Current> moved =
                Stream.of(-40, 0, 40).map(x -> across.withOffset(x, 0)).toList();
        double spread = sum.assess(CurrentClimate.equallyLikely(moved)).life().shortestLifeYears();
        double ifInOnePlace = 3
                / moved.stream()
                        .mapToDouble(current -> 1 / life(ZONES, riser, current))
                        .sum();
        assertThat(spread).isGreaterThan(1.5 * ifInOnePlace);
        LongTerm deaf = LongTerm.of(FATIGUE, current -> ZONES.solve(riser, across));
        assertThatThrownBy(() -> deaf.assess(CurrentClimate.equallyLikely(moved)))
                .hasMessageContaining("did not apply");
    }

    @Test
    void theDesignLifeBracketsTheSolveAndSaysWhatItRestsOn() {
        Riser riser = CurvedRisers.catenary().build();
        DesignResult design = DesignLife.of(FATIGUE)
                .withSolvers(ZONES)
                .withStrouhal(0.2, 0.2)
                .withWander(0.02)
                .assess(riser, towards(0, 0.25));
        assertThat(life(ZONES, riser, towards(0, 0.25)))
                .isBetween(design.lifeYears().low(), design.lifeYears().high());
        assertThat(design.warnings()).extracting(Warning::code).contains("frequency-domain-only");
    }

    @Test
    void whatCannotTakeACurvedRiserSaysSo() {
        Riser riser = CurvedRisers.jumper().build();
        assertThatThrownBy(() -> Calibration.of(riser, ZONES)).hasMessageContaining("calibration cannot");
    }
}
