package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vivkit.io.ArrayFiles.codes;
import static org.vivkit.io.ArrayFiles.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;
import org.vivkit.core.series.Recording;

/** Records in NetCDF, HDF5 and MAT 7.3 files. */
class ArrayRecordsTest {
    private static final double[] AX = {-2, 1, -3, 5, -1, 3, -4, 4};
    private static final double[] AY = {0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4};
    private static final double START = Instant.parse("2024-01-31T18:00:00Z").getEpochSecond();
    private static final double G = 9.80665;

    private static Recording read(String name) {
        return DataFiles.recording(file(name)).value();
    }

    private static void assertChannel(Recording record, String name, double factor, double[] values, int... gaps) {
        double[] found = record.channel(name).values();
        assertThat(IntStream.range(0, found.length)
                        .filter(i -> Double.isNaN(found[i]))
                        .toArray())
                .as(name)
                .isEqualTo(gaps);
        assertThat(found).hasSameSizeAs(values);
        IntStream.range(0, found.length)
                .filter(i -> Arrays.binarySearch(gaps, i) < 0)
                .forEach(i -> assertThat(found[i]).as(name).isCloseTo(factor * values[i], within(1e-9)));
    }

    @Test
    void aRecordHasItsUnitsItsClockAndTheNamesOfItsSensors() {
        Loaded<Recording> read = DataFiles.recording(file("record.nc"));
        Recording record = read.value();
        assertThat(record.names()).containsExactly("acc_top", "acc_low", "tension");
        assertThat(record.sampleRate()).isEqualTo(4);
        assertThat(record.start()).isEqualTo(START);
        assertChannel(record, "acc_top", 0.01, AX);
        assertChannel(record, "acc_low", 0.01, AY);
        assertChannel(record, "tension", 1000, AX);
        assertThat(codes(read.warnings())).isEqualTo("arrays-left-out attributes-ignored");
        assertThat(read.warnings().toString()).contains("gain of tension", "left out: serial.");
        assertChannel(read("record.nc#acc,sensor=low"), "acc", 0.01, AY);
    }

    @Test
    void everyWayOfMarkingAGapMakesOne() {
        Loaded<Recording> read = DataFiles.recording(file("missing.nc"));
        assertThat(read.value().names()).hasSize(8).allSatisfy(name -> assertChannel(read.value(), name, 1, AX, 2));
        assertThat(codes(read.warnings())).isEqualTo("missing-samples outside-valid-range");
        assertThat(read.warnings().toString()).contains("1 of range (from -4 to 5), 1 of least (from -4)");
        assertChannel(read("unfinished.nc"), "ax", 1, AX, 5, 6, 7);
        assertChannel(read("flags-imos.nc#u,depth=15"), "u", 1, new double[] {0.25, 9, 0.45, 0.55}, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"days", "julian_start", "proleptic", "zone", "nanos", "julian", "noleap", "all_leap"})
    void everyCalendarGivesTheSameStartAndRate(String time) {
        Recording record = read("times.nc#u," + time);
        assertThat(record.start()).isEqualTo(START);
        assertThat(1 / record.sampleRate()).isCloseTo(3600, within(1e-6));
    }

    @Test
    void theRecordsOfALoneVariableAreNotPadded() {
        assertChannel(DataFiles.recording(file("lone.nc"), 4).value(), "ax", 1, AX);
    }

    @Test
    void aStreamedFileDoesNotCountItsRecords(@TempDir Path folder) throws IOException {
        byte[] bytes = Files.readAllBytes(file("lone.nc"));
        Arrays.fill(bytes, 4, 8, (byte) -1);
        assertChannel(
                DataFiles.recording(Files.write(folder.resolve("no ending"), bytes), 4)
                        .value(),
                "ax",
                1,
                AX);
    }

    @ParameterizedTest
    @ValueSource(strings = {"old.h5", "new.h5"})
    void everyKindOfStorageGivesTheSameArray(String name) {
        for (String array : List.of("whole", "half", "single", "checked", "lzf", "roomy", "growing", "open")) {
            Recording record = read(name + "#" + array);
            assertThat(record.names()).hasSize(15);
            for (int column = 0; column < 15; column++) {
                int first = column;
                assertChannel(
                        record,
                        array + "_" + (column / 3 + 1) + "_" + (column % 3 + 1),
                        1,
                        IntStream.range(0, 8)
                                .mapToDouble(row -> first + 15 * row)
                                .toArray());
            }
        }
        assertChannel(read(name + "#skipped"), "skipped", 1, AX);
    }

