package org.vivkit.studies.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.studies.design.Laws.FATIGUE;
import static org.vivkit.studies.design.Laws.RISER;
import static org.vivkit.studies.design.Laws.bending;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.response.Solver;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.hydro.coefficients.BellExcitation;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.Synchronisation;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;

class DesignLifeTest {
    private static final Current CURRENT = Current.linear(0.3, 0.9);
    private static final DesignLife ZONES = DesignLife.of(FATIGUE).withSolvers(FrequencyDomain.zones());

    private static final Riser TENDON = Riser.builder()
            .section(Pipe.of(0.8, 0.035, Material.STEEL).toSection(), 800)
            .topTension(1.5e7)
            .dampingRatio(0.003)
            .build();

    private static List<String> codes(DesignResult design) {
        return design.warnings().stream().map(Warning::code).toList();
    }

    @Test
    void itIsTheSameOnAnyThreadsAndFromBytesButNotWithAnotherSeed() {
        DesignLife design = DesignLife.of(FATIGUE)
                .withSolvers(
                        FrequencyDomain.zones(),
                        TimeDomain.standard().withCycles(20).withElements(30));
        var heard = new ArrayList<Double>();
        DesignResult first = design.withThreads(3).assess(RISER, CURRENT, heard::add);
        DesignPlan plan = design.plan(RISER, CURRENT);
        DesignResult second = plan.gather(
                IntStream.range(0, plan.size()).mapToObj(plan::solve).iterator(), Progress.NONE);
        assertThat(second.lifeYears()).isEqualTo(first.lifeYears());
        assertThat(second.influences()).isEqualTo(first.influences());
        assertThat(second.warnings()).isEqualTo(first.warnings());
        assertThat(second.assumptions()).isEqualTo(first.assumptions());
        assertThat(second.response().orElseThrow().frequency())
                .isEqualTo(first.response().orElseThrow().frequency());
        assertThat(heard).hasSize(plan.size()).isSorted().endsWith(1.0);
        assertThat(first.influences()).allMatch(influence -> influence.share() > 0);
        Bounds other = design.withSeed(2).assess(RISER, CURRENT).lifeYears();
        assertThat(other).isNotEqualTo(first.lifeYears());
        assertThat(other.best())
                .isBetween(first.lifeYears().low(), first.lifeYears().high());
    }

    @Test
    void aWakeThatIsInDoubtWidensTheBounds() {
        TimeDomain steady = TimeDomain.standard().withDuration(200).withElements(20);
        DesignLife design = DesignLife.ofResponse().withWander(0);
        Current slow = Current.uniform(0.3);
        DesignResult plain = design.withSolvers(steady).assess(RISER, slow);
        DesignResult swung = design.withSolvers(steady.withTopMotion(TopMotion.harmonic(2, 15)))
                .assess(RISER, slow);
        assertThat(codes(swung)).contains("reversing-flow");
        assertThat(swung.scatter()).isGreaterThan(Math.max(0.35, plain.scatter()));
        assertThat(swung.assumptions()).anyMatch(text -> text.contains("wake is in doubt add 0.35"));
        assertThat(plain.assumptions()).noneMatch(text -> text.contains("wake is in doubt"));
    }

    @Test
    void fixedRangesGiveTheSingleSolveWithThoseValues() {
        BellExcitation bell = BellExcitation.FLEXIBLE_RISER;
        // Halving the peak halves the whole curve but its floor of −1, which a weak response does not reach.
        Solver same = FrequencyDomain.zones()
                .withStrouhal(0.17)
                .withExcitation(
                        new BellExcitation(bell.centre(), bell.width(), bell.peak() / 2, bell.amplitudeAtZero()));
        Riser damped = RISER.toBuilder().dampingRatio(0.05).build();
        double expected = FATIGUE.assess(
                        same.solve(damped.toBuilder().topTension(1.2e5).build(), Current.uniform(0.5)))
                .shortestLifeYears();
        DesignResult design = Laws.certain(FrequencyDomain.zones())
                .withStrouhal(0.17, 0.17)
                .withTension(1.2, 1.2)
                .withLift(0.5, 0.5)
                .assess(damped, Current.uniform(0.5));
        assertThat(design.lifeYears().best()).isCloseTo(expected, withinPercentage(0.5));
    }

