package org.vivkit.io;

import java.util.List;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;

/**
 * What was read from a file, and what its reader wants known about it.
 *
 * @param <T> the kind of thing that was read
 */
public final class Loaded<T> {
    private final T value;
    private final List<Warning> warnings;

    Loaded(T value, List<Warning> warnings) {
        this.value = value;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns what was read. */
    public T value() {
        return value;
    }

    /** Returns the gaps, the uneven times, and whatever was assumed or left out. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns the value's summary, and a line for each warning. */
    @Override
    public String toString() {
        return value
                + warnings.stream().map(warning -> "\n  Warning: " + warning).collect(Collectors.joining());
    }
}
