package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;

class VesselMotionCaseTest {
    /** The water intake model of Joseph (2017), section 4.3, which answered in mode 4 at twice the top's frequency. */
    private static final String CASE = """
            format: 1
            name: intake
            water: {density: 1000}
            riser:
              sections:
                - length: 35.66
                  diameter: 0.165
                  mass: 21.281
                  submerged_weight: -0.991
                  bending_stiffness: 12022
                  youngs_modulus: 8.9e+8
              bottom: free
              top: pinned
              end_mass: {mass: 13.53, submerged_weight: 132.7}
              damping_ratio: 0.05
            fatigue:
              curve: {m: 3, log_a: 8}
            top_motion: {amplitude: 0.67, period: 7.13}
            analysis:
              type: vessel-motion
            """;

    private static String moved(String motion) {
        return CASE.replace("{amplitude: 0.67, period: 7.13}", motion);
    }

    @Test
    void givesTheRatioTheModeAndAReport(@TempDir Path folder) throws IOException {
        JsonNode result = Cases.run(folder, CASE);
        assertThat(result.get("warning_codes").toString()).doesNotContain("ignored-key");
        assertThat(result.at("/vessel_motion/frequency_ratio").intValue()).isEqualTo(2);
        assertThat(result.at("/vessel_motion/response_frequency").asDouble()).isCloseTo(2 / 7.13, within(1e-6));
        assertThat(result.at("/vessel_motion/representative_kc").asDouble()).isBetween(7.0, 15.0);
        assertThat(result.at("/vessel_motion/kc").size())
                .isEqualTo(result.get("z").size());
        assertThat(result.at("/cross_flow/dominant_mode").intValue()).isEqualTo(4);
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("Keulegan-Carpenter number");
    }

    @Test
    void obeysItsOptions(@TempDir Path folder) throws IOException {
        JsonNode plain = Cases.run(folder, CASE + "  frequency_ratio: 3\n  elements: 60\n");
        JsonNode halved = Cases.run(folder, CASE + "  frequency_ratio: 3\n  elements: 60\n  amplitude_factor: 0.5\n");
        assertThat(plain.get("z").size()).isEqualTo(61);
        assertThat(plain.at("/cross_flow/dominant_mode").intValue()).isEqualTo(5);
        assertThat(halved.at("/fatigue/shortest_life_years").asDouble())
                .isCloseTo(8 * plain.at("/fatigue/shortest_life_years").asDouble(), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{rms: 0.4, period: 8, duration: 200, seed: 2}",
                "{duration: 200, spectrum: [{frequency: 0.1, density: 3}, {frequency: 0.15, density: 3}]}"
            })
    void drawsIrregularMotion(String motion, @TempDir Path folder) throws IOException {
        JsonNode vessel = Cases.run(folder, moved(motion)).get("vessel_motion");
        assertThat(vessel.get("motion_frequency").asDouble()).isCloseTo(0.125, within(1e-9));
        assertThat(vessel.get("amplitude_factor").asDouble()).isEqualTo(0.4);
    }

    @Test
    void setsTheCurrentAndTheTimeDomainBesideIt(@TempDir Path folder) throws IOException {
        JsonNode result = Cases.run(
                folder,
                CASE + "  time_domain: {duration: 80, elements: 50}\ncurrent:\n  profile: [{z: 0, "
                        + "speed: 0.05}, {z: 35.66, speed: 0.1}]\n");
        assertThat(result.get("warning_codes").toString())
                .contains("current-left-out")
                .doesNotContain("ignored-key");
        assertThat(result.at("/vessel_motion/current_alone/cross_flow/dominant_mode")
                        .intValue())
                .isBetween(2, 3);
        assertThat(result.at("/vessel_motion/time_domain/z").size()).isEqualTo(51);
        assertThat(result.at("/vessel_motion/time_domain/fatigue/shortest_life_years")
                        .asDouble())
                .isPositive()
                .isLessThan(result.at("/fatigue/shortest_life_years").asDouble());
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("Side by side");
    }

    @Test
    void judgesAMeasuredPeak(@TempDir Path folder) throws IOException {
        var csv = new StringBuilder("time,vessel,x,y\n");
        double omega = 2 * Math.PI * 0.14;
        for (int i = 0; i < 2000; i++) {
            double surge = -omega * omega * Math.sin(omega * i / 10);
            csv.append(i / 10.0 + "," + 0.5 * surge + "," + 0.1 * surge + "," + 0.05 * Math.sin(2 * omega * i / 10)
                    + "\n");
        }
        Files.writeString(folder.resolve("loggers.csv"), csv);
        String loggers = """
                  record: loggers.csv
                  band: [0.02, 2]
                  channels:
                    - {column: vessel, z: 35.66, kind: acceleration, axis: x}
                    - {column: x, z: 10, kind: acceleration, axis: x}
                    - {column: y, z: 10, kind: acceleration, axis: y}
                """;
        JsonNode vessel = Cases.run(folder, CASE.replaceFirst("top_motion.*\n", "") + loggers)
                .get("vessel_motion");
        assertThat(vessel.get("representative_kc").asDouble())
                .isCloseTo(2 * Math.PI * 0.3 / 0.165, withinPercentage(3));
        assertThat(vessel.at("/peaks/0/frequency").asDouble()).isCloseTo(0.28, withinPercentage(0.1));
        assertThat(vessel.at("/peaks/0/cause").asText()).isEqualTo("vessel-motion");
        assertThatThrownBy(() -> Cases.read(folder, CASE + loggers)).hasMessageContaining("not both");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{amplitude: -1, period: 7} | top_motion.amplitude",
                "{amplitude: 1, period: 0} | top_motion.period",
                "{amplitude: 1, perod: 7} | did you mean \"period\"",
                "{rms: 1, period: 7, duration: 20} | top_motion.duration"
            })
    void placesABadMotionInTheFile(String motion, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> Cases.read(folder, moved(motion)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("case.yaml:18", message);
    }
}
