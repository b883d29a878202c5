package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.examples.Programs;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.Stretch;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.ForcedOscillation;
import org.vivkit.hydro.time.Synchronisation;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.hydro.vessel.Comparison;
import org.vivkit.hydro.vessel.VesselMotion;
import org.vivkit.studies.design.DesignLife;
import org.vivkit.studies.design.DesignResult;

class DynamicsValidationTest {
    private static final Fatigue FATIGUE = Fatigue.of(DnvC203Edition2014.F1.inSeawaterWithProtection());

    /** The model catenary, as if its wall were of steel. */
    private static Riser model() {
        return CurvedRisers.model()
                .replaceSections(old -> old.toBuilder()
                        .stressPerCurvature(2.5e9)
                        .stressPerTension(3e5)
                        .build())
                .build();
    }

    @Test
    void tensionAndCurvatureAreThoseOfOtherPrograms() throws IOException {
        List<DynamicsValidation.Figure> figures = DynamicsValidation.figures();
        figures.forEach(figure ->
                assertThat(figure.error()).as(figure.name()).isCloseTo(0, within(figure.isTension() ? 0.02 : 0.03)));
        assertThat(Programs.text("docs/validation.md")).contains(DynamicsValidation.table(figures));
    }

    @Test
    void halvingTheStepBarelyMovesALifeUnderHeave() {
        TimeDomain heave = TimeDomain.of(ForceModel.drag())
                .withTopMotion(TopMotion.heave(2, 10, 0))
                .withDuration(160)
                .withStartUp(80);
        Riser riser = CurvedRisers.catenary().build();
        TimeDomainResponse coarse = heave.solve(riser, Current.uniform(0));
        FatigueLife life = FATIGUE.assess(coarse);
        assertThat(FATIGUE.assess(heave.withTimeStep(coarse.timeStep() / 2).solve(riser, Current.uniform(0)))
                        .shortestLifeYears())
                .isCloseTo(life.shortestLifeYears(), withinPercentage(2));
        Stretch travel = coarse.envelopes().touchdown().orElseThrow();
        assertThat(life.damagePerYear().zOfMax()).isBetween(travel.bottom(), travel.top());
    }

    @Test
    void heaveAloneMakesACatenaryVibrateOutOfItsPlaneByBothMethods() {
        TopMotion heave = TopMotion.heave(0.2, 6, 0);
        Comparison both = VesselMotion.standard()
                .compare(
                        model(),
                        heave,
                        Current.uniform(0),
                        TimeDomain.standard().withCycles(40));
        assertThat(both.empirical().flexures()).isNotEmpty();
        assertThat(both.empirical().flexures().get(0).inPlane().amplitude().max())
                .isZero();
        assertThat(both.empirical().crossFlow().rmsCurvature().max()
                        / both.timeDomain().crossFlow().rmsCurvature().max())
                .isBetween(1 / 3.0, 3.0);
    }

    @Test
    void everyForceModelRunsOnBothRods() {
        for (ForceModel model : List.of(Synchronisation.standard(), ForcedOscillation.standard())) {
            for (boolean linearised : new boolean[] {false, true}) {
                Response response = TimeDomain.of(model)
                        .withLinearisedRod(linearised)
                        .withDuration(60)
                        .withElements(80)
                        .solve(model(), ModelCatenary.CURRENT);
                assertThat(response.crossFlow().dominantFrequency())
                        .as(model + " " + linearised)
                        .isCloseTo(ModelCatenary.FREQUENCY, withinPercentage(30));
                assertThat(response.crossFlow().rmsDisplacement().max() / 0.024).isBetween(0.1, 0.8);
            }
        }
    }

    @Test
    void aDesignLifeWithHeaveRestsOnTheTimeDomain() {
        TimeDomain quick = TimeDomain.standard().withElements(40).withDuration(24);
        DesignLife design = DesignLife.of(FATIGUE)
                .withStrouhal(0.2, 0.2)
                .withWander(0.02)
                .withTopMotion(TopMotion.heave(0.1, 4, 0));
        assertThat(design.plan(model(), Current.uniform(0)).describe(0))
                .startsWith("synchronisation")
                .contains("times the Strouhal number");
        assertThatThrownBy(
                        () -> design.withSolvers(FrequencyDomain.zones(), quick).plan(model(), Current.uniform(0)))
                .hasMessageContaining("only the time domain");
        DesignResult result = design.withSolvers(quick).assess(model(), Current.uniform(0));
        assertThat(result.lifeYears().best()).isFinite();
        assertThat(result.warnings()).extracting(Warning::code).contains("bounds-unchecked");
        DesignLife mixed = DesignLife.ofResponse()
                .withStrouhal(0.2, 0.2)
                .withWander(0)
                .withSolvers(
                        FrequencyDomain.modal(),
                        quick.withTopMotion(TopMotion.heave(0.1, 4, 0)).withDuration(4));
        assertThat(mixed.assess(model(), ModelCatenary.CURRENT).warnings())
                .extracting(Warning::code)
                .contains("motion-left-out");
    }

    @Test
    void theModelCatenaryVibratesAsMeasured() {
        Response response = TimeDomain.standard().solve(CurvedRisers.model().build(), ModelCatenary.CURRENT);
        assertThat(response.crossFlow().dominantFrequency()).isCloseTo(ModelCatenary.FREQUENCY, withinPercentage(10));
        assertThat(ModelCatenary.error(response, 0).rms()).isLessThan(0.35);
    }
}
