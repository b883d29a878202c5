package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;

/** Campaigns of one standing sine on a taut beam, whose damage is known in closed form. */
class CampaignTest {
    private static final double LENGTH = 38;
    private static final double FREQUENCY = 1.4;
    private static final double[] GAUGES = {5, 12, 21, 30};
    private static final String CASE =
            Cases.TAUT.replaceFirst("(?s)current:.*?fatigue:", "fatigue:").replace("  type: frequency-domain\n", """
              type: campaign
              events: events
              method: wwa
              modes: [1, 2]
              band: [0.5, 4]
              stations: [9.5]
              channels:
                - {column: g0, z: 5, kind: strain, axis: y}
                - {column: g1, z: 12, kind: strain, axis: y}
                - {column: g2, z: 21, kind: strain, axis: y}
                - {column: g3, z: 30, kind: strain, axis: y}
            """);

    @TempDir
    private Path folder;

    private Path events;
    private String summary = "";

    @BeforeEach
    void makeFolder() throws IOException {
        events = Files.createDirectory(folder.resolve("events"));
    }

    private static double strain(double amplitude) {
        return 0.027 / 2 * amplitude * Math.pow(2 * Math.PI / LENGTH, 2);
    }

    /** Miner's sum of a sine in mode 2 for an hour. */
    private static double hourly(double amplitude) {
        return 3600 * FREQUENCY * Math.pow(2 * 3.62e4 * strain(amplitude), 3) / Math.pow(10, 11.63);
    }

    private static String table(double amplitude, double start, int... gauges) {
        var text = new StringBuilder("time");
        Arrays.stream(gauges).forEach(gauge -> text.append(",g").append(gauge).append(" [microstrain]"));
        for (int i = 0; i < 1600; i++) {
            double time = start + i / 40.0;
            text.append('\n').append(time);
            for (int gauge : gauges) {
                text.append(',')
                        .append(1e6
                                * strain(amplitude)
                                * Math.sin(2 * Math.PI * GAUGES[gauge] / LENGTH)
                                * Math.sin(2 * Math.PI * FREQUENCY * time));
            }
        }
        return text.append('\n').toString();
    }

    private Path event(String name, double amplitude) throws IOException {
        return Files.writeString(events.resolve(name), table(amplitude, 0, 0, 1, 2, 3));
    }

    private JsonNode run(String yaml) throws IOException {
        Path out = folder.resolve("out");
        Results results = Cases.read(folder, yaml).run(out, Progress.NONE);
        results.write(out);
        summary = results.toString();
        return json("result.json");
    }

