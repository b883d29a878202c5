package org.vivkit.io;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;

/** The files that make.py writes, which says what each holds. */
final class ArrayFiles {
    static final Path FOLDER =
            Path.of("src/test/resources/org/vivkit/io/arrays").toAbsolutePath();

    private ArrayFiles() {}

    static Path file(String name) {
        return FOLDER.resolve(name);
    }

    static String codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).distinct().sorted().collect(Collectors.joining(" "));
    }
}
