package org.vivkit.modal.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.series.Recording;

class CoverageTest {
    private static final Synthetic MOTION = new Synthetic()
            .standing(Math.PI / 2, 2, 0.3, Synthetic.frequency(2), 0)
            .standing(Math.PI / 2, 5, 0.1, Synthetic.frequency(5), 1);

    private static ReconstructedResponse run(Reconstruction method, List<Sensor> sensors, Recording recording) {
        return method.withElements(20).prepare(Synthetic.RISER, sensors).reconstruct(recording);
    }

    @Test
    void namesAModeThatHasANodeAtEverySensor() {
        List<Sensor> even = Synthetic.gauges(0.2, 0.4, 0.6, 0.8);
        List<Sensor> uneven = Synthetic.gauges(0.13, 0.4, 0.6, 0.8);
        for (Reconstruction method : List.of(Reconstruction.spectral(), Reconstruction.gravityCorrected())) {
            assertThat(run(method, even, MOTION.record(even, 600, 1, 0.01, 0)).warnings())
                    .filteredOn(warning -> warning.code().equals("blind-modes"))
                    .singleElement()
                    .matches(warning -> warning.message().matches(".* node of modes? 5\\b.*"));
            assertThat(run(method, uneven, MOTION.record(uneven, 600, 1, 0.01, 0))
                            .warnings())
                    .extracting(Warning::code)
                    .doesNotContain("blind-modes");
        }
    }

    @Test
    void aModalFitLeavesOutAChannelOfMereNoiseOrSaysThatItCannot() {
        List<Sensor> six = Synthetic.gauges(0.09, 0.23, 0.39, 0.55, 0.68, 0.87);
        var random = new Random(1);
        Recording recording = Synthetic.changed(
                MOTION.record(six, 1000, 1, 0.01, 0),
                "g1",
                values -> Arrays.setAll(values, i -> 1e-8 * random.nextGaussian()));
        ReconstructedResponse response = run(Reconstruction.gravityCorrected().withModes(2, 3, 5), six, recording);
        assertThat(response.warnings()).extracting(Warning::code).contains("dead-channel");
        assertThat(response.sensors()).hasSize(5).doesNotContain(six.get(1));
        assertThat(MOTION.error(response, Plane.CROSS_FLOW, 160)).isLessThan(0.05);
        assertThat(run(Reconstruction.gravityCorrected().withModes(1, 2, 3, 4, 5, 6), six, recording)
                        .warnings())
                .extracting(Warning::code)
                .contains("silent-channel");
    }
}
