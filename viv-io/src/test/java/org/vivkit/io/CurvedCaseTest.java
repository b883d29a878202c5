package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.core.Vector3;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.io.internal.Analyses;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.modal.Mode;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.NaturalModes;

class CurvedCaseTest {
    /** Nearly a chain: 100 N/m, leaving the top at 30° and 40 m up, so that its level tension is 4 kN. */
    private static final String CHAIN = """
            format: 1
            name: chain
            water: {surface: 50}
            riser:
              sections:
                - {length: 90, diameter: 0.1, mass: 18.25, submerged_weight: 100, bending_stiffness: 2000,
                   axial_stiffness: 200 MN, stress_per_curvature: 300 MPa*m, stress_per_tension: 0.5 MPa/kN}
              bottom: pinned
              top: pinned
              hang_off: {angle: 30, height: 40}
              seabed: {stiffness: 20 kN/m/m, lateral: held}
              damping_ratio: 0.01
            analysis: {type: modes, count: 12}
            """;

    private static final String PROFILE = "profile: [{depth: 0, speed: 0.08}, {depth: 50, speed: 0.06}]";
    private static final String QUICK = "type: frequency-domain, method: modal, jump_check: false";

    @TempDir
    Path folder;

    private static String with(String analysis, String current) {
        return CHAIN.replace("type: modes, count: 12", analysis) + "current: {" + current + "}\n"
                + "fatigue: {curve: {m: 3, log_a: 11}}\n";
    }

