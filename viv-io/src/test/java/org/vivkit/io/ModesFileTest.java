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
import java.util.Locale;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.modal.Mode;
import org.vivkit.modal.TabulatedModes;

class ModesFileTest {
    private static final Section PIPE = Section.builder()
            .diameter(0.1)
            .mass(20)
            .submergedWeight(0)
            .bendingStiffness(100)
            .build();
    private static final Riser STRING = Riser.builder()
            .section(PIPE, 100)
            .topTension(280_503)
            .dampingRatio(0.003)
            .build();

    @TempDir
    Path folder;

    /** Sines at 0.5 Hz apart, as an exporter might write them: comments, no slopes, no x/L, Fortran exponents. */
    private static String sines(int modes, int nodes, double curvatureFactor) {
        var text = new StringBuilder(modes + " " + nodes + "  modes, nodes\r\n");
        for (int n = 1; n <= modes; n++) {
            text.append(n + "\t" + n * Math.PI + " ! 2 pi f\r\n");
        }
        for (int n = 1; n <= modes; n++) {
            for (int i = 0; i < nodes; i++) {
                double shape = 3 * Math.sin(n * Math.PI * i / (nodes - 1));
                double curvature = -curvatureFactor * shape * Math.pow(n * Math.PI / 100, 2);
                text.append(String.format(Locale.ROOT, " %d %d %.6E 0.0 %.6E\r\n", n, i + 1, shape, curvature)
                        .replace('E', 'D'));
            }
        }
        return text.toString();
    }

    private TabulatedModes read(String text) throws IOException {
        return ModesFile.read(Files.writeString(folder.resolve("riser.mds"), text), STRING);
    }

    @Test
    void readsAnExportWithoutSlopes() throws IOException {
        Mode third = read("\uFEFF" + sines(4, 121, 1) + "\r\n").mode(3);
        double k = 3 * Math.PI / 100;
        assertThat(third.frequency()).isCloseTo(1.5, within(1e-12));
        assertThat(third.displacement(12.3)).isCloseTo(Math.sin(k * 12.3), within(1e-5));
        assertThat(third.slope(12.3)).isCloseTo(k * Math.cos(k * 12.3), withinPercentage(0.01));
        assertThat(third.curvature(12.3)).isCloseTo(-k * k * Math.sin(k * 12.3), withinPercentage(0.1));
    }

    @Test
    void givenModesDecideTheResponseWhateverTheRisersTension() throws IOException {
        Current current = Current.linear(0.3, 1);
        Response own = FrequencyDomain.modal().solve(STRING, current);
        Riser buckled = STRING.toBuilder().topTension(-1e5).build();
        Response given =
                FrequencyDomain.modal().withModes(read(sines(10, 301, 1.2))).solve(buckled, current);
        assertThat(given.crossFlow().rmsDisplacement().max())
                .isCloseTo(own.crossFlow().rmsDisplacement().max(), withinPercentage(0.5));
        assertThat(given.crossFlow().rmsCurvature().max())
                .isCloseTo(1.2 * own.crossFlow().rmsCurvature().max(), withinPercentage(0.5));
        assertThat(given.warnings()).extracting(Warning::code).containsExactly("modes-length", "no-mean-deflection");
        assertThat(FrequencyDomain.modal()
                        .withModes(read(sines(2, 51, 1)))
                        .solve(STRING, current)
                        .warnings())
                .extracting(Warning::code)
                .contains("too-few-modes");
    }

    @Test
    void aCaseReadsTheModesThatAnotherWrote() throws IOException {
        JsonNode own = Cases.run(folder, Cases.TAUT + "  method: modal\n");
        int count = own.get("natural_frequencies").size() + 1;
        Cases.run(folder, Cases.TAUT.replace("type: frequency-domain", "type: modes\n  count: " + count));
        Files.move(folder.resolve("out/modes.mds"), folder.resolve("taut.mds"));
        JsonNode given = Cases.run(folder, Cases.TAUT + "  modes_file: taut.mds\n");
        assertThat(given.get("natural_frequencies")).hasSize(count);
        assertThat(given.at("/fatigue/shortest_life_years").asDouble())
                .isCloseTo(own.at("/fatigue/shortest_life_years").asDouble(), withinPercentage(2));
        assertThatThrownBy(() -> Cases.read(folder, Cases.TAUT + "  modes_file: taut.mds\n  method: zones\n"))
                .hasMessageContaining("only the modal method");
    }

    @Test
    void namesWhatIsWrong() {
        String good = sines(2, 21, 1);
        assertThatThrownBy(() -> read(sines(2, 21, 0.3048 * 0.3048))).hasMessageContaining("per ft²");
        assertThatThrownBy(() -> read(good.substring(0, good.indexOf(" 2 21 ", 20))))
                .hasMessageContaining("the file ends here");
        assertThatThrownBy(() -> read(good.replace(" 1 5 ", " 1 6 ")))
                .hasMessageContaining("riser.mds:8: node number is 6");
        assertThatThrownBy(() -> read(good.replace('.', ',')))
                .hasMessageContaining("riser.mds:2: the line has a decimal comma");
        assertThatThrownBy(() -> read("2000 200000\n")).hasMessageContaining("number of nodes is 200000");
    }

    @Property(tries = 300, seed = "8")
    void aDamagedFileGivesModesOrAnInputError(@ForAll long seed) throws IOException {
        var random = new SplittableRandom(seed);
        var text = new StringBuilder(sines(2, 9, 1));
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(3),
                    List.of("", "9", "-", "e300", " ", "\n", ",", "NaN", "0").get(random.nextInt(9)));
        }
        Path file = Files.writeString(Files.createTempFile("fuzz", ".mds"), text);
        try {
            assertThat(ModesFile.read(file, STRING).mode(1).curvature(33)).isFinite();
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith(file.toString());
        } finally {
            Files.delete(file);
        }
    }
}
