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
        List<NdpCase> ndp = Stream.concat(NdpCase.UNIFORM.stream(), NdpCase.SHEARED.stream())
                .toList();
        List<Score> scores = DesignValidation.scores(DesignLife.ofResponse(), DelftCase.ALL, ndp).stream()
                .filter(score -> !score.set().equals("frequency"))
                .toList();
        assertThat(scores).hasSize(27).filteredOn(score -> score.holds(1)).hasSizeGreaterThanOrEqualTo(23);
        double[] sigmas =
                scores.stream().mapToDouble(score -> score.sigma(1)).sorted().toArray();
        assertThat(Math.exp(3.29 * sigmas[13])).isLessThan(2.5);
        // The manual's 0.20, with room for another platform's rounding in chaotic members.
        assertThat(new LogError(scores.stream().map(Score::error).toList()).rms())
                .isLessThan(0.21);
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
