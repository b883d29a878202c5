package org.vivkit.io.internal.analysis.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vivkit.core.Warning;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Text;
import org.vivkit.core.response.Profile;
import org.vivkit.hydro.calibration.Observation;
import org.vivkit.io.internal.analysis.campaign.EventFile;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.CurrentKeys;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.yaml.Node;

/** The measured events of a case: those of a campaign's results, or those that it lists. */
final class Observations {
    /**
     * Under this fraction of the smallest diameter, a dominant frequency is more likely noise's or the waves' than
     * VIV's.
     */
    private static final double QUIET = 0.03;

    private final CaseInput input;
    private final List<Observation> list = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();

    Observations(CaseInput input) {
        this.input = input;
        Node node = input.analysis();
        if (node.has("campaign") == node.has("events")) {
            throw node.error("give either \"campaign\", the folder of a campaign's results, or \"events\", a "
                    + "list of measured events");
        }
        if (node.has("campaign")) {
            readCampaign(node.get("campaign"));
        } else {
            node.get("events")
                    .rows("name", "profile", "frequency", "mode", "rms", "damage_per_year")
                    .forEach(row -> list.add(listed(row)));
        }
    }

    List<Observation> list() {
        return list;
    }

    List<Warning> warnings() {
        return warnings;
    }

    List<String> assumptions() {
        return assumptions;
    }

    private Observation listed(Node row) {
        if (Stream.of("frequency", "mode", "rms", "damage_per_year").noneMatch(row::has)) {
            throw row.error("nothing is measured; give frequency, mode, rms or damage_per_year");
        }
        Observation event = Observation.of(
                row.find("name").map(Node::text).orElse(Integer.toString(list.size() + 1)),
                CurrentKeys.profile(row.get("profile"), input));
        event = row.with(event, "frequency", Dimension.FREQUENCY, Observation::withFrequency);
        event = row.with(event, "mode", (base, value) -> base.withMode(value.integer()));
        event = row.with(
                event,
                "rms",
                (base, points) -> base.withRms(positions(points), points.column("value", Dimension.LENGTH)));
        return row.with(
                event,
                "damage_per_year",
                (base, points) -> base.withDamage(positions(points), points.column("value", Dimension.NUMBER)));
    }

    private double[] positions(Node points) {
        return points.rows("z", "value").stream()
                .mapToDouble(point -> input.position(point.get("z")))
                .toArray();
    }

    private void readCampaign(Node node) {
        double diameter = input.riser().segments().stream()
                .mapToDouble(part -> part.section().diameter())
                .min()
                .orElseThrow();
        double least = input.analysis()
                .with(
                        QUIET * diameter,
                        "least_rms",
                        Dimension.LENGTH,
                        (usual, value) -> Check.nonNegative("least RMS", value, "m"));
        Path folder = input.path(node).resolve("event-results");
        if (!Files.isDirectory(folder)) {
            throw node.error(
                    "there is no folder " + folder + "; run the campaign first, and name the folder of its results");
        }
        var leftOut = new TreeMap<String, Integer>();
        int doubtful = 0;
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path file : entries.filter(
                            path -> String.valueOf(path.getFileName()).matches("[^.].*\\.json"))
                    .sorted()
                    .toList()) {
                EventFile result = read(file, node);
                String obstacle = result.skipped().isPresent()
                        ? "skipped by the campaign"
                        : result.current().isEmpty()
                                ? "without a current"
                                : result.crossFlowRms().max() < least
                                                || result.dominantFrequency() == 0
                                                || result.dominantMode() == 0
                                        ? "with a cross-flow RMS under " + Text.of(least) + " m"
                                        : "";
                if (obstacle.isEmpty()) {
                    list.add(measured(result, node));
                    doubtful += result.hasWarnings() ? 1 : 0;
                } else {
                    leftOut.merge(obstacle, 1, Integer::sum);
                }
            }
        } catch (IOException e) {
            throw node.error("cannot read " + folder + ": " + e.getMessage());
        }
        String reasons = leftOut.entrySet().stream()
                .map(reason -> reason.getValue() + " " + reason.getKey())
                .collect(Collectors.joining(", "));
        if (list.isEmpty()) {
            throw node.error(
                    "the campaign has no event to compare with" + (reasons.isEmpty() ? "" : "; it has " + reasons));
        }
        if (!leftOut.isEmpty()) {
            warnings.add(new Warning(
                    "events-not-compared",
                    list.size() + " of the campaign's events are compared, and these are not: " + reasons + "."));
        }
        if (doubtful > 0) {
            warnings.add(new Warning(
                    "event-warnings",
                    doubtful + " of the compared events have warnings of their own; see the campaign's report."));
        }
        assumptions.add("What is called measured is the campaign's reconstruction, which itself rests on the "
                + "modes of the campaign's"
                + " riser. Its damage takes in both planes; the prediction's is from cross-flow" + " bending alone.");
    }

    private static EventFile read(Path file, Node node) {
        try {
            return EventFile.parse(Files.readAllBytes(file));
        } catch (IOException e) {
            throw node.error(file + " is not the whole result of an event; run the campaign again");
        }
    }

    private Observation measured(EventFile result, Node node) {
        Profile rms = result.crossFlowRms();
        double[] z = rms.z();
        double length = input.riser().length();
        if (Math.abs(z[z.length - 1] - length) > 1e-6 * length) {
            throw node.error("the campaign's riser is " + Text.exact(z[z.length - 1]) + " m long, and this case's is "
                    + Text.exact(length) + " m");
        }
        Observation event = Observation.of(result.name(), result.current().orElseThrow())
                .withFrequency(result.dominantFrequency())
                .withMode(result.dominantMode())
                .withRms(rms);
        double[] onRiser = Arrays.stream(z).map(at -> Math.min(at, length)).toArray();
        return result.damagePerYear()
                .map(damage -> event.withDamage(onRiser, damage.values()))
                .orElse(event);
    }
}
