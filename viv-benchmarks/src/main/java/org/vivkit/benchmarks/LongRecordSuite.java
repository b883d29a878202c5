package org.vivkit.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;
import org.vivkit.fatigue.Rainflow;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.record.Inspection;
import org.vivkit.io.internal.record.RainflowCount;

/**
 * The work of {@code viv rainflow} and {@code viv inspect} on a text of 10 million rows and 8 channels, beside pandas
 * reading it. Each is timed as the command runs: once, in a new JVM with no flag but the limit on its heap.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class LongRecordSuite extends Suite {
    private static final int ROWS = 10_000_000;
    private static final Path FILE = Path.of("target", "long-record.csv");

    /** Writes the file for the baseline and the benchmarks alike. It is deleted when the suite ends. */
    @Override
    public Map<String, double[]> arrays() {
        FILE.toFile().deleteOnExit();
        write(FILE);
        return Map.of();
    }

    /** Writes the record to the file that is named, to time the commands themselves. */
    public static void main(String[] file) {
        write(Path.of(file[0]));
    }

    /** Sines in noise at 100 Hz, with four decimals: 777 MB. */
    private static void write(Path file) {
        var random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,s1,s2,s3,s4,s5,s6,s7,s8\n");
            for (int row = 0; row < ROWS; row++) {
                var line = new StringBuilder(BigDecimal.valueOf(row, 2).toPlainString());
                for (int channel = 0; channel < 8; channel++) {
                    double value = 100 * Math.sin(0.01 * row * (2 + channel)) + 20 * random.nextGaussian();
                    line.append(',')
                            .append(BigDecimal.valueOf(Math.round(1e4 * value), 4)
                                    .toPlainString());
                }
                out.append(line).append('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<Target> targets() {
        return List.of(Target.time("rainflow", "scipy.read_csv").atMost(1));
    }

    /** One column's totals and histogram. */
    @Benchmark
    @Fork(value = 3, jvmArgs = "-Xmx256m")
    public String rainflow() {
        var summary = new StringWriter();
        try (var count = new RainflowCount(FILE, "s3", Rainflow.HALF_CYCLES)) {
            count.printSummary(new PrintWriter(summary));
        }
        return summary.toString();
    }

    /** Every channel's statistics, spectrum and charts. */
    @Benchmark
    @Fork(value = 1, jvmArgs = "-Xmx1g")
    public Output inspect() {
        return Inspection.of(FILE, List.of(), OptionalDouble.empty());
    }
}
