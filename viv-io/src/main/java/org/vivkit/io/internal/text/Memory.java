package org.vivkit.io.internal.text;

import java.nio.file.Path;
import org.vivkit.core.InputException;

/** Refuses a file that could not fit in Java's heap, before it is read. */
public final class Memory {
    private static final double SHARE = 0.8;

    private Memory() {}

    /** Takes the least number of bytes that reading will need. */
    public static void require(Path file, long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > SHARE * heap) {
            throw new InputException(
                    "file",
                    file + ": reading the file needs at least " + (bytes >> 20)
                            + " MB, which passes the limit of " + ((long) (SHARE * heap) >> 20)
                            + " MB, four fifths of a heap of " + (heap >> 20)
                            + " MB; split the file, or raise Java's -Xmx (VIV_JAVA_OPTS for viv)");
        }
    }
}
