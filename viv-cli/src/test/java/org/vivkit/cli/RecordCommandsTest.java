package org.vivkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.internal.Text;
import org.vivkit.fatigue.Cycles;
import org.vivkit.fatigue.Rainflow;

class RecordCommandsTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("record.csv"), text);
    }

    @Test
    void rainflowCountsTheExampleOfAstmE1049() throws IOException {
        Call call = Call.viv("rainflow", file("-2\n1\n-3\n5\n-1\n3\n-4\n4\n-2\n"), "--json");
        assertThat(call.out().replaceAll("\\s", ""))
                .startsWith("{\"cycles\":[{")
                .endsWith("}]}")
                .contains("{\"range\":4.0,\"mean\":1.0,\"count\":1}", "{\"range\":9.0,\"mean\":0.5,\"count\":0.5}");
        assertThat(call.out().lines()).hasSize(7 + 2);
        assertThat(Call.viv("rainflow", folder.resolve("record.csv")).out()).contains("9 samples, 4 cycles");
        assertThat(Call.viv("rainflow", folder.resolve("record.csv"), "--json", "--repeated")
                        .out())
                .doesNotContain("\"count\": 0.5");
    }

    @Test
    void rainflowInPiecesGivesTheFiguresOfTheWhole() throws IOException {
        double[] samples = new SplittableRandom(1).doubles(50_000, -100, 100).toArray();
        Cycles whole = Rainflow.HALF_CYCLES.count(samples);
        String rows = IntStream.range(0, samples.length)
                .mapToObj(i -> (samples.length - i) + "," + samples[samples.length - 1 - i] + "\n")
                .collect(Collectors.joining());
        String out = Call.viv("rainflow", file("time,x\n" + rows)).out();
        assertThat(out)
                .contains(Text.exact(whole.count()) + " cycles", "range: " + Text.exact(whole.maxRange()))
                .contains(Text.of(whole.equivalentRange(3)) + " for m = 3, " + Text.of(whole.equivalentRange(5)));
        assertThat(out.lines()
                        .skip(4)
                        .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".* ", "")))
                        .toArray())
                .containsExactly(whole.histogram(10).counts());
    }

    @Test
    void rainflowNeverGuessesTheColumn() throws IOException {
        Path file = file("time,a,b\n0,0,0\n1,1,7\n2,1,7\n5,0,0\n");
        assertThat(Call.viv("rainflow", file, "--json"))
                .extracting(Call::status, Call::out)
                .containsExactly(2, "");
        Call call = Call.viv("rainflow", file, "--column", "b", "--json");
        assertThat(call.out()).contains("\"range\": 7.0");
        assertThat(call.err()).contains("skip 2 of 6 samples");
    }

    @Test
    void readShowsHowAFileIsUnderstood() throws IOException {
        assertThat(Call.viv("read", file("Logger 7\ntime;a [g]\n2024-01-31 00:00:00;1,5\n2024-01-31 00:00:02;2,5\n"))
                        .out())
                .contains("2 rows at 0.5 Hz, from 2024-01-31T00:00:00Z")
                .containsPattern("a +g +0 +1.5 +2 +2.5");
        Path current = file("depth,flag,speed\n0,1,100\n-100,1,0\n");
        assertThat(Call.viv("read", current, "--as", "current").status()).isEqualTo(2);
        assertThat(Call.viv("read", current, "--as", "current", "--keys", "speed_unit: cm/s")
                        .out())
                .containsPattern("0 +1 +0\\R100 +0 +0");
        assertThat(Call.viv(
                                "read",
                                file("name,length [ft],OD,mass,wet weight,EI\npup,100,0.5,300,0,1e8\n"),
                                "--as",
                                "stack-up")
                        .out())
                .containsPattern("pup +30.48 +0.5 +300");
    }

    @Test
    void schemaPrintsTheSchemaOfCases() {
        assertThat(Call.viv("schema").out()).startsWith("{").contains("\"top_tension\"");
    }

    @Test
    void inspectFindsASineAndADeadChannel() throws IOException {
        var text = new StringBuilder("time,=sine [g],dead,note\n");
        for (int i = 0; i < 2000; i++) {
            text.append(i / 10.0 + "," + 2 * Math.sin(2 * Math.PI * 0.7 * i / 10) + ",0,ok\n");
        }
        Call call = Call.viv("inspect", file(text.toString()), "--out", folder);
        assertThat(call.out()).contains("'dead' is dead", "\"note\" holds no number");
        String[] sine = Files.readAllLines(folder.resolve("record-inspection/channels.csv"))
                .get(1)
                .split(",");
        assertThat(sine).startsWith("'=sine", "g");
        assertThat(Double.parseDouble(sine[3])).isCloseTo(Math.sqrt(2), within(1e-9));
        assertThat(Double.parseDouble(sine[6])).isCloseTo(1.5, within(1e-9));
        assertThat(Double.parseDouble(sine[7])).isCloseTo(0.7, within(0.003));
        assertThat(sine[8]).isEqualTo("1");
        assertThat(folder.resolve("record-inspection/report.html")).content().contains("Scalogram");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 31, 32, 33, 100})
    void inspectTakesShortRecords(int size) throws IOException {
        Path file = file(IntStream.range(0, size)
                .mapToObj(i -> i * i % 7 + "," + i + ",nan\n")
                .collect(Collectors.joining()));
        assertThat(Call.viv("inspect", file, "--out", folder, "--sample-rate", 5))
                .extracting(Call::status, Call::err)
                .containsExactly(0, "");
        assertThat(Call.viv("inspect", file, "--out", folder).err()).contains("--sample-rate is needed");
    }
}
