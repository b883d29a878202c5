package org.vivkit.io.internal.analysis.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.vivkit.core.current.Current;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.currents.CurrentFile;
import org.vivkit.io.internal.yaml.Node;

/** The profiles of {@code current.file}, and which of them belongs to an event. */
final class EventCurrents {
    /** A tide turns in six hours, so a profile older than one says little. */
    private static final double LONGEST_LAG = 3600;

    private final Map<String, Current> byName = new HashMap<>();
    private final TreeMap<Double, Current> byTime = new TreeMap<>();
    private final List<String> assumptions = new ArrayList<>();

    EventCurrents(CaseInput input, boolean dated) {
        if (!input.root().has("current")) {
            return;
        }
        Node node = input.root()
                .get("current")
                .only(Stream.concat(Stream.of("file"), CurrentFile.KEYS.stream())
                        .toList());
        CurrentFile file = CurrentFile.read(input.path(node.get("file")), node, input.riser());
        for (CurrentFile.Entry entry : file.entries()) {
            byName.put(entry.name(), entry.current());
            if (dated) {
                Dates.find(entry.name()).ifPresent(time -> byTime.put((double) time, entry.current()));
            }
        }
        // The rest of what the file has to tell is about the weights of a long-term sum.
        file.warnings().stream()
                .filter(warning -> !warning.code().matches("profiles-left-out|uneven-times|time-unchecked"))
                .forEach(input::warn);
        file.assumptions().stream().skip(1).forEach(assumptions::add);
        assumptions.add("An event's current is the profile that bears its name, or else the one nearest its "
                + "start, if that is within an hour.");
    }

    boolean isGiven() {
        return !byName.isEmpty();
    }

    List<String> assumptions() {
        return assumptions;
    }

    Optional<Current> of(Event event) {
        return Optional.ofNullable(byName.getOrDefault(event.name(), byName.get(Event.stem(event.path()))))
                .or(() ->
                        byTime
                                .subMap(event.start() - LONGEST_LAG, true, event.start() + LONGEST_LAG, true)
                                .entrySet()
                                .stream()
                                .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - event.start())))
                                .map(Map.Entry::getValue));
    }
}
