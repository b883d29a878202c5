package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vivkit.core.InputException;

/** Every reader gives a result or an input error, whatever it is fed, and refuses what is past its limits. */
class HostileFilesTest {
    private static final int TRIES = 400;
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\n\n",
            "\"",
            "#",
            "%",
            "-",
            ".",
            ":",
            "/",
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            "<",
            ">",
            "0",
            "9",
            "e",
            "T",
            "e308",
            "1e-320",
            "-999",
            "99999999999",
            "nan",
            "Total",
            "time",
            "Jan",
            "µ",
            "\uD83D\uDE00",
            "\u2003",
            "*a",
            "&a ");

    private Path file = Path.of("");
    private int results;
    private int refusals;

    @BeforeProperty
    void open() throws IOException {
        file = Files.createTempFile("fuzz", ".dat");
    }

    @AfterProperty
    void bothOutcomesWereSeen() throws IOException {
        Files.delete(file);
        assertThat(List.of(results, refusals)).allMatch(count -> count > 0);
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = HostileFilesTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static String slipped(long seed, String... samples) {
        var random = new SplittableRandom(seed);
        var text = new StringBuilder(samples[random.nextInt(samples.length)].replace('|', '\n'));
        for (int slip = random.nextInt(4); slip >= 0 && !text.isEmpty(); slip--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + (random.nextInt(8) == 0 ? random.nextInt(40) : random.nextInt(2)),
                    PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }

    private static byte[] flipped(long seed, byte[] bytes) {
        var random = new SplittableRandom(seed);
        for (int flip = random.nextInt(3); flip >= 0; flip--) {
            bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? random.nextInt(20) : random.nextInt());
        }
        return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    private void feed(String text, Function<Path, ?> reader) throws IOException {
        feed(text.getBytes(StandardCharsets.UTF_8), reader);
    }

    private void feed(byte[] bytes, Function<Path, ?> reader) throws IOException {
        try {
            assertThat(reader.apply(Files.write(file, bytes)).toString()).isNotEmpty();
            results++;
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith(file.toString()).doesNotContain("\n");
            refusals++;
        }
    }

    @Property(tries = 4 * TRIES, seed = "1")
    void records(@ForAll long seed) throws IOException {
        feed(
                slipped(
                        seed,
                        "Logger 7||time;a [g];b|s;;mm|0;1,5;2|0,1;-2e+01;3|0,2;4;5|Total;1;1",
                        "date,time,\"a|[g]\"|31/01/2024,23:59:59,1|01/02/2024,00:00:00,2|01/02/2024,00:00:01,3",
                        "#YY  MM DD hh mm    a    b|#yr  mo dy hr mn    m    m|2024 01 31 05 00    1"
                                + "    2|2024 01 31 04 00    1",
                        "t x|31-Jan-2024 10:00:00 1|31-Jan-2024 10:00:01 2",
                        "time\tx|739282.5\t1|739282.50001\t2",
                        "Units: g|,Top,|time [hours since 1950-01-01],x,x|z,1,2|0,1 mg,-7999|1,2 g,5%,,note|End 12:00",
                        "(s),(kN)|t,SG(1),unit|0,\"1,250\",kN|1,2.5,N|t,SG(1),unit|2,3,kN",
                        ",0|0,1.5|1,2.0|2,3.5"),
                DataFiles::recording);
    }

    @Property(tries = 2 * TRIES, seed = "2")
    void currents(@ForAll long seed) throws IOException {
        feed(
                slipped(
                        seed,
                        "time,depth [ft],speed [kn],direction|1,0,1,NE|1,-50,0.5,N|2,0,1,E|3,0,1,W",
                        "speed_0m dir_0m speed_20m dir_20m probability|1 90 0.5 80 0.5|0.2 10 0.1 20 0.5",
                        "time;Pressure;Speed#1(5.0m);Dir#1(5.0m);occurrence [%]|1;20;0.3;100;40|2;4;0.4;110;60",
                        "(ft),(kn)|elevation,speed|5,1|-100,0.5",
                        "# u, v, z|0.1,0.2,0|nan,nan,5|0.3,0.1,10"),
                seed % 2 == 0 ? DataFiles::currents : DataFiles::current);
    }

    @Property(tries = 2 * TRIES, seed = "3")
    void stackUps(@ForAll long seed) throws IOException {
        feed(
                slipped(
                        seed,
                        "name;length;diameter [in];mass;wet weight;EI|a;10,5;21;300;0;1e8|b;20 ft;44;900;-200;1e8",
                        "qty,joint length,od,wall,material,contents,buoyancy od,foam "
                                + "density|2,20,0.5,0.02,steel,1200,1,450"),
                path -> DataFiles.stackUp(path, DataFiles.Order.TOP_DOWN));
    }

    @Property(tries = TRIES, seed = "4")
    void workbooks(@ForAll long seed) throws IOException {
        String sheet = Books.sheet("time,x|@45322,=2|@45322.5,#N/A|@45323,3");
        feed(
                seed % 2 == 0
                        ? flipped(seed, Books.of(sheet))
                        : Books.styled(
                                slipped(seed, "[h]:mm:ss", "0.0%", "d"),
                                seed % 4 == 1 ? sheet : slipped(seed, sheet),
                                seed % 4 == 1 ? slipped(seed, "<mergeCell ref=\"B2:B3\"/>") : ""),
                DataFiles::recording);
    }

    @Property(tries = 3 * TRIES, seed = "5")
    void matFiles(@ForAll long seed) throws IOException {
        feed(flipped(seed, resource(seed % 4 == 0 ? "packed.mat" : "plain.mat")), DataFiles::recording);
    }

    @Property(tries = TRIES, seed = "6")
    void cases(@ForAll long seed) throws IOException {
        feed(slipped(seed, Cases.TAUT), Case::read);
    }

    /** The heap is far too small for what the files stand for, so each must be refused before it is built. */
    @Test
    void inputPastALimitIsRefusedUnderASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        var files = new LinkedHashMap<String, byte[]>();
        files.put(
                "cells.csv",
                ("1,".repeat(9000) + "1" + "\n1".repeat(6000))
                        .replaceFirst("(.*\n)", "$1$1$1$1$1$1$1$1$1$1$1$1$1$1")
                        .getBytes(StandardCharsets.UTF_8));
        files.put("columns.csv", "1,".repeat(1_000_000).getBytes(StandardCharsets.UTF_8));
        files.put("values.yaml", ("a: [" + "1,".repeat(400_000) + "1]").getBytes(StandardCharsets.UTF_8));
        files.put("word.yaml", ("a: " + "x".repeat(1_000_000)).getBytes(StandardCharsets.UTF_8));
        files.put("deep.xlsx", Books.of("<a>".repeat(1_000_000)));
        files.put("wide.xlsx", Books.of("<row r=\"1\"><c r=\"ZZZZZZ1\"><v>1</v></c></row>"));
        files.put("long.xlsx", Books.of("<row r=\"2000000000\"><c r=\"A1\"><v>1</v></c></row>"));
        files.put("stated.xlsx", withStatedSize(Books.of(""), 2_000_000_000));
        files.put("lying.xlsx", withStatedSize(Books.of(" ".repeat(500_000)), 100));
        files.put("packed.mat", packedMat(2_000_000_000));
        files.put("heap.mat", packedMat(200_000_000));
        files.put("deep.mat", nestedCells(5000));
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                HostileFilesTest.class.getName()));
        for (var entry : files.entrySet()) {
            command.add(Files.write(folder.resolve(entry.getKey()), entry.getValue())
                    .toString());
        }
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).as(output).isZero();
        assertThat(output.lines().filter(line -> line.contains(" ms: ")))
                .hasSize(files.size())
                .allMatch(line -> line.contains("the limit of"));
    }

    /** Prints how soon each file is refused, and why. */
    public static void main(String[] files) {
        for (String name : files) {
            long start = System.nanoTime();
            try {
                System.out.println(
                        name.endsWith(".yaml") ? Case.read(Path.of(name)) : DataFiles.recording(Path.of(name), 1));
            } catch (InputException e) {
                System.out.println((System.nanoTime() - start) / 1_000_000 + " ms: " + e.getMessage());
            }
        }
    }

    /** Changes the unpacked size in the first entry of a zip's directory. */
    private static byte[] withStatedSize(byte[] zip, int size) {
        int entry = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\001\002");
        return ByteBuffer.wrap(zip)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(entry + 24, size)
                .array();
    }

    private static ByteBuffer mat(int size) throws IOException {
        return ByteBuffer.allocate(128 + size).order(ByteOrder.LITTLE_ENDIAN).put(resource("plain.mat"), 0, 128);
    }

    private static byte[] packedMat(int statedSize) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(ByteBuffer.allocate(100_000)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(14)
                    .putInt(statedSize)
                    .array());
        }
        return mat(8 + packed.size())
                .putInt(15)
                .putInt(packed.size())
                .put(packed.toByteArray())
                .array();
    }

    private static byte[] nestedCells(int depth) throws IOException {
        ByteBuffer bytes = mat(48 * depth);
        for (int level = depth; level > 0; level--) {
            IntStream.of(14, 48 * level - 8, 6, 8, 1, 0, 5, 8, 1, 1, 1, 0).forEach(bytes::putInt);
        }
        return bytes.array();
    }
}
