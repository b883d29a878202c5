package org.vivkit.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vivkit.core.InputException;
import org.vivkit.fatigue.Rainflow;
import org.vivkit.fatigue.RainflowCounter;
import org.vivkit.io.DataFiles;
import org.vivkit.io.internal.text.TextBlocks;

/** A text that is read in blocks gives what it gives when it is read whole. */
class StreamingTest {
    private static final int LONG_ROWS = 1_500_000;
    private static final List<String> SLIPS = List.of(
            "", "NaN", "-7999", "abc", "\"a\nb\"", "5,,note", "1\n", "1\n# in knots", "1\ntime,a,b", "1e3", "5%");

    private static String pick(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String text(SplittableRandom random, int rows) {
        var text = new StringBuilder(pick(random, "", "Logger µ7\n\n", "Units: g\n") + "time,a,b\n");
        int form = random.nextInt(3);
        boolean newestFirst = random.nextInt(4) == 0;
        for (int row = 0; row < rows; row += random.nextInt(rows) == 0 ? 3 : 1) {
            int tick = newestFirst ? rows - row : row;
            String clock = "" + tick / 6000 + tick / 600 % 10 + ":" + tick / 100 % 6 + tick / 10 % 10 + "." + tick % 10;
            text.append(
                            form == 0
                                    ? tick / 10.0
                                    : form == 1 ? "2024-01-31T10:" + clock : "\"01/02/2024 10:" + clock + "\"")
                    .append(',')
                    .append(random.nextInt(2000) / 8.0)
                    .append(',')
                    .append(random.nextInt(rows) == 0 ? SLIPS.get(random.nextInt(SLIPS.size())) : random.nextInt(50))
                    .append('\n');
        }
        return (text + pick(random, "", "\nEnd of file\n", "Total,1,2", "7,1"))
                .replace("\n", pick(random, "\n", "\r\n", "\r"));
    }

    private static String outcome(Supplier<Object> work) {
        try {
            return work.get().toString();
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    private static String everything(DataTable table) {
        Sampling sampling = Sampling.of(table, OptionalDouble.empty(), "rate");
        var all = new StringBuilder(sampling.rate() + " " + sampling.start() + sampling.warnings());
        for (DataColumn column : table.columns()) {
            all.append(column.heading())
                    .append(column.texts())
                    .append(column.line(column.size() - 1))
                    .append(outcome(
                            () -> Arrays.toString(sampling.channel(column).values())));
        }
        return all.toString();
    }

    @Property(tries = 40, seed = "7")
    void blocksGiveTheSameValuesWarningsAndErrors(@ForAll long seed) throws IOException {
        var random = new SplittableRandom(seed);
        String text = text(random, random.nextInt(12) == 0 ? 2 * Scratch.PAGE + 100 : 600);
        Path file = Files.createTempFile("long", ".csv");
        try (var scratch = new Scratch()) {
            Files.writeString(file, text, Charset.forName(pick(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252")));
            TextBlocks blocks =
                    TextBlocks.of(file, 2 * random.nextInt(300, 900)).orElseThrow();
            assertThat(blocks).hasSizeGreaterThan(2);
            assertThat(outcome(() -> everything(DataTable.stream(file, blocks, scratch, List.of()))))
                    .isEqualTo(outcome(() -> everything(DataTable.read(file))));
        } finally {
            Files.delete(file);
        }
    }

    /** The two columns' numbers alone are larger than the heap. Each triangle of 0, 1000 and 0 N is one cycle. */
    @Test
    void aLongRecordIsCountedInASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("long.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,a [kN],b\n");
            for (int row = 0; row <= LONG_ROWS; row++) {
                out.write(row + "," + row % 2 + ",7\n");
            }
        }
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx22m",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        StreamingTest.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualToIgnoringNewLines("1500001 samples, 750000.0 cycles of 1000.0");
        assertThat(java.waitFor()).isZero();
        assertThat(folder.toFile().list()).containsExactly("long.csv");

        var sizes = new StringBuilder();
        assertThat(DataFiles.channels(file, channel -> sizes.append(channel)).value())
                .containsExactly("a", "b");
        assertThat(sizes).hasToString("a [N]: 1500001 samples at 1 Hzb: 1500001 samples at 1 Hz");
    }

    /** Counts the cycles of a file's column a. */
    public static void main(String[] file) {
        RainflowCounter counter = Rainflow.HALF_CYCLES.counter();
        double[] cycles = {0};
        long samples = DataFiles.samples(
                        Path.of(file[0]),
                        "a",
                        piece -> cycles[0] += counter.add(piece).count())
                .value();
        System.out.println(
                samples + " samples, " + (cycles[0] + counter.remaining().count()) + " cycles of "
                        + counter.remaining().maxRange());
    }
}
