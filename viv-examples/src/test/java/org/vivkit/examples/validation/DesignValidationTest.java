package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vivkit.examples.validation.DesignValidation.Score;
import org.vivkit.examples.validation.FullScaleRisers.Site;
import org.vivkit.studies.design.Bounds;
import org.vivkit.studies.design.DesignLife;
import org.vivkit.studies.design.DesignResponse;

/** A quick part of what DesignValidation and DesignSweep print. Each design life rests on some twenty seeds. */
class DesignValidationTest {
    @Test
    void theBoundsHoldMostMeasurementsAndAreNarrow() {
        List<NdpCase> everyOther = Stream.of(NdpCase.UNIFORM, NdpCase.SHEARED)
                .flatMap(cases -> IntStream.of(0, 2, 4, 6).mapToObj(cases::get))
                .toList();
        List<Score> scores = DesignValidation.scores(DesignLife.ofResponse(), DelftCase.ALL, everyOther).stream()
                .filter(score -> !score.set().equals("frequency"))
                .toList();
        // Of 13 values within true 90 % bounds, fewer than 10 hold one time in thirty.
        assertThat(scores).hasSize(13).filteredOn(score -> score.holds(1)).hasSizeGreaterThanOrEqualTo(10);
        double[] sigmas =
                scores.stream().mapToDouble(score -> score.sigma(1)).sorted().toArray();
        assertThat(Math.exp(3.29 * sigmas[6])).isLessThan(2.5);
        // These are the slower cases, where both solvers are at their worst.
        assertThat(new LogError(scores.stream().map(Score::error).toList()).rms())
                .isLessThan(0.26);
    }

    @Test
    void hellandHansensMeasuredModeLiesWithinTheBounds() {
        DesignResponse response = DesignValidation.hellandHansen().response().orElseThrow();
        assertThat(0.056)
                .isBetween(response.frequency().low(), response.frequency().high());
        assertThat(2.0).isBetween(response.mode().low(), response.mode().high());
    }

    @Test
    void aTendonsLifeIsSmoothWhereItsModeSwaps() {
        Site tendon = FullScaleRisers.all().stream()
                .filter(site -> site.name().equals("Tendon, 350 m"))
                .findAny()
                .orElseThrow();
        List<Bounds> lives = DesignSweep.overSpeeds(
                tendon,
                IntStream.range(0, 25)
                        .mapToDouble(i -> 0.75 * Math.pow(1.02, i))
                        .toArray());
        assertThat(DesignSweep.largestStep(lives, Bounds::best, -1)).isBetween(1.0, 1.8);
        assertThat(DesignSweep.largestStep(lives, Bounds::low, -1)).isBetween(1.0, 1.8);
        assertThat(DesignSweep.largestStep(lives, Bounds::best, 1)).isLessThan(1.15);
        assertThat(DesignSweep.largestStep(lives, Bounds::low, 1)).isLessThan(1.15);
    }
}
