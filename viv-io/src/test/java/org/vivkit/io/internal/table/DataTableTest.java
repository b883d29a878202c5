package org.vivkit.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;
import org.vivkit.core.series.Channel;

class DataTableTest {
    @TempDir
    Path folder;

    private DataTable read(String text) throws IOException {
        return DataTable.read(Files.writeString(folder.resolve("t.csv"), text.replace('|', '\n')));
    }

    private Sampling sampling(DataTable table) {
        return Sampling.of(table, OptionalDouble.empty(), "rate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x|1.5|-20|0.25",
                "\uFEFFX\r|+1.5\r|−20\r|.25\r|\r|",
                "x (kN)|1,5|-20|0,25",
                "flag,x|a,1.5|b,-2e1|c,2.5E-01",
                "a;x;|1;1,5;|2;-20;||3;0,25;|;;",
                "a b\tx|\t1.5|\t-20|\t0.25",
                "# note|  a [m]   x [s]|  1  1.5|# more|  2 -20  |  3  0.25",
                "\"a,\"\"b\",\"x\"|\"1,2\", \"1.5\" |,-20|,0.25",
                "time,7,x|0,0,1.5|1,0,-20|2,0,0.25",
                "Run 5, logger 2,|Rate,10|Date,2024-01-31||-----,|t,x|0,1.5|1,-20|2,0.25|Total,-18.25",
                "sep=;|Logger 7||t;x|s;m|0;1,5|;|1;-20|2;0,25|End of data",
                "```csv|,Gauges|t,X|-,-|0,1.5|1,-20|2,0.25|```",
                "Logger 5|2024-01-31|x|1.5|-20|0.25",
                "Serial,123|Rate,10|Gain,2|Range,5|Bits,16|t,x,y|0,1.5,2|1,-20,3|2,0.25,4",
                "# t, x|0,1.5|1,-20|2,0.25",
                "% made by a script|% t x|0 1.5D+00|1 -20|2 0.25",
                "Elapsed time [s]   x [deg C]|0   1.5|1   -20|2   0.25",
                "time x|2024-01-31 00:00:00 1.5|2024-01-31 00:00:01 -20|2024-01-31 00:00:02 0.25",
                "t,\"x|[m]\"|0,\"1,5\"|1,-20|2,\"0,25\"",
                "a;x|1.234,5;1,5|2\u00A0345;-20|3;0,25",
                "  a     x     b|  1   1.5     1|  2   -20|  3  0.25    MM",
                "name,x|75 ft joint,1.5|50 ft pup,-20|21 in flex,0.25",
                "TOA5,site,7,v2|TIMESTAMP,RECORD,x|TS,RN,m|,,Smp|2024-01-31 00:00:00,0,1.5|2024-01-31 00:00:01,1,-20|"
                        + "2024-01-31 00:00:02,2,0.25"
            })
    void everyLayoutGivesTheSameColumn(String text) throws IOException {
        assertThat(read(text).column("x").numbers()).containsExactly(1.5, -20, 0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            x|1|abc|2 ~ x ~ :3: column "x": "abc" is not a finite number
            1.2x|1|2 ~ 1 ~ :1: column "1": "1.2x" is not
            inf|1|2 ~ 1 ~ :1: column "1": "inf" is not
            NaN|1|2 ~ 1 ~ :1: column "1": the value is missing
            1|#N/A|2 ~ 1 ~ :2: column "1": the value is missing
            1|#DIV/0!|2 ~ 1 ~ :2: column "1": "#DIV/0!" is not
            x|about 1.5|2|3 ~ x ~ :2: column "x": "about 1.5" is not
            x,y|err,1|2,3|4,5 ~ x ~ :2: column "x": "err" is not
            x   y   z|1   2   3|4       6|7   8   9 ~ x ~ :3: the row has 2 cells
            1|1e999 ~ 1 ~ :2: column "1": "1e999" is not
            1|2 300 ~ 1 ~ :2: column "1": "2 300" is not
            x,y|1,2|3 ~ x ~ :3: the row has 1 cell and the first has 2
            x,y|1,2|3,4,5 ~ x ~ :3: the row has 3 cells
            x;y|1,5;2|1.234;3 ~ x ~ :3: column "x": "1.234" does not have the file's decimal mark
            x|1,234|12,345 ~ x ~ : every comma
            x,x|1,2 ~ x ~ : 2 columns answer to "x"
            strain,y|1,2 ~ stain ~ : there is no column "stain"; did you mean "strain"?
            x ~ x ~ : the file has headings and no rows
            || ~ x ~ : the file has no rows
            """)
    void nothingIsSkippedOrGuessed(String text, String column, String message) {
        assertThatThrownBy(() -> read(text).column(column).numbers())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("t.csv") + message);
    }

    @Property(tries = 5000, seed = "3")
    void numbersAreThoseOfTheJdk(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        var decimals = new Decimals();
        for (int i = 0; i < 5; i++) {
            String text = String.format(
                    Locale.ROOT,
                    "%." + random.nextInt(19) + (random.nextBoolean() ? "e" : "f"),
                    (random.nextDouble() - 0.5) * Math.pow(10, random.nextInt(-30, 30)));
            assertThat(decimals.parse(text, 0, text.length()) + 0.0).as(text).isEqualTo(Double.parseDouble(text) + 0.0);
        }
    }

    @Test
    void skippedTimesBecomeGaps() throws IOException {
        DataTable table = read("Time [ms],x|100,1|200,2|300,3|600,4|700,");
        Channel channel = sampling(table).channel(table.column("x"));
        assertThat(channel.sampleRate()).isEqualTo(10);
        assertThat(channel.start()).isEqualTo(0.1);
        assertThat(Arrays.toString(channel.values())).isEqualTo("[1.0, 2.0, 3.0, NaN, NaN, 4.0, NaN]");
        assertThat(sampling(table).warnings()).singleElement().asString().contains("skip 2 of 7", "line 5");
    }

    @Test
    void unevenSamplingIsReported() throws IOException {
        assertThat(sampling(read("t,x|0,1|1,1|2.1,1|3,1|4,1")).warnings())
                .singleElement()
                .asString()
                .contains("line 4 lies 10 %");
        assertThatThrownBy(() -> sampling(read("t,x|0,1|1,1|2,1|3,1|4,1|5.4,1|6.8,1|8.2,1|9.6,1")))
                .hasMessageContaining(":6: column \"t\": the sampling is uneven");
        assertThatThrownBy(() -> sampling(read("t,x|0,1|1,1|1,1")))
                .hasMessageContaining(":4:")
                .hasMessageContaining("must rise");
        assertThatThrownBy(() -> sampling(read("t,x|0,1|1,1|2,1|1e12,1"))).hasMessageContaining("too long a gap");
        assertThatThrownBy(() -> Sampling.of(read("t,x|0,1|1,1"), OptionalDouble.of(2), "rate"))
                .hasMessageContaining("1 Hz, but rate is 2 Hz");
    }

    @Test
    void anyTextGivesChannelsOrAnInputError() throws IOException {
        var random = new SplittableRandom(5);
        String marks = "0123456789.,;\t \n\n\"#e-[]x";
        int read = 0;
        for (int trial = 0; trial < 2000; trial++) {
            char[] text = "time [s],\"a\",b\n0,1.5,2\n0.1,-2e+01,3\n0.2,4,5\n".toCharArray();
            for (int slip = random.nextInt(6); slip >= 0; slip--) {
                text[random.nextInt(text.length)] = marks.charAt(random.nextInt(marks.length()));
            }
            try {
                DataTable table = read(new String(text));
                table.channels().forEach(sampling(table)::channel);
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith(folder.toString());
            }
        }
        assertThat(read).isBetween(20, 1980);
    }
}
