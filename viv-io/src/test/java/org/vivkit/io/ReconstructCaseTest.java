package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;

class ReconstructCaseTest {
    private static final double K = 4 * Math.PI / 38;
    private static final double OMEGA = 2 * Math.PI * 2.8;
    private static final double AMPLITUDE = 0.01;
    private static final double[] Z = {2, 6, 12, 17, 23, 30, 35};

    /** Mode 4 along y for 28 whole cycles, read by gauges in microstrain and by one logger; and one dead gauge. */
    private static String write(Path folder, String analysis) throws IOException {
        var csv = new StringBuilder("time,s0,s1,s2,s3,s4,s5,s6,dead,a [mm/s2],r\n");
        for (int i = 0; i < 500; i++) {
            double t = 3 + i / 50.0;
            double now = AMPLITUDE * Math.cos(OMEGA * t);
            csv.append(t);
            for (double z : Z) {
                csv.append(',').append(-1e6 * 0.0135 * K * K * Math.sin(K * z) * now);
            }
            csv.append(",0,").append(1e3 * (-OMEGA * OMEGA * Math.sin(K * 8) - 9.80665 * K * Math.cos(K * 8)) * now);
            csv.append(',')
                    .append(Math.toDegrees(K * Math.cos(K * 8) * AMPLITUDE * OMEGA * Math.sin(OMEGA * t)))
                    .append('\n');
        }
        Files.writeString(folder.resolve("record.csv"), csv);
        var yaml = new StringBuilder(Cases.TAUT.replace("frequency-domain", "reconstruct"));
        yaml.append("  record: record.csv\n  stations: [14.25, 5]\n")
                .append(analysis)
                .append("  channels:\n");
        for (int i = 0; i < Z.length; i++) {
            yaml.append("    - {column: s" + i + ", z: " + Z[i] + ", kind: strain, axis: y, unit: microstrain}\n");
        }
        return yaml + """
                    - {column: dead, z: 20, kind: strain, axis: y}
                    - {column: a, z: 8, kind: acceleration, axis: y}
                    - {column: r, z: 8, kind: rotation-rate, axis: x, unit: deg/s}
                """;
    }

    private static double damagePerYear(double z) {
        double range = 2 * AMPLITUDE * K * K * Math.abs(Math.sin(K * z)) * 0.0135 * 3.62e4;
        return 2.8 * 365.25 * 86_400 * Math.pow(range, 3) / Math.pow(10, 11.63);
    }

    @ParameterizedTest
    @CsvSource({"spectral, 1e-2", "gravity-corrected, 1e-3", "wwa, 1e-9", "modified-wwa, 1e-9"})
    void everyMethodGivesTheClosedFormAtTheStations(String method, double tolerance, @TempDir Path folder)
            throws IOException {
        JsonNode result = Cases.run(folder, write(folder, "  method: " + method + "\n"));
        List<String> series = Files.readAllLines(folder.resolve("out/series.csv"));
        assertThat(series).hasSize(501);
        assertThat(series.get(0)).startsWith("time,in_line_1,cross_flow_1,in_line_2,cross_flow_2,");
        double[] row = Arrays.stream(series.get(8).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(row[0]).isCloseTo(3.14, within(1e-9));
        assertThat(row[1]).isZero();
        assertThat(row[4])
                .isCloseTo(AMPLITUDE * Math.sin(K * 5) * Math.cos(OMEGA * 3.14), within(tolerance * AMPLITUDE));
        JsonNode station = result.at("/stations/0");
        assertThat(station.get("damage_per_year").asDouble()).isCloseTo(damagePerYear(14.25), withinPercentage(4));
        assertThat(station.has("damage_interval")).isEqualTo(method.equals("spectral"));
        assertThat(result.at("/cross_flow/dominant_mode").asInt()).isEqualTo(4);
        assertThat(result.at("/current_statistics/vandiver_shear").asDouble()).isCloseTo(1.5, within(1e-9));
        assertThat(result.get("warnings").toString()).contains("'dead'");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("Measured and reconstructed", "Modal weights");
    }

    @Test
    void aTurnedCurrentTurnsTheResultAndTheBoundsHoldTheTruth(@TempDir Path folder) throws IOException {
        String yaml = write(folder, "")
                .replace("speed: 0.1}", "speed: 0.1, direction: 60}")
                .replace("speed: 0.7}", "speed: 0.7, direction: 60}");
        JsonNode result = Cases.run(folder, yaml);
        assertThat(result.get("method").asText()).isEqualTo("spectral");
        assertThat(damagePerYear(5))
                .isBetween(
                        result.at("/stations/1/damage_interval/0").asDouble(),
                        result.at("/stations/1/damage_interval/1").asDouble());
        assertThat(result.at("/in_line/rms_displacement/9").asDouble()
                        / result.at("/cross_flow/rms_displacement/9").asDouble())
                .isCloseTo(Math.sqrt(3), within(1e-6));
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("Orbits", "Bounds");
    }

    @Test
    void warnsOfABandThatCutsOffTheVibration(@TempDir Path folder) throws IOException {
        String narrow = write(folder, "  method: wwa\n  band: [0.5, 2]\n");
        assertThat(Cases.run(folder, narrow).get("warning_codes").toString()).contains("band-too-narrow");
        assertThat(Cases.run(folder, narrow.replace("0.5, 2]", "0.5, 5]"))
                        .get("warning_codes")
                        .toString())
                .doesNotContain("band-too-narrow");
    }

    @Test
    void ranksLayoutsAndLeavesEachGaugeOut(@TempDir Path folder) throws IOException {
        JsonNode result = Cases.run(folder, write(folder, """
                  method: wwa
                  modes: [4, 5]
                  cross_validation: true
                  layouts: [[s0, s1], [s1, s4, s6]]
                  best_layout: 3
                """));
        assertThat(result.at("/cross_validation/log_error").asDouble(1)).isLessThan(0.02);
        assertThat(result.get("layouts")).hasSize(3);
        assertThat(result.at("/layouts/0/quartiles/2").asDouble()).isCloseTo(1, within(0.02));
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("Sensor layouts", "Cross-validation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            column: s1, | column: s11, | there is no column "s11"
            column: s1, | column: s0, | used by two channels
            z: 35.0 | z: 39 | z is 39 m
            kind: acceleration | kind: accel | acceleration
            unit: deg/s | unit: m/s | rotation rate
            ', unit: microstrain' | '' | is it in microstrain
            record.csv | absent.csv | absent.csv
            'method: wwa' | 'band: [1, 30]' | half the sample rate
            'stations: [14.25, 5]' | 'modes: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]' | modes 1, 2, 3
            'stations: [14.25, 5]' | 'synchronised: false' | wwa needs synchronised clocks
            """)
    void badInputIsPlacedInTheFile(String right, String wrong, String message, @TempDir Path folder)
            throws IOException {
        String yaml = write(folder, "  method: wwa\n").replace(right, wrong);
        assertThatThrownBy(() -> Cases.read(folder, yaml).run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("case.yaml:")
                .hasMessageContaining(message);
    }
}
