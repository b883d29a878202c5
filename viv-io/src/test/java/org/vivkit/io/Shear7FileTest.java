package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.FatigueDetail;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.SnCurve;
import org.vivkit.core.riser.Water;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.fatigue.TabulatedSnCurve;
import org.vivkit.hydro.coefficients.ExcitationTable;
import org.vivkit.hydro.coefficients.VenugopalDamping;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;
import org.vivkit.modal.NaturalModes;

class Shear7FileTest {
    /** One zone in round US units, with the habits of hand-written files. */
    private static final String US = """
            A riser
            in "US" units: #2 \\ 100 %
            ***Block 1***
            1
             *** block  2 : structure ***
            1
            2000,   length
            100
            64.0
            1.4D-5
            .003
            2e5
            1

            0,1
            14\t13\t12
            0.02, 120, 50
            30000 7
            0.4 0.18 1 1 ! bare
            1 0.2 0.18 0.2
            *** BLOCK 3 ***
            2 1 1
            0 0.5
            1 2
            *** BLOCK 4 ***
            1
            7 1
            0.1
            1 1e9
            10 1e6
            1.5
            0
            *** BLOCK 5 ***
            1
            0 1 0.1
            32.2
            0.05 0.3
            1
            0 0 0 0 0 0
            *** BLOCK 6 ***
            nothing here
            """;

    @TempDir
    Path folder;

    private static String example() throws IOException {
        return Files.readString(Path.of("../examples/shear7-riser.dat"));
    }

    /** Returns the example with the numbers that open some lines changed: a line's number, then its new text. */
    private static String edited(Object... changes) throws IOException {
        String[] lines = example().split("\n", -1);
        for (int i = 0; i < changes.length; i += 2) {
            lines[(Integer) changes[i] - 1] = changes[i + 1].toString();
        }
        return String.join("\n", lines);
    }

    private Case read(String text) throws IOException {
        return Case.read(Files.writeString(folder.resolve("riser.dat"), text));
    }