    @Test
    void theTimeDomainsMembersCarryTheirStrouhalNumberLiftAndSeed() {
        TimeDomain quick = TimeDomain.standard().withCycles(20).withElements(30);
        DesignMember member = Laws.certain(quick)
                .withStrouhal(0.17, 0.17)
                .withLift(0.5, 0.5)
                .assess(RISER, Current.uniform(0.5))
                .members()
                .get(0);
        Synchronisation model = Synchronisation.standard();
        Solver same = quick.withStrouhal(0.17)
                .withSeed(member.seed().orElseThrow())
                .withModel(model.withLift(model.lift() / 2, model.thirdHarmonic()));
        assertThat(FATIGUE.assess(same.solve(RISER, Current.uniform((float) member.maxSpeed())))
                        .shortestLifeYears())
                .isEqualTo(member.lifeYears().orElseThrow());
    }

    @Test
    void atFullScaleTheStrouhalRangeMovesUpAndWidensUnlessItIsGiven() {
        assertThat(ZONES.assess(RISER, CURRENT).assumptions()).anyMatch(text -> text.contains("0.178 to 0.224"));
        DesignResult full = ZONES.assess(TENDON, CURRENT);
        assertThat(full.assumptions()).anyMatch(text -> text.contains("0.177 to 0.299"));
        assertThat(codes(full))
                .contains("reynolds-number", "frequency-domain-only")
                .doesNotContain("close-rival");
        assertThat(ZONES.withSolvers(FrequencyDomain.zones().withStrouhal(0.15))
                        .assess(TENDON, CURRENT)
                        .assumptions())
                .anyMatch(text -> text.contains("0.115 to 0.195"));
    }

    @Test
    void slackWaterHasAnInfiniteLifeAndASlowCurrentCannotBeTold() {
        DesignResult slack = ZONES.assess(RISER, Current.uniform(0));
        assertThat(slack.lifeYears().low()).isInfinite();
        assertThat(slack.response().orElseThrow().frequency()).isEqualTo(new Bounds(0, 0, 0));
        assertThat(slack).asString().contains("no damage");
        DesignResult slow = ZONES.assess(TENDON, Current.uniform(0.08));
        assertThat(slow.life().orElseThrow().cannotTell()).isTrue();
        assertThat(slow).asString().contains("cannot tell");
    }

    @Test
    void aClimateCannotBeToldIfItsSlowCurrentsCouldDoItsDamage() {
        for (double slow : new double[] {0.999, 0.05}) {
            CurrentClimate site = CurrentClimate.builder()
                    .add(slow, Current.uniform(0.08))
                    .add(1 - slow, Current.uniform(0.5))
                    .build();
            assertThat(ZONES.assess(TENDON, site).life().orElseThrow().cannotTell())
                    .isEqualTo(slow > 0.5);
        }
    }

    @Test
    void aRangeThatDoesNotApplyIsWarnedOf() {
        Riser own = RISER.toBuilder()
                .replaceSections(section -> section.toBuilder()
                        .hydrodynamics(Hydrodynamics.bare().withStrouhal(0.17))
                        .build())
                .build();
        assertThat(codes(ZONES.withStrouhal(0.25, 0.3).assess(own, CURRENT))).contains("range-unused");
        Solver given = FrequencyDomain.modal()
                .withModes(
                        FrequencyDomain.modal().solve(RISER, Current.uniform(2)).modes());
        assertThat(codes(ZONES.withSolvers(given).withTension(0.6, 1).assess(RISER, CURRENT)))
                .contains("range-unused");
        assertThat(ZONES.withLift(1, 1).assess(RISER, CURRENT).influences())
                .contains(new Influence(Uncertainty.LIFT, 0, 1));
    }

