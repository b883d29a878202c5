package org.vivkit.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.examples.validation.DelftCase;
import org.vivkit.examples.validation.FullScaleRisers;
import org.vivkit.examples.validation.NdpCase;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.hydro.vessel.ForcedMotion;
import org.vivkit.io.Case;

/** That slips of units reach the result of every analysis, and that real risers raise none. */
class PlausibilityTest {
    private static final String RISER = """
            format: 1
            name: slips
            water: {viscosity: 1.2e-6}
            riser:
              sections:
                - {length: 100, diameter: 0.5334, mass: 720, submerged_weight: 4820, bending_stiffness: 1.82e+8,
                   youngs_modulus: 210 GPa}
                - {length: 300, diameter: 1.13, stress_diameter: 0.5334, mass: 1100, submerged_weight: 701,
                   bending_stiffness: 1.82e+8, youngs_modulus: 210 GPa}
              bottom: pinned
              top: pinned
              top_tension: 1500 kN
              damping_ratio: 0.003
            """;
    private static final String FATIGUE = "fatigue: {curve: {m: 3, log_a: 12.164}, scf: 1.3}\n";
    private static final String PROFILE = "profile: [{z: 0, speed: 0.3}, {z: 400, speed: 0.6}]";
    private static final String STEADY = FATIGUE + "current: {" + PROFILE + "}\n";
    private static final String FREQUENCY = STEADY + "analysis: {type: frequency-domain}";

    @TempDir
    Path folder;

    private List<Warning> doubts(String yaml) throws IOException {
        return Case.read(Files.writeString(folder.resolve("case.yaml"), yaml)).run().warnings().stream()
                .filter(warning -> warning.code().matches("implausible-.*|no-damping|no-stress-diameter"))
                .toList();
    }

    @Test
    void realRisersAndRigsRaiseNone() {
        Stream<Riser> published = Stream.of(
                PublishedRisers.waterIntake(),
                PublishedRisers.eightMetre(),
                PublishedRisers.mining(),
                NdpCase.UNIFORM.get(0).riser(),
                DelftCase.ALL.get(0).riser());
        assertThat(Stream.concat(published, FullScaleRisers.all().stream().map(FullScaleRisers.Site::riser)))
                .allSatisfy(riser -> assertThat(riser.warnings()).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("org.vivkit.examples.ExampleCasesTest#cases")
    void noExampleRaisesAny(Path file) {
        assertThat(Case.read(file).riser().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "damping_ratio: 0.003     | damping_ratio: 0.3 | implausible-damping | per cent",
                "damping_ratio: 0.003     | ''                 | no-damping          | left out",
                "speed: 0.6               | speed: 6           | implausible-current | cm/s",
                "frequency-domain | 'frequency-domain, strouhal: 0.02' | implausible-coefficient | Strouhal",
                "viscosity: 1.2e-6        | viscosity: 1.2e-3  | implausible-water   | dynamic",
                "stress_diameter: 0.5334, | ''                 | no-stress-diameter  | Section 2",
            })
    void aSlipThatMovesTheLifeIsWarnedOf(String right, String wrong, String code, String words) throws IOException {
        assertThat(doubts((RISER + FREQUENCY).replace(right, wrong)))
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.code()).isEqualTo(code);
                    assertThat(warning.message()).contains(words);
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analysis: {type: modes}",
                FREQUENCY,
                STEADY + "analysis: {type: frequency-domain, method: modal}",
                STEADY + "analysis: {type: time-domain, duration: 60, start_up: 20}",
                FATIGUE + "top_motion: {amplitude: 2, period: 12}\nanalysis: {type: vessel-motion}",
                FATIGUE + "current: {profiles: [{probability: 0.5, " + PROFILE + "}, {probability: 0.5, " + PROFILE
                        + "}]}\nanalysis: {type: frequency-domain}",
            })
    void everyAnalysisSaysItOnce(String analysis) throws IOException {
        assertThat(doubts(RISER + analysis)).isEmpty();
        assertThat(doubts(RISER.replace("1.2e-6", "1.2e-3") + analysis))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).containsOnlyOnce("0.0012 m²/s"));
    }

    @Test
    void aReconstructionOnSinesSaysItOnce() throws IOException {
        Path examples = Path.of("..", "examples");
        Files.copy(examples.resolve("logger-record.csv"), folder.resolve("logger-record.csv"));
        String yaml = Files.readString(examples.resolve("logger-record.yaml"))
                .replace("stress_diameter: 0.5334, ", "")
                .replace("type: reconstruct", "type: reconstruct\n  shapes: sine");
        assertThat(doubts(yaml)).extracting(Warning::code).containsExactly("no-stress-diameter");
    }

    @Test
    void aTopMotionInCentimetresIsWarnedOf() {
        assertThat(ForcedMotion.of(PublishedRisers.waterIntake(), TopMotion.harmonic(12, 7))
                        .warnings())
                .filteredOn(warning -> warning.code().equals("implausible-top-motion"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("12 m", "cm"));
    }

    @Test
    void theTimeDomainWarnsOfItsTopMotionToo() throws IOException {
        String analysis = "top_motion: {amplitude: 0.2, period: 0.2}\n"
                + "analysis: {type: time-domain, method: drag, duration: 2, start_up: 1, elements: 40}";
        assertThat(doubts(RISER + analysis)).extracting(Warning::code).containsExactly("implausible-top-motion");
    }

    @Test
    void aCurrentInDegreesOrCentimetresIsWarnedOfOrRefused() {
        Current turning = Current.of(new double[] {0, 5000}, new double[] {1, 1}, new double[] {0, 45});
        assertThat(turning.along(PublishedRisers.mining()).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("45 rad", "degrees"));
        assertThatThrownBy(() -> Current.uniform(80)).hasMessageContaining("cm/s");
    }

    @Test
    void aCurrentThatMeetsNoRiserIsWarnedOf() {
        Riser dry = PublishedRisers.mining().toBuilder().surface(0).build();
        assertThat(Current.uniform(0).along(dry).warnings()).isEmpty();
        assertThat(Current.uniform(1).along(dry).warnings())
                .extracting(Warning::code)
                .containsExactly("implausible-surface");
    }

    @Test
    void aRiserThatBucklesIsToldOfItsTensionInKilonewtons() {
        assertThatThrownBy(() -> doubts((RISER + FREQUENCY).replace("1500 kN", "1500")))
                .hasMessageContainingAll("buckles", "given in kN");
    }
}
