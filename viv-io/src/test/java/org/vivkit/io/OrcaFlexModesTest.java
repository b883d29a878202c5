package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Seabed;
import org.vivkit.core.riser.Section;
import org.vivkit.modal.ModePlane;
import org.vivkit.modal.NaturalModes;
import org.vivkit.modal.TabulatedModes;
import org.vivkit.modal.internal.IndependentModes;

/** Modes files with the habits of OrcaFlex's exports: sines on a 600 m riser. */
class OrcaFlexModesTest {
    private static final String CASE = """
            format: 1
            name: modes
            riser:
              sections:
                - length: 600
                  pipe: {outer_diameter: 0.34, wall_thickness: 0.015, material: steel, contents_density: 850}
              bottom: pinned
              top: pinned
              top_tension: 1800 kN
              damping_ratio: 0.003
            fatigue: {curve: F2}
            current: {profile: [{depth: 0, speed: 0.45}, {depth: 600, speed: 0.2}]}
            analysis:
              type: frequency-domain
              jump_check: false
              modes_file: riser.mds
            """;

    @TempDir
    Path folder;

    /** A mode of a frequency in rad/s, with a weight on each sine from the first. */
    private record Shape(double omega, List<Double> sines) {
        static Shape sine(int n, double omega, double weight) {
            return new Shape(
                    omega,
                    IntStream.rangeClosed(1, n)
                            .mapToObj(k -> k == n ? weight : 0)
                            .toList());
        }

        double at(double place, int derivative) {
            return IntStream.range(0, sines.size())
                    .mapToDouble(k -> sines.get(k)
                            * Math.pow((k + 1) * Math.PI, derivative)
                            * Math.sin((k + 1) * Math.PI * place + derivative * Math.PI / 2))
                    .sum();
        }
    }

    /** The file, with x/L on mode 1 alone, no slopes, and shapes to five decimals. */
    private static final class Export {
        final List<Shape> modes = IntStream.rangeClosed(1, 8)
                .mapToObj(n -> Shape.sine(n, 0.36 * n, 1))
                .collect(Collectors.toCollection(ArrayList::new));
        int nodes = 61;
        double length = 600;
        double slopes;
        boolean placesThroughout;
        DoubleUnaryOperator spacing = even -> even;
        BiPredicate<Integer, Integer> turned = (mode, node) -> false;

        @Override
        public String toString() {
            var text = new StringBuilder(modes.size() + " " + nodes + "\n");
            for (int n = 1; n <= modes.size(); n++) {
                text.append(n + " " + modes.get(n - 1).omega() + "\n");
            }
            for (int n = 1; n <= modes.size(); n++) {
                Shape mode = modes.get(n - 1);
                for (int i = 1; i <= nodes; i++) {
                    double place = spacing.applyAsDouble((i - 1.0) / (nodes - 1));
                    double sign = turned.test(n, i) ? -1 : 1;
                    text.append(n + " " + i + " " + Math.rint(sign * mode.at(place, 0) * 1e5) / 1e5 + " "
                            + sign * slopes * mode.at(place, 1) / length + " "
                            + sign * mode.at(place, 2) / (length * length)
                            + (n == 1 || placesThroughout ? " " + place : "") + "\n");
                }
            }
            return text.toString();
        }
    }

    private Results run(Consumer<Export> change, String keys) throws IOException {
        var export = new Export();
        change.accept(export);
        Files.writeString(folder.resolve("riser.mds"), export.toString());
        return Cases.read(folder, CASE + keys).run();
    }

    private static double life(Results results) {
        return results.life().orElseThrow().shortestLifeYears();
    }

    private static List<Warning> doubts(Results results) {
        return results.warnings().stream()
                .filter(warning -> warning.code().startsWith("modes-"))
                .toList();
    }

