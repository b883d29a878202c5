package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.io.ArrayFiles.codes;
import static org.vivkit.io.ArrayFiles.file;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.table.DataTable;

/** Currents in NetCDF, HDF5 and MAT 7.3 files. */
class ArrayCurrentsTest {
    private static final double[] DEPTHS = {5, 15, 30};

    @TempDir
    Path folder;

    private Riser riser;

    @BeforeEach
    void makeRiser() throws IOException {
        riser = Cases.read(folder, Cases.TAUT).riser();
    }

    private static double east(int step, double level) {
        return 0.30 + 0.10 * step - 0.05 * level;
    }

    private static double north(int step, double level) {
        return -0.20 + 0.03 * step + 0.04 * level;
    }

    private static Loaded<CurrentClimate> read(String name, String keys) {
        return DataFiles.currents(file(name), Objects.requireNonNullElse(keys, ""));
    }

    private double[] velocity(Current current, double depth) {
        var profile = current.along(riser);
        double speed = profile.speedAt(38 - depth);
        return new double[] {
            speed * Math.cos(profile.directionAt(38 - depth)), speed * Math.sin(profile.directionAt(38 - depth))
        };
    }

    private void assertVelocity(Current current, double depth, int step, int level) {
        assertThat(velocity(current, depth))
                .containsExactly(new double[] {east(step, level), north(step, level)}, within(1e-7));
    }

