package org.vivkit.io.internal.cases;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.io.internal.currents.CurrentFile;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;

/** Reads the many currents of a long-term sum. */
public final class ClimateKeys {
    private ClimateKeys() {}

    /** Returns whether a case has many currents. */
    public static boolean isGiven(CaseInput input) {
        if (!input.root().has("current")) {
            return false;
        }
        Node current = input.root().get("current").only(keys());
        List<String> sources = Stream.of("profile", "profiles", "file", "history")
                .filter(current::has)
                .toList();
        if (sources.size() > 1) {
            throw current.error(
                    "both \"" + sources.get(0) + "\" and \"" + sources.get(1) + "\" are given; give one of them");
        }
        boolean many = current.has("profiles") || current.has("file");
        if (!many && current.has("events")) {
            throw current.get("events")
                    .error("events stand beside current.profiles or current.file;"
                            + " for one current, give fatigue.event_duration");
        }
        if (many && current.has("offset")) {
            throw current.get("offset")
                    .error("give each of many currents its own offset, or riser.offset for them all");
        }
        return many;
    }

    /** Returns the currents, and tells what was assumed in reading them. */
    public static CurrentClimate climate(CaseInput input, Consumer<String> assumptions) {
        Node node = input.root().get("current");
        CurrentClimate.Builder builder = CurrentClimate.builder();
        if (node.has("file")) {
            CurrentFile file = CurrentFile.read(input.path(node.get("file")), node, input.riser());
            file.warnings().forEach(input::warn);
            file.assumptions().forEach(assumptions);
            file.entries().forEach(entry -> builder.add(entry.name(), entry.weight(), entry.current()));
            return file.hasProbabilities()
                    ? build(builder, node)
                    : builder.build(CurrentClimate.Probabilities.NORMALISE);
        }
        for (Node row : node.get("profiles").rows("name", "probability", "profile", "offset")) {
            row.check(() -> builder.add(
                    row.find("name").map(Node::text).orElse(""),
                    row.number("probability", Dimension.NUMBER),
                    CurrentKeys.withOffset(row, input)));
        }
        return build(builder, node);
    }

    /** Refuses time that is taken to do no damage, for a case whose top motion or waves go on in it. */
    static void refuseCalm(CaseInput input) {
        Node node = input.root().get("current");
        if (node.has("probabilities")
                && node.get("probabilities").choice(CurrentClimate.Probabilities.class)
                        == CurrentClimate.Probabilities.REST_CALM) {
            throw node.get("probabilities")
                    .error("the calm rest would do no damage, though the top motion or the waves go on; list"
                            + " it as a current with a speed of 0");
        }
    }

    private static CurrentClimate build(CurrentClimate.Builder builder, Node node) {
        CurrentClimate.Probabilities rule = node.find("probabilities")
                .map(word -> word.choice(CurrentClimate.Probabilities.class))
                .orElse(CurrentClimate.Probabilities.SUM_TO_ONE);
        try {
            return builder.build(rule);
        } catch (InputException e) {
            String advice = node.has("probabilities") ? "" : " (current.probabilities: normalise or rest-calm)";
            throw node.get(node.has("file") ? "file" : "profiles").error(e.getMessage() + advice);
        }
    }

    private static List<String> keys() {
        return Stream.concat(
                        Stream.of(
                                "profile",
                                "profiles",
                                "probability",
                                "probabilities",
                                "file",
                                "history",
                                "events",
                                "offset"),
                        CurrentFile.KEYS.stream())
                .toList();
    }
}
