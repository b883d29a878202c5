package org.vivkit.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.vivkit.io.Case;
import org.vivkit.modal.reconstruction.Plane;
import org.vivkit.modal.reconstruction.ReconstructedResponse;

class ReconstructionExamplesTest {
    private static double logError(String output, String start) {
        String line = output.lines()
                .filter(text -> text.startsWith(start))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(line.replaceAll(".*log error ([\\d.]+).*", "$1"));
    }

    @Test
    void theManualShowsWhatDoubleIntegrationGetsWrong() throws IOException {
        String output = Programs.output(Kaasen2000::main);
        assertThat(output).contains("cross-flow: mode 2 at 0.056");
        assertThat(Programs.text("docs/validation.md").lines())
                .containsAll(output.lines().filter(line -> line.startsWith("|")).toList());
    }

    @Test
    void theExampleRecordGivesBackItsLockIn() {
        var response = (ReconstructedResponse) Case.read(Path.of("..", "examples", "logger-record.yaml"))
                .run()
                .response()
                .orElseThrow();
        assertThat(response.participationByShape(Plane.CROSS_FLOW, 2))
                .isCloseTo(0.4 / Math.sqrt(2), withinPercentage(3));
        assertThat(response.warnings()).isEmpty();
    }

    @Test
    void aSearchBeatsTheGivenLayoutsAndSpectralBeatsTheSearch() {
        String output = Programs.output(Shi2010::main);
        assertThat(logError(output, "Best found")).isLessThanOrEqualTo(logError(output, "Layout"));
        assertThat(logError(output, "Spectral, placed")).isLessThan(logError(output, "Best found"));
    }
}
