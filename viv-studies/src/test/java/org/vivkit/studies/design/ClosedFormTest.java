package org.vivkit.studies.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.studies.design.Laws.RISER;
import static org.vivkit.studies.design.Laws.UNIT_LIFE;
import static org.vivkit.studies.design.Laws.bending;
import static org.vivkit.studies.design.Laws.certain;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.response.Solver;
import org.vivkit.fatigue.Circumference;
import org.vivkit.fatigue.CycleModel;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.PowerLawCurve;

/** Damage goes as the cube of the bending, so bending as U² gives a life as U⁻⁶. */
class ClosedFormTest {
    private static final double Z = 1.6448536;
    private static final Solver SQUARE = bending((speed, tension) -> speed * speed);
    private static final Current ONE = Current.uniform(1);

    @Test
    void withNothingUncertainItIsTheSingleSolve() {
        Bounds years = certain(SQUARE).assess(RISER, ONE).lifeYears();
        assertThat(years.best()).isCloseTo(UNIT_LIFE, withinPercentage(0.01));
        assertThat(years.high() / years.low()).isCloseTo(1, within(0.002));
    }

    @Property(tries = 20, seed = "1")
    void theEndsOfTheStrouhalRangeGiveTheBounds(@ForAll @DoubleRange(min = 0.3, max = 1) double speed) {
        DesignResult design = certain(SQUARE).withStrouhal(0.2 / 1.2, 0.2 * 1.2).assess(RISER, Current.uniform(speed));
        double life = UNIT_LIFE / Math.pow(speed, 6);
        // The mean of a log-normal stress is exp(σ²/2) times its median.
        double mean = Math.exp(Math.pow(2 * Math.log(1.2) / Z, 2) / 2);
        assertThat(design.lifeYears().best()).isCloseTo(life / Math.pow(mean, 3), withinPercentage(1));
        // Nine points place each bound within 0.08 deviations of the 95 % point, which is 5 % in life here.
        assertThat(design.lifeYears().low()).isCloseTo(life / Math.pow(1.2, 6), withinPercentage(5));
        assertThat(design.lifeYears().high()).isCloseTo(life * Math.pow(1.2, 6), withinPercentage(5));
        assertThat(design.influences().get(0).uncertainty()).isEqualTo(Uncertainty.STROUHAL);
        Bounds curvature = design.response().orElseThrow().largestRmsCurvature();
        assertThat(curvature.high()).isCloseTo(1e-3 * Math.pow(1.2 * speed, 2) / Math.sqrt(2), withinPercentage(1));
    }

    @Property(tries = 20, seed = "2")
    void wanderGivesTheMeanOfALogNormalDamage(@ForAll @DoubleRange(min = 0.3, max = 1) double speed) {
        double years = certain(SQUARE)
                .withWander(0.08)
                .assess(RISER, Current.uniform(speed))
                .lifeYears()
                .best();
        // Cutting the wander off at three deviations takes 8 % off its variance, and so 1 % off the damage.
        double mean = Math.pow(speed, 6) * Math.exp(Math.pow(6 * 0.08, 2) / 2);
        assertThat(years).isCloseTo(UNIT_LIFE / mean, withinPercentage(2));
    }

    @Test
    void theTensionsRangeGivesItsBounds() {
        DesignResult design = certain(bending((speed, tension) -> 1 / tension))
                .withTension(1 / 1.1, 1.1)
                .assess(RISER, ONE);
        assertThat(design.influences().get(0).uncertainty()).isEqualTo(Uncertainty.TENSION);
        assertThat(design.influences().get(0).factor()).isCloseTo(Math.pow(1.1, 3), withinPercentage(0.5));
    }

    @Test
    void scatterGoesThroughTheSlopeOfTheCurveWhereTheCyclesLie() {
        Fatigue twoSlopes = Fatigue.of(DnvC203Edition2014.D.inAir());
        for (double[] sizeAndSlope : new double[][] {{0.2, 5}, {30, 3}}) {
            Bounds years = DesignLife.of(twoSlopes)
                    .withSolvers(bending((speed, tension) -> sizeAndSlope[0]))
                    .withScatter(0.2)
                    .assess(RISER, ONE)
                    .lifeYears();
            assertThat(years.best() / years.low())
                    .isCloseTo(Math.exp(Z * 0.2 * sizeAndSlope[1]), withinPercentage(0.1));
        }
    }

