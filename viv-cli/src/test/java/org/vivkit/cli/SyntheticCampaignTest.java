package org.vivkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyntheticCampaignTest {
    private static final int EVENTS = 12;

    @TempDir
    private static Path folder;

    private static Path results;
    private static Path file;
    private static Call whole;

    @BeforeAll
    static void simulateAndAnalyse() {
        whole = Call.viv("synthetic-campaign", "--out", folder, "--events", EVENTS);
        results = folder.resolve("synthetic-campaign");
        file = folder.resolve("synthetic-data/case.yaml");
    }

    @Test
    void oneCommandGivesACampaignThatAgreesWithItsSimulation() throws IOException {
        assertThat(whole.status()).as(whole.err()).isZero();
        assertThat(whole.out()).contains("11 of 12", "are synthetic", "were lost", "Remaining life");
        List<String> truth = Files.readAllLines(file.resolveSibling("truth.csv"));
        List<String> found = Files.readAllLines(results.resolve("events.csv"));
        int column = List.of(found.get(0).split(",")).indexOf("damage_per_year");
        double simulated = 0;
        double measured = 0;
        for (int i = 1; i <= EVENTS; i++) {
            if (found.get(i).contains("analysed")) {
                simulated += Double.parseDouble(truth.get(i + 1).split(",")[3]);
                measured += Double.parseDouble(found.get(i).split(",")[column]);
            }
        }
        assertThat(measured / simulated).isBetween(0.67, 1.5);
        assertThat(Call.viv("synthetic-campaign", "--out", folder).err()).contains("is not empty");
    }

    @Test
    void aRunThatIsKilledAndResumedGivesTheSameFiles() throws IOException, InterruptedException {
        Path out = folder.resolve("killed");
        Path store = out.resolve("synthetic-campaign/event-results");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:ActiveProcessorCount=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Viv.class.getName(),
                        "run",
                        file.toString(),
                        "--out",
                        out.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (run.isAlive() && !Files.exists(store.resolve("synthetic-2000-01-01T0200.csv.json"))) {
                Thread.sleep(2);
            }
        } finally {
            run.destroyForcibly().waitFor();
        }
        assertThat(out.resolve("synthetic-campaign/result.json")).doesNotExist();
        // As if the kill had come in the middle of a write.
        Files.writeString(store.resolve(".vivkit-0.tmp"), "{\"form");

        assertThat(Call.viv("run", file, "--out", out).out()).containsPattern("Resumed: \\d+ of 12");
        assertThat(files(out.resolve("synthetic-campaign")))
                .hasSizeGreaterThan(EVENTS + 5)
                .isEqualTo(files(results));
    }

    private static Map<Path, String> files(Path root) throws IOException {
        var files = new TreeMap<Path, String>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(path), Files.readString(path));
            }
        }
        return files;
    }
}
