package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vivkit.io.ArrayFiles.file;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;

/** Whatever happens to a file, it gives a result or our own error. */
class DamagedArrayFilesTest {
    private static final int TRIES = 32;

    @TempDir
    Path folder;

    private static byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(file(name.replaceFirst("#.*", "")));
    }

    /** Returns the record's values, or nothing if it is refused. It must be as civil when it is read as currents. */
    private Optional<String> read(String name, byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve(name.replaceFirst("#.*", "")), bytes);
        try {
            assertThat(DataFiles.currents(folder.resolve(name)).value().size()).isPositive();
        } catch (InputException e) {
            assertThat(e).hasMessageContaining(file.toString());
        }
        try {
            return Optional.of(DataFiles.recording(folder.resolve(name)).value().channels().stream()
                    .map(channel -> Arrays.toString(channel.values()))
                    .toList()
                    .toString());
        } catch (InputException e) {
            assertThat(e).hasMessageContaining(file.toString());
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"classic.nc", "offset64.nc", "cdf5.nc", "missing.nc", "netcdf4.nc", "new.h5#growing", "run73.mat"
            })
    void aFileThatIsCutShortIsRefusedUnlessOnlyPaddingIsLost(String name) throws IOException {
        byte[] whole = bytes(name);
        String right = read(name, whole).orElseThrow();
        var random = new Random(1);
        for (int i = 1; i <= TRIES / 2; i++) {
            int length = i < 6 ? whole.length - i : 4 + random.nextInt(whole.length - 4);
            read(name, Arrays.copyOf(whole, length))
                    .ifPresent(values -> assertThat(values).isEqualTo(right));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "classic.nc",
                "cdf5.nc",
                "record.nc",
                "ragged-stations.nc#name=B2",
                "flags-bits.nc",
                "from-sensor.nc",
                "netcdf4.nc",
                "stations.nc#station=B2",
                "old.h5#checked,lzf,open",
                "loggers.h5#table",
                "currents.h5",
                "run73.mat"
            })
    void flippedBytesAndHugeSizesRaiseNoForeignError(String name) throws IOException {
        byte[] whole = bytes(name);
        var random = new Random(2);
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            byte[] bytes = whole.clone();
            int at = random.nextInt(bytes.length - 8);
            // Most of a small HDF5 file is empty room.
            while (ByteBuffer.wrap(whole).getLong(at) == 0) {
                at = random.nextInt(bytes.length - 8);
            }
            switch (i % 4) {
                case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
                case 1 -> bytes[at] = (byte) random.nextInt();
                case 2 -> ByteBuffer.wrap(bytes).putInt(at & ~3, random.nextBoolean() ? 0x7FFFFF7F : 0x01000001);
                default -> ByteBuffer.wrap(bytes).putLong(at & ~3, -1);
            }
            refused += read(name, bytes).isEmpty() ? 1 : 0;
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"checked", "single"})
    void whereTheFileHasChecksumsNoFlippedByteChangesAValue(String array) throws IOException {
        String name = "new.h5#" + array;
        byte[] whole = bytes(name);
        String right = read(name, whole).orElseThrow();
        var random = new Random(3);
        for (int i = 0; i < TRIES; i++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            read(name, bytes).ifPresent(values -> assertThat(values).isEqualTo(right));
        }
    }

    @Test
    void aChunkThatFailsItsChecksumIsRefused() throws IOException {
        byte[] bytes = bytes("summed.h5");
        int first = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("vivkit!!");
        assertThat(read("summed.h5", bytes)).isPresent();
        bytes[first] ^= 1;
        Path file = Files.write(folder.resolve("summed.h5"), bytes);
        assertThatThrownBy(() -> DataFiles.recording(file)).hasMessageContaining("a chunk of ax fails its checksum");
    }

    @Test
    void aHeaderThatDeclaresMoreThanTheFileHoldsIsRefused() throws IOException {
        byte[] bytes = bytes("classic.nc");
        ByteBuffer.wrap(bytes).putInt(4, Integer.MAX_VALUE);
        Path file = Files.write(folder.resolve("a.nc"), bytes);
        assertThatThrownBy(() -> DataFiles.currents(file)).hasMessageContaining("the values of time run past its");
    }

    @Test
    void aLargeFileIsReadInPlaceUpToALimit() throws IOException {
        Path file = Files.copy(file("netcdf4.nc"), folder.resolve("large.nc"));
        try (var grown = new RandomAccessFile(file.toFile(), "rw")) {
            grown.setLength(1L << 30);
            assertThat(DataFiles.currents(file).value().size()).isEqualTo(4);
            assertThat(DataFiles.recording(file).value().size()).isEqualTo(4);
            grown.setLength(1L << 31);
            assertThatThrownBy(() -> DataFiles.currents(file)).hasMessageContaining("the limit of 2 GB");
        }
    }

    @Test
    void hdf4IsRefusedByName() throws IOException {
        Path file = Files.write(folder.resolve("old.hdf"), new byte[] {14, 3, 19, 1, 0, 0});
        assertThatThrownBy(() -> DataFiles.recording(file)).hasMessageContaining("this is HDF4");
    }
}
