package org.vivkit.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.spark.api.java.function.Function;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.io.Case;
import org.vivkit.io.internal.text.TextFile;

/**
 * What an executor does with a part's number.
 *
 * @param run tells this run from an earlier one of the same file, whose data may since have changed
 * @param file the case's absolute path
 * @param text the case as the driver read it
 */
record PartTask(UUID run, String file, String text) implements Function<Integer, PartTask.Outcome> {
    private static final int MAX_MEGABYTES = 64;

    /** The last case that this process read, so that it reads each once and not for every task. */
    private static final AtomicReference<Map.Entry<UUID, Case>> LAST = new AtomicReference<>();

    /** A part's bytes, or else the fault in the input, which no retry would mend. */
    static final class Outcome implements Serializable {
        private static final long serialVersionUID = 1L;

        private final byte[] bytes;
        private final @Nullable RuntimeException failure;

        private Outcome(byte[] bytes, @Nullable RuntimeException failure) {
            this.bytes = bytes;
            this.failure = failure;
        }

        byte[] get() {
            if (failure != null) {
                throw failure;
            }
            return bytes;
        }
    }

    static PartTask of(Path file) {
        return new PartTask(UUID.randomUUID(), file.toAbsolutePath().toString(), TextFile.read(file, MAX_MEGABYTES));
    }

    @Override
    public Outcome call(Integer number) {
        try {
            return new Outcome(read().part(number), null);
        } catch (InputException | ConvergenceException e) {
            return new Outcome(new byte[0], e);
        }
    }

    private Case read() {
        synchronized (LAST) {
            Map.Entry<UUID, Case> last = LAST.get();
            if (last == null || !last.getKey().equals(run)) {
                last = Map.entry(run, readAnew());
                LAST.set(last);
            }
            return last.getValue();
        }
    }

    private Case readAnew() {
        try {
            if (!TextFile.read(Path.of(file), MAX_MEGABYTES).equals(text)) {
                throw new InputException("case file", file + ": this is not the case that the driver read");
            }
            return Case.read(Path.of(file));
        } catch (InputException e) {
            throw e.at("on an executor, which must see the driver's files at the same paths");
        }
    }
}
