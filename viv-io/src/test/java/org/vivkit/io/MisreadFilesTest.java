package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.Recording;
import org.vivkit.fatigue.Rainflow;

/** The files that 0.1.0 misread or refused, each with its right value. */
class MisreadFilesTest {
    @TempDir
    Path folder;

    private static Path file(String name) throws URISyntaxException {
        return Path.of(MisreadFilesTest.class.getResource("faults/" + name).toURI());
    }

    static String codes(Loaded<?> loaded) {
        return loaded.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(" "));
    }

    static double speed(Current current, double depth) {
        return along(current).speedAt(2000 - depth);
    }

    private static CurrentProfile along(Current current) {
        Section section = Section.builder()
                .diameter(0.5)
                .mass(300)
                .submergedWeight(0)
                .bendingStiffness(1e8)
                .build();
        return current.along(
                Riser.builder().section(section, 2000).topTension(1e6).build());
    }

    private static Loaded<Riser.Builder> stackUp(String name) throws URISyntaxException {
        return DataFiles.stackUp(file(name), DataFiles.Order.BOTTOM_UP);
    }

    private static double life(Path file) {
        return Case.read(file).run().life().orElseThrow().shortestLifeYears();
    }

    /** Returns the life of a case with its data file written plainly. */
    private double plainLife(String name, String text) throws IOException, URISyntaxException {
        Files.writeString(folder.resolve(name + ".csv"), text.replace('|', '\n'));
        return life(Files.copy(file(name + ".yaml"), folder.resolve(name + ".yaml")));
    }

    @Test
    void probabilitiesInPerCentAreHundredths() throws Exception {
        String plain = "name,probability,depth,speed|a,0.005,0,0.9|a,0.005,600,0.2|b,0.001,0,1.2|b,0.001,600,0.3";
        assertThat(life(file("percent.yaml"))).isCloseTo(plainLife("percent", plain), withinPercentage(1e-6));
    }

    @Test
    void aPointInTheAirLeavesElevationsAsTheyAre() throws Exception {
        assertThat(life(file("elevation.yaml"))).isEqualTo(plainLife("elevation", "depth,speed|0,1.2|100,0.8|600,0.1"));
    }

    @Test
    void anIndexInBracketsIsNoUnit() throws Exception {
        assertThat(life(file("toa5-array.yaml"))).isEqualTo(life(file("toa5-good.yaml")));
    }

    @Test
    void theHeadingOfPandasIsNoSample() throws Exception {
        var pieces = new ArrayList<double[]>();
        assertThat(DataFiles.samples(file("pandas-default.csv"), "2", pieces::add)
                        .value())
                .isEqualTo(12);
        assertThat(Rainflow.HALF_CYCLES.count(pieces.get(0)).maxRange()).isCloseTo(198.8, within(1e-9));
    }

    @Test
    void aLoggersMarkerIsAMissingValue() throws Exception {
        Path file = file("marker-7999.csv");
        assertThatThrownBy(() -> DataFiles.samples(file, "strain", piece -> {}))
                .hasMessageContaining(":7: column \"strain\": the value is missing (-7999");
        assertThat(DataFiles.recording(file).value().channel("strain").values()[5])
                .isNaN();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            epoch-ms.csv, ax, 12, 10, 1700000000, 89.1, time-base-assumed
            datenum-10min.mat, tension, 12, 0.00166666666667, 1706659200, 89.1, day-numbers
            millinewton.csv, force, 3, 1, 0, 0.002, ''
            closing-note.out, Elev, 12, 1, 0, 0.89, footer-left-out
            labview.lvm, ax ay, 12, 10, 0, 873.772515, ''
            """)
    void records(String name, String channels, int size, double rate, double start, double second, String codes)
            throws Exception {
        Loaded<Recording> read = DataFiles.recording(file(name));
        assertThat(read.value().names()).containsExactly(channels.split(" "));
        assertThat(read.value().size()).isEqualTo(size);
        assertThat(read.value().sampleRate()).isCloseTo(rate, withinPercentage(1e-7));
        assertThat(read.value().start()).isEqualTo(start);
        assertThat(read.value().channels().get(0).values()[1]).isCloseTo(second, withinPercentage(1e-9));
        assertThat(codes(read)).isEqualTo(codes);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            units-above.csv, 304.8, 0.6945, ''
            side-note.xlsx, 50, 1, side-note
            empty-direction.csv, 300, 0.65, ignored-column
            """)
    void currents(String name, double depth, double speed, String codes) throws Exception {
        Loaded<Current> read = DataFiles.current(file(name));
        assertThat(speed(read.value(), depth)).isCloseTo(speed, within(1e-9));
        assertThat(along(read.value()).directionAt(1900)).isZero();
        assertThat(codes(read)).isEqualTo(codes);
    }

    @Test
    void aProfilersBinsAreRangesFromIt() throws Exception {
        Loaded<CurrentClimate> all = DataFiles.currents(file("nortek.csv"));
        assertThat(all.value().size()).isEqualTo(2);
        assertThat(codes(all)).contains("bin-ranges");
        String first = "at: 2024-01-01 00:00:00, directions: towards";
        Current up = DataFiles.current(file("nortek.csv"), first).value();
        assertThat(speed(up, 0)).isCloseTo(0.4, within(1e-12));
        assertThat(speed(up, 10)).isCloseTo(0.3, within(1e-12));
        Loaded<Current> down = DataFiles.current(file("nortek.csv"), first + ", depths: [30, 40]");
        assertThat(speed(down.value(), 40)).isCloseTo(0.4, within(1e-12));
        assertThat(codes(down)).isEqualTo("ignored-column");
    }

    @Test
    void stackUps() throws Exception {
        Loaded<Riser.Builder> merged = stackUp("merged.xlsx");
        assertThat(merged.value().topTension(1e7).build().sectionAt(600).diameter())
                .isEqualTo(1.3);
        assertThat(codes(merged)).isEqualTo("merged-cells");
        assertThat(stackUp("wet-lb-ft.csv")
                        .value()
                        .topTension(1e7)
                        .build()
                        .sectionAt(1)
                        .submergedWeight(Water.SEA))
                .isCloseTo(4378, within(0.5));
        assertThat(codes(stackUp("mud-no-unit.csv"))).isEqualTo("unit-doubtful");
        Path ppg = Files.writeString(
                folder.resolve("s.csv"),
                Files.readString(file("mud-no-unit.csv")).replace("weight", "weight [ppg]"));
        assertThat(DataFiles.stackUp(ppg, DataFiles.Order.BOTTOM_UP)
                        .value()
                        .topTension(1e7)
                        .build()
                        .sectionAt(1)
                        .mass())
                .isCloseTo(550.2, within(0.05));
    }

    private Path book(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("b.xlsx"), bytes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            [h]:mm:ss ~ 0 ~ 1.0416666666666667 ~ 90000
            [mm]:ss.0 ~ 1.0416666666666667 ~ 0 ~ 90000
            h:mm:ss ~ 0.5 ~ 2.5 ~ 172800
            [h]:mm ~ 400 ~ 401.5 ~ 129600
            0.00_s ~ 1 ~ 3 ~ 2
            0.0\\ \\s ~ 1 ~ 3 ~ 2
            0" ms" ~ 1 ~ 3 ~ 0.002
            [Red]#,##0.00_);(0.00) ~ 1 ~ 3 ~ 2
            """)
    void aCellsFormatSaysWhatItsNumberIs(String format, String first, String second, double step) throws IOException {
        Path file = book(Books.styled(format, Books.sheet("time,x|@" + first + ",1|@" + second + ",2"), ""));
        assertThat(1 / DataFiles.recording(file).value().sampleRate()).isCloseTo(step, withinPercentage(1e-9));
    }

    @Test
    void strictWorkbooksAndIsoDatesAreRead() throws IOException {
        Recording read = DataFiles.recording(
                        book(Books.strict(Books.sheet("time,x|!2024-01-31,1|!2024-01-31T00:00:00.5,2"))))
                .value();
        assertThat(read.sampleRate()).isEqualTo(2);
        assertThat(read.start()).isEqualTo(1_706_659_200);
    }

    @Test
    void cellsFormattedAsPerCentHoldFractions() throws IOException {
        for (String heading : List.of("probability", "probability (%)")) {
            String rows = Books.sheet("name," + heading + ",depth,speed|a,@0.75,0,1|b,@0.25,0,2");
            assertThat(DataFiles.currents(book(Books.styled("0.0%", rows, "")))
                            .value()
                            .probability(1))
                    .isCloseTo(0.25, within(1e-15));
        }
    }

    @Test
    void mergedUnitsRunAcrossAndHiddenRowsAreNamed() throws IOException {
        String rows =
                Books.sheet("Logger 7|time,a,b|,kN|0,1,2|1,3,4").replace("<row r=\"5\"", "<row hidden=\"1\" r=\"5\"");
        Loaded<Recording> read = DataFiles.recording(book(Books.styled(
                "General", rows, "<mergeCell ref=\"A1:C1\"/><mergeCell ref=\"A2:A3\"/><mergeCell ref=\"B3:C3\"/>")));
        assertThat(read.value().channel("b").values()).containsExactly(2000, 4000);
        assertThat(codes(read)).isEqualTo("hidden-cells");
    }

    /** SciPy wrote the file: see src/test/python/mat_files.py. */
    @Test
    void matStructsGiveTheirTimes() throws IOException {
        Path file = Files.write(folder.resolve("s.mat"), HostileFilesTest.resource("structs.mat"));
        Recording both = DataFiles.recording(folder.resolve("s.mat#a,b")).value();
        assertThat(both.sampleRate()).isEqualTo(10);
        assertThat(both.channel("force").values()).containsExactly(1000, 3000, 2000, 4000);
        assertThat(both.channel("count").values()).containsExactly(0, 1, 0x1p63, 0x1p64);
        assertThat(DataFiles.recording(folder.resolve("s.mat#a")).toString()).contains("left out: a.gain");
        for (String part : List.of("rows", "cells", "chars")) {
            Recording read =
                    DataFiles.recording(folder.resolve("s.mat#" + part)).value();
            assertThat(read.sampleRate()).as(part).isEqualTo(10);
            assertThat(read.channel("force").values()).containsExactly(1, 3, 2, 4);
        }
        assertThatThrownBy(() -> DataFiles.recording(file)).hasMessageContaining("several times that differ");
    }
}
