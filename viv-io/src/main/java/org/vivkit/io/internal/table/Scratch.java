package org.vivkit.io.internal.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file that holds the numbers of a long record in place of the heap. It is made when it is first needed,
 * and is gone once it is closed. It is for one thread.
 */
public final class Scratch implements AutoCloseable {
    /** The numbers that are written or read at a time. */
    static final int PAGE = 1 << 13;

    private final ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * PAGE).order(ByteOrder.nativeOrder());
    private @Nullable FileChannel file;
    private int pages;

    /** Stores a page, and returns its number. */
    int write(double[] page) {
        bytes.clear().asDoubleBuffer().put(page);
        try {
            while (bytes.hasRemaining()) {
                file().write(bytes, position(pages));
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return pages++;
    }

    void read(int number, double[] page) {
        bytes.clear();
        try {
            while (bytes.hasRemaining()) {
                if (file().read(bytes, position(number)) < 0) {
                    throw new EOFException("it is cut short");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        bytes.flip().asDoubleBuffer().get(page);
    }

    private long position(int page) {
        return (long) page * bytes.capacity() + bytes.position();
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("vivkit", ".numbers"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file;
    }

    private static UncheckedIOException failure(IOException e) {
        return new UncheckedIOException(
                "a long record needs a temporary file in " + System.getProperty("java.io.tmpdir") + ", which failed ("
                        + e + "); make room there, or name another folder with Java's -Djava.io.tmpdir",
                e);
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
