package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.series.Recording;

class RecordFilesTest {
    /** 31 January 2024, 00:00 UTC: {@code date -u -d 2024-01-31 +%s}. */
    private static final double MIDNIGHT = 1_706_659_200;

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("r.csv"), text.replace('|', '\n'));
    }

    private static List<String> codes(Loaded<?> loaded) {
        return loaded.warnings().stream().map(Warning::code).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            time ~ 2024-01-31T23:59:59.5Z ~ 2024-02-01T00:00:00Z
            Timestamp ~ 2024-02-01 01:59:59,500+02:00 ~ 2024-01-31 19:00:00-0500
            DateTime ~ 31/01/2024 23:59:59.5 ~ 01/02/2024 00:00
            time ~ 1/31/24 11:59:59.5 PM ~ 2/1/24 12:00:00 AM
            Zeit ~ 31.01.2024 23:59:59.5 ~ 01.02.2024
            when ~ 31-Jan-2024 23:59:59.500 ~ 01-Feb-2024 00:00:00.000
            time ~ Jan 31, 2024 23:59:59.5 ~ February 1, 2024 00:00
            time ~ 20240131T235959.5 ~ 20240201T000000
            date;time ~ 2024/01/31;23:59:59.5 ~ 2024/02/01;00:00:00
            YY;MM;DD;hh;mm;ss ~ 2024;1;31;23;59;59.5 ~ 2024;2;1;0;0;0
            time [ms] ~ 1706745599500 ~ 1706745600000
            time [serial] ~ 45322.99999421296 ~ 45323
            time ~ 739282.999994213 ~ 739283
            """)
    void everySpellingOfTimeGivesTheSameRecord(String heading, String first, String second) throws IOException {
        for (String rows : List.of(first + ";1|" + second + ";2", second + ";2|" + first + ";1")) {
            Recording read = DataFiles.recording(write(heading + ";x|" + rows)).value();
            assertThat(read.names()).containsExactly("x");
            assertThat(read.channel("x").values()).containsExactly(1, 2);
            assertThat(read.sampleRate()).isEqualTo(2);
            assertThat(read.start()).isEqualTo(MIDNIGHT + 86_399.5);
        }
    }

    @Test
    void aClockWithoutADateTurnsOver() throws IOException {
        assertThat(DataFiles.recording(write("time,x|23:59:59,1|00:00:00,2|00:00:01,3"))
                        .value()
                        .sampleRate())
                .isEqualTo(1);
        assertThat(DataFiles.recording(write("time,x|59:59.5,1|00:00.0,2|00:00.5,3"))
                        .value()
                        .sampleRate())
                .isEqualTo(2);
    }

    @Test
    void timesThatCouldMeanTwoThingsNameWhatSettlesThem() throws IOException {
        String days = ",x|01/02/2024,1|01/03/2024,2|01/04/2024,3";
        assertThatThrownBy(() -> DataFiles.recording(write("date" + days))).hasMessageContaining("[mm/dd/yyyy]");
        assertThat(DataFiles.recording(write("date [mm/dd/yyyy]" + days))
                        .value()
                        .duration())
                .isCloseTo(3 * 86_400, within(1e-3));
        assertThat(codes(DataFiles.recording(write("time,x|01/02/2024 00:00,1|01/02/2024 00:01,2"))))
                .containsExactly("date-order");

        Path either = write("time,x|45000,1|45000.0005,2|45000.001,3");
        assertThatThrownBy(() -> DataFiles.recording(either)).hasMessageContaining("give the sample rate");
        assertThat(DataFiles.recording(either, 2000).value().start()).isEqualTo(45_000);

        Path coarse = write("time,x|10:00:00,1|10:00:01,2|10:00:01,3|10:00:02,4|10:00:02,5");
        assertThatThrownBy(() -> DataFiles.recording(coarse)).hasMessageContaining("give the sample rate");
        assertThat(DataFiles.recording(coarse, 2).value().size()).isEqualTo(5);
        assertThatThrownBy(() -> DataFiles.recording(coarse, 4)).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            t,a [g] ~ 9.80665
            t,a (MM/S²) ~ 0.001
            t,a_mg ~ 0.00980665
            t,a|s,deg/s ~ 0.017453292519943295
            t,a|#[s],[µε] ~ 1e-6
            t,A in microstrain ~ 1e-6
            t,a_cm_s ~ 0.01
            t,a [Knots] ~ 0.5144444444444445
            t,a [kN] ~ 1000
            t,a / feet ~ 0.3048
            t,a [m s-1] ~ 1
            """)
    void unitsBecomeSi(String headings, double size) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            String text = (headings + "|0,1|1,2").replace("|", "\r\n");
            byte[] bytes = (charset.startsWith("w") ? text.replace('ε', 'e') : text).getBytes(Charset.forName(charset));
            Loaded<Recording> read = DataFiles.recording(Files.write(folder.resolve("r.txt"), bytes));
            assertThat(read.value().channels().get(0).values()[0]).isCloseTo(size, withinPercentage(1e-12));
            assertThat(read.warnings()).isEmpty();
        }
    }

    @Test
    void whatIsNotAUnitIsNotConverted() throws IOException {
        Loaded<Recording> read = DataFiles.recording(write("t,acc_f,acc_g,acc [m/s^3]|0,1,1,1|1,2,2,2"));
        assertThat(read.value().channels())
                .allSatisfy(channel -> assertThat(channel.values()).containsExactly(1, 2));
        assertThat(codes(read)).containsExactly("unit-unknown");
    }

    @Test
    void gapsAreKeptAndReported() throws IOException {
        Loaded<Recording> read = DataFiles.recording(write("a,b|1,-900|-999,-999|,|3,800|4,700"), 1);
        assertThat(Arrays.toString(read.value().channel("a").values())).isEqualTo("[1.0, NaN, NaN, 3.0, 4.0]");
        assertThat(Arrays.toString(read.value().channel("b").values()))
                .isEqualTo("[-900.0, -999.0, NaN, 800.0, 700.0]");
        assertThat(codes(read)).contains("missing-marker", "blank-rows", "missing-samples");
    }

    @Test
    void aWorkbookIsReadAsItsTextWouldBe() throws IOException {
        String table = Books.sheet("Logger 7||,time,x|,,g|,@45322,=2|,@45322.00001157408,#N/A|,@45322.00002314815,-1");
        Path book = Files.write(folder.resolve("b.xlsx"), Books.of(Books.sheet("Notes"), table));
        Recording read = DataFiles.recording(book).value();
        assertThat(read.names()).containsExactly("x");
        assertThat(Arrays.toString(read.channel("x").values())).isEqualTo("[19.6133, NaN, -9.80665]");
        assertThat(read.sampleRate()).isEqualTo(1);
        assertThat(read.start()).isEqualTo(MIDNIGHT);

        Files.write(book, Books.of(table, Books.sheet("t,y|0,1|1,#DIV/0!")));
        assertThatThrownBy(() -> DataFiles.recording(book)).hasMessageContaining("b.xlsx#S2");
        assertThat(DataFiles.recording(folder.resolve("b.xlsx#s1")).value().size())
                .isEqualTo(3);
        assertThatThrownBy(() -> DataFiles.recording(folder.resolve("b.xlsx#S2")))
                .hasMessageContaining("S2:3: column \"y\": \"#DIV/0!\"");
    }

    /** SciPy wrote the files: see src/test/python/mat_files.py. */
    @ParameterizedTest
    @ValueSource(strings = {"plain.mat", "packed.mat"})
    void aMatFileGivesAColumnForEachRunOfItsArrays(String name) throws IOException {
        Path file = Files.write(folder.resolve(name), HostileFilesTest.resource(name));
        Loaded<Recording> read = DataFiles.recording(file);
        assertThat(read.value().sampleRate()).isEqualTo(1);
        assertThat(read.value().start()).isEqualTo(MIDNIGHT);
        assertThat(read.value().channel("acc_1").values()[1]).isEqualTo(2 * 9.80665);
        assertThat(read.value().channel("acc_2").missing()).isEqualTo(1);
        assertThat(read.value().channel("cube_2_3").values()).containsExactly(17, 20, 23, 26, 29);
        assertThat(read.warnings().get(0).message()).contains("left out: run.z");
        assertThat(DataFiles.recording(folder.resolve(name + "#z"), 1)
                        .value()
                        .channel("z")
                        .values())
                .containsExactly(7, 9);
    }
}