    @ParameterizedTest
    @ValueSource(strings = {"old.h5", "new.h5"})
    void whatWasNeverWrittenIsMissingAndNotZero(String name) {
        assertChannel(read(name + "#partly"), "partly", 1, AX, 4, 5, 6, 7);
        assertChannel(read(name + "#marked"), "marked", 1, AX, 4, 5, 6, 7);
        assertChannel(read(name + "#holed"), "holed", 1, AX, 2);
    }

    @ParameterizedTest
    @CsvSource({"fixed, 2099", "extensible, 139999"})
    void chunksAreFoundInThePagesOfALongIndex(String array, double last) {
        double[] values = DataFiles.recording(file("sparse.h5#" + array), 1)
                .value()
                .channel(array)
                .values();
        assertThat(Arrays.stream(values).filter(value -> !Double.isNaN(value)))
                .containsExactly(0.0, 100.0, 300.0, last);
        assertThat(new double[] {values[100], values[300], values[(int) last]}).containsExactly(100, 300, last);
    }

    @Test
    void groupsTablesAndMatricesWithNamedColumnsArePicked() {
        assertChannel(read("loggers.h5#a"), "ax", G, AX);
        assertChannel(read("loggers.h5#table"), "ax", G, AX);
        assertChannel(read("loggers.h5#table"), "pair_2", 1e-3, AY);
        assertChannel(read("loggers.h5#matrix"), "ax", G, AX);
        assertThat(read("loggers.h5#matrix").sampleRate()).isEqualTo(4);

        Loaded<Recording> second = DataFiles.recording(file("loggers.h5#/b/ax"));
        assertThat(second.value().start()).isEqualTo(100);
        assertThat(second.warnings().toString()).contains("the group's gain of b.ax");
    }

    @Test
    void linksAreNotFollowedAndAllClutterIsNamed() {
        Loaded<Recording> read = DataFiles.recording(file("clutter.h5"));
        assertThat(read.value().names()).containsExactly("ax");
        assertThat(read.warnings())
                .singleElement()
                .asString()
                .endsWith("fs, short, square, elsewhere, loop, spectrum.");
    }

    @ParameterizedTest
    @CsvSource({"structs, 1", "cells, 9.80665", "letters, 1"})
    void matlabMayHoldASampleInEachStructAndTimesAsText(String part, double factor) {
        Recording record = read("samples73.mat#" + part);
        assertThat(record.sampleRate()).isEqualTo(4);
        assertChannel(record, "ax", factor, AX);
    }

    @Test
    void matlabsTwoVersionsGiveTheSameRecord() {
        Recording old = read("run5.mat");
        Loaded<Recording> read = DataFiles.recording(file("run73.mat"));
        assertThat(read.value().names()).hasSize(12).containsExactlyInAnyOrderElementsOf(old.names());
        old.names()
                .forEach(name ->
                        assertChannel(read.value(), name, 1, old.channel(name).values()));
        assertChannel(read.value(), "acc_2", G, AY);
        assertChannel(read.value(), "run.gauges_2.strain", 1, AY);
        assertThat(read.value().start()).isEqualTo(START);
        assertThat(read.value().sampleRate()).isEqualTo(4);
        assertThat(read.warnings().toString()).contains("run.note", "run.z", "run.spectrum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            loggers.h5       | several times: a.time, b.time, matrix.time, table.t
            loggers.h5#a,b   | several times: a.time, b.time;
            grid.nc          | 6 points of a grid
            curvilinear.nc   | 6 points of a grid
            bad-scale.nc     | the scale_factor of ax is not one number
            old.h5#scaled    | the filter scaleoffset
            clutter.h5#square | no array has just one side of 8
            huge.h5#long     | the limit of 50000000 cells
            huge.h5#wide     | the limit of 50000000 cells
            huge.h5#chunk    | the limit of 256 MB
            huge.h5#columns  | the limit of 10000 columns
            deep.h5          | in 20 levels
            """)
    void whatIsAmbiguousOrPastALimitIsRefused(String name, String words) {
        assertThatThrownBy(() -> read(name)).isInstanceOf(InputException.class).hasMessageContaining(words);
    }
}
