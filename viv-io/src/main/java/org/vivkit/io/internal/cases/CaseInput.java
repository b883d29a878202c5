package org.vivkit.io.internal.cases;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vivkit.core.ConvergenceException;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.Straight;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.Circumference;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.io.internal.output.OutputFolder;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;

/** A case file while it is read. An analysis takes what it needs; what it leaves is reported as ignored. */
public final class CaseInput {
    private static final List<String> KEYS = List.of(
            "format", "name", "description", "water", "riser", "current", "top_motion", "waves", "fatigue", "analysis");
    private static final List<String> ANALYSIS_KEYS = List.of(
            "type",
            "method",
            "count",
            "elements",
            "time_step",
            "duration",
            "record",
            "sample_rate",
            "channels",
            "modes",
            "band",
            "stations");
    private static final List<String> MANY_RESPONSES = List.of("campaign", "calibration");

    private final Path file;
    private final Node root;
    private final String name;
    private final String description;
    private final List<Node> sections;
    private final Riser riser;
    private final Optional<Fatigue> fatigue;
    private final OptionalDouble eventDuration;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Path> paths = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private boolean fatigueUsed;

    /**
     * Reads the shared keys of a file from a source that may warn. The analyses' own keys are allowed too, at the top
     * and under {@code analysis}.
     */
    public CaseInput(
            Path file, Function<Consumer<Warning>, Node> source, List<String> moreKeys, List<String> moreAnalysisKeys) {
        this.file = file;
        root = source.apply(warnings::add);
        // A later format has other keys, so its number is the better complaint.
        if (root.has("format") && root.get("format").integer() != 1) {
            throw root.get("format")
                    .error("this vivkit reads format 1, not "
                            + root.get("format").text());
        }
        root.only(union(KEYS, moreKeys)).get("format");
        name = root.get("name")
                .check(() -> OutputFolder.checkName(root.get("name").text()));
        description = root.find("description").map(Node::text).orElse("");
        analysis().only(union(ANALYSIS_KEYS, moreAnalysisKeys));
        sections = RiserKeys.sections(this);
        riser = RiserKeys.riser(root, sections);
        fatigue = root.find("fatigue").map(FatigueKeys::fatigue);
        eventDuration = find("fatigue", "event_duration").stream()
                .mapToDouble(EventKeys::duration)
                .findAny();
    }

    /** Returns the whole file. */
    public Node root() {
        return root;
    }

    /** Returns the keys under {@code analysis}. */
    public Node analysis() {
        return root.get("analysis");
    }

    /** Returns the name, which is fit for a folder. */
    public String name() {
        return name;
    }

    /** Returns the user's description, which may be empty. */
    public String description() {
        return description;
    }

    /** Returns the riser in its water. */
    public Riser riser() {
        return riser;
    }

    /** Refuses a curved riser, with the name of the analysis and what to do instead. */
    public void requireStraight(String analysis, String instead) {
        analysis().get("type").check(() -> Straight.require(riser, analysis, instead));
    }

    /** Returns the one current of {@code current.profile}, which must be given, with its vessel offset. */
    public Current current() {
        return CurrentKeys.withOffset(root.get("current").only("profile", "offset", "probability"), this);
    }

    /** Returns {@link #current()}, or slack water if there is none and the top motion or the waves load the riser. */
    public Current current(SeaKeys sea) {
        return sea.isGiven() && !root.has("current") ? Current.uniform(0) : current();
    }

    /** Returns the fatigue assessment, if the case asks for one. */
    public Optional<Fatigue> fatigue() {
        fatigueUsed = true;
        fatigue.ifPresent(assessment -> FatigueKeys.requireModulus(sections, riser));
        return fatigue;
    }

    /**
     * Returns what gives the life of one response, for the share of the time in {@code current.probability}, if the
     * case asks for a life. An analysis that does not ask for it refuses that key.
     */
    public Optional<Function<Response, FatigueLife>> assessment() {
        Optional<Double> probability = take("current", "probability").map(node -> {
            if (eventDuration.isPresent()) {
                throw node.error("an event flows all through its fatigue.event_duration; give one or the other");
            }
            double value = node.number(Dimension.NUMBER);
            return node.check(
                    () -> Check.require(value > 0 && value <= 1, "probability", value, "", "above 0, and at most 1"));
        });
        return fatigue().map(rule -> response -> {
            FatigueLife life = rule.assess(response);
            return probability.map(life::withProbability).orElse(life);
        });
    }

    /** Returns the rule of {@code fatigue.circumference}. An analysis that does not ask for it refuses the key. */
    public Circumference circumference() {
        return take("fatigue", "circumference")
                .map(word -> word.choice(Circumference.class))
                .orElse(Circumference.EACH_POINT);
    }

    /** Returns {@code current.events}, if any. An analysis that does not ask for them refuses the key. */
    public List<EventKeys.Event> events() {
        return take("current", "events")
                .map(node -> EventKeys.events(node, this))
                .orElse(List.of());
    }

