package org.vivkit.io.internal.arrays;

import org.vivkit.core.InputException;
import org.vivkit.io.internal.table.TableBuilder;
import org.vivkit.io.internal.text.TextFile;

/** The errors of this package, to which {@link ArrayFile} adds the file's name, and its limits. */
final class Refusal {
    static final int MAX_VARIABLES = 100_000;
    static final int MAX_LEVELS = 20;
    static final int MAX_RANK = 32;

    private Refusal() {}

    static InputException of(String cause) {
        return new InputException("table", TextFile.oneLine(cause));
    }

    static InputException damaged(String sign) {
        return of("the file is damaged or cut short: " + sign);
    }

    /** Refuses more numbers than a table or the heap holds. A double counts them, for their number may overflow. */
    static void requireRoom(double cells, String what) {
        String advice = "; pick less after a # in the file's name, or split the file";
        if (cells > TableBuilder.MAX_CELLS) {
            throw of(what + " would pass the limit of " + TableBuilder.MAX_CELLS + " cells" + advice);
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (2.5 * Double.BYTES * cells > heap) {
            throw of(what + " would pass the limit of a heap of " + (heap >> 20) + " MB" + advice
                    + ", or raise Java's -Xmx (VIV_JAVA_OPTS for viv)");
        }
    }
}
