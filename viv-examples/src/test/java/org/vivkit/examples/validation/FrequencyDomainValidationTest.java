package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vivkit.examples.Programs;
import org.vivkit.hydro.frequency.FrequencyDomain;

class FrequencyDomainValidationTest {
    @Test
    void theDefaultMethodMeetsItsTargets() {
        Trial trial = Trial.of(FrequencyDomain.standard()::solve);
        assertThat(trial.delftModesRight()).isGreaterThanOrEqualTo(4);
        assertThat(trial.delftCurvature().rms()).isLessThan(0.35);
        assertThat(trial.ndpStrain(NdpCase.UNIFORM).rms()).isLessThan(0.35);
        assertThat(trial.ndpStrain(NdpCase.SHEARED).rms()).isLessThan(0.35);
    }

    @Test
    void naturalFrequenciesAreNearThePublishedOnes() {
        for (FrequencyValidation.Comparison comparison : FrequencyValidation.comparisons()) {
            List<Double> computed = comparison.computed();
            for (int i = 0; i < computed.size(); i++) {
                double percent = switch (comparison.name()) {
                    case "Water intake" -> i == 0 ? 13 : 3;
                    case "8 m hanging" -> 2;
                    case "Helland-Hansen" -> 7;
                    default -> 5;
                };
                assertThat(computed.get(i))
                        .as(comparison.name())
                        .isCloseTo(comparison.published().get(i), withinPercentage(percent));
            }
        }
    }

    @Test
    void theManualShowsWhatTheProgramsPrint() throws IOException {
        assertThat(Programs.text("docs/validation.md"))
                .contains(Programs.output(FrequencyValidation::main))
                .contains(Programs.output(FrequencyDomainValidation::main));
    }
}
