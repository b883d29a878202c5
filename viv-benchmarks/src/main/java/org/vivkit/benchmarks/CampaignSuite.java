package org.vivkit.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.vivkit.core.InputException;
import org.vivkit.io.SyntheticCampaign;
import org.vivkit.io.internal.Analyses;
import org.vivkit.io.internal.analysis.campaign.CampaignJob;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.table.DataTable;

/**
 * A synthetic campaign from its files to its report, beside reading those files alone; each on one thread, in 512 MB.
 * It simulates 108 events, unless the property {@code campaign} names a case file of {@code viv synthetic-campaign}.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Fork(
        value = 1,
        jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+UseSerialGC"})
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class CampaignSuite extends Suite {
    private static final int EVENTS = 108;

    private Path scratch = Path.of("");
    private Path file = Path.of("");
    private int runs;

    /** Finds or makes the events. */
    @Setup
    public void setUp() throws IOException {
        scratch = Files.createTempDirectory("vivkit-campaign");
        String given = System.getProperty("campaign");
        file = given == null
                ? SyntheticCampaign.write(scratch.resolve("data"), EVENTS, 1)
                : Path.of(given).toAbsolutePath();
    }

    /** Deletes all that was written. */
    @TearDown
    public void tearDown() throws IOException {
        try (Stream<Path> paths = Files.walk(scratch)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    @Override
    public List<Target> targets() {
        return List.of(
                Target.time("fiveModes", "read").atMost(3),
                Target.time("gravityCorrected", "read").atMost(3));
    }

    /** The baseline: every file into arrays of numbers. Returns the columns read, less the files that broke off. */
    @Benchmark
    public int read() throws IOException {
        int read = 0;
        try (Stream<Path> events = Files.list(file.resolveSibling("events"))) {
            for (Path event : events.toList()) {
                try {
                    read += DataTable.read(event).columns().size();
                } catch (InputException brokenOff) {
                    read--;
                }
            }
        }
        return read;
    }

    /** The case as it stands: up to 0.4 Hz, with the modes and positions chosen for each event. */
    @Benchmark
    public Output gravityCorrected() throws IOException {
        return analyse("$0");
    }

    /** With the modes and the band of Kaasen et al. (2000), which leave out the higher harmonics. */
    @Benchmark
    public Output fiveModes() throws IOException {
        return analyse("band: [0.01, 0.16]\n  modes: [0, 1, 2, 3, 4]");
    }

    private Output analyse(String settings) throws IOException {
        String yaml = Files.readString(file)
                .replaceFirst("band: .*", settings)
                .replaceFirst(
                        "events: events", Matcher.quoteReplacement("events: '" + file.resolveSibling("events") + "'"))
                .replace("file: currents.csv", "file: '" + file.resolveSibling("currents.csv") + "'");
        var job = new CampaignJob(Analyses.open(Files.writeString(scratch.resolve("case.yaml"), yaml)));
        var output = new Output("benchmark", "campaign", "");
        Path folder = scratch.resolve("run-" + runs++);
        output.keepProgressIn(folder);
        job.run(output, numbers -> Arrays.stream(numbers).mapToObj(job::part).iterator());
        output.write(folder, true);
        return output;
    }
}
