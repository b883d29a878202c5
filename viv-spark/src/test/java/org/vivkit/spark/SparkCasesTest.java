package org.vivkit.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.io.Case;
import org.vivkit.io.SyntheticCampaign;

/** One cluster serves all. The first test kills an executor, and the last closes the context. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SparkCasesTest {
    private static final String SITE = """
            format: 1
            name: site
            riser:
              sections:
                - {length: 38, diameter: 0.027, mass: 0.933, submerged_weight: 0,
                   bending_stiffness: 598.8, youngs_modulus: 3.62e+10}
              bottom: pinned
              top: pinned
              top_tension: 4130
            current:
              file: meter.csv
              events: [{name: storm, duration: 3 d, profile: [{z: 0, speed: 0.3}, {z: 38, speed: 1.1}]}]
            fatigue: {curve: {m: 3, log_a: 11.63}, service_life: 2 years}
            analysis: {type: frequency-domain}
            """;

    @TempDir
    static Path scratch;

    private static LoopbackCluster cluster;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        cluster = new LoopbackCluster(scratch);
        cluster.startExecutors();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    private Path site(DoubleStream speeds) throws IOException {
        Files.writeString(
                folder.resolve("meter.csv"),
                speeds.mapToObj(speed -> speed + ",0.1\n").collect(Collectors.joining("", "speed_0m,speed_38m\n", "")));
        return Files.writeString(folder.resolve("site.yaml"), SITE);
    }

    private void assertSameAsOnThreads(Path file, Path onSpark) throws IOException {
        Path onThreads = folder.resolve("threads");
        Case.read(file).run(onThreads, Progress.NONE).write(onThreads);
        try (Stream<Path> files = Files.walk(onThreads)) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(4)
                    .allSatisfy(expected -> assertThat(onSpark.resolve(onThreads.relativize(expected)))
                            .hasSameBinaryContentAs(expected));
        }
    }

    @Test
    @Order(1)
    void aLongTermSumIsTheSameToTheByteThoughAnExecutorIsKilled() throws IOException, InterruptedException {
        Path file = site(new SplittableRandom(1).doubles(200, 0.2, 0.9));
        var lost = new CountDownLatch(1);
        cluster.context.sc().addSparkListener(new SparkListener() {
            private int started;

            @Override
            public void onTaskStart(SparkListenerTaskStart event) {
                if (++started == 5) {
                    cluster.executors.get(event.taskInfo().executorId()).destroyForcibly();
                }
            }

            @Override
            public void onTaskEnd(SparkListenerTaskEnd event) {
                if (event.reason() instanceof ExecutorLostFailure) {
                    lost.countDown();
                }
            }
        });
        Path out = folder.resolve("spark");
        SparkCases.on(cluster.context).run(file, out).write(out);

        assertThat(lost.await(30, TimeUnit.SECONDS))
                .as("a task died with its executor")
                .isTrue();
        assertThat(cluster.executors.values()).filteredOn(Process::isAlive).hasSize(1);
        assertSameAsOnThreads(file, out);
    }

    @Test
    @Order(2)
    void aCampaignIsTheSameToTheByte() throws IOException {
        Path file = SyntheticCampaign.write(folder.resolve("data"), 2, 1);
        Path out = folder.resolve("spark");
        SparkCases.on(cluster.context).run(file, out).write(out);
        assertSameAsOnThreads(file, out);
    }

    @Test
    @Order(3)
    void aDesignLifeIsTheSameToTheByte() throws IOException {
        Path file = site(DoubleStream.of(0.4));
        String design = "design, solvers: [zones, {method: synchronisation, cycles: 20, elements: 30}]";
        Files.writeString(file, SITE.replace("frequency-domain", design));
        Path out = folder.resolve("spark");
        SparkCases.on(cluster.context).run(file, out).write(out);
        assertSameAsOnThreads(file, out);
    }

    @Test
    @Order(4)
    void anExecutorsInputErrorIsTheOneThatThreadsGive() throws IOException {
        Path file = site(DoubleStream.of(0.3, 0.4));
        Files.writeString(file, SITE.replace("submerged_weight: 0", "submerged_weight: 500"));
        InputException expected =
                assertThrows(InputException.class, () -> Case.read(file).run());
        assertThatThrownBy(() -> SparkCases.on(cluster.context).run(file, folder))
                .isInstanceOf(InputException.class)
                .hasMessage(expected.getMessage());
    }

    @Test
    @Order(5)
    void anExecutorThatFindsAnotherCaseSaysSo() throws IOException {
        PartTask task = PartTask.of(site(DoubleStream.of(0.3)));
        Files.writeString(folder.resolve("site.yaml"), SITE.replace("4130", "5000"));
        assertThatThrownBy(() -> new Waves(cluster.context, task, new int[1], "site").next())
                .hasMessageContaining("not the case that the driver read");
    }

    @Test
    @Order(6)
    void theProgramWritesWhatVivRunWrites() throws IOException {
        Path file = site(DoubleStream.of(0.3, 0.6));
        var said = new ByteArrayOutputStream();
        var out = new PrintStream(said, true, StandardCharsets.UTF_8);
        String target = folder.resolve("out").toString();

        assertThat(VivSpark.run(List.of(file.toString()), () -> cluster.context, out, out))
                .isEqualTo(2);
        assertThat(VivSpark.run(List.of("absent.yaml", "--out", target), () -> cluster.context, out, out))
                .isEqualTo(2);
        assertThat(VivSpark.run(List.of(file.toString(), "--out", target), () -> cluster.context, out, out))
                .isZero();
        assertThat(said.toString(StandardCharsets.UTF_8))
                .contains("usage:", "viv: absent.yaml", "Shortest fatigue life");
        assertSameAsOnThreads(file, folder.resolve("out/site"));
    }
}