    private void assertAll(CurrentClimate climate) {
        assertThat(climate.size()).isEqualTo(4);
        for (int step = 0; step < 4; step++) {
            for (int level = 0; level < 3; level++) {
                assertVelocity(climate.current(step), DEPTHS[level], step, level);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "classic.nc",
                "offset64.nc",
                "cdf5.nc",
                "netcdf4.nc",
                "netcdf4-classic.nc",
                "wordy.nc",
                "unsigned.nc",
                "turned.nc",
                "upward.nc",
                "one-point.nc",
                "epic.nc",
                "from-bed.nc",
                "flat.nc",
                "ragged.nc",
                "ragged-stations.nc#name=B2",
                "grid.nc#latitude=27.166666,longitude=270",
                "grid.nc#lat=27.16667&lon=-90",
                "curvilinear.nc#y=2,x=3",
                "curvilinear.nc#lat=60.4,lon=3.3",
                "stations.nc#station=B2",
                "two-meters.nc#u,v",
                "groups.nc#lower",
                "times.nc#days,u,v",
                "times.nc#julian_start,u,v",
                "times.nc#proleptic,u,v",
                "times.nc#zone,u,v",
                "times.nc#nanos,u,v",
                "times.nc#julian,u,v",
                "towards.nc",
                "from.nc",
                "wide.nc"
            })
    void everyFormatAndLayoutGivesTheSameCurrentsAndNoWarning(String name) {
        Loaded<CurrentClimate> read = read(name, "");
        assertAll(read.value());
        assertThat(IntStream.range(0, 4).mapToObj(read.value()::name))
                .containsExactly(
                        "2024-01-31 18:00:00", "2024-01-31 19:00:00", "2024-01-31 20:00:00", "2024-01-31 21:00:00");
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text-times.nc | | |
            currents.h5 | | |
            named.nc | | |
            no-depths.nc | depths: [5, 15, 30] | arrays-left-out | left out: u_DM.
            bare-z.nc | columns: {depth: z} | |
            maxima.nc | | attributes-ignored | used: cell_methods of u.
            currents73.mat | | |
            from-sensor.nc | | arrays-left-out | NOMINAL_DEPTH
            wind.nc | | arrays-left-out | u, v, TEMP
            two-meters.nc | columns: {east: u, north: v} | arrays-left-out | u2, v2
            pressure.nc | | depth-from-pressure | PRES
            wrong-sign.nc | | depth-sign | nowhere positive
            heights.nc | columns: {depth: depth} | |
            from-north.nc | | directions-assumed | towards which
            coming-from.nc | | directions-assumed | from which
            from.nc | directions: from | |
            magnetic.nc | directions: towards | not-true-north | magnetic
            unnamed.nc | columns: {east: Ve, north: Vn} | unit-assumed | Ve, Vn
            partial.nc | | not-true-north partial-current | assuming_no_tide
            drifting.nc | | arrays-left-out several-places | 60 to 60.6
            times.nc#noleap,u,v | | model-calendar | 2024-01-31 of the calendar noleap
            times.nc#all_leap,u,v | | model-calendar | 2024-01-31 of the calendar 366_day
            flags-unclaimed.nc | | arrays-left-out flags-not-understood | all of it bad data, q, which
            """)
    void whatIsAssumedOrLeftOutIsNamed(String name, String keys, String codes, String words) {
        Loaded<CurrentClimate> read = read(name, keys);
        assertAll(read.value());
        assertThat(codes(read.warnings())).isEqualTo(Objects.requireNonNullElse(codes, ""));
        assertThat(read.warnings().toString()).contains(Objects.requireNonNullElse(words, "[]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grid.nc | latitude has 27.083334, 27.166666; longitude has 269.5, 269.75, 270
            grid.nc#lon=270 | at 2 places or cases; pick one by ending the file's name as in #latitude=27.083334.
            grid.nc#lat=27.15,lon=270 | no latitude is "27.15"; the nearest are 27.166666, 27.083334
            curvilinear.nc | y has 1 to 2; x has 1 to 3
            curvilinear.nc#lat=60.2 | at 4 places
            curvilinear.nc#lat=60,lon=3.3 | no point along y and x has all the values
            curvilinear.nc#y=0,x=1 | there is no y "0"
            stations.nc | station has A1, B2
            stations.nc#station=C3 | the choices are A1, B2
            ragged-stations.nc | name has A1, B2
            two-meters.nc | each of u, u2 could be the east
            two-meters.nc#u | u has no north component
            groups.nc | each of lower.u, upper.u could be the east
            classic.nc#speed | there is no array "speed"
            classic.nc#keep=bad | keep takes all
            times.nc | several times: days, julian_start
            times.nc#lunar,u,v | the calendar "lunar"
            times.nc#no_date,u,v | "1850-02-30", which is not one date
            unnamed.nc | name them under current.columns
            square.h5 | nothing says which is the depth
            staggered.nc | u runs along [time, depth] and v along [time, level]
            sigma.nc | numbers a model's levels
            no-depths.nc | u has no depth
            bare-z.nc | z has no attribute positive
            heights.nc | is positive up and nowhere negative
            no-bed.nc | from the sea floor, whose depth the file does not give
            tenths.nc | the unit "0.1 degree"
            land.nc | all are missing, as on land
            """)
    void whatIsAmbiguousIsRefusedWithTheChoices(String name, String words) {
        assertThatThrownBy(() -> read(name, ""))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file(name.replaceFirst("#.*", "")) + ": ")
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource({"oceansites, 3", "imos, 4", "qartod, 3", "own, 1", "bits, 5", "letters, 4", "by-convention, 4"})
    void aFlaggedSpikeIsBridgedUnlessItIsKept(String habit, int flag) {
        Loaded<CurrentClimate> read = read("flags-" + habit + ".nc", "");
        assertThat(codes(read.warnings())).isEqualTo("current-gaps flagged-values");
        assertThat(read.warnings().toString()).containsPattern("1 of the 12 of u where \\w+ is " + flag);
        assertVelocity(read.value().current(0), 15, 0, 1);
        assertThat(velocity(read.value().current(1), 15)[0]).isBetween(east(1, 2), east(1, 0));

        for (String kept : new String[] {"9+" + flag, "all"}) {
            Loaded<CurrentClimate> spiked = read("flags-" + habit + ".nc#keep=" + kept, "");
            assertThat(velocity(spiked.value().current(1), 15)[0]).isCloseTo(9, within(1e-9));
            assertThat(codes(spiked.warnings())).isEqualTo("far-value");
        }
    }

    @ParameterizedTest
    @CsvSource({"unexplained, u_QC is 4", "strange, q is 2 (purple)"})
    void aFlagThatIsNotUnderstoodIsNamedAndNotApplied(String habit, String words) {
        Loaded<CurrentClimate> read = read("flags-" + habit + ".nc", "");
        assertThat(codes(read.warnings())).isEqualTo("far-value flags-not-understood");
        assertThat(read.warnings().toString()).contains(words);
        assertThat(velocity(read.value().current(1), 15)[0]).isCloseTo(9, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"flags-by-time.nc, 'absent, which u names'", "lost-time.nc, 1 of the 4 values of time"})
    void aWholeProfileMayBeLost(String name, String words) {
        Loaded<CurrentClimate> read = read(name, "");
        assertThat(read.value().size()).isEqualTo(3);
        assertVelocity(read.value().current(1), 5, 2, 0);
        assertThat(read.warnings().toString()).contains(words);
        assertThat(codes(read.warnings())).containsAnyOf("profiles-left-out", "times-missing");
    }

    @Test
    void depthsWithoutWaterAreNamed() {
        Loaded<CurrentClimate> shallow = read("shallow.nc", "");
        assertThat(codes(shallow.warnings())).isEqualTo("empty-depths");
        assertVelocity(shallow.value().current(3), 30, 3, 1);

        Loaded<CurrentClimate> dry = read("dry-bin.nc", "");
        assertThat(codes(dry.warnings())).isEqualTo("above-surface empty-depths");
        assertVelocity(dry.value().current(3), 2, 3, 1);

        Loaded<CurrentClimate> meter = read("one-meter.nc", "");
        assertThat(codes(meter.warnings())).isEqualTo("one-depth");
        assertVelocity(meter.value().current(2), 35, 2, 1);
    }

    @Test
    void keysGoBeforeTheFile() {
        Loaded<CurrentClimate> turned = read("from.nc", "directions: towards");
        assertThat(codes(turned.warnings())).isEqualTo("directions-overruled");
        assertThat(velocity(turned.value().current(0), 5)).containsExactly(new double[] {-0.3, 0.2}, within(1e-9));
        assertVelocity(read("no-depths.nc#depth=2", "depths: [20]").value().current(1), 5, 1, 1);
        assertThatThrownBy(() -> read("no-depths.nc", "depths: [5, 15]")).hasMessageContaining("depths lists 2");
        assertVelocity(read("no-bed.nc", "columns: {z: depth}").value().current(1), 38 - 20, 1, 2);
        assertThat(velocity(
                        read("unnamed.nc", "columns: {east: Ve, north: Vn}, speed_unit: cm/s")
                                .value()
                                .current(0),
                        5)[0])
                .isCloseTo(0.003, within(1e-12));
    }

    @Test
    void oneProfileIsPickedByItsTimeOrIsTheWholeFile() {
        assertVelocity(
                DataFiles.current(file("netcdf4.nc"), "at: 2024-01-31T20:00:00Z")
                        .value(),
                30,
                2,
                2);
        assertVelocity(
                DataFiles.current(file("times.nc#even,u,v"), "at: 2024-02-30 19:00")
                        .value(),
                30,
                1,
                2);
        assertVelocity(DataFiles.current(file("cast.nc")).value(), 15, 0, 1);
        assertThatThrownBy(() -> DataFiles.current(file("classic.nc")))
                .hasMessageContaining("at: \"2024-01-31 18:00:00\"");
    }

    @Test
    void profilesKeepTheirProbabilities() {
        CurrentClimate climate = read("weighted.nc", "").value();
        assertAll(climate);
        assertThat(IntStream.range(0, 4).mapToDouble(climate::probability).toArray())
                .containsExactly(new double[] {0.4, 0.3, 0.2, 0.1}, within(1e-12));
    }

    @Test
    void aLongTermSumHasTheLifeThatTheSameTextGives() throws IOException {
        var text = new StringBuilder("time,depth,east,north\n");
        for (int i = 0; i < 12; i++) {
            text.append("2024-01-31 " + (18 + i / 3) + ":00," + DEPTHS[i % 3] + "," + east(i / 3, i % 3) + ","
                    + north(i / 3, i % 3) + "\n");
        }
        Files.writeString(folder.resolve("meter.csv"), text);
        Files.copy(file("grid.nc"), folder.resolve("model.nc"));
        String yaml = Cases.TAUT.replaceFirst("(?s)current:.*?fatigue:", "current: {file: meter.csv}\nfatigue:");
        double life = Cases.run(folder, yaml).at("/fatigue/shortest_life_years").asDouble();

        JsonNode result = Cases.run(folder, yaml.replace("meter.csv", "\"model.nc#lat=27.16667,lon=-90\""));
        assertThat(result.at("/fatigue/shortest_life_years").asDouble())
                .isPositive()
                .isCloseTo(life, withinPercentage(1e-6));
    }

    @Test
    void aCampaignReadsItsEventsAndItsCurrentsAndPassesOnTheirWarnings() throws IOException {
        Files.copy(
                file("strains.h5"),
                Files.createDirectory(folder.resolve("events")).resolve("20240131_2005.h5"));
        Files.copy(file("flags-imos.nc"), folder.resolve("meter.nc"));
        JsonNode result = Cases.run(
                folder,
                Cases.TAUT
                        .replaceFirst("(?s)current:.*?fatigue:", "current: {file: meter.nc}\nfatigue:")
                        .replace("  type: frequency-domain\n", """
                          type: campaign
                          events: events
                          interval: 3600
                          method: wwa
                          modes: [1, 2]
                          band: [0.5, 4]
                          channels:
                            - {column: g5, z: 5, kind: strain, axis: y}
                            - {column: g12, z: 12, kind: strain, axis: y}
                            - {column: g21, z: 21, kind: strain, axis: y}
                            - {column: g30, z: 30, kind: strain, axis: y}
                        """));
        assertThat(result.get("warning_codes").toString())
                .contains("flagged-values")
                .doesNotContain("no-current");
        DataTable events = DataTable.read(folder.resolve("out/events.csv"));
        // The speed is the part along the current's main direction.
        double main = Math.toRadians(events.column("current_direction").numberAt(0));
        assertThat(events.column("current_max_speed").numberAt(0))
                .isCloseTo(east(2, 0) * Math.cos(main) + north(2, 0) * Math.sin(main), within(1e-6));
        assertThat(events.column("dominant_frequency").numberAt(0)).isCloseTo(1.4, within(0.05));
    }
}