    @Test
    void solversThatDifferGiveTheLifeAtTheirMeanStressAndBoundsNearBoth() {
        DesignResult design = certain(bending((speed, tension) -> 1), bending((speed, tension) -> 3))
                .assess(RISER, ONE);
        // Stresses of 1 and 3 have a mean of 2, and Φ(2) = 0.97725 of the weight goes to the one at each bound.
        assertThat(design.lifeYears().best()).isCloseTo(UNIT_LIFE / 8, withinPercentage(0.01));
        assertThat(design.lifeYears().low())
                .isCloseTo(UNIT_LIFE / Math.pow(1 + 2 * 0.97725, 3), withinPercentage(0.01));
        assertThat(design.lifeYears().high())
                .isCloseTo(UNIT_LIFE / Math.pow(3 - 2 * 0.97725, 3), withinPercentage(0.01));
        assertThat(design.influences().get(0).uncertainty()).isEqualTo(Uncertainty.SOLVER);
        assertThat(design.members().stream().mapToDouble(DesignMember::weight).sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void underACutOffTheLowBoundIsTheLifeAtTheRaisedStress() {
        // The predicted range is 20.7 MPa, and at the 95 % point of the scatter it is 28.8.
        Fatigue cutOff = Fatigue.of(range -> range < 25e6 ? Double.POSITIVE_INFINITY : 1e12 / Math.pow(range / 1e6, 3));
        DesignResult design = DesignLife.of(cutOff.withCycleModel(CycleModel.HARMONIC))
                .withSolvers(bending((speed, tension) -> 0.1))
                .withScatter(0.2)
                .assess(RISER, ONE);
        assertThat(design.lifeYears().low()).isInfinite();
        design = DesignLife.of(cutOff.withCycleModel(CycleModel.HARMONIC))
                .withSolvers(bending((speed, tension) -> 1))
                .withScatter(0.2)
                .assess(RISER, ONE);
        assertThat(design.lifeYears().best()).isInfinite();
        assertThat(design.lifeYears().low()).isCloseTo(UNIT_LIFE * Math.exp(-3 * Z * 0.2), withinPercentage(0.01));
        assertThat(design).asString().doesNotContain("no damage");
        // Rayleigh cycles far under the cut-off do next to nothing, which must not blow the bound up past that of no
        // cut-off.
        for (double size : new double[] {0.1, 0.2, 0.4, 0.8}) {
            Solver solver = bending((speed, tension) -> size * speed);
            assertThat(DesignLife.of(cutOff)
                            .withSolvers(solver)
                            .assess(RISER, ONE)
                            .lifeYears()
                            .low())
                    .isGreaterThan(0.5
                            * DesignLife.of(Fatigue.of(PowerLawCurve.of(3, 12)))
                                    .withSolvers(solver)
                                    .assess(RISER, ONE)
                                    .lifeYears()
                                    .low());
        }
    }

    @Property(tries = 30, seed = "4")
    void anotherCurrentNeverLengthensTheLifeOrItsLowBound(@ForAll @DoubleRange(min = 0.3, max = 0.7) double speed) {
        DesignLife design = DesignLife.of(Laws.FATIGUE).withSolvers(bending((at, tension) -> at < 0.5 ? 0 : 1));
        CurrentClimate.Builder site = CurrentClimate.builder().add(1e-4, ONE);
        Bounds before = design.assess(RISER, site.build(CurrentClimate.Probabilities.REST_CALM))
                .lifeYears();
        Bounds after = design.assess(
                        RISER, site.add(1 - 1e-4, Current.uniform(speed)).build())
                .lifeYears();
        assertThat(after.best()).isLessThanOrEqualTo(before.best());
        assertThat(after.low()).isLessThanOrEqualTo(before.low());
        // The ranges of tension and lift may widen it, but the new damage alone must not throw it out by powers of ten.
        assertThat(after.high()).isLessThan(10 * before.high());
    }

    @Test
    void aFastCurrentThatHardlyEverFlowsChangesNothing() {
        DesignLife design = DesignLife.of(Laws.FATIGUE).withSolvers(SQUARE);
        CurrentClimate.Builder site = CurrentClimate.builder().add(1, ONE);
        Bounds without = design.assess(RISER, site.build()).lifeYears();
        Bounds with = design.assess(RISER, site.add(1e-12, Current.uniform(4)).build())
                .lifeYears();
        assertThat(with.low()).isCloseTo(without.low(), withinPercentage(0.001));
    }

    @Property(tries = 30, seed = "3")
    void aFiftyfoldJumpIsSmoothedOut(@ForAll @DoubleRange(min = 0.3, max = 1) double speed) {
        Solver jumping = bending((at, tension) -> at < 0.5 ? 1 : Math.cbrt(50));
        DesignLife design = DesignLife.of(Laws.FATIGUE).withSolvers(jumping);
        Bounds before = design.assess(RISER, Current.uniform(speed)).lifeYears();
        Bounds after = design.assess(RISER, Current.uniform(1.02 * speed)).lifeYears();
        assertThat(before.best() / after.best()).isBetween(1 / 1.15, 1.8);
        assertThat(before.low() / after.low()).isBetween(1 / 1.15, 1.8);
    }

    @Test
    void aClimateFollowsEachPointOfTheCircumference() {
        Current across =
                Current.of(new double[] {0, 100}, new double[] {1, 1}, new double[] {Math.PI / 2, Math.PI / 2});
        CurrentClimate site =
                CurrentClimate.builder().add(0.5, ONE).add(0.5, across).build();
        DesignLife design = DesignLife.of(Laws.FATIGUE).withSolvers(SQUARE);
        Bounds alone = design.assess(RISER, ONE).lifeYears();
        Bounds both = design.assess(RISER, site).lifeYears();
        // At the worst point only one of the two does damage: ½ against cos³ 45° = 0.35 between them.
        assertThat(both.best()).isCloseTo(2 * alone.best(), withinPercentage(0.1));
        assertThat(both.low()).isCloseTo(2 * alone.low(), withinPercentage(0.1));
        assertThat(design.withCircumference(Circumference.WORST_POINT)
                        .assess(RISER, site)
                        .lifeYears()
                        .low())
                .isCloseTo(alone.low(), withinPercentage(1e-6));
    }

    @Test
    void lifeAgainstSpeedFollowsTheLaw() {
        SpeedCurve curve = certain(SQUARE)
                .withStrouhal(0.15, 0.25)
                .assess(RISER, ONE)
                .lifeAgainstSpeed()
                .get(0);
        assertThat(curve.speedFactors()).hasSize(9).isSorted();
        for (int i = 0; i < 9; i++) {
            assertThat(curve.lifeYears().get(i))
                    .isCloseTo(UNIT_LIFE / Math.pow(curve.speedFactors().get(i), 6), withinPercentage(0.01));
        }
    }
}