    /** Requires the life of the plain file, and returns the warnings about the modes. */
    private List<Warning> sameLife(Consumer<Export> change, String keys, double percent) throws IOException {
        Results results = run(change, keys);
        assertThat(life(results))
                .isCloseTo(life(run(export -> export.placesThroughout = true, "")), withinPercentage(percent));
        return doubts(results);
    }

    @Test
    void placesMayStandOnTheFirstModeAloneAndBeUneven() throws IOException {
        assertThat(sameLife(export -> {}, "", 1e-9)).isEmpty();
        Consumer<Export> uneven = export -> {
            export.nodes = 151;
            export.spacing = even -> even * (0.2 + 0.8 * even);
        };
        assertThat(sameLife(uneven, "", 3)).isEmpty();
        // On so many nodes the second differences of the low modes are mostly rounding.
        assertThat(sameLife(export -> export.nodes = 4001, "", 3)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void feetAreReadWhenStatedAndSuggestedWhenNot(double slopes) throws IOException {
        Consumer<Export> feet = export -> {
            export.length = 600 / 0.3048;
            export.slopes = slopes;
        };
        assertThat(sameLife(feet, "  modes_unit: ft\n", 0.1)).isEmpty();
        Riser riser = run(feet, "  modes_unit: ft\n").response().orElseThrow().riser();
        assertThat(ModesFile.readInFeet(folder.resolve("riser.mds"), riser)
                        .mode(1)
                        .curvature(300))
                .isCloseTo(-Math.pow(Math.PI / 600, 2), withinPercentage(1e-6));
        assertThatThrownBy(() -> run(feet, "")).hasMessageContainingAll("in feet", "modes_unit: ft");
        assertThatThrownBy(() -> run(export -> {}, "  modes_unit: ft\n")).hasMessageContaining("modes_unit: m");
    }

    @Test
    void anotherRisersModesAreNamedByTheirLength() throws IOException {
        assertThat(doubts(run(export -> export.length = 630, "")))
                .singleElement()
                .matches(warning -> warning.code().equals("modes-length")
                        && warning.message().contains("one of 630 m"));
        assertThatThrownBy(() -> run(export -> export.length = 900, "")).hasMessageContaining("a riser of 900 m");
        assertThatThrownBy(() -> run(export -> export.length = 1, "")).hasMessageContaining("by x/L");
        assertThatThrownBy(() -> run(export -> export.length = 1e200, "")).hasMessageContaining("curvatures are zero");
        assertThatThrownBy(() -> run(export -> export.slopes = Math.toDegrees(1), ""))
                .hasMessageContaining("the slopes are 57");
    }

    @Test
    void signsThatTurnOverAreTurnedBackAndNamed() throws IOException {
        assertThat(sameLife(export -> export.turned = (mode, node) -> node >= 15 && node <= 38, "", 1e-6))
                .singleElement()
                .matches(warning -> warning.code().equals("modes-sign-flip"))
                .asString()
                .contains("nodes 14 and 15", "nodes 38 and 39");
        assertThat(sameLife(export -> export.turned = (mode, node) -> node == 20, "", 1e-6))
                .hasSize(1);
        assertThat(sameLife(export -> export.turned = (mode, node) -> mode == 4 && node > 23, "", 1e-6))
                .hasSize(1);
        Consumer<Export> inFeet = export -> {
            export.turned = (mode, node) -> node > 31;
            export.length = 600 / 0.3048;
            export.slopes = 1;
        };
        assertThat(sameLife(inFeet, "  modes_unit: ft\n", 0.1)).hasSize(1);
    }

    @Property(tries = 40, seed = "15")
    void anyRunsOfSignsAreUndone(@ForAll long seed) throws IOException {
        var random = new SplittableRandom(seed);
        var export = new Export();
        export.nodes = random.nextInt(50, 150);
        int[] gaps = random.ints(random.nextInt(1, 7), 3, export.nodes).toArray();
        export.turned =
                (mode, node) -> Arrays.stream(gaps).filter(gap -> node >= gap).count() % 2 == 1;
        Section pipe = Pipe.of(0.34, 0.015, Material.STEEL).toSection();
        Path file = Files.writeString(Files.createTempFile("signs", ".mds"), export.toString());
        try {
            TabulatedModes modes = ModesFile.read(
                    file, Riser.builder().section(pipe, 600).topTension(2e6).build());
            for (double z : modes.z()) {
                assertThat(modes.mode(5).displacement(z)).isCloseTo(Math.sin(5 * Math.PI * z / 600), within(0.02));
            }
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void copiesOfAModeCountOnce() throws IOException {
        Consumer<Export> copies = export -> {
            for (int k = 5; k >= 1; k--) {
                export.modes.add(4, Shape.sine(4, 1.44 + 0.0005 * k, k % 2 == 0 ? 1 : -0.4));
            }
        };
        assertThat(sameLife(copies, "", 1e-6))
                .singleElement()
                .matches(warning -> warning.code().equals("modes-repeated"))
                .asString()
                .contains("mode 5 repeats 4", "mode 9 repeats 4");
        assertThat(sameLife(export -> export.modes.add(4, new Shape(1.47, List.of(0.3, 0.0, 0.2, 1.0))), "", 1e-6))
                .hasSize(1);
        assertThat(run(export -> export.modes.add(1, Shape.sine(1, 0.36, 1)), "")
                        .response()
                        .orElseThrow()
                        .crossFlow()
                        .dominantMode())
                .as("the file's own number")
                .isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (?m)^(4 48) \\S+           | $1 90      | the shape of mode 4 at node 48
            (?m)^(3 12 \\S+ \\S+) \\S+ | $1 0.002   | the curvature of mode 3 at node 12
            (?m)^(5 \\d+ \\S+ \\S+) \\S+ | $1 0     | all the curvature of mode 5
            """)
    void oneWrongValueOrModeIsNamed(String pattern, String replacement, String message) throws IOException {
        Files.writeString(folder.resolve("riser.mds"), new Export().toString().replaceAll(pattern, replacement));
        assertThat(doubts(Cases.read(folder, CASE).run()))
                .anyMatch(warning -> warning.code().equals("modes-irregular")
                        && warning.message().contains(message));
    }

    @Test
    void oneShapeAtTwoFrequenciesIsDoubted() throws IOException {
        assertThat(doubts(run(export -> export.modes.add(4, Shape.sine(4, 1.65, 1)), "")))
                .extracting(Warning::code)
                .containsExactly("modes-overlap");
    }

    @Test
    void trueModesRaiseNoDoubt() {
        Section slick = Pipe.of(0.5334, 0.02, Material.STEEL).withContents(1200).toSection();
        Section heavy = slick.toBuilder()
                .diameter(1.4)
                .mass(3000)
                .submergedWeight(500)
                .bendingStiffness(4e9)
                .build();
        Riser straight = Riser.builder()
                .section(heavy, 15)
                .section(slick, 200)
                .section(heavy, 400)
                .section(slick, 300)
                .flexJoint(15, 1e5)
                .flexJoint(890, 1e4)
                .pointMass(500, 5e4, 1e5)
                .bottom(End.FIXED)
                .surface(880)
                .bottomTension(2e5)
                .build();
        Riser catenary = Riser.builder()
                .section(slick, 1350)
                .topPosition(870, 0, 785)
                .seabed(Seabed.of(1.5e5))
                .build();
        Path file = folder.resolve("own.mds");
        ModesFile.write(file, NaturalModes.of(straight, 40));
        assertThat(IndependentModes.of(straight, ModesFile.read(file, straight)).warnings())
                .isEmpty();
        NaturalModes curved = NaturalModes.of(catenary, 30);
        for (ModePlane plane : List.of(ModePlane.IN_PLANE, ModePlane.OUT_OF_PLANE)) {
            ModesFile.write(file, curved, plane);
            assertThat(IndependentModes.of(catenary, ModesFile.read(file, catenary))
                            .warnings())
                    .isEmpty();
        }
    }
}
