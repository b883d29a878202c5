package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Response;
import org.vivkit.fatigue.FatigueLife;

class SavedResultsTest {
    /** Written by version 0.1.0. It is never made again. */
    private static final Path STORED = Path.of("src/test/resources/results/format-1.json");

    private static final String SMALL = """
            format: 1
            name: small
            riser:
              sections:
                - {length: 20, diameter: 0.1, mass: 15, submerged_weight: 60,
                   bending_stiffness: 2.0e5, youngs_modulus: 2.07e11}
              bottom: pinned
              top: pinned
              top_tension: 20000
            fatigue: {curve: {m: 3, log_a: 11.63}}
            """;
    private static final String PROFILE = "profile: [{z: 0, speed: 0.5}, {z: 20, speed: 0.6}]";

    @TempDir
    Path folder;

    @Test
    void aStoredResultOfTheFirstFormatIsRead() {
        var saved = SavedResults.read(STORED);
        assertThat(saved.shortestLifeYears()).hasValue(0.26013272103975926);
        assertThat(saved.damagePerYear().orElseThrow().at(10)).isEqualTo(3.84419151886378);
        assertThat(saved.naturalFrequencies()).startsWith(0.8122635532800777, 2.0605847676795115);
        Motion motion = saved.crossFlow().orElseThrow();
        assertThat(motion.rmsDisplacement().max()).isEqualTo(0.049503742300219464);
        assertThat(motion.maxDisplacement().max()).isEqualTo(0.07000886374919305);
        assertThat(motion.rmsCurvature().max()).isEqualTo(0.0012425216106405432);
        assertThat(saved.inLine().orElseThrow().meanDisplacement().max()).isEqualTo(0.07311839625329974);
        assertThat(saved.flag("frequency_domain.lock_in")).isTrue();
        assertThat(saved.keys("frequency_domain.candidates")).containsExactly("0");
        assertThat(saved.number("frequency_domain.candidates.0.mode")).isEqualTo(1);
        assertThat(saved.profile("frequency_domain.drag_amplification").zOfMax())
                .isEqualTo(10);
        assertThat(saved.toString()).contains("stored (frequency-domain)", "mode 1", "life 0.2601 years");
    }

    static List<String> analyses() {
        return List.of(
                "current: {" + PROFILE + "}\nanalysis: {type: frequency-domain}",
                "current: {profile: [{z: 0, speed: 0}, {z: 20, speed: 0}]}\nanalysis: {type: frequency-domain}",
                "current: {profiles: [{probability: 1, " + PROFILE + "}]}\nanalysis: {type: frequency-domain}",
                "current: {" + PROFILE + "}\nanalysis: {type: time-domain, elements: 10, duration: 20}",
                "top_motion: {amplitude: 1, period: 8}\nanalysis: {type: vessel-motion}");
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void whatWasWrittenComesBackExactly(String analysis) throws IOException {
        roundTrip(Files.writeString(folder.resolve("case.yaml"), SMALL + analysis));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hanging-riser-modes", "logger-record"})
    void soDoModesAndAReconstruction(String example) {
        assertThat(roundTrip(Path.of("../examples", example + ".yaml")).naturalFrequencies())
                .isNotEmpty()
                .isSorted();
    }

    private SavedResults roundTrip(Path file) {
        Results results = Case.read(file).run();
        results.writeWithoutReport(folder.resolve("out"));
        var saved = SavedResults.read(folder.resolve("out"));
        assertThat(saved.warnings()).isEqualTo(results.warnings());
        assertThat(saved.crossFlow())
                .usingRecursiveComparison()
                .isEqualTo(results.response().map(Response::crossFlow));
        assertThat(saved.inLine())
                .usingRecursiveComparison()
                .isEqualTo(results.response().map(Response::inLine));
        assertThat(saved.shortestLifeYears().stream().boxed().findFirst())
                .isEqualTo(results.life().map(FatigueLife::shortestLifeYears));
        assertThat(saved.damagePerYear())
                .usingRecursiveComparison()
                .isEqualTo(results.life().map(FatigueLife::damagePerYear));
        return saved;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 1          | "format": 2                | format 2 needs a later version
            "format": 1          | "form": 1                  | not a result of vivkit
            "format": 1          | "format": 1, "format": 1   | :2: this is not valid JSON: Duplicate
            "dominant_mode": 1   | "dominant_mode": 1.5       | cross_flow.dominant_mode: this is not a whole
            "z": [ 0.0,          | "z": [                     | cross_flow.mean_displacement
            "worst_z": 10.0      | "worst_z": 1e999           | is too large
            "warnings": []       | "warnings": [1]            | warnings: this is not a list of strings
            "warnings": []       | "warnings": [[[[[[[[[[[[[[[[[[[[[[ | past the limits
            """)
    void aDamagedFileIsRefused(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(
                folder.resolve("result.json"), Files.readString(STORED).replace(right, wrong));
        assertThatThrownBy(() -> SavedResults.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), message);
    }

    @Test
    void aWrongKeyIsExplained() {
        var saved = SavedResults.read(STORED);
        assertThatThrownBy(() -> saved.number("fatigue.worst_x")).hasMessageContaining("the nearest is \"worst_z\"");
        assertThatThrownBy(() -> saved.number("frequency_domain.candidates.1.mode"))
                .hasMessageContaining("the list has 1");
        assertThatThrownBy(() -> saved.number("z")).hasMessageContaining("z: this is not a number");
    }

    @Test
    void aMutatedFileGivesAResultOrAnInputError() throws IOException {
        byte[] whole = Files.readAllBytes(STORED);
        byte[] marks = "{}[]\",:-.e0 n\\\0".getBytes(StandardCharsets.UTF_8);
        var random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            bytes[random.nextInt(bytes.length)] = marks[random.nextInt(marks.length)];
            try {
                SavedResults.read(Files.write(folder.resolve("result.json"), bytes));
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("result.json");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 499);
    }
}
