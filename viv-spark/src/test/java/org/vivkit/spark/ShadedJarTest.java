package org.vivkit.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vivkit.core.Progress;
import org.vivkit.io.Case;
import org.vivkit.io.Results;

/** Runs viv-spark-all.jar as spark-submit does, on 127.0.0.1. Its libraries are moved, so its classes are not ours. */
@Tag("shaded")
class ShadedJarTest {
    private static final String CASE = """
            format: 1
            name: log
            riser:
              sections:
                - {length: 38, diameter: 0.027, mass: 0.933, submerged_weight: 0,
                   bending_stiffness: 598.8, youngs_modulus: 3.62e+10}
              bottom: pinned
              top: pinned
              top_tension: 4130
            fatigue: {curve: {m: 3, log_a: 11.63}}
            analysis:
              type: campaign
              events: events
              interval: 1 h
              method: wwa
              modes: [1]
              band: [0.5, 4]
              channels:
                - {column: g, z: 12, kind: strain, axis: y}
            """;

    @TempDir
    Path folder;

    @Test
    void aCampaignPassesFromThreadsToSparkAndBack() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("log.yaml"), CASE);
        Path out = folder.resolve("out/log");
        addEvent(1);
        onThreads(file, out);
        addEvent(2);
        assertThat(submit(file)).contains("1 of 2 events were unchanged");
        addEvent(3);
        assertThat(onThreads(file, out).toString()).contains("2 of 3 events were unchanged");

        Path whole = folder.resolve("whole");
        onThreads(file, whole);
        try (Stream<Path> files = Files.walk(whole)) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(8)
                    .allSatisfy(expected ->
                            assertThat(out.resolve(whole.relativize(expected))).hasSameBinaryContentAs(expected));
        }
    }

    private void addEvent(int number) throws IOException {
        var text = new StringBuilder("time,g [microstrain]\n");
        for (int i = 0; i < 800; i++) {
            text.append(i / 20.0)
                    .append(',')
                    .append(10 * number * Math.sin(0.27 * i))
                    .append('\n');
        }
        Files.writeString(Files.createDirectories(folder.resolve("events")).resolve(number + ".csv"), text);
    }

    private static Results onThreads(Path file, Path out) {
        Results results = Case.read(file).run(out, Progress.NONE);
        results.write(out);
        return results;
    }

    private String submit(Path file) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local[1]"));
        Stream.of("driver.host=127.0.0.1", "driver.bindAddress=127.0.0.1", "ui.enabled=false")
                .forEach(setting -> command.addAll(List.of("--conf", "spark." + setting)));
        command.addAll(List.of(System.getProperty("shaded.jar"), file.toString(), "--out", "out"));
        Path log = folder.resolve("spark.log");
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("CLASSPATH", withoutVivkit());
        Process spark = builder.start();
        try {
            assertThat(spark.waitFor(5, TimeUnit.MINUTES))
                    .as("Spark came to an end")
                    .isTrue();
            assertThat(spark.exitValue()).as("%s", Files.readString(log)).isZero();
        } finally {
            spark.destroyForcibly().waitFor();
        }
        return Files.readString(log);
    }

    private static String withoutVivkit() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry ->
                        entry.endsWith(".jar") && !new File(entry).getName().startsWith("viv-"))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
