package org.vivkit.io.internal.shear7;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.modes.NumberLine;

/** The numbers of one line of an input file, in the file's units. Its errors name the file and the line. */
record Row(Path file, int line, List<Double> numbers) {
    double get(int index) {
        return numbers.get(index);
    }

    int whole(int index, String quantity, int min, int max) {
        return check(() -> NumberLine.whole(quantity, get(index), min, max));
    }

    <T> T check(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw e.at(file + ":" + line);
        }
    }

    InputException error(String quantity, String cause) {
        return new InputException(quantity, file + ":" + line + ": " + cause);
    }
}