    private double[][] plot(Results results) throws IOException {
        results.writeWithoutReport(folder.resolve("out"));
        return Files.readAllLines(folder.resolve("out/riser.plt")).stream()
                .map(line -> Stream.of(line.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double life(Results results) {
        return results.life().orElseThrow().shortestLifeYears();
    }

    private static List<String> codes(Results results) {
        return results.warnings().stream().map(Warning::code).toList();
    }

    private Case converted() {
        Path file = folder.resolve("else where/riser.yaml");
        Shear7File.read(folder.resolve("riser.dat")).writeCase(file);
        return Case.read(file);
    }

    @Test
    void theFileGivesTheLifeOfTheSameRiserInJavaAndOfItsCaseFile() throws IOException {
        Section bare = Section.builder()
                .diameter(0.34)
                .mass(184.4)
                .submergedWeight(895.7)
                .bendingStiffness(2.07e11 * 2.026e-4)
                .youngsModulus(2.07e11)
                .build();
        SnCurve own = TabulatedSnCurve.of(new double[] {1e7, 5e7, 2.5e8}, new double[] {3.125e10, 1e7, 8e4})
                .withCutOff(1e6);
        Section straked = bare.toBuilder()
                .diameter(0.36)
                .stressDiameter(0.34)
                .mass(196)
                .submergedWeight(898.8)
                .hydrodynamics(Hydrodynamics.bare()
                        .withAddedMass(2)
                        .withBandwidth(0.25)
                        .withStrouhal(0.1)
                        .withLiftFactor(0.5)
                        .withExcitation(ExcitationTable.shear7(3))
                        .withDamping(new VenugopalDamping(0.4, 0.5, 0.2)))
                .fatigueDetail(FatigueDetail.standard().withCurve(own))
                .build();
        Riser riser = Riser.builder()
                .section(bare, 640)
                .section(straked, 160)
                .water(new Water(1025, 1.3e-6))
                .bottomTension(9e5)
                .dampingRatio(0.003)
                .scfAt(40, 1.8)
                .build();
        Response response = FrequencyDomain.modal()
                .withSoftEdges(false)
                .withCutOff(0.01)
                .withZoneLimit(0.9)
                .withPowerExponent(0.5)
                .solve(riser, Current.of(new double[] {0, 560, 800}, new double[] {0.15, 0.45, 0.8}));
        FatigueLife expected =
                Fatigue.of(PowerLawCurve.F2).withScf(1.2).assess(response).withProbability(0.25);

        Results results =
                read(edited(27, "3 0.25 1", 49, "0.01 0.9", 50, "0.5")).run();
        for (double z : new double[] {40, 300, 750}) {
            assertThat(results.life().orElseThrow().lifeYearsAt(z))
                    .isCloseTo(expected.lifeYearsAt(z), withinPercentage(1e-4));
        }
        assertThat(codes(results))
                .contains("shear7-recalled")
                .noneMatch(code -> code.matches("implausible.*|ignored-key"));
        assertThat(life(converted().run())).isEqualTo(life(results));
        assertThatThrownBy(this::converted).hasMessageContaining("exists already");
    }

    @Test
    void thePlotHasShear7sColumnsAtEachNode() throws IOException {
        Results results = read(edited(49, "1 0.3", 44, "0.0504 1.8")).run();
        double[][] rows = plot(results);
        double omega =
                2 * Math.PI * results.response().orElseThrow().crossFlow().dominantFrequency();
        assertThat(rows).hasDimensions(401, 7);
        for (int node : new int[] {7, 19, 20, 21, 150, 300}) {
            double[] row = rows[node];
            double z = node == 20 ? 40.32 : 2.0 * node;
            assertThat(row[0]).isCloseTo(node / 400.0, within(1e-7));
            assertThat(row[1])
                    .isCloseTo(
                            results.response()
                                    .orElseThrow()
                                    .crossFlow()
                                    .rmsDisplacement()
                                    .at(2.0 * node),
                            withinPercentage(1e-3));
            assertThat(row[2]).isCloseTo(omega * row[1], withinPercentage(1e-3));
            assertThat(row[3]).isCloseTo(omega * row[2], withinPercentage(1e-3));
            assertThat(row[4])
                    .isCloseTo(
                            (node == 20 ? 1.8 : 1.2)
                                    * results.life().orElseThrow().rmsStress().at(z),
                            withinPercentage(1e-3));
            double rayleigh = Math.pow(Math.sqrt(8) * row[4] / 1e6, 3) * 0.75 * Math.sqrt(Math.PI) / 4.266e11;
            assertThat(row[5]).isCloseTo(omega / (2 * Math.PI) * 31_557_600 * rayleigh, withinPercentage(5));
            assertThat(row[6]).isCloseTo(1 + 1.043 * Math.pow(2 * row[1] / 0.34, 0.65), withinPercentage(0.5));
        }
    }

    /** The factors are those of NIST Special Publication 811, appendix B. */
    @Test
    void usUnitsGiveTheSameRiserAndAPlotInThem() throws IOException {
        Results us = read(US).run();
        Riser riser = us.response().orElseThrow().riser();
        Section pipe = riser.sectionAt(0);
        double[] ours = {
            riser.length(),
            riser.water().density(),
            riser.water().viscosity(),
            riser.tensionAt(0),
            pipe.diameter(),
            pipe.wallThickness().orElseThrow(),
            pipe.mass(),
            pipe.submergedWeight(riser.water()),
            pipe.bendingStiffness()
        };
        double[] nist = {
            609.6,
            64 * 16.01846,
            1.4e-5 * 0.09290304,
            2e5 * 4.448222,
            0.3556,
            0.0127,
            120 * 1.488164,
            50 * 14.5939,
            30_000 * 6.894757e6 * 0.02 * 8.630975e-3
        };
        IntStream.range(0, ours.length).forEach(i -> assertThat(ours[i]).isCloseTo(nist[i], withinPercentage(1e-4)));
        Response response = FrequencyDomain.modal().withSoftEdges(false).solve(riser, Current.linear(0.1524, 0.6096));
        FatigueLife life = Fatigue.of(PowerLawCurve.of(3, 9 + 3 * Math.log10(6.894757)))
                .withScf(1.5)
                .assess(response);
        assertThat(life(us)).isCloseTo(life.shortestLifeYears(), withinPercentage(0.01));
        double[] row = plot(us)[25];
        assertThat(row[1] * 0.3048)
                .isCloseTo(response.crossFlow().rmsDisplacement().at(152.4), withinPercentage(0.01));
        assertThat(row[4] * 6.894757e6).isCloseTo(1.5 * life.rmsStress().at(152.4), withinPercentage(0.01));
        assertThat(codes(us)).doesNotContain("shear7-gravity");
        assertThat(life(converted().run())).isEqualTo(life(us));
    }

    @Test
    void optionTwoTakesCommonMds() throws IOException {
        Results own = read(example()).run();
        String imported = edited(6, "999", 46, "2", 16, "2.026E-04 184.4 -4.1e6");
        assertThatThrownBy(() -> read(imported)).hasMessageContainingAll("riser.dat:46", "common.mds");
        NaturalModes modes = NaturalModes.of(own.response().orElseThrow().riser(), 20, 400);
        ModesFile.write(folder.resolve("common.mds"), modes);
        Results results = read(imported).run();
        assertThat(life(results)).isCloseTo(life(own), withinPercentage(3));
        assertThat(plot(results)).hasDimensions(401, 7);
        assertThat(codes(results)).doesNotContain("shear7-nodes");
        assertThat(life(converted().run())).isEqualTo(life(results));
        assertThat(codes(read(edited(46, "2", 8, "100")).run())).contains("shear7-nodes");
    }

    @Test
    void usModesAreInFeet() throws IOException {
        Results own = read(US).run();
        Path file = folder.resolve("COMMON.MDS");
        ModesFile.write(file, NaturalModes.of(own.response().orElseThrow().riser(), 20, 300));
        String imported = US.replace("5 ***\n1", "5 ***\n2");
        assertThatThrownBy(() -> read(imported)).hasMessageContaining("in metres");
        Files.write(
                file,
                Files.readAllLines(file).stream()
                        .map(line -> {
                            String[] words = line.split(" ", -1);
                            if (words.length == 6) {
                                words[3] = "0";
                                words[4] = Double.toString(Double.parseDouble(words[4]) * 0.09290304);
                            }
                            return String.join(" ", words);
                        })
                        .toList());
        assertThat(life(read(imported).run())).isCloseTo(life(own), withinPercentage(3));
    }

    @Test
    void whatTheProfileDoesNotSpanIsOutOfTheWater() throws IOException {
        Results top = read(edited(30, "0.9 0.8")).run();
        assertThat(top.response().orElseThrow().riser().wetLength()).isEqualTo(720);
        assertThat(codes(top)).contains("shear7-weight-in-air").doesNotContain("current-extended");
        Results bottom = read(edited(28, "0.1 0.15")).run();
        var response = (FrequencyDomainResponse) bottom.response().orElseThrow();
        assertThat(response.riser().sectionAt(79).hydrodynamics().addedMass()).isZero();
        assertThat(response.riser().sectionAt(81).hydrodynamics().addedMass()).isOne();
        assertThat(response.current().speedAt(79)).isZero();
        assertThat(codes(bottom)).contains("shear7-dry-bottom");
    }

    @Test
    void whatIsPassedOverOrStretchedIsNamed() throws IOException {
        String text = edited(1, "Shear7 data file v4.4", 18, "0.4 200 1 1", 48, "32.2", 53, "1", 29, "0.7 0.75");
        read(text);
        assertThat(Shear7File.read(folder.resolve("riser.dat")).warnings())
                .extracting(Warning::code)
                .contains("shear7-version", "shear7-strouhal", "shear7-gravity", "shear7-flags");
        assertThat(converted()
                        .riser()
                        .sectionAt(0)
                        .hydrodynamics()
                        .strouhal()
                        .orElseThrow()
                        .at(2e5))
                .isEqualTo(0.24);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1  | SHEAR7 4.10 input         | :1: SHEAR7 version 4.10 is not understood
            1  | Made for Shear7 version 4.7 | :1: SHEAR7 version 4.7 is not understood
            4  | 2                         | :4: flag for the units (0 SI, 1 US) is 2
            6  | 6                         | :6: structural model 6 is not understood
            6  | 999                       | :46: calculation option 1 needs a structural model
            7  | 800m                      | :7: "800m" is not a number
            7  | 1,800.0                   | no mark between thousands
            8  | 1e9                       | :8: number of segments is 1e9
            11 | 0,003                     | write decimal points
            11 | 3                         | :11: riser.damping_ratio: damping ratio is 3
            13 | 3                         | :26: block 2 ends here
            13 | 1                         | :14: the zone ends at x/L = 0.8
            13 | 1001                      | from 1 to 1000
            15 | 0.34 0.31 0.34            | :15: strength ID of zone 1 is 0.34
            16 | 2e-4 -184 895             | :16: riser.sections[1].mass: mass is -184
            17 | 2.07e11 3                 | :17: S-N curve 3 is not in block 4
            18 | 0.4 100 1 1               | :18: the Strouhal code 100 of zone 1 is not understood
            18 | 0.4 200 1 1               | :18: the Strouhal code 200 is known to give 0.24 only
            18 | 0.4 0.18 1 5              | :18: lift table 5 of zone 1 is not understood
            18 | 40 0.18 1 1               | :18: riser.sections[1].hydrodynamics.bandwidth
            19 | 1 0.2 0.18 0.2 0.1 0.1    | version 4.10
            20 | 0.7 1.0                   | :20: the zone starts at x/L = 0.7
            27 | 2 1 1                     | :30: "1.0 0.8" is not understood
            27 | 3 25 1                    | :27: current.probability: probability is 25
            29 | 560 0.45                  | :29: x/L is 560
            29 | 0.7 -0.45                 | :29: current.profile[2]
            36 | 1e6 4e9                   | :35: fatigue.curve.points: stress range is 1000000
            37 | 1 2                       | :37: S-N curve 1 is given twice
            45 | *** BLOCK 6 ***           | :45: block 6 begins here, where block 5 should
            46 | 0                         | :46: calculation option 0 is not understood
            46 | 3                         | :46: calculation option 3 is not understood
            49 | 0.05                      | the power cut-off and the zone limit
            51 | 1                         | :51: flag 1, which imports nodal tension and mass
            56 | 0 0                       | :56: flag 7 is not understood
            57 | 0                         | such as 4.10, have more lines
            58 | 1e6                       | block 6 of version 4.6 is empty
            58 | *** BLOCK 7 ***           | block 7 is not understood
            """)
    void whatIsNotUnderstoodIsRefusedByName(int line, String text, String message) {
        assertThatThrownBy(() -> read(edited(line, text)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("riser.dat").toString())
                .hasMessageContaining(message);
    }

    @Test
    void otherFilesOfThatNameAreToldApart() throws IOException {
        assertThat(read(Cases.TAUT).name()).isEqualTo("taut");
        assertThatThrownBy(() -> read("time,a\n0,1\n")).hasMessageContaining("no SHEAR7 input file");
        assertThatThrownBy(() -> read("x".repeat(3 << 20))).hasMessageContaining("limit of 2 MB");
        Files.writeString(folder.resolve("B.DAT"), example().replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(Case.read(folder.resolve("B.DAT")).name()).isEqualTo("B");
    }

    @Test
    void aProbabilityIsRefusedWhereItWouldBePassedOver() {
        String text = Cases.TAUT.replace("current:\n", "current:\n  probability: 0.5\n");
        assertThatThrownBy(() -> Cases.read(folder, text.replace("frequency-domain", "design")))
                .hasMessageContaining("rest-calm");
        assertThatThrownBy(() -> Cases.read(folder, text.replace("fatigue:\n", "fatigue:\n  event_duration: 3 d\n")))
                .hasMessageContaining("one or the other");
    }

    @Property(tries = 400, seed = "15")
    void aDamagedFileGivesACaseOrAnInputError(@ForAll long seed) throws IOException {
        var random = new SplittableRandom(seed);
        var text = new StringBuilder(US);
        List<String> pieces =
                List.of("", "9", "-", "e300", "e-300", " ", "\n", ",", "NaN", "0", "*", "\"", "\u0007", ".");
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
        }
        Path file = Files.writeString(Files.createTempFile("fuzz", ".dat"), text);
        try {
            assertThat(Case.read(file).riser().topTension()).isFinite();
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith(file.toString()).hasMessageNotContaining("YAML");
        } finally {
            Files.delete(file);
        }
    }
}
