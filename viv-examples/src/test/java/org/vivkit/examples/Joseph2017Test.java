package org.vivkit.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vivkit.examples.validation.VesselMotionValidation;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.hydro.vessel.VesselMotion;
import org.vivkit.hydro.vessel.VesselMotionResponse;

class Joseph2017Test {
    static List<Joseph2017.Regular> cases() {
        return Joseph2017.REGULAR;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theMiningRiserAnswersAsInTheThesis(Joseph2017.Regular row) {
        VesselMotionResponse response = row.solve(VesselMotion.standard());
        FatigueLife life = Joseph2017.FATIGUE.assess(response);
        assertThat(response.frequencyRatio()).isEqualTo(row.ratio());
        assertThat(response.crossFlow().dominantMode()).isCloseTo(row.mode(), within(1));
        assertThat(life.worstZ()).isLessThan(100);
        assertThat(life.shortestLifeYears() / row.life()).isBetween(0.2, 5.0);
    }

    @Test
    void theDefaultMeshIsConverged() {
        Joseph2017.Regular row = Joseph2017.REGULAR.get(1);
        FatigueLife fine =
                Joseph2017.FATIGUE.assess(row.solve(VesselMotion.standard().withElements(2000)));
        assertThat(Joseph2017.FATIGUE.assess(row.solve(VesselMotion.standard())).shortestLifeYears())
                .isCloseTo(fine.shortestLifeYears(), withinPercentage(3));
    }

    @Test
    void theManualShowsWhatTheProgramsPrint() throws IOException {
        assertThat(Programs.text("docs/validation.md"))
                .contains(Programs.output(Joseph2017::main)
                        .lines()
                        .limit(2 + cases().size())
                        .toList())
                .contains(Programs.output(VesselMotionValidation::main));
    }
}