    private SavedResults run(String yaml) throws IOException {
        Cases.run(folder, yaml);
        return SavedResults.read(folder.resolve("out"));
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(file));
    }

    @Test
    void aRecordGivesTheBendingAtTouchdown() throws IOException {
        Riser riser = Case.read(Files.writeString(folder.resolve("chain.yaml"), CHAIN))
                .riser();
        Mode mode = NaturalModes.of(riser, 12).family(ModePlane.IN_PLANE).mode(3);
        double[] z = {29, 38, 51, 59, 72, 83};
        var record = new StringBuilder("time,s0,s1,s2,s3,s4,s5\n");
        for (int k = 0; k < 300; k++) {
            record.append(0.25 * k);
            for (double at : z) {
                record.append(',')
                        .append(1e-3 + 0.05 * 0.02 * mode.curvature(at) * Math.sin(Math.PI / 2 * mode.frequency() * k));
            }
            record.append('\n');
        }
        Files.writeString(folder.resolve("record.csv"), record);
        String channels = IntStream.range(0, z.length)
                .mapToObj(i -> "{column: s" + i + ", z: " + z[i] + ", kind: strain, axis: x}")
                .collect(Collectors.joining(", ", "channels: [", "]"));
        double range = 300
                * 2
                * 0.02
                * IntStream.range(0, 9000)
                        .mapToDouble(i -> Math.abs(mode.curvature(0.01 * i)))
                        .max()
                        .orElseThrow();
        double life = 1e11 / Math.pow(range, 3) / mode.frequency() / (365.25 * 86_400);

        String single = with(
                "type: reconstruct, record: record.csv, " + channels,
                "profile: [{depth: 0, speed: 0.01}, {depth: 50, speed: 0.01}]");
        assertThat(run(single).number("fatigue.shortest_life_years")).isCloseTo(life, withinPercentage(20));
    }

    @Test
    void theStaticsAreThoseOfTheCatenaryAndTheDepthsFollowThem() throws IOException {
        SavedResults saved = run(CHAIN);
        // The stiffness turns the pinned top by a fifth of a degree, which is 1 % of the level tension.
        double hanging = 80 * Math.cos(Math.PI / 6);
        assertThat(saved.number("statics.top_angle")).isCloseTo(30, within(0.01));
        assertThat(saved.number("statics.top_tension")).isCloseTo(8000, withinPercentage(1));
        assertThat(saved.number("statics.top_force.x")).isCloseTo(4000, withinPercentage(2));
        assertThat(saved.number("statics.touchdown_z")).isCloseTo(90 - hanging, within(1.0));
        assertThat(saved.number("statics.largest_curvature")).isCloseTo(100 / 4000.0, withinPercentage(5));
        assertThat(saved.profile("statics.height").at(90)).isCloseTo(40, within(1e-6));
        assertThat(saved.profile("effective_tension").at(5)).isCloseTo(4000, withinPercentage(2));
        assertThat(saved.numbers("statics.sag_z")).isEmpty();
        assertThat(saved.keys("mode_planes")).hasSize(12);
        assertThat(saved.text("mode_planes.0")).isEqualTo("out-of-plane");

        List<String> profiles = lines("profiles.csv");
        assertThat(Double.parseDouble(profiles.get(profiles.size() - 1).split(",", -1)[1]))
                .isCloseTo(10, within(1e-6));
        assertThat(lines("statics.csv")).hasSameSizeAs(profiles).startsWith("z,x,y,height,curvature,effective_tension");
        assertThat(lines("mode-shapes.csv").get(0)).contains("x_1,y_1,up_1");
        assertThat(String.join("\n", lines("report.html")))
                .contains("From the side, to scale", "\"touchdown\"", "z, along the riser")
                .doesNotContain("From above", "\"upright\":true,\"surface\"");
    }

    @Test
    void aRiserWithoutASeabedHasASagAndNoTouchdown() throws IOException {
        JsonNode statics = Cases.run(
                        folder,
                        CHAIN.replaceAll("  seabed.*\n", "")
                                .replace("hang_off: {angle: 30, height: 40}", "top_position: {x: 60, height: 0}")
                                .replace("modes, count: 12", "statics"))
                .get("statics");
        assertThat(statics.get("touchdown_z").isNull()).isTrue();
        assertThat(statics.get("sag_z").get(0).asDouble()).isCloseTo(45, within(1e-3));
    }

    @Test
    void modesTakeTheCurrentOnlyWhenAskedAndStaticsAlways() throws IOException {
        String across = "offset: {y: 2}, profile: [{depth: 20, speed: 0.3, direction: 90}]";
        SavedResults still = run(with("type: modes, count: 2", across));
        assertThat(still.profile("statics.y").max()).isZero();
        assertThat(still.warnings()).anyMatch(warning -> warning.message().contains("key current"));
        for (String analysis : List.of("type: modes, count: 2, in_current: true", "type: statics")) {
            SavedResults moved = run(with(analysis, across));
            assertThat(moved.flag("statics.in_current")).isTrue();
            assertThat(moved.profile("statics.y").at(90)).isCloseTo(2, within(1e-6));
            assertThat(moved.profile("statics.y").max()).isGreaterThan(2.1);
        }
        assertThat(String.join("\n", lines("report.html"))).contains("From above", "\"name\":\"In still water\"");
    }

    @Test
    void theExportedModesAcrossThePlaneGiveTheLifeOfTheRisersOwn() throws IOException {
        SavedResults own = run(with(QUICK + ", fixed_shape: true", PROFILE));
        assertThat(own.flag("statics.in_current")).isFalse();
        assertThat(own.keys("mode_planes")).hasSize(own.naturalFrequencies().length);

        Cases.run(folder, CHAIN.replace("count: 12", "count: 30"));
        assertThat(folder.resolve("out/modes.mds")).doesNotExist();
        Files.move(folder.resolve("out/modes-out-of-plane.mds"), folder.resolve("across.mds"));
        SavedResults imported = run(with(QUICK + ", modes_file: across.mds", PROFILE));
        assertThat(imported.shortestLifeYears().orElseThrow())
                .isFinite()
                .isCloseTo(own.shortestLifeYears().orElseThrow(), withinPercentage(5));
    }

    @Test
    void aModesFileHoldsOnePlane() throws IOException {
        Riser riser = Cases.read(folder, CHAIN).riser();
        NaturalModes modes = NaturalModes.of(riser, 6);
        Path file = folder.resolve("modes.mds");
        assertThatThrownBy(() -> ModesFile.write(file, modes)).hasMessageContaining("name the plane");
        assertThatThrownBy(() -> ModesFile.write(file, modes, ModePlane.MIXED)).hasMessageContaining("both planes");
        ModesFile.write(file, modes, ModePlane.OUT_OF_PLANE);
        assertThat(ModesFile.read(file, riser).frequencies())
                .containsExactly(modes.family(ModePlane.OUT_OF_PLANE).frequencies(), within(1e-12));
    }

    @Test
    void offsetsFromAFileAreThoseOfAList() throws IOException {
        SavedResults listed = run(with(
                QUICK,
                "profiles: [{probability: 0.5, offset: {x: 3 ft}, " + PROFILE
                        + "}, {probability: 0.5, offset: {x: -3 ft}, " + PROFILE + "}]"));
        assertThat(lines("currents.csv").get(2)).endsWith(",-0.9144,0");
        assertThat(Math.abs(listed.number("long_term.most_damaging.0.offset.x")))
                .isEqualTo(0.9144);

        String table = "name,depth,speed,offset x [ft],offset y"
                + " [ft]\na,0,0.08,3,0\na,50,0.06,,\nb,0,0.08,-3,0\nb,50,0.06,-3,0\n";
        Path file = Files.writeString(folder.resolve("site.csv"), table);
        String yaml = with(QUICK, "file: site.csv");
        assertThat(run(yaml).shortestLifeYears().orElseThrow())
                .isCloseTo(listed.shortestLifeYears().orElseThrow(), withinPercentage(0.1));

        String straight = Cases.TAUT.replaceAll("(?s)current:.*fatigue:", "current: {file: site.csv}\nfatigue:");
        assertThat(Cases.read(folder, straight).run().warnings())
                .extracting(Warning::code)
                .contains("ignored-column");
        Files.writeString(file, table.replace("0.06,-3", "0.06,-4"));
        assertThatThrownBy(() -> Cases.read(folder, yaml)).hasMessageContainingAll("site.csv:5", "first row, line 4");
        Files.writeString(file, table.replace("0.08,3", "0.08,"));
        assertThatThrownBy(() -> Cases.read(folder, yaml)).hasMessageContainingAll("site.csv:2", "offset is missing");
        Files.writeString(file, table.replace("offset y", "other"));
        assertThatThrownBy(() -> Cases.read(folder, yaml)).hasMessageContaining("half of an offset");
    }

    @Test
    void aDesignLifeHasTheOffsetAndTakesEitherKindOfSolver() throws IOException {
        SavedResults saved = run(with(
                "type: design, solvers: [zones], elements: 60, uncertainty: {strouhal: 0.2, wander: 0,"
                        + " tension: 1, lift: 1}",
                PROFILE + ", offset: {x: 1}"));
        assertThat(saved.number("statics.offset.x")).isEqualTo(1);
        assertThat(Cases.read(folder, with("type: design, solvers: [zones, synchronisation]", PROFILE)))
                .hasToString("Case[chain, design]");
    }

    @Test
    void anEndTakesItsDirection() throws IOException {
        Riser riser = Cases.read(folder, CHAIN.replace("top: pinned", "top: {fixed: true, angle: 28 deg, azimuth: 5}"))
                .riser();
        Vector3 tangent = riser.statics().orElseThrow().tangentAt(90);
        assertThat(Math.toDegrees(tangent.angleTo(Vector3.UP))).isCloseTo(28, within(0.01));
        assertThat(Math.toDegrees(Math.atan2(tangent.y(), tangent.x()))).isCloseTo(5, within(0.01));
    }

    @Test
    void aStackUpTableGivesTheAxialStiffnessAndTheStressFactors() throws IOException {
        Files.writeString(
                folder.resolve("stack.csv"),
                "length,diameter,mass,wet weight,EI,EA [MN],Stress per curvature [MPa*m],Stress per tension [MPa/kN]\n"
                        + "90,0.1,18.25,100,2000,200,300,0.5\n");
        String fromTable = CHAIN.replaceAll("(?s)sections:.*kN}", "sections: {file: stack.csv, order: top-down}");
        for (String yaml : List.of(CHAIN, fromTable)) {
            Section section = Cases.read(folder, yaml).riser().sectionAt(0);
            assertThat(section.axialStiffness()).hasValue(2e8);
            assertThat(section.stressPerCurvature()).hasValue(3e8);
            assertThat(section.stressPerTension()).hasValue(500);
        }
    }

    @Test
    void aShapeThatIsNotFoundInACurrentIsPlacedThereOnce() throws IOException {
        CaseInput input = Analyses.open(Files.writeString(folder.resolve("case.yaml"), with(QUICK, PROFILE)));
        ConvergenceException placed = input.locate(new ConvergenceException("no shape"));
        assertThat(placed).hasMessageEndingWith("case.yaml:14: current: no shape");
        assertThat(input.locate(placed)).isSameAs(placed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 kN/m/m | 20 kN/m | :11: riser.seabed.stiffness | a force per length
            20 kN/m/m | -1 | :11: riser.seabed.stiffness | -1
            lateral: held | friction: 50 | :11: riser.seabed.friction | 50
            300 MPa*m | 300 MPa | :7: riser.sections[1].stress_per_curvature | MPa*m
            0.5 MPa/kN | 0.5 MPa | :7: riser.sections[1].stress_per_tension | MPa/kN
            200 MN | 200 MN*m2 | :7: riser.sections[1].axial_stiffness | a bending stiffness
            axial_stiffness: 200 MN, | '' | :6: riser.sections[1] | "axial_stiffness" is missing
            angle: 30 | angle: 30 rad | :10: riser.hang_off.angle | 30
            height: 40 | z: 40 | :10: riser.hang_off.z | unknown key
            hang_off: {angle: 30, | top_position: {x: 300, | :10: riser.top_position | too short
            hang_off: {angle: 30, | top_position: {x: 20, | :10: riser.top_position | too slack
            hang_off: {angle: 30, height: 40} | top_tension: 1e5 | :11: riser.seabed | needs a curved riser
            damping_ratio: 0.01 | top_tension: 1e5 | :12: riser.top_tension | left out
            damping_ratio: 0.01 | top_position: {x: 70, height: 40} | :10: riser.hang_off | not both
            damping_ratio: 0.01 | offset: {x: 100} | :12: riser.offset | too short
            top: pinned | top: {fixed: false} | :9: riser.top.fixed | rotational_stiffness
            top: pinned | top: {fixed: true, azimuth: 3} | :9: riser.top | "angle" is missing
            surface: 50 | depth: 50 | :3: water.depth | water.surface
            surface: 50 | surface: 50, depth: 60 | :3: water.depth | equal to
            current: { | current: {offset: {x: 100}, | :14: current.offset | too short
            current: { | current: {offset: {x: 1}, file: a.csv}  # | :14: current.offset | its own offset
            0, speed: 0.08}, {depth: 50, speed: 0.06 | 20, speed: 3, direction: 180 | :14: current | this current
            frequency-domain | vessel-motion, record: a.csv | :13: analysis.type | from loggers cannot take
            frequency-domain | calibration | :13: analysis.type | calibration cannot take
            frequency-domain | campaign | :13: analysis.type | campaign cannot take
            """)
    void aFaultIsPlacedAtItsKey(String right, String wrong, String place, String cause) {
        String yaml = with("type: frequency-domain", PROFILE).replace(right, wrong);
        assertThatThrownBy(() -> Cases.read(folder, yaml).run())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("case.yaml" + place + ": ", cause);
    }
}
