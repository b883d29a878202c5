package org.vivkit.io.internal.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.yaml.Node;

/** A NetCDF, HDF5 or MAT 7.3 file, with what a # after its name picks from it. */
public final class ArrayFile {
    private static final String HDF5 = "\211HDF\r\n\032\n";

    /** HDF5's signature stands at the start, or after a user's block of 512 bytes or a doubling of that. */
    private static final int LONGEST_BLOCK = 4096;

    /** A larger file is mapped, so that the heap holds only what is picked. Windows locks a file while it is mapped. */
    private static final int LARGEST_READ_WHOLE = 16 << 20;

    private final Path file;
    private final String part;
    private final String start;

    private ArrayFile(Path file, String part, String start) {
        this.file = file;
        this.part = part;
        this.start = start;
    }

    /** Returns the file at a path if it is of one of these kinds, which its first bytes tell. */
    public static Optional<ArrayFile> at(Path path) {
        if (Files.exists(path)) {
            return at(path, "");
        }
        // What is picked may hold slashes, as in run.h5#logger/ax.
        String text = path.toString();
        for (int mark = text.lastIndexOf('#'); mark > 0; mark = text.lastIndexOf('#', mark - 1)) {
            Path file = path.getFileSystem().getPath(text.substring(0, mark));
            if (Files.isRegularFile(file)) {
                return at(file, text.substring(mark + 1).replace('\\', '/'));
            }
        }
        return Optional.empty();
    }

    private static Optional<ArrayFile> at(Path file, String part) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(LONGEST_BLOCK + HDF5.length()), StandardCharsets.ISO_8859_1);
            boolean known =
                    start.matches("(?s)(CDF[\1\2\5]|\016\003\023\001|MATLAB 7\\.3).*") || start.startsWith(HDF5);
            for (int block = 512; block <= LONGEST_BLOCK; block *= 2) {
                known |= start.startsWith(HDF5, block);
            }
            return known ? Optional.of(new ArrayFile(file, part, start)) : Optional.empty();
        } catch (IOException e) {
            // Whoever reads it as another kind will say why it cannot be read.
            return Optional.empty();
        }
    }

    /** Returns a table with a row for each time, and a column for each run of numbers along it. */
    public DataTable table() {
        return read(samples -> new RecordTable(samples, false).table(file));
    }

    /** Returns a table of the current profiles, as the keys of a case say. */
    public DataTable currents(Node keys) {
        return read(samples -> new ProfileTable(samples, keys)
                .table(file)
                .orElseGet(() -> new RecordTable(samples, true).table(file)));
    }

    private DataTable read(Function<Samples, DataTable> layout) {
        try {
            if (start.startsWith("\016")) {
                throw Refusal.of("this is HDF4, which is not read; convert it with h4toh5");
            }
            Contents contents =
                    start.startsWith("CDF") ? Classic.read(bytes()) : Hdf5.read(bytes(), start.startsWith("MATLAB"));
            return layout.apply(new Samples(String.valueOf(file.getFileName()), new Selection(contents, part)));
        } catch (InputException e) {
            throw e.at(file.toString());
        } catch (IOException e) {
            throw Refusal.of(file + ": the file cannot be read: " + e.getMessage());
        }
    }

    private ByteBuffer bytes() throws IOException {
        long size = Files.size(file);
        if (size > Integer.MAX_VALUE) {
            throw Refusal.of(
                    "the file is larger than the limit of 2 GB; cut out the part that is needed, as with ncks");
        }
        if (size <= LARGEST_READ_WHOLE) {
            return ByteBuffer.wrap(Files.readAllBytes(file));
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
        }
    }
}