    @Test
    void aMembersWarningComesThroughIfItsMembersMatter() {
        DesignLife design = DesignLife.of(FATIGUE);
        Current one = Current.uniform(1);
        assertThat(design.withSolvers(bending((speed, tension) -> 1, 1.05, "mine"))
                        .assess(RISER, one)
                        .warnings())
                .anyMatch(warning ->
                        warning.code().equals("mine") && warning.message().matches("In \\d\\d % .*Beware."));
        assertThat(codes(design.withSolvers(bending((speed, tension) -> 1, 1.3, "mine"))
                        .assess(RISER, one)))
                .containsExactly("own-solver");
        assertThat(codes(design.withSolvers(bending((speed, tension) -> 1, 1.3, "not-converged"))
                        .assess(RISER, one)))
                .contains("not-converged");
        Current partial = Current.of(new double[] {20, 80}, new double[] {1, 1});
        assertThat(codes(ZONES.assess(RISER.toBuilder().dampingRatio(0.3).build(), partial)))
                .containsOnlyOnce("current-extended", "implausible-damping");
    }

    @Test
    void aHangingRiserSaysThatItsTensionIsNotVaried() {
        Riser hanging = Riser.builder()
                .section(RISER.sectionAt(0), 100)
                .bottom(End.FREE)
                .endMass(5000, 40_000)
                .dampingRatio(0.003)
                .build();
        DesignResult design = ZONES.withTension(0.8, 1.2).assess(hanging, CURRENT);
        assertThat(codes(design)).contains("range-unused");
        assertThat(design.members()).allMatch(member -> member.tensionFactor() == 1);
    }

    @Test
    void badInputIsRefusedByName() {
        assertThatThrownBy(() -> ZONES.withStrouhal(0.3, 0.2))
                .hasMessageContaining("high end of the Strouhal number is 0.2");
        assertThatThrownBy(() -> ZONES.withTension(95, 105)).hasMessageContaining("factor on the tension is 95");
        assertThatThrownBy(() -> ZONES.withLift(Double.NaN, 1)).hasMessageContaining("factor on the lift is NaN");
        assertThatThrownBy(() -> ZONES.withWander(8)).hasMessageContaining("wander is 8");
        assertThatThrownBy(() -> ZONES.withScatter(-1)).hasMessageContaining("scatter is -1");
        assertThatThrownBy(ZONES::withSolvers).hasMessageContaining("number of solvers is 0");
        assertThatThrownBy(() -> ZONES.withSolvers(TimeDomain.of(ForceModel.drag())))
                .hasMessageContaining("no VIV");
        CurrentClimate many = CurrentClimate.equallyLikely(Collections.nCopies(20_000, CURRENT));
        assertThatThrownBy(() -> ZONES.plan(RISER, many)).hasMessageContaining("past the limit of 500000");
        assertThatThrownBy(() -> DesignLife.ofResponse().plan(RISER, many)).hasMessageContaining("fatigue is missing");
        assertThatThrownBy(() -> ZONES.plan(RISER, CURRENT).gather(Collections.emptyIterator(), Progress.NONE))
                .hasMessageContaining("the list of members has 0 values");
    }

    @Test
    void aMemberThatBucklesIsNamedAndNotSkipped() {
        Riser slack = TENDON.toBuilder().topTension(1.5e6).build();
        assertThat(FrequencyDomain.zones().solve(slack, CURRENT).crossFlow().dominantMode())
                .isPositive();
        assertThatThrownBy(() -> ZONES.withTension(0.5, 1).assess(slack, CURRENT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the member by zones", "times the tension", "buckle");
    }

    @Test
    void interruptionStopsIt() {
        assertThatThrownBy(() -> ZONES.assess(
                        RISER, CURRENT, fraction -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
