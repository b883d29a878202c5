package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.response.Sharing;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Strouhal;
import org.vivkit.core.riser.Water;
import org.vivkit.fatigue.CycleModel;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.hydro.coefficients.AddedMassCurve;
import org.vivkit.hydro.coefficients.DragAmplification;
import org.vivkit.hydro.coefficients.ExcitationTable;
import org.vivkit.hydro.coefficients.ParabolicLift;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.hydro.frequency.FrequencyDomain;

class CaseTest {
    @TempDir
    Path folder;

    @Test
    void everyKeyGivesWhatTheSameJavaGives() throws Exception {
        Results results = Case.read(
                        Path.of(getClass().getResource("every-key.yaml").toURI()))
                .run();

        Pipe pipe = Pipe.of(0.5334, 0.03, Material.STEEL).withContents(1200);
        Section slick = pipe.toSection().toBuilder()
                .fatigueDetail(FatigueDetail.standard().withScf(1.5).withCurve(PowerLawCurve.F2))
                .build();
        Hydrodynamics buoyant = Hydrodynamics.bare()
                .withAddedMass(0.9)
                .withDrag(1.1)
                .withStrouhal(Strouhal.table(new double[] {1e4, 1e6}, new double[] {0.19, 0.24}))
                .withExcitation(new ParabolicLift(0.3, 0.6, 0.3, 0.8));
        Riser riser = Riser.builder()
                .water(new Water(1020, 1.2e-6))
                .surface(600)
                .section(
                        Section.builder()
                                .diameter(2)
                                .mass(9000)
                                .submergedWeight(7e4)
                                .bendingStiffness(5e9)
                                .fatigueDetail(FatigueDetail.notAssessed())
                                .build(),
                        5)
                .section(slick, 95)
                .section(
                        pipe.withBuoyancy(1.1, 450).toSection().toBuilder()
                                .hydrodynamics(buoyant)
                                .build(),
                        400)
                .section(
                        slick.toBuilder()
                                .mass(650)
                                .hydrodynamics(Hydrodynamics.bare().withStrakes(0.8))
                                .build(),
                        120)
                .bottom(End.rotationalSpring(90e3 * 180 / Math.PI))
                .topTension(900 * 4448.2216152605)
                .dampingRatio(0.003)
                .flexJoint(5, 1e7)
                .pointMass(300, 2000, 15e3)
                .build();
        Response response = FrequencyDomain.zones()
                .withElements(200)
                .withStrouhal(0.21)
                .withExcitation(ExcitationTable.bareCylinder())
                .withDamping(new VenugopalDamping(0.2, 0.15, 0.2))
                .withDragAmplification(DragAmplification.SARPKAYA)
                .withBand(0.13, 0.28)
                .withSharing(Sharing.TIME)
                .withMaxIterations(500)
                .withAddedMass(AddedMassCurve.table(new double[] {0.1, 0.3}, new double[] {1.2, 1}))
                .solve(
                        riser,
                        Current.byDepth(new double[] {0, 600}, new double[] {1.2 * 1852 / 3600, 0.2}, new double[] {
                            Math.PI / 6, 0.1
                        }));
        FatigueLife life = Fatigue.of(DnvC203Edition2014.F1.inSeawaterWithProtection())
                .withScf(1.2)
                .withDesignFactor(10)
                .withCycleModel(CycleModel.HARMONIC)
                .assess(response);

        for (double z : new double[] {50, 250, 550}) {
            assertThat(results.life().orElseThrow().lifeYearsAt(z))
                    .isFinite()
                    .isCloseTo(life.lifeYearsAt(z), withinPercentage(1e-3));
        }
        assertThat(results.response().orElseThrow().inLine().meanDisplacement().max())
                .isCloseTo(response.inLine().meanDisplacement().max(), withinPercentage(1e-3));
        assertThat(results.response().orElseThrow().assumptions()).isEqualTo(response.assumptions());
        assertThat(results.warnings()).noneMatch(warning -> warning.code().equals("ignored-key"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mass: 0.933 | name: x | :5: riser.sections[1]: the key "mass" is missing
            top_tension: 4130 | # | :3: riser: the key "top_tension" is missing
            top_tension | top_tensoin | :13: riser.top_tensoin: unknown key; did you mean "top_tension"?
            fatigue: | fatige: | :18: fatige: unknown key; did you mean "fatigue"?
            top: pinned | bottom: fixed | :12: the key "bottom" is repeated; it is first given on line 11
            top: pinned | top: pined | :12: riser.top: "pined" is unknown; did you mean "pinned"?
            top: pinned | top: free | :12: riser.top: the top end is free
            0.933 | .nan | :7: riser.sections[1].mass: ".nan" is not a finite number
            0.933 | 1e999 | :7: riser.sections[1].mass: "1e999" is not a finite number
            0.933 | -1 | :7: riser.sections[1].mass: mass is -1 kg/m
            0.933 | `` | :7: riser.sections[1].mass: this must be a single value, but is empty
            0.933 | 0,933 | :7: riser.sections[1].mass: "0,933" has a comma
            speed: 0.7 | speed: 0,7 | :17: "speed: 0,7" has a comma
            speed: 0.7 | speed: 70 | :17: current.profile[2].speed: current speed is 70 m/s
            z: 38 | depth: 0 | :17: current.profile[2]: give every point by z or every point by depth
            z: 38 | z: 38, direction: 5 | :16: current.profile[1]: the key "direction" is missing
            4130 | 4 kn | :13: riser.top_tension: the unit "kn" is that of a speed, not of a force
            4130 | 4 KN | :13: riser.top_tension: the unit "KN" is unknown; letter case matters
            4130 | 4 130 | :13: riser.top_tension: "4 130" is not a number
            4130 | -500 | :13: riser.top_tension: the riser buckles
            youngs_modulus: 3.62e+10 | # | :5: riser.sections[1]: the key "youngs_modulus" is missing
            format: 1 | format: 2 | :1: format: this vivkit reads format 1, not 2
            name: taut | name: ../x | :2: name: "../x" cannot name a folder
            name: taut | name: .. | :2: name: ".." cannot name a folder
            name: taut | name: !!java.io.File x | :2: the tag
            name: taut | name: &a [*a] | :2: the alias "a" has no finished anchor
            name: taut | name: a: b | :2: this is not valid YAML
            type: frequency-domain | {type: modes, elements: 5000000} | :21: analysis.elements: number of elements
            type: frequency-domain | {type: modes, count: 2.5} | :21: analysis.count: "2.5" is not a whole number
            type: frequency-domain | {type: frequency-domain, stations: [39]} | :21: analysis.stations[1]: z is 39 m
            type: frequency-domain | {type: frequency-domain, stations: [1,5, 2,5]} | :21: the list seems to have commas
            """)
    void badInputIsNamedWithItsLineAndKey(String right, String wrong, String message) {
        assertThatThrownBy(() ->
                        Cases.read(folder, Cases.TAUT.replace(right, wrong)).run())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("case.yaml") + message);
    }

    @Test
    void aRiserThatHangsInCompressionIsRefused() {
        String yaml = Cases.TAUT
                .replace("bottom: pinned", "bottom: free")
                .replace("top_tension: 4130", "")
                .replace("weight: 0", "weight: -1");
        assertThatThrownBy(() -> Cases.read(folder, yaml))
                .hasMessageContaining(":3: riser: the riser hangs in compression");
    }

    @Test
    void keysThatTheAnalysisIgnoresAreNamed() throws IOException {
        assertThat(Cases.read(folder, Cases.TAUT.replace("frequency-domain", "modes"))
                        .run()
                        .warnings())
                .map(Warning::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("current (line 14) is ignored"),
                        second -> assertThat(second).contains("fatigue (line 18) is ignored"));
        assertThat(Cases.read(
                                folder,
                                Cases.TAUT.replace("4130", "4130\n  damping_ratio: 0.003")
                                        + "  method: modal\n  cut_off: 0.2\n  sharing: time\n")
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("analysis.sharing (line 25) is ignored");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void filesAreReadAsEditorsSaveThem(String charset, boolean marked) throws IOException {
        String yaml = Cases.TAUT.replace("598.8", "\t0.5988 kN·m²\t# µ").replace("\n", "\r\n");
        Path file = Files.writeString(
                folder.resolve("saved.yaml"), (marked ? "\uFEFF" : "") + yaml, Charset.forName(charset));
        assertThat(Case.read(file).riser().sectionAt(0).bendingStiffness()).isEqualTo(598.8);
        assertThat(Case.read(file).run().warnings().stream()
                        .anyMatch(warning -> warning.code().equals("encoding-guessed")))
                .isEqualTo(charset.startsWith("windows"));
    }

    @Test
    void inputPastALimitIsRefused() {
        var laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 30; i++) {
            laughs.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(8) + "x]\n");
        }
        assertThatThrownBy(() -> Cases.read(folder, laughs.toString())).hasMessageContaining("limit of 200000 values");
        assertThatThrownBy(() -> Cases.read(folder, "[".repeat(100_000))).hasMessageContaining("limit of 20 levels");
        assertThatThrownBy(() -> Cases.read(folder, "#".repeat(1_100_000))).hasMessageContaining("limit of 1 MB");
        assertThatThrownBy(() -> Cases.read(folder, "riser:\n\ttop: pinned"))
                .hasMessageContaining(":2: the line is indented with a tab");
    }

    @Test
    void aDamagedFileGivesACaseOrAnInputError() throws IOException {
        byte[] whole;
        try (InputStream in = getClass().getResourceAsStream("every-key.yaml")) {
            whole = in.readAllBytes();
        }
        var random = new SplittableRandom(7);
        String marks = "{}[]:,-&*!|>'\"%#?<\\ \n\t09e./";
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            byte[] bytes = whole.clone();
            for (int slip = random.nextInt(3); slip >= 0; slip--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) (trial % 9 == 0 ? random.nextInt() : marks.charAt(random.nextInt(marks.length())));
            }
            Path file = Files.write(folder.resolve("damaged.yaml"), bytes);
            try {
                Case.read(file);
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith(file + ":").doesNotContain("\n");
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 1499);
    }
}
