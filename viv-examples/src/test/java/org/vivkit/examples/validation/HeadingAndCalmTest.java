package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Section;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.LongTerm;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.time.ForceModel;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.studies.design.DesignLife;

class HeadingAndCalmTest {
    private static final Fatigue FATIGUE = Fatigue.of(DnvC203Edition2014.D.inSeawaterWithProtection());
    private static final Section PIPE =
            Pipe.of(0.2731, 0.022, Material.STEEL).withContents(850).toSection();
    private static final Riser CATENARY = Riser.builder()
            .section(PIPE, 1300)
            .surface(800)
            .topPosition(780, 0, 790)
            .seabed(Seabed.of(1e5))
            .dampingRatio(0.003)
            .build();

    private static double life(FrequencyDomain method, Riser riser, double degrees) {
        double heading = Math.toRadians(degrees);
        Current current =
                Current.byDepth(new double[] {0, 800}, new double[] {0.3, 0.3}, new double[] {heading, heading});
        return FATIGUE.assess(method.withJumpCheck(false).solve(riser, current)).shortestLifeYears();
    }

    /** The life falls a hundredfold between the two planes, as the modes in the plane take over. */
    @Test
    void theLifeDoesNotLeapWhereThePlanesSwap() {
        double[] lives = IntStream.rangeClosed(0, 12)
                .mapToDouble(i -> life(FrequencyDomain.zones(), CATENARY, 24 + 2 * i))
                .toArray();
        assertThat(lives[0] / lives[12]).isGreaterThan(10);
        for (int i = 1; i < lives.length; i++) {
            assertThat(lives[i] / lives[i - 1]).isBetween(0.5, 2.0);
        }
    }

    @Test
    void aPlumbRodHasOneLifeAtEveryHeading() {
        Riser plumb = Riser.builder()
                .section(PIPE, 600)
                .topPosition(0, 0, 600.2)
                .dampingRatio(0.003)
                .build();
        for (FrequencyDomain method : List.of(
                FrequencyDomain.zones().withFixedShape(true),
                FrequencyDomain.modal().withFixedShape(true))) {
            assertThat(life(method, plumb, 35)).isCloseTo(life(method, plumb, 0), withinPercentage(1));
        }
    }

    @Test
    void aRiserThatIsDrivenTiresInTheCalmToo() {
        Riser riser = Riser.builder()
                .section(PIPE, 100)
                .topTension(4e5)
                .dampingRatio(0.01)
                .build();
        TopMotion sway = TopMotion.harmonic(1, 8);
        CurrentClimate.Builder rare = CurrentClimate.builder().add("rare", 0.1, Current.uniform(0.01));
        CurrentClimate climate = rare.build(CurrentClimate.Probabilities.REST_CALM);
        assertThat(LongTerm.of(FATIGUE, TimeDomain.of(ForceModel.drag()).withTopMotion(sway), riser)
                        .assess(climate)
                        .life()
                        .warnings())
                .extracting(Warning::message)
                .anyMatch(text -> text.contains("90 % of the time"));
        DesignLife design = DesignLife.of(FATIGUE).withTopMotion(sway);
        assertThat(design.assess(riser, climate).lifeYears().best())
                .isCloseTo(
                        design.assess(
                                        riser,
                                        rare.add("calm", 0.9, Current.uniform(0))
                                                .build())
                                .lifeYears()
                                .best(),
                        withinPercentage(1e-6));
    }

    @Test
    void aStrongCurrentAcrossThePlaneLiftsTouchdown() {
        Current across = Current.byDepth(new double[] {0, 800}, new double[] {0.5, 0.5}, new double[] {1.57, 1.57});
        assertThat(FrequencyDomain.zones()
                        .withJumpCheck(false)
                        .solve(CATENARY, across)
                        .warnings())
                .extracting(Warning::code)
                .contains("touchdown-moves");
    }
}
