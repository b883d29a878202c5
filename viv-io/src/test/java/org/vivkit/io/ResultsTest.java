package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    @TempDir
    Path folder;

    @Test
    void frequenciesAreThoseOfATautBeam() throws IOException {
        JsonNode result = Cases.run(folder, Cases.TAUT.replace("frequency-domain", "modes\n  count: 4"));
        double mass = 0.933 + 1025 * Math.PI * 0.027 * 0.027 / 4;
        double k = 4 * Math.PI / 38;
        assertThat(result.get("natural_frequencies")).hasSize(4);
        assertThat(result.at("/natural_frequencies/3").asDouble())
                .isCloseTo(k * Math.sqrt((4130 + 598.8 * k * k) / mass) / (2 * Math.PI), withinPercentage(0.01));
        assertThat(result.has("fatigue")).isFalse();
    }

    @Test
    void everyArrayRunsAlongZ() throws IOException {
        JsonNode result = Cases.run(folder, Cases.TAUT + "  stations: [19]\n");
        int size = result.get("z").size();
        for (String key :
                List.of("rms_displacement", "max_displacement", "rms_curvature", "rms_curvature_fundamental")) {
            assertThat(result.get("cross_flow").get(key)).hasSize(size).anyMatch(value -> value.asDouble() > 0);
            assertThat(result.get("in_line").get(key)).hasSize(size).allMatch(value -> value.asDouble() == 0);
        }
        assertThat(result.at("/in_line/mean_displacement")).hasSize(size);
        assertThat(result.at("/fatigue/damage_per_year")).hasSize(size);
        assertThat(result.at("/stations/0/damage_per_year").asDouble())
                .isPositive()
                .isLessThanOrEqualTo(
                        1 / result.at("/fatigue/shortest_life_years").asDouble());
        assertThat(result.at("/frequency_domain/candidates/0/power_in").asDouble())
                .isPositive();
        assertThat(Files.readAllLines(folder.resolve("out/profiles.csv"))).hasSize(size + 1);
    }

    @Test
    void stressNeedsNoFatigueKey() throws IOException {
        JsonNode result = Cases.run(folder, Cases.TAUT.replaceAll("fatigue:\n.*\n", ""));
        assertThat(result.has("fatigue")).isFalse();
        assertThat(result.at("/rms_stress/9").asDouble())
                .isPositive()
                .isCloseTo(
                        3.62e10
                                * 0.0135
                                * result.at("/cross_flow/rms_curvature/9").asDouble(),
                        withinPercentage(1e-9));
    }

    @Test
    void slackWaterGivesAnInfiniteLife() throws IOException {
        JsonNode result = Cases.run(folder, Cases.TAUT.replaceAll("speed: 0\\.\\d", "speed: 0"));
        assertThat(result.at("/fatigue/shortest_life_years").isNull()).isTrue();
        assertThat(result.at("/cross_flow/dominant_mode").toString()).isEqualTo("0");
        assertThat(Files.readAllLines(folder.resolve("out/fatigue.csv")).get(1)).isEqualTo("0,0,0,inf");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String name = "=1+1</script><img src=x>";
        Cases.run(
                folder,
                Cases.TAUT
                        .replace("name: taut", "name: <b>\ndescription: <img>")
                        .replace("mass:", "name: '" + name + "'\n      mass:"));
        String html = Files.readString(folder.resolve("out/report.html"));
        assertThat(html.substring(0, html.indexOf("</main>")))
                .contains("<h1>&lt;b&gt;</h1>", "=1+1&lt;/script&gt;", "=1+1\\u003c/script>")
                .doesNotContain("<img", "<b>");
        assertThat(Files.readAllLines(folder.resolve("out/sections.csv")).get(1))
                .startsWith("'" + name + ",0,38,");
    }

    @Test
    void aRerunClearsItsOwnFilesAndNoOthers() throws IOException {
        Cases.run(folder, Cases.TAUT);
        Path out = folder.resolve("out");
        Files.writeString(out.resolve("notes.csv"), "mine");
        Files.writeString(
                out.resolve(".vivkit-files"), Files.readString(out.resolve(".vivkit-files")) + "../case.yaml\n");
        Cases.read(folder, Cases.TAUT.replace("frequency-domain", "modes"))
                .run()
                .writeWithoutReport(out);
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        ".vivkit-files",
                        "notes.csv",
                        "result.json",
                        "modes.csv",
                        "mode-shapes.csv",
                        "modes.mds",
                        "profiles.csv",
                        "sections.csv");
        assertThat(folder.resolve("case.yaml")).exists();
    }

    @Test
    void aFailedWriteChangesNothing() throws IOException {
        Path out = folder.resolve("out");
        Files.createDirectories(out.resolve("result.json"));
        Files.writeString(out.resolve("modes.csv"), "earlier");
        Results results = Cases.read(folder, Cases.TAUT).run();
        assertThatThrownBy(() -> results.write(out)).isInstanceOf(UncheckedIOException.class);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("result.json", "modes.csv");
        assertThat(out.resolve("modes.csv")).hasContent("earlier");
    }

    @Test
    void aResponseFromJavaGivesTheFilesOfItsCase() throws IOException {
        Results ofCase = Cases.read(folder, Cases.TAUT).run();
        ofCase.write(folder.resolve("case"));
        Results.of("taut", ofCase.response().orElseThrow(), ofCase.life().orElseThrow())
                .write(folder.resolve("java"));
        for (String file : List.of("result.json", "report.html", "candidates.csv")) {
            assertThat(folder.resolve("java").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("case").resolve(file));
        }
    }
}
