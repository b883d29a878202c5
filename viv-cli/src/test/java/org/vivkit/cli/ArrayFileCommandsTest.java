package org.vivkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vivkit.cli.Call.viv;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on NetCDF, HDF5 and MAT 7.3 files. */
class ArrayFileCommandsTest {
    private static final String FILES = "../viv-io/src/test/resources/org/vivkit/io/arrays/";

    /** The history is that of ASTM E1049's example, less its last point. */
    @ParameterizedTest
    @CsvSource({"record.nc, tension", "loggers.h5#table, ax", "run73.mat, acc_1"})
    void rainflowCountsAColumn(String file, String column) {
        Call call = viv("rainflow", FILES + file, "--column", column);
        assertThat(call.status()).isZero();
        assertThat(call.out()).contains("8 samples, 3.5 cycles", "Largest range: 9");
    }

    @Test
    void readShowsTheChoicesAndThenTheCurrent() {
        assertThat(viv("read", FILES + "stations.nc", "--as", "current").err()).contains("#station=A1", "A1, B2");
        assertThat(viv("read", FILES + "stations.nc#station=B2", "--as", "current")
                        .out())
                .contains("4 profiles", "2024-01-31 18:00:00", "0.3606");
    }

    @Test
    void inspectWritesItsReport(@TempDir Path folder) {
        Call call = viv("inspect", FILES + "strains.h5", "--out", folder);
        assertThat(call.status()).isZero();
        assertThat(folder).isDirectoryRecursivelyContaining("glob:**/report.html");
    }

    /** SLF4J complains once to a process, so this takes a new one. */
    @Test
    void theLibraryWritesNothingToStandardError() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Viv.class.getName(),
                        "read",
                        FILES + "loggers.h5#a")
                .redirectErrorStream(true)
                .start();
        assertThat(process.getInputStream())
                .asString(StandardCharsets.UTF_8)
                .contains("8 rows at 4 Hz")
                .doesNotContain("SLF4J", "jhdf");
        assertThat(process.waitFor()).isZero();
    }
}
