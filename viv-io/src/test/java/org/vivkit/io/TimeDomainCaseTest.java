package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimeDomainCaseTest {
    private static final String BASE = Cases.TAUT.replace("frequency-domain", "time-domain")
            + "  elements: 60\n  time_step: 0.005\n  duration: 20 s\n";
    private static final String STILL = BASE.replaceAll("(?s)current:.*fatigue:", "fatigue:");

    @TempDir
    Path folder;

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(file));
    }

    @Test
    void obeysItsSettingsAndWritesSeriesFatigueAndCharts() throws IOException {
        JsonNode result = Cases.run(folder, BASE + "  stations: [10, 30]\n");
        assertThat(result.get("method").asText()).isEqualTo("synchronisation");
        assertThat(result.get("z")).hasSize(61);
        assertThat(result.at("/cross_flow/dominant_mode").asInt()).isBetween(4, 7);
        assertThat(result.at("/stations/1/damage_per_year").asDouble()).isPositive();
        assertThat(lines("series.csv")).hasSize(4002);
        assertThat(lines("series.csv").get(0)).startsWith("time,in_line_1,cross_flow_1,in_line_2,cross_flow_2,");
        assertThat(lines("series.csv").get(4001)).startsWith("20");
        assertThat(String.join("", lines("report.html"))).contains("in space and time", "Orbit at z", "Modal weights");
    }

    @Test
    void readsEachMethodsOwnKeys() throws IOException {
        JsonNode silent = Cases.run(folder, BASE + "  coefficients: {lift: 0, in_line_force: 0}\n");
        assertThat(silent.at("/cross_flow/dominant_mode").asInt()).isZero();
        JsonNode forced = Cases.run(folder, BASE + "  method: forced-oscillation\n  drag_amplification: none\n");
        assertThat(forced.get("assumptions").toString()).contains("drag coefficient times 1.");
        assertThatThrownBy(() -> Cases.read(folder, BASE + "  coefficients: {lift: 50}\n"))
                .hasMessageContaining("case.yaml:")
                .hasMessageContaining("lift coefficient is 50");
    }

    @Test
    void startsFromANamedSetOfCoefficients() throws IOException {
        JsonNode old = Cases.run(folder, BASE + "  coefficients: {set: 0.1.0, weak_lift: 0.7, fade: 0.1}\n");
        assertThat(old.get("assumptions").toString())
                .contains("lift coefficient is 1.354", "weak wake has 0.7 times", "the lift is 10 % less");
        assertThatThrownBy(() -> Cases.read(folder, BASE + "  coefficients: {set: 0.0.9}\n"))
                .hasMessageContaining("case.yaml:")
                .hasMessageContaining("0.1.0");
    }

    @Test
    void movesTheTopByAHarmonicOrByARecord() throws IOException {
        Files.write(
                folder.resolve("top.csv"),
                IntStream.rangeClosed(-1, 200)
                        .mapToObj(i -> i < 0 ? "time,surge [m]" : i / 10.0 + "," + 0.1 * Math.sin(Math.PI * i / 20))
                        .toList());
        for (String motion : List.of("{amplitude: 10 cm, period: 4}", "{record: top.csv, x: surge}")) {
            JsonNode result = Cases.run(folder, STILL + "  method: drag\n  start_up: 8\ntop_motion: " + motion + "\n");
            assertThat(result.at("/in_line/max_displacement/60").asDouble()).isCloseTo(0.1, within(1e-3));
        }
        assertThatThrownBy(() -> Cases.read(folder, STILL)).hasMessageContaining("current");
    }

    @Test
    void followsAHistoryOfCurrents() throws IOException {
        String history = """
                current:
                  history:
                    - {time: 0, profile: [{z: 0, speed: 0.5}, {z: 38, speed: 0.5}]}
                    - {time: 20, profile: [{z: 0, speed: 0.1}, {z: 38, speed: 0.1}]}
                """;
        assertThat(Cases.run(folder, STILL + history).get("warning_codes").toString())
                .contains("not-settled");
    }
}
