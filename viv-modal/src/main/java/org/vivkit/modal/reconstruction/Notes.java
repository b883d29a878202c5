package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;

/** What one reconstruction has to tell its user. */
final class Notes {
    final Set<Warning> warnings = new LinkedHashSet<>();
    final Set<String> assumptions = new LinkedHashSet<>();

    /** The sensors that work, but that the method could not use. */
    final Set<Sensor> unused = new HashSet<>();

    final List<SensorFault> faults = new ArrayList<>();

    void add(Notes others) {
        warnings.addAll(others.warnings);
        assumptions.addAll(others.assumptions);
    }

    void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    void assume(String sentence) {
        assumptions.add(sentence);
    }

    /** Warns, if there are any, that sensors are left out, and why. */
    void leaveOut(String code, String reason, List<Sensor> sensors) {
        if (!sensors.isEmpty()) {
            unused.addAll(sensors);
            warn(code, "Left out, " + reason + ": " + names(sensors) + ".");
        }
    }

    static String names(List<Sensor> sensors) {
        return sensors.stream().map(sensor -> "'" + sensor.channel() + "'").collect(Collectors.joining(", "));
    }

    /** Returns "mode 2" or "modes 2, 3". */
    static String modes(Collection<Shape> shapes) {
        List<String> numbers = shapes.stream()
                .map(Shape::label)
                .distinct()
                .sorted()
                .map(String::valueOf)
                .toList();
        return (numbers.size() == 1 ? "mode " : "modes ") + String.join(", ", numbers);
    }
}