    /** Returns {@code fatigue.service_life}, s. An analysis that does not ask for it refuses the key. */
    public OptionalDouble serviceLife() {
        return take("fatigue", "service_life").stream()
                .mapToDouble(EventKeys::duration)
                .findAny();
    }

    /** Returns {@code fatigue.event_duration}, s, which the output of any life takes up. */
    public OptionalDouble eventDuration() {
        return eventDuration;
    }

    private Optional<Node> take(String parent, String key) {
        taken.add(key);
        return find(parent, key);
    }

    private Optional<Node> find(String parent, String key) {
        return root.find(parent).filter(node -> node.has(key)).map(node -> node.get(key));
    }

    private void refuseUnless(boolean applies, String parent, String key, String where) {
        if (!applies) {
            find(parent, key).ifPresent(node -> {
                throw node.error("this applies only to " + where);
            });
        }
    }

    /** Left out of an assessment with only a warning, these keys would leave a wrong idea of what was checked. */
    private void refuseUnusedKeys() {
        String sum = "a sum over many currents, from current.profiles or current.file";
        refuseUnless(taken.contains("circumference"), "fatigue", "circumference", sum);
        refuseUnless(taken.contains("service_life"), "fatigue", "service_life", "a design life, or " + sum);
        refuseUnless(
                taken.contains("probability"),
                "current",
                "probability",
                "one current in the frequency or time domain; for a design life, give"
                        + " current.profiles with probabilities: rest-calm");
        refuseUnless(taken.contains("events"), "current", "events", sum);
        if (eventDuration.isPresent()) {
            boolean oneResponse = fatigueUsed
                    && !MANY_RESPONSES.contains(analysis().get("type").text())
                    && find("current", "profiles")
                            .or(() -> find("current", "file"))
                            .isEmpty();
            refuseUnless(
                    oneResponse,
                    "fatigue",
                    "event_duration",
                    "the fatigue of one response; beside many currents, list current.events");
        }
    }

    /** Returns z of each of {@code analysis.stations}, m; none if the key is left out. */
    public double[] stations() {
        return analysis().find("stations").map(Node::list).orElse(List.of()).stream()
                .mapToDouble(this::position)
                .toArray();
    }

    /** Returns a z in m, which must be on the riser. */
    public double position(Node node) {
        return node.check(() -> Check.between("z", node.number(Dimension.LENGTH), 0, riser.length(), "m"));
    }

    /** Returns a path, which is relative to the case file. */
    public Path path(Node node) {
        try {
            Path path = file.resolveSibling(node.text().replace('\\', '/'));
            paths.add(path);
            return path;
        } catch (InvalidPathException e) {
            throw node.error(TextFile.quote(node.text()) + " is not a path: " + e.getReason());
        }
    }

    /** Returns every file and folder that the keys read so far have named. */
    public List<Path> paths() {
        return List.copyOf(paths);
    }

    /** Adds a warning about the input, which the results will carry. */
    public void warn(Warning warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** Ends the reading, and returns the warnings: those added, and one for each key that the analysis ignores. */
    public List<Warning> finish() {
        var ignored = new ArrayList<>(root.unread());
        refuseUnusedKeys();
        if (ignored.stream().anyMatch(node -> root.has("current") && node.equals(root.get("current")))
                && root.get("current").has("profile")) {
            // A fault in it is a fault all the same.
            current();
        }
        if (fatigue.isPresent() && !fatigueUsed) {
            ignored.add(root.get("fatigue"));
        }
        var all = new ArrayList<>(warnings);
        String analysis = analysis().get("type").text()
                + (analysis().has("method") ? ", " + analysis().get("method").text() : "");
        ignored.forEach(node -> all.add(new Warning(
                "ignored-key", "The key " + node + " is ignored: this analysis (" + analysis + ") does not use it.")));
        if (fatigue.isEmpty() && fatigueUsed && FatigueKeys.hasOwnDetail(riser)) {
            all.add(new Warning(
                    "ignored-key", "The sections' fatigue details are ignored: the case has no fatigue key."));
        }
        return all;
    }

    /** Places an error that a solver found at the key that is most likely its cause. */
    public InputException locate(InputException error) {
        return switch (error.quantity()) {
            case "effective tension" -> RiserKeys.tension(root.get("riser")).locate(error);
            case "Young's modulus", "fatigue detail" ->
                root.get("riser").get("sections").locate(error);
            case "top position", "water surface", "water depth" -> load().locate(error);
            case "axial stiffness" -> (riser.isCurved() ? load() : root.get("riser")).locate(error);
            case "vessel offset" -> load().locate(error);
            default -> analysis().locate(error);
        };
    }

    /** Places a failure to find a curved riser's shape. Any other solver's failure says itself what to change. */
    public ConvergenceException locate(ConvergenceException error) {
        return riser.isCurved() ? load().locate(error) : error;
    }

    /** The shape in still water was found when the riser was read, so a later fault in it comes from a current. */
    private Node load() {
        return root.find("current").orElse(analysis());
    }

    private static List<String> union(List<String> some, List<String> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }
}