    private JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out").resolve(name).toFile());
    }

    private static double accumulated(JsonNode result) {
        return result.at("/stations/0/accumulated_damage").asDouble();
    }

    @Test
    void badFilesAreListedAndTheirTimeIsCharged() throws IOException {
        event("2007-04-17T0000.csv", 0.02);
        Files.write(events.resolve("2007-04-17T0200.csv"), new byte[] {1, 2, 0, 0, 0});
        event("2007-04-17T0400.csv", 0.03);
        event("copy of 2007-04-17T0400.csv", 0.03);
        Files.writeString(events.resolve("2007-04-17T0600.csv"), table(0.05, 0, 0));
        Files.writeString(events.resolve("notes.txt"), "<b>");
        JsonNode result = run(CASE + "  prior_damage: 10 %\n");

        double rate = (hourly(0.02) + hourly(0.03)) / 2;
        assertThat(accumulated(result)).isCloseTo(8 * rate, withinPercentage(2));
        assertThat(result.at("/campaign/remaining_life_years").asDouble())
                .isCloseTo((0.9 / rate - 8) / 8766, withinPercentage(2));
        assertThat(result.at("/campaign/skipped").findValuesAsText("name"))
                .containsExactly(
                        "2007-04-17T0200.csv", "2007-04-17T0600.csv", "copy of 2007-04-17T0400.csv", "notes.txt");
        assertThat(result.at("/campaign/skipped/1/reason").asText()).contains("1 of the 4 channels", "\"g1\"");
        assertThat(result.get("warning_codes").toString())
                .contains("events-skipped", "time-not-covered", "files-ignored");
        assertThat(result.at("/campaign/notable/0/name").asText()).isEqualTo("2007-04-17T0400.csv");
        assertThat(result.toString()).doesNotContain(folder.toString());

        JsonNode event = json("event-results/2007-04-17T0400.csv.json");
        assertThat(event.at("/cross_flow/dominant_mode").asInt()).isEqualTo(2);
        assertThat(event.at("/cross_flow/dominant_frequency").asDouble()).isCloseTo(FREQUENCY, withinPercentage(1));
        assertThat(event.at("/antinode/kurtosis").asDouble()).isCloseTo(1.5, within(0.02));
        assertThat(event.at("/antinode/lock_in_share").asDouble()).isEqualTo(1);
        assertThat(event.at("/participation/1").asDouble()).isCloseTo(0.03 / Math.sqrt(2), withinPercentage(2));
    }

    @Test
    void eventsWithAFaultySensorAreNamedAndResumed() throws IOException {
        String[] lines = table(0.02, 0, 0, 1, 2, 3).split("\n", -1);
        for (int i = 1; i < lines.length - 1; i++) {
            String[] cells = lines[i].split(",", -1);
            cells[2] = String.valueOf(20 * Double.parseDouble(cells[2]));
            lines[i] = String.join(",", cells);
        }
        Files.writeString(events.resolve("2007-04-17T0000.csv"), String.join("\n", lines));
        Files.writeString(events.resolve("2007-04-17T0200.csv"), String.join("\n", lines));

        JsonNode result = run(CASE);
        assertThat(accumulated(result)).isCloseTo(4 * hourly(0.02), withinPercentage(2));
        assertThat(result.get("warning_codes").toString()).contains("sensor-wrong-gain");
        JsonNode fault = json("event-results/2007-04-17T0200.csv.json").at("/sensor_faults/0");
        assertThat(fault.get("column").asText()).isEqualTo("g1");
        assertThat(fault.get("corrected").asBoolean()).isFalse();

        assertThat(run(CASE)).isEqualTo(result);
        assertThat(summary).contains("Resumed: 2 of 2");
    }

    @Test
    void aResumedRunNoticesWhatHasChanged() throws IOException {
        String numbered = CASE + "  interval: 1 h\n";
        event("event_9.csv", 0.02);
        Path second = event("event_10.csv", 0.02);
        event("event_11.csv", 0.02);
        double first = accumulated(run(numbered));
        assertThat(first).isCloseTo(3 * hourly(0.02), withinPercentage(2));
        assertThat(summary).doesNotContain("Resumed");

        Files.writeString(folder.resolve("out/event-results/event_9.csv.json"), "{\"format\":1,");
        assertThat(accumulated(run(numbered + "# A comment changes nothing.\n")))
                .isEqualTo(first);
        assertThat(summary).contains("2 of 3 events were unchanged");

        // The same length and the same time of change, but two columns have changed places.
        FileTime time = Files.getLastModifiedTime(second);
        Files.setLastModifiedTime(
                Files.writeString(
                        second,
                        Files.readString(second)
                                .replace("g0", "gx")
                                .replace("g1", "g0")
                                .replace("gx", "g1")),
                time);
        assertThat(accumulated(run(numbered))).isNotEqualTo(first);
        assertThat(summary).contains("2 of 3 events were unchanged");

        Files.delete(second);
        assertThat(accumulated(run(numbered.replace("11.63", "10.63")))).isCloseTo(10 * first, withinPercentage(1e-6));
        assertThat(summary).doesNotContain("Resumed");
        assertThat(folder.resolve("out/event-results/event_10.csv.json")).doesNotExist();
    }

    /** Runs the case in a copy of vivkit, in which one module may have the checksum of other sources. */
    private void runInAnotherLoader(String yaml, String changed) throws Exception {
        Path stamps = Files.createDirectories(folder.resolve("build-" + changed + "/META-INF/vivkit"));
        Files.writeString(stamps.resolve(changed + ".properties"), "sources=other");
        var urls = new ArrayList<>(
                List.of(folder.resolve("build-" + changed).toUri().toURL()));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        try (var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Class<?> type = loader.loadClass(Case.class.getName());
            Class<?> progress = loader.loadClass(Progress.class.getName());
            Object read = type.getMethod("read", Path.class)
                    .invoke(null, Files.writeString(folder.resolve("other.yaml"), yaml));
            summary = type.getMethod("run", Path.class, progress)
                    .invoke(
                            read,
                            folder.resolve("out"),
                            progress.getField("NONE").get(null))
                    .toString();
        }
    }

    @Test
    void eventsOfAnotherBuildAreWorkedOutAgain() throws Exception {
        event("1.csv", 0.02);
        String yaml = CASE + "  interval: 1 h\n";
        double first = accumulated(run(yaml));
        runInAnotherLoader(yaml, "viv-cli");
        assertThat(summary).contains("1 of 1 events were unchanged");
        for (String module : List.of("viv-signal", "viv-io")) {
            runInAnotherLoader(yaml, module);
            assertThat(summary).as(module).doesNotContain("Resumed");
            assertThat(accumulated(run(yaml))).isEqualTo(first);
            assertThat(summary).as(module).doesNotContain("Resumed");
        }

        // As 0.1.0 wrote it.
        Path stored = folder.resolve("out/event-results/1.csv.json");
        Files.writeString(stored, Files.readString(stored).replaceFirst(",\"stored\":\"[^\"]+\"", ""));
        assertThat(accumulated(run(yaml))).isEqualTo(first);
        assertThat(summary).doesNotContain("Resumed");
    }

    @Test
    void aWorkerWithOtherSettingsStopsTheRun() throws IOException {
        event("1.csv", 0.02);
        String yaml = CASE + "  interval: 1 h\n";
        byte[] part = Cases.read(folder, yaml.replace("11.63", "12")).part(0);
        assertThatThrownBy(() -> Cases.read(folder, yaml)
                        .run(folder, Progress.NONE, numbers -> List.of(part).iterator()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a worker has another build of vivkit, or sees another case");
    }

    @Test
    void aMeterThatMatchesNoEventIsNoticed() throws IOException {
        event("20070417_0000.csv", 0.02);
        Files.writeString(
                folder.resolve("currents.csv"),
                "time,z,east,north\n2009-01-01 00:00,0,0.3,0\n2009-01-01 00:00,38,0.3,0\n");
        assertThat(run(CASE + "  interval: 1 h\ncurrent: {file: currents.csv}\n")
                        .get("warning_codes")
                        .toString())
                .containsOnlyOnce("no-current");
    }

    @Test
    void eachEventTakesTheNearestCurrentAndNoticesANewOne() throws IOException {
        event("20070417_0000.csv", 0.02);
        event("20070417_0200.csv", 0.02);
        event("20070417_0400.csv", 0.02);
        String currents = """
                time,z,east,north
                2007-04-17T02:10+02:00,0,0.2,0
                2007-04-17T02:10+02:00,38,0.6,0
                2007-04-17 01:50,0,0.3,0
                2007-04-17 01:50,38,0.3,0
                2007-04-17 02:20,0,0.9,0
                2007-04-17 02:20,38,0.9,0
                """;
        Files.writeString(folder.resolve("currents.csv"), currents);
        String yaml = CASE + "current: {file: currents.csv}\n";
        assertThat(run(yaml).get("warning_codes").toString()).contains("no-current");
        JsonNode sheared = json("event-results/20070417_0000.csv.json").get("current");
        assertThat(sheared.get("shear").asDouble()).isCloseTo(1 / Math.sqrt(12), within(1e-6));
        assertThat(json("event-results/20070417_0200.csv.json")
                        .at("/current/max_speed")
                        .asDouble())
                .isEqualTo(0.3);
        assertThat(json("event-results/20070417_0400.csv.json").has("current")).isFalse();

        Files.writeString(folder.resolve("currents.csv"), currents.replace("0.3", "0.4"));
        run(yaml);
        assertThat(summary).contains("2 of 3 events were unchanged");
    }

    @Test
    void loggersWithFilesOfTheirOwnAreAlignedAndMayFail() throws IOException {
        Path event = Files.createDirectory(events.resolve("1"));
        Files.writeString(event.resolve("S01_a.csv"), table(0.02, 0, 0));
        Files.writeString(event.resolve("S02_a.csv"), table(0.02, 0.3, 1).replace("g1", "g0"));
        Files.writeString(event.resolve("S03_a.csv"), table(0.02, 1.1, 2));
        Files.writeString(event.resolve("S04_a.csv"), table(0.02, 30, 3));
        Files.writeString(event.resolve("S05_a.csv"), "");
        JsonNode result = run(CASE.replace("g0", "S01/g0").replace("g1", "S02/g0") + "  interval: 1 h\n");
        assertThat(accumulated(result)).isCloseTo(hourly(0.02), withinPercentage(2));
        assertThat(result.get("warning_codes").toString())
                .contains("logger-out-of-step", "unreadable-logger", "channels-lost");
    }

    @Test
    void aSpikeIsBridgedAndAClippedChannelLeftOut() throws IOException {
        List<String> lines = new ArrayList<>(table(0.02, 0, 0, 1, 2, 3).lines().toList());
        for (int i = 1; i < lines.size(); i++) {
            String[] cells = lines.get(i).split(",");
            cells[1] = i == 700 ? "900" : cells[1];
            cells[2] = Double.toString(Math.max(-3, Math.min(3, Double.parseDouble(cells[2]))));
            lines.set(i, String.join(",", cells));
        }
        Files.write(events.resolve("1.csv"), lines);
        String yaml = CASE + "  interval: 1 h\n";
        assertThat(accumulated(run(yaml))).isCloseTo(hourly(0.02), withinPercentage(3));
        assertThat(accumulated(run(yaml + "  keep_poor_channels: true\n"))).isLessThan(0.8 * hourly(0.02));
    }

    @Test
    void aBandThatMissesTheVibrationIsNoticed() throws IOException {
        event("1.csv", 0.02);
        String yaml = CASE + "  interval: 1 h\n";
        assertThat(run(yaml).get("warning_codes").toString()).doesNotContain("band-too-narrow");
        assertThat(run(yaml.replace("[0.5, 4]", "[0.2, 1]"))
                        .get("warning_codes")
                        .toString())
                .contains("band-too-narrow");
    }

    @Test
    void aResumedRunNoticesAChangedStackUpFile() throws IOException {
        event("1.csv", 0.02);
        String yaml = CASE.replaceFirst(
                        "(?s)sections:.*?  bottom:", "sections: {file: stack.csv, order: bottom-up}\n  bottom:")
                + "  interval: 1 h\n";
        String stack = "length,diameter,mass,submerged_weight,bending_stiffness,youngs_modulus\n"
                + "38,0.027,0.933,0,598.8,3.62e10\n";
        Files.writeString(folder.resolve("stack.csv"), stack);
        double first = accumulated(run(yaml));
        Files.writeString(folder.resolve("stack.csv"), stack.replace("3.62e10", "7.24e10"));
        assertThat(accumulated(run(yaml))).isCloseTo(8 * first, withinPercentage(1e-6));
    }

    @Test
    void aCampaignThatCannotWorkSaysWhy() throws IOException {
        assertThatThrownBy(() -> run(CASE)).isInstanceOf(InputException.class).hasMessageContaining("number of files");
        event("a1.csv", 0.02);
        assertThatThrownBy(() -> run(CASE))
                .hasMessageContaining("analysis.events")
                .hasMessageContaining("give \"interval\"");
        assertThatThrownBy(() -> run(CASE.replace("column: g", "column: h") + "  interval: 1 h\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("none of the 1 events")
                .hasMessageContaining("\"h0\"");
    }
}
