package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.vivkit.examples.Programs;
import org.vivkit.examples.WangTangXue;
import org.vivkit.hydro.time.TimeDomain;

/**
 * The motion is often chaotic, so another platform's rounding moves the last digits. The limits here leave room for
 * that, and the manual's table is not compared digit by digit.
 */
class TimeDomainValidationTest {
    @Test
    void theDefaultModelPredictsBothRigsOverThreeSeeds() {
        Trial trial = Trial.overSeeds(TimeDomain.standard());
        assertThat(trial.delftCurvature().rms()).isLessThan(0.32);
        assertThat(trial.delftInLineCurvature().rms()).isLessThan(0.45);
        assertThat(trial.delftMeanDeflection().rms()).isLessThan(0.18);
        assertThat(trial.ndpStrain(NdpCase.UNIFORM).rms()).isLessThan(0.19);
        assertThat(trial.ndpStrain(NdpCase.SHEARED).rms()).isLessThan(0.25);
        assertThat(trial.ndpDisplacement().rms()).isLessThan(0.2);
        assertThat(trial.ndpFrequency().meanDifference()).isLessThan(0.25);
        assertThat(trial.ndpTotalStrain(NdpCase.UNIFORM).rms()).isLessThan(0.19);
        assertThat(trial.ndpHarmonics(NdpCase.UNIFORM).bias()).isBetween(-0.09, 0.09);
        assertThat(trial.delftModesRight()).isGreaterThanOrEqualTo(trial.delftRuns() / 2);
    }

    /** Each figure is a mean of many strokes, so it is held to the manual's with room for its last digit. */
    @Test
    void theOscillatingFlowIsAsTheManualShows() throws IOException {
        List<String> manual = Programs.text("docs/validation.md").lines().toList();
        List<String> printed =
                Programs.output(OscillatingValidation::main).lines().toList();
        int first = manual.indexOf(printed.get(0));
        assertThat(first).isPositive();
        for (int row = 2; row < printed.size(); row++) {
            assertThat(numbers(printed.get(row))).containsExactly(numbers(manual.get(first + row)), within(0.035));
        }
    }

    private static double[] numbers(String row) {
        return Pattern.compile("-?\\d+\\.\\d+")
                .matcher(row)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    @Test
    void bothModelsFindThePapersModesWithinOne() {
        int[] modes = Programs.output(WangTangXue::main)
                .lines()
                .skip(1)
                .mapToInt(line -> Integer.parseInt(line.trim().split(" +", -1)[2]))
                .toArray();
        assertThat(modes).hasSize(12);
        for (int i = 0; i < modes.length; i += 3) {
            assertThat(modes[i + 1]).isCloseTo(modes[i], within(1));
            assertThat(modes[i + 2]).isCloseTo(modes[i], within(1));
        }
    }
}
